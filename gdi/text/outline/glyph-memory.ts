/** Something that keeps glyphs, and can make them again. */
export interface GlyphHolder {
  forgetGlyphs(): void;
}

const MAX_BYTES = 16 * 1024 * 1024;
/** For the state of a size's hinting. That is seldom so much, but this also bounds how many sizes hold any. */
const HOLDER_BYTES = 64 * 1024;

/** Keeps the glyphs of all the outlines of one Gdi within a limit, however many sizes and contexts there are. */
export class GlyphMemory {
  /** A Map keeps its keys in the order they were set, so the first is the one that grew longest ago. */
  private readonly held = new Map<GlyphHolder, number>();
  private latest: GlyphHolder | undefined;
  private total = 0;

  /** Makes room for `holder` to keep so much more. It may lose what it has itself. */
  reserve(holder: GlyphHolder, bytes: number): void {
    const before = this.held.get(holder) ?? 0;
    const after = (before || HOLDER_BYTES) + bytes;
    if (holder !== this.latest) this.held.delete(holder);
    this.latest = holder;
    this.held.set(holder, after);
    this.total += after - before;
    if (this.total > MAX_BYTES) this.evictFor(holder, bytes);
  }

  private evictFor(holder: GlyphHolder, bytes: number): void {
    for (const [oldest, size] of this.held) {
      if (this.total <= MAX_BYTES) return;
      oldest.forgetGlyphs();
      this.held.delete(oldest);
      this.total -= size;
    }
    // It was all this holder's own, which now starts again.
    this.total = HOLDER_BYTES + bytes;
    this.held.set(holder, this.total);
  }
}
