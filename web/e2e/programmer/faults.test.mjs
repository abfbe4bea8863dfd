// Each kind of fault once, through Chromium and the shipped firmware. After each, a send must work.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, sees } from '../harness/index.mjs';
import {
  SENT, assertPoweredDown, assertSends, assertTagShowsLabel, assertTyped, button, connected, field, goTo, openWithLabel,
  outcome, send, startSend, status,
} from '../pages/programmer.mjs';

const PACKET_BYTES = 64;
/** A packet that lies well inside the smallest picture. */
const MIDWAY = 30;
const BROKEN = /may not show this picture/;

/** Passes the `count`th packet from now in `direction` through `change`. Returns a check that it came. */
function tamper({ cable }, direction, count, change) {
  let seen = 0;
  cable.carry = (packet, way) => (way === direction && ++seen === count ? change(packet) : [packet]);
  return () => assert(seen >= count, 'the fault was never injected');
}

/** Starts a send and stops the cable in the middle of the picture. */
async function sendHalf(rig, page = rig.page) {
  const assertInjected = tamper(rig, 'out', MIDWAY, (packet) => {
    rig.cable.blocked.add('out');
    return [packet.subarray(0, 17)];
  });
  await startSend(page);
  await eventually(assertInjected);
}

async function assertFinishesByItself(rig) {
  await eventually(() => assertPoweredDown(rig.tag));
  assert.equal(rig.tag.refreshes, 1);
}

test('a reload in the middle of the picture leaves the tag untouched', async (t) => {
  const rig = await openWithLabel(t);
  await sendHalf(rig);
  await rig.page.reload({ waitUntil: 'commit' });
  rig.cable.blocked.clear();
  await connected(rig.page);
  assert.equal(rig.tag.commands, 0);
  await assertTyped(rig.page);
  await assertSends(rig);
});

test('after a reload during a refresh, the tag is to stay seated until that has ended', async (t) => {
  const rig = await openWithLabel(t);
  const { page } = rig;
  await rig.duringRefresh(() => startSend(page), async () => {
    await rig.app.reload();
    await sees(status(page), /Do not remove the tag\. Waiting for the previous change/);
  });
  assert.match(await outcome(page), /safe to remove the tag\. It was never confirmed/);
  assertPoweredDown(rig.tag);
  await field(page, 'Price').fill('7.77');
  await assertSends(rig);
});

test('a failure is shown in every view, and outlasts typing', async (t) => {
  const rig = await openWithLabel(t, { tag: { refreshNeverEnds: true } });
  const { page } = rig;
  await rig.duringRefresh(() => startSend(page), () => goTo(page, 'Products'));
  await sees(page.getByRole('banner'), 'Last send failed');
  await goTo(page, 'Design');
  await field(page, 'Name').fill('The next product');
  await sees(status(page), 'refresh never ended');
  await button(page, 'Dismiss').click();
  await sees(page, 'Programmer connected');
});

test('a tab that is closed mid-picture or mid-refresh leaves a whole picture and a sleeping tag', async (t) => {
  const rig = await openWithLabel(t);
  await rig.app.context.newPage();
  await sendHalf(rig);
  await rig.page.close();
  rig.cable.blocked.clear();

  const second = await rig.app.newTab();
  await connected(second);
  assert.equal(rig.tag.commands, 0);
  await rig.duringRefresh(() => startSend(second), () => second.close());
  await assertFinishesByItself(rig);

  const third = await rig.app.newTab();
  await connected(third);
  await assertTagShowsLabel({ page: third, tag: rig.tag });
  await assertSends(rig, third);
});

test('a cable that is pulled in the middle of the picture leaves the tag untouched', async (t) => {
  const rig = await openWithLabel(t);
  await sendHalf(rig);
  await rig.unplug();
  assert.match(await outcome(rig.page), BROKEN);
  assert.equal(rig.tag.commands, 0);

  rig.cable.blocked.clear();
  await rig.plug();
  await connected(rig.page);
  await assertSends(rig);
});

