import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { readArguments } from './arguments.ts';
import { requireBuiltSite } from './built-site.ts';

const DEFAULT_PORT = 4321;
const PORTS_TO_TRY = 100;
const HOST = '127.0.0.1';

export async function serveCommand(args: string[], folder: string): Promise<string> {
  const { values, positionals } = readArguments(args, { port: { type: 'string', short: 'p' } });
  if (positionals.length) throw new Error(`serve does not take “${positionals[0]}”. See --help.`);
  const { port } = values;
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535))
    throw new Error(`--port needs a whole number from 0 to 65535, not “${port}”.`);
  const server = await (port === undefined
    ? serve(folder, DEFAULT_PORT, PORTS_TO_TRY)
    : serve(folder, Number(port)));
  return `Predator & Prey is at http://${HOST}:${(server.address() as AddressInfo).port}/\nPress Ctrl+C to stop.`;
}

/** A file in _astro/ changes its name with its content. The browser asks again for every other. */
function keepHashedFiles(response: ServerResponse, path: string): void {
  if (path.startsWith('/_astro/')) response.setHeader('Cache-Control', 'public, max-age=31536000, immutable');
}

function notFound(folder: string, response: ServerResponse): void {
  const page = join(folder, '404.html');
  response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-store' });
  // The page is missing while a new build is being written.
  response.end(existsSync(page) ? readFileSync(page) : 'There is no such page.');
}

/** Serves a built site to this computer alone, on the first free port of `attempts` from `firstPort` up. */
export async function serve(folder: string, firstPort: number, attempts = 1): Promise<Server> {
  requireBuiltSite(folder);
  // `dev` looks at the disk for each request, so a new build shows without a restart.
  const files = sirv(folder, { dev: true, etag: true, setHeaders: keepHashedFiles });
  const server = createServer((request, response) => {
    const [, path, query] = /^([^?]*)(.*)$/s.exec(request.url ?? '/')!;
    // The pages' links are relative, so a folder's address must end in a slash.
    const isPage = /^(\/[\w-]+)+$/.test(path) && existsSync(join(folder, path, 'index.html'));
    if (isPage) return void response.writeHead(302, { Location: `${path}/${query}` }).end();
    files(request, response, () => notFound(folder, response));
  });

  for (let port = firstPort; port < firstPort + attempts; port++) {
    try {
      await once(server.listen(port, HOST), 'listening');
      return server;
    } catch (error) {
      // Windows answers EACCES for the ports that it reserves.
      if (!['EADDRINUSE', 'EACCES'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    }
  }
  const ports =
    attempts > 1 ? `Ports ${firstPort} to ${firstPort + attempts - 1} are` : `Port ${firstPort} is`;
  throw new Error(`${ports} in use or reserved. Choose another with --port.`);
}
