// The app in Chromium, with an emulated programmer on its USB bus and a simulated tag in that.
// docs/testing.md says what is real and what is not.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { SITE, closeAfter, eventually, isSamePicture, launchApp, turned } from '../harness/index.mjs';
import { Board } from './board.mjs';
import { grant, stubChooser } from './chooser.mjs';
import { Cable, Host } from './host.mjs';
import { Port } from './port.mjs';
import { Socket } from './socket.mjs';
import { Tag } from './tag.mjs';

export { BOARDS } from './socket.mjs';

/** Emulated seconds a real second while a tag refreshes: normally, and while a test steps in. */
const [FAST_FORWARD, SLOW_MOTION] = [100, 0.05];

/** Starts a rig for the test `t`. See `launchRig`. */
export async function openRig(t, options) {
  const rig = await launchRig(options);
  closeAfter(t, rig.app, () => rig.close());
  return rig;
}

/**
 * Plugs a programmer in and opens the app. Options that are not named here go to `launchApp`.
 *
 * @param {object} [options]
 * @param {string} [options.board] Whose UF2 and pins to use.
 * @param {string} [options.panel] The tag to seat.
 * @param {object} [options.tag] Its faults, and `threeWire`.
 * @param {boolean} [options.allowed] Whether the programmer was chosen on an earlier visit.
 */
export async function launchRig({
  board = 'pico-epaper', panel = 'js0420mn11', tag, allowed = true, prepare, ...options
} = {}) {
  const firmware = process.env.SHELFINK_FIRMWARE ?? path.join(options.site ?? SITE, 'firmware');
  const rig = new Rig(fs.readFileSync(path.join(firmware, `${board}.uf2`)), new Socket(board));
  try {
    rig.seat(panel, tag);
    await rig.plug();
    rig.app = await launchApp({
      ...options,
      onDisk: true,
      env: rig.port.environment,
      prepareProfile: ({ folder, url }) => grant(folder, url, rig.port.device),
      async prepare(opening) {
        await opening.context.addInitScript(stubChooser, allowed);
        await prepare?.(opening);
      },
    });
  } catch (error) {
    await rig.close().catch(() => {});
    throw error;
  }
  return rig;
}

class Rig {
  app;
  board;
  cable = new Cable();
  port = new Port();
  /** Why the chip has stopped by itself, each time: `watchdog` or `boot loader`. */
  halts = [];
  /** What a test has provoked the tag into reporting. */
  expectedViolations = [];
  #uf2;
  #tags = [];
  #refreshSpeed = FAST_FORWARD;
  #restarting;

  constructor(uf2, socket) {
    this.#uf2 = uf2;
    this.socket = socket;
  }

  get page() {
    return this.app.page;
  }

  get tag() {
    return this.socket.current;
  }

  /** Swaps the tag for a new white one. */
  seat(panel, options) {
    this.#tags.push((this.socket.tag = new Tag(panel, options)));
  }

  async plug() {
    await this.#boot();
  }

  /** Takes the power from the board and its tag. */
  async unplug() {
    this.board?.stop();
    this.tag.cutPower();
    await this.port.detach();
  }

  /** Does `start`, then `interfere` while the refresh that follows all but stands still. */
  async duringRefresh(start, interfere) {
    this.#refreshSpeed = SLOW_MOTION;
    await start();
    await eventually(() => assert(this.tag.refreshing, 'the refresh has not begun'));
    await interfere();
    this.#refreshSpeed = FAST_FORWARD;
  }

  /** Checks that the glass shows `picture` pixel for pixel, in one of the four ways a tag can hang. */
  assertShows(picture) {
    const glass = this.tag.glass();
    assert([0, 90, 180, 270].some((degrees) => isSamePicture(glass, turned(picture, degrees))), 'the tag shows another picture');
  }

  /** Fails if the firmware broke a rule of the datasheets at any time. */
  async close() {
    await this.#restarting;
    await this.unplug();
    try {
      await this.app?.close();
    } finally {
      this.port.close();
    }
    const violations = [...this.socket.faults, ...this.#tags.flatMap((tag) => tag.violations)];
    assert.deepEqual(violations.filter((found) => !this.expectedViolations.some((pattern) => pattern.test(found))), []);
  }

  async #boot(previous) {
    const board = (this.board = new Board(this.#uf2, (cause) => (this.#restarting = this.#halted(cause)), previous));
    this.socket.attach(board.mcu);
    board.start(() => (this.tag.refreshing ? this.#refreshSpeed : 1));
    await this.port.attach(new Host(board.mcu, this.cable));
  }

  async #halted(cause) {
    await this.port.detach();
    this.halts.push(cause);
    if (cause === 'watchdog') await this.#boot(this.board);
  }
}
