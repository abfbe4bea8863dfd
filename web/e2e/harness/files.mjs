// Files that leave and enter the page.
import fs from 'node:fs/promises';

/** Clicks `control` and returns the `{ name, bytes }` that it downloads. */
export async function download(control) {
  const [file] = await Promise.all([control.page().waitForEvent('download'), control.click()]);
  return { name: file.suggestedFilename(), bytes: await fs.readFile(await file.path()) };
}

/** Clicks `control` and picks `file` in the chooser: a path, or `{ name, bytes, type }`. */
export async function chooseFile(control, file) {
  const [chooser] = await Promise.all([control.page().waitForEvent('filechooser'), control.click()]);
  const { name, bytes, type = 'application/octet-stream' } = file;
  await chooser.setFiles(typeof file === 'string' ? file : { name, mimeType: type, buffer: Buffer.from(bytes) });
}

/** Drops `{ name, bytes, type }` on `target`. */
export async function dropFile(target, { name, bytes, type = '' }) {
  const dataTransfer = await target.page().evaluateHandle((file) => {
    const transfer = new DataTransfer();
    const content = Uint8Array.from(atob(file.base64), (character) => character.charCodeAt(0));
    transfer.items.add(new File([content], file.name, { type: file.type }));
    return transfer;
  }, { name, type, base64: Buffer.from(bytes).toString('base64') });
  for (const event of ['dragenter', 'dragover', 'drop']) await target.dispatchEvent(event, { dataTransfer });
}