test('a second tab cannot disturb a send, and takes over when asked', async (t) => {
  const rig = await openWithLabel(t);
  const second = await rig.app.newTab();
  await sees(second, 'In use in another tab');
  assert.match(await send(second), /in use in another tab/);

  await rig.duringRefresh(() => startSend(rig.page), () => button(second, 'Connect programmer').click());
  assert.match(await outcome(rig.page), SENT);
  assert.equal(rig.tag.refreshes, 1);

  await connected(second);
  await sees(rig.page, 'In use in another tab');
  await assertSends(rig, second);
});

test('dropped, repeated and corrupted packets never reach the glass', async (t) => {
  const rig = await openWithLabel(t);
  const changes = {
    dropped: () => [],
    repeated: (packet) => [packet, packet],
    corrupted: (packet) => [packet.map((byte, index) => (index === 9 ? byte ^ 0x10 : byte))],
  };
  for (const [direction, count] of [['out', MIDWAY], ['in', 1]]) {
    for (const [name, change] of Object.entries(changes)) {
      await t.test(`${name} on the way ${direction}`, async () => {
        rig.seat('sopm021eb');
        const assertInjected = tamper(rig, direction, count, change);
        await assertSends(rig);
        assertInjected();
        assert.equal(rig.tag.refreshesStarted, 1);
      });
    }
  }
});

test('a cable that damages every picture is named, and the tag is not touched', async (t) => {
  const rig = await openWithLabel(t);
  let full = 0;
  rig.cable.carry = (packet) => (packet.length === PACKET_BYTES && ++full % MIDWAY === 0 ? [] : [packet]);
  assert.match(await send(rig.page), /kept arriving damaged.*another USB cable/);
  assert.equal(rig.tag.commands, 0);

  rig.cable.carry = (packet) => [packet];
  await assertSends(rig);
});

test('transfers of exactly n × 64 bytes need no short packet to end them', async (t) => {
  const rig = await openWithLabel(t);
  // A short packet ends at the end of a frame, and zeros between frames mean nothing.
  rig.cable.carry = (packet) => [Buffer.concat([packet], PACKET_BYTES)];
  await assertSends(rig);
});

test('the replies of an earlier, successful send do not make a failed one look good', async (t) => {
  const rig = await openWithLabel(t);
  const replies = [];
  rig.cable.carry = (packet, way) => (way === 'in' && replies.push(packet), [packet]);
  await assertSends(rig);

  rig.seat('sopm021eb', { refreshNeverStarts: true });
  rig.cable.carry = (packet, way) => (way === 'in' ? [replies.at(-1), packet] : [packet]);
  assert.match(await send(rig.page), /refresh never started/);

  rig.seat('sopm021eb');
  await assertSends(rig);
});

test('when the host stops reading, the programmer still finishes and powers the tag down', async (t) => {
  const rig = await openWithLabel(t);
  rig.cable.blocked.add('in');
  assert.match(await send(rig.page), /stopped answering/);
  await assertFinishesByItself(rig);

  rig.cable.blocked.clear();
  await connected(rig.page);
  await assertSends(rig);
});

for (const panel of ['js0420mn11', 'sopm021eb']) {
  test(`a ${panel} whose BUSY sticks either way, or that is pulled mid-refresh, is not reported as sent`, async (t) => {
    const rig = await openWithLabel(t, { panel });
    for (const busyStuck of [false, true]) {
      rig.seat(panel, { busyStuck });
      assert.match(await send(rig.page), /reseat the ribbon cable/i);
      assert.equal(rig.tag.refreshesStarted, 0);
      assert.equal(rig.tag.boosterOn, false);
    }

    rig.seat(panel, { pulledMidRefresh: true });
    assert.match(await send(rig.page), /came loose/);
    rig.tag.setFaults({ absent: false });
    await assertSends(rig);
  });
}

test('after a firmware crash in mid-refresh, the watchdog restarts it and it powers the tag down', async (t) => {
  const rig = await openWithLabel(t);
  const { page } = rig;
  await rig.duringRefresh(() => startSend(page), () => rig.board.crash());
  assert.match(await outcome(page), BROKEN);
  await assertFinishesByItself(rig);
  assert.deepEqual(rig.halts, ['watchdog']);

  await connected(page);
  await assertSends(rig);
  await rig.app.context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await goTo(page, 'Programmer');
  await button(page, 'Copy diagnostics').click();
  await sees(page, 'Diagnostics copied');
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /crashed: true/);
});
