// Adds our licences to a built site, and those of everything in its Wasm, firmware, fonts and icons.
// Usage: node scripts/licences.mjs SITE
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

/**
 * @typedef {object} Crate A package, as `cargo metadata` describes it.
 * @property {string} name
 * @property {string} version
 * @property {string | null} source Null for our own.
 * @property {string | null} license
 * @property {string | null} repository
 * @property {string[]} authors
 * @property {string} manifest_path
 */

const PROGRAMS = [
  { folder: '.', name: 'shelfink-web', target: 'wasm32-unknown-unknown' },
  { folder: '.', name: 'shelfink-importer', target: 'wasm32-unknown-unknown' },
  { folder: 'firmware', name: 'shelfink-firmware', target: 'thumbv6m-none-eabi' },
];
const ASSETS = {
  'DejaVu fonts': 'crates/label/fonts/LICENSE-DejaVu.txt',
  'Liberation fonts': 'crates/label/fonts/LICENSE-Liberation.txt',
  'Lucide icons': 'web/assets/icons.LICENSE',
};
const RULE = '='.repeat(80);

/**
 * The other people's crates that are linked into a program.
 * @param {{ folder: string, name: string, target: string }} program
 * @returns {Crate[]}
 */
function cratesIn({ folder, name, target }) {
  /** @param {string[]} words */
  const cargo = (...words) => execFileSync('cargo', [...words, '--locked'], { cwd: folder, encoding: 'utf8', maxBuffer: Infinity });
  const tree = cargo('tree', '--package', name, '--target', target, '--edges=normal,no-proc-macro', '--prefix=none');
  const linked = new Set(tree.split('\n').map((line) => line.split(' ', 2).join(' ')));
  /** @type {{ packages: Crate[] }} */
  const { packages } = JSON.parse(cargo('metadata', '--format-version=1', '--filter-platform', target));
  return packages.filter((crate) => crate.source && linked.has(`${crate.name} v${crate.version}`));
}

/**
 * The licence files that come with a crate, or else a notice from its manifest.
 * @param {Crate} crate
 * @returns {string[]}
 */
function licenceTexts({ name, license, authors, repository, manifest_path: manifest }) {
  const folder = path.dirname(manifest);
  const files = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /^(licen[cs]e|copying|copyright|notice|unlicense)/i.test(file))
    .map((file) => path.join(folder, file))
    .filter((file) => fs.statSync(file).isFile());
  if (files.length > 0) return files.map((file) => fs.readFileSync(file, 'utf8'));
  if (!license) throw new Error(`The crate ${name} states no licence.`);
  return [`Copyright ${authors.join(', ') || `the authors of ${repository ?? name}`}. Licensed under ${license}.`];
}

/** @type {Map<string, { text: string, users: Set<string> }>} */
const licences = new Map();

/**
 * @param {string} user
 * @param {string} text
 */
function add(user, text) {
  // Copies of one licence differ in white space.
  const key = text.replace(/\s+/g, '');
  const licence = licences.get(key) ?? { text: text.trim(), users: new Set() };
  licence.users.add(user);
  licences.set(key, licence);
}

for (const [user, file] of Object.entries(ASSETS)) add(user, fs.readFileSync(file, 'utf8'));
add('The Rust standard library', 'Copyright The Rust Project Developers. Licensed under MIT OR Apache-2.0.');
for (const crate of PROGRAMS.flatMap(cratesIn)) {
  for (const text of licenceTexts(crate)) add(`${crate.name} ${crate.version} (${crate.license})`, text);
}

const site = process.argv[2];
const sections = [...licences.values()].map(({ text, users }) => [RULE, ...users, RULE, '', text].join('\n'));
const introduction = 'Shelfink is licensed under MIT OR Apache-2.0. It contains the following work by others.';
fs.writeFileSync(path.join(site, 'third-party-licences.txt'), `${[introduction, ...sections].join('\n\n')}\n`);
for (const name of ['LICENSE-APACHE', 'LICENSE-MIT']) fs.copyFileSync(name, path.join(site, `${name}.txt`));
