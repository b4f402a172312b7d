import { deflateSync } from 'node:zlib';
import { assemble } from './truetype-assembler.js';

// Builds TrueType files from plain descriptions, with none of the project's own code.

export function words(...values) {
  const bytes = [];
  for (const value of values) {
    for (const word of Array.isArray(value) ? value : [value]) bytes.push((word >> 8) & 0xff, word & 0xff);
  }
  return bytes;
}
export const longs = (...values) => values.flat().flatMap((value) => words(value >>> 16, value));
const ascii = (text) => Array.from(text, (character) => character.charCodeAt(0));
const zeros = (count) => Array(count).fill(0);
const padded = (bytes) => Buffer.concat([Buffer.from(bytes), Buffer.alloc(-bytes.length & 3)]);
const joined = (...parts) => new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part))));
const codeOf = (code) => (typeof code === 'string' ? code.codePointAt(0) : code);

/** A contour, clockwise as ink is. A point is `[x, y]`, or `[x, y, 'off']` if it is off the curve. */
export const rectangle = (left, bottom, right, top) => [
  [left, bottom],
  [left, top],
  [right, top],
  [right, bottom],
];

/** A stem, and beside it a block for each bit of the character's code, so that no two look alike. */
export function blockGlyph(character) {
  const code = codeOf(character);
  const blocks = Array.from({ length: 8 }, (_, bit) => bit)
    .filter((bit) => ((code ^ (code >> 8)) >> bit) & 1)
    .map((bit) => [384 + 256 * (bit & 1), 384 * (bit >> 1)])
    .map(([x, y]) => rectangle(x, y, x + 256, y + 256));
  return { code, advance: 1024, contours: code === 32 ? [] : [rectangle(128, 0, 256, 1408), ...blocks] };
}

const MISSING_GLYPH = { contours: [rectangle(128, 0, 896, 1408), rectangle(256, 128, 768, 1280).reverse()] };
const ASCII_GLYPHS = Array.from({ length: 95 }, (_, at) => blockGlyph(32 + at));

/**
 * A font's tables by tag. Glyph 0 is `missing`, and `glyphs` are numbered from 1. Each may have:
 * `code` (a character or number, or a list of them), `advance`, `bearing` (by default its xMin), `program`, and
 * `contours`, `components` ({ glyph, offset | points, round, leads, matrix }) or raw `data`.
 * `os2.version` 0 makes a font of Windows 3.1's time, and `os2: null` leaves the table out.
 * `kerning` is [left glyph, right glyph, amount]s; `hdmx` is { size: advances }; `ltsh` has a size for each glyph;
 * `vdmx` is { ratio: [x, yStart, yEnd], rows: [size, ascent, descent]s }s. `tables` adds tables, or with null drops them.
 */
