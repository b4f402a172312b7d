import { describe, expect, it } from 'vitest';
import { extractResources } from '../../../gdi/fontfile/extract.js';
import { readFontFile } from '../../../gdi/fontfile/read.js';
import {
  CONTAINERS,
  fontResources,
  iconGroup,
  iconImage,
  neFile,
  PE_ROOT,
  peFile,
} from '../../support/sample-containers.js';
import {
  errorOf,
  fntOf,
  GLYPHS,
  joined,
  latin1,
  patched,
  PICTURES,
  picturesOf,
  romFnt,
  sampleFnt,
  u16,
  u32,
  readFnt,
} from '../../support/sample-fnt.js';

const FACES = ['One', 'Two', 'Three'];
const FNTS = FACES.map((face) => sampleFnt({ face }));
const facesOf = ({ fonts }) => fonts.map(({ face }) => face);

describe.each(Object.entries(CONTAINERS))('%s', (container, pack) => {
  it('gives its fonts in order, among other resources and under any name', () => {
    const file = readFontFile(pack([{ type: 10, id: 'ODD', bytes: [1, 2, 3] }, ...fontResources(...FNTS)]));
    expect(file).toEqual({ container, fonts: FNTS.map((fnt) => readFnt(fnt)), warnings: [], failures: [] });
    expect(facesOf(readFontFile(pack([{ type: 8, id: 'NAMED', bytes: FNTS[0] }])))).toEqual(['One']);
  });

  it('loses only the font that is damaged, and says where in the file', () => {
    const bytes = pack(fontResources(FNTS[0], patched(FNTS[1], 88, u16(0xabcd)), FNTS[2]));
    const file = readFontFile(bytes);
    const offset = Buffer.from(bytes).lastIndexOf(Buffer.from(u16(0xabcd)));
    expect(facesOf(file)).toEqual(['One', 'Three']);
    expect(file.failures).toMatchObject([{ code: 'corrupt', field: 'dfPixHeight', offset }]);
    expect(file.warnings).toEqual([expect.stringMatching(/^font 2: dfPixHeight/)]);
  });

  it('keeps the fonts before a cut', () => {
    const file = readFontFile(pack(fontResources(...FNTS)).slice(0, -60));
    expect(facesOf(file)).toEqual(['One', 'Two']);
    expect(file.failures).toMatchObject([{ code: 'truncated' }]);
  });

  it('extracts its fonts without their padding', () => {
    expect(extractResources(pack(fontResources(...FNTS))).fonts.map(({ bytes }) => bytes)).toEqual(FNTS);
  });

  it('extracts an icon for each group, and for each image in no group', () => {
    const images = [1, 2, 3].map((id) => ({ type: 3, id, bytes: iconImage(id) }));
    const { icons, failures } = extractResources(pack([...images, iconGroup(5, 2, 1), iconGroup(6, 99)]));
    const entry = (offset) => joined([8, 8, 16, 0], u16(1, 4), u32(168, offset));
    expect(icons).toEqual([
      { id: 5, bytes: joined(u16(0, 1, 2), entry(38), entry(206), iconImage(2), iconImage(1)) },
      { id: 3, bytes: joined(u16(0, 1, 1), entry(22), iconImage(3)) },
    ]);
    expect(failures).toMatchObject([{ code: 'corrupt', field: 'nID' }]);
  });
});

describe('NE', () => {
  it.each([{ shift: 0 }, { shift: 9 }, { target: 0 }, { target: 1 }])('opens with %o', (options) => {
    expect(facesOf(readFontFile(neFile(fontResources(...FNTS), options)))).toEqual(FACES);
  });

  it('follows dfSize where the table gives a font too few bytes', () => {
    const fontLength = 0x80 + 2 + 8 + 2;
    const file = readFontFile(patched(neFile([{ type: 8, id: 1, bytes: FNTS[0] }]), fontLength, u16(8)));
    expect(facesOf(file)).toEqual(['One']);
    expect(file.warnings).toContainEqual(expect.stringContaining('fewer bytes than dfSize'));
  });

  it('refuses an alignment that cannot be', () => {
    const bytes = patched(neFile(fontResources(...FNTS)), 0x80, u16(40));
    expect(errorOf(() => readFontFile(bytes))).toMatchObject({ field: 'rscAlignShift', offset: 0x80 });
  });
});

describe('PE', () => {
  it('does not follow a directory that holds itself', () => {
    const bytes = patched(peFile([{ type: 8, id: 1, bytes: FNTS[0] }]), PE_ROOT + 20, u32(0x80000000));
    expect(errorOf(() => readFontFile(bytes)).message).toContain('nests too deep');
  });
});

describe('FONTDIR', () => {
  const [directory, ...fonts] = fontResources(...FNTS);

  it.each([
    ['there is no FONTDIR', []],
    ['the FONTDIR is malformed', [{ ...directory, bytes: directory.bytes.subarray(0, 150) }]],
    ['font 3: it is not listed', fontResources(FNTS[0], FNTS[1]).slice(0, 1)],
    [
      'font 2: the FONTDIR disagrees on points, face',
      fontResources(FNTS[0], sampleFnt({ points: 7 }), FNTS[2]).slice(0, 1),
    ],
  ])('is only checked against the fonts: %s', (warning, directories) => {
    const file = readFontFile(neFile([...directories, ...fonts]));
    expect(facesOf(file)).toEqual(FACES);
    expect(file.warnings).toEqual([expect.stringContaining(warning)]);
  });
});

describe('extractResources', () => {
  it('gives a font in ROM a file that holds its glyphs', () => {
    const rom = { address: 0xf0000, bytes: joined(...GLYPHS.map(({ bits }) => bits)) };
    const [{ bytes }] = extractResources(romFnt(0xf0000), { rom }).fonts;
    expect(picturesOf(readFnt(bytes))).toEqual(PICTURES);
  });

  it('keeps a character table that dfSize leaves out, although no glyph follows it', () => {
    const blank = { version: 0x100, tableAt: 117, table: u16(0, 0, 0, 0), faceOffset: 0, size: 117 };
    for (const fnt of [fntOf(blank), fntOf({ ...blank, type: 1 })]) {
      expect(readFnt(extractResources(fnt).fonts[0].bytes)).toEqual(readFnt(fnt));
    }
  });

  it('keeps a PNG icon as it is', () => {
    const png = joined(latin1('\x89PNG\r\n\x1a\n\0\0\0\x0dIHDR'), [0, 0, 1, 0, 0, 0, 0, 48]);
    const [{ bytes }] = extractResources(peFile([{ type: 3, id: 1, bytes: png }])).icons;
    expect(bytes).toEqual(joined(u16(0, 1, 1), [0, 48, 0, 0], u16(1, 32), u32(24, 22), png));
  });
});
