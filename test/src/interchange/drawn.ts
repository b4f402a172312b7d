// Checks that other programs draw a strike's pixels from what we write of it.

import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { builtInFonts } from '../../../gdi/builtin/fonts.js';
import { glyphFrom, hasInk } from '../../../gdi/fontfile/font.js';
import { writeUnicodeBdf } from '../../../src/interchange/bdf/write.js';
import { bearingsOf, emOf } from '../../../src/interchange/export.js';
import { writeGfx } from '../../../src/interchange/gfx.js';
import { styleSheet } from '../../../src/interchange/truetype/css.js';
import { writeTtf, writeWoff2 } from '../../../src/interchange/truetype/write.js';
import { unicodeGlyphs } from '../../../src/interchange/unicode.js';
import { decodePng } from '../../../src/node/png.js';
import { scratchFolder } from '../../support/command.js';
import { glyph, strike } from '../../support/fonts.js';
import { buildWithFreeType } from '../../support/witnesses.js';

export const BUILT_IN = builtInFonts().filter((font) => !font.vector);

const spaced = (a, c, { width, bits }) => ({
  width,
  bits,
  spacing: { a: a << 16, b: width << 16, c: c << 16 },
});

export const AWKWARD_NAME = 'É "a\\b" */ </style> <&> ??/\n\\';

/** Ink outside the advance; pixels that touch at corners, and a name that fights every syntax; a large glyph; no ink. */
export const ODD = [
  strike([spaced(0, 2, glyph('.', '.', '.')), spaced(-2, -1, glyph('#..##', '.###.', '##..#'))], {
    pixHeight: 3,
  }),
  strike(
    [
      glyph('....', '....', '....', '....'),
      glyph('#.#.', '.#.#', '#.#.', '.#.#'),
      glyph('.###.', '#..#.', '#.#.#', '#####'),
    ],
    { pixHeight: 4, ascent: 0, face: AWKWARD_NAME, copyright: AWKWARD_NAME, italic: 1, weight: 117 },
  ),
  strike([glyphFrom(9, 120, () => false), glyphFrom(200, 120, (x, y) => ((x >> 3) * (y >> 2)) % 7 < 3)], {
    pixHeight: 120,
    internalLeading: 35,
  }),
  strike([glyphFrom(4, 8, () => false)]),
];

/** A glyph as the C programs print it: the advance, then runs of ink from the pen on the baseline, y downward. */
export function runsOf(font, one, times = 1) {
  const { left, advance } = bearingsOf(one);
  const words = [advance * times];
  for (let y = 0; y < font.pixHeight * times; y++) {
    for (let x = 0, run = 0; x <= one.width; x++) {
      const ink = x < one.width && hasInk(one, font.pixHeight, x, Math.floor(y / times));
      if (!ink && run) words.push(`${(left + x - run) * times},${y - font.ascent * times},${run * times}`);
      run = ink ? run + 1 : 0;
    }
  }
  return words.join(' ');
}

/** `cases` are pairs of a multiple of the em and a mode of freetype-unicode.c. */
async function expectFreeTypeToDraw(fonts, write, cases) {
  const cwd = scratchFolder();
  const program = buildWithFreeType(new URL('freetype-unicode.c', import.meta.url), cwd);
  for (const font of fonts) {
    writeFileSync(join(cwd, 'font'), await write(font));
    const glyphs = unicodeGlyphs(font, {});
    const characters = glyphs.map(({ character }) => character).join(' ');
    const input = cases.map(([times, mode]) => `font ${times * emOf(font)} ${mode} ${characters}\n`).join('');
    const lines = execFileSync(program, { cwd, input, encoding: 'utf8', maxBuffer: 1 << 28 }).split('\n');
    for (const [times, mode] of cases) {
      const drawn = lines.splice(0, glyphs.length);
      const wrong = glyphs.filter((one, index) => drawn[index] !== runsOf(font, one.glyph, times));
      expect
        .soft(
          wrong.map(({ character }) => character).join(),
          `${font.face} ${font.pixHeight} x ${times}, ${mode}`,
        )
        .toBe('');
    }
  }
}

export const expectFreeTypeToDrawTtf = (fonts, cases) => expectFreeTypeToDraw(fonts, writeTtf, cases);
export const expectFreeTypeToDrawBdf = (fonts) =>
  expectFreeTypeToDraw(fonts, writeUnicodeBdf, [[1, 'default']]);

