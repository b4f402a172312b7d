// What users stored with a release opens in every later one. Each folder here is named for a release's commit, and holds
// files as that commit wrote them, with what it read in its fonts. They are never written again.

import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { describe, expect, test } from 'vitest';
import { enumMetaFile, Gdi, readMetaFile, renderMetafile, renderText, vga } from '../../src/index.js';
import { importFonts } from '../../src/interchange/formats.js';
import { checkGoldens, comparePictures, loadPicture } from '../../src/node.js';
import { projectRoot, scratchFolder } from '../support/command.js';

const asJson = (value) =>
  JSON.parse(
    JSON.stringify(value, (_, part) =>
      part instanceof Uint8Array ? Buffer.from(part).toString('hex') : part,
    ),
  );

describe.each(['f8c3e04'])('as %s wrote it,', (commit) => {
  const at = (...parts) => join(projectRoot, 'test/released', commit, ...parts);
  const { strike, strokes, abc } = JSON.parse(readFileSync(at('fonts.json'), 'utf8'));
  const fontsIn = {
    strike: [strike],
    'strike-2': [{ ...strike, version: 0x200 }],
    'strike-3': [{ ...strike, version: 0x300 }],
    strokes: [strokes],
    abc: [abc],
    both: [strike, strokes],
  };

  test.each(readdirSync(at('fonts')))('the font %s has every field and glyph', (name) => {
    const warnings = [];
    const { fonts } = importFonts(readFileSync(at('fonts', name)), {
      onWarning: (line) => warnings.push(line),
    });
    expect(asJson(fonts.map(({ font }) => font))).toEqual(fontsIn[parse(name).name]);
    expect(warnings).toEqual([]);
  });

  test.each(readdirSync(at('pictures')))('the picture %s has every pixel', (name) => {
    const display = parse(name).name;
    const drawn = renderText('Kept', {
      display,
      color: 'navy',
      background: display === 'hercules' ? 'white' : 'yellow',
    });
    expect(comparePictures(loadPicture(at('pictures', name)), drawn)?.summary).toBeUndefined();
  });

  test('a metafile plays every record', () => {
    const bytes = readFileSync(at('scenes/chart.wmf'));
    expect([...enumMetaFile(readMetaFile(bytes))].map(({ name }) => name)).toContain('SetDIBitsToDevice');
    expect(renderMetafile(bytes, { strict: true }).skipped).toEqual({});
  });

  test('a folder of scenes and metafiles draws its goldens, and asks for no more', () => {
    const { results } = checkGoldens(at('scenes'), { out: scratchFolder() });
    expect(results.map(({ failure }) => failure)).toEqual(Array(8).fill(null));
  });
});

test.each([
  ['two colours', [0xffffff, 0x0000ff], new Uint8Array(6).fill(1)],
  ['256 colours', Array(256).fill(0x0000ff), new Uint8Array(6).fill(1)],
  ['no palette', null, new Uint32Array(6).fill(0x0000ff)],
])('a picture of %s with too few pixels draws those, and the rest black', (_, palette, pixels) => {
  const dc = new Gdi().createDC(vga({ width: 4, height: 3 }));
  dc.stretchDIBits(0, 0, 4, 3, 0, 0, 4, 3, { width: 4, height: 3, palette, pixels });
  const colors = Array.from({ length: 12 }, (_, at) => dc.getPixel(at % 4, at >> 2));
  expect(colors).toEqual([...Array(6).fill(0x0000ff), ...Array(6).fill(0)]);
});
