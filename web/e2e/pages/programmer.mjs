// What a person does to put a label on a tag.
import assert from 'node:assert/strict';
import { assertSamePicture, eventually, exportedPicture, sees, turned } from '../harness/index.mjs';
import { openRig } from '../rig/index.mjs';

/** The three panels with a datasheet. Their labels hang landscape, `turn` degrees from the glass. */
export const PANELS = {
  js0420mn11: { width: 400, height: 300, turn: 0 },
  sopm021eb: { width: 250, height: 122, turn: 90 },
  scp026001: { width: 296, height: 152, turn: 90 },
};
export const PRODUCT = { Name: 'Crème fraîche d’Isigny', Price: '12.49', Barcode: '5901234123457' };
export const SENT = /Label sent\. It is safe to remove the tag/;
export const WORKING = /Do not remove the tag/;

export const button = (page, name) => page.getByRole('button', { name, exact: true }).last();
export const field = (page, name) => page.getByRole('textbox', { name, exact: true });
/** Where the outcome of a send is announced. */
export const status = (page) => page.getByRole('status').and(page.locator('.send-status')).last();

export async function goTo(page, view) {
  await page.getByRole('navigation').getByRole('link', { name: view }).click();
}

export async function chooseTagType(page, panel) {
  await page.getByRole('combobox', { name: 'Tag type' }).selectOption(panel);
}

export async function typeLabel(page, panel, product = PRODUCT) {
  await chooseTagType(page, panel);
  for (const [name, text] of Object.entries(product)) await field(page, name).fill(text);
}

export async function assertTyped(page, product = PRODUCT) {
  for (const [name, text] of Object.entries(product)) assert.equal(await field(page, name).inputValue(), text);
}

/** After a failure the top bar goes on saying so, but no longer offers to connect. */
export async function connected(page) {
  await sees(page, /^(Programmer connected|Last send failed)$/);
  await button(page, 'Connect programmer').waitFor({ state: 'detached' });
}

/** Opens a rig whose programmer is connected, with a product typed in for its tag. */
export async function openWithLabel(t, { panel = 'sopm021eb', ...options } = {}) {
  const rig = await openRig(t, { panel, ...options });
  await typeLabel(rig.page, panel);
  await connected(rig.page);
  return rig;
}

/** Waits until work on the tag has ended, and returns what the page says of it. */
export async function outcome(page) {
  return eventually(async () => {
    const text = await status(page).innerText();
    assert.notEqual(text.trim(), '');
    assert.doesNotMatch(text, WORKING);
    return text;
  });
}

export async function startSend(page) {
  await button(page, 'Send to tag').click();
}

export async function send(page) {
  await startSend(page);
  return outcome(page);
}

export function assertPoweredDown({ boosterOn, asleep }) {
  assert.deepEqual({ boosterOn, asleep }, { boosterOn: false, asleep: true });
}

/** Checks that the glass equals the PNG that `page` exports. */
export async function assertTagShowsLabel({ page, tag }, turn = PANELS[tag.panel].turn) {
  assertSamePicture(tag.glass(), turned(await exportedPicture(page), turn));
}

/** Sends the label and checks everything that a good send leaves behind. Returns the page's words. */
export async function assertSends(rig, page = rig.page) {
  const before = rig.tag.refreshes;
  const said = await send(page);
  assert.match(said, SENT);
  assert(rig.tag.refreshes > before, 'the page reports a refresh that did not happen');
  assertPoweredDown(rig.tag);
  await assertTagShowsLabel({ page, tag: rig.tag });
  return said;
}
