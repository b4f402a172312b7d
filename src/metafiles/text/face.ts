// GDI's answers about fonts, remembered. The context must be counting in pixels whenever they are asked for.

import type { TextMetric } from '../../../drivers/font-structures.js';
import * as win from '../../../gdi/constants.js';
import { DeviceContext } from '../../../gdi/context/device-context.js';
import type { FontRequest } from '../../../gdi/fonts/logical-font.js';
import type { Playback } from '../../../gdi/metafiles/playback.js';
import { payForFont } from '../../../gdi/metafiles/text-cost.js';
import { clamp, MAX_WORD } from '../../../gdi/numbers.js';

/** A character, or a byte to pass as it is. */
export type Spelling = string | number;
export type Face = ReturnType<typeof faceOf>;
export type Fonts = ReturnType<typeof fontsOf>;

const MAX_REMEMBERED = 512;
const [MAPPING_COST, MEASURING_COST] = [40_000, 2000];

export const inPixels = (length: number): number => Math.max(1, clamp(Math.round(length), MAX_WORD));

export const textOf = (spellings: readonly Spelling[]): string | Uint8Array =>
  typeof spellings[0] === 'number' ? Uint8Array.from(spellings, Number) : spellings.join('');

export function remembering<Key extends unknown[], Value>(make: (...key: Key) => Value) {
  const memory = new Map<string, { value: Value }>();
  return (...key: Key): Value => {
    const id = JSON.stringify(key);
    const known = memory.get(id) ?? { value: make(...key) };
    if (memory.size > MAX_REMEMBERED) memory.clear();
    memory.set(id, known);
    return known.value;
  };
}

/** The font that GDI realizes for one request. One whose metrics are known is not realized until it is needed. */
function faceOf({ gdi, dc, budget }: Playback, request: FontRequest, known?: TextMetric) {
  const font = gdi.createFont(request);
  function selected(cost: number): DeviceContext {
    budget.spend(cost);
    dc.selectObject(font);
    payForFont(dc);
    return dc;
  }
  const metrics = known ?? selected(0).getTextMetrics();
  const em = Math.max(1, metrics.height - metrics.internalLeading);
  // A font may be made for pixels that are not square.
  const across = em * (metrics.digitizedAspectY / metrics.digitizedAspectX || 1);
  const explain = remembering(() => ({ ...selected(MAPPING_COST).explainFont(), name: dc.getTextFace() }));
  const extentOf = (...text: Spelling[]): number => selected(MEASURING_COST).getTextExtent(textOf(text)).cx;
  /** An extent includes the overhang, but only once. */
  const advanceOf = remembering((it: Spelling) => extentOf(it, it) - extentOf(it));
  /** The name of the font that has a character: this one, one that lends to it, or none. */
  const ownerOf = remembering((text: string) => {
    if (selected(MEASURING_COST).getMissingCharacters(text).length > 0) return undefined;
    return DeviceContext.lendersOf(dc, text).get(text)?.face ?? explain().chosen?.face ?? explain().name;
  });
  const kind = {
    isOutline: (metrics.pitchAndFamily & win.TMPF_TRUETYPE) !== 0,
    isStrike: (metrics.pitchAndFamily & (win.TMPF_VECTOR | win.TMPF_TRUETYPE)) === 0,
    hasSymbols: metrics.charSet === win.SYMBOL_CHARSET,
  };
  return { ...font.logFont, ...kind, font, metrics, em, across, explain, advanceOf, ownerOf };
}

export function fontsOf(playback: Playback) {
  /** The strikes and stroke fonts of a face, or for null one of each face. */
  const listed = remembering((faceName: string | null) => {
    const found: Face[] = [];
    playback.budget.spend(MAPPING_COST);
    playback.dc.enumFonts(faceName, (logFont, metrics, type) => {
      if (type & win.TRUETYPE_FONTTYPE) return;
      found.push(faceOf(playback, { ...logFont, quality: win.PROOF_QUALITY }, metrics));
    });
    return faceName === '' ? [] : found;
  });
  const face = remembering((request: FontRequest) => faceOf(playback, request));
  return { face, listed, budget: playback.budget };
}
