import { attempt, Gdi16Error, within } from '../../drivers/error.js';
import { MAX_FILE_BYTES } from '../../gdi/fontfile/limits.js';
import type { Gdi } from '../../gdi/gdi.js';
import type { Entry } from './entry.js';
import { failedFile, type Omission, summaryOf } from './passed-over.js';
import { type OfferedFile, surveyFolder } from './survey.js';

function addFile(gdi: Gdi, { file, role }: OfferedFile, omissions: Omission[]): number {
  const bytes = file.read(MAX_FILE_BYTES);
  const onFailure = ({ message }: Gdi16Error): void => {
    const kind = 'fonts that are damaged, in files that have sound ones too';
    omissions.push({
      name: `${file.name} ${message.split(':', 1)[0]}`,
      message: `${file.path}: ${message}`,
      kind,
    });
  };
  return within(file.path, () => gdi.addFontResource(bytes, { role, onFailure }));
}

/** Adds the fonts of a file or a folder, and returns how many. `warn` gets a line for each kind of thing passed over. */
export function addEntry(gdi: Gdi, entry: Entry, warn: (message: string) => void): number {
  const omissions: Omission[] = [];
  const count = entry.isFolder
    ? addFolder(gdi, entry, omissions, warn)
    : addFile(gdi, { file: entry }, omissions);
  for (const line of summaryOf(omissions)) warn(line);
  if (count === 0) throw new Gdi16Error('no-font', `${entry.path}: the folder has no Windows font`);
  return count;
}

function addFolder(gdi: Gdi, folder: Entry, omissions: Omission[], warn: (message: string) => void): number {
  const survey = surveyFolder(folder);
  for (const note of survey.notes) warn(note);
  for (const omission of survey.omissions) omissions.push(omission);
  for (const { key, value } of survey.substitutes) gdi.setFontSubstitute(key, value);
  let count = 0;
  for (const offered of survey.files) {
    const added = attempt(() => addFile(gdi, offered, omissions));
    if (!(added instanceof Gdi16Error)) count += added;
    else if (offered.role) warn(`passed over the stock font ${added.message}`);
    else omissions.push(failedFile(offered.file, added));
  }
  return count;
}
