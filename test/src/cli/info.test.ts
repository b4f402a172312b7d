import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeWhole } from '../../../src/node/files.js';
import { gdi16, scratchFolder } from '../../support/command.js';
import { stubFile } from '../../support/outlines.js';
import { szddFile } from '../../support/sample-compression.js';
import { fontResources, neFile } from '../../support/sample-containers.js';
import { GLYPHS, joined, latin1, rasterFnt, romFnt, sampleFnt } from '../../support/sample-fnt.js';
import { lacksShared, sharedPath } from '../../support/shared.js';
import { buildTrueType } from '../../support/truetype.js';
import { BDF, bdfGlyph, bdfOf, YAFF } from '../interchange/samples.js';

/** Runs `info` in a new folder that holds `files`. */
function info(files, ...args) {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'disk'));
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(cwd, name), bytes);
  return gdi16(['info', ...args], { cwd });
}

const jsonLines = (stdout) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('gdi16 info', () => {
  it('shows a table of the fonts, and their oddities, whatever the file is called', () => {
    const fixed = { pixWidth: 3, pitchAndFamily: 0, charSet: 255, version: 0x300 };
    const bold = rasterFnt([GLYPHS[0]], { ...fixed, face: 'Other', weight: 700, italic: 1, ascent: 0 });
    const fon = neFile(fontResources(sampleFnt(), bold), { description: 'FONTRES 100,96,96 : Two' });
    expect(info({ 'a.txt': szddFile(fon) }, 'a.txt')).toEqual({
      status: 0,
      stderr: '',
      stdout: `a.txt: 2 fonts, NE compressed with SZDD
  FONTRES 100,96,96 : Two
  Face    Points  Height  Ascent  Width  Weight      Charset  Codes  DPI    Format
  Sample      10       2       1  ~4     400         0 ANSI   65-66  96x96  2.0 raster
  Other       10       2       0  3      700 italic  255 OEM  65-65  96x96  3.0 raster
  warning: font 2: dfAscent is 0
`,
    });
  });

  it('pictures each glyph with --glyphs', () => {
    const { stdout } = info({ 'a.fnt': sampleFnt() }, '--glyphs', 'a.fnt');
    expect(stdout).toContain('  Sample 10, code 66, width 9\n  #########\n  .......#.\n');
  });

  it('prints a line of JSON a file, and goes on after a bad one', () => {
    const files = { 'a.fnt': sampleFnt(), 'cut.fnt': sampleFnt().subarray(0, 89) };
    const { status, stdout, stderr } = info(files, '--json', 'cut.fnt', 'missing', 'a.fnt');
    const [cut, missing, good] = jsonLines(stdout);
    expect(cut).toEqual({
      file: 'cut.fnt',
      code: 'truncated',
      error: expect.stringContaining('dfPixHeight needs 2 bytes at offset 88'),
    });
    expect(missing).toMatchObject({ file: 'missing', code: 'io' });
    expect(good).toMatchObject({ file: 'a.fnt', fonts: [{ face: 'Sample', version: 512 }], warnings: [] });
    expect(good.fonts[0]).not.toHaveProperty('glyphs');
    expect([status, stderr.trimEnd().split('\n').length]).toEqual([1, 2]);
  });

  it('gives rows in hex with --json --glyphs, and ABC spaces in pixels', () => {
    const plain = rasterFnt([...GLYPHS, { width: 0, bits: [] }]);
    const abc = rasterFnt([{ ...GLYPHS[0], abc: [-1, 3, 0.25] }], { version: 0x300, flags: 8 });
    const { stdout } = info({ plain, abc }, '--json', '--glyphs', 'plain', 'abc');
    expect(jsonLines(stdout).map(({ fonts }) => fonts[0].glyphs)).toEqual([
      [
        { code: 65, width: 3, rows: ['a0', '40'] },
        { code: 66, width: 9, rows: ['ff80', '0100'] },
        { code: 67, width: 0, rows: [] },
      ],
      [{ code: 65, width: 3, rows: ['a0', '40'], spacing: { a: -1, b: 3, c: 0.25 } }],
    ]);
  });

  it('shows control characters in names, and never sends them', () => {
    const face = '\x1b[2J\x9b1m\r\nX\x7f';
    const files = { fon: neFile(fontResources(sampleFnt({ face })), { description: face }) };
    const [table, json] = [info(files, '--glyphs', 'fon').stdout, info(files, '--json', 'fon').stdout];
    expect(table).toContain('\\u001b[2J\\u009b1m\\u000d\\u000aX\\u007f');
    expect((table + json).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
    expect(JSON.parse(json).fonts[0].face).toBe(face);
  });

  it('shows the fonts of a folder, and reports what it passed over', () => {
    const files = { 'disk/A.FO_': szddFile(sampleFnt()), 'disk/B.FNT': joined(latin1('FONTX2......')) };
    const { status, stdout, stderr } = info(files, 'disk');
    expect(status).toBe(0);
    expect(stdout).toContain('A.FO_: 1 font, FNT compressed with SZDD');
    expect(stderr).toMatch(/^gdi16: passed over: .*B\.FNT: not a Windows font: it is a FONTX2 font\n$/);
    expect(info({}, 'disk')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no Windows fonts'),
    });
  });

  it('takes faces, BDF, yaff, TrueType and stubs', () => {
    const files = { b: BDF, y: YAFF, 'sample.ttf': buildTrueType(), 'A.FOT': stubFile() };
    const args = ['--no-system-fonts', 'courier', 'Arial', 'b', 'y', 'sample.ttf', 'A.FOT'];
    expect(jsonLines(info(files, '--json', ...args).stdout)).toMatchObject([
      { container: 'built-in', fonts: [{ pixHeight: 13 }, { pixHeight: 16 }] },
      { container: 'stand-in', fonts: Array(4).fill({ face: 'Arimo' }) },
      { container: 'BDF', fonts: [{ face: 'Sample' }] },
      { container: 'yaff', fonts: [{ face: 'Sample' }] },
      { container: 'TTF', fonts: [{ face: 'Sample', outline: true }] },
      { container: 'FOT', trueTypeFile: expect.stringContaining('sample.ttf'), fonts: [{ em: 2048 }] },
    ]);
    expect(info(files, 'A.FOT').stdout).toMatch(
      /FOT stub for .*sample.ttf[^]*Sample +Regular +2048 .* outline/,
    );
  });

  it('describes a BDF that has no glyph in its character set', () => {
    const bdf = bdfOf([bdfGlyph(0x65e5, 4, '3 2 1 0', 'A0', '40')]);
    expect(jsonLines(info({ bdf }, '--json', 'bdf').stdout)).toMatchObject([
      { fonts: [{ face: 'Sample', avgWidth: 4 }], warnings: [expect.stringMatching(/no glyph.*U\+65E5/)] },
    ]);
  });

  it('lists the faces at hand when it is given nothing', () => {
    expect(info({}, '--no-system-fonts').stdout).toMatch(
      /^MS Serif +built-in +raster +13, 16$[^]*^Tinos +stand-in .*Times New Roman/m,
    );
  });

  it('shows what --fonts would load from a Windows folder, and marks the rest', () => {
    const cwd = scratchFolder();
    for (const name of ['SYSTEM/VGASYS.FON', 'SYSTEM/A.FON', 'SYSTEM/UNUSED.FON', 'B.FON'])
      writeWhole(join(cwd, name), sampleFnt());
    writeWhole(join(cwd, 'WIN.INI'), '[fonts]\nA=A.FON');
    expect(jsonLines(gdi16(['info', '--json', '.'], { cwd }).stdout)).toMatchObject([
      { file: join('SYSTEM', 'VGASYS.FON'), warnings: [] },
      { file: join('SYSTEM', 'A.FON'), warnings: [] },
      { file: 'B.FON', warnings: ['--fonts does not load it: no INI file names it'] },
    ]);
  });

  it('reads a font in ROM from --rom, and otherwise asks for it', () => {
    const files = { font: romFnt(0xf0002), bios: joined([0, 0], ...GLYPHS.map(({ bits }) => bits)) };
    expect(info(files, 'font')).toMatchObject({ status: 1, stderr: expect.stringContaining('use --rom') });
    for (const rom of ['bios@F0000', 'bios@0xf0000', 'bios@F000:0']) {
      expect(info(files, '--glyphs', '--rom', rom, 'font').stdout).toContain('  #.#\n  .#.\n');
    }
    expect(info(files, '--rom', 'bios', 'font').status).toBe(2);
  });

  it('refuses a file of over 64 MB', () => {
    const path = join(scratchFolder(), 'large.fnt');
    writeFileSync(path, sampleFnt());
    truncateSync(path, 64 * 1024 * 1024 + 1);
    expect(gdi16(['info', path])).toMatchObject({ status: 1, stderr: expect.stringContaining('64 MB') });
  });
});

