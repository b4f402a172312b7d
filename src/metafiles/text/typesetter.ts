// Draws a metafile's text with the fonts that are here, in the room that the fonts it names would have taken.

import type { LogFont } from '../../../drivers/font-structures.js';
import type { Point, Size } from '../../../drivers/rect.js';
import * as win from '../../../gdi/constants.js';
import type { DeviceContext } from '../../../gdi/context/device-context.js';
import { Axis } from '../../../gdi/graphics/mapping.js';
import type { TextRecord } from '../../../gdi/metafiles/parameters.js';
import type { Playback } from '../../../gdi/metafiles/playback.js';
import { drawTextRecord } from '../../../gdi/metafiles/text-cost.js';
import { axesOf, scaleOf, selectedFont, setAxes } from '../settings.js';
import { Baseline } from './baseline.js';
import { charactersOf, decodedFont, type Character } from '../../../gdi/charsets/decode.js';
import { Face, textOf } from './face.js';
import type { FontReport } from './report.js';
import { Style, type Glyph } from './style.js';

/** A way to put the text of one playback on its context. */
export interface Typesetter {
  draw(playback: Playback, text: TextRecord): void;
  /** The corners of the text, in pixels. It moves the current position as drawing would. */
  measure(playback: Playback, text: TextRecord): Point[];
}

/** The em of a font with no height: 12 points. */
const DEFAULT_EM = 16;
/** A font's own spacing reads best, and is kept if the line then comes out no more than this much short. */
const SLACK = { strike: 0.06, outline: 0.01, strokes: 0 };
/** Large strokes are drawn several times over, side by side: once for each so many pixels of the em. */
const EM_A_STROKE = 26;
const THICKEST = 4;
const MAX_REMEMBERED = 512;
const CHARACTER_COST = 300;
/** The pieces of tall brackets, which must meet, and MT Extra's accents, which must clear their letters. */
const PLACED_EXACTLY = /[⌠⌡⎛-⎮⏐\p{Co}]/u;

