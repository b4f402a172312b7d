import type { FontSource } from '../truetype/tables/source.js';
import { isVariablePitch, sameName, type FontEntry, type OutlineEntry, type TableEntry } from './entry.js';
import type { FontBytes } from './read-outlines.js';
import type { FontSupplier } from './supplier.js';

/** The files of SYSTEM.INI's `[boot]`: `fonts.fon`, `fixedfon.fon` and `oemfonts.fon`. */
export type BootRole = 'system' | 'fixed' | 'oem';

const TABLE_ORDER = ['system', 'fixed', 'oem', undefined];

/** WIN.INI's `[TrueType]`. */
export interface TrueTypeOptions {
  /** `TTEnable`. With false, no outline can be added or chosen. */
  readonly enable?: boolean;
  /** `TTOnly`: enumeration lists only outlines. */
  readonly only?: boolean;
  /** `TTIfCollisions`: an outline wins over a strike of the same name, even at the strike's own size. */
  readonly ifCollisions?: boolean;
}

export interface BuiltInFonts {
  readonly entries: readonly FontEntry[];
  /** By the name asked for, in small letters: the faces that may stand in, the best first. */
  readonly substitutes: ReadonlyMap<string, readonly string[]>;
}

interface Resource {
  /** A copy of the file, or the source that reads it, by which it is known again. */
  readonly file: FontBytes;
  readonly entries: readonly TableEntry[];
  /** What adding it answers. */
  readonly count: number;
  readonly roles: Set<BootRole | undefined>;
  uses: number;
}

const HASHED_BYTES = 256 * 1024;

/** Files that are the same have the same key, and others seldom do. */
function keyOf(file: FontBytes): number | FontSource {
  if (!(file instanceof Uint8Array)) return file;
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  let hash = file.length;
  for (let at = Math.min(file.length, HASHED_BYTES) - 4; at >= 0; at -= 4)
    hash = Math.imul(hash ^ (hash >>> 15) ^ view.getInt32(at, true), 0x01000193);
  return hash;
}

function sameFile(one: FontBytes, other: FontBytes): boolean {
  if (!(one instanceof Uint8Array && other instanceof Uint8Array)) return one === other;
  return one.length === other.length && one.every((byte, at) => byte === other[at]);
}

const rankOf = ({ roles }: Resource): number =>
  TABLE_ORDER.findIndex((role) => [...roles].some((held) => held === role));

/**
 * Every font that GDI can offer, in the order that settles the mapper's ties. As recorded, the three boot files come
 * first, and then the others as they were added. Outlines are listed apart from strikes and stroke fonts.
 */
export class FontTable {
  /** Changes whenever a request might be answered differently. */
  version = 0;
  private settings: Required<TrueTypeOptions> = { enable: true, only: false, ifCollisions: false };
  private source: FontSupplier | undefined;
  /** In the order of adding. */
  private readonly resources = new Set<Resource>();
  private readonly byKey = new Map<number | FontSource, Resource[]>();
  /** Of the outlines with one full name, only the first is offered. */
  private readonly byFullName = new Map<string | OutlineEntry, OutlineEntry>();
  private ordered: FontEntry[] | undefined;
  private readonly substitutes = new Map<string, string>();

  constructor(private readonly builtIn: BuiltInFonts) {}

  get trueType(): Required<TrueTypeOptions> {
    return this.settings;
  }

  set trueType(settings: Required<TrueTypeOptions>) {
    this.settings = settings;
    this.version++;
  }

  get supplier(): FontSupplier | undefined {
    return this.source;
  }

  set supplier(supplier: FontSupplier | undefined) {
    this.source = supplier;
    this.version++;
  }

