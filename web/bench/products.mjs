// The Products view at 5,000 and 50,000 products: import, search, scrolling, memory, and finding
// the labels that are out of date.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { crc32 } from 'node:zlib';
import { chooseFile, download, launchApp } from '../e2e/harness/index.mjs';
import { ProductsPage } from '../e2e/pages/products.mjs';
import { heading, median, percentile, report } from './harness/index.mjs';

const RUNS = 3;
const FRAME_MS = 1000 / 60;
const QUERIES = ['crème', 'organic oat 500', '9520000012', 'no such thing'];
const BRANDS = ['Alder', 'Brookfield', 'Côte d’Azur', 'Daily', 'Esplanade', 'Försters', 'Golden Valley'];
const KINDS = ['Organic', 'Smoked', 'Classic', 'Extra Fine', 'Reduced Fat', 'Wholegrain', 'Spicy', 'Fresh', 'Roasted'];
const GOODS = ['Oat Flakes', 'Crème Fraîche', 'Tomato Soup', 'Coffee Beans', 'Rye Bread', 'Cheddar', 'Olives', 'Apple Juice', 'Almonds', 'Pesto', 'Basmati Rice'];
const SIZES = ['250 g', '500 g', '1 kg', '6x0.33l', '750 ml'];

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'shelfink-bench-'));
process.on('exit', () => fs.rmSync(folder, { recursive: true }));

function barcode(index) {
  const body = `952${String(index).padStart(9, '0')}`;
  const sum = [...body].reduce((total, digit, place) => total + digit * (place % 2 ? 3 : 1), 0);
  return body + ((10 - (sum % 10)) % 10);
}

/** A till's export with twelve columns, about 190 bytes a row. It is a real file, because Playwright
 * would take far more of the tab's memory to hand over bytes than the app takes to read them. */
function list(count) {
  const rows = Array.from({ length: count }, (_, index) => {
    const [brand, kind, goods, size] = [BRANDS, KINDS, GOODS, SIZES].map((words) => words[index % words.length]);
    const price = 0.49 + ((index * 37) % 2000) / 100;
    const was = index % 10 ? '' : (price + 1).toFixed(2);
    const about = `"${kind} ${goods} from ${brand}, packed for us. Keep cool and dry."`;
    return [`A-${index}`, `${brand} ${kind} ${goods} No. ${index} ${size}`, about, goods, brand, (price * 0.6).toFixed(2), price.toFixed(2), was, '20', barcode(index), 1 + (index % 40), `Aisle ${index % 12}`];
  });
  const header = 'SKU,Name,Description,Category,Brand,Cost,Price,Was price,Tax,Barcode,Stock,Location';
  const file = path.join(folder, 'list.csv');
  fs.writeFileSync(file, [header, ...rows].join('\r\n'));
  return file;
}

/** Runs in the page: the time from the file's choice until `Continue` can be pressed. */
function watchReading() {
  window.reading = new Promise((resolve) => {
    addEventListener('change', () => {
      const [start, steps] = [performance.now(), new Set()];
      (function look() {
        steps.add(document.querySelector('.import-progress progress')?.value);
        if (document.querySelector('dialog footer .primary:enabled')) resolve({ ms: performance.now() - start, steps: steps.size });
        else requestAnimationFrame(look);
      })();
    }, { capture: true, once: true });
  });
}

/** Runs in the page: presses the dialog's main button, and waits until the list is painted and stored. */
async function timeAccepting() {
  const start = performance.now();
  document.querySelector('dialog footer .primary').click();
  const isDone = () => document.querySelector('.product-name') && dispatchEvent(new Event('beforeunload', { cancelable: true }));
  do await new Promise(requestAnimationFrame); while (!isDone());
  return performance.now() - start;
}

/** Runs in the page: for each letter of each query, the time until the rows and labels are laid out. */
async function timeSearches(queries) {
  const [box, times] = [document.querySelector('[type=search]'), []];
  for (const query of queries) {
    for (let length = query.length; length >= 0; length--) {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      box.value = query.slice(0, length);
      box.dispatchEvent(new Event('input', { bubbles: true }));
      // Leptos updates the page in a chain of microtasks, which this outlasts.
      for (let turn = 0; turn < 200; turn++) await null;
      const shown = [...document.querySelectorAll('.product-row:not([hidden])')].filter((row) => row.offsetHeight).length;
      times.push(performance.now() - start);
      if ((shown === 0) !== (query === 'no such thing' && length > 5) && length === query.length) throw new Error(`${shown} rows for ${query}`);
    }
  }
  return times;
}

/** Runs in the page: the time between frames while the list scrolls by 3,000 px a second. */
async function timeScrolling() {
  const [rows, gaps] = [document.querySelector('.product-rows'), []];
  for (let frame = 0, last = await new Promise(requestAnimationFrame); frame < 240; frame++) {
    rows.scrollTop += 50;
    const now = await new Promise(requestAnimationFrame);
    gaps.push(now - last);
    last = now;
  }
  return gaps;
}

/** The private resident memory of the largest renderer, which holds the page and its worker. */
async function watchMemory(app) {
  const session = await app.context.browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const renderers = processInfo.filter(({ type }) => type === 'renderer');
  const megabytes = ({ id }) => {
    const status = fs.existsSync(`/proc/${id}`) ? fs.readFileSync(`/proc/${id}/status`, 'utf8') : '';
    return [...status.matchAll(/^Rss(?:Anon|Shmem):\s+(\d+)/gm)].reduce((total, [, kilobytes]) => total + (kilobytes * 1024) / 1e6, 0);
  };
  const now = () => Math.max(...renderers.map(megabytes));
  const empty = now();
  let peak = empty;
  const timer = setInterval(() => (peak = Math.max(peak, now())), 20);
  return () => (clearInterval(timer), { empty, peak });
}

