// The folders of gdi/ are floors. Types count as imports too, since a reader must follow them as well.

import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from './support/command.js';

/** From the bottom. A name without a slash is a single file, which its own floor may use. */
const FLOORS = [
  'charsets/ compression/ budget byte-reader byte-writer constants limits numbers',
  'bitmaps/ fontfile/ truetype/ describe-object objects structures',
  'fonts/ graphics/ stock-objects',
  'builtin/ text/ user/',
  'context/ gdi',
  'metafiles/',
].map((floor) => floor.split(' '));

const partOf = (path) => /^gdi\/([^/.]+\/?)/.exec(path)?.[1];
const floorOf = (part) => FLOORS.findIndex((floor) => floor.includes(part));

function sourcesIn(folder) {
  return readdirSync(join(projectRoot, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => ({
      path: posix.join(folder, name.replaceAll('\\', '/')),
      text: readFileSync(join(projectRoot, folder, name), 'utf8'),
    }));
}

const imports = sourcesIn('gdi')
  .flatMap(({ path, text }) =>
    Array.from(text.matchAll(/(?:from |import\(?\s*)'(\.[^']*)'/g), ([, name]) => ({
      path,
      from: partOf(path),
      to: partOf(posix.join(posix.dirname(path), name)),
    })),
  )
  .filter(({ from, to }) => to && to !== from);

test('every part of gdi/ has its floor', () => {
  expect(new Set(sourcesIn('gdi').map(({ path }) => partOf(path)))).toEqual(new Set(FLOORS.flat()));
});

test('a folder imports only folders of the floors below', () => {
  const isFolder = (part) => part.endsWith('/');
  const highest = ({ from, to }) => floorOf(from) - (isFolder(from) && isFolder(to) ? 1 : 0);
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter((link) => floorOf(link.to) > highest(link))).toEqual([]);
});

test('no two parts import each other', () => {
  const links = new Set(imports.map(({ from, to }) => `${from} ${to}`));
  expect(imports.filter(({ from, to }) => links.has(`${to} ${from}`))).toEqual([]);
});

test('src/ uses a context through its calls', () => {
  const lookBehind = sourcesIn('src').filter(({ text }) => /\.canvasOf\b|context\/canvas\.js/.test(text));
  expect(lookBehind.map(({ path }) => path)).toEqual([]);
});
