// The firmware's speed on the emulator's clock, and its use of flash and RAM.
import assert from 'node:assert/strict';
import { eventually } from '../e2e/harness/index.mjs';
import { SENT, connected, goTo, outcome, startSend, typeLabel } from '../e2e/pages/programmer.mjs';
import { launchRig } from '../e2e/rig/index.mjs';
import { heading, report } from './harness/index.mjs';

const CASES = [
  { name: '400×300, with read-back', panel: 'js0420mn11', pictureBytes: 30_000, readBack: true, atMost: 250 },
  { name: '400×300', panel: 'js0420mn11', pictureBytes: 30_000, atMost: 80 },
  { name: '122×250', panel: 'sopm021eb', pictureBytes: 4_000, atMost: 40 },
  { name: '152×296', panel: 'scp026001', pictureBytes: 5_624, atMost: 40 },
];
const SSD_SOFTWARE_RESET = 0x12;

/** Times one send from its first byte on USB to the refresh command, in milliseconds. */
async function timeSend(rig, pictureBytes) {
  const { socket, board, cable } = rig;
  const { host } = rig.port.device;
  const mark = () => ({ nanos: socket.nanos, idle: board.idleNanos });
  const [packets, commands] = [[], []];
  let busyUntil, refreshAt;
  cable.carry = (packet, way) => (way === 'out' && packets.push(mark()), [packet]);
  socket.onWord = (byte, isCommand) => {
    if (refreshAt) return;
    const { refreshing, nextChange } = rig.tag;
    if (isCommand) commands.push({ ...mark(), byte, busy: 0 });
    if (refreshing) refreshAt = socket.nanos;
    else if (nextChange && nextChange !== busyUntil) commands.at(-1).busy = (busyUntil = nextChange) - socket.nanos;
  };

  // The emulator's clock does not wait for Chromium, so the whole send is queued before it starts.
  cable.blocked.add('out');
  await startSend(rig.page);
  await eventually(() => assert(host.unsentBytes > pictureBytes));
  await rig.page.evaluate(() => navigator.usb.getDevices());
  const queuedPackets = Math.floor(host.unsentBytes / 64);
  cable.blocked.clear();
  assert.match(await outcome(rig.page), SENT);

  // The reset delays are the core's sleep before the first command, and after a software reset.
  const arrived = packets[queuedPackets - 1];
  const waits = commands.slice(0, -1).map(({ byte, idle, busy }, index) =>
    (byte === SSD_SOFTWARE_RESET ? commands[index + 1].idle - idle : busy));
  const leftOut = waits.reduce((sum, nanos) => sum + nanos, commands[0].idle - arrived.idle);
  const start = packets[0].nanos;
  return { counted: (refreshAt - start - leftOut) / 1e6, usb: (arrived.nanos - start) / 1e6, leftOut: leftOut / 1e6 };
}

const rig = await launchRig();
try {
  const { page } = rig;
  await connected(page);
  heading('From the first byte on USB to the refresh command, on the emulator’s clock');
  for (const { name, panel, pictureBytes, readBack = false, atMost } of CASES) {
    await goTo(page, 'Programmer');
    await page.getByText('Adapter settings').click();
    await page.getByRole('checkbox', { name: /^Read the picture back/ }).setChecked(readBack);
    await goTo(page, 'Design');
    await typeLabel(page, panel);
    rig.seat(panel);

    const { counted, usb, leftOut } = await timeSend(rig, pictureBytes);
    report(name, counted, { unit: 'ms', atMost });
    report('  of which on USB', usb, { unit: 'ms' });
    report('  left out: reset delays and the panel’s BUSY time', leftOut, { unit: 'ms' });
  }

  heading('Firmware size');
  const { statics, stack } = rig.board.ramUse();
  report('Flash, of 2,048 KiB', rig.board.flashBytes / 1024, { unit: 'KiB' });
  report('Static RAM, of 256 KiB', statics / 1024, { unit: 'KiB' });
  report('Deepest stack in these sends', stack / 1024, { unit: 'KiB' });
} finally {
  await rig.close();
}
