// The form: what it offers, and what it asks for now.

import { checkDisplayName, DISPLAY_NAMES } from '../../drivers/displays/by-name.js';
import { within } from '../../drivers/error.js';
import type { Entry } from '../folders/entry.js';
import { Gdi16Error, type AnyDisplayName } from '../index.js';
import { isMetafile } from '../metafiles/render-metafile.js';
import { byId, element, fill } from './dom.js';
import { builtInFaces, describeSizes, facesIn, standInFaces, type Face } from './faces.js';
import type { Job } from './job.js';
import { metafileJob } from './metafile-job.js';
import { textJob } from './text-job.js';

const input = (id: string): HTMLInputElement => byId(id, HTMLInputElement);
const select = (id: string): HTMLSelectElement => byId(id, HTMLSelectElement);

/** Undefined if the field is empty. */
function numberIn(id: string): number | undefined {
  const { value, validity, min, max } = input(id);
  if (validity.valid) return value === '' ? undefined : Number(value);
  throw new Gdi16Error('bad-argument', `the ${id} must be a whole number from ${min} to ${max}`);
}

export class Settings {
  /** By the value of their options. */
  private readonly faces: Face[] = [];
  private readonly fonts: Entry[] = [];
  private readonly metafiles: Entry[] = [];

  constructor() {
    select('display').append(...DISPLAY_NAMES.map((name) => new Option(name)));
    select('display').value = 'vga256';
    input('smooth').addEventListener('input', () => {
      if (input('smooth').checked) select('display').value = 'truecolor';
    });
    this.offerFaces('Stand-ins', standInFaces());
    this.offerFaces('Built in', builtInFaces());
    select('face').value = String(this.faces.findIndex(({ name }) => name === 'MS Sans Serif'));
  }

  get display(): AnyDisplayName {
    return checkDisplayName(select('display').value);
  }

  get zoom(): number {
    return Number(select('zoom').value);
  }

  private get face(): Face {
    return this.faces[Number(select('face').value)];
  }

  /** Undefined while it is the text that is drawn. */
  private get metafile(): Entry | undefined {
    return this.metafiles[select('subject').selectedIndex - 1];
  }

  /** Offers what a file or a folder holds, and picks it. */
  open(entry: Entry, warn: (message: string) => void): void {
    if (!entry.isFolder && (isMetafile(entry.read(Infinity)) || /\.wm[fz]$/i.test(entry.name)))
      return this.offerMetafile(entry);
    const faces = facesIn(entry, warn);
    if (faces.length === 0) throw new Gdi16Error('no-font', `${entry.name}: it has no face to list`);
    this.offerFaces(entry.name === '.' ? 'Dropped files' : entry.name, faces);
    this.fonts.push(entry);
    input('size').value = '';
    select('subject').selectedIndex = 0;
  }

  /** Shows the fields and hints that go with what is picked. */
  refresh(): void {
    byId('subjects', HTMLElement).hidden = this.metafiles.length === 0;
    byId('text-settings', HTMLElement).hidden = this.metafile !== undefined;
    fill('sizes', describeSizes(this.face));
  }

  job(): Job {
    const smooth = input('smooth').checked;
    if (this.metafile) return metafileJob(this.metafile, this.fonts, smooth);
    const size = numberIn('size');
    return textJob(
      byId('text', HTMLTextAreaElement).value,
      this.face,
      {
        ...(select('unit').value === 'points' ? { points: size } : { height: size }),
        bold: input('bold').checked,
        italic: input('italic').checked,
        underline: input('underline').checked,
        strikeout: input('strikeout').checked,
        color: input('color').value,
        background: input('background').value,
        wrap: numberIn('wrap'),
        angle: numberIn('angle'),
      },
      smooth,
    );
  }

  private offerMetafile(file: Entry): void {
    // A file that cannot be played throws here, and is not offered.
    within(file.name, () => metafileJob(file, [], false).draw(this.display));
    this.metafiles.push(file);
    select('subject').append(new Option(file.name, file.name, false, true));
    select('zoom').value = '1';
  }

  private offerFaces(label: string, faces: readonly Face[]): void {
    const first = this.faces.length;
    this.faces.push(...faces);
    const options = faces.map(({ name }, index) => new Option(name || '(no name)', String(first + index)));
    select('face').prepend(Object.assign(element('optgroup', ...options), { label }));
    select('face').value = String(first);
  }
}
