import { Gdi } from '../index.js';
import { renderMetafile } from '../metafiles/render-metafile.js';
import { writeProgram } from './code.js';
import type { OpenedFile } from './faces.js';
import type { Job } from './job.js';

/** Plays a metafile with the fonts of `fontFiles` and the built-in ones. */
export function metafileJob(file: OpenedFile, fontFiles: readonly OpenedFile[]): Job {
  const gdi = new Gdi();
  for (const { bytes } of fontFiles) gdi.addFontResource(bytes);
  return {
    draw(display) {
      const notes: string[] = [];
      const { surface } = renderMetafile(file.bytes, { gdi, display, onWarning: (note) => notes.push(note) });
      return { surface, notes };
    },
    code: (display) =>
      writeProgram({
        call: 'renderMetafile',
        subject: file,
        options: { display },
        fontFiles,
        builtInFonts: true,
      }),
  };
}
