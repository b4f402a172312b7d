// Each section measures some things side by side, and gives a table.

import { spawnSync } from 'node:child_process';
import { GCProfiler } from 'node:v8';
import { OEM_CHARSET, RGB, TRANSPARENT, vga } from '../src/index.js';
import { checkPixels, fastFrame, pixelsIn, plainFrame, type Variation } from './frames.js';
import { geometricMean, median, sideBySide, timed } from './timing.js';
import { checkWinePixels, timedInWine } from './wine.js';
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
} from './workload.js';

export type Row = Record<string, string | number>;

export interface Section {
  readonly title: string;
  readonly measure: (withWine: boolean) => Row[];
}

const MILLION = 1e6;
const MEGABYTE = 1024 * 1024;

function against(workload: Case, withWine: boolean): Row {
  // Bytes, as Wine's ExtTextOutA gets.
  const fast = fastFrame(workload, { bytes: true });
  const blank = fastFrame(workload).surface;
  const pixels = pixelsIn(workload);
  // The ceiling: storing as many bytes as the text covers, in one run.
  const bytes = Math.ceil((pixels * workload.framebuffer.bits) / 8);
  const contenders = [fast.draw, plainFrame(workload).draw, () => void blank.bits.fill(0x55, 0, bytes)].map(
    timed,
  );
  const [ours, plain, fill, wine] = sideBySide(
    withWine ? [...contenders, timedInWine(workload)] : contenders,
  );
  checkPixels(fast, workload);
  if (withWine) checkWinePixels(fast.surface, workload);
  const glyphs = glyphsIn(workload) / MILLION;
  return {
    case: workload.name,
    'M glyphs/s': ours * glyphs,
    'M pixels/s': (ours * pixels) / MILLION,
    'bare fill, M pixels/s': (fill * pixels) / MILLION,
    'x reference': ours / plain,
    ...(withWine && { 'Wine, M glyphs/s': wine * glyphs, 'x Wine': ours / wine }),
  };
}

function withMean(rows: Row[]): Row[] {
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
function costs(name: string, trials: Record<string, [Case, Variation]>): Row {
  const frames = Object.values(trials).map((trial) => fastFrame(...trial));
  const rates = sideBySide(frames.map(({ draw }) => timed(draw)));
  Object.values(trials).forEach((trial, index) => checkPixels(frames[index], ...trial));
  const columns = Object.keys(trials).map((column, index): [string, number] => [
    column,
    rates[0] / rates[index],
  ]);
  return { case: name, ...Object.fromEntries(columns.slice(1)) };
}

const variations = (workload: Case): Row =>
  costs(workload.name, {
    plain: [workload, { bytes: true }],
    string: [workload, {}],
    bold: [workload, { bytes: true, bold: true }],
    italic: [workload, { bytes: true, italic: true }],
    distances: [workload, { bytes: true, distances: true }],
    clipped: [workload, { bytes: true, clipped: true }],
  });

function scaling(workload: Case): Row {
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
    const dc = contexts[font % 3];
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

function otherWork(): Row[] {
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
    ...FRAMEBUFFERS.map((framebuffer): [string, () => void] => {
      const { draw, surface } = fastFrame(screenCase(framebuffer, FACES[0], true));
      draw();
      return [`toRgba, ${framebuffer.name}`, () => void surface.toRgba(into)];
    }),
  ];
  const rates = sideBySide(jobs.map(([, job]) => timed(job)));
  return jobs.map(([name], index) => ({ case: name, microseconds: MILLION / rates[index] }));
}

function startUp(): Row[] {
  const commands = [
    ['-e', '0'],
    ['dist/gdi16.cjs', 'render', 'Hello', '-o', 'out/bench/hello.png'],
  ];
  const rounds = Array.from({ length: 21 }, () =>
    commands.map((args) => {
      const start = performance.now();
      if (spawnSync(process.execPath, args).status !== 0) throw new Error(`node ${args.join(' ')} failed`);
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

export const SECTIONS: Readonly<Record<string, Section>> = {
  screens: {
    title: 'Screens of text',
    measure: (withWine) => withMean(SCREENS.map((screen) => against(screen, withWine))),
  },
  labels: {
    title: 'Labels',
    measure: (withWine) => FRAMEBUFFERS.map((framebuffer) => against(labelCase(framebuffer), withWine)),
  },
  styles: {
    title: 'Time taken, as a multiple of plain text from a byte array',
    measure: () => SCREENS.filter(({ faces }) => faces[0] === FACES[0]).map(variations),
  },
  scaling: { title: 'Time taken, as a multiple of one screen', measure: () => OPAQUE_SANS.map(scaling) },
  garbage: {
    title: 'Bytes allocated a call',
    measure: () =>
      OPAQUE_SANS.map((screen) => ({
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
