import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadPicture } from '../../../src/node.js';
import { gdi16 } from '../../support/command.js';
import { sampleFnt } from '../../support/sample-fnt.js';
import { dots, filesUnder, jsonLines, writeFiles } from '../../support/scene-folder.js';

function play(files, ...args) {
  const cwd = writeFiles(files);
  const result = gdi16(['play', ...args], { cwd });
  const lines = result.stdout.split('\n').filter(Boolean);
  return { ...result, cwd, printed: lines.map((line) => JSON.parse(line)) };
}

describe('gdi16 play', () => {
  it('prints a result for every call, and ignores expectations', () => {
    const scene = { calls: [['SetBkMode', 1], ['GetBkMode']], expect: { results: { 1: 2 } } };
    const { status, printed, cwd } = play({ 'a.json': scene }, 'a.json');
    expect([status, printed]).toEqual([0, [{ id: 'a', results: [null, 1] }]]);
    expect(filesUnder(cwd)).toEqual(['a.json']);
  });

  it('plays the others when a line or a file fails', () => {
    const lines = `${jsonLines(dots([], { id: 'bad', display: 'cga' }))}\n{oops\n${jsonLines(dots([]))}`;
    const { status, printed } = play({ 'a.jsonl': lines }, 'gone.json', 'a.jsonl');
    expect(printed).toEqual([
      { id: 'gone', error: 'cannot read gone.json: no such file or folder' },
      { id: 'bad', error: expect.stringContaining('a.jsonl:1: display: unknown display "cga"') },
      { id: 'a-3', error: expect.stringContaining('a.jsonl:3: not valid JSON at column 2') },
      { id: 'a-4', results: [] },
    ]);
    expect(status).toBe(1);
  });

  it('writes pictures inside --out, and none over another', () => {
    const scenes = jsonLines(dots([[1, 0]], { id: '../x' }), dots([], { id: '../X' }));
    const { status, printed, cwd } = play({ 'a.jsonl': scenes }, 'a.jsonl', '--out', 'pictures');
    expect(filesUnder(cwd)).toEqual(['a.jsonl', 'pictures/_._x.png']);
    expect(loadPicture(join(cwd, 'pictures/_._x.png')).pixels.indexOf(0)).toBe(1);
    expect([status, printed[1].error]).toEqual([1, expect.stringContaining('give it another id')]);
  });

  it("takes fonts from the scene's own folder, for that scene alone", () => {
    const calls = [['GetTextFace']];
    const scenes = jsonLines({ fonts: ['../fonts'], calls }, { calls }, { fonts: ['gone.fon'], calls });
    const { printed } = play({ 'scenes/a.jsonl': scenes, 'fonts/S.FNT': sampleFnt() }, 'scenes/a.jsonl');
    expect(printed.map(({ results }) => results)).toEqual([['Sample'], ['System'], undefined]);
    expect(printed[2].error).toMatch(/a.jsonl:3: cannot read .*gone.fon/);
  });

  it('reads a file as Notepad saves it', () => {
    const text = jsonLines({ id: 'é', calls: [] }, { id: '€', calls: [] }).replaceAll('\n', '\r\n');
    const files = { 'a.jsonl': `\ufeff${text}`, 'b.jsonl': Buffer.from(`\ufeff${text}`, 'utf16le') };
    expect(play(files, 'a.jsonl', 'b.jsonl').printed.map(({ id }) => id)).toEqual(['é', '€', 'é', '€']);
  });
});
