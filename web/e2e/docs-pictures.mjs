// Takes the screenshots in docs/images, from the built app and the emulated programmer.
import path from 'node:path';
import { REPOSITORY, sees } from './harness/index.mjs';
import { ProductsPage } from './pages/products.mjs';
import { SENT, button, chooseTagType, connected, goTo, startSend } from './pages/programmer.mjs';
import { launchRig } from './rig/index.mjs';

const PANEL = 'scp026001';
const LIST = [
  { name: 'Organic Whole Milk', price: '1.19', size: '1 l', barcode: '9520000000011' },
  { name: 'Sourdough Bread', price: '3.20', size: '750 g', barcode: '9520000000028' },
  { name: 'Extra Virgin Olive Oil', price: '7.49', size: '500 ml', barcode: '9520000000035' },
  { name: 'Sparkling Water', price: '2.79', size: '6 x 330 ml', barcode: '9520000000042' },
  { name: 'Mature Cheddar', price: '4.25', size: '350 g', barcode: '9520000000059' },
];
const CHANGES = [{ price: '1.25' }, {}, { price: '5.99', 'was price': '7.49' }, {}, { price: '4.40' }];

const rig = await launchRig({ panel: PANEL });
const { page } = rig;
const products = new ProductsPage(page);

async function take(name) {
  await page.locator('.toast').waitFor({ state: 'detached' });
  await page.mouse.move(0, 0);
  await page.screenshot({ path: path.join(REPOSITORY, `docs/images/${name}.png`) });
}

try {
  await connected(page);
  await take('design');
  await button(page, 'Templates').click();
  await page.waitForLoadState('networkidle');
  await take('templates');
  await button(page, 'Close').click();
  await chooseTagType(page, PANEL);
  await startSend(page);
  await sees(page, SENT);
  await take('sent');
  await goTo(page, 'Programmer');
  await sees(page, 'Set up or update');
  await take('programmer');

  await goTo(page, 'Products');
  await products.choose(LIST);
  await products.review();
  await products.dialog.getByRole('combobox', { name: 'Tag type' }).selectOption(PANEL);
  await products.accept();
  await products.startQueue();
  for (const product of LIST) {
    await products.waitsFor(product);
    await products.enter();
  }
  await button(page, 'Done').click();

  await products.choose(LIST.map((product, index) => ({ ...product, ...CHANGES[index] })));
  await products.review();
  await take('changes');
  await products.accept();
  await take('products');
  await products.startQueue();
  await take('queue');
} finally {
  await rig.close();
}
