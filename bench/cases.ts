// The cases that are timed beside Wine at every depth.

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { glyphFrom, hasInk, type RasterFont } from '../gdi/fontfile/font.js';
import * as win from '../src/index.js';
import { writeWhole } from '../src/node/files.js';
import { MASK, MASK_SIZE, SCREEN, TWIN, type Step } from './script.js';
import { FACES, HEIGHT, OUT, prose, WIDTH } from './workload.js';

export interface ScriptCase {
  readonly name: string;
  readonly fontFiles?: readonly string[];
  readonly setup?: readonly Step[];
  readonly frame: readonly Step[];
  /** Whether Wine draws it by the same rules as Windows 3.1, so that the pixels must agree. */
  readonly likeWine: boolean;
}

const times = (count: number, steps: (index: number) => Step[]): Step[] =>
  Array.from({ length: count }, (_, index) => steps(index)).flat();

/** Uneven black bars on every surface, so that a pixel in the wrong place shows. */
export const BACKDROP: readonly Step[] = [MASK, TWIN, SCREEN].flatMap((surface): Step[] => [
  ['drawOn', surface],
  ...times(24, (bar) => [['patBlt', bar * bar + surface, 19 * bar + 3, 11 + 3 * bar, 250, win.DSTINVERT]]),
  ['setBkMode', win.TRANSPARENT],
  ['setStretchBltMode', win.COLORONCOLOR],
]);

const single = (name: string, step: Step): ScriptCase => ({ name, frame: [step], likeWine: true });

export const GRAPHICS: readonly ScriptCase[] = [
  single('fill', ['patBlt', 3, 0, 630, HEIGHT, win.PATCOPY]),
  single('invert', ['patBlt', 3, 0, 630, HEIGHT, win.DSTINVERT]),
  single('scroll', ['bitBlt', 0, 0, WIDTH, HEIGHT - 16, SCREEN, 0, 16, win.SRCCOPY]),
  single('copy', ['bitBlt', 5, 0, 630, HEIGHT, TWIN, 2, 0, win.SRCCOPY]),
  {
    name: 'sprites',
    frame: times(100, (at) => [
      ['bitBlt', 6 * at, 4 * at, MASK_SIZE, MASK_SIZE, MASK, 0, 0, win.SRCAND],
      ['bitBlt', 6 * at, 4 * at, MASK_SIZE, MASK_SIZE, TWIN, 0, 0, win.SRCINVERT],
    ]),
    likeWine: true,
  },
  single('stretch', ['stretchBlt', 0, 0, WIDTH, HEIGHT, TWIN, 0, 0, WIDTH / 2, HEIGHT / 2, win.SRCCOPY]),
  {
    name: 'lines',
    frame: times(200, (at) => [
      ['moveTo', 3 * at, 0],
      ['lineTo', WIDTH - 1 - at, HEIGHT - 1 - at],
    ]),
    likeWine: false,
  },
  {
    name: 'shapes',
    frame: times(50, (at) => {
      const [x, y] = [9 * at, 7 * at];
      return [
        ['quadrilateral', x, y, x + 120, y + 20, x + 90, y + 110, x + 10, y + 70],
        ['ellipse', x, y, x + 100, y + 60],
      ];
    }),
    likeWine: false,
  },
];

