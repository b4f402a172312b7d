// A 256-colour screen has one palette, of which Windows keeps twenty slots for its static colours. A program lists the
// colours that it wants in a logical palette, and "realizes" that to give them slots. Which slot each gets is as in the
// recordings of palettes. That the nearest colour is taken once the slots run out is from Microsoft's documents.

import { nearestIndex, type ColorRef } from '../../drivers/color.js';
import type { Driver } from '../../drivers/driver.js';
import { isMono } from '../../drivers/framebuffers/create.js';
import { RC_PALETTE } from '../../drivers/gdi-info.js';
import { PC_EXPLICIT, PC_NOCOLLAPSE, PC_RESERVED } from '../constants.js';
import type { Palette, PaletteEntry } from '../objects.js';

/** Which slots of a screen's palette the logical palettes have taken. */
export class SystemPalette {
  /** Changes whenever a colour may have changed its slot. */
  version = 0;
  /** Half of the static colours lie before the free slots, and half after. */
  private readonly firstFree: number;
  private readonly endFree: number;
  private nextFree: number;
  private readonly reserved = new Set<number>();
  private readonly slots = new WeakMap<Palette, number[]>();
  /** The palettes whose slots still hold their colours. */
  private current = new WeakSet<Palette>();

  constructor(private readonly driver: Driver) {
    this.firstFree = this.nextFree = driver.info.palReserved >> 1;
    this.endFree = driver.info.palColors - this.firstFree;
  }

  slotsOf(palette: Palette): readonly number[] | undefined {
    return this.slots.get(palette);
  }

  /** Returns how many entries took a slot of their own. */
  realize(palette: Palette, inBackground: boolean): number {
    if (this.current.has(palette)) return 0;
    // A palette of static colours alone, as the default one is, disturbs no other.
    if (!inBackground && palette.entries.some((entry) => this.sharedSlot(entry, this.firstFree) < 0)) {
      this.nextFree = this.firstFree;
      this.reserved.clear();
      this.current = new WeakSet();
    }
    this.version++;
    const start = this.nextFree;
    this.slots.set(
      palette,
      palette.entries.map((entry) => this.place(entry)),
    );
    this.current.add(palette);
    return this.nextFree - start;
  }

  /** A slot that the entry can use as it is, or -1. Those from `taken` to the static colours do not count. */
  private sharedSlot({ color, flags }: PaletteEntry, taken: number): number {
    const colors = this.driver.surface.palette;
    if (flags & PC_EXPLICIT) return (color & 0xffff) % colors.length;
    if (flags & (PC_RESERVED | PC_NOCOLLAPSE)) return -1;
    const isStatic = (slot: number): boolean => slot < this.firstFree || slot >= this.endFree;
    const fixed = colors.findIndex((held, slot) => held === color && isStatic(slot));
    if (fixed >= 0) return fixed;
    return colors.findIndex((held, slot) => held === color && slot < taken && !this.reserved.has(slot));
  }

  private place(entry: PaletteEntry): number {
    const shared = this.sharedSlot(entry, this.nextFree);
    if (shared >= 0) return shared;
    if (this.nextFree === this.endFree) return nearestIndex(this.driver.surface.palette, entry.color);
    if (entry.flags & PC_RESERVED) this.reserved.add(this.nextFree);
    this.driver.setPalette?.(this.nextFree, entry.color);
    return this.nextFree++;
  }
}

/** By the array of colours, which a screen shares with its compatible bitmaps. */
const systemPalettes = new WeakMap<readonly ColorRef[], SystemPalette>();

/** Null for a device without a palette, and for a monochrome bitmap. */
export function systemPaletteOf(driver: Driver): SystemPalette | null {
  if (!(driver.info.raster & RC_PALETTE) || !driver.setPalette || isMono(driver.surface)) return null;
  let palette = systemPalettes.get(driver.surface.palette);
  if (!palette) systemPalettes.set(driver.surface.palette, (palette = new SystemPalette(driver)));
  return palette;
}
