import { addEntry } from '../folders/add-entry.js';
import type { Entry } from '../folders/entry.js';
import { renderMetafile } from '../metafiles/render-metafile.js';
import { writeProgram } from './code.js';
import { lookOn, type Job } from './job.js';
import { gdiWithStandIns } from './stand-ins.js';

/** Plays a metafile with `fonts`, the built-in ones and the stand-ins. */
export function metafileJob(file: Entry, fonts: readonly Entry[], smooth: boolean): Job {
  const gdi = gdiWithStandIns();
  // What they have to report was shown when they were opened.
  for (const source of fonts) addEntry(gdi, source, () => {});
  return {
    draw(display) {
      const notes: string[] = [];
      const onWarning = (note: string): void => void notes.push(note);
      const { surface } = renderMetafile(file.read(Infinity), { gdi, ...lookOn(display, smooth), onWarning });
      return { surface, notes };
    },
    code: (display) =>
      writeProgram({
        call: 'renderMetafile',
        subject: file,
        options: lookOn(display, smooth),
        fonts,
        builtInFonts: true,
      }),
  };
}
