// Reads one product list off the page's thread. The page ends the worker afterwards, which is the
// only way to get a Wasm module's memory back.

/**
 * @param {MessageEvent<[Blob, Uint8Array]>} event The list, and the request in postcard.
 * @returns {Promise<void>}
 */
async function readList({ data: [list, request] }) {
  /** @type {{ default: () => Promise<unknown>, run: (list: Uint8Array, request: Uint8Array) => void }} */
  const importer = await import(new URL('importer.js', import.meta.url).href);
  const [bytes] = await Promise.all([list.arrayBuffer().catch(() => null), importer.default()]);
  if (bytes) importer.run(new Uint8Array(bytes), request);
  else self.postMessage('unreadable');
}

// A rejected promise alone would never reach the page.
self.addEventListener('message', (event) => readList(event).catch(reportError));