export function trueTypeTables({
  family = 'Sample',
  style = 'Regular',
  fullName = style === 'Regular' ? family : `${family} ${style}`,
  bold = /Bold/.test(style),
  italic = /Italic/.test(style),
  unitsPerEm = 2048,
  ascender = Math.round(unitsPerEm * 0.875),
  descender = -Math.round(unitsPerEm / 4),
  lineGap = 0,
  missing = MISSING_GLYPH,
  glyphs = ASCII_GLYPHS,
  symbol = false,
  fixedPitch = false,
  os2 = {},
  head = {},
  maxp = {},
  cvt,
  fpgm,
  prep,
  kerning,
  hdmx,
  ltsh,
  vdmx,
  tables = {},
} = {}) {
  const all = [missing, ...glyphs].map((glyph) => ({ advance: unitsPerEm / 2, ...glyph }));
  const boxes = all.map((glyph) => boxOf(glyph, all));
  const data = all.map((glyph, at) => padded(glyph.data ?? glyphBytes(glyph, boxes[at])));
  const starts = [0];
  for (const bytes of data) starts.push(starts.at(-1) + bytes.length);
  const box = [Math.min, Math.min, Math.max, Math.max].map((pick, at) =>
    pick(...boxes.map((each) => each[at])),
  );
  const codes = all
    .flatMap((glyph, number) => [glyph.code ?? []].flat().map((code) => [codeOf(code), number]))
    .map(([code, number]) => [symbol ? code | 0xf000 : code, number])
    .sort(([a], [b]) => a - b);
  const { maxPoints = 0, maxTwilightPoints = 8, maxStorage = 8 } = maxp;
  const scaled = (units) => Math.round((units * unitsPerEm) / 2048);

  // prettier-ignore
  const built = {
    head: [
      ...longs(0x10000, 0x10000, 0, 0x5f0f3cf5), ...words(3, unitsPerEm), ...zeros(16),
      ...words(box.with(2, head.xMax ?? box[2]), (bold ? 1 : 0) | (italic ? 2 : 0), 8, 2, 1, 0),
    ],
    hhea: words(1, 0, ascender, descender, lineGap, Math.max(...all.map((glyph) => glyph.advance)), 0, 0, 0, 1, zeros(7), all.length),
    maxp: words(1, 0, all.length, maxPoints, 64, 0, 64, 2, maxTwilightPoints, maxStorage, 64, 4, 256, 1024, 8, 4),
    hmtx: words(all.flatMap((glyph, at) => [glyph.advance, glyph.bearing ?? boxes[at][0]])),
    loca: longs(starts),
    glyf: Buffer.concat(data),
    cmap: cmapTable(codes, symbol),
    name: nameTable([[1, family], [2, style], [3, `Tests:${fullName}`], [4, fullName]], symbol),
    post: [...longs(0x30000, italic ? -12 << 16 : 0), ...words(scaled(-256), scaled(128)), ...longs(+fixedPitch), ...zeros(16)],
    'OS/2': os2 && os2Table({
      avgWidth: unitsPerEm / 2,
      weight: bold ? 700 : 400,
      selection: (bold ? 32 : 0) | (italic ? 1 : 0) || 64,
      panose: [symbol ? 5 : 2, 11, 6, fixedPitch ? 9 : 4, 2, 2, 2, 2, 2, 4],
      first: Math.min(codes[0]?.[0] ?? 0, 0xffff),
      last: Math.min(codes.at(-1)?.[0] ?? 0, 0xffff),
      heights: [ascender, descender, lineGap, ascender, -descender],
      strikeout: [scaled(128), scaled(512)],
      ...os2,
    }),
    'cvt ': cvt && words(cvt),
    fpgm: fpgm && assemble(fpgm),
    prep: prep && assemble(prep),
    kern: kerning && words(0, 1, 0, 14 + 6 * kerning.length, 1, kerning.length, 0, 0, 0, kerning.flat()),
    hdmx: hdmx && hdmxTable(Object.entries(hdmx), all.length),
    LTSH: ltsh && [...words(0, all.length), ...ltsh],
    VDMX: vdmx && vdmxTable(vdmx),
    ...tables,
  };
  return Object.fromEntries(Object.entries(built).filter(([, bytes]) => bytes));
}

/** A TTF file. See `trueTypeTables` for the description. With none, it has block glyphs for ASCII. */
export const buildTrueType = (description) => fileOf(trueTypeTables(description));

/** A TTF file of these tables, or its part of a collection if it is to lie at `start`. */
export function fileOf(tables, start = 0, signature = '\0\x01\0\0') {
  const tags = Object.keys(tables).sort();
  let offset = start + 12 + 16 * tags.length;
  const directory = tags.flatMap((tag) => {
    const entry = [...ascii(tag), ...longs(0, offset, tables[tag].length)];
    offset += (tables[tag].length + 3) & ~3;
    return entry;
  });
  return joined(
    ascii(signature),
    words(tags.length, 0, 0, 0),
    directory,
    ...tags.map((tag) => padded(tables[tag])),
  );
}

export function buildCollection(descriptions) {
  const starts = [12 + 4 * descriptions.length];
  const fonts = descriptions.map((description) => {
    const font = fileOf(trueTypeTables(description), starts.at(-1));
    starts.push(starts.at(-1) + font.length);
    return font;
  });
  return joined(ascii('ttcf'), longs(0x10000, fonts.length, starts.slice(0, -1)), ...fonts);
}

export function buildWoff(description) {
  const tables = Object.entries(trueTypeTables(description)).sort(([a], [b]) => (a < b ? -1 : 1));
  let offset = 44 + 20 * tables.length;
  const stored = [];
  const directory = tables.flatMap(([tag, bytes]) => {
    const packed = deflateSync(Buffer.from(bytes));
    const kept = packed.length < bytes.length ? packed : bytes;
    const entry = [...ascii(tag), ...longs(offset, kept.length, bytes.length, 0)];
    stored.push(padded(kept));
    offset += stored.at(-1).length;
    return entry;
  });
  return joined(ascii('wOFF'), longs(0x10000, offset), words(tables.length), zeros(30), directory, ...stored);
}

