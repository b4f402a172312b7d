// Binary arithmetic coding: a bit that was likely, going by the earlier bits of its context, takes a fraction of a bit.

/** A context starts with a little of both bits, so that either may come. Each bit that it meets adds more. */
const [UNSEEN, SEEN] = [1, 2];
const CONTEXTS = 1 << 15;
/** The range is held in 30 bits, which JavaScript engines keep as small integers. */
const ALL_BITS = 2 ** 30 - 1;
const TOP_BYTE = 22;

/** One class packs and unpacks, so that the two cannot disagree. */
export class ArithmeticCoder {
  /** For each context, how many 0s and how many 1s it has had. */
  private readonly counts = new Int32Array(2 * CONTEXTS).fill(UNSEEN);
  private readonly written: number[] = [];
  /** The packed number lies in this range. Both ends are its next 30 bits. */
  private low = 0;
  private high = ALL_BITS;
  private value = 0;
  private position = 0;

  /** With `packed`, a character a byte, it unpacks. Without, it packs. */
  constructor(private readonly packed?: string) {
    while (this.position < 4) this.takeByte();
  }

  /** Packs `given` and returns it; or ignores it, and returns the bit that was packed here. */
  bit(context: number, given: boolean): boolean {
    const { counts } = this;
    let { low, high } = this;
    const ones = counts[2 * context + 1];
    const middle = low + ((((high - low) * ones) / (counts[2 * context] + ones)) | 0);
    const bit = this.packed === undefined ? given : this.value <= middle;
    counts[2 * context + (bit ? 1 : 0)] += SEEN;
    if (bit) high = middle;
    else low = middle + 1;
    while (low >> TOP_BYTE === high >> TOP_BYTE) {
      this.written.push(low >> TOP_BYTE);
      low = (low << 8) & ALL_BITS;
      high = ((high << 8) | 0xff) & ALL_BITS;
      this.takeByte();
    }
    this.low = low;
    this.high = high;
    return bit;
  }

  /** Likewise for a number from 0 to 1022: how many bits it has, and then those. It uses 2,048 contexts from `context` on. */
  number(context: number, given = 0): number {
    let length = 0;
    while (this.bit(context + 1024 + length, (given + 1) >> (length + 1) > 0)) length++;
    let value = 1;
    for (let left = length - 1; left >= 0; left--) {
      // The bits so far, in a range of their own for each length.
      const known = (1 << length) + value;
      value = 2 * value + Number(this.bit(context + known, (((given + 1) >> left) & 1) === 1));
    }
    return value - 1;
  }

  /** All that was packed. */
  finish(): Uint8Array {
    return Uint8Array.from([...this.written, (this.low >> TOP_BYTE) + 1]);
  }

  private takeByte(): void {
    // 30 bits end inside a byte, so the 8 that come in lie across two.
    const pair =
      ((this.packed?.charCodeAt(this.position - 1) || 0) << 8) |
      (this.packed?.charCodeAt(this.position) || 0);
    this.value = ((this.value << 8) | ((pair >> 2) & 0xff)) & ALL_BITS;
    this.position++;
  }
}
