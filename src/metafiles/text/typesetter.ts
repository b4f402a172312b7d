// Draws a metafile's text with the fonts that are here, in the room that the fonts it names would have taken.

import type { LogFont } from '../../../drivers/font-structures.js';
import type { Point, Size } from '../../../drivers/rect.js';
import { decodedFont } from '../../../gdi/charsets/decode.js';
import * as win from '../../../gdi/constants.js';
import type { DeviceContext } from '../../../gdi/context/device-context.js';
import { Axis } from '../../../gdi/graphics/mapping.js';
import type { TextRecord } from '../../../gdi/metafiles/parameters.js';
import type { Playback } from '../../../gdi/metafiles/playback.js';
import { drawTextRecord } from '../../../gdi/metafiles/text-cost.js';
import { axesOf, scaleOf, selectedFont, setAxes } from '../settings.js';
import type { FontReport } from '../warnings.js';
import { Baseline } from './baseline.js';
import { Face, textOf, type FaceFinder } from './face.js';
import { layOut, type Placed } from './line.js';
import { Style } from './style.js';

/** A way to put the text of one playback on its context. */
export interface Typesetter {
  draw(playback: Playback, text: TextRecord): void;
  /** The corners of the text, in pixels. It moves the current position as drawing would. */
  measure(playback: Playback, text: TextRecord): Point[];
}

/** The em of a font with no height: 12 points. */
const DEFAULT_EM = 16;
const MAX_REMEMBERED = 512;
const CHARACTER_COST = 300;
/** The pieces of tall brackets, which must meet, and MT Extra's accents, which must clear their letters. */
const PLACED_EXACTLY = /[⌠⌡⎛-⎮⏐\p{Co}]/u;
/** Characters whose fonts seldom come in bold. */
const EAST_ASIAN = /[\u2e80-\ud7af\uf900-\ufaff\uff00-\uffef]/u;

/** Strokes and made-up bold are a pixel thick at any size, so large ones are drawn several times, side by side. */
const passesFor = (em: number, most: number): number => Math.max(1, Math.min(most, Math.round(em / 26)));

function remembered<Value>(memory: Map<string, Value>, request: object, make: () => Value): Value {
  if (memory.size > MAX_REMEMBERED) memory.clear();
  const key = JSON.stringify(request);
  const value = memory.get(key) ?? make();
  memory.set(key, value);
  return value;
}

/** What SetTextJustification adds to each of the text's spaces. It ends the justification. */
function takeBreakExtra(dc: DeviceContext, codes: Uint8Array): number {
  const spaces = codes.filter((code) => code === 0x20);
  const justified = dc.getTextExtent(spaces).cx;
  dc.setTextJustification(0, 0);
  return spaces.length && (justified - dc.getTextExtent(spaces).cx) / spaces.length;
}

export class LegibleTypesetter implements Typesetter {
  private readonly faces = new Map<string, Face>();
  private readonly styles = new Map<string, Style>();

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
    budget.spend(CHARACTER_COST * (4 + text.codes.length));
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
      const find: FaceFinder = (request) =>
        remembered(this.faces, request, () => new Face(playback, request));
      const style = remembered(
        this.styles,
        asked,
        () => new Style(find, decodedFont(asked), zoom.cx / zoom.cy),
      );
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
    const runOf = ({ spelling, rise, character }: Placed): string =>
      [typeof spelling, rise, EAST_ASIAN.test(character.text)].join();
    for (let first = 0, end = 1; first < glyphs.length; first = end++) {
      const { face, along, rise, character } = glyphs[first];
      const standsAcross = style.isVertical && character.isWide && face.kind === 'outline';
      while (!standsAcross && glyphs[end]?.face === face && runOf(glyphs[end]) === runOf(glyphs[first]))
        end++;
      const run = glyphs.slice(first, end);
      const edges = [...run.map((it) => it.along), glyphs[end]?.along ?? baseline.box.width].map(Math.round);
      const distances = run.map((_, index) => edges[index + 1] - edges[index]);
      const codes = textOf(run.map((glyph) => glyph.spelling));

      const { italic, overhang, ascent, descent } = face.metrics;
      // GDI slants strikes and strokes from the bottom of their cell, and further than a true italic leans.
      const lean = face.kind !== 'outline' && italic && overhang ? Math.round((descent + ascent / 6) / 2) : 0;
      const at = standsAcross
        ? baseline.at(along + style.ascent, style.descent)
        : baseline.at(edges[0] - lean, -rise);
      // Letters are sharper on a whole row of the picture.
      if (asked.escapement === 0 && !run.some((glyph) => PLACED_EXACTLY.test(glyph.character.text)))
        at.y = Math.round(at.y / this.samples) * this.samples;

      const makesBold =
        style.isBold && face.kind === 'outline' && (overhang > 0 || EAST_ASIAN.test(character.text));
      const columns = passesFor(style.emAcross, makesBold ? 12 : face.kind === 'strokes' ? 4 : 1);
      const rows = passesFor(style.em, face.kind === 'strokes' ? 4 : 1);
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
