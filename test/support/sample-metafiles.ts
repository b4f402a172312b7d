// Metafiles put together word by word, so that the player is not tested only against our own recorder.

import { BLACKNESS } from '../../gdi/constants.js';
import { FUNCTIONS } from '../../gdi/metafiles/records.js';

export const long = (value) => [value & 0xffff, value >>> 16];

/** Bytes, or Latin-1 text, as words. */
export function packed(data) {
  const bytes = typeof data === 'string' ? Buffer.from(data, 'latin1') : data;
  return Array.from({ length: (bytes.length + 1) >> 1 }, (_, at) => bytes[2 * at] | (bytes[2 * at + 1] << 8));
}

/** Words in the file's order. */
export function raw(name, ...words) {
  const parameters = words.flat();
  return [...long(3 + parameters.length), FUNCTIONS[name] ?? name].concat(parameters);
}

/** Arguments in the call's order. */
export const call = (name, ...values) => raw(name, values.reverse());

export const pen = (style, width, color = 0) => raw('CreatePenIndirect', style, width, 0, long(color));
export const brush = (color, style = 0, hatch = 0) => raw('CreateBrushIndirect', style, long(color), hatch);
export const select = (handle) => call('SelectObject', handle);
export const block = (x, y, width, height, rop = BLACKNESS) => raw('PatBlt', long(rop), height, width, y, x);
export const textOut = (x, y, text) => raw('TextOut', text.length, packed(text), y, x);
export const spacedText = (x, y, text, distances, options = 0, rect = []) =>
  raw('ExtTextOut', y, x, text.length, options, rect, packed(text), distances);
export const palette = (...entries) => raw('CreatePalette', 0x300, entries.length, entries.flatMap(long));

export function font(
  face,
  height,
  { width = 0, escapement = 0, weight = 400, charSet = 0, family = 0, italic = 0 } = {},
) {
  const bytes = [italic, 0, 0, charSet, 0, 0, 0, family];
  return raw('CreateFontIndirect', height, width, escapement, 0, weight, packed(bytes), packed(`${face}\0`));
}

/** A BITMAPINFOHEADER. */
export const dibHeader = (width, height, bitCount, { compression = 0, colors = 0 } = {}) =>
  [
    long(40),
    long(width),
    long(height),
    1,
    bitCount,
    long(compression),
    [0, 0, 0, 0, 0, 0],
    long(colors),
    0,
    0,
  ].flat();

/** With `box`, a placeable one. */
export function metafile(records, { box, inch = 96, objects = 8 } = {}) {
  const body = [...records, raw('EOF')].flat();
  const placeable = box ? [0xcdd7, 0x9ac6, 0, ...box, inch, 0, 0, 0] : [];
  const header = [1, 9, 0x300, ...long(9 + body.length), objects, 0, 0, 0];
  return new Uint8Array(Uint16Array.from(placeable.concat(header, body)).buffer);
}

export const repeated = (count, make) => Array.from({ length: count }, (_, index) => make(index)).flat();

/** A placeable metafile of 40 by 30 pixels with an ellipse in it, and then a record of each of `otherTypes`. */
export const smallMetafile = (...otherTypes) =>
  metafile([call('Ellipse', 4, 2, 36, 28), ...otherTypes.map((type) => raw(type))], { box: [0, 0, 40, 30] });
