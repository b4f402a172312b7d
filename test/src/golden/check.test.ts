import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { playScene } from '../../../src/index.js';
import { renderMetafile } from '../../../src/metafiles/render-metafile.js';
import { checkGoldens, comparePictures, loadPicture } from '../../../src/node.js';
import { scratchFolder } from '../../support/command.js';
import { dots, filesUnder, jsonLines, writeFiles } from '../../support/scene-folder.js';
import { smallMetafile } from '../../support/sample-metafiles.js';

const check = (folder, options = {}) => checkGoldens(folder, { out: scratchFolder(), ...options });
const statuses = ({ results }) => results.map(({ name, status }) => `${name} ${status}`);

function suiteOf(files) {
  const folder = writeFiles(files);
  check(folder, { update: true });
  return folder;
}

describe('the names of goldens', () => {
  it('come from the id or the file, with the display if the scene names none', () => {
    const folder = suiteOf({
      'plain.json': dots([]),
      'named.JSON': dots([], { id: 'other' }),
      'deep/er/all.json': dots([], { display: undefined }),
      'many.jsonl': jsonLines(dots([], { id: 'first' }), dots([])),
    });
    expect(filesUnder(folder).filter((name) => name.endsWith('.png'))).toEqual([
      ...['ega', 'hercules', 'vga', 'vga256'].map((display) => `deep/er/all.${display}.png`),
      'first.png',
      'many-2.png',
      'other.png',
      'plain.png',
    ]);
    expect(check(folder).results.map(({ status }) => status)).toEqual(Array(8).fill('passed'));
  });

  it('plays a scene that names no display on each of them', () => {
    const calls = [['SetPixel', 0, 0, 0x404040]];
    const folder = suiteOf({ 'a.json': dots([], { display: undefined, calls }) });
    const corner = (display) => loadPicture(join(folder, `a.${display}.png`)).pixels[0];
    expect([corner('ega'), corner('vga')]).toEqual([0x404040, 0]);
  });

  it('never lead out of the folder', () => {
    const ids = ['../up', '/root/of/it', '..\\back', '..', '', 'nul'];
    const top = writeFiles({ 'in/suite/a.jsonl': jsonLines(...ids.map((id) => dots([], { id }))) });
    const [suite, out] = [join(top, 'in/suite'), join(top, 'in/out')];
    check(suite, { out });
    expect(filesUnder(out)).toHaveLength(ids.length + 1);
    check(suite, { out, update: true });
    for (const file of filesUnder(top)) expect(file).toMatch(/^in\/(suite|out)\/\w[^/]*$/);
    expect(check(suite).results.map(({ status }) => status)).toEqual(ids.map(() => 'passed'));
  });

  it('must differ by more than case, and from those of failure pictures', () => {
    const ids = ['same', 'SAME', 'x.actual'];
    const folder = writeFiles({ 'a.jsonl': jsonLines(...ids.map((id) => dots([], { id }))) });
    const { results } = check(folder, { update: true });
    expect(results[1].failure).toMatch(/a.jsonl:2: SAME.png is also the name of the golden of .*a.jsonl:1/);
    expect(results[2].failure).toContain('give it another id');
    expect(filesUnder(folder)).toEqual(['a.jsonl', 'same.png']);
  });
});

