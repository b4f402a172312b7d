import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { colorAt, pictureOf } from '../../../gdi/bitmaps/picture.js';
import { hasInk } from '../../../gdi/fontfile/font.js';
import { readFontFile } from '../../../gdi/fontfile/read.js';
import { writeFnt, writeFon } from '../../../gdi/fontfile/write.js';
import { renderText, RGB } from '../../../src/index.js';
import { loadPicture, savePicture } from '../../../src/node.js';
import { gdi16, scratchFolder } from '../../support/command.js';
import { glyph, patternedStrike, strike } from '../../support/fonts.js';
import { fntOf } from '../../support/sample-fnt.js';
import { lacksShared, sharedPath } from '../../support/shared.js';

const colorsOf = (picture) => ({
  width: picture.width,
  colors: Array.from(picture.pixels, (_, at) => colorAt(picture, at)),
});

function run(args, files = {}, input = '') {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    if (content.pixels) savePicture(join(cwd, name), content);
    else writeFileSync(join(cwd, name), content);
  }
  return { ...gdi16(args, { cwd, input }), cwd, picture: (name) => colorsOf(loadPicture(join(cwd, name))) };
}

describe('render', () => {
  test.each(['png', 'bmp', 'pcx', 'bsv'])('writes a .%s of what renderText draws', (extension) => {
    const flags =
      '--font Courier --points 10 --bold --italic --underline --strikeout --color navy --background ff0 --display vga';
    const { status, stderr, picture } = run([
      'render',
      'One two',
      ...`${flags} --wrap 50 --align right --scale 2 -o x.${extension}`.split(' '),
    ]);
    const styles = {
      bold: true,
      italic: true,
      underline: true,
      strikeout: true,
      color: 'navy',
      background: 'yellow',
    };
    const surface = renderText('One two', {
      font: 'Courier',
      points: 10,
      ...styles,
      display: 'vga',
      wrap: 50,
      align: 'right',
      scale: 2,
    });
    expect([status, stderr]).toEqual([0, '']);
    expect(picture(`x.${extension}`).width).toBe(surface.width);
    // BSAVE holds no palette.
    if (extension !== 'bsv') expect(picture(`x.${extension}`)).toEqual(colorsOf(pictureOf(surface)));
  });

  test('draws to the terminal, two rows to a line', () => {
    const font = writeFnt(strike([glyph('##.', '#.#', '.#.')], { pixHeight: 3, firstChar: 65 }));
    expect(run(['render', 'A', '--font', 'a.fnt'], { 'a.fnt': font }).stdout).toBe('█▀▄\n ▀\n');
  });

  test.each([
    ['UTF-8 with a mark', Buffer.from('\ufeffé€\r\nb\r\n'), []],
    ['UTF-16', Buffer.from('\ufeffé€\nb', 'utf16le'), []],
    ['Windows-1252', Buffer.from('\xe9\x80\rb\r', 'latin1'), []],
    ['a named code page', Buffer.from('\x82\xd5\nb', 'latin1'), ['--encoding', 'cp858']],
  ])('reads %s from a file or standard input', (_, bytes, flags) => {
    const expected = run(['render', 'é€\nb']).stdout;
    expect([
      run(['render', '-i', 't', ...flags], { t: bytes }).stdout,
      run(['render', ...flags], {}, bytes).stdout,
    ]).toEqual([expected, expected]);
  });

  test('reaches by --pick a font that nothing else tells from another', () => {
    const fonts = ['#.', '.#'].map((row) => strike([glyph(row, row)], { pixHeight: 2, firstChar: 65 }));
    expect(run(['render', 'A', '--font', 'a.fon', '--pick', '2'], { 'a.fon': writeFon(fonts) }).stdout).toBe(
      ' █\n',
    );
  });

  test('warns of a header that it does not follow', () => {
    const fields = { version: 0x100, tableAt: 117, lastChar: 66, widthBytes: 2, pixWidth: 9, maxWidth: 8 };
    const files = { 'a.fnt': fntOf({ ...fields, bits: [0x80, 0x40, 0x80, 0x40] }) };
    expect(run(['render', 'B', '--font', 'a.fnt'], files)).toMatchObject({
      stdout: ' █\n',
      stderr: expect.stringContaining('a.fnt: dfPixWidth is 9'),
    });
  });

  test('explains the choice, and reports a face without obeying it', () => {
    const { stdout, stderr } = run([
      'render',
      'a',
      '--font',
      'X\x1b[2J',
      '--height',
      '15',
      '--explain',
      '--display',
      'hercules',
      '-o',
      'x.png',
    ]);
    expect(stdout).toMatch(/^\* +\d+ +Fixedsys 15 +face name 10000.*\n[^]*2\.x image/m);
    expect(stderr).toMatch(/"Fixedsys" is substituted for "X/);
    expect(stdout + stderr).not.toContain('\x1b');
  });

  test.each([
    ['a 24-bit picture', { palette: null, pixels: new Uint32Array(12).fill(0x102030) }],
    [
      'a 256-colour picture',
      { palette: Array.from({ length: 256 }, (_, index) => 0x102030 + index), pixels: new Uint8Array(12) },
    ],
  ])('draws onto %s and leaves the rest of it', (_, base) => {
    const files = {
      'a.fnt': writeFnt(strike([glyph('#.', '.#')], { pixHeight: 2, firstChar: 65 })),
      'in.bmp': { width: 4, height: 3, ...base },
    };
    const { picture } = run(
      'render A --font a.fnt --color #abcdef --onto in.bmp --at 1,1 -o out.bmp'.split(' '),
      files,
    );
    expect(picture('out.bmp').colors).toEqual(
      Array.from({ length: 12 }, (_color, at) => (at === 5 || at === 10 ? RGB(0xab, 0xcd, 0xef) : 0x102030)),
    );
  });

  test.each([
    [['--font', 'gone.fon'], 1, /cannot read gone.fon/],
    [['--font', 'cut.fnt'], 1, /cut.fnt: /],
    [['--color', 'puce'], 1, /unknown colour/],
    [['--scale', '9999'], 1, /over the limit/],
    [['--display', 'cga'], 2, /hercules, ega, vga, vga256/],
    [['--height', 'NaN'], 2, /must be a number/],
    [['--height', '9', '--points', '9'], 2, /cannot be used with/],
    [['-Very good'], 2, /put it last, after --/],
    [['-oops'], 2, /bsv; to draw text that starts with/],
    [['--pick', '1'], 2, /needs --font FILE/],
    [['-i', 'cut.fnt'], 2, /not both/],
  ])('refuses %j in one line, and writes nothing', (flags, status, message) => {
    const result = run(['render', 'Hello', '-o', 'x.png', ...flags], {
      'cut.fnt': writeFnt(patternedStrike(8, 8)).subarray(0, 900),
    });
    expect([result.status, result.stderr.split('\n').length, readdirSync(result.cwd)]).toEqual([
      status,
      2,
      ['cut.fnt'],
    ]);
    expect(result.stderr).toMatch(message);
  });

  test.skipIf(lacksShared("Microsoft's own glyphs"))("draws Microsoft's exact glyphs from its file", () => {
    const path = sharedPath('fonts', 'win31-vga', 'SSERIFE.FON');
    const font = readFontFile(readFileSync(path)).fonts.find(({ pixHeight }) => pixHeight === 13);
    const glyphs = Array.from('Hello', (letter) => font.glyphs[letter.charCodeAt(0) - font.firstChar]);
    const row = (y) =>
      glyphs.flatMap((each) =>
        Array.from({ length: each.width }, (_, x) => (hasInk(each, 13, x, y) ? 0 : 0xffffff)),
      );
    const { picture } = run([
      'render',
      'Hello',
      '--font',
      path,
      ...'--height 13 --display ega -o hello.png'.split(' '),
    ]);
    expect(picture('hello.png').colors).toEqual(Array.from({ length: 13 }, (_, y) => row(y)).flat());
  });
});

describe('specimen', () => {
  test('shows every glyph of the file', () => {
    const inkOf = (fill) => {
      const font = writeFnt(strike(Array(200).fill(glyph(fill, fill)), { pixHeight: 2 }));
      return run(['specimen', 'a.fnt', '-o', 'x.png'], { 'a.fnt': font })
        .picture('x.png')
        .colors.filter((color) => color === 0).length;
    };
    expect(inkOf('###') - inkOf('...')).toBe(200 * 6);
  });

  test('names the built-in faces when it is given another', () => {
    expect(run(['specimen', 'Nothing', '-o', 'x.png'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('MS Sans Serif'),
    });
  });
});
