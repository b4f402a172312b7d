// Each section measures some things side by side, and gives a table.

import { spawnSync } from 'node:child_process';
import { GCProfiler } from 'node:v8';
import { OEM_CHARSET, RGB, SRCCOPY, TRANSPARENT, vga, type DeviceContext } from '../src/index.js';
import { besideWine } from './beside-wine.js';
import { AWKWARD, GRAPHICS, textCases } from './cases.js';
import { checkPixels, fastFrame, pixelsIn, plainFrame, scriptOf, type Variation } from './frames.js';
import { geometricMean, inTurn, median, sideBySide, timed } from './timing.js';
import type { Wine } from './wine.js';
import {
  FACES,
  FRAMEBUFFERS,
  gdi,
  glyphsIn,
  HEIGHT,
  labelCase,
  screenCase,
  WIDTH,
  type Case,
  type Framebuffer,
} from './workload.js';

export type Row = Record<string, string | number>;

/** What the command line asks for. */
export interface Run {
  readonly wine: Wine | null;
  readonly framebuffers: readonly Framebuffer[];
  /** Whether a case, by its name, is to be run. */
  readonly wants: (name: string) => boolean;
  /** A folder with the fonts of Windows 3.1. */
  readonly fonts?: string;
}

export interface Section {
  readonly title: string;
  readonly measure: (run: Run) => Row[] | Promise<Row[]>;
}

const MILLION = 1e6;
const MEGABYTE = 1024 * 1024;

async function against(workload: Case, { wine }: Run): Promise<Row> {
  // Bytes, as Wine's ExtTextOutA gets.
  const fast = fastFrame(workload, { bytes: true });
  const blank = fastFrame(workload).surface;
  const pixels = pixelsIn(workload);
  // The ceiling: storing as many bytes as the text covers, in one run.
  const bytes = Math.ceil((pixels * workload.framebuffer.bits) / 8);
  const contenders = [fast.draw, plainFrame(workload).draw, () => void blank.bits.fill(0x55, 0, bytes)].map(
    timed,
  );
  const [ours, plain, fill, theirs] = await sideBySide(
    wine ? [...contenders, wine.timed(scriptOf(workload))] : contenders,
  );
  checkPixels(fast, workload);
  await wine?.checkPixels(scriptOf(workload), fast.surface, workload.name);
  const glyphs = glyphsIn(workload) / MILLION;
  return {
    case: workload.name,
    'M glyphs/s': ours * glyphs,
    'M pixels/s': (ours * pixels) / MILLION,
    'bare fill, M pixels/s': (fill * pixels) / MILLION,
    'x reference': ours / plain,
    ...(wine && { 'Wine, M glyphs/s': theirs * glyphs, 'x Wine': ours / theirs }),
  };
}

function withMean(rows: Row[]): Row[] {
  if (rows.length < 2) return rows;
  const columns = Object.keys(rows[0]).slice(1);
  const means = columns.map((column): [string, number] => [
    column,
    geometricMean(rows.map((row) => Number(row[column]))),
  ]);
  return [...rows, { case: 'geometric mean', ...Object.fromEntries(means) }];
}

const SCREENS = FRAMEBUFFERS.flatMap((framebuffer) =>
  FACES.flatMap((face) => [false, true].map((opaque) => screenCase(framebuffer, face, opaque))),
);

/** How many times as long as the first each of the others takes. */
async function costs(name: string, trials: Record<string, [Case, Variation]>): Promise<Row> {
  const frames = Object.values(trials).map((trial) => fastFrame(...trial));
  const rates = await sideBySide(frames.map(({ draw }) => timed(draw)));
  Object.values(trials).forEach((trial, index) => checkPixels(frames[index], ...trial));
  const columns = Object.keys(trials).map((column, index): [string, number] => [
    column,
    rates[0] / rates[index],
  ]);
  return { case: name, ...Object.fromEntries(columns.slice(1)) };
}

const variations = (workload: Case): Promise<Row> =>
  costs(workload.name, {
    plain: [workload, { bytes: true }],
    string: [workload, {}],
    bold: [workload, { bytes: true, bold: true }],
    italic: [workload, { bytes: true, italic: true }],
    distances: [workload, { bytes: true, distances: true }],
    clipped: [workload, { bytes: true, clipped: true }],
  });

