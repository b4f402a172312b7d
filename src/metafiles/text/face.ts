// GDI's answers about fonts, remembered. The context must be counting in pixels whenever they are asked for.

import type { LogFont, TextMetric } from '../../../drivers/font-structures.js';
import * as win from '../../../gdi/constants.js';
import { DeviceContext } from '../../../gdi/context/device-context.js';
import type { FontRequest } from '../../../gdi/fonts/logical-font.js';
import type { Playback } from '../../../gdi/metafiles/playback.js';
import { payForFont } from '../../../gdi/metafiles/text-cost.js';
import { clamp, MAX_WORD } from '../../../gdi/numbers.js';
import type { LogicalFont } from '../../../gdi/objects.js';

/** A character, or a byte to pass as it is. */
export type Spelling = string | number;
/** A strike or a stroke font, as GDI enumerates it. */
export type Listed = { readonly logFont: LogFont; readonly metrics: TextMetric; readonly isStrike: boolean };

const MAX_REMEMBERED = 512;
const [MAPPING_COST, MEASURING_COST] = [40_000, 2000];

export const inPixels = (length: number): number => Math.max(1, clamp(Math.round(length), MAX_WORD));

export const textOf = (spellings: readonly Spelling[]): string | Uint8Array =>
  typeof spellings[0] === 'number' ? Uint8Array.from(spellings, Number) : spellings.join('');

export function remembering<Value, Key = void>(make: (key: Key) => Value): (key: Key) => Value {
  const memory = new Map<unknown, { value: Value }>();
  return (key) => {
    const id = typeof key === 'object' ? JSON.stringify(key) : key;
    const known = memory.get(id) ?? { value: make(key) };
    if (memory.size > MAX_REMEMBERED) memory.clear();
    memory.set(id, known);
    return known.value;
  };
}

/** The font that GDI realizes for one request. */
export class Face {
  readonly font: LogicalFont;
  readonly metrics: TextMetric;

  constructor(
    private readonly playback: Playback,
    request: FontRequest,
  ) {
    this.font = playback.gdi.createFont(request);
    payForFont(this.selected(0));
    this.metrics = playback.dc.getTextMetrics();
  }

  readonly explain = remembering(() => this.selected(MAPPING_COST).explainFont());

  /** An extent includes the overhang, but only once. */
  readonly advanceOf = remembering((spelling: Spelling) => {
    const dc = this.selected(MEASURING_COST);
    return dc.getTextExtent(textOf([spelling, spelling])).cx - dc.getTextExtent(textOf([spelling])).cx;
  });

  /** The name of the font that has a character: this one, one that lends to it, or none. */
  readonly ownerOf = remembering((character: string) => {
    const dc = this.selected(MEASURING_COST);
    if (dc.getMissingCharacters(character).length > 0) return undefined;
    return (
      DeviceContext.lendersOf(dc, character).get(character)?.face ??
      this.explain().chosen?.face ??
      dc.getTextFace()
    );
  });

  selected(cost: number): DeviceContext {
    this.playback.budget.spend(cost);
    this.playback.dc.selectObject(this.font);
    return this.playback.dc;
  }
}

export function fontsOf(playback: Playback) {
  const face = remembering((request: FontRequest) => new Face(playback, request));
  const listed = remembering((faceName: string | null) => {
    const found: Listed[] = [];
    playback.budget.spend(MAPPING_COST);
    playback.dc.enumFonts(faceName, (logFont, metrics, type) => {
      if (!(type & win.TRUETYPE_FONTTYPE)) found.push({ logFont, metrics, isStrike: type !== 0 });
    });
    return faceName === '' ? [] : found;
  });
  return { face, listed };
}

export type Fonts = ReturnType<typeof fontsOf>;
