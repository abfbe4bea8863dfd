// The first screen: a product is typed in, checked and exported.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  SCREENS, assertAccessible, assertSamePicture, canvasPicture, countInk, eventually, exportedPicture, inkAt,
  isSamePicture, readBarcodes, sees, turned,
} from '../harness/index.mjs';
import { EAN, PANELS, openBlank, openDesign } from '../pages/design.mjs';
import { ProductsPage } from '../pages/products.mjs';

test('a newcomer sees a finished label and everything needed to send it, without scrolling', async (t) => {
  const { page, design } = await openDesign(t);
  await design.isReady();
  const fields = ['Name', 'Price', 'Barcode', 'Tag type'].map((label) => design.field(label));
  for (const control of [...fields, design.preview, design.button('Export PNG'), design.button('Send to tag')]) {
    const { x, y, width, height } = await control.boundingBox();
    assert(x >= 0 && y >= 0 && x + width <= 1366 && y + height <= 768, `${control} is off the screen`);
  }
  assert.equal((await design.preview.boundingBox()).width, 800);
  assert.deepEqual(readBarcodes(await exportedPicture(page)), ['EAN-13:9520123456788']);
});

test('a typed product is exported as previewed, and scans, on every tag type and turn', async (t) => {
  const { page, design } = await openDesign(t);
  await design.fill({ Name: 'Whole milk 2 l', Price: '1.65', Barcode: EAN });
  await sees(page, /Read as 2\sL/);
  for (const [panel, size] of [[PANELS.large, [400, 300]], [PANELS.medium, [296, 152]], [PANELS.small, [250, 122]]]) {
    await design.choose('Tag type', panel);
    await design.isReady();
    const picture = await exportedPicture(page);
    assert.deepEqual([picture.width, picture.height], size);
    assertSamePicture(await design.picture(), picture);
    assert.deepEqual(readBarcodes(picture), [`EAN-13:${EAN}`]);
  }
  await design.press('Turn the label');
  const upright = await exportedPicture(page);
  assert.deepEqual([upright.width, upright.height], [122, 250]);
  assert.deepEqual(readBarcodes(turned(upright, 90)), [`EAN-13:${EAN}`]);
});

test('a wrong check digit or price blocks the label, and stays as typed through a reload', async (t) => {
  const { app, page, design } = await openDesign(t);
  await design.fill({ Name: 'Tea', Barcode: '4006381333932' });
  await design.isBlockedBy(/Barcode: The check digit is wrong/);
  assert.deepEqual(readBarcodes(await design.picture()), []);
  await design.fill({ Price: '2.4o' });
  await design.isBlockedBy('Price: “2.4o” is not a number');

  await eventually(async () => {
    await app.reload();
    assert.equal(await design.field('Price').inputValue(), '2.4o');
  });
  assert.equal(await design.field('Barcode').inputValue(), '4006381333932');
  await design.checks.getByRole('button', { name: /^Price:/ }).click();
  await page.locator('input:focus[aria-invalid="true"]').fill('2.40');
  await design.fill({ Barcode: EAN });
  await design.isReady();
});

test('lost zeros are put back only when asked, and the sample’s barcode is not left unnoticed', async (t) => {
  const { page, design } = await openDesign(t);
  await design.fill({ Name: 'Tissues' });
  await sees(page, 'Still from the sample: Barcode.');
  await design.press('Remove');
  assert.deepEqual(readBarcodes(await exportedPicture(page)), []);

  await design.fill({ Barcode: '36000291452' });
  await design.isBlockedBy('seems to have lost its leading zeros');
  await design.press('Add the zeros');
  assert.deepEqual(readBarcodes(await exportedPicture(page)), ['UPC-A:036000291452']);
});

test('the gallery shows the typed product in six templates, and picking one gives that label', async (t) => {
  const { page, design } = await openDesign(t);
  await design.fill({ Name: 'Rye bread 750 g', Price: '2.40', Barcode: EAN, 'Was price': '3.00' });
  const seen = [];
  for (const name of ['Sale', 'Multibuy', 'By weight', 'QR code', 'Sold out', 'Standard']) {
    await design.press('Templates');
    const tile = page.getByRole('dialog').getByRole('button', { name });
    const thumbnail = await eventually(async () => {
      const picture = await canvasPicture(tile.locator('canvas'));
      assert.match(readBarcodes(picture).join(), new RegExp(EAN));
      return picture;
    });
    await tile.click();
    assertSamePicture(await design.picture(), thumbnail);
    assert(!seen.some((other) => isSamePicture(other, thumbnail)), `${name} looks like another template`);
    seen.push(thumbnail);
  }
  await design.press('My designs');
  await sees(page, 'No designs of your own yet');
});

