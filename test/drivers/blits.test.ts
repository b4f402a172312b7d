// Every way of blitting, held to the plain reference in the caller's memory, of which no other byte may change.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as win from '../../src/index.js';
import { gdi } from '../support/pixels.js';
import { pixelAt, plainBlit, stretchInColor, stretchInMono } from '../support/plain-blits.js';
import { seeded } from '../support/random-fonts.js';

const DISPLAYS = { hercules: win.hercules, vga: win.vga, vga256: win.vga256, trueColor: win.trueColor };
const between = (min, max) => fc.integer({ min, max });
const color = between(0, 0xffffff);

function noise(length, seed) {
  const bytes = new Uint8Array(length);
  for (let at = 0; at < length; at++) bytes[at] = (seed = (Math.imul(seed, 1103515245) + 12345) | 0) >>> 16;
  return bytes;
}

const layout = fc.record({
  width: fc.oneof(between(1, 40), between(41, 90), fc.constantFrom(32, 64, 288)),
  height: between(1, 19),
  padding: fc.oneof(fc.constant(0), between(1, 9)),
  offset: between(0, 5),
  /** Whether the memory ends with the last pixel. */
  tight: fc.boolean(),
  seed: fc.nat(),
});

/** A driver on noise; `memory` has bytes before and after the surface's. */
function open(display, { width, height, padding, offset, tight, seed }) {
  const { planes, bitsPixel } = display({ width: 1, height: 1 }).surface;
  const widthBytes = Math.ceil((width * bitsPixel) / 8) + padding;
  const length = widthBytes * planes * height - (tight ? padding : 0);
  const memory = noise(offset + length + 8, seed);
  const bits = memory.subarray(offset, offset + length);
  for (let at = 0; bitsPixel === 32 && at < width * height; at++)
    bits[Math.floor(at / width) * widthBytes + 4 * (at % width) + 3] = 0xff;
  return { memory, driver: display({ width, height, widthBytes, bits }) };
}

/** As users write drivers: with only the entries that are needed, or passing calls on with plain data. */
const WRAPPERS = {
  builtIn: (driver) => driver,
  least: (driver) => ({
    info: driver.info,
    surface: driver.surface,
    colorInfo: (given) => driver.colorInfo(given),
    realizeBrush: (given) => driver.realizeBrush(given),
    getPixel: (x, y) => driver.getPixel(x, y),
    setPixel: (x, y, pixel) => driver.setPixel(x, y, pixel),
  }),
  /** It shows each blit as it is drawn. */
  derived: (driver) =>
    Object.assign(Object.create(driver), {
      bitBlt(rect, brush, rop, source) {
        driver.bitBlt(rect, brush, rop, source && { ...source });
        driver.surface.toRgba();
      },
    }),
  passing: (driver) => ({
    ...WRAPPERS.least(driver),
    bitBlt: (...values) => driver.bitBlt(...structuredClone(values)),
  }),
};
const wrapper = fc.oneof(
  { weight: 4, arbitrary: fc.constant('builtIn') },
  fc.constantFrom('least', 'passing', 'derived'),
);

const box = fc.tuple(between(-4, 40), between(-3, 10), between(0, 70), between(0, 22));
const setting = fc.record({
  layout,
  wrapper,
  box: fc.oneof(box, fc.constantFrom([0, 0, 300, 30], [8, 1, 272, 30])),
  rop: fc.oneof(
    between(0, 255).map((table) => table << 16),
    fc.constantFrom(win.SRCCOPY, win.PATCOPY),
  ),
  holes: fc.array(fc.tuple(between(0, 60), between(0, 16), between(1, 20), between(1, 6)), { maxLength: 2 }),
  brush: fc.record({
    color: fc.oneof(color, fc.constant(0xff)),
    crossed: fc.boolean(),
    x: between(0, 7),
    y: between(0, 7),
  }),
  textColor: color,
  bkColor: color,
});

