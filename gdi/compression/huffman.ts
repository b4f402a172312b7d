import type { ByteReader } from '../byte-reader.js';

const LONGEST_CODE = 16;
const FIELD = 'the compressed data';

/** A canonical Huffman code: how many codes there are of each length, and the symbols in code order. */
export interface Code {
  readonly counts: readonly number[];
  readonly symbols: readonly number[];
}

/** The code in which each symbol has the length given, or none if that is 0. */
export function codeOf(lengths: readonly number[], input: ByteReader): Code {
  const share = lengths.reduce((sum, length) => sum + (length === 0 ? 0 : 2 ** -length), 0);
  if (share > 1 || lengths.some((length) => length < 0 || length > LONGEST_CODE)) {
    throw input.corrupt('a Huffman table', input.position - 1, 'has code lengths that make no code');
  }
  const byLength = Array.from({ length: LONGEST_CODE + 1 }, (): number[] => []);
  lengths.forEach((length, symbol) => byLength[length].push(symbol));
  return { counts: byLength.map((symbols) => symbols.length), symbols: byLength.slice(1).flat() };
}

/** Bits and Huffman codes. Past the end of the data there are zeros, and `ended` is set. */
export class BitReader {
  ended = false;
  private byte = 0;
  private left = 0;

  constructor(
    readonly input: ByteReader,
    private readonly order: 'highest first' | 'lowest first',
  ) {}

  bit(): number {
    if (this.left === 0) {
      this.ended = this.input.remaining === 0;
      this.byte = this.ended ? 0 : this.input.u8(FIELD);
      this.left = 8;
    }
    this.left--;
    return (this.byte >> (this.order === 'highest first' ? this.left : 7 - this.left)) & 1;
  }

  bits(count: number): number {
    let value = 0;
    for (let index = 0; index < count; index++) {
      value |= this.bit() << (this.order === 'highest first' ? count - 1 - index : index);
    }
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

  /** Drops the rest of the byte, so that `input` can be read directly. */
  align(): ByteReader {
    this.left = 0;
    return this.input;
  }

  /** Throws 'truncated' if a bit past the end has been taken. */
  checkNotEnded(field = FIELD): void {
    if (this.ended) this.input.u8(field);
  }
}