test('a changed design is carried to a black tag without its red, and still scans', async (t) => {
  const { page, design } = await openDesign(t);
  await design.layer('Price').click();
  await design.pick('Colour', 'Red');
  const red = await exportedPicture(page);
  assert(countInk(red, 'red') > 3000);

  await design.choose('Tag type', PANELS.small);
  const carried = await exportedPicture(page);
  assert.equal(countInk(carried, 'red'), 0);
  assert.deepEqual(readBarcodes(carried), ['EAN-13:9520123456788']);
  await design.choose('Tag type', PANELS.large);
  assertSamePicture(await design.picture(), red);
});

test('each blocking check stops the send, and leads to its element', async (t) => {
  const { page, design } = await openBlank(t);
  const leadsTo = async (problem, kind) => {
    await design.isBlockedBy(problem);
    assert(await design.marked('error'));
    await design.press('Done');
    await design.checks.getByRole('button', { name: problem }).click();
    await page.getByRole('heading', { name: kind, exact: true }).waitFor();
  };
  await design.add('Price', [330, 10, 140, 70]);
  await leadsTo(/Part of the price is cut off/, 'Price');
  await design.place([200, 10, 140, 70]);
  await design.add('Line', [200, 40, 140, 8]);
  await leadsTo(/“Line” overlaps the price/, 'Price');
  await design.press('Delete');

  await design.add('Barcode', [10, 200, 100, 60]);
  await leadsTo(/It does not fit. Make its box at least 113 by/, 'Barcode');
  await design.place([10, 200, 226, 60]);
  await design.choose('Kind of code', 'EAN-8');
  await leadsTo(/needs 8 digits, not 13/, 'Barcode');
  await design.choose('Kind of code', 'Automatic');
  await design.add('Box', [14, 205, 8, 20]);
  await design.isBlockedBy(/“Box” is in the clear margin/);
  await design.press('Delete');

  await design.add('Text', [10, 100, 200, 30]);
  await design.fill({ Text: 'Tea 茶' });
  await leadsTo(/The font has no “茶”/, 'Text');
  await design.fill({ Text: '{Origin}' });
  await leadsTo(/The product has no field “Origin”/, 'Text');
  await design.fill({ Text: 'Tea' });
  await design.isReady();
});

test('a likely slip is pointed out: a hidden sale price, a template’s missing field, no price', async (t) => {
  const { page, design } = await openDesign(t);
  await design.fill({ Name: 'Bananas', Price: '0.99' });
  await sees(design.checks, 'have a look');
  await design.press('Remove', 'Templates', 'By weight');
  await design.warnsOf('Tick “Sold by weight”');
  await design.checks.getByRole('button').click();
  await eventually(async () => assert(await design.field('Sold by weight').evaluate((box) => box.matches(':focus'))));
  await design.keys('Space');
  await design.isReady();

  await design.fill({ 'Sale price': '0.79' });
  await page.getByText('More details').click();
  await sees(page, 'The label shows the sale price, £0.79');

  await design.press('Templates', 'Standard', 'Hide “Price”');
  await design.warnsOf('does not show the price');
});

test('each warning is shown, and the label can still be sent', async (t) => {
  const { design } = await openDesign(t);
  await design.fill({ 'Was price': '3.00' });
  await design.warnsOf('Was price: It is not higher than the price');
  await design.layer('Name').click();
  await design.field('Shrink to fit').uncheck();
  await design.fill({ Height: 40 });
  await design.warnsOf('Name: Some text is cut off');
  await design.fill({ Size: 7 });
  await design.warnsOf('Size 7 is hard to read');
  await design.layer('Barcode').click();
  await design.fill({ Width: 150 });
  await design.warnsOf('one pixel are too fine');
});

