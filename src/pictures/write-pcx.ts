import { BLACK, blueOf, type ColorRef, greenOf, redOf, WHITE } from '../../drivers/color.js';
import { depthOf, packRow } from '../../gdi/bitmaps/packed-pixels.js';
import type { Picture } from '../../gdi/bitmaps/picture.js';
import { ByteWriter } from '../../gdi/byte-writer.js';
import { LONGEST_RUN, PALETTE_MARK, PCX_HEADER_SIZE, PCX_MAGIC, RUN } from './read-pcx.js';

const VERSION = 5;
const RUN_LENGTH_ENCODING = 1;
const DOTS_PER_INCH = 96;
const COLOR = 1;

/** Version 5: one bit, four planes or 256 colours by the palette's length, and 24 bits for true colour. */
export function encodePcx(source: Picture): Uint8Array {
  const picture = withBlackAsZero(source);
  const { width, height, palette } = picture;
  const bits = !palette ? 24 : isMonochrome(palette) ? 1 : Math.max(4, depthOf(palette));
  const depth = bits < 8 ? 1 : 8;
  const planes = bits / depth;
  const bytesPerLine = ((width * depth + 15) >> 4) * 2;

  const writer = new ByteWriter().bytes([PCX_MAGIC, VERSION, RUN_LENGTH_ENCODING, depth]);
  for (const word of [0, 0, width - 1, height - 1, DOTS_PER_INCH, DOTS_PER_INCH]) writer.u16(word);
  if (palette && depth === 1) writer.bytes(triples(palette, 16));
  writer.seek(65).u8(planes).u16(bytesPerLine).u16(COLOR).seek(PCX_HEADER_SIZE);

  for (let start = 0; start < width * height; start += width) {
    for (let plane = 0; plane < planes; plane++) {
      const line = picture.palette
        ? packRow(picture.pixels.subarray(start, start + width), depth, bytesPerLine, plane)
        : channel(picture.pixels.subarray(start, start + width), plane, bytesPerLine);
      writeRuns(writer, line);
    }
  }
  if (palette && depth === 8) writer.u8(PALETTE_MARK).bytes(triples(palette, 256));
  return writer.toBytes();
}

/** Most readers ignore the palette of a 1-bit file, so any other pair of colours goes in four planes. */
const isMonochrome = (palette: readonly ColorRef[]): boolean =>
  palette.length === 2 && palette[0] === BLACK && palette[1] === WHITE;

function withBlackAsZero(picture: Picture): Picture {
  if (!picture.palette || !isMonochrome(picture.palette.toReversed())) return picture;
  return { ...picture, palette: [BLACK, WHITE], pixels: picture.pixels.map((pixel) => pixel ^ 1) };
}

function triples(palette: readonly ColorRef[], count: number): Uint8Array {
  const bytes = new Uint8Array(3 * count);
  bytes.set(palette.flatMap((color) => [redOf(color), greenOf(color), blueOf(color)]));
  return bytes;
}

function channel(row: Uint32Array, plane: number, length: number): Uint8Array {
  const line = new Uint8Array(length);
  for (let x = 0; x < row.length; x++) line[x] = row[x] >> (8 * plane);
  return line;
}

function writeRuns(writer: ByteWriter, line: Uint8Array): void {
  for (let at = 0; at < line.length;) {
    let count = 1;
    while (count < LONGEST_RUN && at + count < line.length && line[at + count] === line[at]) count++;
    if (count > 1 || line[at] >= RUN) writer.u8(RUN + count);
    writer.u8(line[at]);
    at += count;
  }
}
