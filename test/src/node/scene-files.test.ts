import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkGoldens } from '../../../src/node.js';
import { readSceneFile, ScenePlayer } from '../../../src/node/scene-files.js';
import { scratchFolder } from '../../support/command.js';

test('a key that scenes do not have is named, once for a file', () => {
  const path = join(scratchFolder(), 'a.jsonl');
  const scene = { note: '', expect: [], calls: [] };
  writeFileSync(
    path,
    [scene, { ...scene, font: [] }, { ...scene, font: [] }].map((each) => JSON.stringify(each)).join('\n'),
  );
  const warnings = [];
  const player = new ScenePlayer((message) => warnings.push(message));
  for (const entry of readSceneFile(path)) player.play(entry);
  expect(warnings).toEqual([
    expect.stringMatching(/a.jsonl:2: ignored "font": the keys of a scene are .*fonts/),
  ]);
});

test('a golden that could not be read back is not written', () => {
  const folder = scratchFolder();
  const surface = { width: 32000, height: 2100, mono: true };
  writeFileSync(join(folder, 'a.json'), JSON.stringify({ display: 'vga', surface, calls: [] }));
  const { results } = checkGoldens(folder, { update: true, out: scratchFolder() });
  expect([results, readdirSync(folder)]).toMatchObject([
    [{ status: 'error', failure: expect.stringContaining('64 Mpixels') }],
    ['a.json'],
  ]);
});

test.each([
  ['a.jsonl', '{}\n'.repeat(100_001), 'more scenes than the limit'],
  ['a.json', `{"calls":[${'[],'.repeat(2e6)}[]]}`, 'more arrays and objects than the limit'],
])('%s past a limit is refused before it is parsed', (name, text, message) => {
  const path = join(scratchFolder(), name);
  writeFileSync(path, text);
  expect(readSceneFile(path).map(({ scene }) => scene.message)).toEqual([expect.stringContaining(message)]);
});
