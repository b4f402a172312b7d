// Win16's structures as they lie in a program's memory: little-endian, 16-bit integers, no padding. The layouts are
// those of the Windows 3.1 SDK's windows.h.

import type { LogFont, TextMetric } from '../drivers/font-structures.js';
import type { Surface } from '../drivers/surface.js';
import { ByteReader } from './byte-reader.js';
import { ByteWriter } from './byte-writer.js';
import { encoderFor } from './charsets/encoder.js';
import { badArgument } from './numbers.js';
import type { LogBrush, LogPen } from './objects.js';

export const FACE_OFFSET = 18;
const FACE_SIZE = 32;
const LOGFONT_SIZE = FACE_OFFSET + FACE_SIZE;
const ANSI_CODE_PAGE = 1252;
const QUESTION_MARK = 0x3f;

/** Copies as much as fits, as Win16's calls did with a count, and returns how many bytes that was. */
export function copyBytes(from: Uint8Array, into: Uint8Array): number {
  for (const bytes of [from, into])
    if (!(bytes instanceof Uint8Array)) throw badArgument('the bytes', 'a Uint8Array', bytes);
  const count = Math.min(from.length, into.length);
  into.set(from.subarray(0, count));
  return count;
}

/** What a caller gives must include the end of the face's name, as Windows read that far. */
export function checkLogFontBytes(given: ArrayBufferView | ArrayBuffer): Uint8Array {
  const bytes = ArrayBuffer.isView(given)
    ? new Uint8Array(given.buffer, given.byteOffset, given.byteLength)
    : new Uint8Array(given);
  if (bytes.length >= LOGFONT_SIZE || bytes.includes(0, FACE_OFFSET)) return bytes;
  throw badArgument(
    'a LOGFONT',
    `${LOGFONT_SIZE} bytes, or end with the NUL of its face's name`,
    bytes.length,
  );
}

/** The bytes may stop anywhere: what is missing is 0. */
export function readLogFont(bytes: Uint8Array): LogFont {
  const whole = new Uint8Array(LOGFONT_SIZE);
  whole.set(bytes.subarray(0, LOGFONT_SIZE));
  const reader = new ByteReader(whole);
  const word = (): number => reader.i16('the font');
  const byte = (): number => reader.u8('the font');
  return {
    height: word(),
    width: word(),
    escapement: word(),
    orientation: word(),
    weight: word(),
    italic: byte(),
    underline: byte(),
    strikeOut: byte(),
    charSet: byte(),
    outPrecision: byte(),
    clipPrecision: byte(),
    quality: byte(),
    pitchAndFamily: byte(),
    faceName: reader.text(FACE_SIZE, 'the face'),
  };
}

function writeWords(...words: number[]): ByteWriter {
  return words.reduce((writer, word) => writer.u16(word), new ByteWriter());
}

/** A name that was read from bytes has a character for each, and goes back unchanged whatever its code page. */
function ansiByteOf(character: string): number {
  const code = character.charCodeAt(0);
  return code <= 0xff ? code : (encoderFor(ANSI_CODE_PAGE).bytesOf(character)?.[0] ?? QUESTION_MARK);
}

/** The 50 bytes of a Win16 LOGFONT. The name is cut to 31 characters. */
export function writeLogFont(font: LogFont): Uint8Array<ArrayBuffer> {
  const face = new Uint8Array(FACE_SIZE);
  face.set(Array.from(font.faceName.normalize(), ansiByteOf).slice(0, FACE_SIZE - 1));
  return writeWords(font.height, font.width, font.escapement, font.orientation, font.weight)
    .bytes([font.italic, font.underline, font.strikeOut, font.charSet])
    .bytes([font.outPrecision, font.clipPrecision, font.quality, font.pitchAndFamily])
    .bytes(face)
    .toBytes();
}

/** The 31 bytes of a Win16 TEXTMETRIC. */
export function writeTextMetric(metrics: TextMetric): Uint8Array<ArrayBuffer> {
  const { height, ascent, descent, internalLeading, externalLeading, aveCharWidth, maxCharWidth } = metrics;
  return writeWords(height, ascent, descent, internalLeading, externalLeading, aveCharWidth, maxCharWidth)
    .u16(metrics.weight)
    .bytes([metrics.italic, metrics.underlined, metrics.struckOut])
    .bytes([metrics.firstChar, metrics.lastChar, metrics.defaultChar, metrics.breakChar])
    .bytes([metrics.pitchAndFamily, metrics.charSet])
    .u16(metrics.overhang)
    .u16(metrics.digitizedAspectX)
    .u16(metrics.digitizedAspectY)
    .toBytes();
}

/** The width is a POINT, whose y is not used. */
export const writeLogPen = ({ style, width, color }: LogPen): Uint8Array =>
  writeWords(style, width, 0).u32(color).toBytes();

export const writeLogBrush = ({ style, color, hatch }: LogBrush): Uint8Array =>
  writeWords(style).u32(color).u16(hatch).toBytes();

/** BITMAP, without its type and its pointer, which `GetObject` gives as 0. */
export type LogBitmap = Pick<Surface, 'width' | 'height' | 'widthBytes' | 'planes' | 'bitsPixel'>;

export const writeLogBitmap = ({ width, height, widthBytes, planes, bitsPixel }: LogBitmap): Uint8Array =>
  writeWords(0, width, height, widthBytes).bytes([planes, bitsPixel]).u32(0).toBytes();

/** A palette is described by the number of its entries alone. */
export const writeEntryCount = (count: number): Uint8Array => writeWords(count).toBytes();
