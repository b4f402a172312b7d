import { ArithmeticCoder } from '../../gdi/builtin/arithmetic-coder.js';
import { codeStrike, codeStrokes, type GlyphRows } from '../../gdi/builtin/packed-glyphs.js';
import { hasInk, type Font, type RasterFont } from '../../gdi/fontfile/font.js';

/** Naming a model costs about as much as two or three rows. */
const LEAST_GAIN = 5;
/** A row is held in the bits of one number. */
const WIDEST = 23;

/** Rows that the model gives count for it, but less where they only repeat the row above. */
function gainFrom(model: readonly number[], rows: readonly number[]): number {
  return rows.reduce((gain, row, y) => {
    const repeats = row === (rows[y - 1] ?? 0);
    if (row !== model[y]) return repeats ? gain - 0.5 : gain;
    return row === 0 ? gain : gain + (repeats ? 0.5 : 2);
  }, 0);
}

function withModels({ face, glyphs, pixHeight }: RasterFont): GlyphRows[] {
  const done: GlyphRows[] = [];
  for (const glyph of glyphs) {
    const { width } = glyph;
    if (width > WIDEST) throw new Error(`${face}: a built-in glyph is at most ${WIDEST} wide, not ${width}`);
    const rows = Array<number>(pixHeight).fill(0);
    for (let y = 0; y < pixHeight; y++) {
      for (let x = 0; x < width; x++) if (hasInk(glyph, pixHeight, x, y)) rows[y] |= 1 << (width - 1 - x);
    }
    const gains = done.filter((other) => other.width === width).map((other) => gainFrom(other.rows, rows));
    done.push({ width, rows, model: gains.reverse().indexOf(Math.max(LEAST_GAIN, ...gains)) + 1 });
  }
  return done;
}

/** The font's glyphs, as `gdi/builtin/fonts.ts` unpacks them. */
export function packGlyphs(font: Font): Uint8Array {
  const coder = new ArithmeticCoder();
  if (font.vector) codeStrokes(coder, font, font.glyphs);
  else codeStrike(coder, font, withModels(font));
  return coder.finish();
}
