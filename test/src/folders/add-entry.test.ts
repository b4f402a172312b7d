import { describe, expect, test } from 'vitest';
import { addEntry } from '../../../src/folders/add-entry.js';
import { folderInMemory } from '../../../src/folders/entry.js';
import { Gdi, OUT_DEFAULT_PRECIS, TMPF_TRUETYPE, vga, writeFnt } from '../../../src/index.js';
import { contextFor, glyph, strike } from '../../support/fonts.js';
import { stubFile } from '../../support/outlines.js';
import { szddFile } from '../../support/sample-compression.js';
import { buildCollection, buildTrueType, buildWoff } from '../../support/truetype.js';

const font = (face) => writeFnt(strike([glyph(...Array(12).fill('####'))], { pixHeight: 12, face }));
const outline = (family) => buildTrueType({ family });

/** Loads the folder WIN of a drive that has these files. A path that starts with `/` lies beside it. */
function load(files) {
  const held = Object.entries(files).map(([path, content]) => [
    path.startsWith('/') ? path : `WIN/${path}`,
    typeof content === 'string' ? Buffer.from(content, 'latin1') : content,
  ]);
  const folder = folderInMemory('', held)
    .list()
    .find(({ name }) => name === 'WIN');
  const gdi = new Gdi({ builtInFonts: false });
  const [faces, warnings] = [[], []];
  addEntry(gdi, folder, (message) => warnings.push(message));
  const dc = gdi.createDC(vga({ width: 1, height: 1 }));
  dc.enumFontFamilies(null, ({ faceName }) => faces.push(faceName));
  return { gdi, faces, warnings, system: dc.getTextFace() };
}

const BOOT = { 'SYSTEM.INI': '[boot]\r\nfonts.fon=boot.fon\r\n', 'SYSTEM/BOOT.FON': font('Boot') };
const withFonts = (lines, files) => load({ ...BOOT, 'WIN.INI': `[fonts]\r\n${lines}\r\n`, ...files });

describe('a line of [fonts]', () => {
  test.each([
    ['One 8,10 (Set #6)=ONE.FON', 'SYSTEM/ONE.FON'],
    ['One ;old [VGA]=ONE.FON', 'SYSTEM/ONE.FON'],
    ['#1 Font=ONE.FON', 'SYSTEM/ONE.FON'],
    ['One (Set #3)=ONE', 'ONE.FON'],
    ['One=ONE #2.FON', 'ONE #2.FON'],
    ['One=ONE.FON;old', 'ONE.FON'],
    ['One=ONE.FON #old', 'ONE.FON'],
    ['\tOne = "one.fon" ; old', 'Fonts/ONE.FON;1'],
    ['One=C:ONE.FON', 'ONE.FON'],
    ['One=D:\\WIN31\\EXTRA\\ONE.FON', 'extra/one.fon'],
    ['One=EXTRA\\ONE.FON', 'extra/one.fon'],
    ['One=C:\\WINWORD\\ONE.FON', '/WinWord/ONE.FON'],
    ['One=\xc9T\xc9.FON', 'e\u0301te\u0301.fon'],
    ['One=ONE.FON\r\n\x1aTwo=LEFT OVER\0\0', 'ONE.FON'],
    ['One=ONE.FON\r\nAgain=one.fon\r\nEmpty=\r\n;Off=OFF.FON', 'ONE.FON'],
  ])('%j loads %j', (lines, path) => {
    expect(withFonts(lines, { [path]: font('One') })).toMatchObject({ faces: ['Boot', 'One'], warnings: [] });
  });

  test('means the file in the folder that it names', () => {
    const files = { 'ONE.FON': font('Wrong'), 'SYSTEM/ONE.FON': font('One') };
    expect(withFonts('One=C:\\WINDOWS\\SYSTEM\\ONE.FON', files).faces).toEqual(['Boot', 'One']);
  });

  test.each([
    ['One=TWO.FON', /line 3 of WIN\/WIN.INI, "One=TWO.FON": Windows reads only the first line/],
    ['[Fonts]\r\nTwo=TWO.FON', /line 4 .*only the first \[fonts\]/],
    ['TWO.FON', /line 3 .*name=value/],
  ])('that Windows would not read is reported: %j', (line, message) => {
    const { faces, warnings } = withFonts(`One=ONE.FON\r\n${line}`, {
      'ONE.FON': font('One'),
      'TWO.FON': font('Two'),
    });
    expect([faces, warnings]).toEqual([['Boot', 'One'], [expect.stringMatching(message)]]);
  });
});

