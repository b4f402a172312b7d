// A FONTINFO image is laid out as a .FNT file, so these offsets count from the file's first byte.
const VERSION_AT = 0;
const PIX_HEIGHT_AT = 88;
const FIRST_CHAR_AT = 95;
const LAST_CHAR_AT = 96;
const DEFAULT_CHAR_AT = 97;
const BREAK_CHAR_AT = 98;

/** A 2.x entry is a word of width and a word of offset; in 3.x the offset is a long. */
const TABLE = { version2: { at: 118, entrySize: 4 }, version3: { at: 148, entrySize: 6 } };

/** Reads the glyphs of the FONTINFO image that GDI gives a driver, 2.x or 3.x. */
export class FontImage {
  /** 0x200 or 0x300. */
  readonly version: number;
  readonly height: number;
  readonly breakChar: number;
  /** The width for each of the 256 codes. A code outside the font has the default character's. */
  readonly widths = new Int32Array(256);
  private readonly bitsAt = new Int32Array(256);

  constructor(private readonly bytes: Uint8Array) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.version = view.getUint16(VERSION_AT, true);
    this.height = view.getUint16(PIX_HEIGHT_AT, true);
    const first = view.getUint8(FIRST_CHAR_AT);
    const last = view.getUint8(LAST_CHAR_AT);
    this.breakChar = (first + view.getUint8(BREAK_CHAR_AT)) & 0xff;

    const big = this.version >= 0x300;
    const table = big ? TABLE.version3 : TABLE.version2;
    for (let code = 0; code < 256; code++) {
      const index = code >= first && code <= last ? code - first : view.getUint8(DEFAULT_CHAR_AT);
      const entry = table.at + index * table.entrySize;
      this.widths[code] = view.getUint16(entry, true);
      this.bitsAt[code] = big ? view.getUint32(entry + 2, true) : view.getUint16(entry + 2, true);
    }
  }

  /** Eight pixels of row `y`, from `8 * column`, the leftmost in the highest bit. Beside the glyph, 0. */
  byteAt(code: number, column: number, y: number): number {
    if (column < 0 || column * 8 >= this.widths[code]) return 0;
    return this.bytes[this.bitsAt[code] + column * this.height + y];
  }

  hasInk(code: number, x: number, y: number): boolean {
    return (this.byteAt(code, x >> 3, y) & (0x80 >> (x & 7))) !== 0;
  }
}