/** A composite's box is that of its first component, unless `box` gives it. */
function boxOf({ box, contours = [], components }, all) {
  if (box) return box;
  const points = (components ? (all[components[0].glyph]?.contours ?? []) : contours).flat();
  if (points.length === 0) return [0, 0, 0, 0];
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

function glyphBytes({ contours = [], components, program }, box) {
  const code = assemble(program);
  if (components) {
    const parts = components.flatMap(({ glyph, offset = [0, 0], points, round, leads, matrix = [] }, at) => {
      const ending = at < components.length - 1 ? 0x20 : code.length > 0 ? 0x100 : 0;
      const form = { 0: 0, 1: 8, 2: 0x40, 4: 0x80 }[matrix.length];
      const flags = 1 | (points ? 0 : 2) | (round ? 4 : 0) | (leads ? 0x200 : 0) | form | ending;
      return words(flags, glyph, points ?? offset, matrix);
    });
    return [...words(-1, box), ...parts, ...(code.length > 0 ? [...words(code.length), ...code] : [])];
  }
  if (contours.length === 0) return [];
  const points = contours.flat();
  let count = 0;
  const ends = contours.map((contour) => (count += contour.length) - 1);
  const steps = (axis) => words(points.map((point, at) => point[axis] - (points[at - 1]?.[axis] ?? 0)));
  const flags = points.map((point) => (point[2] === 'off' ? 0 : 1));
  return [...words(contours.length, box, ends, code.length), ...code, ...flags, ...steps(0), ...steps(1)];
}

/** A `cmap` of [platform, encoding, bytes] subtables. */
export function cmapOf(...subtables) {
  let offset = 4 + 8 * subtables.length;
  const records = subtables.flatMap(([platform, encoding, bytes]) => {
    offset += bytes.length;
    return [...words(platform, encoding), ...longs(offset - bytes.length)];
  });
  return [...words(0, subtables.length), ...records, ...subtables.flatMap(([, , bytes]) => bytes)];
}

/** Format 4, and format 12 as well if a code needs it. */
function cmapTable(codes, symbol) {
  const segments = [...codes.filter(([code]) => code < 0xffff), [0xffff, 0]];
  const starts = segments.map(([code]) => code);
  const deltas = segments.map(([code, glyph]) => glyph - code);
  const count = segments.length;
  const basic = words(4, 16 + 8 * count, 0, 2 * count, 0, 0, 0, starts, 0, starts, deltas, zeros(count));
  if (codes.every(([code]) => code < 0xffff)) return cmapOf([3, symbol ? 0 : 1, basic]);
  const groups = codes.flatMap(([code, glyph]) => [code, code, glyph]);
  return cmapOf([3, 1, basic], [3, 10, longs(12 << 16, 16 + 12 * codes.length, 0, codes.length, groups)]);
}

/** A `name` table of [platform, encoding, language, id, bytes] records. */
export function namesOf(...records) {
  let offset = 0;
  const list = records.flatMap(([platform, encoding, language, id, bytes]) =>
    words(platform, encoding, language, id, bytes.length, (offset += bytes.length) - bytes.length),
  );
  return [...words(0, records.length, 6 + list.length), ...list, ...records.flatMap((record) => record[4])];
}

const nameTable = (names, symbol) =>
  namesOf(...names.map(([id, text]) => [3, symbol ? 0 : 1, 0x409, id, words(ascii(text.split('')))]));

/** `codePages` is ulCodePageRange1 and 2, from version 1. */
function os2Table({ version = 0, type = 0, codePages = [1, 0], ...fields }) {
  const { avgWidth, weight, strikeout, panose, selection, first, last, heights } = fields;
  // prettier-ignore
  return [
    ...words(version, avgWidth, weight, 5, type, 1300, 1200, 0, 280, 1300, 1200, 0, 960, strikeout, 0),
    ...panose, ...zeros(16), ...ascii('TEST'), ...words(selection, first, last, heights),
    ...(version > 0 ? longs(codePages) : []), ...(version > 1 ? zeros(10) : []),
  ];
}

function hdmxTable(sizes, glyphCount) {
  const records = sizes.map(([size, widths]) =>
    padded([+size, Math.max(...widths), ...zeros(glyphCount).map((_, glyph) => widths[glyph] ?? 0)]),
  );
  return joined(words(0, records.length), longs(records[0].length), ...records);
}

function vdmxTable(groups) {
  const bodies = groups.map(({ rows }) => [
    ...words(rows.length),
    rows[0][0],
    rows.at(-1)[0],
    ...words(rows.flatMap(([size, ascent, descent]) => [size, ascent, -descent])),
  ]);
  let offset = 6 + 6 * groups.length;
  const offsets = bodies.map((body) => (offset += body.length) - body.length);
  const ratios = groups.flatMap(({ ratio = [0, 0, 0] }) => [0, ...ratio]);
  return [...words(0, groups.length, groups.length), ...ratios, ...words(offsets), ...bodies.flat()];
}
