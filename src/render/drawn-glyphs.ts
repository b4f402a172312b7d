// Each character as `renderText` draws it, alone: what atlases and rasterized fonts are made of.

import { RGB } from '../../drivers/color.js';
import { makeRect, type Rect } from '../../drivers/rect.js';
import type { Surface } from '../../drivers/surface.js';
import type { TrueColorPicture } from '../../gdi/bitmaps/picture.js';
import { FW_NORMAL, TMPF_TRUETYPE } from '../../gdi/constants.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import { checkGlyphArea } from '../../gdi/fontfile/limits.js';
import type { Painted, Typeset } from './typeset.js';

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
/** Of the glyphs that are drawn on one picture, in pixels. */
const COLUMN_HEIGHT = 1024;

/** `typeset` must have a transparent background. */
export function drawGlyphs(typeset: Typeset, characters: readonly string[]): DrawnGlyph[] {
  const { dc, scale } = typeset;
  const cells = characters.map((character) => dc.getTextExtent(character));
  checkGlyphArea(cells.reduce((area, { cx, cy }) => area + cx * cy * scale ** 2, 0));
  const after = paddingFor(dc);
  const height = scale * dc.getTextMetrics().height;
  const together = typeset.isUpright ? Math.ceil(COLUMN_HEIGHT / height) : 1;
  const glyphs: DrawnGlyph[] = [];
  for (let at = 0; at < characters.length; at += together)
    glyphs.push(...drawColumn(typeset, characters.slice(at, at + together), after));
  return glyphs;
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

/** Setting up a picture costs far more than a glyph does, so they share one, each in a band of its own. */
function drawColumn(typeset: Typeset, characters: readonly string[], after: string): DrawnGlyph[] {
  const { widthOf, scale } = typeset;
  const blocks = characters.map((text) => typeset.layOut(text + after));
  const paintApart = (pitch: number): Painted =>
    typeset.paint({
      runs: blocks.flatMap(({ runs }, at) => runs.map((run) => ({ ...run, y: run.y + at * pitch }))),
      width: Math.max(...blocks.map(({ width }) => width)),
      height: blocks[0].height + (blocks.length - 1) * pitch,
    });
  // Drawn on top of each other, they show how high a band must be. A spare row takes what smoothing spills.
  const heap = paintApart(0);
  const band = heap.surface.height + scale;
  const { surface, left, top } = blocks.length > 1 ? paintApart(band / scale) : heap;
  return characters.map((text, at) => {
    const advance = (widthOf(text.repeat(COPIES + 1)) - widthOf(text)) / COPIES;
    const start = at * band + (heap.top - top) * scale;
    const ink = inkOf(surface, Math.max(0, start), Math.min(surface.height, start + band - scale));
    const isBlank = ink.right === 0;
    return {
      character: text.codePointAt(0) ?? 0,
      sprite: cutOut(surface, ink),
      left: isBlank ? 0 : left * scale + ink.left,
      top: isBlank ? 0 : top * scale + ink.top - at * band,
      advance: Math.round(advance) * scale,
      isRounded: !Number.isInteger(advance),
    };
  });
}

/** In the rows from `top` to `bottom`. */
function inkOf({ width, bits }: Surface, top: number, bottom: number): Rect {
  const ink = makeRect(width, bottom, 0, 0);
  for (let y = top, opacityAt = 4 * top * width + 3; y < bottom; y++) {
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
