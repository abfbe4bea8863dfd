// What a first visit downloads before its label is on screen and can be edited.
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { SITE, launchApp } from '../e2e/harness/index.mjs';
import { heading, report } from './harness/index.mjs';

const kilobytes = (file) => gzipSync(fs.readFileSync(path.join(SITE, file))).length / 1000;
const total = (files) => files.reduce((sum, file) => sum + kilobytes(file), 0);

/** Every file that was asked for before the app's `first-label` mark. */
async function firstFiles(locale) {
  const app = await launchApp({ locale });
  await app.page.waitForFunction(() => performance.getEntriesByName('first-label').length > 0);
  await app.page.waitForLoadState('networkidle');
  const addresses = await app.page.evaluate(() => {
    const [shown] = performance.getEntriesByName('first-label');
    const resources = performance.getEntriesByType('resource');
    return resources.filter(({ startTime }) => startTime <= shown.startTime).map(({ name }) => name);
  });
  await app.close();
  return ['index.html', ...new Set(addresses.map((address) => new URL(address).pathname.slice(1)))];
}

heading('Download before the first label, gzip level 6');
const english = await firstFiles('en-GB');
for (const [kind, endings] of Object.entries({ Wasm: /\.wasm$/, fonts: /\.ttf$/, 'page, script, styles, texts, icons': /(?<!\.wasm|\.ttf)$/ })) {
  report(kind, total(english.filter((file) => endings.test(file))), { unit: 'KB' });
}
report('in all, English', total(english), { unit: 'KB', atMost: 900 });
for (const [name, locale] of [['German', 'de-DE'], ['French', 'fr-FR'], ['Spanish', 'es-ES']]) {
  report(`in all, ${name}`, total(await firstFiles(locale)), { unit: 'KB', atMost: 900 });
}

const everything = fs.readdirSync(SITE, { recursive: true }).filter((file) => fs.statSync(path.join(SITE, file)).isFile());
report('the whole site, cached afterwards for use offline', total(everything), { unit: 'KB' });