function scaling(workload: Case): Promise<Row> {
  const pages = Array.from({ length: 10 }, (_, page) =>
    workload.calls.map((call) => ({ ...call, y: call.y + page * HEIGHT })),
  );
  const longLines = workload.calls.map((call) => ({ ...call, text: call.text.repeat(10) }));
  return costs(workload.name, {
    plain: [workload, {}],
    'lines 10x as long': [{ ...workload, calls: longLines }, {}],
    '10x the lines and surface': [{ ...workload, calls: pages.flat() }, { height: 10 * HEIGHT }],
    '10x the surface': [workload, { height: 10 * HEIGHT }],
    'far outside': [workload, { offset: 10000 }],
  });
}

function garbage(workload: Case, variation: Variation): number {
  const FRAMES = 2000;
  const { draw } = fastFrame(workload, variation);
  for (let frame = 0; frame < FRAMES; frame++) draw();
  const profiler = new GCProfiler();
  profiler.start();
  const before = process.memoryUsage().heapUsed;
  for (let frame = 0; frame < FRAMES; frame++) draw();
  const grown = process.memoryUsage().heapUsed - before;
  const collected = profiler
    .stop()
    .statistics.reduce(
      (sum, { beforeGC, afterGC }) =>
        sum + beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
      0,
    );
  return (grown + collected) / (FRAMES * workload.calls.length);
}

/** What is held after thousands of fonts and colours, the fixed store of prepared glyphs included. */
function heldMegabytes(): number {
  const contexts = FRAMEBUFFERS.map(({ open }) => gdi.createDC(open()));
  for (let font = 0; font < 3000; font++) {
    const dc = contexts[font % contexts.length];
    const { faceName } = FACES[font % 2];
    dc.selectObject(
      gdi.createFont({ faceName, height: 8 + (font % 53), weight: 300 + font / 4, italic: font % 5 === 0 }),
    );
    dc.setTextColor(RGB(font, font >> 2, font >> 4));
    dc.textOut(font % 8, 0, SCREENS[0].calls[font % 30].text);
  }
  // Buffers are given back a collection after the one that finds them dead.
  for (let pass = 0; pass < 3; pass++) globalThis.gc?.();
  return process.memoryUsage().arrayBuffers / MEGABYTE;
}

async function otherWork({ framebuffers, wants }: Run): Promise<Row[]> {
  const { text } = SCREENS[0].calls[0];
  const dc = gdi.createDC(vga());
  dc.setBkMode(TRANSPARENT);
  const strokes = gdi.createFont({ faceName: 'Modern', height: 20, charSet: OEM_CHARSET });
  let serial = 0;
  const realize = (escapement: number): void => {
    dc.selectObject(gdi.createFont({ faceName: FACES[0].faceName, height: 13, escapement }));
    dc.textOut(0, 0, 'Hello');
  };
  const into = new Uint8ClampedArray(4 * WIDTH * HEIGHT);
  const jobs: [string, () => void][] = [
    [
      `${text.length} characters of stroke text, 20 high`,
      () => (dc.selectObject(strokes), dc.textOut(0, 40, text)),
    ],
    ['realizing a new font and drawing a word', () => realize(1 + (serial++ % 3000))],
    ['the same, when the font is in the cache', () => realize(0)],
    ...framebuffers.map((framebuffer): [string, () => void] => {
      const { draw, surface } = fastFrame(screenCase(framebuffer, FACES[0], true));
      draw();
      return [`toRgba, ${framebuffer.name}`, () => void surface.toRgba(into)];
    }),
  ];
  const chosen = jobs.filter(([name]) => wants(name));
  const rates = await sideBySide(chosen.map(([, job]) => timed(job)));
  return chosen.map(([name], index) => ({ case: name, microseconds: MILLION / rates[index] }));
}

