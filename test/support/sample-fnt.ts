// FNT files laid out from the format's description, with none of the writers that they help to test.
import { ByteReader } from '../../gdi/byte-reader.js';
import { ByteWriter } from '../../gdi/byte-writer.js';
import { openFnt } from '../../gdi/fontfile/fnt/read.js';
import { hasInk } from '../../gdi/fontfile/font.js';

export const u16 = (...values) => values.flatMap((value) => [value & 0xff, (value >> 8) & 0xff]);
export const u32 = (...values) => values.flatMap((value) => u16(value, value >>> 16));
export const latin1 = (text) => [...Buffer.from(text, 'latin1')];
export const hex = (text) => [...Buffer.from(text.replaceAll(' ', ''), 'hex')];
export const joined = (...parts) => new Uint8Array(Buffer.concat(parts.map((part) => Uint8Array.from(part))));

/** A copy of `bytes` with `replacement` at `offset`. */
export function patched(bytes, offset, replacement) {
  const copy = Uint8Array.from(bytes);
  copy.set(replacement, offset);
  return copy;
}

/** The error that `action` throws. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

/** Each header field's offset, size and value in a sample. */
const FIELDS = {
  version: [0, 2, 0x200],
  size: [2, 4],
  type: [66, 2, 0],
  points: [68, 2, 10],
  vertRes: [70, 2, 96],
  horizRes: [72, 2, 96],
  ascent: [74, 2, 1],
  italic: [80, 1, 0],
  weight: [83, 2, 400],
  charSet: [85, 1, 0],
  pixWidth: [86, 2, 0],
  pixHeight: [88, 2, 2],
  pitchAndFamily: [90, 1, 1],
  avgWidth: [91, 2, 4],
  maxWidth: [93, 2, 12],
  firstChar: [95, 1, 65],
  lastChar: [96, 1, 65],
  defaultChar: [97, 1, 0],
  breakChar: [98, 1, 0],
  widthBytes: [99, 2, 0],
  deviceOffset: [101, 4, 0],
  faceOffset: [105, 4],
  bitsOffset: [113, 4],
  flags: [118, 4],
  aSpace: [122, 2],
  bSpace: [124, 2],
  cSpace: [126, 2],
  colorPointer: [128, 4],
};

/** A header, `table` at `tableAt`, `bits` and the face name. `fields` override the header's. */
export function fntOf({ tableAt, table = [], bits = [], face = 'Sample', ...fields }) {
  const out = new ByteWriter();
  const bitsOffset = out.seek(tableAt).bytes(table).position;
  const faceOffset = out.bytes(bits).position;
  const values = { bitsOffset, faceOffset, size: out.text(`${face}\0`).position, ...fields };
  for (const [name, [offset, size, usual]] of Object.entries(FIELDS)) {
    const value = values[name] ?? usual;
    if (value !== undefined) out.seek(offset).bytes(u32(value).slice(0, size));
  }
  return out.toBytes();
}

/**
 * A raster font of version 2.0 or 3.0. A glyph is `{ width, bits }`, with `abc` (in pixels) for an ABC
 * entry, and `height` too for a colour entry. `colors` are the RGBQUADs of a colour table.
 */
export function rasterFnt(glyphs, { colors = [], ...fields } = {}) {
  const { version = 0x200, firstChar = 65 } = fields;
  const entryOf = ({ width, height, abc = [] }, offset) => [
    ...u16(width),
    ...(version === 0x200 ? u16(offset) : u32(offset)),
    ...(height === undefined ? [] : u16(height)),
    ...u32(...abc.map((space) => space * 0x10000)),
  ];
  const tableAt = version === 0x200 ? 118 : 148;
  const entries = [...glyphs, { ...glyphs[0], width: 0, bits: [] }];
  let next = tableAt + entries.length * entryOf(glyphs[0], 0).length;
  const table = entries.flatMap((glyph) => entryOf(glyph, (next += glyph.bits.length) - glyph.bits.length));
  return fntOf({
    tableAt,
    table,
    bits: joined(...glyphs.map(({ bits }) => bits), u32(...colors)),
    lastChar: firstChar + glyphs.length - 1,
    colorPointer: colors.length > 0 ? next : undefined,
    ...fields,
  });
}

export const GLYPHS = [
  { width: 3, bits: [0xa0, 0x40] },
  { width: 9, bits: [0xff, 0x01, 0x80, 0x00] },
];
export const PICTURES = [
  ['#.#', '.#.'],
  ['#########', '.......#.'],
];

/** A sound font of `GLYPHS`. */
export const sampleFnt = (fields = {}) => rasterFnt(GLYPHS, fields);

/** Each glyph of a raster font as rows of `#` and `.`. */
export const picturesOf = ({ glyphs, pixHeight }) =>
  glyphs.map((glyph) =>
    Array.from({ length: pixHeight }, (_, y) =>
      Array.from({ length: glyph.width }, (_, x) => (hasInk(glyph, pixHeight, x, y) ? '#' : '.')).join(''),
    ),
  );

/** Two glyphs whose bits are not in the file but at `bitsOffset`, with these offsets in the table. */
export const romFnt = (bitsOffset, [first, second] = [0, 2]) =>
  fntOf({
    version: 0x300,
    type: 4,
    tableAt: 148,
    table: [...u16(3), ...u32(first), ...u16(9), ...u32(second), ...u16(0), ...u32(0)],
    lastChar: 66,
    bitsOffset,
  });

/** A small file of 256 glyphs of this size, which all point to the same bits. */
export const sharedBitsFnt = (width, pixHeight) =>
  fntOf({
    tableAt: 118,
    table: Array.from({ length: 257 }, () => u16(width, 118 + 257 * 4)).flat(),
    bits: new Uint8Array((width / 8) * pixHeight),
    firstChar: 0,
    lastChar: 255,
    pixHeight,
  });

/** The font of one bare .FNT, with no container or warnings around it. */
export const readFnt = (bytes, { rom } = {}) => openFnt(new ByteReader(bytes), rom).read();