/** A glyph with its place, in pixels from the start of the baseline. */
interface Placed extends Glyph {
  readonly text: string;
  readonly along: number;
  readonly rise: number;
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

function remembered<Value>(memory: Map<string, Value>, key: string, make: () => Value): Value {
  if (memory.size > MAX_REMEMBERED) memory.clear();
  const value = memory.get(key) ?? make();
  memory.set(key, value);
  return value;
}

/** A record has a number for each byte; but some writers give one for each character, and then zeros. */
function perCharacter(values: readonly number[], characters: readonly Character[], scale: number): number[] {
  const isByCharacter =
    values.length > characters.length &&
    values.every((value, at) => (value !== 0) === at < characters.length);
  return characters.map(
    ({ offset, length }, at) =>
      scale * (isByCharacter ? values[at] : sum(values.slice(offset, offset + length))),
  );
}

/** Whether a distance is a character's width. Equations also use distances to jump from one place to the next. */
const isWidth = (step: number, room: number): boolean => step > 0.5 * room && step < 1.3 * room;

/** How much narrower or wider the distances show a face to be than its stand-in, in steps that few lines will differ by. */
function squeezeOf(steps: readonly number[], glyphs: readonly Glyph[]): number {
  const rooms = glyphs.map(({ room }, at) => (isWidth(steps[at], room) ? room : 0));
  if (rooms.filter(Boolean).length < 4) return 1;
  const ratio = sum(steps.filter((_, at) => rooms[at])) / sum(rooms);
  return Math.abs(ratio - 1) < 0.05 ? 1 : Math.min(1.15, Math.round(ratio * 20) / 20);
}

/** For a record without distances: the glyphs' own advances, spread or squeezed to the length wanted. */
function ownSteps(glyphs: readonly Glyph[]): number[] {
  if (glyphs.some(({ face }) => face !== glyphs[0].face)) return glyphs.map(({ room }) => room);
  const advances = glyphs.map(({ advance }) => advance);
  const ratio = sum(glyphs.map(({ room }) => room)) / (sum(advances) || 1);
  return ratio >= 1 && ratio <= 1 + SLACK[glyphs[0].face.kind] ? advances : advances.map((it) => it * ratio);
}

/** What SetTextJustification adds to each of `count` spaces. It ends the justification. */
function takeBreakExtra(dc: DeviceContext, count: number): number {
  const spaces = new Uint8Array(count).fill(0x20);
  const justified = dc.getTextExtent(spaces).cx;
  dc.setTextJustification(0, 0);
  return count && (justified - dc.getTextExtent(spaces).cx) / count;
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

  /** The selected font in pixels. A stock font, or one with no height, has its size on the picture as it was made. */
  private askedFont({ gdi, dc }: Playback): LogFont {
    const [{ logFont, stock }, { x, y }] = [selectedFont(gdi, dc), axesOf(dc)];
    const [across, down] = stock ? [this.zoom.cx, this.zoom.cy] : [x, y].map(scaleOf);
    return {
      ...logFont,
      height: logFont.height * down || -DEFAULT_EM * this.zoom.cy,
      width: Math.abs(logFont.width) * across,
      // The angle is in logical space, which may be a mirror image of the device's.
      escapement: (logFont.escapement % 3600) * x.direction * y.direction || 0,
    };
  }

  private set(playback: Playback, text: TextRecord, draws: boolean): Baseline {
    const { dc, budget } = playback;
    budget.spend(CHARACTER_COST * (4 + text.codes.length));
    const [asked, { x, y }] = [this.askedFont(playback), axesOf(dc)];
    const baseline = new Baseline(dc, text, asked.escapement);
    dc.saveDC();
    try {
      const { rect, options } = text;
      // Windows 3.1 did not clip turned text to the rectangle, but those who wrote the files expect it.
      if (rect && options & win.ETO_CLIPPED)
        dc.intersectClipRect(rect.left, rect.top, rect.right, rect.bottom);
      const extra = dc.setTextCharacterExtra(0) * scaleOf(x);
      setAxes(dc, new Axis(), new Axis());
      dc.setTextAlign(win.TA_BASELINE);
      dc.selectObject(playback.gdi.getStockObject(win.SYSTEM_FONT));
      const breakExtra = takeBreakExtra(dc, text.codes.filter((code) => code === 0x20).length);

      const faceFor = (request: object): Face =>
        remembered(this.faces, JSON.stringify(request), () => new Face(playback, request));
      const style = remembered(
        this.styles,
        Object.values(asked).join(),
        () => new Style(faceFor, decodedFont(asked), this.zoom.cx / this.zoom.cy),
      );
      const characters = charactersOf(text.codes, style.asked);
      const distances = text.distances && perCharacter(text.distances, characters, scaleOf(x));
      const rises = perCharacter(text.rises ?? [], characters, scaleOf(y));
      let glyphs = characters.map((character) => style.glyphOf(character));
      const squeeze = distances && style.mayBeSqueezed ? squeezeOf(distances, glyphs) : 1;
      if (squeeze !== 1) glyphs = characters.map((character) => style.glyphOf(character, squeeze));

      let [width, rise] = [0, 0];
      const placed = (distances ?? ownSteps(glyphs)).map((step, at): Placed => {
        const glyph = glyphs[at];
        // Another face's glyph sits in the middle of the room that the true one had.
        const room = !distances || (style.mayBeSqueezed && isWidth(step, glyph.room)) ? step : glyph.room;
        const inset = style.isOwnFace || glyph.face.kind === 'strike' ? 0 : (room - glyph.advance) / 2;
        const place = { ...glyph, text: characters[at].text, along: width + inset, rise };
        width += step + extra + (characters[at].code === 0x20 ? breakExtra : 0);
        rise += rises[at];
        return place;
      });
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
    const { faceName, escapement } = style.asked;
    const bkMode = dc.getBkMode();
    for (let first = 0, end = 1; first < glyphs.length; first = end++) {
      const { face, spelling, along, rise } = glyphs[first];
      const continues = (next?: Placed): boolean =>
        next?.face === face && next.rise === rise && typeof next.spelling === typeof spelling;
      while (continues(glyphs[end])) end++;
      const run = glyphs.slice(first, end);
      const edges = [...run.map((glyph) => glyph.along), glyphs[end]?.along ?? baseline.box.width].map(
        Math.round,
      );
      const { italic, overhang, ascent, descent } = face.metrics;
      // GDI slants strikes and strokes from the bottom of their cell, and further than a true italic leans.
      const lean = face.kind !== 'outline' && italic && overhang ? Math.round((descent + ascent / 6) / 2) : 0;
      const at = baseline.at(Math.round(along) - lean, -rise);
      // Letters are sharper on a whole row of the picture.
      if (escapement === 0 && !run.some(({ text }) => PLACED_EXACTLY.test(text)))
        at.y = Math.round(at.y / this.samples) * this.samples;
      const codes = textOf(run.map((glyph) => glyph.spelling));
      const distances = run.map((_, index) => edges[index + 1] - edges[index]);
      const pen =
        face.kind === 'strokes' ? Math.max(1, Math.min(THICKEST, Math.round(style.em / EM_A_STROKE))) : 1;
      dc.selectObject(face.font);
      dc.setBkMode(bkMode);
      for (let pass = 0; pass < pen ** 2; pass++) {
        const [x, y] = [at.x + (pass % pen) - (pen >> 1), at.y + Math.floor(pass / pen) - (pen >> 1)];
        drawTextRecord(dc, { x, y, options: 0, rect: null, codes, distances });
        dc.setBkMode(win.TRANSPARENT);
      }
      this.report.use(faceName, face.name);
    }
    for (const { isMissing, text } of glyphs) if (isMissing) this.report.lack(faceName, text);
  }
}
