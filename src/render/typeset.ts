import { BLACK, type ColorRef, WHITE } from '../../drivers/color.js';
import { displayNamed, type DisplayName } from '../../drivers/displays/by-name.js';
import type { Driver } from '../../drivers/driver.js';
import { makeRect, type Rect } from '../../drivers/rect.js';
import type { Surface } from '../../drivers/surface.js';
import { LOGPIXELSY, TRANSPARENT } from '../../gdi/constants.js';
import { DeviceContext } from '../../gdi/context/device-context.js';
import type { FontRequest } from '../../gdi/fonts/logical-font.js';
import { readEntries } from '../../gdi/fonts/read-entries.js';
import type { Gdi } from '../../gdi/gdi.js';
import { badArgument, MAX_WORD, ranged } from '../../gdi/numbers.js';
import type { FontScore } from '../../gdi/text/explain.js';
import { Angle } from '../../gdi/text/outline/angle.js';
import { Turn } from '../../gdi/text/stroke-font.js';
import { boundsDriver, grow, MIDDLE, noBounds } from './bounds-driver.js';
import { completeRequest } from './choose-font.js';
import { defaultGdi } from './default-gdi.js';
import { colorsOf, exactly, paletteOf } from './exact-colors.js';
import { chooseInFile } from './file-fonts.js';
import { Lettering, Letters, type PlacedSpan } from './lettering.js';
import { ALIGNMENTS, displayOf, requestOf, type RenderOptions } from './options.js';
import { formatColor, parseColor } from './parse-color.js';
import { openSheet } from './sheet.js';
import { drawSmoothly } from './smooth.js';
import { drawEnlarged } from './smooth-text.js';
import { layOutText, type TextBlock } from './text-block.js';
import { isTransparent, withoutBackground } from './transparent.js';
import { fontWarnings } from './warnings.js';

/** The Gdi to draw with, and the font to ask it for. */
function fontsFor(text: string, options: RenderOptions): { gdi: Gdi; font: RenderOptions['font'] } {
  const { font, gdi, onWarning } = options;
  if (!(font instanceof Uint8Array)) return { gdi: gdi ?? defaultGdi(), font };
  const onFailure = ({ message }: Error): void => onWarning?.(message);
  return chooseInFile(readEntries(font, { onCorrection: onWarning, onFailure }, true), text, options);
}

/** A picture of text, and where its top left lies from that of the text's first cell, before scaling. */
export interface Painted {
  readonly surface: Surface;
  readonly left: number;
  readonly top: number;
}

/** The font and the colours that the options choose for a text, ready to set that text or any part of it. */
export class Typeset {
  /** Has the font selected, for measuring. */
  readonly dc: DeviceContext;
  readonly scale: number;
  readonly isUpright: boolean;
  private readonly color: ColorRef;
  /** Null for transparent. */
  private readonly background: ColorRef | null;
  private readonly gdi: Gdi;
  private readonly model: Driver;
  private readonly asked: FontRequest;
  private readonly display: DisplayName;
  private readonly lettering: Lettering;
  private readonly chosen: FontScore | undefined;

  /** The move on the picture for one along the baseline and down the cell. */
  private readonly turn: Pick<Turn, 'x' | 'y'>;
  private readonly glyphColors: readonly ColorRef[];

  constructor(
    text: string,
    private readonly options: RenderOptions,
  ) {
    const { wrap, align = 'left', background } = options;
    this.display = displayOf(options);
    this.scale = ranged(options.scale ?? 1, 'the scale', 1, MAX_WORD);
    this.color = parseColor(options.color ?? BLACK);
    this.background = isTransparent(background) ? null : parseColor(background ?? WHITE);
    if (!ALIGNMENTS.includes(align)) throw badArgument('align', ALIGNMENTS.join(', '), align);
    if (wrap !== undefined) ranged(wrap, 'wrap', 1, MAX_WORD);

    const { gdi, font } = fontsFor(text, options);
    this.gdi = gdi;
    this.model = displayNamed(this.display, { width: 1, height: 1 });
    const scratch = gdi.createDC(this.model);
    this.asked = requestOf({ ...options, font }, scratch.getDeviceCaps(LOGPIXELSY));
    const own = new Letters(gdi, this.model, gdi.createFont(completeRequest(gdi, scratch, this.asked, text)));
    this.dc = own.dc;

    const explanation = this.dc.explainFont();
    options.onExplain?.(explanation);
    this.chosen = explanation.chosen ?? undefined;
    const escapement = this.isScalable ? own.font.logFont.escapement : 0;
    const { info } = this.model;
    this.isUpright = escapement % 3600 === 0;
    this.turn = own.isOutline ? new Angle(escapement, info).fine : new Turn(escapement, info);
    this.lettering = new Lettering(gdi, this.model, own, escapement);
    this.glyphColors = colorsOf(DeviceContext.fontOf(this.dc));
  }

