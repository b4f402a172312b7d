import { Gdi16Error } from '../../../drivers/error.js';
import { MAX_STEPS, STEPS_PER_GLYPH } from '../limits.js';
import type { Outline } from '../outline.js';
import type { TrueTypeFont } from '../tables/font.js';
import type { Glyph } from '../tables/glyf.js';
import { divideUp, over, roundToPixel, timesRatio } from './arithmetic.js';
import { Assembly, type Treatment } from './assemble.js';
import { HintedFont } from './hinted-font.js';
import { Machine, type Sizing } from './machine.js';
import type { Settings } from './settings.js';
import { Size } from './size.js';

/** In whole pixels per em: the point `x, y`, in ems, goes to `a * x + c * y, b * x + d * y`. */
export type Matrix = readonly [a: number, b: number, c: number, d: number];

export interface ScalerOptions {
  /** False runs none of the font's programs. */
  readonly hinted?: boolean;
  /** False fits at full size however large, as the tools did that made the fonts' `VDMX` tables. */
  readonly halving?: boolean;
}

/** Windows fits at half size, and doubles the result, once the font's box is wider than this many pixels. */
const WIDEST_AT_FULL_SIZE = 256;

// Symbol's rho reads a control value that only the programs of earlier glyphs write, the last of them nu's.
const SYMBOL_RHO = 85;
const SYMBOL_NU = 81;

/** One machine serves every font: its memory is large, and no fitting is ever interrupted by another. */
let machine: Machine | undefined;

interface Assembled {
  readonly pointCount: number;
  readonly contourCount: number;
  readonly advance: number;
}

/** Makes the outlines of a font's glyphs for one matrix. The font's programs first run when one is asked for. */
export class GlyphScaler {
  private readonly xSize: number;
  private readonly ySize: number;
  private readonly isRotated: boolean;
  private readonly isHalved: boolean;
  private size: Size | undefined;

  constructor(
    private readonly font: TrueTypeFont,
    private readonly matrix: Matrix,
    private readonly options: ScalerOptions = {},
  ) {
    const [a, b, c, d] = matrix;
    this.xSize = Math.max(Math.abs(a), Math.abs(b));
    this.ySize = Math.max(Math.abs(c), Math.abs(d));
    this.isRotated = !((b === 0 && c === 0) || (a === 0 && d === 0));
    // Our choice for later fonts, in which one wide glyph would halve all the others from ordinary sizes up.
    const mayHalve =
      options.halving !== false && options.hinted !== false && !font.isNewer && !this.isRotated;
    this.isHalved =
      mayHalve && divideUp(font.head.xMax * this.xSize, font.head.unitsPerEm) > WIDEST_AT_FULL_SIZE;
  }

  /**
   * The arrays of the result are overwritten by the next call on any scaler.
   * A glyph whose program fails is left unfitted, and one that is damaged is blank.
   */
  fit(glyphNumber: number): Outline {
    const m = (machine ??= new Machine());
    const size = (this.size ??= this.makeSize());
    const { allowance } = size.hinted;
    const glyph = size.hinted.glyph(glyphNumber);
    const isVisible = this.xSize > 0 && this.ySize > 0;
    if (!size.isPrepared && isVisible && this.options.hinted !== false) size.prepare(m);

    const steps = (m.stepsLeft = allowance.grant(STEPS_PER_GLYPH, MAX_STEPS));
    const fitted = isVisible && size.isFitted ? this.assembleFitted(m, size, glyphNumber, glyph) : undefined;
    const assembled = fitted ?? (isVisible ? this.assembleUnfitted(m, size, glyph) : undefined);
    allowance.spend(steps - m.stepsLeft);

    const { x, y, onCurve, contourEnds } = m.points;
    const pointCount = assembled?.pointCount ?? 0;
    const advance = assembled?.advance ?? size.sizing.xScale.of(glyph.advanceWidth);
    if (this.isHalved) double(m, pointCount);
    if (isVisible)
      this.turn(m, pointCount, this.isRotated && !fitted ? size.sizing.xScale.of(glyph.penX) : 0);
    const settings = fitted ? m.settings : size.settings;
    return {
      pointCount,
      x,
      y,
      onCurve,
      contourCount: assembled?.contourCount ?? 0,
      contourEnds,
      advance: ((this.isHalved ? 2 * advance : advance) + 32) >> 6,
      dropoutControl: hasDropoutControl(settings, size.sizing),
      // The other bits ask for the "smart" control of later scalers, which GDI.EXE does not have.
      omitStubs: (settings.scanType & 1) === 1,
      xSize: this.xSize,
      ySize: this.ySize,
      isNewer: this.font.isNewer,
      allowance,
    };
  }

