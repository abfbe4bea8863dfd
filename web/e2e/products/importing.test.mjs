import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { REPOSITORY, canvasPicture, dropFile, eventually, readBarcodes, sees } from '../harness/index.mjs';
import { CREAM, GROCERIES, MILK, TISSUES, csv, openProducts } from '../pages/products.mjs';

const TEA = { name: 'Green Tea 100 g', price: '3.00', barcode: '' };

test('a list is shown as it was read, imported, and kept over a reload', async (t) => {
  const { app, view } = await openProducts(t, null, { base: '/shop/labels/' });
  await view.choose(GROCERIES);
  await view.showsTable('As the labels will have it', [
    [MILK.name, '£1.19', '–', '1 L', '£1.19/L', MILK.barcode],
    [TISSUES.name, '£2.49', '–', '–', '–', TISSUES.barcode],
    [CREAM.name, '£0.99', '–', '200 g', '£4.95/kg', CREAM.barcode],
  ]);
  await view.accept();
  await view.stored();
  await app.reload();
  await view.lists(GROCERIES);
  await eventually(async () => assert.deepEqual(readBarcodes(await canvasPicture(view.preview)), [`EAN-13:${MILK.barcode}`]));
});

test('workbooks and dropped files are read', async (t) => {
  const { page, view } = await openProducts(t);
  for (const ending of ['xlsx', 'xls', 'ods']) {
    await view.choose(path.join(REPOSITORY, `crates/import/tests/fixtures/workbook.${ending}`));
    await view.review();
    await view.dialog.getByRole('table', { name: 'New' }).waitFor();
    await view.answer('Cancel');
  }
  await dropFile(page.getByText('Bring in your products'), csv(GROCERIES));
  await view.accept();
  await view.lists(GROCERIES);
});

test('pasted cells change their products and leave the rest', async (t) => {
  const { app, page, view } = await openProducts(t, GROCERIES);
  await app.context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(() => navigator.clipboard.writeText('Name\tPrice\r\nTissues\t2.59\r\n'));
  await view.search.press('Control+v');
  await view.accept();
  await view.lists([TISSUES, MILK, CREAM]);
  await sees(view.row(TISSUES), '£2.59');
  await sees(view.row(TISSUES), TISSUES.barcode);

  await view.button('Paste cells').click();
  await view.dialog.getByRole('textbox').press('Control+v');
  await view.review();
  await sees(view.dialog, 'No price, name or barcode differs');
});

test('a corrected column is remembered for the next list', async (t) => {
  const { app, view } = await openProducts(t);
  await view.choose(csv('Name,Price,Club\nTea,3.00,2.50\n'));
  await view.dialog.getByRole('combobox', { name: 'Club' }).selectOption({ label: 'Price' });
  await view.showsTable('As the labels will have it', [['Tea', '£2.50', '–', '–', '–', '–']]);
  await view.accept();
  await view.stored();
  await app.reload();

  await view.choose(csv('Name,Price,Club\nTea,3.00,2.75\n'));
  await view.showsTable('Price changes', [['Tea', '£2.50', '£2.75', '+10%', '']]);
});

test('an ambiguous price is asked about, and a cost is never taken for the price', async (t) => {
  const { view } = await openProducts(t);
  await view.choose(csv('Name;Price\nBicycle;1.250\n'));
  await sees(view.dialog, /1\.250 in row 2 can be read in two ways/);
  await view.answer(/^1,?250/);
  await view.showsTable('As the labels will have it', [['Bicycle', '£1,250.00', '–', '–', '–', '–']]);
  await view.answer('Cancel');

  await view.choose(csv('Name,Cost\nTea,1.10\n'));
  await sees(view.dialog, 'No column was recognised as the selling price');
  assert(await view.button('Continue').isDisabled());
});

