import { BLACK, type ColorRef, RGB, WHITE } from '../../drivers/color.js';
import { Gdi16Error } from '../../drivers/error.js';
import { checkSurfaceSize } from '../../drivers/surface.js';
import { unpackRow } from '../../gdi/bitmaps/packed-pixels.js';
import type { Picture, TrueColorPicture } from '../../gdi/bitmaps/picture.js';
import { ByteReader } from '../../gdi/byte-reader.js';
import { egaPalette } from './pc-palettes.js';

export const PCX_MAGIC = 10;
export const PCX_HEADER_SIZE = 128;
export const PALETTE_MARK = 12;
/** A byte with both top bits set counts, in its other six, the repeats of the next. */
export const RUN = 0xc0;
export const LONGEST_RUN = 63;
const VERSIONS_WITHOUT_PALETTE = [0, 3];
const GREYSCALE = 2;

interface PcxHeader {
  readonly version: number;
  readonly compressed: boolean;
  readonly depth: number;
  readonly width: number;
  readonly height: number;
  readonly colorMap: Uint8Array;
  readonly planes: number;
  readonly bytesPerLine: number;
  readonly paletteInfo: number;
}

export const isPcx = (bytes: Uint8Array): boolean =>
  bytes[0] === PCX_MAGIC && bytes[1] <= 5 && bytes[2] <= 1 && [1, 2, 4, 8].includes(bytes[3]);

export function decodePcx(bytes: Uint8Array): Picture {
  if (!isPcx(bytes)) throw new Gdi16Error('wrong-format', 'not a PCX file');
  const reader = new ByteReader(bytes);
  const header = readHeader(reader.slice(PCX_HEADER_SIZE, 'the PCX header'));
  const { width, height, depth, planes, bytesPerLine } = header;
  const length = height * planes * bytesPerLine;
  const lines = header.compressed ? expandRuns(reader, length) : reader.bytes(length, 'the pixels');
  if (depth === 8 && planes > 1) return trueColorPixels(lines, header);

  const pixels = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const row = pixels.subarray(y * width, (y + 1) * width);
    for (let plane = 0; plane < planes; plane++) {
      unpackRow(lines.subarray((y * planes + plane) * bytesPerLine), depth, row, plane * depth);
    }
  }
  return {
    width,
    height,
    palette: depth === 8 ? finalPalette(reader, header) : headerPalette(header),
    pixels,
  };
}

function readHeader(reader: ByteReader): PcxHeader {
  const [version, encoding, depth] = reader.seek(1).bytes(3, 'Version');
  const [left, top, right, bottom] = ['Xmin', 'Ymin', 'Xmax', 'Ymax'].map((field) => reader.i16(field));
  const [width, height] = [right - left + 1, bottom - top + 1];
  if (width < 1 || height < 1) throw reader.corrupt('Window', 4, `gives a size of ${width} x ${height}`);
  checkSurfaceSize(width, height);
  const colorMap = reader.seek(16).bytes(48, 'Colormap');
  const planes = reader.seek(65).u8('NPlanes');
  if (!(depth === 8 ? [1, 3, 4].includes(planes) : planes >= 1 && planes * depth <= 4)) {
    throw reader.corrupt('NPlanes', 65, `is ${planes}, which no PCX of ${depth} bits a plane has`);
  }
  const bytesPerLine = reader.u16('BytesPerLine');
  if (bytesPerLine * 8 < width * depth) {
    throw reader.corrupt('BytesPerLine', 66, `is ${bytesPerLine}, too few for ${width} pixels`);
  }
  const paletteInfo = reader.u16('PaletteInfo');
  const compressed = encoding === 1;
  return { version, compressed, depth, width, height, colorMap, planes, bytesPerLine, paletteInfo };
}

/** Runs should end with their line, but some writers let them go on. */
function expandRuns(reader: ByteReader, length: number): Uint8Array {
  if (length > (reader.remaining * LONGEST_RUN) / 2) {
    const message = `cut off or damaged: ${reader.remaining} bytes cannot hold ${length} bytes of pixels`;
    throw new Gdi16Error('truncated', message, { field: 'the pixels', offset: reader.position });
  }
  const lines = new Uint8Array(length);
  for (let at = 0; at < length;) {
    const byte = reader.u8('a pixel run');
    if (byte < RUN) lines[at++] = byte;
    else lines.fill(reader.u8('a pixel run'), at, (at += byte - RUN));
  }
  return lines;
}

function trueColorPixels(lines: Uint8Array, header: PcxHeader): TrueColorPicture {
  const { width, height, planes, bytesPerLine } = header;
  const pixels = new Uint32Array(width * height);
  const alpha = planes === 4 ? new Uint8Array(width * height) : undefined;
  for (let y = 0, pixel = 0; y < height; y++) {
    for (let x = 0, at = y * planes * bytesPerLine; x < width; x++, at++, pixel++) {
      pixels[pixel] = RGB(lines[at], lines[at + bytesPerLine], lines[at + 2 * bytesPerLine]);
      if (alpha) alpha[pixel] = lines[at + 3 * bytesPerLine];
    }
  }
  const picture = { width, height, palette: null, pixels };
  return alpha?.some((level) => level < 255) ? { ...picture, alpha } : picture;
}

const triples = (bytes: Uint8Array, count: number): ColorRef[] =>
  Array.from({ length: count }, (_, index) =>
    RGB(bytes[3 * index], bytes[3 * index + 1], bytes[3 * index + 2]),
  );

/** The 256 colours belong at the file's end. Padding for a disk or a modem leaves them just after the pixels. */
function finalPalette(reader: ByteReader, { version, paletteInfo }: PcxHeader): ColorRef[] {
  const places = reader.remaining >= 769 ? [reader.position, reader.length - 769] : [];
  const mark = places.find((place) => reader.matches(place, String.fromCharCode(PALETTE_MARK)));
  if (mark !== undefined) return triples(reader.seek(mark + 1).bytes(768, 'the palette'), 256);
  if (version < 5 || paletteInfo === GREYSCALE)
    return Array.from({ length: 256 }, (_, grey) => grey * 0x010101);
  const where = { field: 'the palette', offset: reader.position };
  throw new Gdi16Error('truncated', 'cut off or damaged: no 256-colour palette follows the pixels', where);
}

function headerPalette({ version, depth, planes, colorMap }: PcxHeader): ColorRef[] {
  const count = 1 << (depth * planes);
  const stored = triples(colorMap, count);
  const absent = VERSIONS_WITHOUT_PALETTE.includes(version);
  const blank = stored.every((color) => color === stored[0]);
  if (count === 2) return absent || blank ? [BLACK, WHITE] : stored;
  // The CGA's two settings leave the last two colours unused, which a true four-colour table does not.
  if (depth === 2 && planes === 1 && (absent || stored[2] === stored[3])) return cgaPalette(colorMap);
  // A blank table from a current writer means a picture of one colour.
  return absent || (blank && version < 5) ? egaPalette().slice(0, count) : stored;
}

/** Byte 0 picks the background; the top bits of byte 3 are colour burst off, palette and intensity. */
function cgaPalette(colorMap: Uint8Array): ColorRef[] {
  const colors = egaPalette();
  const setting = colorMap[3];
  const foreground = setting & 0x80 ? [3, 4, 7] : setting & 0x40 ? [3, 5, 7] : [2, 4, 6];
  return [colors[colorMap[0] >> 4], ...foreground.map((index) => colors[index + (setting & 0x20 ? 8 : 0)])];
}
