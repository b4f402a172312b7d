import { FontImage } from './font-image.js';
import { newTable, tableGeneration } from './glyph-store.js';
import type { Spacing } from './layout.js';

/** A font image as the blitters see it: emboldened if the driver is to do that, with its tables in the store. */
export class PreparedFont implements Spacing {
  readonly image: FontImage;
  readonly advances: Int32Array;
  readonly breakChar: number;
  readonly widest: number;
  /** For each band of rows, by its top row, the table of each form in which it has been drawn. */
  private tables: (Map<number, number> | undefined)[] = [];
  private readonly last = { top: -1, form: 0, table: 0 };
  private generation = tableGeneration();

  constructor(
    bytes: Uint8Array,
    readonly bold: boolean,
  ) {
    this.image = new FontImage(bytes);
    this.advances = bold ? this.image.widths.map((width) => width + 1) : this.image.widths;
    this.breakChar = this.image.breakChar;
    // Spreading a typed array into Math.max is slow, and this runs for each new size of an outline.
    let widest = 0;
    for (let code = 0; code < 256; code++) widest = Math.max(widest, this.advances[code]);
    this.widest = widest;
  }

  /** As `FontImage.byteAt`, after bold has smeared each pixel to the right. */
  byteAt(code: number, column: number, y: number): number {
    const byte = this.image.byteAt(code, column, y);
    if (!this.bold) return byte;
    return (byte | (byte >> 1) | (this.image.byteAt(code, column - 1, y) << 7)) & 0xff;
  }

  /** The 32 pixels from that column on, the leftmost in the highest bit. */
  wordAt(code: number, column: number, y: number): number {
    const columns = Math.min(4, ((this.advances[code] + 7) >> 3) - column);
    let word = 0;
    for (let byte = 0; byte < columns; byte++) word |= this.byteAt(code, column + byte, y) << (24 - 8 * byte);
    return word;
  }

  /** `form` is any number that tells apart the ways in which a band can be prepared. */
  tableFor(top: number, form: number): number {
    const { last } = this;
    const isCurrent = this.generation === tableGeneration();
    if (isCurrent && top === last.top && form === last.form) return last.table;
    last.top = top;
    last.form = form;
    return (last.table = (isCurrent ? this.tables[top]?.get(form) : undefined) ?? this.addTable(top, form));
  }

  private addTable(top: number, form: number): number {
    const table = newTable();
    if (this.generation !== tableGeneration()) this.tables = [];
    this.generation = tableGeneration();
    (this.tables[top] ??= new Map()).set(form, table);
    return table;
  }
}

const plainFonts = new WeakMap<Uint8Array, PreparedFont>();
const boldFonts = new WeakMap<Uint8Array, PreparedFont>();

/** Prepared once for as long as the image lives. */
export function prepareFont(image: Uint8Array, bold: boolean): PreparedFont {
  const fonts = bold ? boldFonts : plainFonts;
  let font = fonts.get(image);
  if (!font) fonts.set(image, (font = new PreparedFont(image, bold)));
  return font;
}
