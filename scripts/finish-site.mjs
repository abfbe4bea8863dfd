// Trunk's last step: writes the service worker with the list of this release's files.
// Usage: node scripts/finish-site.mjs SITE
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

const WORKER = 'service-worker.js';
const site = process.argv[2];

const files = fs.readdirSync(site, { recursive: true, encoding: 'utf8' })
  .filter((file) => file !== WORKER && fs.statSync(path.join(site, file)).isFile())
  .sort();
const hash = createHash('sha256');
for (const file of files) hash.update(file).update(fs.readFileSync(path.join(site, file)));

const release = {
  id: hash.digest('hex').slice(0, 16),
  files: files.map((file) => (file === 'index.html' ? './' : file.split(path.sep).map(encodeURIComponent).join('/'))),
};
const source = fs.readFileSync(new URL(`../web/${WORKER}`, import.meta.url), 'utf8');
fs.writeFileSync(
  path.join(site, WORKER),
  source.replace(/^const RELEASE = .*$/m, () => `const RELEASE = ${JSON.stringify(release)};`),
);
