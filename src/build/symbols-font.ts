import { createFont, type TTF } from 'fonteditor-core';
import { SYMBOLS_FACE } from '../../gdi/builtin/symbols-face.js';
import { compileOutlines, type OutlineGlyph } from './outline-source.js';

// The measures of Windows' Symbol, in thousandths of an em.
const [ASCENT, DESCENT] = [1005, 220];
/** A fixed date makes the same source give the same file. */
const CREATED = Date.UTC(1992, 3, 6);

function glyphOf({ codePoints, advance, contours }: OutlineGlyph): TTF.Glyph {
  const rounded = contours.map((contour) =>
    contour.map(([x, y]) => ({ x: Math.round(x), y: Math.round(y), onCurve: true })),
  );
  const points = rounded.length > 0 ? rounded.flat() : [{ x: 0, y: 0 }];
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const box = { xMin: Math.min(...xs), xMax: Math.max(...xs), yMin: Math.min(...ys), yMax: Math.max(...ys) };
  const unicode = codePoints.filter(Boolean);
  return { ...box, contours: rounded, leftSideBearing: box.xMin, advanceWidth: advance, name: '', unicode };
}

/** The TrueType file of our own symbols, from their source. */
export function buildSymbolsFont(source: string): Uint8Array {
  const file = createFont();
  const blank = file.get();
  const copyright = 'The gdi16 authors. MIT License.';
  const names = { fontFamily: SYMBOLS_FACE, fullName: SYMBOLS_FACE, uniqueSubFamily: SYMBOLS_FACE };
  const postScriptName = SYMBOLS_FACE.replaceAll(' ', '');
  const tables = {
    ...blank,
    glyf: compileOutlines(source).map(glyphOf),
    name: { ...names, postScriptName, copyright, fontSubFamily: 'Regular', version: 'Version 1.0' },
    head: { ...blank.head, unitsPerEm: 1000, created: CREATED, modified: CREATED },
    hhea: { ...blank.hhea, ascent: ASCENT, descent: -DESCENT, lineGap: 0 },
    // Format 3 has no glyph names.
    post: { ...blank.post, format: 3, underlinePosition: -109, underlineThickness: 48 },
    'OS/2': { ...blank['OS/2'], achVendID: '', usWinAscent: ASCENT, usWinDescent: DESCENT },
  };
  return file.set(tables).write({ type: 'ttf', toBuffer: true });
}
