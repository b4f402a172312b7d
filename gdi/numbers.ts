import { Gdi16Error } from '../drivers/error.js';
import type { Rect } from '../drivers/rect.js';

/** Coordinates are held within this, so that sums fit 32 bits and products a double. */
export const MAX_COORDINATE = 2 ** 24 - 1;
export const MAX_WORD = 32767;

export const clamp = (value: number, limit: number): number => Math.max(-limit, Math.min(limit, value)) | 0;

/** To the nearest, and a half away from zero. */
export const roundAway = (value: number): number => (value < 0 ? 0 - Math.round(-value) : Math.round(value));

/** Windows' MulDiv. A divisor of 0, which only a damaged font supplies, counts as 1. */
export const mulDiv = (a: number, b: number, c: number): number => roundAway((a * b) / (c || 1));

export function badArgument(name: string, expected: string, given: unknown): Gdi16Error {
  const shown =
    typeof given === 'string' ? JSON.stringify(given) : given instanceof Object ? 'an object' : String(given);
  return new Gdi16Error('bad-argument', `${name} must be ${expected}, not ${shown}`);
}

/** A coordinate or length from the caller. Fractions round to the nearest, a half upward. */
export function whole(value: number, name: string): number {
  if (typeof value === 'number' && (value << 7) >> 7 === value) return value | 0;
  if (!Number.isFinite(value)) throw badArgument(name, 'a finite number', value);
  return clamp(Math.round(value), MAX_COORDINATE);
}

/** A mode, flags or a colour from the caller. */
export function ranged(value: number, name: string, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw badArgument(name, `a whole number from ${least} to ${most}`, value);
}

/** What Win16 held in a signed word. Fractions round as in `whole`. */
export const signedWord = (value: number, name: string): number =>
  ranged(whole(value, name), name, -MAX_WORD - 1, MAX_WORD);

/** A COLORREF is unsigned, whatever its high byte holds. */
export const checkColor = (color: number): number => ranged(color, 'a colour', 0, 0xffffffff) >>> 0;

/** Its edges are checked as they are used. */
export function checkRect<Given extends Readonly<Rect>>(rect: Given, name = 'the rectangle'): Given {
  if (typeof rect === 'object' && rect !== null) return rect;
  throw badArgument(name, '{ left, top, right, bottom }', rect);
}
