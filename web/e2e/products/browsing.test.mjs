import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SCREENS, assertAccessible, canvasPicture, countInk, eventually, sees } from '../harness/index.mjs';
import { DesignPage } from '../pages/design.mjs';
import { CREAM, GROCERIES, MILK, ProductsPage, TISSUES, openProducts } from '../pages/products.mjs';

test('search narrows the list as it is typed, from wherever the focus is', async (t) => {
  const { page, view } = await openProducts(t, GROCERIES);
  await view.row(MILK).click();
  await page.keyboard.type('fraiche');
  await view.lists([CREAM]);
  await view.search.fill('marmalade');
  await sees(page, 'No product matches “marmalade”');
});

test('a scan finds its product in either form, and presses nothing', async (t) => {
  const { page, view } = await openProducts(t, GROCERIES);
  await view.filter('Problems');
  await view.button('Add product').focus();
  await view.scan(`0${TISSUES.barcode}`);
  await view.shows(TISSUES);
  assert.equal(await page.getByRole('dialog').count(), 0);

  const tagType = view.detail.getByRole('combobox', { name: 'Tag type' });
  await tagType.focus();
  await view.scan(MILK.barcode);
  await view.lists([MILK]);
  await view.scan(TISSUES.barcode);
  await view.shows(TISSUES);
  assert.equal(await tagType.inputValue(), '');

  await view.scan('9520123456788');
  await view.button('Add a product with this barcode').click();
  assert.equal(await view.dialog.getByRole('textbox', { name: 'Barcode', exact: true }).inputValue(), '9520123456788');
});

test('a long list has few rows in the page, and every one can be reached by keyboard', async (t) => {
  const items = Array.from({ length: 600 }, (_, index) => ({ name: `Item ${index + 1}`, price: '1.50' }));
  const { page, view } = await openProducts(t, items);
  await view.search.press('ArrowDown');
  await eventually(async () => assert.equal(await page.locator(':focus').getAttribute('role'), 'listbox'));
  for (const [key, name] of [['ArrowDown', 'Item 2'], ['End', 'Item 600'], ['ArrowUp', 'Item 599']]) {
    await page.keyboard.press(key);
    await view.shows(name);
  }
  await eventually(async () => {
    const [row, list] = [await view.row('Item 599').boundingBox(), await view.list.boundingBox()];
    assert(row.y >= list.y && row.y + row.height <= list.y + list.height);
  });
  assert((await view.rows.count()) < 30);

  await page.keyboard.press('Enter');
  await eventually(async () => assert.equal(await page.locator(':focus').getAttribute('aria-label'), 'Selected product'));
});

test('a product is added, corrected and deleted', async (t) => {
  const { page, view } = await openProducts(t);
  const field = (name) => view.dialog.getByRole('textbox', { name, exact: true });
  await view.button('Add product').click();
  await field('Name').fill('Carrot Cake');
  await field('Price').fill('two');
  await view.answer('Save');
  await sees(view.detail, 'This label cannot be sent yet');

  await view.button('Edit').click();
  assert.equal(await field('Price').inputValue(), 'two');
  await field('Price').fill('2.00');
  await page.keyboard.press('Escape');
  await sees(view.dialog, 'Discard your changes?');
  await view.answer('Cancel');
  await view.answer('Save');
  await sees(view.row('Carrot Cake'), '£2.00');
  assert(await view.button('Send to tag').isEnabled());

  await view.import(GROCERIES);
  await view.lists([...GROCERIES, 'Carrot Cake']);
  await view.pick('Carrot Cake');
  await view.button('Edit').click();
  await view.answer('Delete');
  await sees(view.dialog, 'Delete Carrot Cake?');
  await view.answer('Delete');
  await view.lists(GROCERIES);
});

test('rules pick the design, and a product overrides them and its tag type', async (t) => {
  const { app, view } = await openProducts(t, [{ ...MILK, 'was price': '1.49' }, TISSUES]);
  const design = view.detail.getByRole('combobox', { name: 'Design' });
  const chosen = async (text) => eventually(async () => assert.equal(await design.locator('option:checked').textContent(), text));
  await chosen('By rule: Sale');
  await eventually(async () => assert(countInk(await canvasPicture(view.preview), 'red') > 0));

  await view.button('Label rules').click();
  await view.dialog.getByRole('combobox', { name: 'When on sale' }).selectOption({ label: 'Ignore this rule' });
  await view.answer('Done');
  await chosen('By rule: Standard');

  await design.selectOption('qr');
  await view.detail.getByRole('combobox', { name: 'Tag type' }).selectOption('sopm021eb');
  await view.stored();
  await app.reload();
  assert.equal(await design.inputValue(), 'qr');
  await eventually(async () => assert.equal((await canvasPicture(view.preview)).width, 250));
  await view.pick(TISSUES);
  await eventually(async () => assert.equal((await canvasPicture(view.preview)).width, 400));
});

test('a second tab follows, and does not overwrite an edit unasked', async (t) => {
  const { app, view } = await openProducts(t, GROCERIES);
  await view.stored();
  const other = new ProductsPage(await app.newTab());
  for (const [tab, price] of [[view, '1.25'], [other, '1.35']]) {
    await tab.button('Edit').click();
    await tab.dialog.getByRole('textbox', { name: 'Price', exact: true }).fill(price);
  }
  await other.answer('Save');
  await sees(view.page.locator('.product-row'), '£1.35');
  await view.answer('Save');
  await sees(view.dialog, 'changed in another tab');
  await view.answer('Save');
  await sees(other.row(MILK), '£1.25');
});

for (const [screen, colorScheme] of [['till', 'light'], ['phone', 'dark']]) {
  test(`every screen is accessible and fits a ${screen} in ${colorScheme}`, async (t) => {
    const { page, view } = await openProducts(t, null, { ...SCREENS[screen], colorScheme });
    const check = async () => {
      await assertAccessible(page);
      const overflows = (box) => box.scrollWidth > box.clientWidth;
      for (const box of await page.locator('html, main, .dialog-body').all()) assert(!(await box.evaluate(overflows)));
    };
    await sees(page, 'Bring in your products');
    await check();
    await view.choose([...GROCERIES, { name: 'Short', price: '1.00', barcode: '12345678905' }]);
    await sees(view.dialog, 'As the labels will have it');
    await check();
    await view.review();
    await check();
    await view.accept();
    await check();
    for (const name of ['Label rules', 'Backup', 'Add product', 'Paste cells']) {
      await view.button(name).click();
      await view.dialog.waitFor();
      await check();
      await view.answer('Close');
    }
    await view.startQueue();
    await check();
    await view.button('Back to the list').click();
    await view.pick('Short');
    await check();
  });
}

test('Design warns of a barcode that belongs to another listed product', async (t) => {
  const { page, view } = await openProducts(t, GROCERIES);
  await view.pick(TISSUES);
  await view.button('Open in Design').click();
  const design = await DesignPage.on(page);
  await design.isReady();
  await view.scan(MILK.barcode);
  await design.warnsOf(`this barcode belongs to “${MILK.name}”`);
});