test("substitutes may have a # in a name, or Windows 95's character sets", () => {
  const lines =
    'A=A.FON\r\nB=B.FON\r\n[FontSubstitutes]\r\nOld #1=Face #2 # a comment\r\nOther Cyr,204=Other,204';
  const { gdi } = withFonts(lines, { 'A.FON': font('Face #2'), 'B.FON': font('Other') });
  const chosen = (faceName) => contextFor(gdi, { faceName }).explainFont().chosen.face;
  expect(['Old #1', 'Other Cyr'].map(chosen)).toEqual(['Face #2', 'Other']);
});

describe('the stock fonts', () => {
  const stock = (display) => ({
    [`SYSTEM/${display}SYS.FON`]: font(`${display} system`),
    [`SYSTEM/${display}FIX.FON`]: font(`${display} fixed`),
    [`SYSTEM/${display}OEM.FON`]: font(`${display} oem`),
  });

  test.each([
    ['SSERIFE.FON', 'VGA'],
    ['SSERIFB.FON', 'EGA'],
    ['OTHER.FON', 'VGA'],
  ])('are found by their usual names, for the display of %s', (name, display) => {
    const files = { 'WIN.INI': `[fonts]\nA=${name}`, [name]: font('A'), ...stock('EGA'), ...stock('VGA') };
    expect(load(files)).toMatchObject({
      faces: [`${display} system`, `${display} fixed`, `${display} oem`, 'A'],
      system: `${display} system`,
      warnings: [],
    });
  });

  test('are found with no INI file at all', () => {
    const { system, faces, warnings } = load({ 'SYSTEM/A.FON': font('A'), ...stock('8514') });
    expect([system, faces.length, warnings]).toEqual(['8514 system', 4, []]);
  });

  test('are said to be missing', () => {
    expect(load({ 'WIN.INI': '[fonts]\nA=A.FON', 'A.FON': font('A') }).warnings).toEqual([
      expect.stringMatching(/missing \(System, Fixedsys, Terminal\): there is no SYSTEM.INI/),
    ]);
    const lost = load({ 'SYSTEM.INI': BOOT['SYSTEM.INI'], ...stock('VGA') });
    expect(lost.warnings).toEqual([
      expect.stringMatching(/not there: boot.fon \(System: VGASYS.FON is used\)/),
    ]);
  });
});

test('without WIN.INI, all are loaded, and that is said', () => {
  const { faces, warnings } = load({ ...BOOT, 'SYSTEM/A.FON': font('A') });
  expect([faces, warnings]).toEqual([['Boot', 'A'], [expect.stringContaining('there is no WIN.INI')]]);
});

test('an empty list of fonts loads none, and says what it leaves', () => {
  const { faces, warnings } = withFonts('', { 'SYSTEM/A.FON': font('A') });
  expect([faces, warnings]).toEqual([['Boot'], [expect.stringMatching(/names no fonts.*: A.FON$/)]]);
});

test('a drive is refused with the name of its Windows folder', () => {
  expect(() => load({ 'WIN31/WIN.INI': '[fonts]' })).toThrow('try WIN/WIN31');
});

test("Windows 95's FONTS folder is loaded beside what WIN.INI names", () => {
  const files = { 'SYSTEM.DAT': 'CREG', 'FONTS/A.FON': font('A'), 'FONTS/B.TTF': outline('B') };
  expect(withFonts('A=A.FON', files).faces).toEqual(['Boot', 'A', 'B']);
});