/** A context set up as drawn, and `check`, which holds its memory to a plain blit on a twin. */
function prepare(display, { layout: shape, wrapper: wrap, holes, brush, textColor, bkColor }) {
  const [actual, wanted] = [open(display, shape), open(display, shape)];
  const dc = gdi.createDC(WRAPPERS[wrap](actual.driver));
  for (const [x, y, width, height] of holes) dc.excludeClipRect(x, y, x + width, y + height);
  dc.selectObject(
    brush.crossed ? gdi.createHatchBrush(win.HS_CROSS, brush.color) : gdi.createSolidBrush(brush.color),
  );
  dc.setBrushOrg(brush.x, brush.y);
  dc.setTextColor(textColor);
  dc.setBkColor(bkColor);
  dc.setBkMode(win.TRANSPARENT);

  const pixelOf = (given) => wanted.driver.colorInfo(given).pixel;
  const dithered = wanted.driver.realizeBrush(brush.color);
  function check([left, top, width, height], rop, source, gap = pixelOf(bkColor)) {
    function brushAt(x, y) {
      if (
        holes.some((hole) => x >= hole[0] && x < hole[0] + hole[2] && y >= hole[1] && y < hole[1] + hole[3])
      )
        return undefined;
      const [column, row] = [(x - brush.x) & 7, (y - brush.y) & 7];
      if (!brush.crossed) return dithered[8 * row + column];
      return column === 4 || row === 4 ? pixelOf(brush.color) : (gap ?? undefined);
    }
    plainBlit(wanted.driver.surface, [left, top, left + width, top + height], rop, brushAt, source);
    expect(
      actual.memory.findIndex((byte, at) => byte !== wanted.memory[at]),
      'the first wrong byte',
    ).toBe(-1);
  }
  return { dc, before: wanted.driver, pixelOf, check };
}

const usesSource = (rop) => ((rop >> 18) & 0x33) !== ((rop >> 16) & 0x33);
const withSource = setting.filter(({ rop }) => usesSource(rop));
const isMono = (surface) => surface.planes * surface.bitsPixel === 1;

const origin = fc.record({
  kind: fc.constantFrom(
    'itself',
    'itself',
    'another view',
    'alike',
    'alike',
    ...Object.keys(DISPLAYS),
    'hercules',
  ),
  layout,
  wrapper,
  x: fc.oneof(between(-3, 30), fc.constantFrom(0, 8)),
  y: between(-2, 6),
});

/** The source's context, and its pixels as they were, in the target's values; undefined outside it. */
function prepareSource(display, { kind, layout: shape, wrapper: wrap }, { dc, before, pixelOf }) {
  const isShared = kind === 'itself' || kind === 'another view';
  const driver = isShared ? before : open(DISPLAYS[kind] ?? display, shape).driver;
  const { surface } = driver;
  const source =
    kind === 'itself' ? dc : gdi.createDC(isShared ? display(dc.surface) : WRAPPERS[wrap](driver));
  function valueAt(x, y) {
    if (x < 0 || y < 0 || x >= surface.width || y >= surface.height) return undefined;
    const pixel = pixelAt(surface, x, y);
    if (surface.palette.length === dc.surface.palette.length) return pixel;
    if (isMono(surface)) return pixelOf(pixel ? dc.getBkColor() : dc.getTextColor());
    if (isMono(dc.surface)) return Number(pixel === driver.colorInfo(source.getBkColor()).pixel);
    return pixelOf(surface.palette[pixel] ?? pixel);
  }
  return { source, valueAt };
}

const signed = (most) =>
  fc.tuple(between(1, most), between(0, 3)).map(([size, flip]) => (flip ? size : -size));
const stretch = fc
  .record({
    size: fc.tuple(signed(60), signed(16)),
    sourceSize: fc.option(fc.tuple(signed(60), signed(16))),
    doubles: between(0, 2).map((choice) => choice === 0),
    nearly: fc.tuple(between(-1, 1), between(-1, 1)),
    mode: between(0, 4),
  })
  .map((how) =>
    how.doubles && how.sourceSize ? { ...how, size: [2 * how.sourceSize[0], how.size[1]] } : how,
  );

