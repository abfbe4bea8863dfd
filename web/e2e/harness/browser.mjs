// Finding and starting Chromium.
import fs from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-gpu',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];
/** The shared browser outlives a test by this long, so that the next one can use it. */
const LINGER_MS = 300;

let shared;
let users = 0;
let lingering;

function launchOptions({ args = [], env } = {}) {
  const folders = process.env.PATH.split(path.delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const executablePath = process.env.SHELFINK_CHROMIUM ?? onPath.find((file) => fs.existsSync(file));
  if (!executablePath) throw new Error('Chromium is not on PATH. Run scripts/setup, or set SHELFINK_CHROMIUM.');
  return { executablePath, args: [...FLAGS, ...args], env: { ...process.env, ...env } };
}

/** A context with nothing stored, in a browser that the process's tests share. */
export async function newContext(options) {
  clearTimeout(lingering);
  users += 1;
  try {
    shared ??= chromium.launch(launchOptions());
    return (await (await shared).newContext(options)).on('close', release);
  } catch (error) {
    release();
    throw error;
  }
}

function release() {
  if (--users > 0) return;
  lingering = setTimeout(() => {
    shared?.then((browser) => browser.close(), () => {});
    shared = undefined;
  }, LINGER_MS);
}

/** A browser of its own, whose profile is kept in `folder`. */
export function openProfile(folder, { args, env, ...options }) {
  return chromium.launchPersistentContext(folder, { ...launchOptions({ args, env }), ...options });
}
