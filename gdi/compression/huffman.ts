import type { ByteReader } from '../byte-reader.js';

const LONGEST_CODE = 16;
/** Codes up to this length are looked up at once. */
const QUICK_BITS = 9;
const FIELD = 'the compressed data';

/** A canonical Huffman code: how many codes there are of each length, and the symbols in code order. */
export interface Code {
  readonly counts: readonly number[];
  readonly symbols: readonly number[];
  /** By the next bits, the first of them lowest: the symbol times 16 plus its length, or 0 for a longer code. */
  readonly quick: Uint16Array;
}

/** The code in which each symbol has the length given, or none if that is 0. */
export function codeOf(lengths: readonly number[], input: ByteReader): Code {
  const share = lengths.reduce((sum, length) => sum + (length === 0 ? 0 : 2 ** -length), 0);
  if (share > 1 || lengths.some((length) => length < 0 || length > LONGEST_CODE)) {
    throw input.corrupt('a Huffman table', input.position - 1, 'has code lengths that make no code');
  }
  const byLength = Array.from({ length: LONGEST_CODE + 1 }, (): number[] => []);
  lengths.forEach((length, symbol) => byLength[length].push(symbol));
  const quick = new Uint16Array(1 << QUICK_BITS);
  for (let length = 1, code = 0; length <= QUICK_BITS; length++, code *= 2) {
    for (const symbol of byLength[length]) {
      for (let at = reversed(code++, length); at < quick.length; at += 1 << length)
        quick[at] = 16 * symbol + length;
    }
  }
  return {
    counts: byLength.map((symbols) => symbols.length),
    symbols: ([] as number[]).concat(...byLength.slice(1)),
    quick,
  };
}

function reversed(value: number, bitCount: number): number {
  let result = 0;
  for (let bit = 0; bit < bitCount; bit++) result = (result << 1) | ((value >> bit) & 1);
  return result;
}

/** Bits and Huffman codes. Past the end of the data there are zeros, and `ended` is set. */
export class BitReader {
  ended = false;
  /** `left` bits that have been read ahead, the next one lowest. */
  private buffer = 0;
  private left = 0;

  constructor(
    readonly input: ByteReader,
    private readonly order: 'highest first' | 'lowest first',
  ) {}

  bit(): number {
    return this.bits(1);
  }

  /** At most 16. */
  bits(count: number): number {
    const value = this.peek(count);
    this.drop(count);
    return this.order === 'highest first' ? reversed(value, count) : value;
  }

  symbol({ counts, symbols, quick }: Code): number {
    const entry = quick[this.peek(QUICK_BITS)];
    if (entry !== 0) {
      this.drop(entry & 15);
      return entry >> 4;
    }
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
    this.input.skip(-(this.left >> 3));
    this.buffer = this.left = 0;
    return this.input;
  }

  /** Throws 'truncated' if a bit past the end has been taken. */
  checkNotEnded(field = FIELD): void {
    if (this.ended) this.input.u8(field);
  }

  private peek(count: number): number {
    for (const { input } = this; this.left < count && input.position < input.length; this.left += 8) {
      const byte = input.u8(FIELD);
      this.buffer |= (this.order === 'highest first' ? reversed(byte, 8) : byte) << this.left;
    }
    return this.buffer & ((1 << count) - 1);
  }

  private drop(count: number): void {
    if (count > this.left) this.ended = true;
    this.buffer >>= count;
    this.left = Math.max(0, this.left - count);
  }
}