async function measure(count) {
  const app = await launchApp({ route: '#/products', onDisk: true, serviceWorkers: 'block' });
  const { page } = app;
  const view = new ProductsPage(page);
  const stopMemory = process.platform === 'linux' && (await watchMemory(app));
  try {
    await page.evaluate(watchReading);
    await view.choose(list(count));
    const reading = await page.evaluate(() => window.reading);
    await view.review();
    const importMs = reading.ms + (await page.evaluate(timeAccepting));
    await page.getByRole('link', { name: /^Problems [\d,]+$/ }).waitFor();
    const searches = await page.evaluate(timeSearches, QUERIES);
    const gaps = await page.evaluate(timeScrolling);
    // Next week's list is held beside this week's, which is when most memory is needed.
    await view.import(list(count));
    await view.stored();
    return { importMs, steps: reading.steps, searchMs: percentile(searches, 95), frameMs: percentile(gaps, 95), ...(stopMemory && stopMemory()) };
  } finally {
    if (stopMemory) stopMemory();
    await app.close();
  }
}

/** A backup's records with a send of a blank frame for each key, as docs/shop-data.md lays them out. */
function withHistory(backup, keys) {
  const varint = (value) => (value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))]);
  const sized = (bytes) => [...varint(bytes.length), ...bytes];
  const sent = [1, ...sized(Buffer.from('js0420mn11')), 0, 0, ...varint(2 * Math.floor(Date.now() / 1000)), 0, 0, 0, 0, 0];
  const countAt = backup.findIndex((byte, at) => at >= 17 && byte < 128) + 1;
  const added = keys.flatMap((key) => [...sized(Buffer.from(`shop/sent/${key}`)), ...sized(sent)]);
  const body = Buffer.concat([backup.subarray(0, countAt), Buffer.from(varint(backup[countAt] + keys.length)), backup.subarray(countAt + 1, -4), Buffer.from(added)]);
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32LE(crc32(body));
  return Buffer.concat([body, checksum]);
}

/** Runs in the page: opens the Products view and waits for the final count of out-of-date labels. */
async function timeSurvey(expected) {
  const start = performance.now();
  let [longestGap, last] = [0, start];
  location.hash = '#/products/out-of-date';
  while (document.querySelector('.pill[aria-current] .pill-count')?.textContent !== expected) {
    await new Promise(requestAnimationFrame);
    [longestGap, last] = [Math.max(longestGap, performance.now() - last), performance.now()];
    if (last - start > 60_000) throw new Error(`never counted ${expected}`);
  }
  return { ms: last - start, longestGap };
}

async function measureSurvey(count) {
  const app = await launchApp({ route: '#/products', onDisk: true, serviceWorkers: 'block' });
  const { page } = app;
  const view = new ProductsPage(page);
  try {
    await view.import(list(count));
    await view.button('Backup').click();
    const { name, bytes } = await download(view.button('Save a backup'));
    const keys = Array.from({ length: count }, (_, index) => `sku:A-${index}`);
    await chooseFile(view.button('Restore a backup'), { name, bytes: withHistory(bytes, keys) });
    await Promise.all([page.waitForEvent('load'), view.answer('Replace everything')]);
    const runs = [];
    while (runs.length < RUNS) {
      await page.evaluate(() => (location.hash = '#/programmer'));
      await app.reload();
      await page.getByText(/three months/).first().waitFor();
      runs.push(await page.evaluate(timeSurvey, count.toLocaleString('en')));
    }
    return runs;
  } finally {
    await app.close();
  }
}

const middle = (runs, figure) => median(runs.map((run) => run[figure]));
const figures = [];
for (const count of [5_000, 50_000]) {
  const runs = [];
  while (runs.length < RUNS) runs.push(await measure(count));
  heading(`${count.toLocaleString('en')} products (${(fs.statSync(list(count)).size / 1e6).toFixed(1)} MB of CSV), median of ${RUNS} runs`);
  report('import: read, compare, store and show', middle(runs, 'importMs'), { unit: 'ms', atMost: 2000 });
  report('states of the progress bar that were painted', middle(runs, 'steps'), count > 5_000 ? { atLeast: 5 } : {});
  report('search, 95th percentile of keystrokes', middle(runs, 'searchMs'), { unit: 'ms', atMost: 30 });
  report('scrolling, 95th percentile between frames', middle(runs, 'frameMs'), { unit: 'ms', atMost: Math.ceil(1.5 * FRAME_MS) });
  if (runs[0].peak) report('tab memory at its peak, with a second import', middle(runs, 'peak'), { unit: 'MB', atMost: 300 });
  figures.push({ time: middle(runs, 'importMs'), memory: middle(runs, 'peak') - middle(runs, 'empty') });
}

heading('Growth for ten times the products');
report('import time', figures[1].time / figures[0].time, { unit: '×', atMost: 12 });
if (figures[0].memory) report('memory above the empty view', figures[1].memory / figures[0].memory, { unit: '×', atMost: 12 });

const surveys = await measureSurvey(5_000);
heading(`Finding the out-of-date labels among 5,000 on 400×300 tags, in a freshly loaded page, median of ${RUNS} runs`);
report('until the count is final', middle(surveys, 'ms'), { unit: 'ms', atMost: 2000 });
report('longest wait for a frame meanwhile', middle(surveys, 'longestGap'), { unit: 'ms', atMost: 150 });
