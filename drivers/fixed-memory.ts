// The hottest loops work on arrays that are allocated once, and are written for V8's optimizer:
//
// - It compiles in an array's address and length only if the array is taken, before the loop, from a constant object
//   of the same module: hence each one's MEMORY. Any other array is looked up again after every store, which
//   triples the cost of a word. So it pays to copy a surface's bytes in and out with the engine's own `set`.
// - `| 0` spares a sum its check for overflow.
// - A loop keeps its values in registers only if it calls nothing that is not inlined.

/** So many words at the end of an array stay unused, so that loops can go through views that start further on. */
export const LOOKAHEAD = 16;

/** `ahead(array)[n][at]` is `array[at + n]`. These views are of one length, so one check of `at` serves them all. */
export const ahead = (array: Int32Array): readonly Int32Array[] =>
  Object.freeze(Array.from({ length: LOOKAHEAD }, (_, words) => array.subarray(words, words - LOOKAHEAD)));
