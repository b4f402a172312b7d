import { inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { RGB } from '../../drivers/color.js';
import { Gdi16Error } from '../../drivers/error.js';
import { checkSurfaceSize } from '../../drivers/surface.js';
import { colorAt, type Picture, type TrueColorPicture } from '../../gdi/bitmaps/picture.js';
import { ByteReader } from '../../gdi/byte-reader.js';

const SIGNATURE = '\x89PNG\r\n\x1a\n';
/** A few kilobytes can inflate to this many, and each takes a dozen bytes while it is decoded. */
const MAX_PIXELS = 64 * 1024 * 1024;
const TRUE_COLOR = 2;
const TRUE_COLOR_ALPHA = 6;
/** The samples in a pixel, by PNG colour type. */
const CHANNELS: Readonly<Record<number, number | undefined>> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };

export const isPng = (bytes: Uint8Array): boolean => new ByteReader(bytes).matches(0, SIGNATURE);

/** Refuses a size that is too large to be read. */
export function checkPngSize(width: number, height: number): void {
  if (width * height <= MAX_PIXELS) return;
  throw new Gdi16Error('too-large', `a PNG of ${width} x ${height} pixels is over the limit of 64 Mpixels`);
}

/** A 24-bit PNG, or a 32-bit one if the picture has alpha. */
export function encodePng(picture: Picture): Uint8Array {
  const { width, height } = picture;
  const alpha = picture.palette ? undefined : picture.alpha;
  const data = Buffer.alloc(width * height * (alpha ? 4 : 3));
  for (let pixel = 0, at = 0; at < data.length; pixel++) {
    const color = colorAt(picture, pixel);
    data[at++] = color;
    data[at++] = color >> 8;
    data[at++] = color >> 16;
    if (alpha) data[at++] = alpha[pixel];
  }
  const colorType = alpha ? TRUE_COLOR_ALPHA : TRUE_COLOR;
  // Flat colours pack well unfiltered, in a fraction of the time that trying each filter takes.
  const packing = { filterType: 0, deflateLevel: 4, deflateStrategy: 0 };
  const png = Object.assign(new PNG(), { width, height, data });
  return PNG.sync.write(png, { colorType, inputColorType: colorType, ...packing });
}

/** Any PNG, as 8 bits a channel. */
export function decodePng(bytes: Uint8Array): TrueColorPicture {
  if (!isPng(bytes)) throw new Gdi16Error('wrong-format', 'not a PNG file');
  const length = checkChunks(new ByteReader(bytes).seek(SIGNATURE.length));
  const { width, height, data } = asDamage(() =>
    PNG.sync.read(Buffer.from(bytes.buffer, bytes.byteOffset, length)),
  );
  const pixels = new Uint32Array(width * height);
  const alpha = new Uint8Array(width * height);
  for (let pixel = 0; pixel < pixels.length; pixel++) {
    pixels[pixel] = RGB(data[4 * pixel], data[4 * pixel + 1], data[4 * pixel + 2]);
    alpha[pixel] = data[4 * pixel + 3];
  }
  const picture = { width, height, palette: null, pixels };
  return alpha.every((opacity) => opacity === 255) ? picture : { ...picture, alpha };
}

const bigEndian32 = (reader: ByteReader, field: string): number =>
  reader.bytes(4, field).reduce((value, byte) => value * 256 + byte, 0);

/**
 * Makes the checks that pngjs leaves out: it believes any size, takes a second header, inflates without limit
 * and fills missing rows with stray memory. Returns where the PNG ends, since pngjs refuses bytes after that.
 */
function checkChunks(reader: ByteReader): number {
  const compressed: Uint8Array[] = [];
  let size: DataSize | undefined;
  for (;;) {
    const start = reader.position;
    const length = bigEndian32(reader, 'chunk length');
    const type = reader.text(4, 'chunk type');
    const chunk = reader.slice(length, 'chunk data');
    reader.bytes(4, 'chunk checksum');
    if ((type === 'IHDR') !== !size)
      throw reader.corrupt('chunk', start, 'breaks the rule of one IHDR, first');
    size ??= dataSize(chunk);
    if (type === 'IDAT') compressed.push(chunk.bytes(length, 'IDAT'));
    if (type === 'IEND') break;
  }
  const { least, most } = size;
  const inflated = asDamage(() => inflateSync(Buffer.concat(compressed), { maxOutputLength: most }));
  if (inflated.length < least) {
    throw new Gdi16Error('truncated', `the PNG holds ${inflated.length} bytes of pixels, and needs ${least}`);
  }
  return reader.position;
}

/** Bounds on the length of the inflated pixels. Interlacing adds a few bytes to each row. */
interface DataSize {
  readonly least: number;
  readonly most: number;
}

function dataSize(header: ByteReader): DataSize {
  const width = bigEndian32(header, 'width');
  const height = bigEndian32(header, 'height');
  checkSurfaceSize(width, height);
  checkPngSize(width, height);
  const depth = header.u8('bit depth');
  const channels = CHANNELS[header.u8('colour type')];
  if (channels === undefined) throw header.corrupt('colour type', 9, 'is not one that PNG has');
  if (![1, 2, 4, 8, 16].includes(depth)) throw header.corrupt('bit depth', 8, 'is not one that PNG has');
  const least = (Math.ceil((width * depth * channels) / 8) + 1) * height;
  return { least, most: least + 8 * height + 1024 };
}

function asDamage<T>(decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    throw new Gdi16Error(
      'corrupt',
      `the PNG is damaged (${error instanceof Error ? error.message : 'no cause'})`,
    );
  }
}
