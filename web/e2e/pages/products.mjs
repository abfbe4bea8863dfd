// The Products view, as staff use it.
import assert from 'node:assert/strict';
import { chooseFile, eventually, openApp } from '../harness/index.mjs';

export const MILK = { name: 'Whole Milk 1 l', price: '1.19', barcode: '4006381333931' };
export const TISSUES = { name: 'Tissues', price: '2.49', barcode: '036000291452' };
export const CREAM = { name: 'Crème Fraîche 200 g', price: '0.99', barcode: '5901234123457' };
export const GROCERIES = [MILK, TISSUES, CREAM];

/** A list as a file, from its text or from products whose keys name the columns. */
export function csv(content) {
  if (typeof content === 'string') return { name: 'list.csv', bytes: Buffer.from(content) };
  const columns = [...new Set(content.flatMap(Object.keys))];
  const rows = content.map((product) => columns.map((column) => `"${product[column] ?? ''}"`));
  return csv([columns, ...rows].map((cells) => cells.join(',')).join('\n'));
}

/** Opens the view with `list` imported, if there is one. */
export async function openProducts(t, list, options) {
  const app = await openApp(t, { route: '#/products', ...options });
  const view = new ProductsPage(app.page);
  if (list) await view.import(list);
  return { app, page: app.page, view };
}

export class ProductsPage {
  constructor(page) {
    this.page = page;
    this.dialog = page.getByRole('dialog').last();
    this.search = page.getByRole('searchbox', { name: 'Search or scan' });
    this.list = page.getByRole('listbox', { name: 'Products' });
    this.rows = this.list.getByRole('option');
    this.detail = page.getByRole('region', { name: 'Selected product' });
    this.queue = page.getByRole('region', { name: 'Send queue' });
    this.preview = page.getByRole('img', { name: 'Label preview' });
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: typeof name === 'string' });
  }

  /** Presses a button of the topmost dialog. */
  async answer(name) {
    await this.dialog.getByRole('button', { name, exact: typeof name === 'string' }).click();
  }

  async choose(list) {
    await chooseFile(this.button('Import list'), Array.isArray(list) ? csv(list) : list);
  }

  /** Goes on to the changes, past the columns if those are shown. */
  async review() {
    const next = this.dialog.getByRole('button', { name: 'Continue' });
    await this.dialog.getByRole('heading', { name: /^Check/ }).waitFor();
    if (await next.isVisible()) await next.click();
    await this.dialog.getByRole('heading', { name: 'Check what changes' }).waitFor();
  }

  async accept() {
    await this.review();
    await this.answer(/^Import [\d,]+( products?|, remove [\d,]+)$/);
    await this.dialog.waitFor({ state: 'detached' });
  }

  async import(list) {
    await this.choose(list);
    await this.accept();
  }

  /** Waits until a table of the import has these rows. */
  async showsTable(name, expected) {
    const rows = this.dialog.getByRole('table', { name }).locator('tbody tr');
    const read = () => rows.evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.innerText.replaceAll('\u00a0', ' '))));
    await eventually(async () => assert.deepEqual(await read(), expected));
  }

  async filter(name) {
    await this.page.getByRole('link', { name: new RegExp(`^${name} [\\d,]+$`) }).click();
  }

  /** Waits until exactly these products are listed. */
  async lists(products) {
    const names = products.map((product) => product.name ?? product);
    await eventually(async () => {
      assert.deepEqual(await this.rows.locator('.product-name').allTextContents(), names);
      assert.equal(await this.page.locator('.list-actions').getByRole('status').textContent(), `${names.length} product${names.length === 1 ? '' : 's'}`);
    });
  }

  row(product) {
    return this.rows.filter({ hasText: product.name ?? product });
  }

  async pick(product) {
    await this.row(product).click();
    await this.shows(product);
  }

  async shows(product) {
    await this.detail.getByRole('heading', { name: product.name ?? product, exact: true }).waitFor();
  }

  /** Types as a scanner does. Each key carries its own time, so a busy machine does not slow it. */
  async scan(code) {
    const session = await this.page.context().newCDPSession(this.page);
    const start = Date.now() / 1000 - 0.2;
    for (const [index, key] of [...code, 'Enter'].entries()) {
      const event = { key, timestamp: start + index * 0.005, windowsVirtualKeyCode: key === 'Enter' ? 13 : key.toUpperCase().charCodeAt(0) };
      await session.send('Input.dispatchKeyEvent', { ...event, type: 'keyDown', text: key === 'Enter' ? '\r' : key });
      await session.send('Input.dispatchKeyEvent', { ...event, type: 'keyUp' });
    }
    await session.detach();
  }

  /** Presses Enter later than a scanner's second Enter would come. */
  async enter() {
    await this.page.waitForTimeout(300);
    await this.page.keyboard.press('Enter');
  }

  async startQueue() {
    await this.button(/^Send [\d,]+ labels?$/).click();
    await this.queue.waitFor();
  }

  async waitsFor(product) {
    await this.queue.getByRole('heading', { name: product.name, exact: true }).waitFor();
    await this.queue.getByText(/press Enter/).first().waitFor();
  }

  async practise() {
    await this.page.getByRole('button', { name: /practi[sc]e/i }).click();
  }

  /** Waits until every write that the page has begun is in IndexedDB. */
  async stored() {
    await eventually(async () => {
      const mayLeave = await this.page.evaluate(() => window.dispatchEvent(new Event('beforeunload', { cancelable: true })));
      assert(mayLeave, 'the page still has unsaved work');
    });
  }
}
