// The fast loops for lines and spans, held to the plain reference: in the caller's memory, at any pitch and offset.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Region } from '../../../gdi/graphics/region.js';
import { scanPolygons } from '../../../gdi/graphics/polygon.js';
import * as win from '../../../src/index.js';
import { gdi, inked, openDC, points } from '../../support/pixels.js';
import { plainLine } from '../../support/plain-lines.js';
import { plainFill, plainOutline } from '../../support/plain-shapes.js';
import { seeded } from '../../support/random-fonts.js';

const [WIDTH, HEIGHT] = [75, 30];
const DISPLAYS = { hercules: win.hercules, vga: win.vga, vga256: win.vga256, trueColor: win.trueColor };
const DASHES = [0xff, 0xe7, 0x55, 0x27, 0x57];
const WHITE = 0xffffff;
const [PEN, BRUSH, GAP] = [win.RGB(255, 0, 0), win.RGB(0, 255, 255), win.RGB(255, 255, 0)];

const between = (min, max) => fc.integer({ min, max });
const pathIn = (margin, most) =>
  fc
    .array(fc.tuple(between(-margin, WIDTH - 1 + margin), between(-margin, HEIGHT - 1 + margin)), {
      minLength: 2,
      maxLength: most,
    })
    .map((pairs) => pairs.flat());
const boxIn = (margin) =>
  pathIn(margin, 2).map(([x0, y0, x1, y1]) => [
    Math.min(x0, x1),
    Math.min(y0, y1),
    Math.max(x0, x1) + 1,
    Math.max(y0, y1) + 1,
  ]);

/** On the Hercules, GDI draws the lines that leave the clip's box, by rules that the recordings test. */
const cases = (isHercules) =>
  fc.record({
    shape: fc.oneof(
      fc.tuple(
        fc.constantFrom('polyline', 'polygon'),
        isHercules ? pathIn(0, 7) : fc.oneof(pathIn(9, 7), pathIn(400, 4)),
      ),
      fc.tuple(fc.constant('ellipse'), boxIn(isHercules ? 0 : 30)),
      fc.tuple(
        fc.constant('roundRect'),
        fc.tuple(boxIn(0), between(0, 30), between(0, 30)).map((it) => it.flat()),
      ),
    ),
    hole: fc.option(boxIn(-1), { freq: 2 }),
    rop2: fc.oneof(fc.constant(win.R2_COPYPEN), between(1, 16)),
    style: fc.oneof(fc.constant(win.PS_SOLID), between(win.PS_SOLID, win.PS_NULL)),
    hatched: fc.boolean(),
    opaque: fc.boolean(),
    winding: fc.boolean(),
    spare: between(0, 5),
    offset: between(0, 4),
  });

/** Memory full of noise, with bytes before, after and between the rows that must stay as they are. */
function openNoisy(display, { spare, offset }) {
  const { planes, bitsPixel } = display({ width: 1, height: 1 }).surface;
  const widthBytes = ((WIDTH * bitsPixel + 7) >> 3) + spare;
  const size = widthBytes * planes * HEIGHT;
  const memory = new Uint8Array(offset + size + 4).map((_, at) => Math.imul(at * at, 0x9e3779b1) >>> 24);
  const driver = display({
    width: WIDTH,
    height: HEIGHT,
    widthBytes,
    bits: memory.subarray(offset, offset + size),
  });
  return { memory, driver };
}

function draw(driver, { shape: [name, values], hole, rop2, style, hatched, opaque, winding }) {
  const dc = gdi.createDC(driver);
  dc.selectObject(gdi.createPen(style, 0, PEN));
  dc.selectObject(hatched ? gdi.createHatchBrush(win.HS_FDIAGONAL, BRUSH) : gdi.createSolidBrush(WHITE));
  dc.setBkColor(GAP);
  dc.setBkMode(opaque ? win.OPAQUE : win.TRANSPARENT);
  dc.setROP2(rop2);
  dc.setPolyFillMode(winding ? win.WINDING : win.ALTERNATE);
  if (hole) dc.excludeClipRect(...hole);
  if (name.startsWith('poly')) dc[name](points(...values));
  else dc[name](...values);
}

