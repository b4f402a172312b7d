import { Gdi16Error } from '../../../drivers/error.js';

/** A file that is read in pieces as they are needed. `read` is only asked for bytes within `length`. */
export interface FontSource {
  readonly length: number;
  read(offset: number, length: number): Uint8Array;
}

export function sourceOf(bytes: Uint8Array): FontSource {
  return { length: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

/** `length` bytes of `source` from `start`, as a source of their own. */
export function partOf(source: FontSource, start: number, length: number): FontSource {
  return { length, read: (offset, count) => source.read(start + offset, count) };
}

export function cutOff(what: string, end: number, length: number): Gdi16Error {
  const message = `cut off or damaged: ${what} needs ${end} bytes, but there are ${length}`;
  return new Gdi16Error('truncated', message, { field: what });
}

/** Reads a piece of `source`, which must be there whole. `what` names it in errors. */
export function viewOf(source: FontSource, offset: number, length: number, what: string): View {
  if (offset + length > source.length) throw cutOff(what, offset + length, source.length);
  return new View(source.read(offset, length), what);
}

/** Big-endian fields by their offsets, as the TrueType specification lists them. Every read is checked. */
export class View {
  readonly length: number;

  constructor(
    private readonly data: Uint8Array,
    private readonly what: string,
  ) {
    this.length = data.length;
  }

  u8(offset: number): number {
    this.need(offset + 1);
    return this.data[offset];
  }

  i8(offset: number): number {
    return (this.u8(offset) << 24) >> 24;
  }

  u16(offset: number): number {
    this.need(offset + 2);
    return (this.data[offset] << 8) | this.data[offset + 1];
  }

  i16(offset: number): number {
    return (this.u16(offset) << 16) >> 16;
  }

  i32(offset: number): number {
    return (this.u16(offset) << 16) | this.u16(offset + 2);
  }

  u32(offset: number): number {
    return this.i32(offset) >>> 0;
  }

  tag(offset: number): string {
    return String.fromCharCode(
      this.u8(offset),
      this.u8(offset + 1),
      this.u8(offset + 2),
      this.u8(offset + 3),
    );
  }

  /** Not copied. */
  bytes(offset: number, count: number): Uint8Array {
    this.need(offset + count);
    return this.data.subarray(offset, offset + count);
  }

  /** All from `offset` on. */
  from(offset: number): View {
    this.need(offset);
    return new View(this.data.subarray(offset), this.what);
  }

  /** Throws unless there are `end` bytes. */
  need(end: number): void {
    if (end > this.length) throw cutOff(this.what, end, this.length);
  }

  corrupt(problem: string): Gdi16Error {
    return new Gdi16Error('corrupt', `${this.what} ${problem}`, { field: this.what });
  }
}
