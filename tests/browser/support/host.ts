import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';

const standIns = new Map();

/** Returns an address for some HTML. It differs from a route only in its query, so the page's relative addresses hold. */
export function standIn(route, html) {
  const query = `?stand-in=${standIns.size}`;
  standIns.set(query, html);
  return route + query;
}

const TEXT_TYPES = { html: 'text/html', css: 'text/css', js: 'text/javascript' };

/** Sends a page, style sheet or script as a real host does. Returns whether the request was for one. */
function sendCompressed(folder, request, response) {
  const path = folder + new URL(request.url, 'http://host').pathname.replace(/\/$/, '/index.html');
  const type = TEXT_TYPES[path.split('.').at(-1)];
  if (!type || !existsSync(path)) return false;
  response
    .writeHead(200, { 'Content-Type': type, 'Content-Encoding': 'gzip' })
    .end(gzipSync(readFileSync(path)));
  return true;
}

/** Serves a folder under a sub-path only, so that an address from the root of the site fails. */
export async function host(folder, { subPath = '/some/sub-path/', headers = {}, gzip = false } = {}) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    if (!request.url.startsWith(subPath)) return response.writeHead(404).end();
    const html = standIns.get(new URL(request.url, 'http://host').search);
    if (html) return response.writeHead(200, { 'Content-Type': 'text/html' }).end(html);
    request.url = request.url.slice(subPath.length - 1);
    if (!(gzip && sendCompressed(folder, request, response))) files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    address: `http://127.0.0.1:${server.address().port}${subPath}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
