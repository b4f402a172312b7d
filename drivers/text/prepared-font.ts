import { FontImage } from './font-image.js';
import { newTable, tableGeneration } from './glyph-store.js';
import type { Spacing } from './layout.js';

/** Glyphs are prepared and drawn this many rows at a time, which bounds their size and suits unrolled loops. */
export const BAND_HEIGHT = 16;

/** A font image as the blitters see it: emboldened if the driver is to do that, with its tables in the store. */
export class PreparedFont implements Spacing {
  readonly image: FontImage;
  readonly advances: Int32Array;
  readonly breakChar: number;
  readonly widest: number;
  /** For each band, the table of each form in which it has been drawn. */
  private tables: (Map<number, number> | undefined)[] = [];
  private generation = tableGeneration();

  constructor(
    bytes: Uint8Array,
    readonly bold: boolean,
  ) {
    this.image = new FontImage(bytes);
    this.advances = bold ? this.image.widths.map((width) => width + 1) : this.image.widths;
    this.breakChar = this.image.breakChar;
    this.widest = Math.max(...this.advances);
  }

  /** As `FontImage.byteAt`, after bold has smeared each pixel to the right. */
  byteAt(code: number, column: number, y: number): number {
    const byte = this.image.byteAt(code, column, y);
    if (!this.bold) return byte;
    return (byte | (byte >> 1) | (this.image.byteAt(code, column - 1, y) << 7)) & 0xff;
  }

  /** `form` is any number that tells apart the ways in which a band can be prepared. */
  tableFor(band: number, form: number): number {
    const known = this.generation === tableGeneration() ? this.tables[band]?.get(form) : undefined;
    return known ?? this.addTable(band, form);
  }

  private addTable(band: number, form: number): number {
    const table = newTable();
    if (this.generation !== tableGeneration()) this.tables = [];
    this.generation = tableGeneration();
    (this.tables[band] ??= new Map()).set(form, table);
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
