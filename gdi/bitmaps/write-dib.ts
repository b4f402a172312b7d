import { blueOf, greenOf, redOf } from '../../drivers/color.js';
import { ByteWriter } from '../byte-writer.js';
import { BI_RGB, dibRowBytes, INFO_HEADER_SIZE } from './dib-header.js';
import { depthOf, packRow } from './packed-pixels.js';
import type { Picture } from './picture.js';

/** Where the bits start in what `writeDib` gives. */
export const dibBitsOffset = ({ palette }: Picture): number =>
  INFO_HEADER_SIZE + (palette ? 4 << depthOf(palette) : 0);

/**
 * A packed DIB as Windows 3.1 wrote one: uncompressed, bottom row first, with a full colour table.
 * The palette's length picks 1, 4 or 8 bits; true colour takes 24, without its alpha.
 */
export function writeDib(picture: Picture): Uint8Array {
  const { width, height, palette } = picture;
  const bitCount = palette ? depthOf(palette) : 24;
  const rowBytes = dibRowBytes(width, bitCount);
  const writer = new ByteWriter().u32(INFO_HEADER_SIZE).u32(width).u32(height).u16(1).u16(bitCount);
  writer.u32(BI_RGB).u32(rowBytes * height);
  writer.seek(INFO_HEADER_SIZE);
  for (const color of palette ?? []) writer.bytes([blueOf(color), greenOf(color), redOf(color), 0]);
  writer.seek(dibBitsOffset(picture));
  for (let start = (height - 1) * width; start >= 0; start -= width) {
    writer.bytes(
      picture.palette
        ? packRow(picture.pixels.subarray(start, start + width), bitCount, rowBytes)
        : blueGreenRed(picture.pixels.subarray(start, start + width), rowBytes),
    );
  }
  return writer.toBytes();
}

function blueGreenRed(row: Uint32Array, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  for (let x = 0; x < row.length; x++) {
    bytes[3 * x] = blueOf(row[x]);
    bytes[3 * x + 1] = greenOf(row[x]);
    bytes[3 * x + 2] = redOf(row[x]);
  }
  return bytes;
}
