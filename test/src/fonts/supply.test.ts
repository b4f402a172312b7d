import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readEntries } from '../../../gdi/fonts/read-entries.js';
import { packagedFiles } from '../../../src/fonts/stand-ins.js';
import { codePointsIn } from '../../../src/render/specimen-contents.js';
import { installAdvice } from '../../../src/fonts/scripts.js';
import { addStandInFiles, Gdi, renderText, vga } from '../../../src/index.js';
import { addStandInFonts, addSystemFonts } from '../../../src/node.js';
import { systemFontFolders } from '../../../src/node/font-folders.js';
import { readPackaged } from '../../../src/node/stand-in-fonts.js';
import { gdi16, scratchFolder } from '../../support/command.js';
import { contextFor } from '../../support/fonts.js';
import { art } from '../../support/pixels.js';
import { writeFiles } from '../../support/scene-folder.js';
import { blockGlyph, buildCollection, buildTrueType } from '../../support/truetype.js';

/** A Gdi with the stand-ins, on a machine that has these font files. */
function machineWith(files = {}) {
  const gdi = new Gdi();
  addStandInFonts(gdi);
  addSystemFonts(gdi, { folders: [writeFiles(files)] });
  return gdi;
}

const fontOf = (family, characters, more = {}) =>
  buildTrueType({ family, ...(characters && { glyphs: Array.from(characters, blockGlyph) }), ...more });
const chosen = (gdi, request) => contextFor(gdi, request).explainFont().chosen;
const drawn = (text, options) => art({ surface: renderText(text, options) });

