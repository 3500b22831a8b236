/** The built app, served as a plain static host would: no special headers. */
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

const FRESH_BUILD = '.cache/bench/app';

export interface Site {
  readonly url: string;
  readonly folder: string;
  /** Every request so far, of pages and workers alike. */
  readonly requests: readonly { readonly path: string; readonly epochMs: number }[];
  close(): void;
}

export function viteBuild(...settings: string[]): void {
  const vite = ['node_modules/vite/bin/vite.js', 'build', '--logLevel', 'error'];
  execFileSync(process.execPath, [...vite, ...settings]);
}

function buildApp(): string {
  process.stderr.write('building the app\n');
  viteBuild('--outDir', FRESH_BUILD);
  return FRESH_BUILD;
}

export async function serveApp(folder = buildApp()): Promise<Site> {
  const sendFile = sirv(folder, { etag: true, maxAge: 3600 });
  const requests: Site['requests'][number][] = [];
  const server = createServer((request, response) => {
    requests.push({ path: request.url ?? '', epochMs: Date.now() });
    sendFile(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    folder,
    requests,
    close: () => void server.close().closeAllConnections(),
  };
}
