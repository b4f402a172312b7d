import fc from 'fast-check';
import { glyphFrom, hasInk } from '../../gdi/fontfile/font.js';

/** Settings for `fc.assert`: the same few cases each time. GDI16_FUZZ=50 runs 50 times as many, all new. */
export function seeded(numRuns) {
  const factor = Number(process.env.GDI16_FUZZ);
  return factor ? { numRuns: numRuns * factor } : { numRuns, seed: 31 };
}

const between = (min, max) => fc.integer({ min, max });
const exactly = (count, item) => fc.array(item, { minLength: count, maxLength: count });
// By default fast-check also makes objects with no prototype, which no font is.
const record = (model) => fc.record(model, { noNullPrototype: true });
const byte = between(0, 0xff);
const word = between(0, 0xffff);
const signedWord = between(-0x8000, 0x7fff);
const color = between(0, 0xffffff);
const latin1 = (maxLength) =>
  fc.string({ unit: between(1, 0xff).map((code) => String.fromCharCode(code)), maxLength, size: 'max' });

/** Any values that a FNT can store, sensible or not, for the fields on which no glyph depends. */
const freeFields = record({
  copyright: latin1(60),
  face: latin1(40),
  device: fc.oneof(fc.constant(''), latin1(12)),
  points: word,
  vertRes: word,
  horizRes: word,
  ascent: signedWord,
  internalLeading: signedWord,
  externalLeading: signedWord,
  italic: byte,
  underline: byte,
  strikeOut: byte,
  weight: word,
  charSet: byte,
  pitchAndFamily: byte,
  avgWidth: word,
  defaultChar: byte,
  breakChar: byte,
});

/** Fonts of fixed or variable pitch, whose glyphs come from `glyphsOf(width, height)`. */
function fontsOf(glyphsOf, { vector = false, versions = [0x200, 0x300], largest = 26 } = {}) {
  const shapes = record({
    version: fc.constantFrom(...versions),
    pixHeight: between(1, largest),
    pixWidth: fc.oneof(fc.constant(0), between(1, largest)),
    firstChar: byte,
    count: between(1, 12),
  });
  return shapes.chain(({ count, ...shape }) => {
    const lastChar = Math.min(0xff, shape.firstChar + count - 1);
    const widths = shape.pixWidth === 0 ? between(0, largest) : fc.constant(shape.pixWidth);
    const glyph = widths.chain((width) => glyphsOf(width, shape.pixHeight));
    return fc.tuple(freeFields, exactly(lastChar - shape.firstChar + 1, glyph)).map(([fields, glyphs]) => {
      const maxWidth = Math.max(...glyphs.map(({ width }) => width));
      return { ...fields, ...shape, vector, lastChar, maxWidth, glyphs };
    });
  });
}

/** A number for each pixel, from a short pattern that repeats, so that a failing case is quick to shrink. */
const pixelPatterns = (width) =>
  fc
    .array(byte, { minLength: 1, maxLength: 23, size: 'max' })
    .map((pattern) => (x, y) => pattern[(y * width + x) % pattern.length]);

const plainGlyphs = (width, height) =>
  pixelPatterns(width).map((at) => glyphFrom(width, height, (x, y) => at(x, y) % 2 === 1));

const colorGlyphs = (inks) => (width, height) =>
  fc.tuple(plainGlyphs(width, height), pixelPatterns(width)).map(([glyph, at]) => {
    const colors = Uint32Array.from({ length: width * height }, (_, index) => {
      const [x, y] = [index % width, Math.floor(index / width)];
      return hasInk(glyph, height, x, y) ? inks[at(x, y) % inks.length] : 0;
    });
    return { ...glyph, colors };
  });

const space = between(-8 << 16, 8 << 16);
const spacings = record({ a: space, b: between(1, 40 << 16), c: space });
const spaced = (glyphsOf) => (width, height) =>
  fc.tuple(glyphsOf(width, height), spacings).map(([glyph, spacing]) => ({ ...glyph, spacing }));

export const rasterFonts = fontsOf(plainGlyphs);

export const abcFonts = fontsOf(spaced(plainGlyphs), { versions: [0x300] });

export const colorFonts = fc
  .tuple(fc.constantFrom(1, 4, 8, 32), exactly(16, color))
  .chain(([bitsPerPixel, inks]) => {
    const length = bitsPerPixel === 4 || bitsPerPixel === 8 ? 2 ** bitsPerPixel : 0;
    const table = Array.from({ length }, (_, index) => inks[index % 16] ^ (index >> 4));
    const glyphs = bitsPerPixel === 1 ? plainGlyphs : colorGlyphs(length ? table.slice(1) : [0, ...inks]);
    const fonts = fontsOf(spaced(glyphs), { versions: [0x300], largest: 12 });
    return fonts.map((font) => ({ ...font, color: { bitsPerPixel, table } }));
  });

/** Strokes are bytes on a grid of up to 128, and words on a larger one. */
export const vectorFonts = fc.constantFrom(60, 400).chain((largest) => {
  const strokes = (width, height) => {
    const farthest = height > 128 ? 400 : 60;
    const points = fc.array(exactly(2, between(-farthest, farthest)), { minLength: 2, maxLength: 5 });
    const runs = fc.array(points, { maxLength: 3 }).map((all) => all.map((run) => run.flat()));
    return record({ width: fc.constant(width), runs });
  };
  return fontsOf(strokes, { vector: true, versions: [0x100], largest });
});

export const anyFonts = fc.oneof(rasterFonts, vectorFonts, abcFonts, colorFonts);

const EDGE_NUMBERS = [0, 1, 0x7f, 0x80, 0xff, 0x7fff, 0x8000, 0xffff, 0x7fffffff, 0x80000000, 0xffffffff];

/** Copies of `bytes` with a few numbers overwritten, and now and then cut short. */
export function damagedCopies(bytes) {
  const edits = record({
    at: fc.noBias(fc.oneof(fc.nat(bytes.length - 1), fc.nat(Math.min(bytes.length, 400) - 1))),
    size: fc.constantFrom(1, 1, 2, 4),
    value: fc.oneof(fc.constantFrom(...EDGE_NUMBERS), byte, fc.nat(bytes.length)),
  });
  const lengths = fc.oneof({ arbitrary: fc.constant(bytes.length), weight: 5 }, fc.nat(bytes.length));
  return fc.tuple(fc.array(edits, { minLength: 1, maxLength: 4 }), lengths).map(([changes, length]) => {
    const copy = Uint8Array.from(bytes);
    for (const { at, size, value } of changes) {
      for (let index = 0; index < size; index++) copy[at + index] = value >>> (8 * index);
    }
    return copy.slice(0, length);
  });
}
