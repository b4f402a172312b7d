import { isVariablePitch, sameName, type FontEntry } from './entry.js';

/** The files of SYSTEM.INI's `[boot]`: `fonts.fon`, `fixedfon.fon` and `oemfonts.fon`. */
export type BootRole = 'system' | 'fixed' | 'oem';

const TABLE_ORDER = ['system', 'fixed', 'oem', undefined];

export interface BuiltInFonts {
  readonly entries: readonly FontEntry[];
  /** By the name asked for, in small letters. */
  readonly substitutes: ReadonlyMap<string, string>;
}

interface Resource {
  /** A copy of the file, by which it is known again. */
  readonly bytes: Uint8Array;
  readonly entries: readonly FontEntry[];
  readonly roles: Set<BootRole | undefined>;
  uses: number;
}

const sameBytes = (one: Uint8Array, other: Uint8Array): boolean =>
  one.length === other.length && one.every((byte, at) => byte === other[at]);

const rankOf = ({ roles }: Resource): number =>
  TABLE_ORDER.findIndex((role) => [...roles].some((held) => held === role));

/** Every font that GDI can offer, in the order that settles the mapper's ties. */
export class FontTable {
  /** Changes whenever a request might be answered differently. */
  version = 0;
  private resources: Resource[] = [];
  private readonly substitutes = new Map<string, string>();

  constructor(private readonly builtIn: BuiltInFonts) {}

  /** Returns how many fonts the file has. One that is there already is only counted again. */
  add(bytes: Uint8Array, role: BootRole | undefined, read: () => FontEntry[]): number {
    let resource = this.find(bytes);
    if (!resource) {
      resource = { entries: read(), bytes: new Uint8Array(bytes), roles: new Set(), uses: 0 };
      this.resources.push(resource);
    }
    resource.uses++;
    resource.roles.add(role);
    this.resources.sort((one, other) => rankOf(one) - rankOf(other));
    this.version++;
    return resource.entries.length;
  }

  remove(bytes: Uint8Array): boolean {
    const resource = this.find(bytes);
    if (!resource) return false;
    resource.uses--;
    this.resources = this.resources.filter(({ uses }) => uses > 0);
    this.version++;
    return true;
  }

  setSubstitute(name: string, face: string): void {
    this.substitutes.set(name.toLowerCase(), face);
    this.version++;
  }

  /** The user's fonts, and then the built-in ones of every face for which the user has none that is usable. */
  entries(usable: (entry: FontEntry) => boolean = () => true): FontEntry[] {
    const own = this.resources.flatMap(({ entries }) => entries);
    const faces = new Set(own.filter(usable).map(({ header }) => header.face.toLowerCase()));
    return [...own, ...this.builtIn.entries.filter(({ header }) => !faces.has(header.face.toLowerCase()))];
  }

  /** The face that may stand in for `name`. A built-in substitute gives way to any of `offered` with that name. */
  aliasOf(name: string, offered: readonly FontEntry[]): string | undefined {
    const key = name.toLowerCase();
    const present = offered.some(({ header }) => sameName(header.face, name));
    return this.substitutes.get(key) ?? (present ? undefined : this.builtIn.substitutes.get(key));
  }

  /** The font of a boot file, or where none was named, the likeliest. */
  bootEntry(role: BootRole): FontEntry | undefined {
    const entries = this.entries();
    const fixed = role === 'fixed';
    return (
      this.resources.findLast(({ roles }) => roles.has(role))?.entries[0] ??
      entries.find(({ header }) => sameName(header.face, fixed ? 'Fixedsys' : 'System')) ??
      entries.find(({ header }) => fixed && !isVariablePitch(header)) ??
      entries.at(0)
    );
  }

  private find(bytes: Uint8Array): Resource | undefined {
    return this.resources.find((resource) => sameBytes(resource.bytes, bytes));
  }
}
