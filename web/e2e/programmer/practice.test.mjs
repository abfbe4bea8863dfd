// The app without a programmer, and without WebUSB.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SCREENS, assertAccessible, assertSamePicture, canvasPicture, exportedPicture, openApp, sees } from '../harness/index.mjs';
import { PANELS, SENT, assertTyped, button, goTo, send, status, typeLabel } from '../pages/programmer.mjs';

async function assertPractises(page) {
  const said = await send(page);
  assert.match(said, /Practice finished\. No real tag was changed/);
  assert.doesNotMatch(said, SENT);
  const glass = await canvasPicture(page.getByRole('img', { name: 'What the practice tag shows' }));
  assertSamePicture(glass, await exportedPicture(page));
}

test('the practice programmer is marked as such and shows the glass of each panel', async (t) => {
  const { page } = await openApp(t);
  await button(page, 'Practise without one').click();
  await sees(page.getByRole('banner'), 'Practice programmer');
  for (const panel of Object.keys(PANELS)) {
    await typeLabel(page, panel);
    await assertPractises(page);
  }
});

test('trouble can be practised, and practice can be stopped', async (t) => {
  const { page } = await openApp(t);
  await typeLabel(page, 'sopm021eb');
  await button(page, 'Practise without one').click();
  for (const [trouble, message] of [['No tag seated', /No tag was found/], ['Refresh never starts', /never started/]]) {
    await goTo(page, 'Programmer');
    await page.getByRole('combobox', { name: 'Trouble to practise' }).selectOption(trouble);
    await goTo(page, 'Design');
    assert.match(await send(page), message);
    await assertTyped(page);
  }
  await goTo(page, 'Programmer');
  await button(page, 'Stop practising').click();
  await sees(page, 'No programmer connected');
});

test('a browser without WebUSB says so, and can still design and practise', async (t) => {
  const { page } = await openApp(t, { prepare: ({ context }) => context.addInitScript(() => delete Navigator.prototype.usb) });
  await sees(status(page), /no WebUSB.*Chrome or Edge/);
  assert.equal(await button(page, 'Connect programmer').count(), 0);
  await typeLabel(page, 'scp026001');
  await button(page, 'Practise without one').click();
  await assertPractises(page);
});

test('over plain HTTP on the shop’s network, the cure is HTTPS', async (t) => {
  // The name leads to the test's own server on loopback, but Chromium does not trust it as it does localhost.
  const { page } = await openApp(t, { onDisk: true, hostname: 'till.test', args: ['--host-resolver-rules=MAP till.test 127.0.0.1'] });
  await sees(status(page), /open Shelfink over HTTPS or on localhost/);
  await typeLabel(page, 'scp026001');
  await button(page, 'Practise without one').click();
  await assertPractises(page);
});

for (const [screen, colorScheme] of [['till', 'dark'], ['phone', 'light']]) {
  test(`the view, the test card and the settings are accessible on a ${screen} in ${colorScheme}`, async (t) => {
    const { page } = await openApp(t, { ...SCREENS[screen], colorScheme, route: '#/programmer/linux' });
    await sees(page, 'snap connect');
    await assertAccessible(page);
    assert(await page.getByRole('main').evaluate((main) => main.scrollWidth <= main.clientWidth));

    for (const name of ['Practise without one', 'Test card', 'Send test card']) await button(page, name).click();
    await sees(page, 'Which of these do you see?');
    await assertAccessible(page);

    await page.keyboard.press('Escape');
    await button(page, 'Settings').click();
    await assertAccessible(page);
  });
}
