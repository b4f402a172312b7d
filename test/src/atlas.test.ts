// An atlas, read and laid out by other people's BMFont packages, gives what `render` draws.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import layOut from 'layout-bmfont-text';
import parse from 'parse-bmfont-xml';
import { expect, it } from 'vitest';
import { pictureOf } from '../../gdi/bitmaps/picture.js';
import { makeAtlas } from '../../src/atlas/atlas.js';
import { Gdi, renderText, writeFnt } from '../../src/index.js';
import { addStandInFonts, loadPicture } from '../../src/node.js';
import { gdi16, scratchFolder } from '../support/command.js';
import { blockGlyph, buildTrueType, rectangle } from '../support/truetype.js';
import { AWKWARD_NAME, ODD } from './interchange/drawn.js';

const LINE = 'Wavy jÿ, "fig" & <Ågé>_';

/** Each pixel that shows, as `x,y,colour,opacity`. */
function inkOf({ width, pixels, alpha }, box, left, top) {
  const ink = [];
  for (let y = 0; y < box.height; y++) {
    for (let x = 0, at = (box.y + y) * width + box.x; x < box.width; x++, at++)
      if (alpha[at]) ink.push([left + x, top + y, pixels[at], alpha[at]]);
  }
  return ink;
}

/** From its leftmost pixel, since `render` makes room for ink before the pen. */
function asSet(ink) {
  const left = Math.min(...ink.map(([x]) => x));
  return [...new Set(ink.map(([x, ...rest]) => [x - left, ...rest].join()))].sort((a, b) => (a < b ? -1 : 1));
}

function setFrom(picture, font, text) {
  const { glyphs } = layOut({ font, text, mode: 'pre' });
  const top = glyphs[0].position[1];
  return asSet(
    glyphs.flatMap(({ position: [x, y], data }) =>
      inkOf(picture, data, x + data.xoffset, y - top + data.yoffset),
    ),
  );
}

function rendered(text, options) {
  const picture = pictureOf(renderText(text, { ...options, background: 'transparent' }));
  return asSet(inkOf(picture, { x: 0, y: 0, ...picture }, 0, 0));
}

async function atlasOf(options) {
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  const { picture, description } = await makeAtlas({ ...options, pictureName: 'a&b.png', onWarning });
  return { picture, font: parse(description), warnings };
}

it.each([
  {},
  { font: 'MS Sans Serif', height: 13, bold: true, italic: true, color: '#123456' },
  { font: 'MS Serif', height: 32, underline: true, strikeout: true, scale: 2, display: 'ega' },
  { font: 'Terminal', bold: true, color: 'white', display: 'hercules' },
  { font: 'Modern', height: 32 },
])('lines set from an atlas of %j are those of render', async (options) => {
  const text = `${LINE}\n${LINE}`;
  const { picture, font, warnings } = await atlasOf({ ...options, characters: text });
  expect(setFrom(picture, font, text)).toEqual(rendered(text, options));
  expect(warnings).toEqual([]);
});

it('keeps ink outside the advance', async () => {
  const options = { font: writeFnt(ODD[0]) };
  const { picture, font } = await atlasOf(options);
  expect(setFrom(picture, font, '! !!')).toEqual(rendered('! !!', options));
});

it('has all of the font by default, tightly packed, with a clear pixel between glyphs', async () => {
  const { picture, font } = await atlasOf({ font: 'MS Sans Serif', height: 20 });
  expect(font.chars).toHaveLength(218);
  expect(font.common).toMatchObject({
    lineHeight: 20,
    base: 16,
    scaleW: picture.width,
    scaleH: picture.height,
  });
  const boxes = [
    ...new Map(font.chars.filter(({ width }) => width).map((one) => [`${one.x} ${one.y}`, one])).values(),
  ];
  const cells = boxes.flatMap(({ x, y, width, height }) =>
    Array.from(
      { length: (width + 1) * (height + 1) },
      (_, at) => `${x + (at % (width + 1))} ${y + Math.floor(at / (width + 1))}`,
    ),
  );
  expect(new Set(cells).size).toBe(cells.length);
  expect(cells.length / (picture.width * picture.height)).toBeGreaterThan(0.85);
});

