import type { ByteReader } from '../../byte-reader.js';
import { BitReader, codeOf, type Code } from '../../compression/huffman.js';
import { WINDOW_SIZE, type Output } from '../../compression/output.js';

/** The symbols of each table: match lengths, the same after a short run, run lengths, distances, literals. */
const TABLE_SIZES = [16, 16, 32, 64, 256];
const LONGEST_RUN = 32;

/** KWAJ method 3: runs of literals and matches in a window of 4096 bytes, all in Huffman codes. */
export function expandLzh(input: ByteReader, output: Output): void {
  const reader = new BitReader(input, 'highest first');
  const kinds = Array.from({ length: TABLE_SIZES.length + 1 }, () => reader.bits(4));
  const [matches, matchesAfterRun, runs, distances, literals] = TABLE_SIZES.map((size, index) =>
    readCode(reader, kinds[index], size),
  );

  // There is no end mark: the last symbol is the last that the bits complete.
  let lengths = matches;
  while (!output.isComplete && !reader.ended) {
    const match = reader.symbol(lengths);
    if (match > 0) {
      const distance = (reader.symbol(distances) << 6) | reader.bits(6);
      if (!reader.ended) output.repeat(distance || WINDOW_SIZE, match + 2);
      lengths = matches;
      continue;
    }
    const run = reader.symbol(runs) + 1;
    for (let index = 0; index < run; index++) {
      const literal = reader.symbol(literals);
      if (!reader.ended) output.push(literal);
    }
    lengths = run < LONGEST_RUN ? matchesAfterRun : matches;
  }
}

function readCode(reader: BitReader, kind: number, size: number): Code {
  const { input } = reader;
  const field = 'a Huffman table';
  if (kind > 3) throw input.corrupt(field, input.position - 1, `is of kind ${kind}, not 0 to 3`);
  const lengths: number[] = [];
  while (lengths.length < size) {
    lengths.push(kind === 0 ? Math.log2(size) : nextLength(reader, kind, lengths.at(-1)));
  }
  reader.checkNotEnded(field);
  return codeOf(lengths, input);
}

/** Kind 3 stores each length whole; kinds 1 and 2 store small steps from the one before. */
function nextLength(reader: BitReader, kind: number, previous: number | undefined): number {
  if (kind === 3 || previous === undefined) return reader.bits(4);
  if (kind === 1) {
    if (reader.bit() === 0) return previous;
    return reader.bit() === 0 ? previous + 1 : reader.bits(4);
  }
  const step = reader.bits(2);
  return step === 3 ? reader.bits(4) : previous + step - 1;
}