  private makeSize(): Size {
    const working = (full: number) => (this.isHalved ? (full + 1) >> 1 : full);
    return new Size(HintedFont.of(this.font), working(this.xSize), working(this.ySize), this.isRotated);
  }

  private assembleFitted(m: Machine, size: Size, glyphNumber: number, glyph: Glyph): Assembled | undefined {
    size.restore(m);
    if (glyphNumber === SYMBOL_RHO && this.font.symbolBase !== 0) {
      assemble(m, size, size.hinted.glyph(SYMBOL_NU), 'fitted');
    }
    return assemble(m, size, glyph, 'fitted');
  }

  /** A rotated glyph is assembled in font units and scaled where it is stored, with no regard to the pen. */
  private assembleUnfitted(m: Machine, size: Size, glyph: Glyph): Assembled | undefined {
    const assembled = assemble(m, size, glyph, this.isRotated ? 'design' : 'scaled');
    if (!this.isRotated || !assembled) return assembled;
    const { pointCount, contourCount } = assembled;
    const { xScale, yScale } = size.sizing;
    const { x, y } = m.points;
    for (let point = 0; point < pointCount; point++) {
      x[point] = xScale.of(x[point]);
      y[point] = yScale.of(y[point]);
    }
    const advance = xScale.of(glyph.penX + glyph.advanceWidth) - xScale.of(glyph.penX);
    return { pointCount, contourCount, advance };
  }

  /** Applies what is left of the matrix after scaling, and then moves `pen` to the origin by whole pixels. */
  private turn(m: Machine, pointCount: number, pen: number): void {
    const { xSize, ySize, matrix } = this;
    if (matrix[0] === xSize && matrix[1] === 0 && matrix[2] === 0 && matrix[3] === ySize) return;
    const [a, b, c, d] = matrix;
    // These rounded ratios give the recorded pixels, and the exact fractions do not.
    const [xx, xy, yx, yy] = [over(a, xSize), over(b, xSize), over(c, ySize), over(d, ySize)];
    // At 45 degrees GDI.EXE adds a 64th, which keeps edges off the pixel centres.
    const nudge = Math.abs(a) === Math.abs(b) || Math.abs(c) === Math.abs(d) ? 1 : 0;
    const dx = nudge + roundToPixel(0 - timesRatio(pen, xx));
    const dy = roundToPixel(0 - timesRatio(pen, xy));
    const { x, y } = m.points;
    for (let point = 0; point < pointCount; point++) {
      const oldX = x[point];
      x[point] = timesRatio(oldX, xx) + timesRatio(y[point], yx) + dx;
      y[point] = timesRatio(oldX, xy) + timesRatio(y[point], yy) + dy;
    }
  }
}

/** Undefined if the glyph or its program is at fault. */
function assemble(m: Machine, size: Size, glyph: Glyph, treatment: Treatment): Assembled | undefined {
  const assembly = new Assembly(m, size, treatment);
  try {
    const advance = assembly.add(glyph);
    return { pointCount: assembly.pointCount, contourCount: assembly.contourCount, advance };
  } catch (error) {
    if (error instanceof Gdi16Error && error.code !== 'io') return undefined;
    throw error;
  }
}

function double({ points }: Machine, pointCount: number): void {
  for (let point = 0; point < pointCount; point++) {
    points.x[point] *= 2;
    points.y[point] *= 2;
  }
}

/** The low byte of `scanControl` is a size. Three bits turn the control on under a condition, and three off. */
function hasDropoutControl({ scanControl }: Settings, { yScale, isRotated, isSquare }: Sizing): boolean {
  const largest = scanControl & 0xff;
  const isSmall = yScale.size <= largest || largest === 0xff;
  const conditions = (isSmall ? 1 : 0) | (isRotated ? 2 : 0) | (isSquare ? 0 : 4);
  return ((scanControl >> 8) & conditions) !== 0 && ((scanControl >> 11) & ~conditions & 7) === 0;
}