it('keeps names as text', async () => {
  const { font } = await atlasOf({ font: writeFnt({ ...ODD[0], face: AWKWARD_NAME }) });
  expect([font.info.face, font.pages]).toEqual([AWKWARD_NAME.replace('\n', ' '), ['a&b.png']]);
});

it('reports characters that the font lacks, and fractions of pixels', async () => {
  expect((await atlasOf({ characters: 'aЖ' })).warnings).toEqual([expect.stringContaining('lacks Ж')]);
  const glyphs = ODD[0].glyphs.map((one) => ({ ...one, spacing: { ...one.spacing, c: 0x8000 } }));
  const { warnings } = await atlasOf({ font: writeFnt({ ...ODD[0], glyphs }) });
  expect(warnings).toEqual([expect.stringContaining('fractions')]);
});

it("the command writes both files from a file's characters, and never over that file", () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'words.xml'), '\ufeffbe\u0301\r\n\tbb');
  const atlas = (output) =>
    gdi16(['atlas', '-i', 'words.xml', '--font', 'Courier', '--bold', '-o', output], { cwd });
  expect(atlas('words.png')).toMatchObject({ status: 1, stderr: expect.stringContaining('is an input too') });
  expect(atlas('a.png')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(readdirSync(cwd).sort()).toEqual(['a.png', 'a.xml', 'words.xml']);
  const font = parse(readFileSync(join(cwd, 'a.xml')));
  expect(String.fromCharCode(...font.chars.map(({ id }) => id))).toBe(' bé');
  const picture = loadPicture(join(cwd, font.pages[0]));
  expect(setFrom(picture, font, 'bé b')).toEqual(rendered('bé b', { font: 'Courier', bold: true }));
});

it("has an outline's kerning by character, and without it equals render", async () => {
  const glyphs = Array.from(' AVЖ', (character) => ({ ...blockGlyph('A'), code: character.charCodeAt(0) }));
  const kerning = [
    [2, 3, -256],
    [1, 2, 128],
    [3, 4, -128],
    [2, 2, 1],
  ];
  const gdi = new Gdi();
  gdi.addFontResource(buildTrueType({ glyphs, kerning }));
  const options = { gdi, font: 'Sample', height: -16, scale: 2, italic: true, characters: 'AVЖ' };
  const { font } = await atlasOf(options);
  const pairs = font.kernings.map(({ first, second, amount }) => String.fromCharCode(first, second) + amount);
  expect(pairs).toEqual(['AV-4', ' A2', 'VЖ-2']);
  const plain = await atlasOf({ ...options, kerning: false });
  expect(setFrom(plain.picture, plain.font, 'AVЖ A')).toEqual(rendered('AVЖ A', options));
});

it('packs by default only what the font itself has, though others could lend more', async () => {
  const gdi = new Gdi();
  gdi.addFontResource(buildTrueType({ glyphs: Array.from(' AB', blockGlyph) }));
  addStandInFonts(gdi);
  const { font } = await atlasOf({ gdi, font: 'Sample' });
  expect(String.fromCharCode(...font.chars.map(({ id }) => id))).toBe(' AB\u00ad');
});

it('keeps the shades of smooth text', async () => {
  const gdi = new Gdi();
  addStandInFonts(gdi);
  const options = { gdi, font: 'Arial', height: 20, smooth: true, color: 'navy' };
  const { picture, font } = await atlasOf({ ...options, characters: 'Home 42', kerning: false });
  expect(new Set(picture.alpha).size).toBeGreaterThan(8);
  expect(new Set(picture.pixels)).toEqual(new Set([0x800000]));
  expect(setFrom(picture, font, 'Home 42')).toEqual(rendered('Home 42', options));
});

it('keeps the last column of an outline that the VGA makes bold, as within a line', async () => {
  const glyphs = [blockGlyph(' '), { code: 'A', advance: 512, contours: [rectangle(0, 0, 768, 512)] }];
  const options = { font: buildTrueType({ glyphs }), height: -16, bold: true, display: 'vga' };
  const { picture, font } = await atlasOf({ ...options, characters: 'A' });
  expect(setFrom(picture, font, 'A A ')).toEqual(rendered('A A ', options));
});
