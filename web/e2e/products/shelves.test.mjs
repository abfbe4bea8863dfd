// From a list to tags and back, through Chromium's WebUSB and the firmware in the emulator.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { canvasPicture, download, readBarcodes, sees } from '../harness/index.mjs';
import { CREAM, GROCERIES, MILK, ProductsPage, TISSUES, openProducts } from '../pages/products.mjs';
import { openRig } from '../rig/index.mjs';

const PANEL = 'sopm021eb';
const DAY_MS = 24 * 60 * 60 * 1000;

async function openShop(t, list) {
  const rig = await openRig(t, { panel: PANEL, route: '#/products' });
  const view = new ProductsPage(rig.page);
  await view.choose(list);
  await view.review();
  await view.dialog.getByRole('combobox', { name: 'Tag type' }).selectOption(PANEL);
  await view.accept();
  return { rig, page: rig.page, view };
}

test('after three sends and a list with one new price, exactly that label is out of date', async (t) => {
  const { rig, page, view } = await openShop(t, GROCERIES);
  await view.startQueue();
  for (const [index, product] of GROCERIES.entries()) {
    await view.waitsFor(product);
    rig.seat(PANEL);
    const preview = await canvasPicture(view.preview);
    await (product === TISSUES ? view.scan(product.barcode) : view.enter());
    await sees(view.queue, `${index + 1} sent`);
    rig.assertShows(preview);
    assert.equal(rig.tag.refreshes, 1);
    assert.match(readBarcodes(rig.tag.glass())[0], new RegExp(`${product.barcode}$`));
  }
  await view.button('Done').click();
  await sees(page, 'Every tag is up to date');

  await view.import([CREAM, { ...TISSUES, price: '2.59' }, MILK]);
  await view.lists([TISSUES]);
  await sees(view.detail, 'Price changed. The tag still has the label for £2.49');
  const workList = (await download(view.button('Export work list'))).bytes.toString().trim().split('\r\n');
  assert.equal(workList.length, 2);
  assert.match(workList[1], /^"Tissues","'036000291452","","2.59","2.49","Price changed"/);

  await view.button('Undo import').click();
  await view.answer('Undo the import');
  await sees(page, 'Every tag is up to date');
});

test('the queue counts only confirmed sends, and starts none by itself', async (t) => {
  const { rig, view } = await openShop(t, GROCERIES);
  await view.startQueue();
  rig.tag.setFaults({ absent: true });
  await view.enter();
  await view.button('Try again').waitFor();
  await sees(view.queue, '3 to go');

  rig.seat(PANEL);
  await rig.duringRefresh(() => view.button('Try again').click(), async () => {
    await view.scan(TISSUES.barcode);
    await sees(view.queue, 'That scan was ignored');
    await view.enter();
  });
  await view.waitsFor(TISSUES);
  await sees(view.queue, '1 sent · 2 to go');
  assert.equal(rig.tag.refreshes, 1);

  rig.seat(PANEL);
  await rig.duringRefresh(() => view.enter(), async () => {
    const asked = rig.page.waitForEvent('dialog').then((dialog) => dialog.accept());
    await Promise.all([asked, rig.app.reload()]);
  });
  await view.waitsFor(TISSUES);
  await sees(view.queue, 'never confirmed');
  await sees(view.queue, '1 sent · 2 to go');
  await view.button('Back to the list').click();
  await view.filter('Not sent yet');
  await view.lists([TISSUES, CREAM]);
});

