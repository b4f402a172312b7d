// Pixels that change their format or size pass through here, a row at a time.

import { Gdi16Error } from '../error.js';
import { ahead, LOOKAHEAD } from '../fixed-memory.js';

export const MAX_ROW = 1 << 16;

/** Room for a row, and for loops that work eight values at a time to run past its end. */
export const newRow = (): Int32Array<ArrayBuffer> => new Int32Array(MAX_ROW + 2 * LOOKAHEAD);

/** The row that is on its way, a pixel value a word. Drawing is synchronous, so one serves every call. */
export const pixelRow = newRow();
/** What `lookUpRow` turns each value into. */
export const rowTable = new Int32Array(256);

const { buffer } = pixelRow;
const MEMORY = { row: ahead(pixelRow), table: rowTable };

export function checkRowLength(count: number): void {
  if (count > MAX_ROW) throw new Gdi16Error('too-large', `a blit cannot take rows of over ${MAX_ROW} pixels`);
}

let values = pixelRow;
let earlier = pixelRow;
let bytes = new Uint8Array(buffer);

/** The first `count` values. Making a view takes as long as copying it, so the last two are kept. */
export function rowValues(count: number): Int32Array {
  if (earlier.length === count) return earlier;
  if (values.length !== count) [earlier, values] = [values, new Int32Array(buffer, 0, count)];
  return values;
}

/** The same as bytes. */
export const rowAsBytes = (count: number): Uint8Array =>
  bytes.length === 4 * count ? bytes : (bytes = new Uint8Array(buffer, 0, 4 * count));

/** Keeps the bits of `and` in each value, and sets those of `or`. */
export function maskRow(count: number, and: number, or: number): void {
  const { row } = MEMORY;
  and |= 0;
  or |= 0;
  count |= 0;
  for (let x = 0; x < count; x = (x + 4) | 0) {
    row[0][x] = (row[0][x] & and) | or;
    row[1][x] = (row[1][x] & and) | or;
    row[2][x] = (row[2][x] & and) | or;
    row[3][x] = (row[3][x] & and) | or;
  }
}

export function lookUpRow(count: number): void {
  const { row, table } = MEMORY;
  count |= 0;
  for (let x = 0; x < count; x = (x + 4) | 0) {
    row[0][x] = table[row[0][x] & 0xff];
    row[1][x] = table[row[1][x] & 0xff];
    row[2][x] = table[row[2][x] & 0xff];
    row[3][x] = table[row[3][x] & 0xff];
  }
}

/** Each value becomes `equal` if it is `value`, and otherwise `unequal`. */
export function compareRow(count: number, value: number, equal: number, unequal: number): void {
  const { row } = MEMORY;
  const change = equal ^ unequal;
  value |= 0;
  count |= 0;
  // Values are never negative, so only 0 turns negative when 1 is taken from it.
  for (let x = 0; x < count; x = (x + 2) | 0) {
    row[0][x] = unequal ^ (change & (((row[0][x] ^ value) - 1) >> 31));
    row[1][x] = unequal ^ (change & (((row[1][x] ^ value) - 1) >> 31));
  }
}
