// What a scene's call is: readers for its arguments, and what to do with them.

import { within } from '../../drivers/error.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import type { Gdi } from '../../gdi/gdi.js';
import { expected, type Reader } from './values.js';

export interface CallTarget {
  readonly gdi: Gdi;
  readonly dc: DeviceContext;
}

export type Call = (target: CallTarget, values: readonly unknown[]) => unknown;
type Readers<Arguments> = { [Index in keyof Arguments]: Reader<Arguments[Index]> };

/** A call with a result. */
export function query<Arguments extends unknown[]>(
  readers: Readers<Arguments>,
  run: (target: CallTarget, ...values: Arguments) => unknown,
): Call {
  return (target, values) => {
    if (values.length > readers.length) throw expected(`${readers.length} arguments`, values.length);
    const read = readers.map((reader, index): unknown =>
      within(`argument ${index + 1}`, () => reader(values[index])),
    );
    // Each value came from the reader of its type, which `map` cannot show.
    return run(target, ...(read as Arguments));
  };
}

export const withoutResult =
  (call: Call): Call =>
  (target, values) =>
    void call(target, values);
export const action: typeof query = (readers, run) => withoutResult(query(readers, run));