test('a sale that ends, another design and three months each call for a new label', async (t) => {
  const lastDay = new Date(Date.now() + 2 * DAY_MS).toISOString().slice(0, 10);
  const { rig, page, view } = await openShop(t, [{ ...MILK, 'sale price': '0.99', 'sale end': lastDay }, TISSUES]);
  for (const product of [MILK, TISSUES]) {
    rig.seat(PANEL);
    await view.pick(product);
    await view.button('Send to tag').click();
    await sees(view.row(product), 'Up to date');
  }
  await view.detail.getByRole('combobox', { name: 'Design' }).selectOption('qr');
  await view.filter('Out of date');
  await view.lists([TISSUES]);
  await view.detail.getByRole('combobox', { name: 'Design' }).selectOption('');
  await view.lists([]);
  await view.stored();

  await page.clock.setFixedTime(Date.now() + 92 * DAY_MS);
  await rig.app.reload();
  await view.lists([MILK]);
  await sees(view.row(MILK), 'Sale ended');
  await page.getByRole('link', { name: 'Programmer', exact: true }).click();
  await page.getByRole('link', { name: /^2 tags/ }).click();
  await view.lists([MILK, TISSUES]);
});

test('no tag passes for right after a broken send, a send from Design, or its product’s removal', async (t) => {
  const { rig, page, view } = await openShop(t, GROCERIES);
  const goTo = (name) => page.getByRole('link', { name, exact: true }).click();
  for (const product of GROCERIES) {
    await view.pick(product);
    await view.button('Send to tag').click();
    await sees(view.row(product), 'Up to date');
  }

  await view.pick(MILK);
  await view.button('Open in Design').click();
  await page.getByRole('textbox', { name: 'Price', exact: true }).fill('0.49');
  await view.button('Send to tag').click();
  await sees(page, 'Label sent');
  await goTo('Products');
  await sees(view.detail, 'Price changed. The tag still has the label for £0.49');

  await goTo('Design');
  rig.seat(PANEL, { refreshNeverEnds: true });
  await view.button('Send to tag').click();
  await sees(page, 'refresh never ended');
  await goTo('Products');
  await sees(view.row(MILK), 'Send not confirmed');

  rig.seat(PANEL);
  await view.pick(TISSUES);
  await rig.duringRefresh(() => view.button('Send to tag').click(), () => rig.app.reload());
  await sees(view.row(TISSUES), 'Send not confirmed');

  await view.import([MILK, TISSUES]);
  await view.lists([MILK, TISSUES]);
  await sees(page, `no longer listed: ${CREAM.name} (£0.99)`);
  await view.button('These are off the shelves').click();
  await page.getByText('no longer listed').waitFor({ state: 'detached' });
});

test('a label that is redone, or whose send from Design is cut off, is in doubt', async (t) => {
  const { rig, page, view } = await openShop(t, [MILK, TISSUES]);
  await view.startQueue();
  for (const product of [MILK, TISSUES]) {
    await view.waitsFor(product);
    await view.enter();
  }
  await sees(view.queue, 'Every label has been sent');
  await view.button('Go back to it').click();
  await view.waitsFor(TISSUES);
  await sees(view.queue, '1 sent · 1 to go');
  await view.button('End queue').click();
  await view.lists([TISSUES]);

  await view.filter('All');
  await view.pick(MILK);
  await view.button('Open in Design').click();
  await rig.duringRefresh(() => view.button('Send to tag').click(), () => rig.app.reload());
  await page.getByRole('link', { name: 'Products', exact: true }).click();
  await sees(view.row(MILK), 'Send not confirmed');
});

test('the queue can be rehearsed, skipped through and resumed, and practice sends nothing', async (t) => {
  const broken = { name: 'Mistyped', price: '1.00', barcode: '5901234123450' };
  const { app, view } = await openProducts(t, [MILK, broken, TISSUES, CREAM]);
  await view.startQueue();
  await view.practise();
  await view.enter();
  await sees(view.queue, '1 practised');

  await sees(view.queue, 'This label cannot be sent yet');
  await view.enter();
  await view.button('Skip').click();
  await view.waitsFor(TISSUES);
  await view.scan('9520123456788');
  await sees(view.queue, 'no product has the code');
  await view.scan(CREAM.barcode);
  await view.waitsFor(CREAM);

  await view.stored();
  await app.reload();
  await view.waitsFor(CREAM);
  await sees(view.queue, '1 practised · 1 skipped · 2 to go');
  await view.button('End queue').click();
  await view.filter('Not sent yet');
  await view.lists([MILK, broken, TISSUES, CREAM]);
});
