// A picture is `{ width, height, data }`, with four bytes a pixel.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { PNG } from 'pngjs';
import { download } from './files.mjs';

const INKS = { 0xffffffff: 'white', 0x000000ff: 'black', 0xff0000ff: 'red' };
const NOTHING_FOUND = 4;

export function decodePng(bytes) {
  const { width, height, data } = PNG.sync.read(bytes);
  return { width, height, data };
}

export function encodePng(picture) {
  return PNG.sync.write(picture);
}

/** Presses `Export PNG` and returns the picture. */
export async function exportedPicture(page) {
  return decodePng((await download(page.getByRole('button', { name: 'Export PNG' }))).bytes);
}

/** The pixels of a canvas, whatever size it is shown at. */
export async function canvasPicture(canvas) {
  const address = await canvas.evaluate((element) => element.toDataURL());
  return decodePng(Buffer.from(address.split(',')[1], 'base64'));
}

/** `white`, `black` or `red`; any other colour as `#rrggbbaa`. */
export function inkAt({ width, data }, x, y) {
  const colour = data.readUInt32BE((y * width + x) * 4);
  return INKS[colour] ?? `#${colour.toString(16).padStart(8, '0')}`;
}

/** How many pixels have `ink`, in the whole picture or in `{ x, y, width, height }`. */
export function countInk(picture, ink, { x = 0, y = 0, width = picture.width, height = picture.height } = {}) {
  let count = 0;
  for (let row = y; row < y + height; row++) {
    for (let column = x; column < x + width; column++) count += inkAt(picture, column, row) === ink;
  }
  return count;
}

function resampled(picture, width, height, source) {
  const data = Buffer.alloc(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [fromX, fromY] = source(x, y);
      data.writeUInt32BE(picture.data.readUInt32BE((fromY * picture.width + fromX) * 4), (y * width + x) * 4);
    }
  }
  return { width, height, data };
}

/** Turned clockwise by 0, 90, 180 or 270 degrees. */
export function turned(picture, degrees) {
  if (degrees === 0) return picture;
  const { width, height } = picture;
  return turned(resampled(picture, height, width, (x, y) => [y, height - 1 - x]), degrees - 90);
}

export function enlarged(picture, factor) {
  const source = (x, y) => [Math.floor(x / factor), Math.floor(y / factor)];
  return resampled(picture, picture.width * factor, picture.height * factor, source);
}

export function isSamePicture(one, other) {
  return one.width === other.width && one.data.equals(other.data);
}

export function assertSamePicture(actual, expected) {
  assert.equal(`${actual.width}×${actual.height}`, `${expected.width}×${expected.height}`);
  if (isSamePicture(actual, expected)) return;
  const pixel = Math.floor(actual.data.findIndex((byte, index) => byte !== expected.data[index]) / 4);
  const [x, y] = [pixel % actual.width, Math.floor(pixel / actual.width)];
  assert.fail(`Pixel (${x}, ${y}) is ${inkAt(actual, x, y)}, not ${inkAt(expected, x, y)}`);
}

/** What ZBar reads in `picture`, such as `['EAN-13:4006381333931']`, sorted. */
export function readBarcodes(picture) {
  // ZBar needs a few samples in each module, as a camera would give it.
  const input = encodePng(enlarged(picture, 3));
  const flags = ['--quiet', '--nodbus', '-Supca.enable', '-Supce.enable'];
  const { error, status, stdout, stderr } = spawnSync('zbarimg', [...flags, 'png:-'], { input, encoding: 'utf8' });
  if (error) throw new Error('zbarimg did not start. Run scripts/setup.', { cause: error });
  assert([0, NOTHING_FOUND].includes(status), stderr);
  return stdout.split('\n').filter(Boolean).sort();
}
