// Each kind of element, through its settings.
import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import {
  REPOSITORY, assertSamePicture, chooseFile, countInk, dropFile, eventually, exportedPicture, inkAt, isSamePicture,
  readBarcodes, sees, turned,
} from '../harness/index.mjs';
import { openBlank, pngFile } from '../pages/design.mjs';

/** Does each of `steps` in turn, and fails if one gives a label that has been seen before. */
async function eachChangesTheLabel(design, steps) {
  const seen = [await design.picture()];
  for (const step of steps) {
    await step();
    await eventually(async () => {
      const picture = await design.picture();
      assert(!seen.some((earlier) => isSamePicture(earlier, picture)), `nothing new after ${step}`);
      seen.push(picture);
    });
  }
}

test('every setting of a text shows on the label, and so does the shop’s own font', async (t) => {
  const { design } = await openBlank(t);
  await design.add('Text', [20, 20, 220, 120]);
  await eachChangesTheLabel(design, [
    () => design.fill({ Text: 'Fresh sourdough bread, baked here daily' }),
    () => design.field('Bold').check(),
    () => design.choose('Font', 'Narrow (Liberation Sans)'),
    () => design.fill({ Size: 80 }),
    () => design.pick('Alignment', 'Right'),
    () => design.field('Wrap lines').uncheck(),
    () => design.pick('Vertical alignment', 'Bottom'),
    () => design.pick('Background', 'Red'),
    () => design.pick('Colour', 'White'),
    () => chooseFile(design.button('Use your own font'), path.join(REPOSITORY, 'crates/label/fonts/narrow-regular-latin.ttf')),
  ]);
  const picture = await design.picture();
  assert.deepEqual([inkAt(picture, 20, 20), countInk(picture, 'black')], ['red', 0]);
  assert.equal(await design.field('Font').locator(':checked').innerText(), 'narrow-regular-latin.ttf');
});

test('the shipped scripts are fetched as they are typed', async (t) => {
  const { design } = await openBlank(t);
  await design.add('Text', [20, 20, 360, 60]);
  const words = ['Γιαούρτι', 'Молоко', 'Phở bò', 'חלב', 'حليب'];
  await eachChangesTheLabel(design, words.map((Text) => async () => {
    await design.fill({ Text });
    await design.isReady();
  }));
});

test('a placeholder shows a field of one’s own, and a condition follows the product', async (t) => {
  const { page, design } = await openBlank(t);
  await page.getByText('More details').click();
  await design.press('Add a field of your own');
  await design.fill({ Field: 'Pays d’origine é', Value: 'Italie' });
  await design.add('Text', [20, 20, 300, 40]);
  await design.fill({ Text: 'From Italie' });
  const spelledOut = await design.picture();
  await design.fill({ Text: 'From ' });
  await page.getByText('Insert a field').click();
  await design.press('Pays d’origine é');
  assert.equal(await design.field('Text').inputValue(), 'From {Pays d’origine é}');
  assertSamePicture(await design.picture(), spelledOut);

  await design.choose('Show it', 'When a field is empty');
  await design.choose('Which field', 'Pays d’origine é');
  await sees(page, 'Not on this label');
  await design.choose('Show it', 'When on sale');
  assert.equal(countInk(await design.picture(), 'black'), 0);
  await design.press('Done');
  await design.fill({ 'Was price': '9.99' });
  assertSamePicture(await design.picture(), spelledOut);
});

test('every style and role of a price shows on the label', async (t) => {
  const { design } = await openBlank(t);
  await design.fill({ Price: '5', 'Was price': '8' });
  await design.add('Price', [20, 20, 360, 100]);
  await eachChangesTheLabel(design, [
    () => design.field('Small raised cents').uncheck(),
    () => design.field('Round prices as 5,–').check(),
    () => design.field('No currency sign').check(),
    () => design.fill({ Price: '0.85' }),
    () => design.field('Small prices as 85p or 99¢').check(),
    ...['Was price', 'Amount saved', 'Saving in %', 'Unit price'].map((role) => () => design.choose('Shows', role)),
    async () => {
      await design.press('Currency, format and unit prices');
      await design.choose('Unit prices', 'Per 100 g or 100 ml');
    },
    () => design.choose('Price format', 'de-DE'),
  ]);
});

