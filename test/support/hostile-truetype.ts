import { deflateSync } from 'node:zlib';
import { assemble } from './truetype-assembler.js';
import {
  blockGlyph,
  buildCollection,
  buildTrueType,
  buildWoff,
  cmapOf,
  longs,
  rectangle,
  words,
} from './truetype.js';

// Fonts that ask for as much time or memory as a small file can. Each has the family "Sample", with a sound "A"
// as glyph 1 and, unless the trouble is elsewhere, a bad glyph for each of the codes from 0x100 on.

const BAD_GLYPHS = 200;
export const BAD_TEXT = String.fromCodePoint(...Array.from({ length: BAD_GLYPHS }, (_, at) => 0x100 + at));

const BAR = [rectangle(0, 0, 500, 1000)];
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const withBad = (glyph, description = {}, parts = []) =>
  buildTrueType({
    os2: { version: 1 },
    glyphs: [blockGlyph('A'), ...parts, ...times(BAD_GLYPHS, (at) => ({ code: 0x100 + at, ...glyph }))],
    ...description,
  });
const running = (program, description) => withBad({ contours: BAR, program }, description);
const forever = (body) => `${body} ${-3 - assemble(body).length} JMPR`;
const using = (part, count, description) =>
  withBad({ box: [0, 0, 500, 1000], components: times(count, () => ({ glyph: 2 })) }, description, [part]);
const zigzag = (count, width, height) => [
  times(count, (at) => [Math.round((at * width) / count), at & 1 ? height : 0]),
];

/** The last table of a WOFF is replaced by `stream`, which is said to expand to `size` bytes. */
function woffEndingIn(stream, size) {
  const file = Buffer.concat([buildWoff({ prep: '0 POP' }), stream]);
  const entry = 44 + 20 * (file.readUInt16BE(12) - 1);
  file.set(longs(file.length - stream.length, stream.length, size), entry + 4);
  return file;
}

export const HOSTILE_FONTS = {
  'an endless loop in each glyph': () => running(forever('')),
  'an endless loop of slow instructions': () =>
    running(forever('0 2 SDPVTL 0 2 SFVTL 1 0 2 1 3 ISECT 1 0 MIRP[round]')),
  'a loop that ends just in time': () =>
    running('30 0 LOOPCALL', { fpgm: '0 FDEF 15000 1 LOOPCALL ENDF 1 FDEF ENDF' }),
  'an endless loop in prep': () => running('0 POP', { prep: forever('') }),
  'an endless loop in fpgm': () => running('0 POP', { fpgm: forever('') }),
  'endless calls': () => running('0 CALL', { fpgm: '0 FDEF 0 CALL ENDF' }),
  'endless pushes': () => running(forever(`NPUSHB #ff ${'#00 '.repeat(255)}`)),
  'endless skipping': () =>
    running('0 CALL', { fpgm: `0 FDEF ${forever(`0 IF ${'RTG '.repeat(30_000)} EIF`)} ENDF` }),
  'endless definitions': () => running(forever('32767 FDEF ENDF')),
  'endless shuffling of a deep stack': () =>
    running(`30000 0 LOOPCALL ${forever('30000 MINDEX')}`, { fpgm: '0 FDEF 1 ENDF' }),
  'endless passes over many points': () =>
    using({ contours: zigzag(16_000, 500, 9), program: `0 MDAP ${forever('IUP[x] 1 SHZ')}` }, 1),
  'spare points in each component': () =>
    using({ contours: BAR, program: '16000 MDAP' }, 256, { maxp: { maxPoints: 65_535 } }),
  'all the memory for each size': () =>
    running('0 SZPS', {
      maxp: { maxStorage: 65_535, maxTwilightPoints: 65_535 },
      tables: { 'cvt ': Buffer.alloc(200_000, 1) },
      prep: '32767 FDEF ENDF',
    }),
  'a composite of itself': () => using({ components: [{ glyph: 2 }, { glyph: 2 }] }, 2),
  'composites that fan out': () =>
    withBad(
      { components: [{ glyph: 2 }] },
      {},
      [3, 4, 5, 1].map((glyph) => ({ components: times(200, () => ({ glyph })) })),
    ),
  'too many points': () => using({ contours: zigzag(16_000, 500, 9) }, 100),
  'a long outline': () => using({ contours: zigzag(4000, 2000, 30_000) }, 1),
  'huge glyphs': () => withBad({ contours: [rectangle(-8000, -8000, 8000, 8000)] }, { unitsPerEm: 16 }),
  'points thrown far away': () => running('1 32767 32767 MUL 8000 MUL SHPIX'),
  'a cmap of every code, many times': () =>
    running('', {
      tables: { cmap: cmapOf([3, 10, longs(12 << 16, 0, 0, 2000, times(2000, () => [0, -1, 0]).flat())]) },
    }),
  'counts that lie': () =>
    running('', {
      tables: {
        kern: words(0, -1, 0, 0, 0, -1),
        hdmx: words(0, -1, 0, 300),
        VDMX: words(0, -1, -1, 0, 0),
        LTSH: words(0, -1),
      },
    }),
  'a collection of one font, a thousand times': () => {
    const file = Buffer.from(buildCollection([{}]));
    const start = file.readUInt32BE(12);
    const list = Buffer.from(longs(times(1000, () => start + 4000)));
    const font = Buffer.from(file.subarray(start));
    for (let at = 0; at < font.readUInt16BE(4); at++)
      font.writeUInt32BE(font.readUInt32BE(20 + 16 * at) + 4000, 20 + 16 * at);
    return Buffer.concat([
      file.subarray(0, 8),
      Buffer.from(longs(1000)),
      list,
      Buffer.alloc(start - 12),
      font,
    ]);
  },
  'a WOFF that expands to more than it says': () => woffEndingIn(deflateSync(Buffer.alloc(4 << 20)), 10_000),
  'a WOFF that says 4 GB': () => woffEndingIn(deflateSync(Buffer.alloc(9)), 0xffffffff),
};
