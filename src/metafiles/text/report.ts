/** A face that a metafile's text was in, and one that it was drawn with. */
export interface FontUse {
  readonly asked: string;
  readonly used: string;
}

/** No sound file comes near it. */
const MAX_USES = 1000;

export class FontReport {
  private readonly uses = new Map<string, FontUse>();
  /** For each face, how many of its characters no font had, and which. */
  readonly missing = new Map<string, { count: number; characters: Set<string> }>();
  missingCount = 0;

  get fonts(): FontUse[] {
    return [...this.uses.values()];
  }

  use(asked: string, used: string): void {
    if (this.uses.size < MAX_USES) this.uses.set(`${asked}\0${used}`, { asked, used });
  }

  lack(face: string, character: string): void {
    this.missingCount++;
    const { count, characters } = this.missing.get(face) ?? { count: 0, characters: new Set<string>() };
    if (this.missing.size < MAX_USES)
      this.missing.set(face, { count: count + 1, characters: characters.add(character) });
  }
}
