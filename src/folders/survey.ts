// Decides which files of a folder are loaded, and in what order. No font is opened here.

import { attempt, Gdi16Error, within } from '../../drivers/error.js';
import type { BootRole, TrueTypeOptions } from '../../gdi/fonts/table.js';
import { decodeText } from '../text/decode.js';
import { type IniEntry, type IniSection, iniSection, iniValue } from '../text/ini.js';
import { listOf } from '../text/lists.js';
import { childOf, fileNameIn, findFile, fontSubfolders } from './dos-paths.js';
import type { Entry } from './entry.js';
import { failedFile, type Omission } from './passed-over.js';
import { STOCK_FILES, usualFile } from './stock-files.js';

/** Windows itself stops at 64 KB. */
const MAX_INI_BYTES = 4 * 1024 * 1024;

export interface OfferedFile {
  readonly file: Entry;
  readonly role?: BootRole;
}

export interface Survey {
  /** In the order of loading. */
  readonly files: readonly OfferedFile[];
  readonly substitutes: readonly IniEntry[];
  readonly trueType: TrueTypeOptions;
  /** What the user must hear of the folder as a whole. */
  readonly notes: readonly string[];
  readonly omissions: readonly Omission[];
}

export const isIniFile = ({ name }: Entry): boolean => /^(win|system)\.ini$/i.test(name);

/** A folder whose INI files name fonts offers those, as Windows loaded them. Any other offers all its files. */
export const surveyFolder = (folder: Entry): Survey => new FolderSurvey(folder);

class FolderSurvey implements Survey {
  readonly files: readonly OfferedFile[];
  readonly substitutes: readonly IniEntry[];
  readonly trueType: TrueTypeOptions;
  readonly notes: string[] = [];
  readonly omissions: Omission[] = [];
  /** The folder and its font subfolders. */
  private readonly places: readonly Entry[];

  constructor(private readonly folder: Entry) {
    // A folder that cannot be listed is an error, where a subfolder is only passed over.
    folder.list();
    this.places = [folder, ...fontSubfolders(folder)];
    const [winIni, systemIni] = [this.openIni('win.ini'), this.openIni('system.ini')];
    this.substitutes = substitutesIn(winIni('FontSubstitutes'));
    this.trueType = trueTypeOptionsIn(winIni('TrueType'));
    // Nearly all of [boot] is about other things, so its lines are not ours to report.
    const boot = systemIni('boot', { quiet: true });
    const listed = (winIni('fonts')?.entries ?? []).map(({ value }) => value).filter(Boolean);
    const hasBoot = STOCK_FILES.some(({ key }) => iniValue(boot, key));

    const isWindows = listed.length > 0 || hasBoot || childOf(folder, 'system')?.isFolder;
    const stock = isWindows ? this.stockFiles(boot, listed) : [];
    const followsList = listed.length > 0 || (hasBoot && childOf(folder, 'win.ini'));
    const isOther = (file: Entry): boolean =>
      !stock.some((boots) => boots.file === file) && !(hasBoot && isIniFile(file));
    const others = [...new Set(followsList ? this.listedFiles(listed) : this.everyFile())].filter(isOther);
    if (hasBoot && !followsList && others.length > 0)
      this.notes.push(`${folder.path}: there is no WIN.INI, so every font of the folder is loaded`);
    if (followsList && listed.length + others.length === 0) {
      const left = this.filesAtHand().filter(
        (file) => isOther(file) && /\.(fon|fnt|fot|ttf)$/i.test(file.name),
      );
      const names = listOf(left, ({ name }) => name);
      if (left.length > 0)
        this.notes.push(`${folder.path}: WIN.INI names no fonts, so these are not loaded: ${names}`);
    }
    this.files = [...stock, ...others.map((file) => ({ file }))];
  }

  /** Windows 95 lists most of its fonts in the registry, SYSTEM.DAT, and keeps them in FONTS. */
  private listedFiles(listed: readonly string[]): Entry[] {
    const fonts = childOf(this.folder, 'system.dat') && childOf(this.folder, 'fonts');
    const registered = fonts?.isFolder ? filesIn(fonts) : [];
    return [...listed.flatMap((path) => this.namedFile(path) ?? []), ...registered];
  }

