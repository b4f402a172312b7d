// Scenes with the answers and pixels that real Windows 3.1 gave, recorded by the winbox.js project.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readSceneFile, ScenePlayer } from '../src/node/scene-files.js';
import { hasShared, lacksShared, sharedPath } from './support/shared.js';

/** The black pixels in a recording's own form: their box's corner, and its rows in hex, less trailing zeros. */
function inkOf(surface) {
  const indices = surface.toIndices();
  const [xs, ys] = [[], []];
  indices.forEach((index, at) => {
    if (surface.palette[index] === 0xffffff) return;
    if (surface.palette[index] !== 0) throw new Error('a pixel is neither black nor white');
    xs.push(at % surface.width);
    ys.push(Math.floor(at / surface.width));
  });
  if (xs.length === 0) return { rows: [] };
  const [x, y] = [Math.min(...xs), ys[0]];
  const rows = Array.from({ length: ys.at(-1) - y + 1 }, () =>
    Array.from({ length: ((Math.max(...xs) - x) >> 2) + 1 }, () => 0),
  );
  xs.forEach((column, at) => (rows[ys[at] - y][(column - x) >> 2] |= 8 >> ((column - x) & 3)));
  return {
    x,
    y,
    rows: rows.map((row) =>
      row
        .map((digit) => digit.toString(16))
        .join('')
        .replace(/0+$/, ''),
    ),
  };
}

const FOLDERS = ['.', 'corrections', 'truetype'];
const scenesIn = (folder) =>
  readdirSync(sharedPath('recordings', folder))
    .filter((name) => name.endsWith('.jsonl'))
    .map((name) => join(folder, name));

const files = hasShared ? FOLDERS.flatMap(scenesIn) : ['recordings'];
const player = new ScenePlayer();

describe.skipIf(lacksShared('the recordings of Windows 3.1')).each(files)('%s', (name) => {
  const path = sharedPath('recordings', name);
  const lines = hasShared ? readFileSync(path, 'utf8').trim().split('\n') : [];
  const scenes = hasShared ? readSceneFile(path) : [{ id: 'every scene' }];

  test.each(scenes.map((entry, index) => [entry.id, entry, lines[index]]))('%s', (_, entry, line) => {
    const { results = {}, ink } = JSON.parse(line).expect;
    const played = player.play(entry);
    expect(Object.keys(results).length > 0 || ink !== undefined).toBe(true);
    expect(Object.fromEntries(played.results.entries())).toMatchObject(results);
    const rows = ink?.rows.map((row) => row.replace(/0+$/, ''));
    if (ink) expect(inkOf(played.surface)).toEqual(rows.length > 0 ? { ...ink, rows } : { rows });
  });
});
