import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { glyphFrom } from '../../../gdi/fontfile/font.js';
import { writeFnt, writeFon } from '../../../gdi/fontfile/write.js';
import { scratchFolder } from '../../support/command.js';
import { rasterFonts, seeded } from '../../support/random-fonts.js';
import { picturesOf } from '../../support/sample-fnt.js';

const flags = spawnSync('pkg-config', ['--cflags', '--libs', 'freetype2'], { encoding: 'utf8' });
const hasFreeType = flags.status === 0 && spawnSync('cc', ['--version']).status === 0;
if (!hasFreeType)
  console.warn('Skipped the check against FreeType: it needs cc, pkg-config and libfreetype-dev.');

/** What freetype-glyphs.c should print. FreeType gives an error for a glyph of width 0. */
const linesOf = (font) => [
  `${font.face}: ${font.points} ${font.ascent & 0xffff} ${font.weight} ${font.charSet}`,
  ...picturesOf(font).flatMap((rows, index) => (rows[0] ? [`${font.firstChar + index} ${rows.join()}`] : [])),
];

it.skipIf(!hasFreeType)('FreeType reads our .FNT and .FON files glyph for glyph', () => {
  const folder = scratchFolder();
  const [source, reader] = [
    fileURLToPath(new URL('freetype-glyphs.c', import.meta.url)),
    join(folder, 'reader'),
  ];
  execFileSync('cc', [source, '-o', reader, ...flags.stdout.trim().split(/\s+/)]);

  const small = fc.sample(rasterFonts, seeded(60)).map((font, index) => ({ ...font, face: `Face ${index}` }));
  const glyphs = Array.from({ length: 256 }, (_, code) =>
    glyphFrom(41, 50, (x, y) => (x * y + code) % 7 < 3),
  );
  const over64K = { ...small[0], firstChar: 0, lastChar: 255, pixWidth: 41, pixHeight: 50, glyphs };
  const dot = glyphFrom(1, 1, () => true);
  const tiny = {
    ...over64K,
    version: 0x200,
    device: '',
    lastChar: 0,
    pixWidth: 1,
    pixHeight: 1,
    glyphs: [dot],
  };
  const fonts = [...small, over64K, tiny];
  const packed = fonts.slice(-100);
  const files = [...fonts.map((font) => writeFnt(font)), writeFon(packed)];
  files.forEach((bytes, index) => writeFileSync(join(folder, `${index}`), bytes));

  const output = execFileSync(reader, Object.keys(files), {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  expect(output.trimEnd().split('\n')).toEqual([...fonts, ...packed].flatMap(linesOf));
});
