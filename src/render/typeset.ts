import { BLACK, type ColorRef, WHITE } from '../../drivers/color.js';
import { displayNamed } from '../../drivers/displays/by-name.js';
import type { Driver } from '../../drivers/driver.js';
import { makeRect, type Rect } from '../../drivers/rect.js';
import type { Surface } from '../../drivers/surface.js';
import { LOGPIXELSY, TRANSPARENT } from '../../gdi/constants.js';
import { DeviceContext } from '../../gdi/context/device-context.js';
import { readFontFile } from '../../gdi/fontfile/read.js';
import type { FontRequest } from '../../gdi/fonts/logical-font.js';
import type { Gdi } from '../../gdi/gdi.js';
import { badArgument, MAX_WORD, ranged } from '../../gdi/numbers.js';
import type { LogicalFont } from '../../gdi/objects.js';
import type { FontScore } from '../../gdi/text/explain.js';
import { Turn } from '../../gdi/text/stroke-font.js';
import { boundsDriver, MIDDLE } from './bounds-driver.js';
import { completeRequest } from './choose-font.js';
import { defaultGdi } from './default-gdi.js';
import { colorsOf, exactly, paletteOf } from './exact-colors.js';
import { chooseInFile } from './file-fonts.js';
import { ALIGNMENTS, requestOf, type RenderOptions } from './options.js';
import { formatColor, parseColor } from './parse-color.js';
import { openSheet } from './sheet.js';
import { layOutText, type TextBlock } from './text-block.js';
import { isTransparent, withoutBackground } from './transparent.js';
import { fontWarnings } from './warnings.js';

/** The Gdi to draw with, and the font to ask it for. */
function fontsFor(text: string, options: RenderOptions): { gdi: Gdi; font: RenderOptions['font'] } {
  const { font, gdi, onWarning } = options;
  if (!(font instanceof Uint8Array)) return { gdi: gdi ?? defaultGdi(), font };
  const { fonts, failures } = readFontFile(font, { onCorrection: onWarning });
  for (const { message } of failures) onWarning?.(message);
  return chooseInFile(fonts, text, options);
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
  private readonly color: ColorRef;
  /** Null for transparent. */
  private readonly background: ColorRef | null;
  private readonly gdi: Gdi;
  private readonly model: Driver;
  private readonly asked: FontRequest;
  private readonly font: LogicalFont;
  private readonly chosen: FontScore | undefined;
  private readonly turn: Turn;
  private readonly glyphColors: readonly ColorRef[];

  constructor(
    text: string,
    private readonly options: RenderOptions,
  ) {
    const { display = 'vga256', wrap, align = 'left', background } = options;
    this.scale = ranged(options.scale ?? 1, 'the scale', 1, MAX_WORD);
    this.color = parseColor(options.color ?? BLACK);
    this.background = isTransparent(background) ? null : parseColor(background ?? WHITE);
    if (!ALIGNMENTS.includes(align)) throw badArgument('align', ALIGNMENTS.join(', '), align);
    if (wrap !== undefined) ranged(wrap, 'wrap', 1, MAX_WORD);

    const { gdi, font } = fontsFor(text, options);
    this.gdi = gdi;
    this.model = displayNamed(display, { width: 1, height: 1 });
    this.dc = gdi.createDC(this.model);
    this.asked = requestOf({ ...options, font }, this.dc.getDeviceCaps(LOGPIXELSY));
    this.font = gdi.createFont(completeRequest(gdi, this.dc, this.asked, text));
    this.dc.selectObject(this.font);

    const explanation = this.dc.explainFont();
    options.onExplain?.(explanation);
    this.chosen = explanation.chosen ?? undefined;
    this.turn = new Turn(this.chosen?.vector ? this.font.logFont.escapement : 0, this.model.info);
    this.glyphColors = colorsOf(DeviceContext.fontOf(this.dc));
  }

  layOut(text: string): TextBlock {
    const { wrap, align = 'left' } = this.options;
    return layOutText(this.dc, text, { wrap, align, upright: this.turn.upright });
  }

  /** Tells `onWarning` where the font falls short of what was asked, for this text. */
  reportOn(text: string): void {
    const { onWarning } = this.options;
    if (!this.chosen || !onWarning) return;
    for (const warning of fontWarnings(this.dc, this.asked, this.chosen, text)) onWarning(warning);
  }

  /** Draws on a new surface that just fits the text. */
  paint(block: TextBlock): Painted {
    const { gdi, scale, color } = this;
    const { display = 'vga256', onWarning } = this.options;
    const { left, top, right, bottom } = this.bounds(block);
    const [width, height] = [right - left, bottom - top];

    const paintOn = (background: ColorRef): { surface: Surface; shown: ColorRef } => {
      const palette = paletteOf(gdi, [background, color, ...this.glyphColors]);
      const { dc, finish } = openSheet(gdi, { display, width, height, scale, palette, background });
      const shown = dc.getNearestColor(exactly(color));
      if (this.background !== null && shown === dc.getNearestColor(exactly(background))) {
        onWarning?.(`on ${display} the text and its background both come out as ${formatColor(shown)}`);
      }
      dc.setTextColor(exactly(color));
      dc.setBkMode(TRANSPARENT);
      this.draw(dc, block, -left, -top);
      return { surface: finish(), shown };
    };
    const { surface, shown } = paintOn(this.background ?? BLACK);
    if (this.background !== null) return { surface, left, top };
    return { surface: withoutBackground(surface, paintOn(WHITE).surface, shown), left, top };
  }

  private draw(dc: DeviceContext, { runs }: TextBlock, left: number, top: number): void {
    dc.selectObject(this.font);
    for (const { x, y, text } of runs) dc.textOut(left + this.turn.x(x, y), top + this.turn.y(x, y), text);
  }

  /** Around the cells and all ink outside them, from the point at which the text is drawn. */
  private bounds(block: TextBlock): Rect {
    const { driver, bounds } = boundsDriver(this.model);
    this.draw(this.gdi.createDC(driver), block, MIDDLE, MIDDLE);
    const drawn = makeRect(
      bounds.left - MIDDLE,
      bounds.top - MIDDLE,
      bounds.right - MIDDLE,
      bounds.bottom - MIDDLE,
    );
    if (!this.turn.upright && drawn.left < drawn.right) return drawn;
    return makeRect(
      Math.min(0, drawn.left),
      Math.min(0, drawn.top),
      Math.max(1, block.width, drawn.right),
      Math.max(block.height, drawn.bottom),
    );
  }
}
