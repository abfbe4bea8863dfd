// From product to packed planes: the shipped Wasm, checks included, against Canvas 2D.
//
// Cold is the first pass over the products, with empty caches. Warm is the median of later passes,
// which the two take in turn. Neither keeps a label, a line or a layout from one pass to the next.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { REPOSITORY, countInk, encodePng, launchApp, readBarcodes } from '../e2e/harness/index.mjs';
import { heading, median, report } from './harness/index.mjs';
import { canvasRenderer } from './render/canvas.mjs';
import { makeProducts } from './render/products.mjs';

const PRODUCTS = 300;
const WARM_PASSES = 15;
const NEW_NAME_PASSES = 5;
const FONTS = ['sans-regular-latin', 'narrow-bold-latin'];
const [WIDTH, HEIGHT] = [400, 300];

/** Runs in the page: a bench with the fonts, which the canvas gets too. */
async function openBench(fonts) {
  const bench = new window.wasmBindings.RenderBench('en-GB');
  for (const name of fonts) {
    const bytes = await (await fetch(`fonts/${name}.ttf`)).arrayBuffer();
    if (!bench.add_font(`${name}.ttf`, new Uint8Array(bytes))) throw new Error(`${name} was refused`);
    document.fonts.add(await new FontFace(name, bytes).load());
  }
  return bench;
}

/** Runs in the page: the microseconds that each takes for a label, and each one's last planes. */
function race({ bench, canvas, products }) {
  const numbers = products.map(({ name, price, quantity, barcode }) => bench.add_product(name, price, quantity, barcode));
  let problems = 0;
  let planes;

  const start = performance.now();
  for (const number of numbers) problems += bench.render(number);
  const middle = performance.now();
  for (const product of products) planes = canvas(product);
  const end = performance.now();

  const perLabel = (ms) => (1000 * ms) / products.length;
  return { ours: perLabel(middle - start), canvas: perLabel(end - middle), problems, planes: [bench.planes(), planes] };
}

function toPicture(planes) {
  const data = Buffer.alloc(4 * WIDTH * HEIGHT, 255);
  const isSet = (bit) => planes[bit >> 3] & (0x80 >> (bit & 7));
  for (let pixel = 0; pixel < WIDTH * HEIGHT; pixel += 1) {
    if (isSet(pixel)) data.fill(0, 4 * pixel, 4 * pixel + 3);
    if (isSet(WIDTH * HEIGHT + pixel)) data.fill(0, 4 * pixel + 1, 4 * pixel + 3);
  }
  return { width: WIDTH, height: HEIGHT, data };
}

/** The race is fair only if both drew the whole label. The pictures are saved to be looked at. */
function checkLabels(planes, product) {
  const [ours, theirs] = planes.map(toPicture);
  const folder = path.join(REPOSITORY, 'target/screenshots');
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, picture] of Object.entries({ shelfink: ours, canvas: theirs })) {
    fs.writeFileSync(path.join(folder, `render-${name}.png`), encodePng(picture));
    assert.deepEqual(readBarcodes(picture), [`EAN-13:${product.barcode}`], name);
  }
  for (const ink of ['black', 'red']) {
    const [one, other] = [countInk(ours, ink), countInk(theirs, ink)];
    assert(Math.abs(one - other) <= 0.15 * one, `${one} and ${other} ${ink} pixels: these are different labels`);
  }
}

async function measure(page) {
  const bench = await page.evaluateHandle(openBench, FONTS);
  const design = JSON.parse(await bench.evaluate((opened) => opened.design()));
  const canvas = await page.evaluateHandle(canvasRenderer, design);

  async function passes(count, firstProduct) {
    const results = [];
    for (let pass = 0; pass < count; pass += 1) {
      const products = makeProducts(firstProduct(pass), PRODUCTS);
      assert.equal(new Set(products.map(({ name }) => name)).size, PRODUCTS);
      const result = await page.evaluate(race, { bench, canvas, products });
      assert.equal(result.problems, 0, 'every label should pass the checks');
      if (pass === count - 1) checkLabels(result.planes, products.at(-1));
      results.push(result);
    }
    return { ours: median(results.map(({ ours }) => ours)), canvas: median(results.map((result) => result.canvas)) };
  }

  return {
    cold: await passes(1, () => 0),
    warm: await passes(WARM_PASSES, () => 0),
    'warm, with names not seen before': await passes(NEW_NAME_PASSES, (pass) => (pass + 1) * PRODUCTS),
  };
}

const app = await launchApp();
const times = await measure(app.page).finally(() => app.close());

heading(`One of ${PRODUCTS} labels, 400×300 standard, from product to packed planes`);
for (const [state, { ours, canvas }] of Object.entries(times)) {
  report(`Shelfink with its checks, ${state}`, ours, { unit: 'µs' });
  report(`Canvas 2D, ${state}`, canvas, { unit: 'µs' });
  report(`speed-up, ${state}`, canvas / ours, { unit: '×', atLeast: state === 'warm' ? 8 : undefined });
}
console.log(`speed-up over Canvas 2D: ${(times.warm.canvas / times.warm.ours).toFixed(1)}`);
