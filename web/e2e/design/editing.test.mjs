// Arranging a label by mouse, finger and keyboard.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SCREENS, assertSamePicture, countInk, eventually, inkAt, sees } from '../harness/index.mjs';
import { DesignPage, openBlank, openDesign } from '../pages/design.mjs';

test('a box is moved and resized with the mouse, and each gesture is one step of undo', async (t) => {
  const { design } = await openBlank(t);
  await design.add('Box', [20, 20, 60, 40]);
  await design.pick('Fill', 'Black');
  await design.click([300, 250]);
  await design.drag([50, 40], [70, 70]);
  await design.hasBox([40, 50, 60, 40]);
  await design.drag([100, 90], [130, 110]);
  await design.hasBox([40, 50, 90, 60]);
  const picture = await design.picture();
  assert.equal(countInk(picture, 'black'), 90 * 60);
  assert.deepEqual([inkAt(picture, 39, 50), inkAt(picture, 40, 50)], ['white', 'black']);

  await design.press('Undo');
  await design.hasBox([40, 50, 60, 40]);
  await design.keys('Control+z');
  await design.hasBox([20, 20, 60, 40]);
  await design.keys('Control+y');
  await design.press('Redo');
  assertSamePicture(await design.picture(), picture);
});

test('a drag snaps to a neighbour and the centre with guides, unless Alt is held or it is given up', async (t) => {
  const { page, design } = await openBlank(t);
  await design.add('Text', [110, 20, 70, 24]);
  await design.add('Text', [20, 220, 60, 30]);
  await design.drag([30, 230], [122, 144], async () => {
    await design.hasBox([110, 135, 60, 30]);
    assert.deepEqual(await design.marked('guide'), [-0.5, -0.5, 401, 301]);
    await design.keys('Escape');
  });
  await design.hasBox([20, 220, 60, 30]);
  await page.keyboard.down('Alt');
  await design.drag([30, 230], [122, 144]);
  await design.hasBox([112, 134, 60, 30]);
});

test('several elements are selected by Shift or a marquee, lined up and spaced evenly', async (t) => {
  const { page, design } = await openBlank(t);
  for (const box of [[10, 10, 20, 20], [50, 90, 60, 20], [200, 50, 40, 20]]) await design.add('Text', box);
  await page.keyboard.down('Shift');
  await design.click([20, 20]);
  await page.keyboard.up('Shift');
  await sees(page, '2 selected');
  await design.drag([300, 200], [5, 5]);
  await sees(page, '3 selected');
  await design.press('Line up at the top', 'Space evenly across');
  await design.click([100, 20]);
  await design.hasBox([85, 10, 60, 20]);
  await design.press('Centre across');
  await design.hasBox([170, 10, 60, 20]);
});

test('layers are reordered, hidden and locked', async (t) => {
  const { page, design } = await openBlank(t);
  const middle = async () => inkAt(await design.picture(), 100, 100);
  await design.add('Box', [50, 50, 100, 100]);
  await design.pick('Fill', 'Black');
  await design.add('Ellipse', [60, 60, 80, 80]);
  await design.pick('Fill', 'Red');
  assert.equal(await middle(), 'red');
  await design.press('Send to the back');
  await design.hasLayers(['Box', 'Ellipse']);
  assert.equal(await middle(), 'black');
  await design.press('Hide “Box”');
  assert.equal(await middle(), 'red');
  await design.press('Hide “Box”');
  await design.layer('Ellipse').dragTo(design.layer('Box'));
  await design.hasLayers(['Ellipse', 'Box']);

  await design.press('Lock “Ellipse”');
  await sees(page, 'Locked, so it cannot be moved');
  await design.keys('ArrowRight', 'Delete');
  await design.hasBox([60, 60, 80, 80]);
  await design.drag([100, 100], [100, 220]);
  await design.hasBox([50, 170, 100, 100]);
  assert.equal(await middle(), 'red');
});

