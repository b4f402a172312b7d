import { FW_NORMAL, OUT_TT_ONLY_PRECIS, TA_BASELINE } from '../../gdi/constants.js';
import { DeviceContext } from '../../gdi/context/device-context.js';
import type { Gdi } from '../../gdi/gdi.js';
import { composed } from '../../gdi/text/outline/repertoire.js';
import type { Letters, PlacedSpan } from './lettering.js';

/** What a simulated bold adds to the weight that a font reports, and how much lighter a font must be to be given one. */
const [SIMULATED_WEIGHT, LIGHTER] = [300, 150];
const HEAVIEST_PLAIN = 550;

/** Each character's step at the picture's own size, so that smoothing moves nothing. */
function stepsOf({ dc }: Letters, characters: readonly string[]): number[] {
  const steps = new Map<string, number>();
  // The second of two has none of the overhang that a string's end has.
  for (const one of new Set(characters))
    steps.set(one, dc.getTextExtent(one + one).cx - dc.getTextExtent(one).cx);
  return characters.map((character) => steps.get(character) ?? 0);
}

/**
 * Draws outlines or strokes `samples` times as large as `letters`, on a context whose logical unit is one sample.
 * `x` and `y` are the start of the baseline, in pixels of the picture.
 */
export function drawEnlarged(
  gdi: Gdi,
  dc: DeviceContext,
  samples: number,
  { x, y, text, letters }: PlacedSpan,
): void {
  const { logFont } = letters.font;
  const metrics = letters.dc.getTextMetrics();
  const { isOutline } = letters;
  const isMadeBold = isOutline ? metrics.overhang > 0 : logFont.weight > HEAVIEST_PLAIN;
  const weight = !isMadeBold ? metrics.weight : isOutline ? metrics.weight - SIMULATED_WEIGHT : FW_NORMAL;
  const height = isOutline ? metrics.internalLeading - metrics.height : metrics.height;
  const request = { ...logFont, faceName: letters.dc.getTextFace(), weight };
  dc.selectObject(
    gdi.createFont({
      ...request,
      height: height * samples,
      width: logFont.width * samples,
      ...(isOutline && { outPrecision: OUT_TT_ONLY_PRECIS }),
    }),
  );
  dc.setTextAlign(TA_BASELINE);

  const characters = Array.from(composed(text));
  const distances = stepsOf(letters, characters).map((step) => step * samples);
  // A stroke runs through the middle of its pixels, where an outline runs between them.
  const middle = isOutline ? 0 : samples >> 1;
  const draw = (shift: number, shown: readonly string[]): void =>
    dc.extTextOut(x * samples + middle + shift, y * samples + middle, 0, null, shown.join(''), distances);
  draw(0, characters);

  // GDI makes bold a sample thick, and it should be a pixel.
  const lenders = DeviceContext.lendersOf(letters.dc, text);
  const isThickened = (character: string): boolean =>
    isMadeBold || weight > (lenders.get(character)?.weight ?? weight) + LIGHTER;
  if (!characters.some(isThickened)) return;
  const thickened = characters.map((character) => (isThickened(character) ? character : ' '));
  for (let shift = 1; shift <= samples; shift++) draw(shift, thickened);
}
