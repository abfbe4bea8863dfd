// The Design view, as a person finds their way round it.
import assert from 'node:assert/strict';
import { canvasPicture, chooseFile, encodePng, eventually, openApp, sees } from '../harness/index.mjs';

export const PANELS = { large: 'js0420mn11', small: 'sopm021eb', medium: 'scp026001' };
export const EAN = '4006381333931';

/** Opens the app on its sample label. Takes the options of `openApp`. */
export async function openDesign(t, options) {
  const app = await openApp(t, options);
  return { app, page: app.page, design: await DesignPage.on(app.page) };
}

/** Opens the app on an empty 400×300 label. */
export async function openBlank(t, options) {
  const opened = await openDesign(t, options);
  await opened.design.press('Templates', 'Start with a blank label');
  return opened;
}

/** A PNG file whose pixels are `colour(x, y)`, as `[red, green, blue]`. */
export function pngFile(name, width, height, colour) {
  const data = Buffer.alloc(width * height * 4);
  for (let at = 0; at < width * height; at++) data.set([...colour(at % width, Math.floor(at / width)), 255], at * 4);
  return { name, type: 'image/png', bytes: encodePng({ width, height, data }) };
}

export class DesignPage {
  static async on(page) {
    const design = new DesignPage(page);
    await design.preview.waitFor();
    return design;
  }

  constructor(page) {
    this.page = page;
    this.preview = page.getByRole('img', { name: 'Label preview' });
    this.stage = page.getByRole('application', { name: 'Label editor' });
    this.checks = page.getByRole('region', { name: 'Checks' });
    this.layers = page.getByRole('region', { name: 'Layers' });
    this.palette = page.getByRole('region', { name: 'Add' });
    this.title = this.field('Design title');
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  field(label) {
    return this.page.getByLabel(label, { exact: true }).and(this.page.locator('input, select, textarea'));
  }

  layer(name) {
    return this.layers.getByRole('button', { name, exact: true }).first();
  }

  async press(...names) {
    for (const name of names) await this.button(name).click();
  }

  async keys(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Types each value into the field with that label, and leaves the field. */
  async fill(values) {
    for (const [label, value] of Object.entries(values)) {
      await this.field(label).fill(String(value));
      await this.field(label).blur();
    }
  }

  async choose(label, option) {
    await this.field(label).selectOption(option);
  }

  /** Picks one of a row of colours or alignments. */
  async pick(group, name) {
    await this.page.getByRole('group', { name: group, exact: true }).getByRole('radio', { name }).check();
  }

  /** Adds an element, in the box `[x, y, width, height]` if one is given. */
  async add(kind, box) {
    await this.palette.getByRole('button', { name: kind, exact: true }).click();
    if (box) await this.place(box);
  }

  async addPicture(file) {
    await chooseFile(this.palette.getByRole('button', { name: 'Picture' }), file);
  }

  async importDesign(file) {
    await this.press('My designs');
    await chooseFile(this.button('Import a design'), file);
  }

  async place([X, Y, Width, Height]) {
    await this.fill({ X, Y, Width, Height });
  }

  /** Waits until the selected element is in this box. */
  async hasBox(box) {
    const read = async (label) => Number(await this.field(label).inputValue());
    await eventually(async () => assert.deepEqual(await Promise.all(['X', 'Y', 'Width', 'Height'].map(read)), box));
  }

  /** Waits until the layers have these names, from front to back. */
  async hasLayers(names) {
    await eventually(async () => assert.deepEqual(await this.layers.getByRole('listitem').allInnerTexts(), names));
  }

  /** The preview's pixels, once its fonts are there. */
  async picture() {
    await this.checks.getByText('Fetching a font').waitFor({ state: 'hidden' });
    return canvasPicture(this.preview);
  }

  async isBlockedBy(message) {
    await sees(this.checks, message);
    assert(await this.button('Send to tag').isDisabled());
    assert(await this.button('Export PNG').isDisabled());
  }

  async warnsOf(message) {
    await sees(this.checks, message);
    await sees(this.checks, 'Can be sent, but have a look');
    assert(await this.button('Send to tag').isEnabled());
  }

  async isReady() {
    await sees(this.checks, 'Ready to send');
  }

  async isSaved() {
    await this.page.locator('.save-state[aria-busy="false"]').waitFor({ state: 'attached' });
  }

  /** Where the middle of a label pixel is on the screen. */
  async onScreen([x, y]) {
    const box = await this.preview.boundingBox();
    const scale = box.width / (await this.preview.evaluate((canvas) => canvas.width));
    return { x: box.x + (x + 0.5) * scale, y: box.y + (y + 0.5) * scale };
  }

  /** The box `[x, y, width, height]` in label pixels round all marks of this kind, or `null`. */
  async marked(kind) {
    const colour = { selection: [10, 140, 149], error: [217, 45, 32], guide: [214, 36, 159] }[kind];
    return this.stage.evaluate((stage, colour) => {
      const [label, marks] = stage.querySelectorAll('canvas');
      const [sheet, over] = [label, marks].map((canvas) => canvas.getBoundingClientRect());
      const { data, width } = marks.getContext('2d').getImageData(0, 0, marks.width, marks.height);
      let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
      for (let at = 0; at < data.length / 4; at++) {
        if (!colour.every((value, channel) => data[at * 4 + channel] === value)) continue;
        const [x, y] = [at % width, Math.floor(at / width)];
        [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), Math.max(bottom, y + 1)];
      }
      const [density, scale] = [width / over.width, sheet.width / label.width];
      const box = [left / density + over.x - sheet.x, top / density + over.y - sheet.y, (right - left) / density, (bottom - top) / density];
      return left === Infinity ? null : box.map((length) => length / scale);
    }, colour);
  }

  async click(pixel) {
    const { x, y } = await this.onScreen(pixel);
    await this.page.mouse.click(x, y);
  }

  /** Drags with the mouse between two label pixels. `beforeRelease` runs with the button down. */
  async drag(from, to, beforeRelease) {
    const [start, end] = [await this.onScreen(from), await this.onScreen(to)];
    await this.page.mouse.move(start.x, start.y);
    await this.page.mouse.down();
    await this.page.mouse.move(end.x, end.y, { steps: 3 });
    await beforeRelease?.();
    await this.page.mouse.up();
  }

  /** The same with a finger. */
  async swipe(from, to) {
    const [start, end] = [await this.onScreen(from), await this.onScreen(to)];
    const screen = await this.page.context().newCDPSession(this.page);
    const touch = (type, ...touchPoints) => screen.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', start);
    await touch('touchMove', { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 });
    await touch('touchMove', end);
    // A finger that lifts while moving is a fling, and Chromium takes the next tap for stopping that.
    await this.page.waitForTimeout(200);
    await touch('touchEnd');
  }
}