function drawPlainly(
  driver,
  { shape: [name, values], hole, rop2, style, hatched, opaque, winding },
  isHercules,
) {
  const { planes, bitsPixel } = driver.surface;
  const clip = hole && Region.of([{ left: hole[0], top: hole[1], right: hole[2], bottom: hole[3] }]);
  function mix(x, y, color) {
    if (color === null || x < 0 || x >= WIDTH || y < 0 || y >= HEIGHT || clip?.contains(x, y)) return;
    const [paint, old] = [driver.colorInfo(color).pixel, driver.getPixel(x, y)];
    let mixed = 0;
    for (let bit = 0; bit < Math.min(24, planes * bitsPixel); bit++)
      mixed |= (((rop2 - 1) >> (2 * ((paint >> bit) & 1) + ((old >> bit) & 1))) & 1) << bit;
    driver.setPixel(x, y, mixed);
  }
  const gap = opaque ? GAP : null;
  const isPoly = name.startsWith('poly');
  const path = isPoly ? values : plainOutline(...values);
  for (const [x, y] of name === 'polyline' ? [] : plainFill([path], isPoly && winding, WIDTH, HEIGHT))
    mix(x, y, !hatched ? WHITE : (x - y) % 8 === 0 ? BRUSH : gap);
  const closed = name === 'polyline' ? path : [...path, path[0], path[1]];
  for (const [x, y, bit] of style === win.PS_NULL ? [] : plainLine(closed, isHercules))
    mix(x, y, (DASHES[style] >> bit) & 1 ? PEN : gap);
}

/** A driver of a user's, with none of the optional entries. */
const leastDriver = (driver) => ({
  info: driver.info,
  surface: driver.surface,
  colorInfo: (color) => driver.colorInfo(color),
  getPixel: (x, y) => driver.getPixel(x, y),
  setPixel: (x, y, pixel) => driver.setPixel(x, y, pixel),
});

describe('lines, polygons and ellipses are those of the plain reference', () => {
  test.each([
    ['hercules', 'its own driver'],
    ['vga', 'its own driver'],
    ['vga256', 'its own driver'],
    ['trueColor', 'its own driver'],
    ['vga', 'a driver that only sets pixels'],
    ['trueColor', 'a driver that only sets pixels'],
  ])('on %s, through %s', (name, through) => {
    const isOwn = through === 'its own driver';
    const property = fc.property(cases(name === 'hercules'), (given) => {
      const [fast, plain] = [0, 1].map(() => openNoisy(DISPLAYS[name], given));
      draw(isOwn ? fast.driver : leastDriver(fast.driver), given);
      drawPlainly(plain.driver, given, name === 'hercules');
      expect(fast.memory.findIndex((byte, at) => byte !== plain.memory[at])).toBe(-1);
    });
    fc.assert(property, seeded(isOwn ? 200 : 60));
  });
});

test.each([
  ['taller than a band of rows', 5, 2500],
  ['with more crossings than the table holds', 400, 300],
])('a polygon %s is filled as by the reference', (_, corners, height) => {
  const path = Array.from({ length: corners }, (__, at) => [
    (at * 37) % 23,
    ((at * 0.618 * height) % height) | 0,
  ]).flat();
  for (const byWinding of [false, true]) {
    const pixels = [];
    scanPolygons([path], byWinding, { left: 0, top: 0, right: 20, bottom: height }, (y, left, right) => {
      for (let x = left; x < right; x++) pixels.push([x, y]);
    });
    expect(pixels.join(' ')).toBe(plainFill([path], byWinding, 20, height).join(' '));
  }
});

test.each(Object.keys(DISPLAYS))('on %s, a line thousands of pixels long keeps to the reference', (name) => {
  const line = fc.record({
    length: fc.oneof(between(400, 3000), between(3000, 12_000)),
    aside: between(0, 39),
    isSteep: fc.boolean(),
    rop2: fc.constantFrom(win.R2_COPYPEN, win.R2_NOT),
  });
  const property = fc.property(line, ({ length, aside, isSteep, rop2 }) => {
    const [width, height] = isSteep ? [40, length + 1] : [length + 1, 40];
    const path = isSteep ? [aside, length, 0, 0] : [0, aside, length, 0];
    const [fast, plain] = [0, 1].map(() => DISPLAYS[name]({ width, height }));
    const dc = gdi.createDC(fast);
    dc.setROP2(rop2);
    dc.polyline(points(...path));
    for (const [x, y] of plainLine(path, name === 'hercules')) plain.setPixel(x, y, 0);
    expect(Buffer.compare(fast.surface.bits, plain.surface.bits)).toBe(0);
  });
  fc.assert(property, seeded(10));
});

test('a line between points millions of pixels away crosses the surface where it should', () => {
  const dc = openDC(40, 30);
  // It falls one in three, through (0, 0).
  dc.polyline(points(-9_000_000, -3_000_000, 12_000_000, 4_000_000));
  expect(inked(dc)).toEqual(Array.from({ length: 40 }, (_, x) => `${x},${Math.round(x / 3)}`));
});

test("a driver that replaces a built-in one's scanLine is given every row", () => {
  const [driver, rows] = [win.vga({ width: 9, height: 9 }), new Set()];
  driver.scanLine = (y) => rows.add(y);
  gdi.createDC(driver).polygon(points(1, 2, 8, 3, 6, 6, 1, 6));
  expect([...rows]).toEqual([3, 4, 5]);
});