test('zooming in shows the pixel grid, and true size has the tag’s measure and colours', async (t) => {
  const { page, design } = await openDesign(t);
  const hasGrid = () => page.locator('.sheet').evaluate((sheet) => getComputedStyle(sheet, '::after').content !== 'none');
  assert(!(await hasGrid()));
  await design.press('Zoom in', 'Zoom in');
  assert.equal((await design.preview.boundingBox()).width, 1600);
  assert(await hasGrid());
  await page.getByRole('button', { name: 'Fit the label' }).click();
  assert.equal((await design.preview.boundingBox()).width, 800);

  await design.press('True size');
  const glass = page.getByRole('img', { name: 'The label at its true size' });
  await sees(page, '85 × 64 mm');
  // 400 pixels at the datasheet's 0.212 mm, against a card of 85.6 mm.
  await page.getByRole('slider').fill('428');
  assert.equal((await glass.boundingBox()).width, 424);
  const paper = inkAt(await canvasPicture(glass), 0, 0);
  assert.match(paper, /^#[9a-c]/, 'e-paper is light grey');
});

for (const [screen, options] of Object.entries(SCREENS)) {
  test(`the view fits a ${screen} and is accessible`, async (t) => {
    const { page, design } = await openDesign(t, { ...options, colorScheme: screen === 'tablet' ? 'dark' : 'light' });
    await design.fill({ Name: 'Tea', Price: 'x', 'Was price': '1' });
    await page.getByText('More details').click();
    await assertAccessible(page);
    await design.layer('Name').click();
    await assertAccessible(page);
    assert(await page.getByRole('main').evaluate((main) => main.scrollWidth <= main.clientWidth));

    const dialogs = { till: ['Keyboard shortcuts', 'True size'], tablet: ['Templates'], phone: ['My designs'] };
    await design.press('Duplicate');
    for (const name of dialogs[screen]) {
      await design.press(name);
      await assertAccessible(page);
      await design.keys('Escape');
    }
  });
}

test('a scan becomes the barcode wherever the cursor is, and presses nothing', async (t) => {
  const { page, design } = await openDesign(t);
  const scanner = new ProductsPage(page);
  await design.fill({ Name: 'Tea' });
  const places = [design.field('Name'), design.field('Barcode'), design.field('Barcode'), design.stage, design.field('Tag type'), design.title, design.button('Clear')];
  for (const [index, place] of places.entries()) {
    const code = index % 2 ? EAN : '5901234123457';
    await place.focus();
    await scanner.scan(code);
    await eventually(async () => assert.deepEqual([await design.field('Name').inputValue(), await design.field('Barcode').inputValue()], ['Tea', code]));
  }
  assert.equal(await design.field('Tag type').inputValue(), PANELS.large);
  assert.equal(await design.title.inputValue(), 'Standard template');

  await design.layer('Price').click();
  await design.field('X').focus();
  await scanner.scan(EAN);
  await design.field('X').blur();
  await design.hasBox([130, 102, 256, 132]);
  assert.deepEqual(readBarcodes(await design.picture()), [`EAN-13:${EAN}`]);
});

test('a double click on Done does not clear the product', async (t) => {
  const { design } = await openDesign(t);
  await design.layer('Price').click();
  await design.button('Done').dblclick();
  assert.equal(await design.field('Price').inputValue(), '3.49');
  await design.press('Clear');
  assert.equal(await design.field('Price').inputValue(), '');
});

for (const [way, viewport] of Object.entries({ upright: SCREENS.phone.viewport, sideways: { width: 844, height: 390 } })) {
  test(`on a phone held ${way}, the label and its warnings are in sight with the send button`, async (t) => {
    const { page, design } = await openDesign(t, { ...SCREENS.phone, viewport });
    await design.fill({ Name: 'Rice 1 kg', 'Pack size': '500 g' });
    const warnings = [page.getByText('Still from the sample'), design.checks.getByText('different sizes')];
    await design.button('Send to tag').scrollIntoViewIfNeeded();
    for (const part of [design.preview, ...warnings, design.button('Send to tag')]) {
      const isInSight = await part.evaluate((element) => {
        const { x, y, width } = element.getBoundingClientRect();
        return element.contains(document.elementFromPoint(x + width / 2, y + 8));
      });
      assert(isInSight, `${part} is out of sight`);
    }
  });
}

test('a dialog whose code is slow to arrive says so, and can be called off', async (t) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const prepare = ({ context }) => context.route('**/*_deferred.wasm', (route) => held.then(() => route.continue()));
  const { page, design } = await openDesign(t, { prepare, serviceWorkers: 'block' });
  await design.press('Settings');
  await page.getByRole('dialog').getByRole('progressbar').waitFor();
  await design.keys('Escape');
  await design.press('Templates');
  release();
  await design.button('Start with a blank label').waitFor();
  assert.equal(await page.getByRole('dialog').count(), 1);
  await design.keys('Escape');
  await eventually(async () => assert(await design.button('Templates').evaluate((button) => button === document.activeElement)));
});