  /** A reader of an INI file's sections, which reports the lines that Windows would not read. */
  private openIni(name: string): (section: string, options?: { quiet: boolean }) => IniSection | undefined {
    const file = childOf(this.folder, name);
    if (!file || file.isFolder) return () => undefined;
    const bytes = file.read(MAX_INI_BYTES);
    const text = within(file.path, () => decodeText(bytes));
    return (heading, options) => {
      const section = iniSection(text, heading);
      for (const { line, text: unread, cause } of options?.quiet ? [] : (section?.unread ?? [])) {
        this.omissions.push({
          name: `line ${line}`,
          message: `passed over line ${line} of ${file.path}, "${unread.slice(0, 80)}": ${cause}`,
          kind: `lines of ${file.path} (${cause})`,
        });
      }
      return section;
    };
  }

  /** Windows 1 and 2 leave `.FON` off a name, and a comment may follow one with no space between. */
  private find(value: string): Entry | undefined {
    const bare = value.split(/;|\s#/, 1)[0].trim();
    const spellings = new Set([value, bare, `${bare}.fon`]);
    return [...spellings].flatMap((path) => findFile(path, this.places, this.folder) ?? []).at(0);
  }

  private namedFile(value: string): Entry | undefined {
    const file = this.find(value);
    if (file) return file;
    const name = fileNameIn(value);
    this.omissions.push({
      name,
      message: `passed over ${this.folder.path.replace(/[^\\/]$/, '$&/')}${name}: an INI file names it, but it is not there`,
      kind: `files that WIN.INI names, but that are not in ${this.folder.path}`,
    });
    return undefined;
  }

  private filesAtHand(): Entry[] {
    return this.places.flatMap(filesIn);
  }

  private stockFiles(boot: IniSection | undefined, listed: readonly string[]): OfferedFile[] {
    const files = this.filesAtHand();
    const found = STOCK_FILES.map((stock) => {
      const value = iniValue(boot, stock.key);
      const named = value === undefined ? undefined : this.find(value);
      const file = named ?? usualFile(stock, files, listed.map(fileNameIn));
      return { ...stock, file, lost: named ? undefined : value };
    });
    const lost = found.flatMap(({ lost: value, face, file }) =>
      value ? `${fileNameIn(value)} (${face}${file ? `: ${file.name} is used` : ''})` : [],
    );
    if (lost.length > 0)
      this.notes.push(
        `${this.folder.path}: stock fonts that SYSTEM.INI names are not there: ${lost.join(', ')}`,
      );

    const unnamed = found.filter(({ file, lost: value }) => !file && !value).map(({ face }) => face);
    if (unnamed.length > 0 && (!boot || unnamed.includes('System'))) {
      const cause = childOf(this.folder, 'system.ini')
        ? 'SYSTEM.INI does not name them'
        : 'there is no SYSTEM.INI';
      this.notes.push(
        `${this.folder.path}: stock fonts are missing (${unnamed.join(', ')}): ${cause}, ` +
          'and no file has the usual name, so other fonts stand in',
      );
    }
    return found.flatMap(({ file, role }) => (file ? { file, role } : []));
  }

  private everyFile(): Entry[] {
    const files: Entry[] = [];
    for (const place of this.places) {
      const entries = attempt(() => place.list());
      if (entries instanceof Gdi16Error) this.omissions.push(failedFile(place, entries));
      for (const entry of entries instanceof Gdi16Error ? [] : entries) {
        if (!entry.isFolder) files.push(entry);
        else if (!this.places.includes(entry)) {
          const message = `passed over ${entry.path}: it is a folder`;
          this.omissions.push({ name: entry.name, message, kind: 'folders' });
        }
      }
    }
    return files;
  }
}

function filesIn(folder: Entry): Entry[] {
  const entries = attempt(() => folder.list());
  return entries instanceof Gdi16Error ? [] : entries.filter(({ isFolder }) => !isFolder);
}

function trueTypeOptionsIn(section: IniSection | undefined): TrueTypeOptions {
  const flag = (key: string): boolean | undefined => {
    const value = iniValue(section, key);
    // As GetProfileInt reads it: by its leading digits, and as 0 if it has none.
    return value === undefined ? undefined : Boolean(parseInt(value, 10));
  };
  return { enable: flag('ttenable'), only: flag('ttonly'), ifCollisions: flag('ttifcollisions') };
}

/** Windows 95 adds a character set to each side: `Arial Cyr,204=Arial,204`. A line without one comes first. */
function substitutesIn(section: IniSection | undefined): IniEntry[] {
  const bare = (name: string): string => name.replace(/,\s*\d+$/, '').trim();
  const entries = (section?.entries ?? []).filter(({ value }) => value !== '');
  const qualified = entries.filter(({ key }) => bare(key) !== key).reverse();
  // Of two substitutes for one name, the later is kept.
  return [...qualified, ...entries.filter(({ key }) => bare(key) === key)].map(({ key, value }) => ({
    key: bare(key),
    value: bare(value),
  }));
}
