// Each character as `renderText` draws it, alone: what atlases and rasterized fonts are made of.

import { RGB } from '../../drivers/color.js';
import { makeRect, type Rect } from '../../drivers/rect.js';
import type { Surface } from '../../drivers/surface.js';
import type { TrueColorPicture } from '../../gdi/bitmaps/picture.js';
import { FW_NORMAL, TMPF_TRUETYPE } from '../../gdi/constants.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import { checkGlyphArea } from '../../gdi/fontfile/limits.js';
import type { Typeset } from './typeset.js';

/** A picture with opacity. It may be 0 by 0. */
export type Sprite = Required<TrueColorPicture>;

export interface DrawnGlyph {
  readonly character: number;
  /** Just the ink. */
  readonly sprite: Sprite;
  /** From the pen, at the top of the cell, to the sprite's top left. */
  readonly left: number;
  readonly top: number;
  readonly advance: number;
  /** Whether the font's advance has a fraction, which is rounded off here. */
  readonly isRounded: boolean;
}

/**
 * Advances are measured over so many copies, which shows fractions, and leaves out the overhang of a simulated style.
 */
const COPIES = 8;

/** `typeset` must have a transparent background. */
export function drawGlyphs(typeset: Typeset, characters: readonly string[]): DrawnGlyph[] {
  const { dc, scale } = typeset;
  const cells = characters.map((character) => dc.getTextExtent(character));
  checkGlyphArea(cells.reduce((area, { cx, cy }) => area + cx * cy * scale ** 2, 0));
  const after = paddingFor(dc);
  return characters.map((character) => drawGlyph(typeset, character, after));
}

/**
 * The EGA and VGA drivers are recorded to cut the last column off an outline's string in simulated bold. A space after
 * the character saves it, but cannot be used where it would show: underlined, struck out, or missing from the font.
 */
function paddingFor(dc: DeviceContext): string {
  const { weight, pitchAndFamily, underlined, struckOut } = dc.getTextMetrics();
  const isAtRisk = weight > FW_NORMAL && (pitchAndFamily & TMPF_TRUETYPE) !== 0;
  return isAtRisk && !underlined && !struckOut && dc.getMissingCharacters(' ').length === 0 ? ' ' : '';
}

function drawGlyph(typeset: Typeset, text: string, after: string): DrawnGlyph {
  const { widthOf, scale } = typeset;
  const advance = (widthOf(text.repeat(COPIES + 1)) - widthOf(text)) / COPIES;
  const { surface, left, top } = typeset.paint(typeset.layOut(text + after));
  const ink = inkOf(surface);
  const isBlank = ink.right === 0;
  return {
    character: text.codePointAt(0) ?? 0,
    sprite: cutOut(surface, ink),
    left: isBlank ? 0 : left * scale + ink.left,
    top: isBlank ? 0 : top * scale + ink.top,
    advance: Math.round(advance) * scale,
    isRounded: !Number.isInteger(advance),
  };
}

function inkOf({ width, height, bits }: Surface): Rect {
  const ink = makeRect(width, height, 0, 0);
  for (let y = 0, opacityAt = 3; y < height; y++) {
    for (let x = 0; x < width; x++, opacityAt += 4) {
      if (bits[opacityAt] === 0) continue;
      ink.left = Math.min(ink.left, x);
      ink.top = Math.min(ink.top, y);
      ink.right = Math.max(ink.right, x + 1);
      ink.bottom = y + 1;
    }
  }
  return ink.right === 0 ? makeRect(0, 0, 0, 0) : ink;
}

function cutOut({ bits, widthBytes }: Surface, { left, top, right, bottom }: Rect): Sprite {
  const [width, height] = [right - left, bottom - top];
  const [pixels, alpha] = [new Uint32Array(width * height), new Uint8Array(width * height)];
  for (let y = top, to = 0; y < bottom; y++) {
    for (let x = left, from = y * widthBytes + 4 * left; x < right; x++, from += 4, to++) {
      pixels[to] = RGB(bits[from], bits[from + 1], bits[from + 2]);
      alpha[to] = bits[from + 3];
    }
  }
  return { width, height, palette: null, pixels, alpha };
}
