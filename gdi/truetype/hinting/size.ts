import { attempt, Gdi16Error } from '../../../drivers/error.js';
import { HEAVY_SIZE_BYTES, MAX_STEPS, STEPS_PER_SIZE } from '../limits.js';
import { Scale } from './arithmetic.js';
import type { HintedFont } from './hinted-font.js';
import type { Machine, Sizing } from './machine.js';
import { TWILIGHT_START } from './points.js';
import { NO_DEFINITIONS } from './program.js';
import { runProgram } from './run.js';
import { Settings } from './settings.js';

// The bits of `instructControl`.
const NO_FITTING = 1;
const DEFAULT_SETTINGS = 2;
/** For `scanControl`. */
const DROPOUT_AT_ALL_SIZES = 0x1ff;

const NO_CELLS = new Int32Array();
const BYTES_PER_FUNCTION = 48;

/** A font at a size: what its `prep` program left for the glyphs. */
export class Size {
  readonly sizing: Sizing;
  isPrepared = false;
  /** If not, glyphs are only scaled. Windows' own fonts ask for that when small or rotated. */
  isFitted = false;
  /** Without a sound `prep`, these keep an unfitted glyph's thin strokes whole. */
  readonly settings = Object.assign(new Settings(), { scanControl: DROPOUT_AT_ALL_SIZES, scanType: 1 });
  definitions = NO_DEFINITIONS;
  private cells = NO_CELLS;
  /** One of `Points.positions` after another. */
  private twilight = NO_CELLS;

  constructor(
    readonly hinted: HintedFont,
    xSize: number,
    ySize: number,
    isRotated: boolean,
  ) {
    const { head, isNewer } = hinted.font;
    const xScale = new Scale(xSize, head.unitsPerEm);
    const yScale = new Scale(ySize, head.unitsPerEm);
    const cvtScale = xSize > ySize ? xScale : yScale;
    this.sizing = { xScale, yScale, cvtScale, isSquare: xSize === ySize, isRotated, isNewer };
  }

  /** Runs `fpgm` and `prep`. */
  prepare(m: Machine): void {
    const { hinted } = this;
    const { controlValues, allowance } = hinted;
    this.isPrepared = true;
    this.select(m);
    for (let at = 0; at < m.cvtCount; at++) m.cells[at] = this.sizing.cvtScale.of(controlValues[at]);
    m.cells.fill(0, m.cvtCount, m.cvtCount + m.storageCount);
    for (let at = 0; at < hinted.twilightCount; at++) m.points.plant(TWILIGHT_START + at, 0, 0);
    m.glyph.place(0, 0, 0, 0);
    m.glyph.contourCount = 0;
    m.isComposite = false;

    const defaults = new Settings();
    // Our choice: a later font with no programs would otherwise have no dropout control.
    if (this.sizing.isNewer) defaults.scanControl = DROPOUT_AT_ALL_SIZES;
    const steps = (m.stepsLeft = allowance.grant(STEPS_PER_SIZE, MAX_STEPS));
    const failure = attempt(() => {
      m.settings.copyFrom(defaults);
      hinted.defineFunctions(m);
      m.settings.copyFrom(defaults);
      runProgram(m, hinted.prep);
    });
    allowance.spend(steps - m.stepsLeft);
    if (!(failure instanceof Gdi16Error)) this.save(m, defaults);
  }

  /**
   * Gives the machine this size's memory as `prep` left it. In Windows a glyph's writes outlive it; here no
   * glyph depends on those that were drawn before it.
   */
  restore(m: Machine): void {
    const restoresTwilight = m.twilightChanged || m.sizing !== this.sizing;
    this.select(m);
    m.cells.set(this.cells);
    if (!restoresTwilight) return;
    const { twilightCount } = this.hinted;
    let from = 0;
    for (const positions of m.points.positions) {
      for (let at = 0; at < twilightCount; at++) positions[TWILIGHT_START + at] = this.twilight[from++];
    }
    m.twilightChanged = false;
  }

  /** Frees its memory. It must be prepared again before it is used. */
  forget(): void {
    this.isPrepared = this.isFitted = false;
    this.cells = this.twilight = NO_CELLS;
    this.definitions = NO_DEFINITIONS;
  }

  private select(m: Machine): void {
    const { controlValues, storageCount, twilightCount } = this.hinted;
    m.sizing = this.sizing;
    m.cvtCount = controlValues.length;
    m.storageCount = storageCount;
    m.twilight.place(TWILIGHT_START, twilightCount, twilightCount, twilightCount);
  }

  private save(m: Machine, defaults: Settings): void {
    const { scanControl, scanType, instructControl } = m.settings;
    this.isFitted = !(instructControl & NO_FITTING);
    this.settings.copyFrom(instructControl & DEFAULT_SETTINGS ? defaults : m.settings);
    this.settings.scanControl = scanControl;
    this.settings.scanType = scanType;
    if (!this.isFitted) return;
    this.definitions = m.definitions;
    this.cells = m.cells.slice(0, m.cvtCount + m.storageCount);
    const { twilightCount } = this.hinted;
    this.twilight = new Int32Array(m.points.positions.length * twilightCount);
    let to = 0;
    for (const positions of m.points.positions) {
      for (let at = 0; at < twilightCount; at++) this.twilight[to++] = positions[TWILIGHT_START + at];
    }
    const functionBytes = BYTES_PER_FUNCTION * this.hinted.countUnshared(this.definitions);
    if (this.cells.byteLength + this.twilight.byteLength + functionBytes > HEAVY_SIZE_BYTES)
      this.hinted.addHeavySize(this);
  }
}