/** The box that a stretch covers, and its pixel for each of the box's. `merge` makes one of those that fall together. */
function plainStretch([x, y, width, height], from, mono, merge, valueAt) {
  const start = (at, size) => (size < 0 ? at + size + 1 : at);
  const sizes = [width, height, from[2], from[3]].map(Math.abs);
  const [flipX, flipY] = [width * from[2] < 0, height * from[3] < 0];
  const near = Math.abs(sizes[0] - sizes[2]) <= 1 && Math.abs(sizes[1] - sizes[3]) <= 1;
  const rule = mono && !flipX && !flipY ? stretchInMono : stretchInColor;
  const [columns, rows] = [0, 1].map((axis) =>
    near
      ? Array.from({ length: sizes[axis] }, (_, at) => [Math.min(at, sizes[axis + 2] - 1)])
      : rule(sizes[axis + 2], sizes[axis], axis),
  );
  if (flipY) rows.reverse();
  const covered = [start(x, width), start(y, height), sizes[0], sizes[1]];
  const pixels = (column, row) =>
    merge(
      rows[row - covered[1]].flatMap((down) =>
        columns[column - covered[0]].map((across) =>
          valueAt(
            start(from[0], from[2]) + (flipX ? sizes[2] - 1 - across : across),
            start(from[1], from[3]) + down,
          ),
        ),
      ),
    );
  return [covered, pixels];
}

/** `ends` is the values of the darker and the lighter colour, if the source has just two. */
const merger =
  (mode, { planes, bitsPixel }, ends) =>
  (values) => {
    const inside = values.filter((value) => value !== undefined);
    if (![win.BLACKONWHITE, win.WHITEONBLACK].includes(mode) || inside.length === 0) return values.at(-1);
    if (planes * bitsPixel <= 4) return inside.reduce((a, b) => (mode === win.BLACKONWHITE ? a & b : a | b));
    if (!ends) return values.at(-1);
    return inside.includes(ends[mode - 1]) ? ends[mode - 1] : inside[0];
  };

const sourceSizeOf = ({ size, sourceSize, nearly }) =>
  sourceSize ?? size.map((side, axis) => side + nearly[axis] || 1);

