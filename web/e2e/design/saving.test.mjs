// Nothing is lost: reloads, crashes, other tabs, a failing store and bad files.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { crc32, deflateSync } from 'node:zlib';
import {
  REPOSITORY, assertSamePicture, chooseFile, download, dropFile, eventually, sees, temporaryFolder,
} from '../harness/index.mjs';
import { DesignPage, PANELS, openBlank, openDesign, pngFile } from '../pages/design.mjs';

const FONT = fs.readFileSync(path.join(REPOSITORY, 'crates/label/fonts/narrow-bold-latin.ttf'));
const LOGO = pngFile('logo.png', 60, 40, (x, y) => [x * 4, y * 6, 0]);

async function addPictureAndFont(design) {
  await design.addPicture(LOGO);
  await design.hasLayers(['logo.png']);
  await design.add('Text', [10, 10, 200, 40]);
  await chooseFile(design.button('Use your own font'), { name: 'House.ttf', bytes: FONT });
  await design.field('Font').getByText('House.ttf').waitFor({ state: 'attached' });
}

/** Writes a record straight into the app's database, as another release or a failing disk might. */
function putRecord(page, key, text) {
  return page.evaluate(([key, text]) => new Promise((resolve) => {
    indexedDB.open('shelfink').onsuccess = ({ target }) => {
      const transaction = target.result.transaction('records', 'readwrite');
      transaction.objectStore('records').put(new TextEncoder().encode(text), key);
      transaction.oncomplete = () => resolve();
    };
  }), [key, text]);
}

/** A small file that unpacks to a black square of this side. */
function hugePng(side) {
  const chunk = (kind, data) => {
    const framed = Buffer.concat([Buffer.alloc(4), Buffer.from(kind), data, Buffer.alloc(4)]);
    framed.writeUInt32BE(data.length);
    framed.writeUInt32BE(crc32(framed.subarray(4, -4)), framed.length - 4);
    return framed;
  };
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0]);
  [0, 4].forEach((at) => header.writeUInt32BE(side, at));
  const rows = deflateSync(Buffer.alloc((side / 8 + 1) * side));
  return Buffer.concat([LOGO.bytes.subarray(0, 8), chunk('IHDR', header), chunk('IDAT', rows), chunk('IEND', Buffer.alloc(0))]);
}

test('the open design, its picture, font and undo history survive a reload and a crash', async (t) => {
  const { app, page, design } = await openBlank(t);
  await addPictureAndFont(design);
  await design.fill({ 'Design title': 'Bakery' });
  const whole = await design.picture();
  await design.layer('logo.png').click();
  await design.keys('Delete');
  await design.isSaved();

  await app.reload();
  await design.hasLayers(['Your text']);
  await design.press('Undo');
  assertSamePicture(await design.picture(), whole);
  await design.isSaved();

  const session = await app.context.newCDPSession(page);
  session.send('Page.crash').catch(() => {});
  await page.waitForEvent('crash');
  const after = await DesignPage.on((app.page = await app.newTab()));
  assert.equal(await after.title.inputValue(), 'Bakery');
  assertSamePicture(await after.picture(), whole);
  await after.press('Redo');
  await after.hasLayers(['Your text']);
});

test('designs are named, duplicated, opened and deleted, and a template keeps its tag type', async (t) => {
  const { app, page, design } = await openDesign(t);
  await design.choose('Tag type', PANELS.medium);
  await design.isSaved();
  await app.reload();
  assert.equal(await design.field('Tag type').inputValue(), PANELS.medium);

  await design.fill({ 'Design title': '<b>Dairy</b>' });
  await design.press('My designs', 'Duplicate “<b>Dairy</b>”');
  assert.equal(await design.title.inputValue(), '<b>Dairy</b> 2');
  await design.add('Ellipse');
  await design.press('My designs', '<b>Dairy</b>');
  assert.equal(await design.layer('Ellipse').count(), 0);

  await design.press('My designs', 'Delete “<b>Dairy</b>”', 'Delete');
  await design.button('<b>Dairy</b>').waitFor({ state: 'detached' });
  await design.isSaved();
  await app.reload();
  await design.press('My designs');
  assert.deepEqual(await page.getByRole('dialog').getByRole('listitem').allInnerTexts(), ['<b>Dairy</b> 2']);
});

test('a second tab follows the first, and says so', async (t) => {
  const { app, design } = await openBlank(t);
  await design.isSaved();
  const other = await DesignPage.on(await app.newTab());
  await design.add('Box');
  await sees(other.page, 'This design was changed in another tab');
  await other.add('Line');
  await design.hasLayers(['Line', 'Box']);
});

test('a tab that missed the other’s change does not overwrite it: both versions are kept', async (t) => {
  const { app, page, design } = await openBlank(t);
  await design.isSaved();
  const other = await DesignPage.on(await app.newTab());
  // Stands for the moment in which both save before either has heard of the other.
  await page.evaluate(() => (BroadcastChannel.prototype.postMessage = () => {}));
  await design.add('Box');
  await design.isSaved();
  await other.add('Line');
  await sees(other.page, 'Both are kept: your version is now “My label 2”');
  await other.isSaved();

  await app.reload();
  await design.hasLayers(['Box']);
  await design.press('My designs', 'My label 2');
  await design.hasLayers(['Line']);
});