test('elements are duplicated, cut, and pasted here and in another tab', async (t) => {
  const { app, design } = await openBlank(t);
  await design.add('Ellipse', [20, 20, 40, 40]);
  await design.stage.focus();
  await design.keys('Control+d');
  await design.hasBox([28, 28, 40, 40]);
  await design.keys('Control+x');
  await design.hasLayers(['Ellipse']);
  await design.keys('Control+v');
  await design.hasBox([28, 28, 40, 40]);
  await design.press('Copy', 'Paste');
  await design.hasLayers(['Ellipse', 'Ellipse', 'Ellipse']);

  const other = await DesignPage.on(await app.newTab());
  await other.press('Templates', 'Start with a blank label');
  await other.stage.focus();
  await other.keys('Control+v');
  await other.hasLayers(['Ellipse']);
});

test('a label is laid out by keyboard alone, with the shortcuts that the app lists', async (t) => {
  const { page, design } = await openDesign(t);
  const tabTo = async (control, key = 'Tab') => {
    for (let stops = 0; !(await control.evaluate((element) => element.matches(':focus'))); stops++) {
      assert(stops < 60, `Tab never reaches ${control}`);
      await design.keys(key);
    }
  };
  await tabTo(design.stage);
  await design.keys('Control+a', 'Delete');
  await design.hasLayers([]);
  await tabTo(design.palette.getByRole('button', { name: 'Text' }));
  await design.keys('Enter');
  await design.hasBox([140, 137, 120, 26]);
  await design.keys('ArrowRight', 'Shift+ArrowUp', 'Control+Shift+ArrowRight', 'Control+ArrowDown');
  await design.hasBox([141, 127, 130, 27]);

  await design.keys('Enter');
  await page.locator('textarea:focus').waitFor();
  await design.keys('Control+a');
  await page.keyboard.type('Fresh bread');
  await design.keys('Escape', 'Alt+r');
  await design.hasLayers(['Fresh bread']);
  await design.hasBox([192, 76, 27, 130]);
  await design.keys('Control+z', 'Control+z');
  await design.hasLayers(['Your text']);

  await design.keys('Escape', 'Alt+n', 'Alt+h', 'Escape');
  await eventually(async () => assert.equal(countInk(await design.picture(), 'black'), 0));
  await design.keys('?');
  await sees(page.getByRole('dialog', { name: 'Keyboard shortcuts' }), 'Move by 10 pixels');
});

test('what is typed after a click on the label replaces that name, price or barcode', async (t) => {
  const { page, design } = await openDesign(t);
  const typed = [['Name', [100, 30], 'Fresh bread'], ['Price', [260, 170], '0.99'], ['Barcode', [100, 255], '4006381333931']];
  for (const [, pixel, text] of typed) {
    await design.click(pixel);
    await page.keyboard.type(text);
  }
  await design.press('Done');
  for (const [name, , text] of typed) assert.equal(await design.field(name).inputValue(), text);
  assert.equal(await design.title.inputValue(), 'Standard template');

  await design.field('Barcode').click();
  await page.keyboard.type('5901234123457');
  assert.equal(await design.field('Barcode').inputValue(), '5901234123457');
  await design.press('Clear', 'Bring back');
  assert.equal(await design.field('Name').inputValue(), 'Fresh bread');
});

test('letters typed into the product are never commands', async (t) => {
  const { page, design } = await openDesign(t);
  await design.field('Name').fill('');
  await page.keyboard.type('Red hen 0+');
  await design.keys('Backspace', 'Control+a', 'ArrowLeft');
  assert.equal(await design.field('Name').inputValue(), 'Red hen 0');
  assert.equal(await design.title.inputValue(), 'Standard template');
});

test('on a tablet, a finger moves, resizes and selects several', async (t) => {
  const { page, design } = await openBlank(t, SCREENS.tablet);
  await design.add('Text', [250, 230, 80, 30]);
  await design.add('Text', [20, 20, 80, 30]);
  await design.swipe([60, 35], [80, 75]);
  await design.hasBox([40, 60, 80, 30]);
  await design.swipe([125, 95], [165, 115]);
  await design.hasBox([40, 60, 120, 50]);
  await design.button('Select several').tap();
  await page.getByRole('button', { name: 'Select several', pressed: true }).waitFor();
  const { x, y } = await design.onScreen([290, 245]);
  await page.touchscreen.tap(x, y);
  await sees(page, '2 selected');
});
