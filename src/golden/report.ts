// The report: one HTML file with its pictures inside it, and no script.

import { basename, resolve } from 'node:path';
import { attempt, Gdi16Error } from '../../drivers/error.js';
import { readBytes } from '../node/files.js';
import { printable } from '../text/printable.js';
import { PICTURE_KINDS } from './failure-pictures.js';
import { tally, type GoldenResult } from './result.js';

const CAPTIONS = { expected: 'Expected', actual: 'Actual', diff: 'Difference' };
const PNG_WIDTH_OFFSET = 16;
/** Small pictures are enlarged up to this width, at which three fit side by side. */
const COMFORTABLE_WIDTH = 420;
const MAX_ZOOM = 8;

const STYLE = `
body { margin: 0; font: 15px/1.5 system-ui, sans-serif; color: #1b1b22; background: #f3f3f0 }
header { padding: 20px 28px; color: #fff; background: #006b3c }
header.failed { background: #900 }
h1, h2, header p { margin: 0; overflow-wrap: anywhere }
h1 { font-size: 22px }
h2 { font-size: 17px }
section, details { margin: 20px 28px; padding: 16px 20px; background: #fff; border: 1px solid #d5d5d0 }
section p { margin: 4px 0; overflow-wrap: anywhere }
small { margin-left: 8px; padding: 2px 8px; font-size: 12px; color: #900; background: #fde8e8 }
section div { display: flex; flex-wrap: wrap; gap: 0 16px }
figure { margin: 8px 0 0; max-width: 100%; overflow: auto }
figcaption, .source { color: #5a5a66; font-size: 13px }
img { display: block; border: 1px solid #999; image-rendering: pixelated }
ul { columns: 22em }`;

const escape = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function figure(caption: string, path: string): string {
  const bytes = attempt(() => readBytes(path));
  // The failure may be another check's, whose pictures have since been removed.
  if (bytes instanceof Gdi16Error) return '';
  const png = Buffer.from(bytes);
  const width = png.readUInt32BE(PNG_WIDTH_OFFSET);
  const zoom = Math.max(1, Math.min(MAX_ZOOM, Math.floor(COMFORTABLE_WIDTH / width)));
  const image = `<img alt="${caption}" width="${width * zoom}" src="data:image/png;base64,${png.toString('base64')}">`;
  return `<figure><figcaption>${caption}${zoom > 1 ? `, enlarged ${zoom} times` : ''}</figcaption>${image}</figure>`;
}

function section({ name, source, status, failure, pictures }: GoldenResult): string {
  const figures = PICTURE_KINDS.map((kind) => (pictures[kind] ? figure(CAPTIONS[kind], pictures[kind]) : ''));
  return `<section>
<h2>${escape(name)} <small>${status}</small></h2>
<p>${escape(failure ?? '')}</p>
${source === undefined ? '' : `<p class="source">From ${escape(source)}</p>`}
<div>${figures.join('')}</div>
</section>`;
}

function list(results: readonly GoldenResult[], status: 'passed' | 'written'): string {
  const items = results.filter((result) => result.status === status).map(({ name }) => `<li>${escape(name)}`);
  if (items.length === 0) return '';
  return `<details><summary>${items.length} ${status}</summary><ul>${items.join('\n')}</ul></details>`;
}

export function reportPage(folder: string, results: readonly GoldenResult[]): string {
  const failures = results.filter(({ failure }) => failure !== null);
  const title = `Goldens in ${escape(basename(resolve(folder)))}`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
<header${failures.length > 0 ? ' class="failed"' : ''}><h1>${title}</h1><p>${tally(results)}</p></header>
${failures.map(section).join('\n')}
${list(results, 'written')}
${list(results, 'passed')}
</html>
`;
}
