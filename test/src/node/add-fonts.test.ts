import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFnt } from '../../../gdi/fontfile/write.js';
import { Gdi, renderText, vga } from '../../../src/index.js';
import { addFonts } from '../../../src/node.js';
import { writeWhole } from '../../../src/node/files.js';
import { scratchFolder } from '../../support/command.js';
import { patternedStrike } from '../../support/fonts.js';
import { stubFile } from '../../support/outlines.js';
import { buildTrueType } from '../../support/truetype.js';

const font = (face) => writeFnt(patternedStrike(6, 12, { face }));

function load(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeWhole(join(folder, name), content);
  const gdi = new Gdi({ builtInFonts: false });
  const [faces, warnings] = [[], []];
  addFonts(gdi, folder, (message) => warnings.push(message.replace(join(folder, '/'), '')));
  const dc = gdi.createDC(vga());
  dc.enumFonts(null, ({ faceName }) => faces.push(faceName));
  return { gdi, dc, faces, warnings };
}

test('a Windows folder loads by its INI files, whatever the case, encoding or old paths', () => {
  const { gdi, dc, faces, warnings } = load({
    'System.ini':
      '\ufeff[BOOT]\r\n;fonts.fon=no.fon\r\nOEMFONTS.FON = oem.fon\r\nfonts.fon=C:\\WIN\\SYS.FON\r\nfonts.fon=no.fon\r\n\x1a',
    'win.INI': Buffer.from(
      '\ufeff[Fonts]\nZ=z.fon\n\nGone=GONE.FOT\nA="A.FON"\n[fontsubstitutes]\nOld=Zed ; since 3.0\n',
      'utf16le',
    ),
    'SYSTEM/sys.fon': font('Boot'),
    'SYSTEM/OEM.FON': font('Dos'),
    'Z.FON': font('Zed'),
    'a.fon': font('Aye'),
    'unlisted.fon': font('Unlisted'),
  });
  expect([faces, dc.getTextFace()]).toEqual([['Boot', 'Dos', 'Zed', 'Aye'], 'Boot']);
  expect(warnings).toEqual(['passed over GONE.FOT: an INI file names it, but it is not there']);
  dc.selectObject(gdi.createFont({ faceName: 'old' }));
  expect(dc.explainFont().chosen.face).toBe('Zed');
});

test('any other folder loads all its fonts, and says what it passed over', () => {
  const { faces, warnings } = load({
    'b.x': font('B'),
    'a.fon': font('A'),
    'win.ini': '[fonts]\n',
    'sub/c.fon': font('C'),
  });
  expect([faces, warnings.map((warning) => warning.split(':')[0])]).toEqual([
    ['A', 'B'],
    ['passed over sub', 'passed over win.ini'],
  ]);
});

test('a folder with no font is an error', () => {
  expect(() => load({ 'readme.txt': 'Nothing here.' })).toThrow(/has no Windows font/);
});

test('a stub that is named by itself finds its TrueType file, which is not read whole', () => {
  const folder = scratchFolder();
  writeWhole(join(folder, 'A.FOT'), stubFile());
  writeWhole(join(folder, 'sample.ttf'), buildTrueType());
  // No file of this size is read whole.
  truncateSync(join(folder, 'sample.ttf'), 80 * 1024 * 1024);
  const gdi = new Gdi({ builtInFonts: false });
  expect(addFonts(gdi, join(folder, 'A.FOT'))).toBe(1);
  expect(renderText('A', { gdi, font: 'Sample' }).toIndices()).toContain(0);
});