export function expectCToDraw(fonts, compiler = ['cc', '-std=c99']) {
  const cwd = scratchFolder();
  fonts.forEach((font, index) => writeFileSync(join(cwd, `${index}.h`), writeGfx(font, `${index} é`)));
  const includes = fonts.map((_, index) => `#include "${index}.h"\n`.repeat(2)).join('');
  const list = fonts.map((_, index) => `&font${index}_Font`).join();
  writeFileSync(join(cwd, 'fonts.h'), `${includes}static const GFXfont *fonts[] = {${list}};\n`);
  const source = fileURLToPath(new URL('gfx-draw.c', import.meta.url));
  const [program, ...flags] = compiler;
  execFileSync(program, [...flags, '-Wall', '-Wextra', '-pedantic', '-Werror', '-I.', source, '-o', 'draw'], {
    cwd,
  });
  const expected = fonts.flatMap((font) => [
    `${font.firstChar} to ${font.lastChar}, ${font.pixHeight} high`,
    ...font.glyphs.map((one) => runsOf(font, one)),
  ]);
  const output = execFileSync(join(cwd, 'draw'), { encoding: 'utf8', maxBuffer: 1 << 28 });
  expect(output.trimEnd().split('\n')).toEqual(expected);
}

const MARGIN = 8;
const PER_LINE = 48;

/** A browser hides these, or moves them by rules of their script, whatever the font says. */
const IS_SHAPED = /[\p{M}\p{Cf}\p{Script_Extensions=Arabic}\p{Script=Hebrew}\p{Script=Thai}]/u;

/** Sets all of a font's characters in a page, with the style sheet that the command prints, and takes a screenshot. */
export async function expectChromiumToDraw(page, font, format, multiples) {
  const folder = scratchFolder();
  const fileName = `a "#1".${format}`;
  writeFileSync(join(folder, fileName), await (format === 'woff2' ? writeWoff2 : writeTtf)(font));
  const glyphs = unicodeGlyphs(font, {}).filter(
    ({ character }) => !IS_SHAPED.test(String.fromCharCode(character)),
  );
  const lines = Array.from({ length: Math.ceil(glyphs.length / PER_LINE) }, (_, line) =>
    glyphs.slice(line * PER_LINE, (line + 1) * PER_LINE),
  );
  const text = lines.map((line) => line.map(({ character }) => `&#${character};`).join('')).join('\n');
  const larger = (times) =>
    `style="font-size:${times * emOf(font)}px;line-height:${times * font.pixHeight}px"`;
  const blocks = multiples.map(
    (times) => `<div class="a-1-" ${times > 1 ? larger(times) : ''}>${text}</div>`,
  );
  const css = styleSheet(font, { family: font.face, fileName, format }).join('\n');
  const html = `<!doctype html><style>${css} body { margin: 0 ${MARGIN}px; white-space: pre }</style>${blocks.join('')}`;
  writeFileSync(join(folder, 'page.html'), html);

  const advancesOf = (line) => line.reduce((sum, one) => sum + bearingsOf(one.glyph).advance, 0);
  const width = 2 * MARGIN + Math.max(...multiples) * Math.max(...lines.map(advancesOf));
  const height = multiples.reduce((sum, times) => sum + times * lines.length * font.pixHeight, 0);
  const expected = new Uint32Array(width * height).fill(0xffffff);
  let baseline = 0;
  for (const times of multiples) {
    for (const line of lines) {
      let pen = MARGIN;
      baseline += font.ascent * times;
      for (const one of line) {
        const [advance, ...runs] = runsOf(font, one.glyph, times).split(' ');
        for (const [x, y, length] of runs.map((run) => run.split(',').map(Number))) {
          const start = (baseline + y) * width + pen + x;
          expected.fill(0, start, start + length);
        }
        pen += Number(advance);
      }
      baseline += (font.pixHeight - font.ascent) * times;
    }
  }

  await page.setViewportSize({ width, height });
  await page.goto(pathToFileURL(join(folder, 'page.html')).href);
  const statuses = await page.evaluate(async () =>
    Array.from(await document.fonts.ready, ({ status }) => status),
  );
  const { pixels } = decodePng(await page.screenshot());
  const wrong = expected.reduce((count, color, at) => count + Number(pixels[at] !== color), 0);
  expect
    .soft({ statuses, wrong }, `${font.face} ${font.pixHeight}`)
    .toEqual({ statuses: ['loaded'], wrong: 0 });
}