test('faulty rows are reported by number, repaired where possible, and spoil no others', async (t) => {
  const { view } = await openProducts(t);
  const faulty = [
    { name: 'Squashed', price: '1.00', barcode: '5.90123E+12' },
    { name: 'Mistyped', price: '1.00', barcode: '5901234123450' },
    { name: 'Free', price: '0', barcode: '' },
  ];
  await view.choose([MILK, ...faulty, { ...TISSUES, barcode: '36000291452' }]);
  await view.review();
  await sees(view.dialog, '36000291452 would be 036000291452');
  await view.answer('Put the zeros back');
  await view.answer('Problems 3');
  const report = view.dialog.getByRole('table', { name: 'Problems' });
  assert.deepEqual(await report.locator('td:first-child').allTextContents(), ['3', '4', '5']);
  await view.accept();

  await sees(view.row(TISSUES), TISSUES.barcode);
  await view.filter('Problems');
  await view.lists(faulty);
  for (const product of faulty) {
    await view.pick(product);
    assert(await view.button('Send to tag').isDisabled(), product.name);
  }
});

test('a newer list first shows what changed, and can be undone after a reload', async (t) => {
  const { app, view } = await openProducts(t, GROCERIES);
  const newer = [{ ...MILK, price: '1.29' }, { ...CREAM, name: 'Sour Cream 200 g' }, TEA];
  await view.choose(newer);
  await view.showsTable('Price changes', [[MILK.name, '£1.19', '£1.29', '+8%', '']]);
  await view.answer('Other changes 1');
  await view.showsTable('Other changes', [['Sour Cream 200 g', `Name: ${CREAM.name} → Sour Cream 200 g`]]);
  await view.answer('New 1');
  await view.showsTable('New', [[TEA.name, '£3.00', '–', '100 g', '£30.00/kg', '–']]);
  await view.answer('Gone 1');
  await view.showsTable('Gone', [[TISSUES.name, '£2.49', '–', '–', '–', TISSUES.barcode]]);
  await view.answer('Cancel');
  await view.lists(GROCERIES);

  await view.import(newer);
  await view.lists(newer);
  await view.stored();
  await app.reload();
  await view.button('Undo import').click();
  await view.answer('Undo the import');
  await view.lists(GROCERIES);
  await sees(view.row(MILK), '£1.19');
});

test('prices in another currency are pointed out', async (t) => {
  const { view } = await openProducts(t);
  await view.choose(csv('Name,Price\nTea,€3.00\n'));
  await view.review();
  await view.answer('Use EUR on labels');
  await view.showsTable('New', [['Tea', '€3.00', '–', '–', '–', '–']]);
});

test('what is no list is refused with the reason, and changes nothing', async (t) => {
  const { view } = await openProducts(t, GROCERIES);
  const refusals = [
    [{ name: 'photo.csv', bytes: Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex') }, 'not a product list'],
    [{ name: 'cut.xlsx', bytes: Buffer.from('PK\x03\x04 and no more') }, 'workbook is damaged'],
    [csv('Name,Price\n'), 'no products in this list'],
    [csv(`${'a,'.repeat(1500)}\n`.repeat(3)), 'more than 1,000 columns'],
  ];
  for (const [file, reason] of refusals) {
    await view.choose(file);
    await sees(view.dialog.getByRole('alert'), reason);
    await view.answer('Cancel');
  }
  await view.lists(GROCERIES);
});

test('the parsers are fetched only for an import, and their absence is reported', async (t) => {
  const prepare = ({ context }) => context.route('**/importer_bg.wasm', (route) => route.abort());
  const { app, view } = await openProducts(t, null, { prepare, serviceWorkers: 'block', expectedErrors: [/fetch|importer/] });
  await view.button('Import list').waitFor();
  assert.doesNotMatch(JSON.stringify([...app.server.served]), /import/);
  await view.choose(GROCERIES);
  await sees(view.dialog, 'could not be downloaded');
});

test('a list of barcodes and prices changes prices, keeps the rest, and points out a steep one', async (t) => {
  const { view } = await openProducts(t, GROCERIES);
  await view.choose(csv(`EAN,Price\n${MILK.barcode},1.29\n${CREAM.barcode},99.00\n9520123456788,5.00`));
  await view.review();
  await sees(view.dialog, '1 price at least doubles or halves');
  await view.showsTable('Price changes', [[CREAM.name, '£0.99', '£99.00', '+9,900%', ''], [MILK.name, '£1.19', '£1.29', '+8%', '']]);
  await sees(view.dialog, '1 row is not used');
  assert.equal(await view.dialog.getByRole('checkbox').count(), 0);
  await view.answer(/^Not matched/);
  await view.showsTable('Not matched', [['4', '9520123456788']]);
  await view.accept();
  await view.lists([MILK, CREAM, TISSUES]);
});
