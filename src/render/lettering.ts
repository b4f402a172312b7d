// An outline borrows the characters that it lacks inside GDI. A strike or a stroke font cannot, so here its text is
// split among fonts.

import type { Driver } from '../../drivers/driver.js';
import { FW_NORMAL, OUT_TT_ONLY_PRECIS, TMPF_TRUETYPE } from '../../gdi/constants.js';
import { DeviceContext } from '../../gdi/context/device-context.js';
import type { OutlineHeader } from '../../gdi/fontfile/stub.js';
import { isVariablePitch } from '../../gdi/fonts/entry.js';
import type { Gdi } from '../../gdi/gdi.js';
import type { LogicalFont } from '../../gdi/objects.js';

/** A font, and a context that keeps it selected for measuring. */
export class Letters {
  readonly dc: DeviceContext;
  readonly ascent: number;
  readonly overhang: number;
  readonly isOutline: boolean;

  constructor(
    gdi: Gdi,
    model: Driver,
    readonly font: LogicalFont,
  ) {
    this.dc = gdi.createDC(model);
    this.dc.selectObject(font);
    const { ascent, overhang, pitchAndFamily } = this.dc.getTextMetrics();
    this.ascent = ascent;
    this.overhang = overhang;
    this.isOutline = (pitchAndFamily & TMPF_TRUETYPE) !== 0 && this.dc.getOutlineTextMetrics() !== null;
  }
}

/** Text in one font. `x` counts along the baseline. */
interface Span {
  readonly x: number;
  readonly text: string;
  readonly letters: Letters;
}

/** A span at a point of a picture. */
export interface PlacedSpan extends Span {
  readonly y: number;
}

/** A font, with those that lend it characters. */
export class Lettering {
  private readonly splits: boolean;
  private readonly byCharacter = new Map<string, Letters>();
  private readonly byLender = new Map<string, Letters>();

  /** `escapement` is that at which `own` is really drawn. */
  constructor(
    private readonly gdi: Gdi,
    private readonly model: Driver,
    readonly own: Letters,
    private readonly escapement: number,
  ) {
    this.splits = !own.isOutline && gdi.fontSupplier !== undefined;
  }

  spansOf(text: string): Span[] {
    if (!this.splits) return [{ x: 0, text, letters: this.own }];
    const whole = this.visible(text).normalize('NFC');
    const spans: Span[] = [];
    let [start, at, letters] = [0, 0, this.own];
    const close = (): void => {
      // A simulated slant overhangs at the top, where the next font leans away from it.
      const overlap = spans.at(-1)?.letters === this.own ? this.own.overhang >> 1 : 0;
      if (at > start) spans.push({ x: endOf(spans) - overlap, text: whole.slice(start, at), letters });
      start = at;
    };
    for (const character of whole) {
      const next = this.lettersFor(character);
      if (next !== letters) close();
      letters = next;
      at += character.length;
    }
    close();
    return spans;
  }

  /** Without the joiners and variation selectors that the font lacks. Another font's might have ink. */
  visible(text: string): string {
    if (!this.splits) return text;
    return text.replace(/\p{DI}/gu, (one) => (this.own.dc.getMissingCharacters(one).length > 0 ? '' : one));
  }

  widthOf(text: string): number {
    return endOf(this.spansOf(text));
  }

  /** The characters of `text` that no font has, each once. */
  missingFrom(text: string): string[] {
    const missing = this.own.dc.getMissingCharacters(text);
    return this.splits ? missing.filter((character) => this.lettersFor(character) === this.own) : missing;
  }

  private lettersFor(character: string): Letters {
    let letters = this.byCharacter.get(character);
    if (!letters) {
      const [lender] = DeviceContext.lendersOf(this.own.dc, character).values();
      letters = lender ? this.lettersOf(lender) : this.own;
      this.byCharacter.set(character, letters);
    }
    return letters;
  }

  private lettersOf(lender: OutlineHeader): Letters {
    const { own, gdi, escapement } = this;
    const known = this.byLender.get(lender.fullName);
    if (known) return known;
    const { height, internalLeading, aveCharWidth, overhang, pitchAndFamily, italic } =
      own.dc.getTextMetrics();
    const { weight, underline, strikeOut } = own.font.logFont;
    const keepsColumns = (pitchAndFamily & 1) === 0 && !isVariablePitch(lender);
    const font = gdi.createFont({
      faceName: lender.face,
      outPrecision: OUT_TT_ONLY_PRECIS,
      height: -Math.max(1, height - internalLeading),
      width: keepsColumns ? aveCharWidth - Math.min(1, overhang) : 0,
      // System is bold of itself, but a simulated bold would blot small ideographs.
      weight: weight > FW_NORMAL ? weight : lender.weight,
      italic,
      underline,
      strikeOut,
      escapement,
    });
    const letters = new Letters(gdi, this.model, font);
    this.byLender.set(lender.fullName, letters);
    return letters;
  }
}

function endOf(spans: readonly Span[]): number {
  const last = spans.at(-1);
  return last ? last.x + last.letters.dc.getTextExtent(last.text).cx : 0;
}
