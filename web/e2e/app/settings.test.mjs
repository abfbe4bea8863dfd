import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { canvasPicture, eventually, isSamePicture, openApp, sees } from '../harness/index.mjs';

async function openSettings(page, name = 'Settings') {
  await page.getByRole('button', { name, exact: true }).click();
  return page.getByRole('dialog');
}

const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

for (const [locale, send, settings, currencyField, currency] of [
  ['de-CH', 'An Schild senden', 'Einstellungen', 'Währung', 'CHF'],
  ['fr-FR', 'Envoyer à l’afficheur', 'Réglages', 'Devise', 'EUR'],
  ['es-MX', 'Enviar a la pantalla', 'Ajustes', 'Moneda', 'MXN'],
  ['ja-JP', 'Send to tag', 'Settings', 'Currency', 'JPY'],
]) {
  test(`a ${locale} browser opens on a label that can be sent, priced in ${currency}`, async (t) => {
    const { page } = await openApp(t, { locale });
    await eventually(async () => assert(await page.getByRole('button', { name: send }).isEnabled()));
    const dialog = await openSettings(page, settings);
    assert.equal(await dialog.getByLabel(currencyField).inputValue(), currency);
  });
}

test('a change of language keeps what was typed, and survives a reload', async (t) => {
  const app = await openApp(t);
  const { page } = app;
  await page.getByRole('textbox', { name: 'Name', exact: true }).fill('Rye bread');
  await (await openSettings(page)).getByLabel('Language').selectOption('Français');
  await page.getByRole('button', { name: 'Terminé' }).click();
  assert.equal(await page.getByRole('textbox', { name: 'Nom', exact: true }).inputValue(), 'Rye bread');

  await app.reload();
  await sees(page, 'Envoyer à l’afficheur');
  assert.equal(await page.locator('html').getAttribute('lang'), 'fr');
});

test('a change of currency redraws the label, in a second tab too', async (t) => {
  const app = await openApp(t);
  const second = await app.newTab();
  const label = () => canvasPicture(second.getByRole('img', { name: 'Label preview' }));
  await eventually(async () => assert.equal((await label()).width, 400));
  const before = await label();

  await (await openSettings(app.page)).getByLabel('Currency').selectOption('USD');
  await eventually(async () => assert(!isSamePicture(await label(), before)));
  assert.equal(await (await openSettings(second)).getByLabel('Currency').inputValue(), 'USD');
});

test('the look follows the device until one is chosen', async (t) => {
  const { page } = await openApp(t, { colorScheme: 'dark' });
  const dark = await background(page);
  await page.emulateMedia({ colorScheme: 'light' });
  assert.notEqual(await background(page), dark);

  await (await openSettings(page)).getByLabel('Appearance').selectOption('Dark');
  await eventually(async () => assert.equal(await background(page), dark));
});

test('settings of format version 1 open whole', async (t) => {
  const app = await openApp(t, { route: '#/programmer' });
  const { page } = app;
  const records = JSON.parse(fs.readFileSync(new URL('../fixtures/settings-v1.json', import.meta.url)));
  await page.evaluate(async (records) => {
    const opening = indexedDB.open('shelfink');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction('records', 'readwrite');
    for (const [key, record] of Object.entries(records)) {
      transaction.objectStore('records').put(new TextEncoder().encode(JSON.stringify(record)), key);
    }
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, records);
  await app.reload();

  await sees(page, 'Korrekturen für diesen Schildtyp: links-rechts gespiegelt, Rot umgekehrt.');
  assert.equal(await page.getByLabel('Schnittstelle').inputValue(), '3-Draht-SPI');
  assert.equal(await page.getByLabel('zurücklesen').isChecked(), false);
  const dialog = await openSettings(page, 'Einstellungen');
  const chosen = await dialog.getByRole('combobox').evaluateAll((all) => all.map((select) => select.value));
  assert.deepEqual(chosen, ['Deutsch', 'Dunkel', 'de-CH', 'EUR', 'Je 100 g oder 100 ml', 'Immer aufrunden']);
});