test('a full store is reported, and the work is saved once there is room', async (t) => {
  const { app, page, design } = await openBlank(t, {
    prepare: ({ context }) => context.addInitScript(() => {
      const { put } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.put = function (...record) {
        if (globalThis.isDiskFull) throw new DOMException('', 'QuotaExceededError');
        return put.apply(this, record);
      };
    }),
  });
  await page.evaluate(() => (globalThis.isDiskFull = true));
  await design.addPicture(pngFile('photo.png', 99, 99, () => randomBytes(3)));
  await sees(page.getByRole('alert'), 'no storage left');
  await sees(page, /^Not saved$/);

  await page.evaluate(() => (globalThis.isDiskFull = false));
  await design.isSaved();
  assert.equal(await page.getByRole('alert').count(), 0);
  await app.reload();
  await design.hasLayers(['photo.png']);
});

test('with a refused store, work goes on in the tab and can be exported', async (t) => {
  const { page, design } = await openBlank(t, {
    prepare: ({ context }) => context.addInitScript(() => {
      IDBFactory.prototype.open = () => {
        throw new DOMException('', 'SecurityError');
      };
    }),
  });
  await design.add('Box');
  await sees(page.getByRole('alert'), 'does not let Shelfink store anything');
  await design.press('Templates', 'Sale', 'My designs');
  const { bytes } = await download(design.button('Export “My label”'));
  assert.equal(JSON.parse(bytes).elements.length, 1);
});

test('saved designs that are damaged or newer are reported and left alone', async (t) => {
  const { app, page, design } = await openDesign(t);
  await putRecord(page, 'designs/1/editor', '{"version":99}');
  await putRecord(page, 'designs/2/editor', '{"version":1,"na');
  await app.reload();
  await design.isReady();
  await design.press('My designs');
  await sees(page, 'comes from a newer Shelfink');
  await sees(page, 'A saved design is damaged');
});

test('a design moves to another computer as one file, with its picture and font', async (t) => {
  const { design } = await openBlank(t);
  await addPictureAndFont(design);
  await design.fill({ 'Design title': '../Fish & chips' });
  const picture = await design.picture();
  await design.press('My designs');
  const file = await download(design.button('Export the open design'));
  assert.equal(file.name, 'Fish-chips.shelfink.json');

  const elsewhere = (await openDesign(t)).design;
  await elsewhere.importDesign(file);
  await elsewhere.hasLayers(['Your text', 'logo.png']);
  assertSamePicture(await elsewhere.picture(), picture);
});

test('a damaged, newer or oversized design, font or picture is refused with the reason, and changes nothing', async (t) => {
  const { page, design } = await openDesign(t);
  await design.press('My designs');
  const good = (await download(design.button('Export the open design'))).bytes.toString();
  await design.keys('Escape');
  await design.layer('Name').click();
  const before = await design.picture();
  const folder = temporaryFolder(t);
  const ofSize = (name, megabytes) => {
    fs.writeFileSync(path.join(folder, name), '');
    fs.truncateSync(path.join(folder, name), megabytes * 1e6);
    return path.join(folder, name);
  };
  const asDesign = (file) => design.importDesign(file);
  const asFont = (file) => chooseFile(design.button('Use your own font'), file);
  const asPicture = (file) => design.addPicture(file);
  const dropped = (file) => dropFile(design.stage, file);
  const noise = pngFile('cut.png', 99, 99, () => randomBytes(3));

  for (const [give, file, reason] of [
    [asDesign, { name: 'cut.json', bytes: good.slice(0, 300) }, /“cut.json” was not used. It is damaged/],
    [asDesign, { name: 'new.json', bytes: good.replace('"version":1', '"version":2') }, /comes from a newer Shelfink/],
    [dropped, { name: 'other.json', bytes: '{"a":1}' }, /It is not a Shelfink design/],
    [asDesign, ofSize('big.json', 41), /It has 41 MB, and the limit is 40 MB/],
    [asFont, { name: 'cut.ttf', bytes: FONT.subarray(0, 9000) }, /The font is damaged/],
    [asFont, { name: 'notes.ttf', bytes: 'Order more tea' }, /It is not a font/],
    [dropped, { name: 'web.woff2', bytes: 'wOF2....' }, /It is a WOFF web font/],
    [asFont, ofSize('big.ttf', 21), /It has 21 MB, and the limit is 20 MB/],
    [asPicture, { ...noise, bytes: noise.bytes.subarray(0, 15000) }, /“cut.png” was not used. It is damaged/],
    [dropped, { name: 'bad.svg', type: 'image/svg+xml', bytes: '<svg' }, /“bad.svg” was not used. It is damaged/],
    [asPicture, { name: 'huge.png', type: 'image/png', bytes: hugePng(9000) }, /9000 × 9000 pixels, and the limit is 64 million/],
    [asPicture, ofSize('big.png', 31), /It has 31 MB, and the limit is 30 MB/],
  ]) {
    await give(file);
    await sees(page.getByRole('alert'), reason);
    await design.press('Dismiss');
  }
  await eventually(async () => assertSamePicture(await design.picture(), before));
  assert(await design.button('Undo').isDisabled());
  assert.equal(await design.title.inputValue(), 'Standard template');
});
