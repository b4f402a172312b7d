import type { TextMetric } from '../../../drivers/font-structures.js';
import { SYMBOL_CHARACTERS } from '../../../gdi/charsets/symbol.js';
import { SYMBOL_CHARSET, TMPF_TRUETYPE } from '../../../gdi/constants.js';
import type { FontRequest } from '../../../gdi/fonts/logical-font.js';
import type { Playback } from '../../../gdi/metafiles/playback.js';
import { payForFont } from '../../../gdi/metafiles/text-cost.js';
import type { LogicalFont } from '../../../gdi/objects.js';
import type { Text } from '../../../gdi/text/text-call.js';

/** A character, or a byte to pass as it is. */
export type Spelling = string | number;

export const textOf = (spellings: readonly Spelling[]): Text =>
  typeof spellings[0] === 'number' ? Uint8Array.from(spellings, Number) : spellings.join('');

/** Where a symbol font's bytes lie among the characters. */
const SYMBOL_BASE = 0xf000;
const CHOOSING_COST = 5000;
const MEASURING_COST = 1000;

/** GDI's answer to one request for a font. The context must be counting in pixels whenever this is used. */
export class Face {
  readonly font: LogicalFont;
  readonly metrics: TextMetric;
  /** The font's own name, and not the one that it stands in for. */
  readonly name: string;
  readonly kind: 'outline' | 'strike' | 'strokes';
  /** Whether GDI knew the name that was asked for. */
  readonly isNamed: boolean;
  readonly em: number;
  private readonly advances = new Map<Spelling, number | undefined>();

  constructor(
    private readonly playback: Playback,
    request: FontRequest,
  ) {
    const { gdi, dc, budget } = playback;
    budget.spend(CHOOSING_COST);
    dc.selectObject((this.font = gdi.createFont(request)));
    payForFont(dc);
    const { height, internalLeading, pitchAndFamily } = (this.metrics = dc.getTextMetrics());
    const { chosen, shortcut } = dc.explainFont();
    this.name = chosen?.face ?? dc.getTextFace();
    this.kind = pitchAndFamily & TMPF_TRUETYPE ? 'outline' : chosen?.vector ? 'strokes' : 'strike';
    // A strike that only substitutes for a name is not that face: Arial's is MS Sans Serif.
    this.isNamed =
      shortcut === 'supplied' ||
      shortcut === 'outline by name' ||
      this.name.toLowerCase() === this.font.logFont.faceName.toLowerCase();
    this.em = Math.max(1, height - internalLeading);
  }

  get hasSymbols(): boolean {
    return this.metrics.charSet === SYMBOL_CHARSET;
  }

  /** A symbol font knows only its bytes, which are taken to be Symbol's. */
  spell(text: string): Spelling | undefined {
    const index = SYMBOL_CHARACTERS.indexOf(text);
    return !this.hasSymbols ? text : index < 0 ? undefined : 0x20 + index;
  }

  /** In pixels. Undefined if the font lacks the character. */
  advanceOf(spelling: Spelling): number | undefined {
    if (!this.advances.has(spelling)) {
      const { dc, budget } = this.playback;
      budget.spend(MEASURING_COST);
      dc.selectObject(this.font);
      const text =
        typeof spelling === 'string'
          ? spelling
          : this.hasSymbols
            ? String.fromCharCode(SYMBOL_BASE + spelling)
            : '';
      // An extent includes the overhang, but only once.
      const extentOf = (count: number): number => dc.getTextExtent(textOf(Array(count).fill(spelling))).cx;
      this.advances.set(
        spelling,
        dc.getMissingCharacters(text).length > 0 ? undefined : extentOf(2) - extentOf(1),
      );
    }
    return this.advances.get(spelling);
  }
}
