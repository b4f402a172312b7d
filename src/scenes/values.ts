// Readers for the JSON values of a scene. Each returns its value typed, or says what it expected.

import { Gdi16Error, within } from '../../drivers/error.js';
import { makeRect, type Point, type Rect } from '../../drivers/rect.js';
import type { Text } from '../../gdi/charsets/text.js';

export type Reader<T> = (value: unknown) => T;

const MOST_QUOTED = 60;

export function expected(what: string, value: unknown): Gdi16Error {
  // Stopping where the quotation is cut also keeps deep nesting off the stack.
  let parts = 0;
  const found = JSON.stringify(value, (_, part: unknown) => (parts++ < MOST_QUOTED ? part : 0)) ?? 'nothing';
  return new Gdi16Error(
    'bad-scene',
    `expected ${what}, found ${found.length > MOST_QUOTED ? `${found.slice(0, MOST_QUOTED - 3)}...` : found}`,
  );
}

function checked<T>(what: string, test: (value: unknown) => value is T): Reader<T> {
  return (value) => {
    if (test(value)) return value;
    throw expected(what, value);
  };
}

const isNumbers = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'number');

export const number = checked('a number', (value) => typeof value === 'number');
export const string = checked('a string', (value) => typeof value === 'string');
export const boolean = checked('true or false', (value) => typeof value === 'boolean');
export const numbers = checked('an array of numbers', isNumbers);
export const array = checked('an array', (value): value is unknown[] => Array.isArray(value));
export const object = checked(
  'an object',
  (value): value is Record<string, unknown> => value instanceof Object && !Array.isArray(value),
);

/** A Win16 BOOL or style byte. */
export const flag: Reader<number> = (value) => (typeof value === 'boolean' ? Number(value) : number(value));

export const orNull =
  <T>(reader: Reader<T>): Reader<T | null> =>
  (value) =>
    value === null || value === undefined ? null : reader(value);

export const listOf =
  <T>(reader: Reader<T>): Reader<T[]> =>
  (value) =>
    array(value).map(reader);

export const text: Reader<Text> = (value) => {
  if (typeof value === 'string') return value;
  if (isNumbers(value) && value.every((byte) => (byte & 0xff) === byte)) return Uint8Array.from(value);
  throw expected('a string or an array of bytes', value);
};

export const rect: Reader<Rect> = (value) => {
  if (isNumbers(value) && value.length === 4) return makeRect(...value);
  throw expected('a rectangle, [left, top, right, bottom]', value);
};

export const point: Reader<Point> = (value) => {
  if (isNumbers(value) && value.length === 2) return { x: value[0], y: value[1] };
  throw expected('a point, [x, y]', value);
};

/** An object with any of these fields and no others. */
export function structure<T extends object>(readers: { [Field in keyof T]: Reader<T[Field]> }): Reader<
  Partial<T>
> {
  const isField = (name: string): name is keyof T & string => Object.hasOwn(readers, name);
  return (value) => {
    const read: Partial<T> = {};
    for (const [name, field] of Object.entries(object(value))) {
      if (!isField(name)) throw expected(`one of the fields ${Object.keys(readers).join(', ')}`, name);
      read[name] = within(name, () => readers[name](field));
    }
    return read;
  };
}

/** A file's bytes, as one string with two hex digits for each. */
export const hexBytes: Reader<Uint8Array> = (value) => {
  if (typeof value !== 'string' || value.length % 2 !== 0 || /[^\da-f]/i.test(value))
    throw expected('a string of two hex digits a byte', value);
  return new Uint8Array(value.length / 2).map((_, at) => parseInt(value.slice(2 * at, 2 * at + 2), 16));
};
