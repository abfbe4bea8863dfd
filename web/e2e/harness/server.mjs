// A plain static file server on loopback, as a shop might run one.
import { once } from 'node:events';
import fs from 'node:fs/promises';
import http from 'node:http';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const REPOSITORY = fileURLToPath(new URL('../../..', import.meta.url));
/** The built app that is tested. */
export const SITE = path.resolve(process.env.SHELFINK_SITE ?? path.join(REPOSITORY, 'dist'));

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
};

/**
 * Serves the folder `site` under the path `base`, which starts and ends with a slash.
 * Assigning to the result's `site` publishes another release; `served` lists the files sent.
 */
export async function serve({ site = SITE, base = '/' } = {}) {
  const listener = http.createServer(async (request, response) => {
    try {
      const address = decodeURIComponent(new URL(request.url, server.url).pathname);
      if (!address.startsWith(base)) throw new Error('outside the site');
      const file = path.join(server.site, path.normalize(`/${address.slice(base.length)}`).replace(/\/$/, '/index.html'));
      const body = await fs.readFile(file);
      server.served.push(file);
      const type = TYPES[path.extname(file)] ?? 'application/octet-stream';
      response.writeHead(200, { 'content-type': type, 'cache-control': 'no-cache' }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(listener.listen(0, '127.0.0.1'), 'listening');

  const server = {
    site,
    url: `http://127.0.0.1:${listener.address().port}${base}`,
    served: [],
    async stop() {
      const closed = new Promise((resolve) => listener.close(resolve));
      listener.closeAllConnections();
      await closed;
    },
  };
  return server;
}
