import { Gdi16Error } from '../../drivers/error.js';
import type { ByteReader } from '../byte-reader.js';

const END_OF_LINE = 0;
const END_OF_BITMAP = 1;
const DELTA = 2;

/** Two bytes can end a bitmap of any size, so a large one must have the data that its longest runs would take. */
const PIXELS_ON_TRUST = 4 * 1024 * 1024;
const PIXELS_A_BYTE = 128;

/** RLE4 or RLE8 pixels. Those that the data jumps over are 0; those that it puts outside the picture are dropped. */
export function readRunLengths(
  reader: ByteReader,
  size: { width: number; height: number; bitCount: number },
  rowAt: (line: number) => number,
  mayBeShort = false,
): Uint8Array {
  const { width, height, bitCount } = size;
  if (width * height > Math.max(PIXELS_ON_TRUST, reader.remaining * PIXELS_A_BYTE)) {
    const claim = `${width} x ${height} pixels in ${reader.remaining} bytes`;
    throw new Gdi16Error('too-large', `the compressed bitmap claims ${claim}`);
  }
  const pixels = new Uint8Array(width * height);
  let x = 0;
  let line = 0;
  const put = (byte: number, index: number): void => {
    if (x < width)
      pixels[rowAt(line) * width + x] = bitCount === 8 ? byte : index & 1 ? byte & 15 : byte >> 4;
    x++;
  };

  while (line < height) {
    // Some writers stop after the last pixel, with no end mark.
    if (reader.remaining === 0 && line === height - 1 && x >= width) return pixels;
    if (mayBeShort && reader.remaining < 2) return pixels;
    const count = reader.u8('run length');
    const value = reader.u8('run value');
    if (count > 0) {
      for (let index = 0; index < count; index++) put(value, index);
    } else if (value === END_OF_LINE) {
      x = 0;
      line++;
    } else if (value === END_OF_BITMAP) {
      return pixels;
    } else if (value === DELTA) {
      x += reader.u8('run delta x');
      line += reader.u8('run delta y');
    } else {
      // Literal pixels are padded to a whole word.
      const length = ((value * bitCount + 15) >> 4) * 2;
      const literal = reader.bytes(mayBeShort ? Math.min(length, reader.remaining) : length, 'literal run');
      for (let index = 0; index < value; index++) put(literal[(index * bitCount) >> 3], index);
    }
  }
  return pixels;
}
