// Draws a metafile's text with the fonts that are here, in the room that the fonts it names would have taken.

import type { LogFont } from '../../../drivers/font-structures.js';
import type { Point, Size } from '../../../drivers/rect.js';
import { decodedFont, type Character } from '../../../gdi/charsets/decode.js';
import * as win from '../../../gdi/constants.js';
import type { DeviceContext } from '../../../gdi/context/device-context.js';
import { Axis } from '../../../gdi/graphics/mapping.js';
import type { TextRecord } from '../../../gdi/metafiles/parameters.js';
import type { Playback } from '../../../gdi/metafiles/playback.js';
import { drawTextRecord } from '../../../gdi/metafiles/text-cost.js';
import { axesOf, scaleOf, selectedFont, setAxes } from '../settings.js';
import type { FontReport } from '../warnings.js';
import { Baseline } from './baseline.js';
import { fontsOf, remembering, textOf } from './face.js';
import { layOut, type Glyph, type Placed, type Style } from './line.js';
import { styleOf } from './style.js';

/** A way to put the text of one playback on its context. */
export interface Typesetter {
  draw(playback: Playback, text: TextRecord): void;
  /** The corners of the text, in pixels. It moves the current position as drawing would. */
  measure(playback: Playback, text: TextRecord): Point[];
}

/** The em of a font with no height: 12 points. */
const DEFAULT_EM = 16;
const [LINE_COST, CHARACTER_COST, GLYPH_COST] = [5000, 300, 2000];
/** The pieces of tall brackets, which must meet, and MT Extra's accents, which must clear their letters. */
const PLACED_EXACTLY = /[⌠⌡⎛-⎮⏐\p{Co}]/u;
function stylesOf(playback: Playback, stretch: number): (asked: LogFont) => Style {
  const fonts = fontsOf(playback);
  return remembering((asked: LogFont) => {
    const style = styleOf(fonts, decodedFont(asked), stretch);
    const known = new Map<string, Glyph>();
    function glyphOf(character: Character, squeeze: number): Glyph {
      const key = `${character.text}${character.code} ${squeeze}`;
      if (!known.has(key)) playback.budget.spend(GLYPH_COST);
      const glyph = known.get(key) ?? style.glyphOf(character, squeeze);
      known.set(key, glyph);
      return glyph;
    }
    return { ...style, glyphOf };
  });
}

/** What SetTextJustification adds to each of the text's spaces, after which it adds no more. */
function takeBreakExtra(dc: DeviceContext, codes: Uint8Array): number {
  const spaces = codes.filter((code) => code === 0x20);
  if (spaces.length === 0) return 0;
  const justified = dc.getTextExtent(spaces).cx;
  dc.setTextJustification(0, 0);
  return (justified - dc.getTextExtent(spaces).cx) / spaces.length;
}

export class LegibleTypesetter implements Typesetter {
  private styleFor: ((asked: LogFont) => Style) | undefined;

  constructor(
    private readonly report: FontReport,
    /** How many times its own size the picture is drawn. */
    private readonly zoom: Size = { cx: 1, cy: 1 },
    /** When smoothing, how many rows of the context make one of the picture. */
    private readonly samples = 1,
  ) {}

  measure(playback: Playback, text: TextRecord): Point[] {
    return this.set(playback, text, false).corners;
  }

  draw(playback: Playback, text: TextRecord): void {
    if (text.rect && text.options & win.ETO_OPAQUE) drawTextRecord(playback.dc, { ...text, codes: '' });
    if (text.codes.length > 0) this.set(playback, text, true);
  }

  private set(playback: Playback, text: TextRecord, draws: boolean): Baseline {
    const { gdi, dc, budget } = playback;
    budget.spend(LINE_COST + CHARACTER_COST * text.codes.length);
    const [{ logFont, stock }, { x, y }] = [selectedFont(gdi, dc), axesOf(dc)];
    const [across, down, zoom, rect] = [scaleOf(x), scaleOf(y), this.zoom, text.rect];
    // A stock font, or one with no height, has its size on the picture as it was made.
    const asked: LogFont = {
      ...logFont,
      height: logFont.height * (stock ? zoom.cy : down) || -DEFAULT_EM * zoom.cy,
      width: Math.abs(logFont.width) * (stock ? zoom.cx : across),
      // The angle is in logical space, which may be a mirror image of the device's.
      escapement: (logFont.escapement % 3600) * x.direction * y.direction || 0,
    };
    const baseline = new Baseline(dc, text, asked.escapement);
    dc.saveDC();
    try {
      // Windows 3.1 did not clip turned text to the rectangle, but later ones did.
      if (rect && text.options & win.ETO_CLIPPED)
        dc.intersectClipRect(rect.left, rect.top, rect.right, rect.bottom);
      setAxes(dc, new Axis(), new Axis());
      dc.setTextAlign(win.TA_BASELINE);
      dc.selectObject(gdi.getStockObject(win.SYSTEM_FONT));
      const [extra, breakExtra] = [dc.setTextCharacterExtra(0) * across, takeBreakExtra(dc, text.codes)];
      const style = (this.styleFor ??= stylesOf(playback, zoom.cx / zoom.cy))(asked);
      const { placed, width, rise } = layOut(style, text, { across, down, extra, breakExtra });
      baseline.box = { width, rise, ascent: style.ascent, descent: style.descent };
      if (draws) this.drawRuns(dc, style, placed, baseline);
    } finally {
      dc.restoreDC();
    }
    baseline.moveOn();
    return baseline;
  }

  /** A run is glyphs of one font on one level. */
  private drawRuns(dc: DeviceContext, style: Style, glyphs: readonly Placed[], baseline: Baseline): void {
    const { asked } = style;
    const bkMode = dc.getBkMode();
    const kindOf = ({ spelling, rise, columns }: Placed): string => `${typeof spelling} ${rise} ${columns}`;
    for (let first = 0, end = 1; first < glyphs.length; first = end++) {
      const { face, along, rise, standsAcross, lean = 0, columns = 1, rows = 1 } = glyphs[first];
      while (!standsAcross && glyphs[end]?.face === face && kindOf(glyphs[end]) === kindOf(glyphs[first]))
        end++;
      const run = glyphs.slice(first, end);
      const edges = [...run.map((it) => it.along), glyphs[end]?.along ?? baseline.box.width].map(Math.round);
      const distances = run.map((_, index) => edges[index + 1] - edges[index]);
      const codes = textOf(run.map((glyph) => glyph.spelling));

      const at = standsAcross
        ? baseline.at(along + style.ascent, style.descent)
        : baseline.at(edges[0] - lean, -rise);
      // Letters are sharper on a whole row of the picture.
      if (asked.escapement === 0 && !run.some((glyph) => PLACED_EXACTLY.test(glyph.character.text)))
        at.y = Math.round(at.y / this.samples) * this.samples;

      dc.selectObject(face.font);
      for (let pass = 0; pass < columns * rows; pass++) {
        const [x, y] = [
          at.x + (pass % columns) - (columns >> 1),
          at.y + Math.floor(pass / columns) - (rows >> 1),
        ];
        dc.setBkMode(pass === 0 ? bkMode : win.TRANSPARENT);
        drawTextRecord(dc, { x, y, options: 0, rect: null, codes, distances });
      }
    }
    for (const { used, character } of glyphs) this.report.add(asked.faceName, used, character.text);
  }
}
