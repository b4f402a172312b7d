import type { TextMetric } from '../../../drivers/font-structures.js';
import { SYMBOL_CHARSET, TMPF_TRUETYPE } from '../../../gdi/constants.js';
import { DeviceContext } from '../../../gdi/context/device-context.js';
import { sameName } from '../../../gdi/fonts/entry.js';
import type { FontRequest } from '../../../gdi/fonts/logical-font.js';
import type { Playback } from '../../../gdi/metafiles/playback.js';
import { payForFont } from '../../../gdi/metafiles/text-cost.js';
import { clamp, MAX_WORD } from '../../../gdi/numbers.js';
import type { LogicalFont } from '../../../gdi/objects.js';

/** A character, or a byte to pass as it is. */
export type Spelling = string | number;
/** A character's width in pixels, and the name of the font that it comes from. */
type Measure = { readonly advance: number; readonly used: string };
export type FaceFinder = (request: FontRequest) => Face;

export const textOf = (spellings: readonly Spelling[]): string | Uint8Array =>
  typeof spellings[0] === 'number' ? Uint8Array.from(spellings, Number) : spellings.join('');

export const inPixels = (length: number): number => Math.max(1, clamp(Math.round(length), MAX_WORD));

/** Where a symbol font's bytes lie among the characters. */
const SYMBOL_BASE = 0xf000;
const [CHOOSING_COST, MEASURING_COST] = [5000, 1000];

/** GDI's answer to one request for a font. The context must be counting in pixels whenever this is used. */
export class Face {
  readonly font: LogicalFont;
  readonly metrics: TextMetric;
  readonly kind: 'outline' | 'strike' | 'strokes';
  /** The font's own name, and whether it is the face asked for or its twin. A strike that substitutes is neither. */
  readonly name: string;
  readonly isNamed: boolean;
  readonly hasSymbols: boolean;
  /** In pixels. The two differ on a display whose pixels are tall. */
  readonly em: number;
  readonly emAcross: number;
  private readonly measures = new Map<Spelling, Measure | undefined>();

  constructor(
    private readonly playback: Playback,
    request: FontRequest,
  ) {
    const { gdi, dc, budget } = playback;
    budget.spend(CHOOSING_COST);
    dc.selectObject((this.font = gdi.createFont(request)));
    payForFont(dc);
    const metrics = (this.metrics = dc.getTextMetrics());
    const { chosen, shortcut = '', em } = dc.explainFont();
    this.kind = metrics.pitchAndFamily & TMPF_TRUETYPE ? 'outline' : chosen?.vector ? 'strokes' : 'strike';
    this.name = chosen?.face ?? dc.getTextFace();
    this.isNamed = /supplied|by name/.test(shortcut) || sameName(this.name, this.font.logFont.faceName);
    this.hasSymbols = metrics.charSet === SYMBOL_CHARSET;
    this.em = Math.max(1, metrics.height - metrics.internalLeading);
    this.emAcross = em?.x || this.em;
  }

  /** Undefined if neither this font has the character, nor any that lends to it. */
  measure(spelling: Spelling): Measure | undefined {
    if (!this.measures.has(spelling)) this.measures.set(spelling, this.ask(spelling));
    return this.measures.get(spelling);
  }

  private ask(spelling: Spelling): Measure | undefined {
    const { dc, budget } = this.playback;
    budget.spend(MEASURING_COST);
    dc.selectObject(this.font);
    const isByte = typeof spelling === 'number';
    const text = !isByte ? spelling : this.hasSymbols ? String.fromCharCode(SYMBOL_BASE + spelling) : '';
    if (dc.getMissingCharacters(text).length > 0) return undefined;
    // An extent includes the overhang, but only once.
    const [once, twice] = [[spelling], [spelling, spelling]].map((it) => dc.getTextExtent(textOf(it)).cx);
    return { advance: twice - once, used: DeviceContext.lendersOf(dc, text).get(text)?.face ?? this.name };
  }
}