test('many files that are passed over take a line for each kind of cause', () => {
  const contents = { GONE: undefined, TEXT: 'Read me', CUT: font('Cut').subarray(0, 100), STUB: stubFile() };
  const files = Object.entries(contents).flatMap(([stem, content]) =>
    Array.from({ length: 7 }, (_, index) => [`${stem}${index}.FON`, content]),
  );
  const lines = files.map(([name]) => [name, name].join('=')).join('\n');
  expect(withFonts(lines, Object.fromEntries(files.filter(([, content]) => content))).warnings).toEqual([
    'passed over 7 files that WIN.INI names, but that are not in WIN: GONE0.FON, GONE1.FON, GONE2.FON, GONE3.FON, GONE4.FON and 2 more',
    expect.stringContaining('7 files that are not Windows fonts: TEXT0.FON'),
    expect.stringContaining('7 files that are damaged: CUT0.FON'),
    expect.stringContaining('7 .FOT stubs whose TrueType files are not there: STUB0.FON'),
  ]);
});

describe('TrueType', () => {
  test.each([
    ['SAMPLE.TTF', 'SYSTEM/sample.ttf'],
    ['C:\\WINDOWS\\SYSTEM\\SAMPLE.TTF', 'SYSTEM/SAMPLE.TTF'],
    ['A:\\SAMPLE.TTF', 'SAMPLE.TTF'],
    ['C:\\COREL\\FONTS\\SAMPLE.TTF', '/corel/fonts/sample.ttf'],
  ])('is found where a stub says %s', (path, place) => {
    const files = { 'SYSTEM/A.FOT': stubFile({ path }), [place]: outline('Sample') };
    expect(withFonts('A (TrueType)=a.fot', files)).toMatchObject({ faces: ['Boot', 'Sample'], warnings: [] });
  });

  const installed = (settings) =>
    withFonts(`A=A.FOT\nB=B.FON\n[truetype]\n${settings}`, {
      'A.FOT': stubFile(),
      'SAMPLE.TTF': outline('Sample'),
      'B.FON': font('Sample'),
    });
  const isOutline = ({ gdi }) => {
    const request = { faceName: 'Sample', height: 12, outPrecision: OUT_DEFAULT_PRECIS };
    return (contextFor(gdi, request).getTextMetrics().pitchAndFamily & TMPF_TRUETYPE) !== 0;
  };

  test('obeys [TrueType]', () => {
    expect(['', 'TTIfCollisions=0', 'ttifcollisions = 1'].map(installed).map(isOutline)).toEqual([
      false,
      false,
      true,
    ]);
    expect(installed('TTOnly=1').faces).toEqual(['Sample']);
    const off = installed('TTEnable=0');
    expect([off.gdi.getRasterizerCaps().flags, off.warnings]).toEqual([
      0,
      [expect.stringContaining('TTEnable=0')],
    ]);
    expect(installed('TTEnable=').warnings).toEqual([]);
  });

  test('loads from a plain folder in every form, and a stub and its file count as one', () => {
    const { faces, warnings } = load({
      'a.ttf': outline('Sample'),
      'b.fot': stubFile({ path: 'A.TTF' }),
      'c.ttc': buildCollection([{ family: 'C1' }, { family: 'C2' }]),
      'd.woff': buildWoff({ family: 'D' }),
      'e.fo_': szddFile(stubFile({ path: 'E.TTF', face: 'E' })),
      'e.tt_': szddFile(outline('E')),
    });
    expect([faces, warnings]).toEqual([['Sample', 'C1', 'C2', 'D', 'E'], []]);
  });

  test('names what it refuses or has already', () => {
    const files = {
      'a.ttf': outline('A'),
      'b.ttf': buildWoff({ family: 'A' }),
      'c.otf': 'OTTO'.padEnd(64),
      'd.woff2': 'wOF2'.padEnd(64),
    };
    expect(load(files).warnings).toEqual(
      [/b.ttf: .*same full name/, /c.otf: .*CFF/, /d.woff2: .*WOFF2/].map((pattern) =>
        expect.stringMatching(pattern),
      ),
    );
  });
});
