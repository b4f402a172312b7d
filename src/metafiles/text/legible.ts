// Draws a metafile's text with the fonts that are here, in the room that the fonts it names would have taken.

import type { LogFont } from '../../../drivers/font-structures.js';
import type { Point, Size } from '../../../drivers/rect.js';
import * as win from '../../../gdi/constants.js';
import { DeviceContext } from '../../../gdi/context/device-context.js';
import { Mapping, type Axis } from '../../../gdi/graphics/mapping.js';
import type { TextRecord } from '../../../gdi/metafiles/parameters.js';
import { drawTextRecord, realizeFont } from '../../../gdi/metafiles/text-cost.js';
import type { LogicalFont } from '../../../gdi/objects.js';
import type { RealizedFont } from '../../../gdi/text/realized-font.js';
import { Turn } from '../../../gdi/text/stroke-font.js';
import { charactersOf, UNKNOWN, type Character } from './characters.js';
import type { FontReport } from './report.js';
import { FontStock, type StandIn } from './stand-in.js';
import { Baseline, type Typesetter } from './typesetter.js';

/** The em of a font with no height: 12 points. */
const DEFAULT_EM = 16;
/** A strike's own spacing reads best, and is kept if the line then comes out no more than this much short. */
const SLACK = 0.06;
/** Large strokes are drawn several times over, side by side: once for each so many pixels of the em. */
const EM_A_STROKE = 26;
const THICKEST = 4;
const MAX_REMEMBERED = 256;
const CHOOSING_COST = 20_000;
const CHARACTER_COST = 300;
const NO_CODES = new Uint8Array(0);

interface Face {
  readonly logical: LogicalFont;
  readonly realized: RealizedFont;
}

interface Glyph {
  readonly face: Face;
  readonly code: number;
  readonly isMissing: boolean;
}

/** A glyph with its place, in pixels from the start of the baseline. */
interface Placed extends Glyph {
  readonly along: number;
  readonly rise: number;
}

interface Line {
  readonly standIn: StandIn;
  readonly glyphs: readonly Placed[];
  readonly baseline: Baseline;
  readonly width: number;
  readonly rise: number;
}

const scaleOf = (axis: Axis): number => Math.abs(axis.viewportExt / axis.windowExt);
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const advanceOf = ({ face, code }: Glyph): number => face.realized.advanceOf(code);

function realize(dc: DeviceContext, logical: LogicalFont): Face {
  const old = dc.selectObject(logical);
  try {
    return { logical, realized: realizeFont(DeviceContext.canvasOf(dc)) };
  } finally {
    dc.selectObject(old);
  }
}

function glyphIn(face: Face, text: string): Glyph | undefined {
  const { encoder, facts } = face.realized;
  const code = text === UNKNOWN ? undefined : encoder.bytesOf(text)?.[0];
  // A symbol font's encoder takes any Latin-1 character for the byte of that number.
  const isByte =
    facts.metrics.charSet === win.SYMBOL_CHARSET && /[\xa1-\xff]/.test(text) && !/[°±×÷¬]/.test(text);
  if (code === undefined || isByte || code < facts.metrics.firstChar || code > facts.metrics.lastChar)
    return undefined;
  return { face, code, isMissing: false };
}

function drawThickly(dc: DeviceContext, text: TextRecord, pixels: number): void {
  const thickness = Math.max(1, Math.min(THICKEST, Math.round(pixels)));
  const [left, top] = [text.x - (thickness >> 1), text.y - (thickness >> 1)];
  const mode = dc.getBkMode();
  for (let pass = 0; pass < thickness ** 2; pass++) {
    drawTextRecord(dc, { ...text, x: left + (pass % thickness), y: top + Math.floor(pass / thickness) });
    dc.setBkMode(win.TRANSPARENT);
  }
  dc.setBkMode(mode);
}

export class LegibleTypesetter implements Typesetter {
  private stock: FontStock | undefined;
  private readonly standIns = new Map<string, StandIn>();

  constructor(
    private readonly report: FontReport,
    /** How many times its own size the picture is drawn. */
    private readonly zoom: Size = { cx: 1, cy: 1 },
  ) {}

  measure(dc: DeviceContext, text: TextRecord): Point[] {
    const { baseline, rise } = this.layOut(dc, text);
    baseline.moveOn(rise);
    return baseline.corners;
  }

  draw(dc: DeviceContext, text: TextRecord): void {
    const { rect, options, codes } = text;
    if (rect && options & win.ETO_OPAQUE) drawTextRecord(dc, { ...text, codes: NO_CODES });
    if (codes.length === 0) return;
    const line = this.layOut(dc, text);
    const canvas = DeviceContext.canvasOf(dc);
    const clip = rect && canvas.state.mapping.rectToDevice({ ...rect }, rect);
    dc.saveDC();
    try {
      canvas.setMapping(new Mapping());
      dc.setTextAlign(win.TA_BASELINE);
      dc.setTextCharacterExtra(0);
      dc.setTextJustification(0, 0);
      this.drawRuns(dc, line, { ...text, options: options & win.ETO_CLIPPED, rect: clip });
    } finally {
      dc.restoreDC();
    }
    this.report.lack(line.standIn.asked, line.glyphs.filter(({ isMissing }) => isMissing).length);
    line.baseline.moveOn(line.rise);
  }

