import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { gdi16, scratchFolder } from '../../support/command.js';
import { kwajFile } from '../../support/sample-compression.js';
import { fontResources, iconGroup, iconImage, neFile } from '../../support/sample-containers.js';
import { patched, sampleFnt, u16 } from '../../support/sample-fnt.js';

function extract(bytes, cwd = scratchFolder()) {
  writeFileSync(join(cwd, 'IN.FON'), bytes);
  const result = gdi16(['extract', 'IN.FON', '-o', 'out'], { cwd });
  const out = join(cwd, 'out');
  const names = existsSync(out) ? readdirSync(out) : [];
  const files = Object.fromEntries(
    names.map((name) => [name, new Uint8Array(readFileSync(join(out, name)))]),
  );
  return { ...result, cwd, files };
}

describe('gdi16 extract', () => {
  it('saves each font as it is stored, under its face, size and style', () => {
    const fnts = [sampleFnt(), sampleFnt({ face: 'Two Words', points: 8, weight: 700, italic: 1 })];
    const { status, stdout, files } = extract(kwajFile(neFile(fontResources(...fnts)), 3));
    expect(files).toEqual({ 'Sample-10.fnt': fnts[0], 'Two_Words-8-bold-italic.fnt': fnts[1] });
    expect(stdout).toContain(join('out', 'Sample-10.fnt'));
    expect(status).toBe(0);
  });

  it('saves icons under the name of the file and the resource', () => {
    const library = neFile([{ type: 3, id: 1, bytes: iconImage(1) }, iconGroup('MAIN', 1), iconGroup(7, 1)]);
    expect(Object.keys(extract(library).files).sort()).toEqual(['IN-7.ico', 'IN-MAIN.ico']);
  });

  it('keeps every name inside the folder, and apart from the others in any letter case', () => {
    const faces = ['../../up', 'C:\\x', '\x1b[2J', 'same', 'SAME', ''];
    const { cwd, files } = extract(neFile(fontResources(...faces.map((face) => sampleFnt({ face })))));
    const names = Object.keys(files);
    expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(faces.length);
    for (const name of names) expect(name).toMatch(/^\w[\w.-]*\.fnt$/);
    expect(readdirSync(cwd).sort()).toEqual(['IN.FON', 'out']);
  });

  it('replaces no file, and makes no second copy of one', () => {
    const [first, second] = [sampleFnt(), sampleFnt({ ascent: 2 })];
    const { cwd } = extract(first);
    extract(second, cwd);
    expect(extract(second, cwd).files).toEqual({ 'Sample-10.fnt': first, 'Sample-10_2.fnt': second });
  });

  it('saves the sound fonts of a damaged file, and fails for the other', () => {
    const { status, stderr, files } = extract(
      neFile(fontResources(patched(sampleFnt(), 88, u16(0)), sampleFnt())),
    );
    expect(Object.keys(files)).toEqual(['Sample-10.fnt']);
    expect(stderr).toMatch(/^gdi16: IN.FON: font 1: dfPixHeight at offset \d+ is 0/);
    expect(status).toBe(1);
  });

  it('makes no folder for a file with nothing to save', () => {
    const { status, stderr, cwd } = extract(neFile([{ type: 10, id: 1, bytes: [1] }]));
    expect([status, readdirSync(cwd)]).toEqual([1, ['IN.FON']]);
    expect(stderr).toContain('no font resources');
  });
});
