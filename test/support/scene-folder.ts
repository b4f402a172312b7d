import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { scratchFolder } from './command.js';

/** A white scene of 8 by 6 with a black pixel at each `[x, y]`. */
export const dots = (points, fields = {}) => ({
  display: 'vga',
  surface: { width: 8, height: 6 },
  calls: points.map(([x, y]) => ['SetPixel', x, y, 0]),
  ...fields,
});

export const jsonLines = (...scenes) => scenes.map((scene) => `${JSON.stringify(scene)}\n`).join('');

/** Writes files by their paths: text and bytes as they are, and anything else as JSON. Returns the folder. */
export function writeFiles(files, folder = scratchFolder()) {
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
  }
  return folder;
}

export const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll('\\', '/'))
    .sort();