describe.each(Object.entries(DISPLAYS))('on %s', (_, display) => {
  test('patBlt mixes any brush, and fills the gaps of a hatch', () => {
    const property = fc.property(setting, (drawn) => {
      const rop = (drawn.rop & 0x330000) * 5;
      const { dc, check } = prepare(display, drawn);
      dc.patBlt(...drawn.box, rop);
      check(drawn.box, rop, () => 0);
    });
    fc.assert(property, seeded(60));
  });

  test("a region's fill leaves the gaps of a hatch", () => {
    const property = fc.property(setting, (drawn) => {
      const { dc, check } = prepare(display, drawn);
      const [x, y, width, height] = drawn.box;
      const xors = drawn.rop & 0x10000;
      dc.setROP2(xors ? win.R2_XORPEN : win.R2_COPYPEN);
      dc.paintRgn(gdi.createRectRgn(x, y, x + width, y + height));
      check(drawn.box, xors ? win.PATINVERT : win.PATCOPY, () => 0, null);
    });
    fc.assert(property, seeded(30));
  });

  test('bitBlt takes any source, itself included', () => {
    const property = fc.property(withSource, origin, (drawn, from) => {
      const target = prepare(display, drawn);
      const { source, valueAt } = prepareSource(display, from, target);
      const [x, y] = drawn.box;
      target.dc.bitBlt(...drawn.box, source, from.x, from.y, drawn.rop);
      target.check(drawn.box, drawn.rop, (column, row) => valueAt(column - x + from.x, row - y + from.y));
    });
    fc.assert(property, seeded(200));
  });

  test('large blits, which are copied in bulk or mixed in bands, keep their margins', () => {
    const margin = fc.oneof(between(0, 9), fc.constantFrom(0, 8, 70));
    const large = fc.record({
      width: fc.constantFrom(576, 603, 640),
      height: fc.constantFrom(3, 9, 9, 30),
      padding: fc.constantFrom(0, 0, 0, 1, 4, 40),
      margins: fc.tuple(margin, between(0, 1), margin, between(0, 1)),
      moved: fc.tuple(fc.constantFrom(0, 0, 8, -8, 3, -1), between(-1, 1)),
      kind: fc.constantFrom('itself', 'alike', 'alike', 'hercules', null, null),
    });
    const property = fc.property(withSource, large, (small, { margins, moved, kind, ...size }) => {
      const drawn = { ...small, wrapper: 'builtIn', holes: [], layout: { ...small.layout, ...size } };
      const target = prepare(display, drawn);
      const [x, y] = margins;
      const area = [x, y, size.width - x - margins[2], size.height - y - margins[3]];
      if (kind === null) {
        const rop = drawn.rop === win.SRCCOPY ? win.PATCOPY : (drawn.rop & 0x330000) * 5;
        target.dc.patBlt(...area, rop);
        return target.check(area, rop, () => 0);
      }
      const from = { kind, wrapper: 'builtIn', layout: { ...drawn.layout, seed: 1 } };
      const { source, valueAt } = prepareSource(display, from, target);
      target.dc.bitBlt(...area, source, x + moved[0], y + moved[1], drawn.rop);
      return target.check(area, drawn.rop, (column, row) => valueAt(column + moved[0], row + moved[1]));
    });
    fc.assert(property, seeded(80));
  });

  test('stretchBlt grows, shrinks and mirrors', () => {
    const property = fc.property(withSource, origin, stretch, (drawn, from, how) => {
      const target = prepare(display, drawn);
      const { dc, pixelOf } = target;
      const { source, valueAt } = prepareSource(display, from, target);
      const [to, part] = [
        [drawn.box[0], drawn.box[1], ...how.size],
        [from.x, from.y, ...sourceSizeOf(how)],
      ];
      dc.setStretchBltMode(how.mode);
      dc.stretchBlt(...to, source, ...part, drawn.rop);
      const ends = isMono(source.surface) && [pixelOf(drawn.textColor), pixelOf(drawn.bkColor)];
      const mono = isMono(source.surface) || isMono(dc.surface);
      const [covered, pixels] = plainStretch(to, part, mono, merger(how.mode, dc.surface, ends), valueAt);
      target.check(covered, drawn.rop, pixels);
    });
    fc.assert(property, seeded(200));
  });

  test('stretchDIBits does so too, in matched colours', () => {
    const palettes = fc.oneof(
      fc.constantFrom(null, [0xffffff, 0x80]),
      fc.array(color, { minLength: 3, maxLength: 20 }),
    );
    const property = fc.property(withSource, origin, stretch, palettes, (drawn, from, how, palette) => {
      const { dc, pixelOf, check } = prepare(display, drawn);
      const { width, height, seed } = from.layout;
      const words = new Uint32Array(noise(4 * width * height, seed).buffer).map((word) => word >>> 8);
      const pixels = palette ? Uint8Array.from(words, (word) => word % palette.length) : words;
      const [to, [across, down]] = [[drawn.box[0], drawn.box[1], ...how.size], sourceSizeOf(how)];
      dc.setStretchBltMode(how.mode);
      dc.stretchDIBits(...to, from.x, from.y, across, down, { width, height, palette, pixels }, drawn.rop);
      function valueAt(x, y) {
        if (x < 0 || y < 0 || x >= width || y >= height) return undefined;
        return pixelOf(palette ? palette[pixels[y * width + x]] : pixels[y * width + x]);
      }
      const part = [from.x, height - from.y - down - (down < 0 ? 2 : 0), across, down];
      const merge = merger(how.mode, dc.surface, palette?.length === 2 && palette.toReversed().map(pixelOf));
      const [covered, stretched] = plainStretch(to, part, isMono(dc.surface), merge, valueAt);
      check(covered, drawn.rop, stretched);
    });
    fc.assert(property, seeded(60));
  });

  test.each([-1, 1])('a blit too large for the scratch memory moves %i row without smearing', (dy) => {
    const { planes } = display({ width: 1, height: 1 }).surface;
    const shape = { width: 50, height: 9, padding: 100_000, offset: 1, tight: true, seed: planes };
    const { driver } = open(display, shape);
    const pixels = () =>
      Array.from({ length: 450 }, (__, at) => pixelAt(driver.surface, at % 50, Math.floor(at / 50)));
    const before = pixels();
    const dc = gdi.createDC(driver);
    dc.bitBlt(0, 0, 50, 9, dc, 3, dy, win.SRCINVERT);
    expect(pixels()).toEqual(
      before.map((pixel, at) => pixel ^ (at % 50 < 47 ? before[at + 3 + 50 * dy] : 0)),
    );
  });
});
