// The README's picture, drawn with the built-in fonts and the packaged stand-ins alone.
// `npm run goldens:update` rewrites it.

import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as win from '../src/index.js';
import { addStandInFonts, checkGolden } from '../src/node.js';
import { projectRoot } from './support/command.js';

const [WIDTH, HEIGHT] = [640, 290];
const [BLACK, WHITE, NAVY, MAROON, TEAL] = [0, 0xffffff, 0x800000, 0x000080, 0x808000];

test("the README's picture is what gdi16 draws", () => {
  const gdi = new win.Gdi();
  addStandInFonts(gdi);
  const dc = gdi.createDC(win.vga({ width: WIDTH, height: HEIGHT }));
  const fill = (left, top, right, bottom, color) =>
    dc.fillRect({ left, top, right, bottom }, gdi.createSolidBrush(color));
  function write(x, y, text, font, color = BLACK) {
    dc.selectObject(gdi.createFont(font));
    dc.setTextColor(color);
    dc.textOut(x, y, text);
    expect(dc.getMissingCharacters(text)).toEqual([]);
  }

  dc.selectObject(gdi.getStockObject(win.LTGRAY_BRUSH));
  dc.rectangle(0, 0, WIDTH, HEIGHT);
  dc.setBkMode(win.TRANSPARENT);
  fill(3, 3, WIDTH - 3, 23, NAVY);
  write(302, 5, 'gdi16', { faceName: 'System' }, WHITE);
  dc.selectObject(gdi.getStockObject(win.WHITE_BRUSH));
  for (const [label, top, bottom] of [
    ['Raster', 30, 96],
    ['Stroke', 102, 148],
    ['TrueType', 154, 282],
  ]) {
    write(12, top + 4, label, { faceName: 'System' });
    dc.rectangle(86, top, WIDTH - 8, bottom);
  }

  const [fox, jugs] = [
    'The quick brown fox jumps over the lazy dog.',
    'Pack my box with five dozen liquor jugs.',
  ];
  write(96, 36, fox, { faceName: 'MS Sans Serif', height: 16 });
  write(96, 55, jugs, { faceName: 'MS Serif', height: 16, weight: 700 }, NAVY);
  write(96, 75, 'C:\\WINDOWS> win /3', { faceName: 'Fixedsys' });
  write(400, 38, 'Courier, underlined', { faceName: 'Courier', height: 13, underline: true }, TEAL);
  write(400, 57, 'Simulated italic', { faceName: 'MS Sans Serif', height: 16, italic: true }, MAROON);
  write(400, 77, '╔══╦══╗ ░░▒▒▓▓ Terminal', { faceName: 'Terminal', charSet: win.OEM_CHARSET });

  write(
    96,
    109,
    'Plotter lettering, at any size',
    { faceName: 'Modern', charSet: win.OEM_CHARSET, height: 32 },
    TEAL,
  );

  write(95, 158, 'Hello from 1992', { faceName: 'Times New Roman', height: 56 }, NAVY);
  write(96, 214, 'Příliš Привет Καλημέρα', { faceName: 'Arial', height: 30, weight: 700 });
  write(
    96,
    252,
    'Sphinx of black quartz, judge my vow',
    { faceName: 'Times New Roman', height: 23, italic: true },
    MAROON,
  );
  for (const degrees of [0, 30, 60, 90]) {
    dc.setTextAlign(win.TA_BASELINE);
    write(
      510,
      272,
      '      Any angle',
      { faceName: 'Arial', height: 19, escapement: 10 * degrees },
      degrees % 60 ? TEAL : BLACK,
    );
  }
  checkGolden(join(projectRoot, 'goldens/readme.png'), dc.surface, {
    update: import.meta.env.MODE === 'update',
    out: join(projectRoot, 'out/goldens'),
  });
});