  /**
   * Returns how many fonts the file brings. One that is there already is only counted again.
   * `read` gets the table's own copy of the file, which it may keep.
   */
  add(given: FontBytes, role: BootRole | undefined, read: (file: FontBytes) => TableEntry[]): number {
    const key = keyOf(given);
    let resource = this.find(key, given);
    if (!resource) {
      const file = given instanceof Uint8Array ? new Uint8Array(given) : given;
      const entries = read(file);
      resource = { file, entries, count: this.listOutlines(entries), roles: new Set(), uses: 0 };
      this.resources.add(resource);
      this.byKey.set(key, [...(this.byKey.get(key) ?? []), resource]);
    }
    resource.uses++;
    resource.roles.add(role);
    this.ordered = undefined;
    this.version++;
    return resource.count;
  }

  remove(file: FontBytes): boolean {
    const key = keyOf(file);
    const resource = this.find(key, file);
    if (!resource) return false;
    if (--resource.uses > 0) return true;
    this.resources.delete(resource);
    const others = this.byKey.get(key)?.filter((other) => other !== resource);
    if (others?.length) this.byKey.set(key, others);
    else this.byKey.delete(key);
    this.byFullName.clear();
    for (const { entries } of this.resources) this.listOutlines(entries);
    this.ordered = undefined;
    this.version++;
    return true;
  }

  setSubstitute(name: string, face: string): void {
    this.substitutes.set(name.toLowerCase(), face);
    this.version++;
  }

  /** The user's strikes and strokes, and then the built-in ones of every face for which the user has no usable font. */
  entries(usable: (entry: FontEntry) => boolean = () => true): FontEntry[] {
    const own = (this.ordered ??= [...this.resources]
      .sort((one, other) => rankOf(one) - rankOf(other))
      .flatMap(({ entries }) => entries.filter((entry) => entry.kind !== 'outline')));
    const faces = new Set(
      [...own.filter(usable), ...this.outlines()].map(({ header }) => header.face.toLowerCase()),
    );
    return [...own, ...this.builtIn.entries.filter(({ header }) => !faces.has(header.face.toLowerCase()))];
  }

  /** None while TrueType is off. */
  outlines(): OutlineEntry[] {
    return this.settings.enable ? [...this.byFullName.values()] : [];
  }

  /** The face that the user has said may stand in for `name`. */
  substituteFor(name: string): string | undefined {
    return this.substitutes.get(name.toLowerCase());
  }

  /** The face that may stand in for `name`. A built-in substitute gives way to any of `offered` with that name. */
  aliasOf(name: string, offered: readonly TableEntry[]): string | undefined {
    const isOffered = (face: string): boolean => offered.some(({ header }) => sameName(header.face, face));
    const builtIn = isOffered(name) ? undefined : this.builtIn.substitutes.get(name.toLowerCase());
    return this.substituteFor(name) ?? builtIn?.find(isOffered);
  }

  /** The font of a boot file, or where none was named, the likeliest. */
  bootEntry(role: BootRole): FontEntry | undefined {
    const entries = this.entries();
    const fixed = role === 'fixed';
    const booted = [...this.resources].findLast(({ roles }) => roles.has(role));
    return (
      booted?.entries.find((entry) => entry.kind !== 'outline') ??
      entries.find(({ header }) => sameName(header.face, fixed ? 'Fixedsys' : 'System')) ??
      entries.find(({ header }) => fixed && !isVariablePitch(header)) ??
      entries.at(0)
    );
  }

  /** Returns how many of the entries will be offered. */
  private listOutlines(entries: readonly TableEntry[]): number {
    let count = entries.length;
    for (const entry of entries) {
      if (entry.kind !== 'outline') continue;
      // Fonts without names, as documents embed them, are not taken for one another.
      const name = entry.header.fullName.toLowerCase() || entry;
      if (this.byFullName.has(name)) count--;
      else this.byFullName.set(name, entry);
    }
    return count;
  }

  private find(key: number | FontSource, file: FontBytes): Resource | undefined {
    return this.byKey.get(key)?.find((resource) => sameFile(resource.file, file));
  }
}
