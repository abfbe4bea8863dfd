// Finding the programmer, and the one cure for each way in which that fails.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { download, eventually, sees } from '../harness/index.mjs';
import { assertSends, button, connected, goTo, openWithLabel, send, status, typeLabel } from '../pages/programmer.mjs';
import { frame, unframe } from '../rig/frames.mjs';
import { openRig } from '../rig/index.mjs';

/** Places in an `Identity` reply, from docs/protocol.md. */
const [FRAME_VERSION, KIND, PROTOCOL, FIRMWARE] = [0, 5, 6, 7];
const IDENTITY = 0;

/** Replugs the programmer, which from then on names itself as `change` has it. */
async function pose(rig, change) {
  await rig.unplug();
  rig.cable.carry = (packet, way) => {
    const reply = way === 'in' && unframe(packet);
    if (reply?.[KIND] !== IDENTITY) return [packet];
    change(reply);
    return [frame(reply)];
  };
  await rig.plug();
}

test('a programmer that is plugged in during practice is offered, not taken', async (t) => {
  const rig = await openRig(t);
  await rig.unplug();
  await button(rig.page, 'Practise without one').click();
  await sees(rig.page.getByRole('banner'), 'Practice programmer');
  await rig.plug();
  await sees(rig.page, 'you are still practising');
  await button(rig.page, 'Connect programmer').click();
  await connected(rig.page);
});

test('a programmer is chosen once, then reconnects by itself after a reload or a replug', async (t) => {
  const rig = await openRig(t, { panel: 'sopm021eb', allowed: false });
  const { page } = rig;
  await typeLabel(page, 'sopm021eb');
  assert.match(await send(page), /Nothing was sent.*Connect programmer/);

  await rig.unplug();
  await button(page, 'Connect programmer').click();
  await sees(page, /No programmer was chosen.*another cable/);

  await rig.plug();
  await eventually(async () => {
    await button(page, 'Connect programmer').click({ timeout: 1000 }).catch(() => {});
    await page.getByText('Programmer connected', { exact: true }).waitFor({ timeout: 2000 });
  });
  await rig.app.reload();
  await connected(page);

  await rig.unplug();
  await sees(page, 'No programmer connected');
  await rig.plug();
  await connected(page);
  await assertSends(rig);
});

for (const [system, userAgent, cure] of [
  ['Windows', 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0', /Device Manager/],
  ['Android', 'Mozilla/5.0 (Linux; Android 14) Chrome/140.0 Mobile', /tap OK when Android asks/],
]) {
  test(`a programmer that ${system} will not open gets that system’s cure`, async (t) => {
    const rig = await openRig(t, { allowed: false, userAgent });
    rig.port.device.isPermitted = false;
    await button(rig.page, 'Connect programmer').click();
    await sees(status(rig.page), cure);
  });
}

test('a programmer that Linux will not open leads to the udev rule for its USB ID', async (t) => {
  const rig = await openRig(t, { allowed: false });
  const { page } = rig;
  const { device } = rig.port;
  device.isPermitted = false;
  await button(page, 'Connect programmer').click();
  await sees(status(page), /udev rule/);

  await page.getByRole('link', { name: 'Show me how' }).click();
  await sees(page, 'snap connect chromium:raw-usb');
  const rule = await download(page.getByRole('link', { name: /Download .*\.rules/ }));
  const [vendor, product] = [8, 10].map((at) => device.descriptor.readUInt16LE(at).toString(16).padStart(4, '0'));
  assert.match(rule.bytes.toString(), new RegExp(`idVendor}=="${vendor}".*idProduct}=="${product}"`));

  device.isPermitted = true;
  await button(page, 'Connect programmer').click();
  await connected(page);
});

test('a programmer that another program holds is named as such', async (t) => {
  const rig = await openRig(t, { allowed: false });
  rig.port.device.claims.set(0, 'another program');
  await button(rig.page, 'Connect programmer').click();
  await sees(status(rig.page), /Another program or browser window is using the programmer/);

  rig.port.device.claims.clear();
  await button(rig.page, 'Connect programmer').click();
  await connected(rig.page);
});

test('another project’s device with the same test ID is not taken for a programmer', async (t) => {
  const rig = await openRig(t, { allowed: false });
  rig.cable.carry = (packet, way) => [way === 'in' ? Buffer.from('hello\0') : packet];
  await button(rig.page, 'Connect programmer').click();
  await sees(status(rig.page), /does not answer as a Shelfink programmer/);
});

test('old firmware is noticed and still works; incompatible firmware is refused', async (t) => {
  const rig = await openWithLabel(t);
  const { page } = rig;
  await pose(rig, (identity) => identity.set([0, 0, 1], FIRMWARE));
  await sees(status(page), /Newer firmware is available/);
  await assertSends(rig);

  rig.seat('sopm021eb');
  await goTo(page, 'Programmer');
  await sees(page, /0\.0\.1 \(latest: /);
  for (const [version, message] of [[0, /too old for this version/], [200, /newer than this version/]]) {
    await pose(rig, (identity) => (identity[FRAME_VERSION] = identity[PROTOCOL] = version));
    await sees(status(page), message);
  }
  await goTo(page, 'Design');
  assert.match(await send(page), /Nothing was sent: the programmer’s firmware does not suit/);
  assert.equal(rig.tag.commands, 0);
});
