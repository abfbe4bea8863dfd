// The texts against the source and against each other. No browser is needed.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { REPOSITORY } from '../harness/index.mjs';

function readAll(folder) {
  const root = path.join(REPOSITORY, folder);
  const files = fs.readdirSync(root, { recursive: true }).filter((file) => /\.(rs|json)$/.test(file));
  return files.map((file) => fs.readFileSync(path.join(root, file), 'utf8'));
}

const texts = (language) => Object.assign({}, ...readAll(`web/locales/${language}`).map((json) => JSON.parse(json)));
const placeholders = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();

const english = texts('en');
const source = readAll('web/src').join('\n');
const keysInSource = new Set(source.match(/(?<=")(app|design|products|programmer)\.[\w.-]+(?=")/g));

test('every key in the source has an English text', () => {
  assert(keysInSource.size > 100);
  const isCounted = (key) => `${key}.one` in english && `${key}.other` in english;
  assert.deepEqual([...keysInSource].filter((key) => !(key in english || isCounted(key))), []);
});

test('every English text is used', () => {
  const isUsed = (key) => keysInSource.has(key) || keysInSource.has(key.replace(/\.(one|other)$/, ''));
  assert.deepEqual(Object.keys(english).filter((key) => !isUsed(key)), []);
});

for (const language of ['de', 'fr', 'es']) {
  test(`${language} has every text, with the same placeholders`, () => {
    const shape = (all) => Object.fromEntries(Object.entries(all).map(([key, text]) => [key, placeholders(text)]));
    assert.deepEqual(shape(texts(language)), shape(english));
  });
}
