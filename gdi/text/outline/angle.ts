// How Windows turns TrueType text. Each move along or down the text is rounded by itself, and the recordings of
// turned text are wrong by a pixel at many angles if a sum is rounded instead.

import type { GdiInfo } from '../../../drivers/gdi-info.js';
import type { OutlineSize } from '../../fonts/outline-size.js';
import { clamp, MAX_COORDINATE, mulDiv, roundAway } from '../../numbers.js';
import type { Matrix } from '../../truetype/hinting/scaler.js';

/** A simulated slant leans by so many 256ths of an em. */
const LEAN = 87;
const FULL_TURN = 3600;

const in256ths = (value: number, factor: number): number => Math.floor((value * factor) / 256);
const rounded = (value: number): number => clamp(roundAway(value), MAX_COORDINATE);

/** Moves on the device, for lengths along the baseline and down the cell. */
export class Moves {
  /** `toX` and `toY` convert a length that is measured in pixels of the other axis. */
  constructor(
    private readonly sin: number,
    private readonly cos: number,
    private readonly toX: (length: number) => number,
    private readonly toY: (length: number) => number,
  ) {}

  x(along: number, down: number): number {
    return rounded(along * this.cos) + rounded(this.toX(down) * this.sin);
  }

  y(along: number, down: number): number {
    return rounded(down * this.cos) - rounded(this.toY(along) * this.sin);
  }

  /** The path round a turned rectangle whose top left corner is at (x, y). */
  corners(x: number, y: number, width: number, height: number): number[] {
    const at = (along: number, down: number): number[] => [x + this.x(along, down), y + this.y(along, down)];
    return [x, y, ...at(width, 0), ...at(width, height), ...at(0, height)];
  }
}

/** An escapement on one shape of pixel. */
export class Angle {
  readonly isTurned: boolean;
  /** Where pixels are not square, glyphs and the background move by the one, and alignment and rules by the other. */
  readonly coarse: Moves;
  readonly fine: Moves;
  private readonly sin: number;
  private readonly cos: number;
  /** What the angle does to a string's extent, in 256ths. */
  private readonly extentFactor: number;

  constructor(
    escapement: number,
    readonly info: Pick<GdiInfo, 'logPixelsX' | 'logPixelsY'>,
  ) {
    const { logPixelsX: across, logPixelsY: down } = info;
    const radians = ((escapement % FULL_TURN) * Math.PI) / (FULL_TURN / 2);
    // In 16.16 fixed point, so that the sine of 30 degrees is exactly a half.
    const [sin, cos] = [Math.sin(radians), Math.cos(radians)].map(
      (value) => roundAway(value * 0x10000) / 0x10000,
    );
    const [wider, taller] = [mulDiv(256, across, down), mulDiv(256, down, across)];
    this.isTurned = escapement % FULL_TURN !== 0;
    this.sin = sin;
    this.cos = cos;
    this.coarse = new Moves(
      sin,
      cos,
      (length) => in256ths(length, wider),
      (length) => in256ths(length, taller),
    );
    this.fine = new Moves(
      sin,
      cos,
      (length) => mulDiv(length, across, down),
      (length) => mulDiv(length, down, across),
    );
    const squared = roundAway(sin * taller) ** 2 + roundAway(cos * 256) ** 2;
    this.extentFactor = across === down ? 256 : Math.floor(Math.sqrt(squared));
  }

  /** Whether `extentOf` changes anything. */
  get scalesExtents(): boolean {
    return this.extentFactor !== 256;
  }

  extentOf(width: number): number {
    return in256ths(width, this.extentFactor);
  }

  /** The entries are whole and not normalized, so a turned glyph is a little too large or small, as it was. */
  matrixFor({ ppem, stretch }: OutlineSize, slanted: boolean): Matrix {
    const { logPixelsX, logPixelsY } = this.info;
    const [cos, sin] = [roundAway(ppem * this.cos), roundAway(ppem * this.sin)];
    const lean = slanted ? LEAN : 0;
    // Lopsided: on the EGA 14 becomes 19, and -14 becomes -18.
    const across = (entry: number): number =>
      logPixelsX === logPixelsY ? entry | 0 : ((entry * logPixelsX + (logPixelsY >> 1)) / logPixelsY) | 0;
    return [
      across(in256ths(cos, stretch)),
      in256ths(sin, stretch) | 0,
      across(in256ths(cos, lean) - sin),
      (in256ths(sin, lean) + cos) | 0,
    ];
  }
}