function warningsOf(text, options) {
  const warnings = [];
  renderText(text, { ...options, onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

describe('the stand-ins', () => {
  // The widths of H, Zhe and Omega, in 2048ths of an em, are those of the faces that they stand in for.
  test.each([
    ['Arial', 'Arimo', [1479, 1891, 1531]],
    ['helvetica', 'Arimo', [1479, 1891, 1531]],
    ['Times New Roman', 'Tinos', [1479, 1835, 1522]],
    ['Times', 'Tinos', [1479, 1835, 1522]],
    ['Courier New Cyr', 'Cousine', [1229, 1229, 1229]],
  ])('draw %s as %s, in four styles and three scripts', (faceName, family, widths) => {
    const gdi = machineWith();
    const dc = contextFor(gdi, { faceName, height: -2048 });
    expect(Array.from('HЖΩ', (letter) => dc.getTextExtent(letter).cx)).toEqual(widths);
    const styles = [{}, { weight: 700 }, { italic: 1 }, { weight: 700, italic: 1 }];
    expect(styles.map((style) => chosen(gdi, { faceName, ...style }).outline.fullName)).toEqual(
      ['Regular', 'Bold', 'Italic', 'Bold Italic'].map((style) => `${family} ${style}`),
    );
    expect(warningsOf('řЖΩ', { gdi, font: faceName, bold: true })).toEqual([
      `"${family}" is substituted for "${faceName}", as a stand-in of the same widths`,
    ]);
  });

  test('draw every character that their files have', () => {
    const dc = contextFor(machineWith(), { faceName: 'Tinos' });
    const files = packagedFiles().filter(({ name }) => /tinos-.*400-normal/.test(name));
    const codePoints = files.flatMap(({ name }) =>
      codePointsIn(readEntries(readPackaged(name), {}, true)[0]),
    );
    expect(codePoints.length).toBeGreaterThan(2000);
    expect(dc.getMissingCharacters(codePoints.map((code) => String.fromCodePoint(code)).join(' '))).toEqual(
      [],
    );
  });

  test('are the same for a page that hands over the files, in any order', () => {
    const gdi = new Gdi();
    const file = (script) => readPackaged(`@fontsource/tinos/files/tinos-${script}-400-normal.woff`);
    addStandInFiles(gdi, ['cyrillic', 'latin'].map(file));
    expect(drawn('a Ж', { gdi, font: 'Times' })).toEqual(drawn('a Ж', { gdi: machineWith(), font: 'Times' }));
    expect(() => addStandInFiles(gdi, file('latin'))).toThrow(/an array of Uint8Arrays/);
  });

  test.each([
    {},
    { height: 60 },
    { font: 'Helv' },
    { font: 'Script', angle: 30 },
    { font: 'None', height: 40 },
  ])('and the system leave %j to the built-in fonts', (options) => {
    const gdi = machineWith({
      'a.ttf': fontOf('Helv'),
      'b.ttf': fontOf('Script'),
      'c.ttf': fontOf('System'),
    });
    expect(drawn('Hello', { ...options, gdi })).toEqual(drawn('Hello', options));
  });

  test('are not in a Gdi that did not ask for them', () => {
    expect(chosen(new Gdi(), { faceName: 'Arial' }).face).toBe('MS Sans Serif');
  });
});

describe('system fonts', () => {
  test("come after the user's and before the stand-ins, the face itself before its twin", () => {
    const twin = { 'a/twin.ttf': fontOf('Liberation Sans') };
    const gdi = machineWith({ ...twin, 'z/any name.TTC': buildCollection([{}, { family: 'Arial' }]) });
    const faceOf = (of) => chosen(of, { faceName: 'Helvetica' }).face;
    expect([machineWith(twin), gdi].map(faceOf)).toEqual(['Liberation Sans', 'Arial']);
    gdi.addFontResource(fontOf('Arimo'));
    expect(faceOf(gdi)).toBe('Arimo');
  });

  test("are found by family, in the nearest style, and through the user's substitute", () => {
    const gdi = machineWith({ 'b.ttf': fontOf('Mine', '', { style: 'Bold' }), 'r.ttf': fontOf('Mine') });
    gdi.setFontSubstitute('Yours', 'Mine');
    const requests = [
      { faceName: 'MINE', italic: 1 },
      { faceName: 'Mine', weight: 600 },
      { faceName: 'Yours' },
    ];
    expect(requests.map((request) => chosen(gdi, request).outline.fullName)).toEqual([
      'Mine',
      'Mine Bold',
      'Mine',
    ]);
  });

  test('are not looked for until one is needed', () => {
    const [gdi, folder] = [new Gdi(), scratchFolder()];
    addSystemFonts(gdi, { folders: [folder] });
    renderText('Hello', { gdi, onWarning() {} });
    writeFiles({ 'late.ttf': fontOf('Late') }, folder);
    expect(chosen(gdi, { faceName: 'Late' }).face).toBe('Late');
  });

  test('are found among damaged files, circles of links and missing folders', () => {
    const good = fontOf('Good', 'a日');
    const folder = writeFiles({
      'a.ttf': '',
      'b.ttf': good.subarray(0, 300),
      'c.otf': 'OTTO',
      'd.ttc': 'ttcf',
      'z.ttf': good,
    });
    symlinkSync(folder, join(folder, 'circle'));
    symlinkSync(join(folder, 'gone'), join(folder, 'gone.ttf'));
    const gdi = new Gdi();
    addSystemFonts(gdi, { folders: [join(folder, 'none'), folder] });
    expect(chosen(gdi, { faceName: 'Good' }).face).toBe('Good');
    expect(warningsOf('日', { gdi })).toEqual(['"Good" draws what "System" does not have: 日 (U+65E5)']);
  });

  test.each([
    [
      'linux',
      { XDG_DATA_DIRS: '/opt:relative:/usr/share' },
      '/me/.local/share/fonts /me/.fonts /opt/fonts /usr/share/fonts /usr/local/share/fonts',
    ],
    ['darwin', {}, '/me/Library/Fonts /Library/Fonts /System/Library/Fonts'],
    [
      'win32',
      { LOCALAPPDATA: 'C:\\Me', WINDIR: 'D:\\Win' },
      'C:\\Me\\Microsoft\\Windows\\Fonts D:\\Win\\Fonts',
    ],
  ])('are looked for where %s keeps them', (platform, env, folders) => {
    expect(systemFontFolders(platform, env, '/me')).toEqual(folders.split(' '));
  });

  test.skipIf(process.platform !== 'linux')('serve the command, unless --no-system-fonts', () => {
    const env = { XDG_DATA_HOME: writeFiles({ 'fonts/x.ttf': fontOf('Arial') }) };
    const run = (...flags) => gdi16(['render', 'H', '--font', 'Arial', ...flags], { env }).stderr;
    expect([run(), run('--no-system-fonts')]).toEqual([
      '',
      expect.stringContaining('"Arimo" is substituted'),
    ]);
  });
});

describe('a missing character', () => {
  /** The rows of `text` that have ink, counted from the baseline. */
  function inkedRows(gdi, font, text) {
    const { ascent } = contextFor(gdi, font, vga({ width: 1, height: 1 })).getTextMetrics();
    return drawn(text, { gdi, font }).flatMap((row, y) => (row.includes('#') ? y - ascent : []));
  }

  test.each([
    { faceName: 'Arial', height: -26 },
    { faceName: 'MS Sans Serif', height: 32 },
  ])('of $faceName stands on the baseline, at the size of the em', (font) => {
    const gdi = machineWith({ 'cjk.ttf': fontOf('Far East', '日') });
    const rows = inkedRows(gdi, font, '日');
    // The glyph is 1408 units high, and the em is 26 pixels.
    expect([rows[0], rows.at(-1)]).toEqual([-18, -1]);
  });

  test("comes from the user's fonts first, also for a font file", () => {
    const gdi = machineWith({ 'a.ttf': fontOf('System Font', 'Ж') });
    gdi.addFontResource(fontOf('Given', 'Ж'));
    for (const font of ['System', fontOf('File')])
      expect(warningsOf('aЖ', { gdi, font })).toEqual([expect.stringMatching(/^"Given" draws .*Ж/)]);
  });

  test('is not taken from a font whose glyph is empty or private', () => {
    const glyphs = [{ code: '😀', advance: 1000, contours: [] }, blockGlyph('\ue123'), blockGlyph('a')];
    const gdi = machineWith({ 'a.ttf': buildTrueType({ glyphs }) });
    expect(warningsOf('😀\ue123ไ', { gdi, font: 'Arimo' })).toEqual([
      '"Arimo" lacks 😀 (U+1F600), U+E123, ไ (U+0E44): its default character is drawn; install a font for emoji, and one for Thai',
    ]);
  });

  test('that shows nothing, such as a joiner, is left out', () => {
    const options = { gdi: machineWith() };
    expect([drawn('a\u200db\ufe0f', options), warningsOf('\u200d', options)]).toEqual([drawn('ab'), []]);
  });

  test('keeps the columns of a fixed pitch, and counts in wrapping', () => {
    const options = { gdi: machineWith(), font: 'Fixedsys' };
    expect(renderText('aЖЖЖb', options).width).toBe(5 * 8);
    expect(renderText('aЖЖ Жa', { ...options, wrap: 47 }).height).toBe(2 * 15);
  });

  test.each([
    ['日、', /Chinese or Japanese \(Han\)$/],
    ['한', /Korean/],
    ['ع', /Arabic$/],
    ['⨌', /mathematics$/],
    ['𐒰', /Osage$/],
  ])('%s has its script named', (text, script) => {
    expect(installAdvice(text)).toMatch(script);
  });
});
