// A device context is built up in layers, a subject to a file: attributes, coordinates, text, shapes, blits.

import type { ColorRef } from '../../drivers/color.js';
import { Gdi16Error } from '../../drivers/error.js';
import type { Point } from '../../drivers/rect.js';
import type { Surface } from '../../drivers/surface.js';
import { checkColor, whole } from '../numbers.js';
import type { Palette } from '../objects.js';
import { checkBkMode, checkPalette, checkPolyFillMode, checkRop2, checkStretchMode } from './arguments.js';
import type { Canvas } from './canvas.js';
import { deviceCap } from './device-caps.js';
import { copyState, type ContextState } from './state.js';

const MAX_SAVED = 4096;

/** The settings of a context. Each setter returns the value that it replaced. */
export abstract class AttributeCalls {
  private readonly saved: ContextState[] = [];

  protected constructor(protected readonly canvas: Canvas) {}

  /** What the context draws on. */
  get surface(): Surface {
    return this.canvas.driver.surface;
  }

  getDeviceCaps(index: number): number {
    return deviceCap(this.canvas.driver.info, whole(index, 'the index'));
  }

  /** The colour that text or a pen of this colour would have. */
  getNearestColor(color: ColorRef): ColorRef {
    return this.canvas.colors.nearest(checkColor(color));
  }

  getTextColor(): ColorRef {
    return this.canvas.state.textColor;
  }

  setTextColor(color: ColorRef): ColorRef {
    const { state } = this.canvas;
    const old = state.textColor;
    state.textColor = checkColor(color);
    return old;
  }

  getBkColor(): ColorRef {
    return this.canvas.state.bkColor;
  }

  setBkColor(color: ColorRef): ColorRef {
    const { state } = this.canvas;
    const old = state.bkColor;
    state.bkColor = checkColor(color);
    return old;
  }

  getBkMode(): number {
    return this.canvas.state.mode.bkMode;
  }

  /** `OPAQUE` paints the background colour under text, and between dashes and hatch lines. */
  setBkMode(mode: number): number {
    const old = this.getBkMode();
    this.canvas.state.mode.bkMode = checkBkMode(mode);
    return old;
  }

  getROP2(): number {
    return this.canvas.state.rop2;
  }

  /** How pens and the brushes of shapes mix with what is there. Text ignores it. */
  setROP2(mode: number): number {
    return this.exchange('rop2', checkRop2(mode));
  }

  getPolyFillMode(): number {
    return this.canvas.state.polyFillMode;
  }

  setPolyFillMode(mode: number): number {
    return this.exchange('polyFillMode', checkPolyFillMode(mode));
  }

  getStretchBltMode(): number {
    return this.canvas.state.stretchBltMode;
  }

  setStretchBltMode(mode: number): number {
    return this.exchange('stretchBltMode', checkStretchMode(mode));
  }

  getBrushOrg(): Point {
    return { ...this.canvas.state.brushOrg };
  }

  /** In pixels. */
  setBrushOrg(x: number, y: number): Point {
    return { ...this.exchange('brushOrg', { x: whole(x, 'x'), y: whole(y, 'y') }) };
  }

  /** In the background, a palette takes only the slots that are still free. */
  selectPalette(palette: Palette, forceBackground = false): Palette {
    checkPalette(palette);
    const old = this.canvas.state.palette;
    this.canvas.selectPalette(palette);
    this.canvas.state.paletteInBackground = forceBackground;
    return old;
  }

  /** Puts the selected palette's colours in the display's. Returns how many took a new slot. */
  realizePalette(): number {
    const { colors, state } = this.canvas;
    return colors.system?.realize(state.palette, state.paletteInBackground) ?? 0;
  }

  /** Returns the level to pass to `restoreDC`. */
  saveDC(): number {
    if (this.saved.length === MAX_SAVED)
      throw new Gdi16Error('too-large', `a context cannot be saved over ${MAX_SAVED} deep`);
    return this.saved.push(copyState(this.canvas.state));
  }

  /** A negative level counts back from the latest. Returns false if there is no such level. */
  restoreDC(level = -1): boolean {
    const wanted = whole(level, 'the level');
    const index = wanted < 0 ? this.saved.length + wanted : wanted - 1;
    if (index < 0 || index >= this.saved.length) return false;
    this.canvas.restore(this.saved.splice(index)[0]);
    return true;
  }

  protected exchange<Key extends keyof ContextState>(key: Key, value: ContextState[Key]): ContextState[Key] {
    const old = this.canvas.state[key];
    this.canvas.state[key] = value;
    return old;
  }
}
