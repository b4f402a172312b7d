import { Gdi16Error } from '../drivers/error.js';

/**
 * The one way that file bytes are read: little-endian, with every read checked against the end.
 * Each read names its field, so that an error can. Offsets in errors count from the start of the file.
 */
export class ByteReader {
  /** Where the next read starts. */
  position = 0;
  readonly length: number;
  private readonly view: DataView;

  constructor(
    private readonly data: Uint8Array,
    private readonly base = 0,
  ) {
    this.length = data.length;
    this.view = new DataView(data.buffer, data.byteOffset, data.length);
  }

  get remaining(): number {
    return Math.max(0, this.length - this.position);
  }

  seek(position: number): this {
    this.position = position;
    return this;
  }

  skip(count: number): this {
    return this.seek(this.position + count);
  }

  u8(field: string): number {
    return this.view.getUint8(this.take(1, field));
  }

  i8(field: string): number {
    return this.view.getInt8(this.take(1, field));
  }

  u16(field: string): number {
    return this.view.getUint16(this.take(2, field), true);
  }

  i16(field: string): number {
    return this.view.getInt16(this.take(2, field), true);
  }

  u32(field: string): number {
    return this.view.getUint32(this.take(4, field), true);
  }

  i32(field: string): number {
    return this.view.getInt32(this.take(4, field), true);
  }

  /** The next `count` bytes, not copied. */
  bytes(count: number, field: string): Uint8Array {
    const start = this.take(count, field);
    return this.data.subarray(start, start + count);
  }

  /** A reader of the next `count` bytes alone. */
  slice(count: number, field: string): ByteReader {
    const base = this.base + this.position;
    return new ByteReader(this.bytes(count, field), base);
  }

  /** The next `count` bytes as Latin-1, up to the first NUL among them. */
  text(count: number, field: string): string {
    let text = '';
    for (const byte of this.bytes(count, field)) {
      if (byte === 0) break;
      text += String.fromCharCode(byte);
    }
    return text;
  }

  /** Whether the bytes at `position` spell `magic`, a character a byte. Never throws. */
  matches(position: number, magic: string): boolean {
    for (let index = 0; index < magic.length; index++) {
      if (this.data[position + index] !== magic.charCodeAt(index)) return false;
    }
    return true;
  }

  /** The error for a field at `position` whose value cannot be. */
  corrupt(field: string, position: number, problem: string): Gdi16Error {
    const offset = this.base + position;
    return new Gdi16Error('corrupt', `${field} at offset ${offset} ${problem}`, { field, offset });
  }

  private take(count: number, field: string): number {
    const start = this.position;
    if (!(start >= 0 && count >= 0 && start + count <= this.length)) {
      const offset = this.base + start;
      const needs = `${field} needs ${count} byte${count === 1 ? '' : 's'} at offset ${offset}`;
      const message = `cut off or damaged: ${needs}, but the data ends at ${this.base + this.length}`;
      throw new Gdi16Error('truncated', message, { field, offset });
    }
    this.position = start + count;
    return start;
  }
}
