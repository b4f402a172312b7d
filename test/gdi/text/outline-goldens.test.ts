// These pictures are our own output, from a font that is built here. They guard against change, and say nothing of
// what Windows drew. `npm run goldens:update` rewrites them.

import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as win from '../../../src/index.js';
import { checkGolden } from '../../../src/node.js';
import { projectRoot } from '../../support/command.js';
import { gdiWithOutlines, LETTERS } from '../../support/outlines.js';

const gdi = gdiWithOutlines({ glyphs: LETTERS, os2: { version: 1 } });
const TEXT = 'jAÉ olf';

const SUBJECTS = {
  sizes(write) {
    let y = 2;
    for (const height of [6, 9, 12, 16, 21, 30]) y += write(4, y, { height }).cy + 2;
    write(120, 4, { height: 16, width: 4 });
    write(120, 24, { height: 16, width: 14 });
    write(130, 60, { height: 110 }, 'Ao');
  },

  styles(write, dc) {
    const styles = [
      {},
      { weight: 700 },
      { italic: 1 },
      { underline: 1, strikeOut: 1 },
      { weight: 700, italic: 1, underline: 1 },
    ];
    for (const mode of [win.TRANSPARENT, win.OPAQUE]) {
      dc.setBkMode(mode);
      dc.setTextColor(mode === win.OPAQUE ? 0xffffff : 0);
      styles.forEach((style, row) =>
        write(mode === win.OPAQUE ? 130 : 10, 6 + 32 * row, { height: 24, ...style }),
      );
    }
  },

  turned(write, dc) {
    dc.setTextAlign(win.TA_BASELINE);
    for (let escapement = 0; escapement < 3600; escapement += 450) {
      const isOpaque = escapement % 900 === 0;
      dc.setBkMode(isOpaque ? win.OPAQUE : win.TRANSPARENT);
      dc.setTextColor(isOpaque ? 0xffffff : 0);
      write(
        125,
        88,
        { height: 18, escapement: escapement + (isOpaque ? 0 : 70), underline: !isOpaque },
        `      ${TEXT}`,
      );
    }
  },
};

const DISPLAYS = { hercules: win.hercules, vga: win.vga, vga256: win.vga256 };

describe.each(Object.keys(DISPLAYS))('TrueType on %s', (display) => {
  test.each(Object.keys(SUBJECTS))('%s', (subject) => {
    const dc = gdi.createDC(DISPLAYS[display]({ width: 260, height: 176 }));
    if (subject !== 'sizes') dc.setBkColor(0x800000);
    SUBJECTS[subject]((x, y, request, text = TEXT) => {
      dc.selectObject(gdi.createFont(request));
      dc.textOut(x, y, text);
      return dc.getTextExtent(text);
    }, dc);
    const path = join(projectRoot, 'test/gdi/text/goldens', `${subject}.${display}.png`);
    const options = {
      update: import.meta.env.MODE === 'update',
      out: join(projectRoot, 'out', 'outline-goldens'),
    };
    expect(checkGolden(path, dc.surface, options).failure).toBeNull();
  });
});
