import { attempt, Gdi16Error, within } from '../../drivers/error.js';
import type { Gdi } from '../../gdi/gdi.js';
import { childOf, findTrueTypeFile } from './dos-paths.js';
import type { Entry } from './entry.js';
import { failedFile, type Omission, summaryOf } from './passed-over.js';
import { type OfferedFile, surveyFolder } from './survey.js';

/**
 * Adds the fonts of a file or a folder, and returns how many. `warn` gets a line for each kind of thing that is
 * passed over.
 */
export function addEntry(gdi: Gdi, entry: Entry, warn: (message: string) => void): number {
  const loader = new Loader(gdi, warn);
  try {
    return entry.isFolder ? loader.addFolder(entry) : loader.addFile({ file: entry });
  } finally {
    for (const line of summaryOf(loader.omissions)) warn(line);
  }
}

class Loader {
  readonly omissions: Omission[] = [];
  /** The files that hold what has been added. For a .FOT stub, that is its TrueType file. */
  private readonly loaded = new Set<Entry>();

  constructor(
    private readonly gdi: Gdi,
    private readonly warn: (message: string) => void,
  ) {}

  addFolder(folder: Entry): number {
    const { files, notes, omissions, substitutes, trueType } = surveyFolder(folder);
    for (const note of notes) this.warn(note);
    for (const omission of omissions) this.omissions.push(omission);
    for (const { key, value } of substitutes) this.gdi.setFontSubstitute(key, value);
    this.gdi.setTrueTypeOptions(trueType);

    let count = 0;
    for (const offered of files) {
      const { file, role } = offered;
      const added = attempt(() => this.addFile(offered, folder));
      if (!(added instanceof Gdi16Error)) count += added;
      else if (role) this.warn(`passed over the stock font ${added.message}`);
      else this.omissions.push(failedFile(file, added));
    }
    if (this.loaded.size > 0) return count;
    const windows = folder.list().find((entry) => childOf(entry, 'win.ini'));
    const wayOut = windows ? `: try ${windows.path}` : '';
    throw new Gdi16Error('no-font', `${folder.path}: the folder has no Windows font${wayOut}`);
  }

  addFile({ file, role }: OfferedFile, windows?: Entry): number {
    let holder = file;
    const bytes = file.open();
    const count = within(file.path, () =>
      this.gdi.addFontResource(bytes, {
        role,
        findFile: (path) => {
          const found = findTrueTypeFile(path, file, windows);
          if (found) holder = found;
          return found?.open();
        },
        onFailure: ({ message }) => {
          const kind = 'fonts that are damaged, in files that have sound ones too';
          this.omissions.push({
            name: `${file.name} ${message.split(':', 1)[0]}`,
            message: `${file.path}: ${message}`,
            kind,
          });
        },
        onCorrection: (message) => {
          const kind = 'fonts whose headers do not fit their glyphs';
          this.omissions.push({
            name: file.name,
            message: `${file.path}: ${message}`,
            kind,
            verb: 'corrected',
          });
        },
      }),
    );
    if (count === 0 && !this.loaded.has(holder)) {
      const repeat = new Gdi16Error('unsupported', `${file.path}: an earlier font has the same full name`);
      this.omissions.push(failedFile(file, repeat));
    }
    this.loaded.add(holder);
    return count;
  }
}
