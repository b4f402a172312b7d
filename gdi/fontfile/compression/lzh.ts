import type { ByteReader } from '../../byte-reader.js';
import { WINDOW_SIZE, type Output } from './output.js';

/** The symbols of each table: match lengths, the same after a short run, run lengths, distances, literals. */
const TABLE_SIZES = [16, 16, 32, 64, 256];
const LONGEST_CODE = 16;
const LONGEST_RUN = 32;
const FIELD = 'the compressed data';

/** A canonical Huffman code: how many codes there are of each length, and the symbols in code order. */
interface Code {
  readonly counts: readonly number[];
  readonly symbols: readonly number[];
}

/** Bits, highest first. The data has no end mark, so past its end there are zeros, and `ended` is set. */
class BitReader {
  ended = false;
  private byte = 0;
  private left = 0;

  constructor(readonly input: ByteReader) {}

  bit(): number {
    if (this.left === 0) {
      this.ended = this.input.remaining === 0;
      this.byte = this.ended ? 0 : this.input.u8(FIELD);
      this.left = 8;
    }
    return (this.byte >> --this.left) & 1;
  }

  bits(count: number): number {
    let value = 0;
    for (let index = 0; index < count; index++) value = (value << 1) | this.bit();
    return value;
  }

  symbol({ counts, symbols }: Code): number {
    // `rank` is the code's place among those of its length, and `shorter` counts the symbols before them.
    for (let length = 1, rank = 0, shorter = 0; length <= LONGEST_CODE; length++) {
      rank = 2 * rank + this.bit();
      if (rank < counts[length]) return symbols[shorter + rank];
      rank -= counts[length];
      shorter += counts[length];
    }
    if (this.ended) return 0;
    throw this.input.corrupt(FIELD, this.input.position - 1, 'holds a code that is in no Huffman table');
  }
}

/** KWAJ method 3: runs of literals and matches in a window of 4096 bytes, all in Huffman codes. */
export function expandLzh(input: ByteReader, output: Output): void {
  const reader = new BitReader(input);
  const kinds = Array.from({ length: TABLE_SIZES.length + 1 }, () => reader.bits(4));
  const [matches, matchesAfterRun, runs, distances, literals] = TABLE_SIZES.map((size, index) =>
    readCode(reader, kinds[index], size),
  );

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
  const start = input.position;
  const field = 'a Huffman table';
  if (kind > 3) throw input.corrupt(field, start, `is of kind ${kind}, not 0 to 3`);
  const lengths: number[] = [];
  while (lengths.length < size) {
    lengths.push(kind === 0 ? Math.log2(size) : nextLength(reader, kind, lengths.at(-1)));
  }
  if (reader.ended) input.u8(field);

  const share = lengths.reduce((sum, length) => sum + (length === 0 ? 0 : 2 ** -length), 0);
  if (share > 1 || lengths.some((length) => length > LONGEST_CODE)) {
    throw input.corrupt(field, start, 'has code lengths that make no code');
  }
  const byLength = Array.from({ length: LONGEST_CODE + 1 }, (): number[] => []);
  lengths.forEach((length, symbol) => byLength[length].push(symbol));
  return { counts: byLength.map((symbols) => symbols.length), symbols: byLength.slice(1).flat() };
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
