import type { Font } from '../font.js';
import { VARIABLE_PITCH_BIT } from './format.js';
import type { FntSource } from './read-header.js';

/** LF_FACESIZE, less the NUL. */
const LONGEST_LOGFONT_FACE = 31;

/** The ways in which a font that loads departs from the format. */
export function odditiesOf(font: Font, source: FntSource): string[] {
  return [...source.warnings, ...sizeOddities(source), ...metricOddities(font), ...characterOddities(font)];
}

function* sizeOddities({ size, end, file }: FntSource): Generator<string> {
  if (size > file.length) yield `dfSize is ${size}, but there are only ${file.length} bytes`;
  else if (size === end - 1) yield 'dfSize leaves out the last byte of the font';
  else if (size < end) yield `dfSize is ${size}, but the font takes ${end} bytes`;
}

function* metricOddities(font: Font): Generator<string> {
  const { face, ascent, pixHeight, pixWidth, weight } = font;
  if (face === '') yield 'it has no face name';
  if (face.length > LONGEST_LOGFONT_FACE) {
    yield `the face name is longer than the ${LONGEST_LOGFONT_FACE} characters that a LOGFONT holds`;
  }
  if (ascent <= 0) yield `dfAscent is ${ascent}`;
  if (ascent > pixHeight) yield `dfAscent is ${ascent}, more than dfPixHeight ${pixHeight}`;
  if (font.avgWidth === 0) yield 'dfAvgWidth is 0';
  if (weight < 1 || weight > 1000) yield `dfWeight is ${weight}, not 1 to 1000`;

  const variable = (font.pitchAndFamily & VARIABLE_PITCH_BIT) !== 0;
  if (variable !== (pixWidth === 0)) {
    yield `dfPitchAndFamily says ${variable ? 'variable' : 'fixed'} pitch, but dfPixWidth is ${pixWidth}`;
  }
  // The bitmaps of an ABC font may be of any width.
  if (!font.vector && font.glyphs[0].spacing) return;
  const widths = font.glyphs.map((glyph) => glyph.width);
  if (Math.max(...widths) > font.maxWidth) yield 'dfMaxWidth is less than the widest glyph';
  if (pixWidth !== 0 && widths.some((width) => width !== pixWidth)) {
    yield 'some glyphs are not dfPixWidth wide; the character table is followed';
  }
}

function* characterOddities({ glyphs, firstChar, defaultChar, breakChar }: Font): Generator<string> {
  if (defaultChar >= glyphs.length)
    yield `the default character, ${firstChar + defaultChar}, is not in the font`;
  else if (glyphs[defaultChar].width === 0) yield 'the default character has width 0';
  if (breakChar >= glyphs.length) yield `the break character, ${firstChar + breakChar}, is not in the font`;
}
