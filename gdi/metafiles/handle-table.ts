import { Gdi16Error } from '../../drivers/error.js';

const MAX_HANDLES = 0xffff;

/**
 * A metafile's objects by number. The file never states a new object's number: by [MS-WMF], Microsoft's description of
 * the format, it takes the lowest that is free.
 */
export class HandleTable<Held> {
  /** Undefined is free. Null is taken by an object that could not be made, so that the later ones keep their numbers. */
  private readonly slots: (Held | null | undefined)[] = [];
  private firstFree = 0;

  /** The most objects that it has held at once. */
  get size(): number {
    return this.slots.length;
  }

  add(object: Held | null): number {
    const index = this.firstFree;
    if (index === MAX_HANDLES)
      throw new Gdi16Error('too-large', `a metafile cannot hold over ${MAX_HANDLES} objects at once`);
    this.slots[index] = object;
    const next = this.slots.indexOf(undefined, index);
    this.firstFree = next < 0 ? this.slots.length : next;
    return index;
  }

  at(index: number): Held | undefined {
    return this.slots[index] ?? undefined;
  }

  /** -1 if it is not there. */
  indexOf(object: Held): number {
    return this.slots.indexOf(object);
  }

  replace(index: number, object: Held): void {
    if (this.slots[index] !== undefined) this.slots[index] = object;
  }

  delete(index: number): void {
    if (index >= this.slots.length) return;
    this.slots[index] = undefined;
    this.firstFree = Math.min(this.firstFree, index);
  }
}
