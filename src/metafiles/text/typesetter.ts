// Draws a metafile's text with the fonts that are here, in the room that the fonts it names would have taken.

import type { LogFont } from '../../../drivers/font-structures.js';
import type { Point, Size } from '../../../drivers/rect.js';
import { charactersOf, decodedFont } from '../../../gdi/charsets/decode.js';
import * as win from '../../../gdi/constants.js';
import type { DeviceContext } from '../../../gdi/context/device-context.js';
import { Axis } from '../../../gdi/graphics/mapping.js';
import type { TextRecord } from '../../../gdi/metafiles/parameters.js';
import type { Playback } from '../../../gdi/metafiles/playback.js';
import { drawTextRecord } from '../../../gdi/metafiles/text-cost.js';
import { axesOf, scaleOf, selectedFont, setAxes } from '../settings.js';
import type { FontReport } from '../warnings.js';
import { placeLine } from './baseline.js';
import { fontsOf, remembering, textOf, type Fonts } from './face.js';
import { layOut, type Placed } from './line.js';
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

/** What SetTextJustification adds to each of the text's spaces, after which it adds no more. */
function takeBreakExtra(dc: DeviceContext, codes: Uint8Array): number {
  const spaces = codes.filter((code) => code === 0x20);
  if (spaces.length === 0) return 0;
  const justified = dc.getTextExtent(spaces).cx;
  dc.setTextJustification(0, 0);
  return (justified - dc.getTextExtent(spaces).cx) / spaces.length;
}

/** Has `work` count in pixels, with nothing added between characters. It is given what the context would add. */
function inPixelUnits<Result>(
  { gdi, dc }: Playback,
  text: TextRecord,
  work: (extra: number, breakExtra: number) => Result,
): Result {
  const { rect, options, codes } = text;
  dc.saveDC();
  try {
    // Windows 3.1 is recorded not to clip turned text to the rectangle, but later ones did.
    if (rect && options & win.ETO_CLIPPED) dc.intersectClipRect(rect.left, rect.top, rect.right, rect.bottom);
    setAxes(dc, new Axis(), new Axis());
    dc.setTextAlign(win.TA_BASELINE);
    dc.selectObject(gdi.getStockObject(win.SYSTEM_FONT));
    return work(dc.setTextCharacterExtra(0), takeBreakExtra(dc, codes));
  } finally {
    dc.restoreDC();
  }
}

/** `zoom` is how many times its own size the picture is drawn. When smoothing, `samples` rows make one of the picture. */
export function legibleTypesetter(
  report: FontReport,
  zoom: Size = { cx: 1, cy: 1 },
  samples = 1,
): Typesetter {
  let fonts: Fonts;
  const styleFor = remembering((asked: LogFont) => {
    const style = styleOf(fonts, asked, zoom.cx / zoom.cy, samples);
    const glyphOf: typeof style.glyphOf = remembering((...character) => {
      fonts.budget.spend(GLYPH_COST);
      return style.glyphOf(...character);
    });
    return { ...style, glyphOf };
  });

  function set(playback: Playback, text: TextRecord) {
    const { gdi, dc, budget } = playback;
    fonts ??= fontsOf(playback);
    budget.spend(LINE_COST + CHARACTER_COST * text.codes.length);
    const [{ logFont, stock }, { x, y }] = [selectedFont(gdi, dc), axesOf(dc)];
    const [across, down] = [scaleOf(x), scaleOf(y)];
    // The angle is in logical space, which may be a mirror image of the device's.
    const angle = (logFont.escapement % 3600) * x.direction * y.direction || 0;
    const asked = decodedFont({
      ...logFont,
      // A stock font, or one with no height, has its size on the picture as it was made.
      height: logFont.height * (stock ? zoom.cy : down) || -DEFAULT_EM * zoom.cy,
      width: Math.abs(logFont.width) * (stock ? zoom.cx : across),
      // One style serves every angle, since a map's labels each have their own.
      escapement: angle && 1,
      orientation: 0,
    });
    const line = inPixelUnits(playback, text, (extra, breakExtra) =>
      layOut(styleFor(asked), charactersOf(text.codes, asked), text, {
        across,
        down,
        extra: extra * across,
        breakExtra,
      }),
    );
    return { ...line, ...placeLine(dc, text, angle, line), angle, faceName: asked.faceName };
  }

  /** A run is glyphs of one font on one level. */
  function drawRuns({ gdi, dc }: Playback, line: ReturnType<typeof set>): void {
    const { glyphs, angle, faceName } = line;
    const bkMode = dc.getBkMode();
    // A name that starts with @ is for columns, in which wide characters stand across the line, each by itself.
    const isAcross = (it: Placed): boolean => it.isWide && it.face.isOutline && faceName.startsWith('@');
    const kindOf = (it: Placed) =>
      `${typeof it.spelling} ${it.rise} ${it.columns} ${isAcross(it) && it.offset}`;
    for (let first = 0, end = 1; first < glyphs.length; first = end++) {
      const { face, along, rise, lean = 0, columns = 1, rows = 1 } = glyphs[first];
      while (glyphs[end]?.face === face && kindOf(glyphs[end]) === kindOf(glyphs[first])) end++;
      const run = glyphs.slice(first, end);
      const edges = [...run.map((it) => it.along), glyphs[end]?.along ?? line.width].map(Math.round);
      const distances = run.map((_, index) => edges[index + 1] - edges[index]);
      const codes = textOf(run.map((glyph) => glyph.spelling));

      const standsAcross = isAcross(run[0]);
      const at = standsAcross ? line.at(along + line.ascent, line.descent) : line.at(edges[0] - lean, -rise);
      // Letters are sharper on a whole row of the picture.
      if (angle === 0 && !run.some(({ text }) => PLACED_EXACTLY.test(text)))
        at.y = Math.round(at.y / samples) * samples;

      const escapement = angle + (standsAcross ? 900 : 0);
      dc.selectObject(escapement ? gdi.createFont({ ...face.font.logFont, escapement }) : face.font);
      for (let pass = 0; pass < columns * rows; pass++) {
        const x = at.x + (pass % columns) - (columns >> 1);
        const y = at.y + Math.floor(pass / columns) - (rows >> 1);
        dc.setBkMode(pass === 0 ? bkMode : win.TRANSPARENT);
        drawTextRecord(dc, { x, y, options: 0, rect: null, codes, distances });
      }
    }
    for (const { used, text } of glyphs) report.add(faceName, used, text);
  }

  return {
    measure: (playback, text) => set(playback, text).corners,
    draw(playback, text) {
      if (text.rect && text.options & win.ETO_OPAQUE) drawTextRecord(playback.dc, { ...text, codes: '' });
      if (text.codes.length === 0) return;
      const line = set(playback, text);
      inPixelUnits(playback, text, () => drawRuns(playback, line));
    },
  };
}