/** A screenful of pixels that belong to no display, or to another. Neighbours differ, as in a photograph. */
function conversions({ framebuffers, wants }: Run): Promise<Row[]> {
  const colors = Uint32Array.from({ length: WIDTH * HEIGHT }, (_, at) => RGB(at % WIDTH, at / WIDTH, at * 7));
  const size = { width: WIDTH, height: HEIGHT };
  const indexed = { ...size, palette: [...colors.subarray(0, 256)], pixels: Uint8Array.from(colors) };
  const photograph = { ...size, palette: null, pixels: colors };
  const jobs = Object.entries<(dc: DeviceContext, mono: DeviceContext) => void>({
    '8-bit DIB': (dc) => dc.setDIBitsToDevice(0, 0, WIDTH, HEIGHT, 0, 0, indexed),
    '24-bit DIB': (dc) => dc.setDIBitsToDevice(0, 0, WIDTH, HEIGHT, 0, 0, photograph),
    'from monochrome': (dc, mono) => dc.bitBlt(0, 0, WIDTH, HEIGHT, mono, 0, 0, SRCCOPY),
    'to monochrome': (dc, mono) => mono.bitBlt(0, 0, WIDTH, HEIGHT, dc, 0, 0, SRCCOPY),
  });
  return inTurn(
    jobs.filter(([name]) => wants(name)),
    async ([name, job]) => {
      const contenders = framebuffers.map(({ open }) => {
        const dc = gdi.createDC(open(size));
        const mono = gdi.createCompatibleDC(dc);
        mono.selectObject(gdi.createBitmap(WIDTH, HEIGHT));
        return timed(() => job(dc, mono));
      });
      const rates = await sideBySide(contenders);
      const columns = framebuffers.map(({ bits }, depth): [string, number] => [
        `${bits}-bit µs`,
        MILLION / rates[depth],
      ]);
      return { case: name, ...Object.fromEntries(columns) };
    },
  );
}

function startUp(): Row[] {
  const commands = [
    ['-e', '0'],
    ['dist/gdi16.cjs', 'render', 'Hello', '-o', 'out/bench/hello.png'],
  ];
  // Node reads these certificates at every start, which would hide a part of our own time.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const rounds = Array.from({ length: 21 }, () =>
    commands.map((args) => {
      const start = performance.now();
      if (spawnSync(process.execPath, args, { env }).status !== 0)
        throw new Error(`node ${args.join(' ')} failed`);
      return performance.now() - start;
    }),
  );
  const [node, render] = commands.map((_, index) => median(rounds.map((times) => times[index])));
  return [
    {
      case: 'gdi16 render Hello -o hello.png',
      milliseconds: render,
      'node -e 0': node,
      ratio: render / node,
    },
  ];
}

const OPAQUE_SANS = SCREENS.filter(({ opaque, faces }) => opaque && faces[0] === FACES[0]);

const among = (cases: readonly Case[], { framebuffers, wants }: Run): Case[] =>
  cases.filter(({ framebuffer, name }) => framebuffers.includes(framebuffer) && wants(name));

export const SECTIONS: Readonly<Record<string, Section>> = {
  graphics: { title: 'Graphics', measure: (run) => besideWine(GRAPHICS, run) },
  awkward: { title: 'Awkward blits', measure: (run) => besideWine(AWKWARD, run) },
  pages: { title: 'Pages of text', measure: (run) => besideWine(textCases(run.fonts).pages, run) },
  'first-draw': {
    title: 'First use of a size',
    measure: (run) => besideWine(textCases(run.fonts).firstDraw, run),
  },
  conversions: { title: 'Converting pixels', measure: conversions },
  screens: {
    title: 'Screens of small text',
    measure: async (run) => withMean(await inTurn(among(SCREENS, run), (screen) => against(screen, run))),
  },
  labels: {
    title: 'Labels',
    measure: (run) => inTurn(among(FRAMEBUFFERS.map(labelCase), run), (labels) => against(labels, run)),
  },
  styles: {
    title: 'Time taken, as a multiple of plain text from a byte array',
    measure: (run) =>
      inTurn(
        among(
          SCREENS.filter(({ faces }) => faces[0] === FACES[0]),
          run,
        ),
        variations,
      ),
  },
  scaling: {
    title: 'Time taken, as a multiple of one screen',
    measure: (run) => inTurn(among(OPAQUE_SANS, run), scaling),
  },
  garbage: {
    title: 'Bytes allocated a call',
    measure: (run) =>
      among(OPAQUE_SANS, run).map((screen) => ({
        case: screen.framebuffer.name,
        plain: garbage(screen, {}),
        'every variation at once': garbage(screen, {
          bold: true,
          italic: true,
          distances: true,
          clipped: true,
        }),
        labels: garbage(labelCase(screen.framebuffer), {}),
      })),
  },
  memory: {
    title: 'Memory',
    measure: () => [{ case: 'typed arrays held after 3,000 fonts', MB: heldMegabytes() }],
  },
  other: { title: 'Other work', measure: otherWork },
  start: { title: 'Start-up', measure: startUp },
};
