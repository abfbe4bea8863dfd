// How long the Design view takes to repaint after a pointer move or a key, on a slow till.
//
// The label is the 400×300 standard template with a dithered photograph and a full undo history.
// An input is timed from its first listener, through the handlers, rendering and putImageData, to
// the end of the browser's style, layout and paint. Waiting for the next frame is left out.
import { isSamePicture, launchApp } from '../e2e/harness/index.mjs';
import { DesignPage, pngFile } from '../e2e/pages/design.mjs';
import { heading, median, percentile, report, slowCpu } from './harness/index.mjs';

const SLOWDOWN = 4;
const FRAME_MS = 16;
const WARM_UP = 10;
const RUNS = 60;
const UNDO_STEPS = 100;

/** Runs in the page. `timeNext(type)` resolves to the milliseconds that the next such event costs. */
function installStopwatch() {
  const afterTask = () => new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(performance.now());
    port2.postMessage(0);
  });
  globalThis.timeNext = (type) => new Promise((resolve) => {
    addEventListener(type, async () => {
      const started = performance.now();
      const handled = afterTask();
      const frameStarted = await new Promise((done) => requestAnimationFrame(() => done(performance.now())));
      const painted = await afterTask();
      const idle = Math.max(0, frameStarted - (await handled));
      resolve(painted - started - idle);
    }, { capture: true, once: true });
  });
}

async function measure(name, type, act) {
  const times = [];
  for (let run = 0; run < WARM_UP + RUNS; run++) {
    const before = run === 0 && (await design.picture());
    await page.evaluate((type) => void (globalThis.timed = globalThis.timeNext(type)), type);
    await act(run);
    times.push(await page.evaluate(() => globalThis.timed));
    if (before && isSamePicture(before, await design.picture())) throw new Error(`${name} changes nothing`);
  }
  report(`${name}, median`, median(times.slice(WARM_UP)), { unit: 'ms', atMost: FRAME_MS });
  report(`${name}, 90th percentile`, percentile(times.slice(WARM_UP), 90), { unit: 'ms' });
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

  heading(`Editing, CPU slowed ${SLOWDOWN}×`);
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
} finally {
  await app.close();
}
