// How long the Design view takes to repaint after a pointer move or a key, on a slow till.
//
// The label is the 400×300 standard template with a dithered photograph and a full undo history.
// The repaint runs from an input's first listener, through the handlers, rendering and checks, until the
// label's canvas is drawn. The browser's frame is its style, layout, paint and commit after that.
import { launchApp } from '../e2e/harness/index.mjs';
import { DesignPage, pngFile } from '../e2e/pages/design.mjs';
import { heading, median, percentile, report, slowCpu } from './harness/index.mjs';

const SLOWDOWN = 4;
const FRAME_MS = 16;
const WARM_UP = 10;
const RUNS = 60;
const UNDO_STEPS = 100;
/** A brisk typist: long enough for the rest of the page to catch up after every key. */
const KEY_GAP_MS = 120;

/** Runs in the page. From then on, `timings` gains an entry for each frame in which an input repainted the label. */
function installStopwatch() {
  const now = () => performance.now();
  let [hasRepainted, keyWentDown, timing] = [false, 0, undefined];
  const { putImageData } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.putImageData = function (...parameters) {
    hasRepainted = true;
    putImageData.apply(this, parameters);
  };

  const begin = ({ type }) => {
    hasRepainted = false;
    timing = { started: now(), insertion: type === 'input' ? now() - keyWentDown : 0 };
    if (type === 'keydown') keyWentDown = timing.started;
    // Added last, so that the app's listeners and their microtasks all run before it.
    addEventListener(type, end, { once: true });
  };
  const end = () => {
    const [script, { insertion }] = [now() - timing.started, timing];
    if (!hasRepainted) return;
    requestAnimationFrame(() => {
      const [frameStarted, { port1, port2 }] = [now(), new MessageChannel()];
      port1.onmessage = () => globalThis.timings.push({ script, insertion, whole: script + now() - frameStarted });
      port2.postMessage(0);
    });
  };
  globalThis.timings = [];
  for (const type of ['pointermove', 'keydown', 'input']) addEventListener(type, begin, { capture: true });
}

async function time(act) {
  for (let run = 0; run < WARM_UP + RUNS; run++) {
    if (run === WARM_UP) await page.evaluate(() => void (globalThis.timings = []));
    await act(run);
  }
  const timings = await page.evaluate(() => globalThis.timings);
  // A space, or a move of less than a pixel, leaves the label as it is.
  if (timings.length < RUNS / 3) throw new Error(`only ${timings.length} of ${RUNS} inputs repainted the label`);
  return (part) => timings.map((timing) => timing[part]);
}

async function measure(name, act, target = { atMost: FRAME_MS }) {
  const times = await time(act);
  report(name, median(times('script')), { unit: 'ms', ...target });
  report('  90th percentile', percentile(times('script'), 90), { unit: 'ms', ...target });
  report('  with the browser’s frame', median(times('whole')), { unit: 'ms' });
  if (median(times('insertion')) > 0) report('  before all that, the browser puts the letter in', median(times('insertion')), { unit: 'ms' });
}

async function strike(key) {
  await page.keyboard.press(key, { delay: KEY_GAP_MS / 2 });
  await page.waitForTimeout(KEY_GAP_MS / 2);
}

/** A page with nothing but a text box and a canvas: what the browser itself takes on this machine. */
async function measureBarePage(typing) {
  await page.goto('about:blank');
  await page.setContent('<input><canvas width="400" height="300" style="width: 800px"></canvas>');
  await page.evaluate(installStopwatch);
  await page.locator('input').evaluate((input) => {
    const [context, picture] = [document.querySelector('canvas').getContext('2d'), new ImageData(400, 300)];
    input.addEventListener('input', () => context.putImageData(picture, 0, 0));
    input.focus();
  });
  await slowCpu(page, SLOWDOWN);
  await measure('for comparison, typing in a bare page', typing, {});
}

/** Every move goes to a new place, so that no dithered size is met twice. */
async function measureDrag(name, from, step) {
  const start = await design.onScreen(from);
  await page.keyboard.down('Alt');
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await measure(name, (run) => page.mouse.move(start.x + (run + 4) * step, start.y + (run + 4) * step));
  await page.keyboard.up('Alt');
  await page.keyboard.press('Escape');
  await page.mouse.up();
}

const app = await launchApp();
const { page } = app;
const design = await DesignPage.on(page);
try {
  await page.evaluate(installStopwatch);
  await design.addPicture(pngFile('photo.png', 400, 300, (x, y) => [(x * 255) / 400, 128 + 100 * Math.sin((x * y) / 900), (y * 255) / 300]));
  await design.place([10, 100, 160, 120]);
  await design.stage.focus();
  for (let step = 0; step < UNDO_STEPS; step++) await design.keys(step % 2 ? 'ArrowLeft' : 'ArrowRight');
  await slowCpu(page, SLOWDOWN);

  heading(`From an input until the label is repainted, CPU slowed ${SLOWDOWN}×, medians`);
  await measureDrag('dragging the picture', [90, 160], 2);
  await measureDrag('resizing the picture, dithered at each move', [171, 221], 2);
  await measure('moving the picture by arrow key', (run) => strike(run % 2 ? 'ArrowUp' : 'ArrowDown'));
  await design.layer('Price').click();
  await measureDrag('resizing the price, hinted at each move', [387, 233], -2);

  const typing = (run) => strike('Fresh bread, baked here every day '.repeat(3)[run]);
  await design.layer('Pack size').click();
  await design.field('Text').fill('');
  await measure('typing a text, autosaved after each key', typing);
  await design.press('Done');
  await design.field('Name').fill('');
  await measure('typing the product’s name', typing);
  await measureBarePage(typing);
} finally {
  await app.close();
}
