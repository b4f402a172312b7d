// A case as functions that each draw one frame: through gdi16, and through the plain reference.

import { OPAQUE, PROOF_QUALITY, TRANSPARENT, type Rect, type Surface } from '../src/index.js';
import { ETO_CLIPPED, TC_EA_DOUBLE } from '../src/index.js';
import { plainTextOut } from '../test/support/reference.js';
import type { Script, Step } from './script.js';
import { codesOf, gdi, HEIGHT, UNCHANGED, WIDTH, type Case } from './workload.js';

/** How a frame departs from the plain case. */
export interface Variation {
  readonly bytes?: boolean;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly distances?: boolean;
  /** Cuts glyphs at both ends of each line, and rows off its top and bottom. */
  readonly clipped?: boolean;
  readonly offset?: number;
  readonly height?: number;
}

export interface Frame {
  readonly draw: () => void;
  readonly surface: Surface;
}

/** Each call with all that it needs, worked out before the clock starts. */
function resolve({ calls, faces }: Case, { distances, clipped, offset = 0 }: Variation) {
  let current = calls[0];
  return calls.map((call) => {
    const kept = (field: 'font' | 'color' | 'background'): number =>
      call[field] === UNCHANGED ? current[field] : call[field];
    current = { ...call, font: kept('font'), color: kept('color'), background: kept('background') };
    const { font } = faces[current.font];
    const codes = codesOf(call.text);
    const widths = Array.from(codes, (code) => font.glyphs[code - font.firstChar].width);
    const width = widths.reduce((sum, each) => sum + each, 0);
    const y = call.y + offset;
    const clip: Rect | null = clipped
      ? { left: call.x + 3, top: y + 3, right: call.x + width - 3, bottom: y + font.pixHeight - 3 }
      : null;
    return {
      ...call,
      y,
      codes,
      clip,
      distances: distances ? widths : null,
      current,
      strike: font,
      pixels: width * font.pixHeight,
    };
  });
}

export const pixelsIn = (workload: Case): number =>
  resolve(workload, {}).reduce((sum, { pixels }) => sum + pixels, 0);

export function fastFrame(workload: Case, variation: Variation = {}): Frame {
  const { bold, italic, bytes, height = HEIGHT } = variation;
  const dc = gdi.createDC(workload.framebuffer.open({ width: WIDTH, height }));
  const fonts = workload.faces.map((face) =>
    gdi.createFont({
      faceName: face.faceName,
      height: face.height,
      weight: bold ? 700 : 400,
      italic,
      quality: PROOF_QUALITY,
    }),
  );
  const calls = resolve(workload, variation).map(
    ({ x, y, font, color, background, text, codes, clip, distances }) => ({
      x,
      y,
      font,
      color,
      background,
      clip,
      distances,
      text: bytes ? codes : text,
    }),
  );
  dc.setBkMode(workload.opaque ? OPAQUE : TRANSPARENT);
  function draw(): void {
    for (let index = 0; index < calls.length; index++) {
      const call = calls[index];
      if (call.font !== UNCHANGED) dc.selectObject(fonts[call.font]);
      if (call.color !== UNCHANGED) dc.setTextColor(call.color);
      if (call.background !== UNCHANGED) dc.setBkColor(call.background);
      dc.extTextOut(call.x, call.y, call.clip ? ETO_CLIPPED : 0, call.clip, call.text, call.distances);
    }
  }
  return { draw, surface: dc.surface };
}

export function plainFrame(workload: Case, variation: Variation = {}): Frame {
  const driver = workload.framebuffer.open({ width: WIDTH, height: variation.height ?? HEIGHT });
  const boldMaker = driver.info.text & TC_EA_DOUBLE ? 'driver' : 'gdi';
  const calls = resolve(workload, variation).map(({ x, y, codes, clip, distances, current, strike }) => ({
    strike,
    call: {
      x,
      y,
      codes,
      ink: driver.colorInfo(current.color).pixel,
      background: workload.opaque ? driver.colorInfo(current.background).pixel : undefined,
      clip: clip ?? undefined,
      distances: distances ?? undefined,
      bold: variation.bold ? boldMaker : undefined,
      italic: variation.italic,
    } as const,
  }));
  const { surface } = driver;
  return { surface, draw: () => calls.forEach(({ strike, call }) => plainTextOut(surface, strike, call)) };
}

/** Throws unless what was timed left the pixels that the reference draws. */
export function checkPixels(frame: Frame, workload: Case, variation: Variation = {}): void {
  const plain = plainFrame(workload, variation);
  plain.draw();
  if (Buffer.compare(frame.surface.bits, plain.surface.bits) !== 0) {
    throw new Error(
      `${workload.name} ${JSON.stringify(variation)}: gdi16 and the reference drew different pixels`,
    );
  }
}

/** The same calls, for Wine. */
export function scriptOf({ framebuffer, faces, opaque, calls }: Case): Script {
  const fonts = faces.map(({ faceName, height }, slot): Step => ['makeFont', slot, height, faceName]);
  const frame = calls.flatMap(({ x, y, font, color, background, text }): Step[] => {
    const changes: Step[] = [
      ['selectFont', font],
      ['setTextColor', color],
      ['setBkColor', background],
    ];
    return [...changes.filter(([, value]) => value !== UNCHANGED), ['textOut', x, y, text]];
  });
  const setup: Step[] = [...fonts, ['setBkMode', opaque ? OPAQUE : TRANSPARENT]];
  return { framebuffer, fontFiles: faces.map(({ path }) => path), setup, frame };
}
