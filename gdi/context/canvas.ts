import { OPAQUE, type Driver, type PhysicalBrush } from '../../drivers/driver.js';
import type { LogFont } from '../../drivers/font-structures.js';
import { Budget } from '../budget.js';
import { BrushCache } from '../graphics/brushes.js';
import { Colors } from '../graphics/colors.js';
import type { Mapping } from '../graphics/mapping.js';
import { Output } from '../graphics/output.js';
import type { Region } from '../graphics/region.js';
import type { ToolSettings } from '../graphics/tools.js';
import { badArgument, clamp, MAX_WORD } from '../numbers.js';
import type { Brush, LogicalFont, Palette } from '../objects.js';
import type { StockObjects } from '../stock-objects.js';
import type { RealizedFont } from '../text/realized-font.js';
import type { Realizer } from '../text/realizer.js';
import { TextCall } from '../text/text-call.js';
import { initialState, type ContextState } from './state.js';

const RECENT_FONTS = 8;

/** What lies behind a device context: its state, and all that is worked out from the state and the driver. */
export class Canvas {
  state: ContextState;
  output: Output;
  colors: Colors;
  readonly budget = new Budget();
  private readonly brushes = new BrushCache(this.budget);
  readonly call: TextCall;
  private realized: RealizedFont | null = null;
  /** Spares a program that switches among a few fonts even the realizer's lookup. */
  private recent: { logical: LogicalFont; realized: RealizedFont }[] = [];
  private tableVersion = 0;

  constructor(
    readonly realizer: Realizer,
    readonly stock: StockObjects,
    public driver: Driver,
  ) {
    this.state = initialState(stock);
    this.output = new Output(driver, null, this.budget);
    this.colors = new Colors(driver, this.state.palette);
    this.call = new TextCall(this.output, this.colors, this.state.mode);
  }

  font(): RealizedFont {
    if (this.tableVersion !== this.realizer.table.version) this.forgetFonts();
    return this.realized ?? this.realizeFont();
  }

  /** The selected font's LOGFONT, in pixels. */
  fontRequest(): LogFont {
    const { logFont, stock } = this.state.font;
    if (stock) return logFont;
    const { x, y } = this.state.mapping;
    const height = clamp(y.lengthToDevice(logFont.height), MAX_WORD) || Math.sign(logFont.height);
    return { ...logFont, height, width: clamp(x.lengthToDevice(logFont.width), MAX_WORD) };
  }

  get toolSettings(): ToolSettings {
    return { bkColor: this.state.bkColor, bkMode: this.state.mode.bkMode };
  }

  /** Null for the null brush. With `fillsGaps`, a hatch's gaps take the background colour. */
  brush(
    brush: Brush = this.state.brush,
    fillsGaps = this.state.mode.bkMode === OPAQUE,
  ): PhysicalBrush | null {
    if (brush?.kind !== 'brush') throw badArgument('the brush', 'one that a Gdi made', brush);
    return this.brushes.realize(brush, this.state, fillsGaps, this.colors);
  }

  selectFont(font: LogicalFont): void {
    this.state.font = font;
    this.realized = null;
  }

  selectPalette(palette: Palette): void {
    this.state.palette = palette;
    if (palette !== this.colors.palette) this.colors = this.call.colors = new Colors(this.driver, palette);
  }

  setClip(clip: Region | null): void {
    this.output = this.call.output = new Output(this.driver, clip, this.budget);
    this.state.clip = clip;
  }

  setMapping(mapping: Mapping): void {
    const { state } = this;
    const extents = ({ x, y }: Mapping): string =>
      [x.windowExt, x.viewportExt, y.windowExt, y.viewportExt].join();
    if (mapping !== state.mapping && extents(mapping) !== extents(state.mapping)) this.forgetFonts();
    state.mapping = mapping;
    state.mode.charExtra = clamp(mapping.x.lengthToDevice(state.charExtra), MAX_WORD);
  }

  setDriver(driver: Driver): void {
    this.driver = driver;
    this.colors = this.call.colors = new Colors(driver, this.state.palette);
    this.setClip(this.state.clip);
    this.forgetFonts();
  }

  restore(state: ContextState): void {
    this.setMapping(state.mapping);
    if (state.clip !== this.state.clip) this.setClip(state.clip);
    this.selectPalette(state.palette);
    this.selectFont(state.font);
    this.state = state;
    this.call.mode = state.mode;
  }

  private forgetFonts(): void {
    this.tableVersion = this.realizer.table.version;
    this.realized = null;
    this.recent = [];
  }

  private realizeFont(): RealizedFont {
    const { recent } = this;
    const logical = this.state.font;
    for (let index = 0; index < recent.length; index++) {
      if (recent[index].logical === logical) return (this.realized = recent[index].realized);
    }
    const realized = this.realizer.realize(this.fontRequest(), this.driver);
    if (recent.push({ logical, realized }) > RECENT_FONTS) recent.shift();
    return (this.realized = realized);
  }
}