describe('checkGoldens', () => {
  it('writes the three pictures of a difference, and removes them once it is mended', () => {
    const [folder, out] = [suiteOf({ 'sub/a.json': dots([[1, 1]]) }), scratchFolder()];
    const golden = readFileSync(join(folder, 'sub/a.png'));
    writeFiles({ 'sub/a.json': dots([[3, 2]]) }, folder);
    const [{ status, difference, pictures }] = check(folder, { out }).results;
    expect(status).toBe('different');
    expect(difference).toEqual({ count: 2, box: { left: 1, top: 1, right: 4, bottom: 3 } });
    expect(comparePictures(loadPicture(pictures.expected), playScene(dots([[1, 1]])).surface)).toBeNull();
    expect(comparePictures(loadPicture(pictures.actual), playScene(dots([[3, 2]])).surface)).toBeNull();
    expect(loadPicture(pictures.diff).pixels.filter((color) => color === 0xff)).toHaveLength(2);
    expect(readFileSync(join(folder, 'sub/a.png'))).toEqual(golden);

    const { report } = check(folder, { out, update: true });
    expect(filesUnder(out)).toEqual(['golden-report.html']);
    expect(readFileSync(report, 'utf8')).toContain('1 golden: 1 written');
  });

  it.each([
    { colorType: 0, bitDepth: 8 },
    { colorType: 4, bitDepth: 8 },
    { colorType: 6, bitDepth: 8 },
    { colorType: 2, bitDepth: 16 },
  ])('accepts a golden saved as %j, and an update leaves it alone', (encoding) => {
    const rgba = playScene(dots([[1, 1]])).surface.toRgba();
    const samples = encoding.bitDepth === 16 ? Uint16Array.from(rgba, (level) => level * 257) : rgba;
    const png = PNG.sync.write({ width: 8, height: 6, data: Buffer.from(samples.buffer) }, encoding);
    const folder = writeFiles({ 'a.json': dots([[1, 1]]), 'A.PNG': png });
    expect(statuses(check(folder, { update: true }))).toEqual(['a passed']);
    expect(readFileSync(join(folder, 'A.PNG'))).toEqual(png);
  });

  it('names missing, damaged and orphaned goldens, and an update deletes nothing', () => {
    const folder = suiteOf({ 'a.json': dots([]), 'b.json': dots([]), 'c.json': dots([]) });
    rmSync(join(folder, 'a.png'));
    rmSync(join(folder, 'c.json'));
    writeFiles({ 'b.png': readFileSync(join(folder, 'b.png')).subarray(0, 40) }, folder);
    expect(statuses(check(folder))).toEqual(['a missing', 'b error', 'c orphaned']);
    expect(statuses(check(folder, { update: true }))).toEqual(['a written', 'b written', 'c orphaned']);
    expect(filesUnder(folder)).toContain('c.png');
  });

  it('goes on past a broken scene, keeps its golden and does not call that an orphan', () => {
    const folder = suiteOf({ 'a.json': dots([], { id: 'one' }), 'b.json': dots([]), 'c.json': dots([]) });
    writeFiles({ 'a.json': '{', 'b.json': dots([], { calls: [['Nope']] }) }, folder);
    expect(statuses(check(folder, { update: true }))).toEqual(['a error', 'b error', 'c passed']);
    expect(filesUnder(folder)).toEqual(expect.arrayContaining(['one.png', 'b.png']));
  });

  it.each(['.', 'failures'])('does not take its own output in %s for orphans', (place) => {
    const folder = suiteOf({ 'a.json': dots([]) });
    writeFiles({ 'a.json': dots([[0, 0]]) }, folder);
    check(folder, { out: join(folder, place) });
    expect(statuses(check(folder))).toEqual(['a different']);
  });

  it('passes over hidden files and node_modules, and walks a loop of links once', () => {
    const folder = suiteOf({ 'a.json': dots([]), '._a.json': '\0', 'node_modules/x/package.json': {} });
    symlinkSync(folder, join(folder, 'again'), 'junction');
    expect(statuses(check(folder))).toEqual(['a passed']);
  });

  it('refuses a folder with nothing to check', () => {
    expect(() => check(scratchFolder())).toThrow('there is no .json, .jsonl or .wmf file');
    expect(() => check(join(scratchFolder(), 'gone'))).toThrow('no such file or folder');
    expect(check(writeFiles({ 'a.jsonl': '\n' })).results[0].failure).toContain('the file is empty');
  });

  it('checks metafiles, and tells of the records that it skips', () => {
    const files = { 'My Egg.WMF': smallMetafile(), 'odd.wmf': smallMetafile(0x7f0), 'text.wmf': 'not one' };
    const [folder, warnings] = [suiteOf(files), []];
    const run = check(folder, { onWarning: (message) => warnings.push(message) });
    expect(statuses(run)).toEqual(['My Egg passed', 'odd passed', 'text error']);
    expect(warnings).toEqual([expect.stringContaining('odd.wmf: skipped ')]);
    const golden = loadPicture(join(folder, 'My Egg.png'));
    expect(golden.pixels).toContain(0);
    expect(comparePictures(golden, renderMetafile(smallMetafile()).surface)).toBeNull();
  });

  it('tells of progress', () => {
    const heard = [];
    const onResult = ({ name }, done, total) => heard.push([name, done, total]);
    check(suiteOf({ 'a.json': dots([]), 'b.json': dots([]) }), { onResult });
    expect(heard.join(' ')).toBe('a,1,2 b,2,2');
  });
});

describe('the report', () => {
  it("holds its pictures, and keeps users' text as text", () => {
    const folder = suiteOf({ 'a&b/a.json': dots([]) });
    writeFiles({ 'a&b/a.json': dots([[0, 0]]), 'b.json': { calls: [['<script>"x"</script>']] } }, folder);
    const page = readFileSync(check(folder).report, 'utf8');
    const sources = Array.from(page.matchAll(/(?:src|href)="(.*?)"/g), ([, source]) => source);
    expect(sources).toEqual(Array(3).fill(expect.stringMatching(/^data:image\/png;base64,iVBOR/)));
    expect(page).toContain('1 pixel differs, at (0, 0)');
    expect(page).toContain('&#60;script&#62;');
    expect(page).not.toMatch(/<script|a&b/);
  });
});
