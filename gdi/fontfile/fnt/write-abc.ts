import { BLACK, blueOf, greenOf, redOf, type ColorRef } from '../../../drivers/color.js';
import { Gdi16Error } from '../../../drivers/error.js';
import { ByteWriter } from '../../byte-writer.js';
import { hasInk, type AbcSpacing, type RasterFont, type RasterGlyph } from '../font.js';
import {
  columnBytes,
  DFF_ABCFIXED,
  DFF_ABCPROPORTIONAL,
  DFF_COLOR,
  DIB_ROW_PADDING,
  ENTRY_SIZE,
  FIELD_AT,
  FIXED_ONE,
  HEADER_3_SIZE,
  rowBytes,
  type ColorDepth,
} from './format.js';
import { SENTINEL_WIDTH } from './raster-layout.js';
import { frameFnt } from './write-header.js';

/** An RGBQUAD of four zeros is background, so black ink sets the lowest bit of rgbReserved. */
const BLACK_INK = 0x01000000;

const toRgbQuad = (color: ColorRef): number => (redOf(color) << 16) | (greenOf(color) << 8) | blueOf(color);

const spacingOf = (glyph: RasterGlyph): AbcSpacing =>
  glyph.spacing ?? { a: 0, b: glyph.width * FIXED_ONE, c: 0 };

/** A 3.0 font with ABC entries, or with colour entries, which have the ABC spaces too. */
export function layOutAbcFnt(font: RasterFont): Uint8Array<ArrayBuffer> {
  const { pixHeight } = font;
  const depth = font.color?.bitsPerPixel;
  const sentinel = { width: SENTINEL_WIDTH, bits: new Uint8Array(columnBytes(SENTINEL_WIDTH, pixHeight)) };
  const glyphs = [...font.glyphs, sentinel];
  const { table, pixelFor } = paletteOf(font);

  const entrySize = depth ? ENTRY_SIZE.color : ENTRY_SIZE.abc;
  const bitsOffset = HEADER_3_SIZE + glyphs.length * entrySize;
  const out = new ByteWriter();
  let next = bitsOffset;
  glyphs.forEach((glyph, index) => {
    const { a, b, c } = spacingOf(glyph);
    out
      .seek(HEADER_3_SIZE + index * entrySize)
      .u16(glyph.width)
      .u32(next);
    if (depth) out.u16(pixHeight);
    out.u32(a).u32(b).u32(c);
    next = out.seek(next).bytes(depth ? dibRows(glyph, pixHeight, depth, pixelFor) : glyph.bits).position;
  });
  const colorPointer = table.length > 0 ? next : 0;
  for (const color of table) out.u32(toRgbQuad(color));
  const namesOffset = out.position;

  const shared = sharedSpacing(font);
  const { a, b, c } = shared ?? { a: 0, b: 0, c: 0 };
  out
    .seek(FIELD_AT.dfFlags)
    .u32((shared ? DFF_ABCFIXED : DFF_ABCPROPORTIONAL) | (depth ? DFF_COLOR[depth] : 0));
  for (const space of [a, b, c]) out.u16(space / FIXED_ONE);
  out.u32(colorPointer);

  const widthBytes = (next - bitsOffset) / pixHeight;
  const image = frameFnt(font, { version: 0x300, widthBytes, bitsOffset, namesOffset });
  image.set(out.toBytes().subarray(FIELD_AT.dfFlags), FIELD_AT.dfFlags);
  return image;
}

/** The spaces of all the glyphs, if they are the same and the header's whole pixels can hold them. */
function sharedSpacing(font: RasterFont): AbcSpacing | undefined {
  const [first, ...others] = font.glyphs.map(spacingOf);
  const whole = [first.a, first.b, first.c].every((space) => space % FIXED_ONE === 0);
  return whole && others.every(({ a, b, c }) => a === first.a && b === first.b && c === first.c)
    ? first
    : undefined;
}

/** The colour table to write, and the value to store for an inked pixel of each colour. */
function paletteOf({ color }: RasterFont): { table: ColorRef[]; pixelFor: (ink: ColorRef) => number } {
  if (!color || color.bitsPerPixel === 1) return { table: [], pixelFor: () => 1 };
  if (color.bitsPerPixel === 32) return { table: [], pixelFor: (ink) => toRgbQuad(ink) || BLACK_INK };

  const table = Array.from({ length: 2 ** color.bitsPerPixel }, (_, index) => color.table[index] ?? BLACK);
  const indexes = new Map<ColorRef, number>();
  for (let index = table.length - 1; index > 0; index--) indexes.set(table[index], index);
  const pixelFor = (ink: ColorRef): number => {
    const index = indexes.get(ink);
    if (index !== undefined) return index;
    const name = `#${toRgbQuad(ink).toString(16).padStart(6, '0')}`;
    throw new Gdi16Error('bad-argument', `a glyph uses ${name}, which the colour table lacks after entry 0`);
  };
  return { table, pixelFor };
}

function dibRows(
  glyph: RasterGlyph,
  height: number,
  depth: ColorDepth,
  pixelFor: (ink: ColorRef) => number,
): Uint8Array {
  const stride = rowBytes(glyph.width, depth, DIB_ROW_PADDING);
  const rows = new Uint8Array(stride * height);
  const view = new DataView(rows.buffer);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < glyph.width; x++) {
      if (!hasInk(glyph, height, x, y)) continue;
      const pixel = pixelFor(glyph.colors?.[y * glyph.width + x] ?? BLACK);
      const at = (height - 1 - y) * stride + ((x * depth) >> 3);
      if (depth === 32) view.setUint32(at, pixel, true);
      else rows[at] |= pixel << (8 - depth - ((x * depth) & 7));
    }
  }
  return rows;
}