  private get isScalable(): boolean {
    return Boolean(this.chosen?.vector || this.chosen?.outline);
  }

  layOut(text: string): TextBlock {
    const { wrap, align = 'left' } = this.options;
    return layOutText(this, text, { wrap, align, upright: this.isUpright });
  }

  /** Unlike `dc.getTextExtent`, it knows the characters that other fonts draw for a strike. */
  readonly widthOf = (text: string): number => this.lettering.widthOf(text);

  /** Tells `onWarning` where the font falls short of what was asked, for this text. */
  reportOn(text: string): void {
    const { chosen, gdi, options } = this;
    if (!chosen || !options.onWarning) return;
    const warnings = fontWarnings(this.lettering, this.asked, chosen, text, gdi.fontSupplier !== undefined);
    if (options.smooth && !this.isScalable)
      warnings.push(
        `"${chosen.face}" is a raster font, which is not smoothed: try an outline, such as Arial`,
      );
    for (const warning of warnings) options.onWarning(warning);
  }

  /** Draws on a new surface that just fits the text. */
  paint(block: TextBlock): Painted {
    const { gdi, scale, color, display } = this;
    const { left, top, right, bottom } = this.bounds(block);
    const sheet = { width: right - left, height: bottom - top, scale };

    const paintOn = (background: ColorRef): { surface: Surface; shown: ColorRef } => {
      let shown = color;
      const prepare = (dc: DeviceContext): void => {
        shown = dc.getNearestColor(exactly(color));
        dc.setTextColor(exactly(color));
        dc.setBkMode(TRANSPARENT);
      };
      if (this.options.smooth && this.isScalable) {
        const surface = drawSmoothly(gdi, { ...sheet, background }, (dc, samples) => {
          prepare(dc);
          dc.setViewportExt(1, 1);
          for (const span of this.place(block, -left, -top, true)) drawEnlarged(gdi, dc, samples, span);
        });
        this.checkContrast(color, background);
        return { surface, shown };
      }
      const palette = paletteOf(gdi, [background, color, ...this.glyphColors]);
      const { dc, finish } = openSheet(gdi, { ...sheet, display, palette, background });
      prepare(dc);
      this.checkContrast(shown, dc.getNearestColor(exactly(background)));
      for (const span of this.place(block, -left, -top)) drawSpan(dc, span);
      return { surface: finish(), shown };
    };
    const { surface, shown } = paintOn(this.background ?? BLACK);
    if (this.background !== null) return { surface, left, top };
    return { surface: withoutBackground(surface, paintOn(WHITE).surface, shown), left, top };
  }

  private checkContrast(text: ColorRef, background: ColorRef): void {
    if (this.background === null || text !== background) return;
    const shown = formatColor(text);
    this.options.onWarning?.(`on ${this.display} the text and its background both come out as ${shown}`);
  }

  /** Each span, with the point at which its cell starts, or its baseline. All the fonts share the baseline. */
  private *place({ runs }: TextBlock, left: number, top: number, atBaseline = false): Generator<PlacedSpan> {
    const { lettering, turn } = this;
    for (const run of runs) {
      for (const { x, text, letters } of lettering.spansOf(run.text)) {
        const [along, down] = [run.x + x, run.y + lettering.own.ascent - (atBaseline ? 0 : letters.ascent)];
        yield { x: left + turn.x(along, down), y: top + turn.y(along, down), text, letters };
      }
    }
  }

  /** Around the cells and all ink outside them, from the point at which the text is drawn. */
  private bounds(block: TextBlock): Rect {
    const { gdi, model, turn } = this;
    const drawn = noBounds();
    const [cells, ink] = [false, true].map((inkOnly) => gdi.createDC(boundsDriver(model, drawn, inkOnly)));
    ink.setBkMode(TRANSPARENT);
    for (const span of this.place(block, MIDDLE, MIDDLE))
      drawSpan(span.letters.isOutline ? ink : cells, span);

    // The background of turned strokes was among what was drawn.
    const { isOutline } = this.lettering.own;
    if (this.isUpright || isOutline || drawn.left >= drawn.right) {
      for (const along of [0, Math.max(1, block.width)]) {
        for (const down of [0, block.height]) {
          const [x, y] = isOutline ? [turn.x(along, down), turn.y(along, down)] : [along, down];
          grow(drawn, MIDDLE + x, MIDDLE + y, MIDDLE + x, MIDDLE + y);
        }
      }
    }
    const [left, top] = [drawn.left - MIDDLE, drawn.top - MIDDLE];
    return makeRect(
      left,
      top,
      Math.max(left + 1, drawn.right - MIDDLE),
      Math.max(top + 1, drawn.bottom - MIDDLE),
    );
  }
}

function drawSpan(dc: DeviceContext, { x, y, text, letters }: PlacedSpan): void {
  dc.selectObject(letters.font);
  dc.textOut(x, y, text);
}