/** Those that miss the quickest paths. */
export const AWKWARD: readonly ScriptCase[] = [
  single('scroll-window', ['bitBlt', 13, 20, 600, 424, SCREEN, 13, 36, win.SRCCOPY]),
  single('scroll-sideways', ['bitBlt', 3, 0, WIDTH - 3, HEIGHT, SCREEN, 0, 0, win.SRCCOPY]),
  single('xor', ['bitBlt', 5, 0, 630, HEIGHT, TWIN, 2, 0, win.SRCINVERT]),
  {
    name: 'hatch',
    setup: [
      ['selectHatch', win.HS_DIAGCROSS, 0],
      ['setBkMode', win.OPAQUE],
    ],
    frame: [['patBlt', 3, 0, 630, HEIGHT, win.PATCOPY]],
    likeWine: false,
  },
  {
    name: 'small-fills',
    frame: times(500, (at) => [['patBlt', at, (7 * at) % 460, 20, 14, win.PATCOPY]]),
    likeWine: true,
  },
  {
    name: 'shrink',
    setup: [['setStretchBltMode', win.BLACKONWHITE]],
    frame: [['stretchBlt', 0, 0, 400, 300, TWIN, 0, 0, WIDTH, HEIGHT, win.SRCCOPY]],
    likeWine: false,
  },
];

interface FaceFile {
  readonly face: string;
  readonly path: string;
}

/** Wine's MS Sans Serif stops at 20 pixels, so the strike of 37 is that of 13, enlarged. */
function strikeFile(): FaceFile {
  const { font } = FACES[0];
  const face = 'Benchmark Sans';
  const large = (size: number): number => Math.round((size * 37) / font.pixHeight);
  const small = (at: number): number => Math.floor((at * font.pixHeight) / 37);
  const glyphs = font.glyphs.map((glyph) =>
    glyphFrom(large(glyph.width), 37, (x, y) => hasInk(glyph, font.pixHeight, small(x), small(y))),
  );
  const sizes = {
    ascent: large(font.ascent),
    avgWidth: large(font.avgWidth),
    maxWidth: large(font.maxWidth),
  };
  const enlarged: RasterFont = { ...font, ...sizes, face, pixHeight: 37, points: large(font.points), glyphs };
  const path = `${OUT}/strikes.fon`;
  writeWhole(path, win.writeFon([{ ...font, face }, enlarged]));
  return { face, path };
}

const LIBERATION = ['liberation', 'liberation2'].map((name) => `/usr/share/fonts/truetype/${name}`);

function liberation(name: string): FaceFile {
  const paths = LIBERATION.map((folder) => `${folder}/Liberation${name}-Regular.ttf`);
  return { face: `Liberation ${name}`, path: paths.find((path) => existsSync(path)) ?? paths[0] };
}

/** With the fonts of a Windows 3.1 folder, or else Wine's and Liberation. A case whose font is missing is left out. */
export function textCases(folder?: string): { pages: ScriptCase[]; firstDraw: ScriptCase[] } {
  const [strikes, sans, serif]: FaceFile[] =
    folder === undefined
      ? [strikeFile(), liberation('Sans'), liberation('Serif')]
      : [
          { face: 'MS Sans Serif', path: resolve(folder, 'SSERIFE.FON') },
          { face: 'Arial', path: resolve(folder, 'ARIAL.TTF') },
          { face: 'Times New Roman', path: resolve(folder, 'TIMES.TTF') },
        ];
  const page = (name: string, { face, path }: FaceFile, height: number): ScriptCase => ({
    name: `${name}-${height}`,
    fontFiles: [path],
    setup: [['makeFont', 0, height, face]],
    frame: times(Math.floor(HEIGHT / height), (line) => [
      ['textOut', line & 7, line * height, prose(line, Math.floor(1100 / height))],
    ]),
    likeWine: name === 'strike' && folder === undefined,
  });
  const firstDraw: ScriptCase = {
    name: 'first-draw',
    fontFiles: [serif.path],
    setup: [['makeFont', 0, 48, serif.face]],
    frame: [['drawSizes', 14, 44, serif.face]],
    likeWine: false,
  };
  const hasFonts = ({ fontFiles = [] }: ScriptCase): boolean => fontFiles.every((path) => existsSync(path));
  const pages = [
    page('strike', strikes, 13),
    page('strike', strikes, 37),
    page('arial', sans, 16),
    page('times', serif, 48),
  ];
  return { pages: pages.filter(hasFonts), firstDraw: [firstDraw].filter(hasFonts) };
}
