import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { builtInFonts } from '../../../gdi/builtin/fonts.js';
import { readFontFile } from '../../../gdi/fontfile/read.js';
import { writeFnt } from '../../../gdi/fontfile/write.js';
import { gdi16, scratchFolder } from '../../support/command.js';
import { fontResources, neFile } from '../../support/sample-containers.js';
import { sampleFnt } from '../../support/sample-fnt.js';
import { BDF, bdfGlyph, bdfOf, imported, YAFF } from '../interchange/samples.js';

const QUIET = { status: 0, stdout: '', stderr: '' };

function folderWith(files = {}) {
  const cwd = scratchFolder();
  for (const [name, data] of Object.entries(files)) writeFileSync(join(cwd, name), data);
  return {
    convert: (...args) => gdi16(['convert', ...args], { cwd }),
    names: () => readdirSync(cwd).sort(),
    text: (name) => readFileSync(join(cwd, name), 'utf8'),
    fonts: (name) => readFontFile(readFileSync(join(cwd, name))).fonts,
  };
}

const builtIn = (face) => builtInFonts().filter((font) => font.face === face);

it('takes a font through every format unchanged', () => {
  const { convert, fonts } = folderWith();
  const chain = ['terminal', 'a.FON', 'b.bdf', 'c.res', 'd.yaff', 'e.fnt'];
  chain.slice(1).forEach((output, index) => expect(convert(chain[index], output)).toEqual(QUIET));
  expect(fonts('e.fnt')).toEqual(builtIn('Terminal'));
});

it('takes strokes through yaff, and out as SVG', () => {
  const { convert, fonts, text } = folderWith();
  for (const step of ['Modern a.yaff', 'a.yaff b.fon', 'b.fon c.svg'])
    expect(convert(...step.split(' '))).toEqual(QUIET);
  // Strokes are written as version 1.0, as Microsoft's are.
  expect(fonts('b.fon')).toEqual(builtIn('Modern').map((font) => ({ ...font, version: 0x100 })));
  expect(text('c.svg').match(/<path /g)).toHaveLength(224);
});

it('makes one .FON of several inputs, whatever their names', () => {
  const { convert, fonts } = folderWith({ 'a.fnt': BDF, System: YAFF, 'plain.txt': '65:\n @\n' });
  expect(convert('a.fnt', 'System', 'plain.txt', 'Fixedsys', 'all.fon', '--fnt-version', '3')).toEqual(QUIET);
  expect(fonts('all.fon').map(({ face }) => face)).toEqual(['Sample', 'Sample', 'plain', 'Fixedsys']);
  expect(fonts('all.fon').every(({ version }) => version === 0x300)).toBe(true);
});

it('puts several fonts in a one-font format only with --pick or --split', () => {
  const { convert, fonts, names } = folderWith();
  const refusal = convert('Courier', 'c.fnt');
  expect([refusal.status, names()]).toEqual([1, []]);
  expect(refusal.stderr).toMatch(/holds one font.*--split.*--pick N \(1: Courier .*; 2: Courier /);
  expect(convert('Courier', 'c.fnt', '--pick', '2')).toEqual(QUIET);
  expect(fonts('c.fnt')).toEqual([builtIn('Courier')[1]]);
  expect(convert('Courier', 'c.fnt', '--split').stdout).toMatch(/^c-1\.fnt: Courier .*\nc-2\.fnt: /);
  expect([...fonts('c-1.fnt'), ...fonts('c-2.fnt')]).toEqual(builtIn('Courier').slice(0, 2));
});

it('reports the glyphs outside the character set, and carries its code page on', () => {
  const glyphs = [0x416, 0x4e00].map((code) => bdfGlyph(code, 1, '1 1 0 0', '80'));
  const { convert, text } = folderWith({ 'u.bdf': bdfOf(glyphs) });
  expect(convert('u.bdf', 'u.yaff', '--charset', 'cp866')).toEqual({
    ...QUIET,
    stderr: 'gdi16: u.bdf: left out 1 of 2 glyphs, outside character set 255 (cp866): U+4E00\n',
  });
  expect(text('u.yaff')).toMatch(/encoding: cp866\n.*u\+0416:\n0x86:/s);
  expect(convert('System', 's.fnt', '--charset', 'oem').stderr).toContain('keeps character set 0');
});

it('writes a font too large for 2.0 as 3.0 and says so, unless 2.0 is demanded', () => {
  const { convert, fonts, names } = folderWith({ 'big.yaff': 'ascent: 900\nright-bearing: 900\n65:\n @\n' });
  expect(convert('big.yaff', 'a.fon')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('written as 3.0'),
  });
  expect(fonts('a.fon')[0].version).toBe(0x300);
  expect(convert('big.yaff', 'b.fon', '--fnt-version', '2.0')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('version 2.0 holds 64 KB'),
  });
  expect(names()).toEqual(['a.fon', 'big.yaff']);
});

it('saves the sound fonts of a damaged file, and fails', () => {
  const { convert, fonts } = folderWith({
    'a.fon': neFile(fontResources(sampleFnt({ pixHeight: 0 }), sampleFnt())),
  });
  expect(convert('a.fon', 'b.fon')).toMatchObject({ status: 1, stderr: expect.stringContaining('font 1') });
  expect(fonts('b.fon')).toHaveLength(1);
});

it('keeps a hostile face name out of the terminal and of file names', () => {
  const { convert, names } = folderWith({
    'a.fnt': writeFnt({ ...imported(YAFF).font, face: '../\x1b[2J\nx' }),
  });
  expect(convert('a.fnt', 'b.bdf', '--split').stdout).toBe('b-1.bdf: ../\\u001b[2J\\u000ax 3 pt, 4 px\n');
  expect(names()).toEqual(['a.fnt', 'b-1.bdf']);
});

it.each([
  [2, 'a.bdf', 'an input and then an output'],
  [2, 'a.bdf b.otf', 'must end in one of .fon'],
  [2, 'a.bdf b.fon --charset klingon', 'unknown character set'],
  [2, 'a.bdf b.fon --charset unicode', 'is for .bdf output'],
  [2, 'a.bdf b.fon --face=', 'Give a name'],
  [1, 'Modern b.ttf', 'b.ttf: traced TrueType holds only bitmaps'],
  [2, 'a.bdf b.fon --fnt-version 1', 'Give 2 or 3'],
  [2, 'a.bdf b.yaff --fnt-version 3', 'is for .fnt'],
  [2, 'a.bdf b.fon --pick 0', 'from 1 up'],
  [1, 'a.bdf b.fon --pick 2', 'no font 2'],
  [1, 'a.bdf ./a.bdf', 'is an input too'],
  [1, 'a.bdf b.svg', 'SVG holds only strokes'],
  [1, 'Modern b.bdf', 'BDF holds only bitmaps'],
  [1, 'a.bdf Modern b.bdf --split', 'BDF holds only bitmaps'],
  [1, 'Arial b.fon', 'neither a file nor a built-in face (System, '],
  [1, 'a.bdf c.bdf b.fon', 'cannot read c.bdf'],
])('exits with %i and writes nothing for %s', (status, args, words) => {
  const { convert, names, text } = folderWith({ 'a.bdf': BDF });
  const result = convert(...args.split(' '));
  expect(result).toMatchObject({ status, stderr: expect.stringMatching(/^gdi16: .*\n$/) });
  expect(result.stderr).toContain(words);
  expect([names(), text('a.bdf')]).toEqual([['a.bdf'], BDF]);
});
