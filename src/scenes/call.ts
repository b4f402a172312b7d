// What a scene's call is: readers for its arguments, and what to do with them.

import { within } from '../../drivers/error.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import type { Gdi } from '../../gdi/gdi.js';
import { expected, type Reader } from './values.js';

export interface Stage {
  readonly gdi: Gdi;
  readonly dc: DeviceContext;
}

export type Call = (stage: Stage, values: readonly unknown[]) => unknown;
type Readers<Arguments> = { [Index in keyof Arguments]: Reader<Arguments[Index]> };

/** A call with a result. */
export function query<Arguments extends unknown[]>(
  readers: Readers<Arguments>,
  run: (stage: Stage, ...values: Arguments) => unknown,
): Call {
  return (stage, values) => {
    if (values.length > readers.length) throw expected(`${readers.length} arguments`, values.length);
    const read = readers.map((reader, index): unknown =>
      within(`argument ${index + 1}`, () => reader(values[index])),
    );
    // Each value came from the reader of its type, which `map` cannot show.
    return run(stage, ...(read as Arguments));
  };
}

export const withoutResult =
  (call: Call): Call =>
  (stage, values) =>
    void call(stage, values);
export const action: typeof query = (readers, run) => withoutResult(query(readers, run));
