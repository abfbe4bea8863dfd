// Knowing the tag, correcting for it, caring for it, and setting a programmer up.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import {
  REPOSITORY, SITE, canvasPicture, countInk, download, eventually, exportedPicture, isSamePicture, openApp, sees,
} from '../harness/index.mjs';
import {
  PRODUCT, SENT, assertPoweredDown, assertSends, assertTagShowsLabel, button, chooseTagType, connected, goTo,
  openWithLabel, outcome, send, startSend, typeLabel,
} from '../pages/programmer.mjs';
import { BOARDS, openRig } from '../rig/index.mjs';

async function press(page, name) {
  await button(page, name).click();
  return outcome(page);
}

test('a tag of the other family gets no command at all', async (t) => {
  const rig = await openWithLabel(t);
  for (const [chosen, seated] of [['sopm021eb', 'js0420mn11'], ['js0420mn11', 'scp026001']]) {
    rig.seat(seated);
    await chooseTagType(rig.page, chosen);
    assert.match(await send(rig.page), /The seated tag is not a .*so it was not changed/);
    assert.equal(rig.tag.commands, 0);
  }
});

test('checking a tag reads its temperature and leaves its picture alone', async (t) => {
  const rig = await openRig(t, { route: '#/programmer' });
  await connected(rig.page);
  for (const [panel, temperatureC] of [['js0420mn11', 19], ['sopm021eb', -3]]) {
    rig.seat(panel, { temperatureC });
    await chooseTagType(rig.page, panel);
    assert.match(await press(rig.page, 'Check tag'), new RegExp(`is seated, at ${temperatureC} °C`));
    assert.equal(rig.tag.refreshesStarted, 0);
    assertPoweredDown(rig.tag);
  }
});

test('a weak supply, a failed booster and damaged RAM each stop the refresh', async (t) => {
  const rig = await openWithLabel(t, { panel: 'js0420mn11' });
  const messages = { supplyLow: /too little power/, boosterNotReady: /could not power up/, corruptRam: /did not receive the picture correctly/ };
  for (const [fault, message] of Object.entries(messages)) {
    rig.seat('js0420mn11', { [fault]: true });
    assert.match(await send(rig.page), message);
    assert.equal(rig.tag.refreshesStarted, 0);
    assertPoweredDown(rig.tag);
  }
});

test('an adapter that cannot read gives “not verified”, and no false fault', async (t) => {
  const rig = await openWithLabel(t);
  for (const panel of ['js0420mn11', 'sopm021eb']) {
    rig.seat(panel, { writeOnly: true });
    await chooseTagType(rig.page, panel);
    assert.match(await assertSends(rig), /Not verified: this adapter cannot read/);
  }
});

test('a tag outside its temperature range is refused with the reading, unless overridden', async (t) => {
  const rig = await openWithLabel(t, { tag: { temperatureC: -7 } });
  const { page } = rig;
  await startSend(page);
  await sees(page.getByRole('dialog'), /at -7 °C and works from 0 to 50 °C/);
  await button(page, 'Cancel').click();
  assert.match(await outcome(page), /Let it warm up/);
  assert.equal(rig.tag.refreshesStarted, 0);
  assertPoweredDown(rig.tag);

  rig.tag.setFaults({ temperatureC: 51 });
  await startSend(page);
  await sees(page.getByRole('dialog'), /at 51 °C/);
  await button(page, 'Send anyway').click();
  assert.match(await outcome(page), SENT);
  await assertTagShowsLabel(rig);
});

test('3-wire tags are written and read once the setting matches the adapter', async (t) => {
  const rig = await openWithLabel(t, { tag: { threeWire: true } });
  const { page } = rig;
  rig.expectedViolations.push(/WrongWordSize { bits: 8 }/);
  assert.match(await send(page), /3-wire or 4-wire switch/);

  await goTo(page, 'Programmer');
  await page.getByText('Adapter settings').click();
  await page.getByRole('combobox', { name: /^Interface/ }).selectOption('3-wire SPI');
  await goTo(page, 'Design');
  for (const [panel, reading] of [['sopm021eb', /confirmed the refresh/], ['js0420mn11', /Verified/]]) {
    rig.seat(panel, { threeWire: true });
    await chooseTagType(page, panel);
    assert.match(await assertSends(rig), reading);
    assert.deepEqual(rig.tag.violations, []);
  }
});

test('the same-size relatives of the three panels take a label too', async (t) => {
  const rig = await openWithLabel(t);
  for (const panel of ['ssd1680-122x250', 'ssd1680-152x296-red', 'uc8176-400x300-red']) {
    rig.seat(panel);
    await chooseTagType(rig.page, panel);
    assert.match(await send(rig.page), SENT);
    rig.assertShows(await exportedPicture(rig.page));
  }
});

const isWhite = (picture) => countInk(picture, 'white') === picture.width * picture.height;

/** How many pixels of two pictures differ. */
function difference(one, other) {
  let count = 0;
  for (let at = 0; at < one.data.length; at += 4) count += one.data.readUInt32BE(at) !== other.data.readUInt32BE(at);
  return count;
}

