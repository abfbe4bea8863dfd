// How long the Design view takes to repaint after a pointer move or a key, on a slow till.
//
// The label is the 400×300 standard template with a dithered photograph and a full undo history.
// An input is timed from its first listener, through the handlers, rendering and checks, until the
// canvas and the rest of the page are updated. The browser's frame is its style, layout and paint after that.
import { launchApp } from '../e2e/harness/index.mjs';
import { DesignPage, pngFile } from '../e2e/pages/design.mjs';
import { heading, median, percentile, report, slowCpu } from './harness/index.mjs';

const SLOWDOWN = 4;
const FRAME_MS = 16;
const WARM_UP = 10;
const RUNS = 60;
const UNDO_STEPS = 100;

/** Runs in the page. `timeNext(type)` resolves to the milliseconds that the next such event costs. */
function installStopwatch() {
  const now = () => performance.now();
  const next = (type, capture) => new Promise((resolve) => addEventListener(type, () => resolve(now()), { capture, once: true }));
  const afterTask = () => new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(now());
    port2.postMessage(0);
  });
  let repaints = 0;
  const { putImageData } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.putImageData = function (...parameters) {
    repaints += 1;
    putImageData.apply(this, parameters);
  };

  globalThis.timeNext = async (type) => {
    // The second is the event's last listener, and the app's microtasks all run before it.
    const [first, last] = [next(type, true), next(type, false)];
    const [started, before] = [await first, repaints];
    const repainted = (await last) - started;
    const hasRepainted = repaints > before;
    const frameStarted = await new Promise((resolve) => requestAnimationFrame(() => resolve(now())));
    return { repainted, hasRepainted, withFrame: repainted + (await afterTask()) - frameStarted };
  };
}

async function time(type, act) {
  const times = [];
  for (let run = 0; run < WARM_UP + RUNS; run++) {
    await page.evaluate((type) => void (globalThis.timed = globalThis.timeNext(type)), type);
    await act(run);
    times.push(await page.evaluate(() => globalThis.timed));
  }
  const repaints = times.slice(WARM_UP).filter(({ hasRepainted }) => hasRepainted);
  // A space, or a move of less than a pixel, leaves the label as it is.
  if (repaints.length < RUNS / 3) throw new Error(`only ${repaints.length} of ${RUNS} inputs repainted the label`);
  return { repainted: repaints.map(({ repainted }) => repainted), withFrame: repaints.map(({ withFrame }) => withFrame) };
}

async function measure(name, type, act) {
  const { repainted, withFrame } = await time(type, act);
  report(name, median(repainted), { unit: 'ms', atMost: FRAME_MS });
  report('  90th percentile', percentile(repainted, 90), { unit: 'ms' });
  report('  with the browser’s frame', median(withFrame), { unit: 'ms' });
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
  report('for comparison, a bare page with the browser’s frame', median((await time('input', typing)).withFrame), { unit: 'ms' });
}

/** Every move goes to a new place, so that no dithered size is met twice. */
async function measureDrag(name, from, step) {
  const start = await design.onScreen(from);
  await page.keyboard.down('Alt');
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await measure(name, 'pointermove', (run) => page.mouse.move(start.x + (run + 4) * step, start.y + (run + 4) * step));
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
  await measure('moving the picture by arrow key', 'keydown', (run) => design.keys(run % 2 ? 'ArrowUp' : 'ArrowDown'));
  await design.layer('Price').click();
  await measureDrag('resizing the price, hinted at each move', [387, 233], -2);

  const typing = (run) => page.keyboard.type('Fresh bread, baked here every day '.repeat(3)[run]);
  await design.layer('Pack size').click();
  await design.field('Text').fill('');
  await measure('typing a text, autosaved at each key', 'input', typing);
  await design.press('Done');
  await design.field('Name').fill('');
  await measure('typing the product’s name', 'input', typing);
  await measureBarePage(typing);
} finally {
  await app.close();
}
