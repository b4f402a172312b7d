import { BLACK, type ColorRef, fromHex, nearestIndex, WHITE } from '../../drivers/color.js';
import { Gdi16Error } from '../../drivers/error.js';
import { checkSurfaceSize } from '../../drivers/surface.js';
import { packRow, unpackRow } from '../../gdi/bitmaps/packed-pixels.js';
import { colorAt, type IndexedPicture, type Picture } from '../../gdi/bitmaps/picture.js';
import { ByteReader } from '../../gdi/byte-reader.js';
import { ByteWriter } from '../../gdi/byte-writer.js';
import { fromDac, vgaPalette } from './pc-palettes.js';

// After BSAVE's seven bytes comes the array that GET fills: the bits in a row of one plane, the height, then each
// row's planes in turn, padded to bytes. Nothing in it names the screen mode or the colours, so we note both in the
// spare byte that ends the array: the SCREEN number, plus 16 times the set of shades.

const MAGIC = 0xfd;
const MAX_LENGTH = 0xffff;
/** A BLOAD with no address of its own goes here, where it can spoil nothing but the screen. */
const VIDEO_SEGMENT = 0xa000;
const CGA_SEGMENT = 0xb800;

interface Screen {
  readonly number: number;
  readonly depth: number;
  readonly planes: number;
}

const MONOCHROME: Screen = { number: 11, depth: 1, planes: 1 };
const SIXTEEN_COLORS: Screen = { number: 12, depth: 1, planes: 4 };
const ALL_COLORS: Screen = { number: 13, depth: 8, planes: 1 };
const SCREENS = [MONOCHROME, SIXTEEN_COLORS, ALL_COLORS];

const WINDOWS_DARK = [0x000000, 0x000080, 0x008000, 0x008080, 0x800000, 0x800080, 0x808000];
const WINDOWS_BRIGHT = [0x0000ff, 0x00ff00, 0x00ffff, 0xff0000, 0xff00ff, 0xffff00, 0xffffff];
/** What colours 0 to 15 stand for: QuickBASIC's own, or their namesakes in Windows on a VGA or an EGA. */
const SHADES = [
  [],
  [...WINDOWS_DARK, 0xc0c0c0, 0x808080, ...WINDOWS_BRIGHT],
  [...WINDOWS_DARK, 0x808080, 0x404040, ...WINDOWS_BRIGHT],
];

function paletteOf(screen: Screen, shades: readonly number[]): ColorRef[] {
  if (screen === MONOCHROME) return [BLACK, WHITE];
  return [...shades.map(fromHex), ...vgaPalette().slice(shades.length, 1 << (screen.depth * screen.planes))];
}

export const isBsave = (bytes: Uint8Array): boolean => bytes[0] === MAGIC;

/** An array for PUT, in QuickBASIC's default colours. `warn` hears of those that had to change. */
export function encodeBsave(picture: Picture, warn: (message: string) => void): Uint8Array {
  const { width, height } = picture;
  const screen = screenFor(picture);
  const { depth, planes } = screen;
  const rowBytes = (width * depth + 7) >> 3;
  const length = 4 + rowBytes * planes * height + 1;
  if (length > MAX_LENGTH || width * depth > MAX_LENGTH) {
    const need = `${width} x ${height} pixels in ${1 << (depth * planes)} colours`;
    const limit =
      length > MAX_LENGTH ? `take ${length} bytes, and BSAVE holds 65535` : 'are too wide for BSAVE';
    throw new Gdi16Error('too-large', `${need} ${limit}: make the picture smaller, or save it as PCX or BMP`);
  }

  const colors = Array.from({ length: width * height }, (_, pixel) => colorAt(picture, pixel));
  const used = [...new Set(colors)];
  const palettes = SHADES.map((shades) => paletteOf(screen, shades));
  const misses = palettes.map((palette) => used.filter((color) => !palette.includes(color)).length);
  const shades = misses.indexOf(Math.min(...misses));
  if (misses[shades] > 0) {
    const changed = `${misses[shades]} of the picture's ${used.length} colours`;
    warn(`BSAVE has no palette, so ${changed} became the nearest in SCREEN ${screen.number}`);
  }
  const indexOf = new Map(used.map((color) => [color, nearestIndex(palettes[shades], color)]));
  const pixels = Uint8Array.from(colors, (color) => indexOf.get(color) ?? 0);

  const writer = new ByteWriter().u8(MAGIC).u16(VIDEO_SEGMENT).u16(0).u16(length);
  writer.u16(width * depth).u16(height);
  for (let start = 0; start < pixels.length; start += width) {
    const row = pixels.subarray(start, start + width);
    for (let plane = 0; plane < planes; plane++) writer.bytes(packRow(row, depth, rowBytes, plane));
  }
  return writer.u8(screen.number + 16 * shades).toBytes();
}

