// The app as an installed one: offline, and updated. Only a release build has a service worker.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import {
  REPOSITORY, SITE, download, eventually, exportedPicture, isSamePicture, openApp, ready, sees, temporaryFolder,
} from '../harness/index.mjs';
import { SENT, WORKING, assertTyped, button, field, goTo, openWithLabel, outcome, startSend } from '../pages/programmer.mjs';

const cached = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

/** A copy of the site in which `Export PNG` has another name. */
function nextRelease(t) {
  const site = temporaryFolder(t);
  fs.cpSync(SITE, site, { recursive: true });
  const texts = path.join(site, 'locales/en/design.json');
  fs.writeFileSync(texts, fs.readFileSync(texts, 'utf8').replace('"Export PNG"', '"Export a picture"'));
  execFileSync(process.execPath, [path.join(REPOSITORY, 'scripts/finish-site.mjs'), site]);
  return site;
}

test('Chromium finds the app installable, and is asked to keep its storage', async (t) => {
  const watchPersist = () => {
    const persist = navigator.storage.persist.bind(navigator.storage);
    navigator.storage.persist = () => (window.keepAnswer = persist());
  };
  const { page, context } = await openApp(t, {
    base: '/shop/',
    onDisk: true,
    prepare: ({ context }) => context.addInitScript(watchPersist),
  });
  await cached(page);
  const session = await context.newCDPSession(page);
  assert.deepEqual((await session.send('Page.getAppManifest')).errors, []);
  assert.deepEqual((await session.send('Page.getInstallabilityErrors')).installabilityErrors, []);
  assert.equal(await page.evaluate(async () => typeof (await window.keepAnswer)), 'boolean');
});

test('after one visit other scripts, languages and the firmware are there offline', async (t) => {
  const app = await openApp(t, { base: '/shop/labels/' });
  const { page } = app;
  await cached(page);
  await app.server.stop();
  await app.reload();

  await field(page, 'Name').fill('Молоко חלב');
  await eventually(async () => assert(await button(page, 'Export PNG').isEnabled()));

  await goTo(page, 'Programmer');
  const { name, bytes } = await download(page.getByRole('link', { name: /Download .*\.uf2/ }));
  assert.deepEqual(bytes, fs.readFileSync(path.join(SITE, 'firmware', name)));

  await button(page, 'Settings').click();
  await page.getByLabel('Language').selectOption('Español');
  await sees(page, 'Precios en las etiquetas');
});

test('an update waits for the send and for the word of the user, and keeps the work', async (t) => {
  const rig = await openWithLabel(t);
  const { page, app } = rig;
  await cached(page);
  app.server.site = nextRelease(t);
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await sees(page, /A new version of Shelfink is ready/);

  await rig.duringRefresh(() => startSend(page), async () => {
    await sees(page, WORKING);
    assert(await button(page, 'Update now').isDisabled());
  });
  assert.match(await outcome(page), SENT);
  await sees(page, 'Export PNG');

  await Promise.all([page.waitForEvent('load'), button(page, 'Update now').click()]);
  await ready(page);
  await sees(page, 'Export a picture');
  await assertTyped(page);
});

test('the page says what it is doing while it loads, and what to do if it cannot', async (t) => {
  const { page, context, url } = await openApp(t, { serviceWorkers: 'block', expectedErrors: [/ERR_FAILED|fetch/i] });
  const asked = new Promise((resolve) => context.route('**/*.wasm', resolve));
  await page.goto(url, { waitUntil: 'commit' });
  await sees(page, 'Getting your label ready…');

  await (await asked).abort();
  await sees(page, /Check the connection, then reload/);
  await context.unrouteAll({ behavior: 'ignoreErrors' });
  await button(page, 'Reload').click();
  await ready(page);
});

test('a label is edited without the deferred code, which is fetched again until it comes', async (t) => {
  const { page, context } = await openApp(t, {
    serviceWorkers: 'block',
    expectedErrors: [/ERR_FAILED|fetch/i],
    prepare: ({ context }) => context.route('**/*_deferred.wasm', (route) => route.abort()),
  });
  const sample = await exportedPicture(page);
  await field(page, 'Name').fill('Crème brûlée');
  assert(!isSamePicture(await exportedPicture(page), sample));

  await field(page, 'Name').fill('Молоко');
  await sees(page, 'A part of Shelfink could not be downloaded');
  assert(await button(page, 'Send to tag').isDisabled());

  await context.unrouteAll();
  await eventually(async () => assert(await button(page, 'Send to tag').isEnabled()));
  await goTo(page, 'Products');
  await sees(page, 'Bring in your products');
});