/** Answers each question by picking the picture that is most like the glass. */
async function answerTestCard(rig) {
  const dialog = rig.page.getByRole('dialog');
  const choices = dialog.getByRole('button', { name: /^Picture \d/ });
  const saved = rig.page.getByText('This tag type is set up');
  await button(rig.page, 'Send test card').click();
  for (let answers = 0; answers < 12; answers++) {
    await choices.first().or(saved).waitFor();
    if (await saved.isVisible()) return;
    const pictures = await Promise.all((await choices.locator('canvas').all()).map(canvasPicture));
    const glass = rig.tag.glass();
    const red = (picture) => countInk(picture, 'red');
    const question = await dialog.innerText();
    const distances = pictures.map((picture) => {
      if (question.includes('at all')) return Number(isWhite(picture) !== isWhite(glass));
      return question.includes('colours only') ? Math.abs(red(picture) - red(glass)) : difference(picture, glass);
    });
    await choices.nth(distances.indexOf(Math.min(...distances))).click();
  }
  assert.fail('the questions go round in circles');
}

for (const [panel, tag, corrections] of [
  ['ssd1680-122x250-red', { mirrorY: true, invertRed: true }, 'mirrored top to bottom, red inverted'],
  ['sopm021eb', { mirrorX: true, needsSecondRefresh: true }, 'mirrored left to right, refreshed twice'],
  ['ssd1680-152x296', { columnOffset: 8 }, 'shifted sideways'],
]) {
  test(`the test card finds that a ${panel} is ${corrections}`, async (t) => {
    const rig = await openWithLabel(t, { panel, tag });
    const { page } = rig;
    assert.match(await send(page), SENT);
    const label = await exportedPicture(page);
    assert.throws(() => rig.assertShows(label));

    await goTo(page, 'Programmer');
    await chooseTagType(page, panel);
    await button(page, 'Test card').click();
    await answerTestCard(rig);
    await sees(page, `Corrections for this tag type: ${corrections}.`);

    await goTo(page, 'Design');
    await rig.app.reload();
    await connected(page);
    assert.match(await send(page), SENT);
    rig.assertShows(label);
  });
}

test('a tag is cleared to white for storage, and cleaned with black and white in turn', async (t) => {
  const rig = await openWithLabel(t);
  const { page } = rig;
  await assertSends(rig);
  await goTo(page, 'Programmer');
  await chooseTagType(page, 'sopm021eb');
  assert.match(await press(page, 'Clear to white'), /The tag is white now/);
  assert(isWhite(rig.tag.glass()));

  const shown = [rig.tag.glass()];
  rig.socket.onWord = (byte, isCommand) => {
    if (isCommand && !isSamePicture(rig.tag.glass(), shown.at(-1))) shown.push(rig.tag.glass());
  };
  assert.match(await press(page, 'Clean tag'), /The tag is white now/);
  assert.deepEqual(shown.map((glass) => countInk(glass, 'black') / (122 * 250)), [0, 1, 0, 1, 0]);
  assertPoweredDown(rig.tag);
});

test('set-up shows each board’s wiring and RESE value, and offers its UF2', async (t) => {
  const { page } = await openApp(t, { route: '#/programmer/set-up' });
  for (const [board, { sck, sda, cs, dc, rst, busy }] of Object.entries(BOARDS)) {
    await page.getByRole('combobox', { name: 'Your board' }).selectOption(board);
    const file = await download(page.getByRole('link', { name: `Download ${board}.uf2` }));
    assert.equal(file.name, `${board}.uf2`);
    assert(file.bytes.equals(fs.readFileSync(`${SITE}/firmware/${board}.uf2`)));

    const wiring = (await page.locator('.wiring').innerText()).replace(/\s+/g, ' ');
    assert.equal(wiring, `SCK GP${sck} SDA GP${sda} CS GP${cs} D/C GP${dc} RST GP${rst} BUSY GP${busy}`);
    await sees(page, board === 'thinkink' ? /RESE.* 0\.47 Ω/ : /RESE.* 2\.2 Ω/);
  }
  await sees(page, /Drag the downloaded file onto that drive/);
});

test('the app shows the board and firmware version, and restarts it into the boot loader', async (t) => {
  const rig = await openRig(t, { board: 'thinkink', route: '#/programmer' });
  const { page } = rig;
  const [, version] = fs.readFileSync(`${REPOSITORY}/firmware/Cargo.toml`, 'utf8').match(/^version = "(.*)"/m);
  await sees(page.getByRole('definition'), 'Adafruit Feather RP2040 ThinkInk');
  await sees(page, `${version} (latest: ${version})`);

  await button(page, 'Restart as a drive now').click();
  await eventually(() => assert.deepEqual(rig.halts, ['boot loader']));
  await sees(page, /ready for new firmware/);
  await rig.plug();
  await connected(page);
});

test('diagnostics tell what went wrong, and hold no product', async (t) => {
  const rig = await openRig(t, { panel: 'sopm021eb', tag: { absent: true }, permissions: ['clipboard-read', 'clipboard-write'] });
  const { page } = rig;
  await typeLabel(page, 'sopm021eb');
  await connected(page);
  await send(page);
  await goTo(page, 'Programmer');
  await button(page, 'Copy diagnostics').click();
  await sees(page, 'Diagnostics copied');

  const report = await page.evaluate(() => navigator.clipboard.readText());
  for (const fact of [/^Shelfink \d/, /Chrome\/\d+/, /PicoEpaper/, /sopm021eb failed: no panel/]) assert.match(report, fact);
  assert(report.includes(rig.port.device.strings.serial));
  for (const secret of [PRODUCT.Name, PRODUCT.Barcode]) assert(!report.includes(secret));
});
