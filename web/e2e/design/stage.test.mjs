// The label and its marks, which run ahead of the rest of the page.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SCREENS, assertSamePicture, decodePng, eventually, exportedPicture, isSamePicture, sees } from '../harness/index.mjs';
import { openBlank, openDesign } from '../pages/design.mjs';

/** How far a handle stands out from its box, in CSS pixels. */
const HANDLE = 6;

/** Stops the page's timers, so that no run of changes ever pauses. */
async function stopTime(page) {
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
}

test('a label is exported and blocked as it is on the screen, while the page is still behind', async (t) => {
  const { page, design } = await openDesign(t);
  const before = await design.picture();
  await stopTime(page);
  await design.field('Price').fill('7.x');
  await design.isReady();
  assert(await design.button('Send to tag').isDisabled());

  await design.field('Price').fill('7.25');
  const shown = await design.picture();
  assert(!isSamePicture(shown, before));
  const downloading = page.waitForEvent('download');
  await design.button('Export PNG').evaluate((button) => button.click());
  const chunks = await (await (await downloading).createReadStream()).toArray();
  assertSamePicture(decodePng(Buffer.concat(chunks)), shown);
});

test('the page catches up in a pause, and nothing typed before that is lost', async (t) => {
  const { app, page, design } = await openDesign(t);
  await design.field('Price').fill('7.x');
  await design.isBlockedBy('7.x');

  await stopTime(page);
  const type = (label, text) => design.field(label).evaluate((input, text) => {
    input.value = text;
    input.dispatchEvent(new Event('input'));
  }, text);
  await type('Price', '7.25');
  await type('Name', 'Rye Bread');
  const mayLeave = await page.evaluate(() => window.dispatchEvent(new Event('beforeunload', { cancelable: true })));
  assert(!mayLeave);
  await sees(page, 'Still from the sample');
  await page.clock.resume();
  await eventually(async () => assert(await page.evaluate(() => window.dispatchEvent(new Event('beforeunload', { cancelable: true })))));
  await app.reload();
  assert.deepEqual([await design.field('Name').inputValue(), await design.field('Price').inputValue()], ['Rye Bread', '7.25']);
});

for (const [name, screen] of Object.entries({ till: SCREENS.till, phone: SCREENS.phone })) {
  test(`marks stay on their element through zooming and scrolling, and leave no trace, on a ${name}`, async (t) => {
    const { design } = await openBlank(t, screen);
    const box = [190, 140, 30, 20];
    const areOn = ([x, y, width, height]) => eventually(async () => {
      const scale = (await design.preview.boundingBox()).width / 400;
      const expected = [x - HANDLE / scale, y - HANDLE / scale, width + (2 * HANDLE) / scale, height + (2 * HANDLE) / scale];
      const found = await design.marked('selection');
      assert(expected.every((length, index) => Math.abs(length - found[index]) * scale <= 1.5), `${found} is not ${expected}`);
    });
    await design.add('Box', box);
    await areOn(box);
    await design.press('Zoom in', 'Zoom in');
    await areOn(box);
    await design.stage.evaluate((stage) => stage.scrollBy(25, 15));
    await areOn(box);
    await design.stage.focus();
    await design.keys('Shift+ArrowLeft');
    await areOn([180, 140, 30, 20]);
    await design.keys('Escape');
    await eventually(async () => assert.equal(await design.marked('selection'), null));
  });
}

test('a canvas that the browser has emptied is painted again, whole', async (t) => {
  const { page, design } = await openDesign(t);
  await design.preview.evaluate((canvas) => {
    canvas.getContext('2d').reset();
    canvas.dispatchEvent(new Event('contextrestored'));
  });
  await design.fill({ Price: '7.25' });
  assertSamePicture(await design.picture(), await exportedPicture(page));
});
