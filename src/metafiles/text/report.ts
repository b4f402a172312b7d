import type { LogFont } from '../../../drivers/font-structures.js';
import { faceNameOf } from './characters.js';

/** A face that a metafile's text was in, and one that it was drawn with. */
export interface FontUse {
  readonly asked: string;
  readonly used: string;
}

/** No sound file comes near it. */
const MAX_USES = 1000;

export class FontReport {
  private readonly uses = new Map<string, FontUse>();
  /** How many characters of each face no font had. */
  readonly missing = new Map<string, number>();

  get fonts(): FontUse[] {
    return [...this.uses.values()];
  }

  get missingCount(): number {
    return [...this.missing.values()].reduce((sum, count) => sum + count, 0);
  }

  use(font: LogFont, used: string): void {
    const key = `${font.faceName}\0${used}`;
    if (!this.uses.has(key) && this.uses.size < MAX_USES)
      this.uses.set(key, { asked: faceNameOf(font), used });
  }

  lack(font: LogFont, count: number): void {
    if (count === 0 || this.uses.size === MAX_USES) return;
    const face = faceNameOf(font);
    this.missing.set(face, count + (this.missing.get(face) ?? 0));
  }
}
