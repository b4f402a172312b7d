import { checkFileSize, MAX_FILE_BYTES } from '../limits.js';

export const WINDOW_SIZE = 4096;
const SPACE = 0x20;

/** Expanded bytes. Room is taken as they come, since the size that a header states may be a lie. */
export class Output {
  length = 0;
  private data = new Uint8Array(0x10000);

  /** `expected` is the stated size, where there is one. */
  constructor(private readonly expected = Infinity) {}

  get isComplete(): boolean {
    return this.length >= this.expected;
  }

  push(byte: number): void {
    this.reserve(1);
    this.data[this.length++] = byte;
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.data.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Repeats `count` bytes from `distance` back, a byte at a time. Before the start there are spaces. */
  repeat(distance: number, count: number): void {
    this.reserve(count);
    const { data } = this;
    const end = this.length + count;
    for (let at = this.length; at < end; at++) data[at] = at < distance ? SPACE : data[at - distance];
    this.length = end;
  }

  /** Not copied. */
  toBytes(): Uint8Array {
    return this.data.subarray(0, Math.min(this.length, this.expected));
  }

  private reserve(count: number): void {
    const needed = this.length + count;
    if (needed <= this.data.length) return;
    checkFileSize(needed, 'the expanded file');
    const grown = new Uint8Array(Math.min(2 * needed, MAX_FILE_BYTES));
    grown.set(this.data);
    this.data = grown;
  }
}