describe.skipIf(lacksShared('info on real font files'))('gdi16 info on real files', () => {
  const KINDS = /raw VGA|FONTX2|TrueType|icon library|GEM|OS\/2|BMFont|printer font metrics/;
  const hashOf = (glyphs) =>
    createHash('sha256')
      .update(glyphs.map(({ code, width, rows }) => `${code}:${width}:${rows.join()}\n`).join(''))
      .digest('hex');

  it.each([
    ['fonts', 'expected-win31.json'],
    ['fonts/wild', 'expected.json'],
  ])('gives what FreeType and monobit read in %s', (folder, list) => {
    const expected = Object.entries(JSON.parse(readFileSync(sharedPath(folder, list), 'utf8')));
    const names = expected.map(([name]) => name);
    const results = jsonLines(
      gdi16(['info', '--json', '--glyphs', ...names], { cwd: sharedPath(folder) }).stdout,
    );
    expect(results.map(({ file }) => file)).toEqual(names);

    expected.forEach(([name, { notAFont, fonts }], index) => {
      const result = results[index];
      if (notAFont) {
        expect.soft(result.code, name).toBe('not-a-font');
        expect.soft(result.error, name).toContain(KINDS.exec(notAFont)[0]);
      } else {
        const hashed = result.fonts?.map((font) => ({ ...font, glyphs: font.glyphs && hashOf(font.glyphs) }));
        expect.soft(hashed, name).toMatchObject(fonts);
      }
    });
  });
});
