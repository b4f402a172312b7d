import { TO_GRID } from './rounding.js';

/** The part of the graphics state that `prep` hands on to each glyph's program. These are the defaults. */
export class Settings {
  minimumDistance = 64;
  /** How far a control value may be from the outline's own distance, and still be used. */
  cutIn = 68;
  singleWidth = 0;
  singleWidthCutIn = 0;
  autoFlip = true;
  deltaBase = 9;
  deltaShift = 3;
  rounding = TO_GRID;
  scanControl = 0;
  scanType = 0;
  instructControl = 0;

  copyFrom(other: Readonly<Settings>): this {
    this.minimumDistance = other.minimumDistance;
    this.cutIn = other.cutIn;
    this.singleWidth = other.singleWidth;
    this.singleWidthCutIn = other.singleWidthCutIn;
    this.autoFlip = other.autoFlip;
    this.deltaBase = other.deltaBase;
    this.deltaShift = other.deltaShift;
    this.rounding = other.rounding;
    this.scanControl = other.scanControl;
    this.scanType = other.scanType;
    this.instructControl = other.instructControl;
    return this;
  }
}