test('every kind of code is read back by ZBar, also when turned', async (t) => {
  const { page, design } = await openBlank(t);
  await design.add('Barcode', [10, 60, 380, 180]);
  for (const [kind, Content, expected] of [
    ['Automatic', '96385074', 'EAN-8:96385074'],
    ['Automatic', 'Shelf-12', 'CODE-128:Shelf-12'],
    ['EAN-13', '4006381333931', 'EAN-13:4006381333931'],
    ['UPC-A', '036000291452', 'UPC-A:036000291452'],
    ['UPC-E', '04252614', 'UPC-E:04252614'],
    ['GS1-128', '(01){gtin}', 'CODE-128:0109520123456788'],
    ['ITF-14', '19520123456785', 'I2/5:19520123456785'],
    ['GS1 Digital Link', '{barcode}', 'QR-Code:https://id.gs1.org/01/09520123456788'],
    ['QR code', 'Ask our staff', 'QR-Code:Ask our staff'],
  ]) {
    await design.choose('Kind of code', kind);
    await design.fill({ Content });
    await design.isReady();
    assert.deepEqual(readBarcodes(await design.picture()), [expected]);
  }
  // ZBar reads no Data Matrix; the label crate's property tests do.
  await eachChangesTheLabel(design, [() => design.choose('Kind of code', 'Data Matrix')]);

  await design.choose('Kind of code', 'EAN-13');
  await design.fill({ Content: '400638133393' });
  await design.isBlockedBy('needs 13 digits, not 12');
  await design.fill({ Content: '{barcode}', X: 80, Y: 100, Width: 240, Height: 100 });
  await design.press('Turn a quarter');
  await design.hasBox([150, 30, 100, 240]);
  assert.deepEqual(readBarcodes(turned(await exportedPicture(page), 270)), ['EAN-13:9520123456788']);
});

test('a picture is dithered in three ways, with red or without', async (t) => {
  const { design } = await openBlank(t);
  await design.addPicture(pngFile('tints.png', 120, 60, (x) => (x < 60 ? [160, 160, 160] : [255, 0, 0])));
  await design.hasBox([140, 120, 120, 60]);
  const [grey, red] = [140, 200].map((x) => ({ x, y: 120, width: 60, height: 60 }));
  const share = async (ink, area) => countInk(await design.picture(), ink, area) / 3600;
  const isHalftone = async () => Math.abs((await share('black', grey)) - 0.5) < 0.3;

  assert(await isHalftone());
  assert((await share('red', red)) > 0.95);
  await eachChangesTheLabel(design, [() => design.choose('Shading', 'Pattern (ordered)')]);
  assert(await isHalftone());
  await design.choose('Shading', 'Logo (threshold)');
  assert.equal(await share('black', grey), 0);
  await design.field('Darkness').fill('200');
  assert.equal(await share('black', grey), 1);
  await design.field('Use red ink').uncheck();
  assert.deepEqual([await share('red', red), await share('black', red)], [0, 1]);
});

test('JPEG, WebP and SVG come in by drop, and a picture or text by paste', async (t) => {
  const { page, design } = await openBlank(t, { permissions: ['clipboard-read', 'clipboard-write'] });
  const blackSquare = async (type) => {
    const address = await page.evaluate((type) => {
      const canvas = Object.assign(document.createElement('canvas'), { width: 40, height: 40 });
      canvas.getContext('2d').fillRect(0, 0, 40, 40);
      return canvas.toDataURL(type);
    }, type);
    return { name: type.replace('/', '.'), type, bytes: Buffer.from(address.split(',')[1], 'base64') };
  };
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><rect width="1" height="1"/></svg>';
  const shows = async (pixels) => {
    await eventually(async () => assert.equal(countInk(await design.picture(), 'black'), pixels));
    await design.keys('Delete');
  };
  for (const type of ['image/jpeg', 'image/webp']) {
    await dropFile(design.stage, await blackSquare(type));
    await shows(40 * 40);
  }
  await dropFile(design.stage, { name: 'logo.svg', type: 'image/svg+xml', bytes: svg });
  await shows(75 * 75);

  await page.evaluate(async (bytes) => {
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': new Blob([new Uint8Array(bytes)], { type: 'image/png' }) })]);
  }, [...(await blackSquare('image/png')).bytes]);
  await design.keys('Control+v');
  await shows(40 * 40);
  await page.evaluate(() => navigator.clipboard.writeText('Only {today}'));
  await design.keys('Control+v');
  assert.equal(await design.field('Text').inputValue(), 'Only {{today}}');
  await design.isReady();
});

test('lines, boxes, rounded boxes and ellipses have their shapes', async (t) => {
  const { design } = await openBlank(t);
  // The corner, just inside it, and the middle of the top edge.
  for (const [kind, expected] of [['Box', 'black black black'], ['Rounded box', 'white black black'], ['Ellipse', 'white white black']]) {
    await design.add(kind, [100, 100, 100, 60]);
    await design.fill({ Thickness: 6 });
    const picture = await design.picture();
    assert.equal([[100, 100], [104, 104], [150, 101]].map(([x, y]) => inkAt(picture, x, y)).join(' '), expected, kind);
    assert.equal(inkAt(picture, 150, 130), 'white');
    await design.press('Delete');
  }
  await design.add('Line', [100, 100, 100, 10]);
  await design.fill({ Thickness: 3 });
  await design.pick('Colour', 'Red');
  assert.equal(countInk(await design.picture(), 'red'), 300);
});
