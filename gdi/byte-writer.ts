/** Little-endian bytes that grow as they are written. Numbers are cut to the field's size, signed or not. */
export class ByteWriter {
  /** Where the next write starts. Move it back to fill in a field; bytes passed over are 0. */
  position = 0;
  private end = 0;
  private data = new Uint8Array(256);

  seek(position: number): this {
    this.position = position;
    return this;
  }

  u8(value: number): this {
    const start = this.take(1);
    this.data[start] = value;
    return this;
  }

  u16(value: number): this {
    return this.u8(value).u8(value >> 8);
  }

  u32(value: number): this {
    return this.u16(value).u16(value >> 16);
  }

  bytes(bytes: ArrayLike<number>): this {
    const start = this.take(bytes.length);
    this.data.set(bytes, start);
    return this;
  }

  /** Latin-1, cut or padded with NULs to `count` bytes. */
  text(text: string, count = text.length): this {
    for (let index = 0; index < count; index++) this.u8(index < text.length ? text.charCodeAt(index) : 0);
    return this;
  }

  /** Pads with zeros to a multiple of `size`. */
  align(size: number): this {
    while (this.position % size !== 0) this.u8(0);
    return this;
  }

  toBytes(): Uint8Array<ArrayBuffer> {
    return this.data.slice(0, this.end);
  }

  private take(count: number): number {
    const start = this.position;
    this.position += count;
    this.end = Math.max(this.end, this.position);
    if (this.end > this.data.length) {
      const grown = new Uint8Array(Math.max(this.end, 2 * this.data.length));
      grown.set(this.data);
      this.data = grown;
    }
    return start;
  }
}