function screenFor({ palette }: Picture): Screen {
  if (!palette || palette.length > 16) return ALL_COLORS;
  const monochrome = palette.length <= 2 && palette.every((color) => color === BLACK || color === WHITE);
  return monochrome ? MONOCHROME : SIXTEEN_COLORS;
}

/** An array from GET, or a whole SCREEN 13. */
export function decodeBsave(bytes: Uint8Array): IndexedPicture {
  if (!isBsave(bytes)) throw new Gdi16Error('wrong-format', 'not a BSAVE file');
  const reader = new ByteReader(bytes).seek(1);
  const [segment, , length] = ['segment', 'offset', 'length'].map((field) => reader.u16(field));
  const data = reader.slice(length, 'the saved memory');
  const rowBits = data.u16('width');
  const height = data.u16('height');
  const rowBytes = (rowBits + 7) >> 3;
  const planeBytes = rowBytes * height;

  const note = data.seek(length - 1).u8('last byte');
  const noted = SCREENS.find(
    ({ number, planes }) =>
      segment === VIDEO_SEGMENT && number === note % 16 && length === planeBytes * planes + 5,
  );
  if (!noted && (segment === VIDEO_SEGMENT || segment === CGA_SEGMENT)) {
    if (segment === VIDEO_SEGMENT && SCREEN_13_LENGTHS.includes(length)) return wholeScreen(data.seek(0));
    if (planeBytes === 0 || planeBytes > length - 4) {
      throw new Gdi16Error('unsupported', 'the BSAVE file is a copy of video memory, and not of SCREEN 13');
    }
  }
  const screen = noted ?? guessScreen(rowBits, planeBytes, length - 4);
  const width = rowBits / screen.depth;
  if (planeBytes === 0 || planeBytes > length - 4 || !Number.isInteger(width)) {
    throw data.corrupt(
      'width',
      0,
      `and the height (${rowBits} bits x ${height}) are not those of a GET array`,
    );
  }
  checkSurfaceSize(width, height);

  const pixels = new Uint8Array(width * height);
  data.seek(4);
  for (let start = 0; start < pixels.length; start += width) {
    for (let plane = 0; plane < screen.planes; plane++) {
      unpackRow(data.bytes(rowBytes, 'a row'), screen.depth, pixels.subarray(start, start + width), plane);
    }
  }
  return { width, height, palette: paletteOf(screen, (noted && SHADES.at(note >> 4)) ?? []), pixels };
}

/** Arrays are often larger than their picture, but seldom four times. No planar screen is wider than 640. */
function guessScreen(rowBits: number, planeBytes: number, room: number): Screen {
  if (rowBits <= 640 && room >= 4 * planeBytes) return SIXTEEN_COLORS;
  return rowBits % 8 === 0 ? ALL_COLORS : MONOCHROME;
}

/** The pixels alone, or with the 768 bytes of a palette after them. */
const SCREEN_13_LENGTHS = [64000, 64768];

function wholeScreen(data: ByteReader): IndexedPicture {
  const pixels = Uint8Array.from(data.bytes(320 * 200, 'the screen'));
  const stored = (): ColorRef => fromDac(data.u8('red'), data.u8('green'), data.u8('blue'));
  const palette = data.remaining > 0 ? Array.from({ length: 256 }, stored) : vgaPalette();
  return { width: 320, height: 200, palette, pixels };
}
