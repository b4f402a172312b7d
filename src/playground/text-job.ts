import { displayNamed } from '../../drivers/displays/by-name.js';
import { renderText, type RenderOptions } from '../index.js';
import { writeProgram } from './code.js';
import type { Face } from './faces.js';
import { lookOn, type Drawing, type Job } from './job.js';

type TextStyle = Omit<RenderOptions, 'font' | 'gdi' | 'display' | 'onWarning' | 'onExplain'>;

export function textJob(text: string, { name, gdi, source }: Face, style: TextStyle, smooth: boolean): Job {
  return {
    draw(display) {
      const notes: string[] = [];
      let font: Drawing['font'];
      const surface = renderText(text, {
        ...style,
        font: name,
        gdi,
        ...lookOn(display, smooth),
        onWarning: (message) => notes.push(message),
        onExplain(explanation) {
          const dc = gdi.createDC(displayNamed(display, { width: 1, height: 1 }));
          dc.selectObject(gdi.createFont(explanation.request));
          font = { explanation, dc };
        },
      });
      return { surface, notes, font };
    },
    code: (display) =>
      writeProgram({
        call: 'renderText',
        subject: text,
        options: { font: name, ...style, ...lookOn(display, smooth) },
        fonts: source ? [source] : [],
        builtInFonts: !source,
      }),
  };
}
