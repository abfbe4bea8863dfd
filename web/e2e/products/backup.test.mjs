import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { chooseFile, download, sees } from '../harness/index.mjs';
import { GROCERIES, MILK, csv, openProducts } from '../pages/products.mjs';

/** Saved by the first release's app. It is never rewritten: a new format gets a new file. */
const BACKUP_V1 = fileURLToPath(new URL('../fixtures/v1.shelfink-backup', import.meta.url));

async function saveBackup(view) {
  await view.button('Backup').click();
  return download(view.button('Save a backup'));
}

async function restore(view, file) {
  await chooseFile(view.button('Restore a backup'), file);
  await Promise.all([view.page.waitForEvent('load'), view.answer('Replace everything')]);
}

test('a backup brings products, rules, settings and the queue to another browser', async (t) => {
  const { view } = await openProducts(t, GROCERIES, { locale: 'en-IE' });
  await view.detail.getByRole('combobox', { name: 'Design' }).selectOption('qr');
  await view.startQueue();
  await view.button('Skip').click();
  await view.button('Back to the list').click();
  const backup = await saveBackup(view);

  const { page, view: elsewhere } = await openProducts(t);
  await restore(elsewhere, backup);
  await elsewhere.lists(GROCERIES);
  await sees(elsewhere.row(MILK), '€1.19');
  assert.equal(await elsewhere.detail.getByRole('combobox', { name: 'Design' }).inputValue(), 'qr');
  await sees(page, '1 skipped · 2 to go');
});

test('a version 1 backup opens with its design, history, columns and undo', async (t) => {
  const { view } = await openProducts(t);
  await restore(view, BACKUP_V1);
  await view.lists(['Tea', 'Coffee']);
  await sees(view.detail, 'The tag still has the label for £2.50');
  assert.match(await view.detail.getByRole('combobox', { name: 'Design' }).locator('option:checked').textContent(), /your design/);

  await view.button('Undo import').click();
  await view.answer('Undo the import');
  await sees(view.row('Tea'), '£2.50');
  await view.choose(csv('Name,Price,Club\nTea,9.00,5.00\n'));
  await view.showsTable('Price changes', [['Tea', '£2.50', '£5.00', '+100%', '']]);
});

test('a damaged, newer or foreign backup is refused and changes nothing', async (t) => {
  const { app, view } = await openProducts(t, GROCERIES);
  const { name, bytes } = await saveBackup(view);
  const refusals = [
    [bytes.subarray(0, -9), 'damaged or was not copied completely'],
    [Buffer.from('Shelfink backup\n\x02'), 'newer version'],
    [csv(GROCERIES).bytes, 'not a Shelfink backup'],
  ];
  for (const [content, reason] of refusals) {
    await chooseFile(view.button('Restore a backup'), { name, bytes: content });
    await sees(view.dialog.getByRole('alert'), reason);
  }
  await app.reload();
  await view.lists(GROCERIES);
});

test('stored products that cannot be read are reported and left alone', async (t) => {
  const { app, page, view } = await openProducts(t);
  const store = (bytes) => page.evaluate((content) => new Promise((resolve) => {
    indexedDB.open('shelfink').onsuccess = ({ target: { result: database } }) => {
      database.transaction('records', 'readwrite').objectStore('records').put(new Uint8Array(content), 'shop/products').onsuccess = resolve;
    };
  }).then(() => {}), bytes);
  await store([2, 0, 0]);
  await app.reload();
  await sees(page, 'saved by a newer version');
  assert.equal(await view.button('Import list').count(), 0);

  await store([1, 200]);
  await app.reload();
  await view.button('Delete the damaged part').click();
  await view.answer('Delete');
  await sees(page, 'Bring in your products');
});

test('no cell of the work list is a formula, and names stay text in the page', async (t) => {
  const names = ['=1+1 Free', '@SUM(A1)', '<b>Bold & co'];
  const { view } = await openProducts(t, names.map((name) => ({ name, price: '1.00' })));
  await view.lists(names);
  const { name, bytes } = await download(view.button('Export work list'));
  assert.match(name, /^work-list-[\d-]+\.csv$/);
  const firstCells = bytes.toString().trim().split('\r\n').slice(1).map((row) => row.split(',')[0]);
  assert.deepEqual(firstCells, ['"\'=1+1 Free"', '"\'@SUM(A1)"', '"<b>Bold & co"']);
});
