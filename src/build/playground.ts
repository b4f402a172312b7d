import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync, context } from 'esbuild';
import { packagedFiles } from '../fonts/stand-ins.js';
import { writeWhole } from '../node/files.js';
import { readPackaged } from '../node/stand-in-fonts.js';

const source = (name: string): string => fileURLToPath(new URL(`../playground/${name}`, import.meta.url));

const bundle = (name: string): string =>
  buildSync({
    entryPoints: [source(name)],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  }).outputFiles[0].text;

/** A script of an unknown type is only data to a browser. The fonts' licence asks to travel with them. */
function standInElements(): string {
  const names = packagedFiles().map(({ name }) => name);
  const licences = new Set(names.map((name) => name.replace(/files\/.*/, 'LICENSE')));
  const element = (type: string, name: string, encoding: BufferEncoding): string =>
    `<script type="${type}" id="${name}">${Buffer.from(readPackaged(name)).toString(encoding)}</script>`;
  return [
    ...Array.from(licences, (name) => element('text/plain', name, 'utf8')),
    ...names.map((name) => element('font/woff', name, 'base64')),
  ].join('\n');
}

/** Writes the page with its script, style and fonts inside it, since a page opened as a file may not load modules. */
export function buildPlayground(folder: string): string {
  const page = readFileSync(source('index.html'), 'utf8')
    .replace('<link rel="stylesheet" href="style.css" />', () => `<style>${bundle('style.css')}</style>`)
    .replace('<!-- stand-in fonts -->', standInElements)
    .replace(' src="main.ts">', () => `>${bundle('main.ts')}`);
  const path = join(folder, 'index.html');
  writeWhole(path, page);
  return path;
}

/** Serves a folder to this machine alone, on the first free port from 8000. */
export async function serveFolder(folder: string): Promise<{ address: string; stop: () => Promise<void> }> {
  const server = await context({});
  const { port } = await server.serve({ servedir: folder, host: '127.0.0.1' });
  return { address: `http://127.0.0.1:${port}/`, stop: () => server.dispose() };
}

export async function runPlayground(): Promise<void> {
  const folder = join('out', 'playground');
  const page = buildPlayground(folder);
  const { address } = await serveFolder(folder);
  console.log(`The playground is at ${address} (Ctrl+C stops it).\nIt also works opened as a file: ${page}`);
}
