// Keeps one whole release in a cache, so that the app works offline and never mixes two releases.

/** @type {{ id: string, files: string[] }} Filled in by `scripts/finish-site.mjs`. */
const RELEASE = { id: '', files: [] };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Caches belong to the origin, which may serve several copies of the app under different paths.
const PREFIX = `shelfink ${worker.registration.scope} `;
const CACHE = PREFIX + RELEASE.id;

/** @returns {Promise<void>} */
async function download() {
  const cache = await caches.open(CACHE);
  await cache.addAll(RELEASE.files.map((file) => new Request(file, { cache: 'no-cache' })));
}

/** @returns {Promise<void>} */
async function dropOtherReleases() {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function answer(request) {
  // The page is cached as its folder, because many servers redirect `index.html` there.
  const address = new URL(request.url);
  address.pathname = address.pathname.replace(/\/index\.html$/, '/');
  const cached = await caches.match(address, { cacheName: CACHE, ignoreSearch: true, ignoreVary: true });
  return cached ?? fetch(request);
}

worker.addEventListener('install', (event) => event.waitUntil(download()));
worker.addEventListener('activate', (event) => event.waitUntil(dropOtherReleases()));
worker.addEventListener('fetch', (event) => {
  if (event.request.method === 'GET') event.respondWith(answer(event.request));
});
// A new release waits until the user asks for it, so that it never interrupts a send.
worker.addEventListener('message', (event) => {
  if (event.data === 'take-over') event.waitUntil(worker.skipWaiting());
});
