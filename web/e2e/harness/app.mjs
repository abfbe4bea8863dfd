// The built app in a fresh browser profile.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { newContext, openProfile } from './browser.mjs';
import { REPOSITORY, SITE, serve } from './server.mjs';
import { PATIENCE_MS } from './waiting.mjs';

export const SCREENS = {
  till: { viewport: { width: 1366, height: 768 } },
  tablet: { viewport: { width: 820, height: 1180 }, hasTouch: true },
  phone: { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
};

/** Waits until the loading page has given way to the app. */
export async function ready(page) {
  await page.locator('.shell').waitFor();
}

/** A folder that is removed after the test. */
export function temporaryFolder(t) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'shelfink-'));
  t.after(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Opens the app for the test `t`, which fails if the page reports an error. See `launchApp`. */
export async function openApp(t, options) {
  const app = await launchApp(options);
  closeAfter(t, app, app.close);
  return app;
}

/** Calls `close` after the test, first keeping a screenshot of `app` if it failed. */
export function closeAfter(t, app, close) {
  t.after(async () => {
    if (t.passed === false) await app.screenshot(`failed ${t.name}`).catch(() => {});
    await close();
  });
}

/**
 * Serves the app and opens it. Options that are not named here go to Playwright's `newContext`.
 *
 * @param {object} [options]
 * @param {string} [options.route] Such as `#/products`.
 * @param {string} [options.site] The folder to serve.
 * @param {string} [options.base] The path to serve it under.
 * @param {string} [options.hostname] A name that `args` makes Chromium resolve to loopback.
 * @param {RegExp[]} [options.expectedErrors] Page and console errors that are no failure.
 * @param {Function} [options.prepare] Gets `{ context, url }` before the page is loaded.
 * @param {Function} [options.prepareProfile] Gets `{ folder, url }` before the browser starts.
 * @param {boolean} [options.onDisk] Use a browser of its own with a profile on disk, as a person
 *   does. It starts more slowly, and allows `restart`, `args` and `env`.
 */
export async function launchApp({
  route = '', site = SITE, base, hostname = '127.0.0.1', expectedErrors = [], prepare, prepareProfile, onDisk = false, ...rest
} = {}) {
  assert(fs.existsSync(path.join(site, 'index.html')), `No app in ${site}. Run scripts/package, or set SHELFINK_SITE.`);
  const options = { ...SCREENS.till, locale: 'en-GB', timezoneId: 'Europe/London', ...rest };
  const server = await serve({ site, base });
  const url = server.url.replace('127.0.0.1', hostname);
  const folder = onDisk && fs.mkdtempSync(path.join(os.tmpdir(), 'shelfink-profile-'));
  const errors = [];

  async function start() {
    const context = (app.context = await (folder ? openProfile(folder, options) : newContext(options)));
    context.setDefaultTimeout(PATIENCE_MS);
    watch(context, new URL(url).origin, errors);
    await prepare?.({ context, url });
    app.page = await visit(context.pages()[0] ?? (await context.newPage()), route);
  }

  async function visit(page, address) {
    await page.goto(url + address);
    await ready(page);
    return page;
  }

  async function stop() {
    await app.context?.close();
    await server.stop();
    if (folder) fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }

  const app = {
    server,
    url,
    newTab: async (address = route) => visit(await app.context.newPage(), address),
    async reload() {
      await app.page.reload();
      await ready(app.page);
    },
    /** Quits the browser and starts it on the same profile. `page` and `context` are new then. */
    async restart() {
      assert(folder, 'only a profile on disk survives a restart');
      await app.context.close();
      await start();
    },
    /** Saves a screenshot in `target/screenshots` and returns its path. */
    async screenshot(name) {
      const file = path.join(REPOSITORY, 'target/screenshots', `${name.replace(/\W+/g, '-')}.png`);
      await app.page.screenshot({ path: file });
      return file;
    },
    async close() {
      await stop();
      assert.deepEqual(errors.filter((error) => !expectedErrors.some((pattern) => pattern.test(error))), []);
    },
  };

  try {
    await prepareProfile?.({ folder, url });
    await start();
  } catch (error) {
    await stop();
    throw new Error([error.message, ...errors].join('\n'), { cause: error });
  }
  return app;
}

function watch(context, origin, errors) {
  context.on('weberror', (event) => errors.push(`Uncaught: ${event.error().stack || event.error()}`));
  context.on('console', (message) => {
    if (message.type() === 'error') errors.push(`Console: ${message.text()} (${message.location().url})`);
  });
  context.on('request', (request) => {
    const target = new URL(request.url());
    if (target.protocol.startsWith('http') && target.origin !== origin) errors.push(`Another origin: ${target}`);
  });
}