  /** A run is glyphs of one font on one level. */
  private drawRuns(dc: DeviceContext, { standIn, glyphs, baseline, width }: Line, text: TextRecord): void {
    for (let first = 0, end = 1; first < glyphs.length; first = end++) {
      const { face, along, rise } = glyphs[first];
      while (end < glyphs.length && glyphs[end].face === face && glyphs[end].rise === rise) end++;
      const run = glyphs.slice(first, end);
      const edges = [...run.map((glyph) => glyph.along), glyphs[end]?.along ?? width].map(Math.round);
      const { metrics, simulated, source, faceName } = face.realized.facts;
      // GDI slants a glyph from the bottom of its cell, and further than a true italic leans.
      const lean = simulated.italic ? Math.round((metrics.descent + metrics.ascent / 6) / 2) : 0;
      dc.selectObject(face.logical);
      const whole = {
        ...text,
        ...baseline.at(Math.round(along) - lean, -rise),
        codes: Uint8Array.from(run, ({ code }) => code),
        distances: run.map((_, index) => edges[index + 1] - edges[index]),
      };
      drawThickly(dc, whole, source?.header.vector ? standIn.em / EM_A_STROKE : 1);
      this.report.use(standIn.asked, source?.header.face ?? faceName);
    }
  }

  /** The selected font in pixels. A stock font, or one with no height, has its size on the picture as it was made. */
  private askedFont(dc: DeviceContext): LogFont {
    const { font, mapping } = DeviceContext.canvasOf(dc).state;
    const { height, width, escapement } = font.logFont;
    const [across, down] = font.stock ? [this.zoom.cx, this.zoom.cy] : [mapping.x, mapping.y].map(scaleOf);
    return {
      ...font.logFont,
      height: height * down || -DEFAULT_EM * this.zoom.cy,
      width: Math.abs(width) * across,
      // The angle is in logical space, which may be a mirror image of the device's.
      escapement: (escapement % 3600) * mapping.x.direction * mapping.y.direction,
    };
  }

  private standInFor(dc: DeviceContext): StandIn {
    const asked = this.askedFont(dc);
    const key = Object.values(asked).join();
    let standIn = this.standIns.get(key);
    if (!standIn) {
      DeviceContext.canvasOf(dc).budget.spend(CHOOSING_COST);
      if (this.standIns.size === MAX_REMEMBERED) this.standIns.clear();
      standIn = (this.stock ??= new FontStock(dc)).standInFor(asked, this.zoom.cx / this.zoom.cy);
      this.standIns.set(key, standIn);
    }
    return standIn;
  }

  private glyphsFor(dc: DeviceContext, standIn: StandIn, characters: readonly Character[]): Glyph[] {
    const face = realize(dc, standIn.font);
    let symbols: Face | undefined;
    const symbolFace = (): Face => {
      DeviceContext.canvasOf(dc).budget.spend(CHOOSING_COST);
      return realize(dc, this.stock?.symbolsFor(standIn) ?? standIn.font);
    };
    return characters.map(({ text, codes }) => {
      if (standIn.takesCodes && text !== ' ') return { face, code: codes[0], isMissing: false };
      return (
        glyphIn(face, text) ??
        glyphIn((symbols ??= symbolFace()), text) ??
        // Without its accent, or in its ordinary width.
        glyphIn(face, text.normalize('NFKD')[0]) ??
        glyphIn(symbols, text.normalize('NFKD')[0]) ?? {
          face,
          code: face.realized.facts.missingChar,
          isMissing: true,
        }
      );
    });
  }

  private layOut(dc: DeviceContext, text: TextRecord): Line {
    DeviceContext.canvasOf(dc).budget.spend(CHARACTER_COST * (4 + text.codes.length));
    const { state, driver } = DeviceContext.canvasOf(dc);
    const standIn = this.standInFor(dc);
    const { asked, proportions, em, emAcross, isOwnFace } = standIn;
    const characters = charactersOf(text.codes, asked);
    const glyphs = this.glyphsFor(dc, standIn, characters);
    const isStrike = standIn.font.logFont.outPrecision !== win.OUT_STROKE_PRECIS;
    const ideals = characters.map((character) => proportions.widthOf(character) * emAcross);

    /** A record has a number for each byte. */
    const perCharacter = (values: readonly number[], scale: number): number[] => {
      let at = 0;
      return characters.map(({ codes }) => scale * sum(values.slice(at, (at += codes.length))));
    };
    const steps = text.distances
      ? perCharacter(text.distances, scaleOf(state.mapping.x))
      : ownSteps(glyphs.map(advanceOf), sum(ideals), isStrike && isOwnFace);
    const rises = perCharacter(text.rises ?? [], scaleOf(state.mapping.y));
    const { tBreakExtra, breakCount } = state.mode;

    let [width, rise] = [0, 0];
    const placed = glyphs.map((glyph, index): Placed => {
      // Another face's glyph sits in the middle of the room that the true one had.
      const room = text.distances ? ideals[index] : steps[index];
      const inset = isStrike || isOwnFace ? 0 : (room - advanceOf(glyph)) / 2;
      const place = { ...glyph, along: width + inset, rise };
      width += steps[index] + state.charExtra * scaleOf(state.mapping.x);
      if (tBreakExtra && characters[index].text === ' ') width += tBreakExtra / breakCount;
      rise += rises[index];
      return place;
    });
    const turn = new Turn(standIn.font.logFont.escapement, driver.info);
    const box = { width, ascent: proportions.ascent * em, descent: proportions.descent * em, turn };
    return { standIn, glyphs: placed, baseline: new Baseline(dc, text, box), width, rise };
  }
}

/** For a record without distances: the stand-in's own advances, spread or squeezed to the length wanted. */
function ownSteps(advances: number[], wanted: number, exact: boolean): number[] {
  const ratio = wanted / (sum(advances) || 1);
  return exact || (ratio >= 1 && ratio <= 1 + SLACK) ? advances : advances.map((advance) => advance * ratio);
}
