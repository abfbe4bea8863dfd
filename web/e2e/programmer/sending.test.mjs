// From typing a product to the glass, through Chromium's WebUSB and the shipped firmware.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { test } from 'node:test';
import {
  assertSamePicture, canvasPicture, chooseFile, countInk, exportedPicture, inkAt, readBarcodes, sees, temporaryFolder, turned,
} from '../harness/index.mjs';
import {
  PANELS, PRODUCT, SENT, WORKING, assertPoweredDown, assertSends, assertTagShowsLabel, assertTyped, button, connected,
  field, goTo, openWithLabel, outcome, send, startSend, status, typeLabel,
} from '../pages/programmer.mjs';
import { BOARDS, openRig } from '../rig/index.mjs';

for (const [index, [panel, { width, height, turn }]] of Object.entries(PANELS).entries()) {
  const board = Object.keys(BOARDS)[index];

  test(`a typed product reaches a ${panel} on a ${board}, and its barcode scans`, async (t) => {
    const rig = await openRig(t, { panel, board, allowed: false });
    const { page } = rig;
    await typeLabel(page, panel);
    await button(page, 'Connect programmer').click();
    await connected(page);

    await rig.duringRefresh(() => startSend(page), async () => {
      await sees(status(page), /Do not remove the tag\. Refreshing/);
      await status(page).getByRole('progressbar').waitFor();
      assert(await button(page, 'Send to tag').isDisabled());
    });
    assert.match(await outcome(page), SENT);

    const exported = await exportedPicture(page);
    assert.deepEqual([exported.width, exported.height], [width, height]);
    assertSamePicture(await canvasPicture(page.getByRole('img', { name: 'Label preview' })), exported);
    assertSamePicture(rig.tag.glass(), turned(exported, turn));
    assert.deepEqual(readBarcodes(rig.tag.glass()), [`EAN-13:${PRODUCT.Barcode}`]);
    assert.equal(rig.tag.refreshes, 1);
    assertPoweredDown(rig.tag);
  });

  test(`bad input on a ${panel} gets a plain message and the label stays as typed`, async (t) => {
    const rig = await openWithLabel(t, { panel, board });
    const { page } = rig;

    for (const [name, text, message] of [['Barcode', '5901234123458', /check digit is wrong: the other digits give 7/], ['Price', '12.4o', /is not a number/]]) {
      await field(page, name).fill(text);
      await sees(page.getByRole('region', { name: 'Checks' }), message);
      assert(await button(page, 'Send to tag').isDisabled());
      await assertTyped(page, { ...PRODUCT, [name]: text });
      await field(page, name).fill(PRODUCT[name]);
    }
    assert.equal(rig.tag.commands, 0);

    rig.seat(panel, { absent: true });
    assert.match(await send(page), /No tag was found\. Check the ribbon cable/);

    for (const [fault, message] of [['refreshNeverStarts', /refresh never started/], ['refreshNeverEnds', /refresh never ended/]]) {
      rig.seat(panel, { [fault]: true });
      assert.match(await send(page), message);
      assertPoweredDown(rig.tag);
    }

    rig.seat(panel);
    await rig.duringRefresh(() => startSend(page), () => rig.unplug());
    assert.match(await outcome(page), /unplugged|USB cable is plugged in/);
    assert.match(await send(page), /Nothing was sent: no programmer is connected/);
    await assertTyped(page);

    await rig.plug();
    await connected(page);
    await assertSends(rig);
  });
}

/** A design with nothing but a dot in three of its corners, each of another size. */
function cornerDesign(turn) {
  const [width, height] = turn % 180 === 0 ? [122, 250] : [250, 122];
  const dots = [[0, 0, 1], [width - 2, 0, 2], [0, height - 3, 3]];
  const shape = { figure: 'box', stroke: 0, ink: 'black', fill: 'black', radius: 0 };
  const elements = dots.map(([x, y, size], id) => ({ id, bounds: { x, y, width: size, height: size }, kind: { shape } }));
  const design = { format: 'shelfink-design', version: 1, name: `Corners ${turn}`, panel: 'sopm021eb', rotation: `deg${turn}`, elements, assets: [] };
  return { name: 'corners.json', bytes: JSON.stringify(design) };
}

test('pixels 0 and 121 of the 122-wide panel are reached in all four rotations', async (t) => {
  const rig = await openWithLabel(t);
  const { page } = rig;
  // Clockwise from the top left of the glass. The label's one blank corner moves round with each turn.
  const corners = [[0, 0], [121, 0], [121, 249], [0, 249]];
  for (const [turn, blank] of [[0, 2], [90, 3], [180, 0], [270, 1]]) {
    await button(page, 'My designs').click();
    await chooseFile(button(page, 'Import a design'), cornerDesign(turn));
    await sees(page, `“Corners ${turn}” was added`);
    assert.match(await send(page), SENT);

    const glass = rig.tag.glass();
    assert.deepEqual(corners.map(([x, y]) => inkAt(glass, x, y)), corners.map((_, corner) => (corner === blank ? 'white' : 'black')));
    assert.equal(countInk(glass, 'black'), 1 + 4 + 9);
    await assertTagShowsLabel(rig, turn);
  }
});

test('red ink reaches the glass, and a quick resend to a red tag gets a gentle note', async (t) => {
  const rig = await openWithLabel(t, { panel: 'js0420mn11' });
  await field(rig.page, 'Was price').fill('15.00');
  const first = await assertSends(rig);
  assert(countInk(rig.tag.glass(), 'red') > 0);
  assert.match(first, /Verified/);
  assert.doesNotMatch(first, /rest between/);
  assert.match(await assertSends(rig), /3 minutes’ rest between/);
});

test('the word “sent” goes when the label changes', async (t) => {
  const rig = await openWithLabel(t);
  await assertSends(rig);
  await field(rig.page, 'Price').fill('13.49');
  await status(rig.page).getByText(SENT).waitFor({ state: 'detached' });
});

test('a label that is changed during its send is not called sent', async (t) => {
  const rig = await openWithLabel(t);
  const { page } = rig;
  const sent = await exportedPicture(page);
  await rig.duringRefresh(() => startSend(page), async () => {
    for (const view of ['Programmer', 'Design']) await goTo(page, view);
    await field(page, 'Price').fill('13.49');
  });
  await status(page).getByText(WORKING).waitFor({ state: 'detached' });
  rig.assertShows(sent);
  assert.match(await status(page).innerText(), /earlier label, not the one on screen/);
});

const zip = process.env.SHELFINK_ZIP;
test('the unpacked zip sends a label from under a sub-path, with its server stopped', { skip: !zip && 'SHELFINK_ZIP is not set' }, async (t) => {
  const folder = temporaryFolder(t);
  execFileSync('unzip', ['-q', zip, '-d', folder]);
  const rig = await openRig(t, { panel: 'scp026001', site: path.join(folder, 'shelfink'), base: '/shop/labels/' });
  const { page } = rig;
  await page.evaluate(async () => void (await navigator.serviceWorker.ready));
  await rig.app.server.stop();

  await rig.app.reload();
  await typeLabel(page, 'scp026001');
  await connected(page);
  await assertSends(rig);

  const notices = await page.evaluate(async () => (await fetch('third-party-licences.txt')).text());
  for (const name of ['leptos', 'embassy-rp', 'DejaVu', 'Liberation', 'Lucide']) assert(notices.includes(name), name);
});
