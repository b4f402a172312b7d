import { BLACK, WHITE } from '../../drivers/color.js';
import { displayNamed } from '../../drivers/displays/by-name.js';
import type { Driver } from '../../drivers/driver.js';
import { makeRect, type Rect } from '../../drivers/rect.js';
import type { Surface } from '../../drivers/surface.js';
import { LOGPIXELSY, TRANSPARENT } from '../../gdi/constants.js';
import { DeviceContext } from '../../gdi/context/device-context.js';
import { readFontFile } from '../../gdi/fontfile/read.js';
import type { Gdi } from '../../gdi/gdi.js';
import { badArgument, MAX_WORD, ranged } from '../../gdi/numbers.js';
import type { LogicalFont } from '../../gdi/objects.js';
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
import { fontWarnings } from './warnings.js';

/** The Gdi to draw with, and the font to ask it for. */
function fontsFor(text: string, options: RenderOptions): { gdi: Gdi; font: RenderOptions['font'] } {
  const { font, gdi, onWarning } = options;
  if (!(font instanceof Uint8Array)) return { gdi: gdi ?? defaultGdi(), font };
  const { fonts, failures } = readFontFile(font, { onCorrection: onWarning });
  for (const { message } of failures) onWarning?.(message);
  return chooseInFile(fonts, text, options);
}

/** Text that is laid out in its font, and can be drawn anywhere. */
class Typeset {
  private readonly font: LogicalFont;
  private readonly block: TextBlock;
  private readonly turn: Turn;
  readonly glyphColors: readonly number[];

  constructor(
    private readonly gdi: Gdi,
    private readonly model: Driver,
    text: string,
    options: RenderOptions,
  ) {
    const { wrap, align = 'left', onWarning, onExplain } = options;
    if (!ALIGNMENTS.includes(align)) throw badArgument('align', ALIGNMENTS.join(', '), align);
    if (wrap !== undefined) ranged(wrap, 'wrap', 1, MAX_WORD);
    const dc = gdi.createDC(model);
    const asked = requestOf(options, dc.getDeviceCaps(LOGPIXELSY));
    this.font = gdi.createFont(completeRequest(gdi, dc, asked, text));
    dc.selectObject(this.font);

    const explanation = dc.explainFont();
    const { chosen } = explanation;
    onExplain?.(explanation);
    this.turn = new Turn(chosen?.vector ? this.font.logFont.escapement : 0, model.info);
    this.block = layOutText(dc, text, { wrap, align, upright: this.turn.upright });
    if (chosen && onWarning) for (const warning of fontWarnings(dc, asked, chosen, text)) onWarning(warning);
    this.glyphColors = colorsOf(DeviceContext.fontOf(dc));
  }

  draw(dc: DeviceContext, left: number, top: number): void {
    dc.selectObject(this.font);
    for (const { x, y, text } of this.block.runs)
      dc.textOut(left + this.turn.x(x, y), top + this.turn.y(x, y), text);
  }

  /** Around the cells and all ink outside them, from the point at which the text is drawn. */
  bounds(): Rect {
    const { driver, bounds } = boundsDriver(this.model);
    this.draw(this.gdi.createDC(driver), MIDDLE, MIDDLE);
    const drawn = makeRect(
      bounds.left - MIDDLE,
      bounds.top - MIDDLE,
      bounds.right - MIDDLE,
      bounds.bottom - MIDDLE,
    );
    if (!this.turn.upright && drawn.left < drawn.right) return drawn;
    const { width, height } = this.block;
    return makeRect(
      Math.min(0, drawn.left),
      Math.min(0, drawn.top),
      Math.max(1, width, drawn.right),
      Math.max(height, drawn.bottom),
    );
  }
}

/** Draws text, of one line or many, on a new surface that just fits it. */
export function renderText(text: string, options: RenderOptions = {}): Surface {
  if (typeof text !== 'string') throw badArgument('text', 'a string', text);
  const { display = 'vga256', onWarning } = options;
  const scale = ranged(options.scale ?? 1, 'the scale', 1, MAX_WORD);
  const [color, background] = [parseColor(options.color ?? BLACK), parseColor(options.background ?? WHITE)];
  const { gdi, font } = fontsFor(text, options);
  const typeset = new Typeset(gdi, displayNamed(display, { width: 1, height: 1 }), text, {
    ...options,
    font,
  });
  const { left, top, right, bottom } = typeset.bounds();
  const [width, height] = [right - left, bottom - top];

  const palette = paletteOf(gdi, [background, color, ...typeset.glyphColors]);
  const { dc, finish } = openSheet(gdi, { display, width, height, scale, palette, background });
  const shown = dc.getNearestColor(exactly(color));
  if (shown === dc.getNearestColor(exactly(background))) {
    onWarning?.(`on ${display} the text and its background both come out as ${formatColor(shown)}`);
  }
  dc.setTextColor(exactly(color));
  dc.setBkMode(TRANSPARENT);
  typeset.draw(dc, -left, -top);
  return finish();
}
