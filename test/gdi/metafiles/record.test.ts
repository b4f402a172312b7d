import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as win from '../../../src/index.js';
import { colorsOf, gdi, openDC } from '../../support/pixels.js';
import { packed } from '../../support/sample-metafiles.js';

const wordsOf = (bytes) => [...new Uint16Array(bytes.slice().buffer)];
const recordsOf = (bytes) => [...win.enumMetaFile(win.readMetaFile(bytes))];

function recorded(draw, options) {
  const recorder = win.createMetaFile();
  draw(recorder);
  return recorder.close(options);
}

test("the SDK's sample program gives the records printed there", () => {
  const bytes = recorded((dc) => {
    dc.selectObject(gdi.createPen(0, 0, 0x00ff00));
    dc.selectObject(gdi.createSolidBrush(0xff00ff));
    dc.rectangle(0, 0, 150, 70);
    dc.textOut(10, 10, 'Hello People');
  });
  expect(wordsOf(bytes)).toEqual(
    [
      [1, 9, 0x300, 0x36, 0, 2, 0xc, 0, 0],
      [8, 0, 0x2fa, 0, 0, 0, 0xff00, 0],
      [4, 0, 0x12d, 0],
      [7, 0, 0x2fc, 0, 0xff, 0xff, 0],
      [4, 0, 0x12d, 1],
      [7, 0, 0x41b, 0x46, 0x96, 0, 0],
      [0xc, 0, 0x521, 0xc, ...packed('Hello People'), 0xa, 0xa],
      [3, 0, 0],
    ].flat(),
  );
});

test('a font record is as short as Windows made it', () => {
  const bytes = recorded((dc) => dc.selectObject(gdi.createFont({ faceName: 'Arial' })));
  expect(wordsOf(bytes)[9]).toBe(16);
});

test('an object is created once, and a deleted one gives up its handle', () => {
  const [black, white] = [win.BLACK_PEN, win.WHITE_PEN].map((index) => gdi.getStockObject(index));
  const bytes = recorded((dc) => {
    expect([dc.selectObject(black), dc.selectObject(black)]).toEqual([1, 1]);
    expect([dc.deleteObject(black), dc.deleteObject(white)]).toEqual([true, false]);
    dc.selectObject(white);
  });
  const names = 'CreatePenIndirect SelectObject SelectObject DeleteObject CreatePenIndirect SelectObject';
  expect(recordsOf(bytes).map(({ name }) => name)).toEqual(names.split(' '));
  expect(win.readMetaFile(bytes).objects).toBe(1);
});

test('a placeable header has its checksum, and leaves the rest as it was', () => {
  const placeable = { box: { left: -10, top: 20, right: 3000, bottom: 400 }, inch: 1440 };
  const bytes = recorded((dc) => dc.lineTo(1, 2), { placeable });
  expect(
    wordsOf(bytes)
      .slice(0, 11)
      .reduce((sum, word) => sum ^ word),
  ).toBe(0);
  expect(win.readMetaFile(bytes).placeable).toEqual(placeable);
  expect(bytes.slice(22)).toEqual(recorded((dc) => dc.lineTo(1, 2)));
});

test("a string is encoded in the selected font's character set", () => {
  const bytes = recorded((dc) => {
    dc.saveDC();
    dc.selectObject(gdi.createFont({ charSet: win.OEM_CHARSET }));
    dc.textOut(0, 0, 'é');
    dc.restoreDC();
    dc.textOut(0, 0, 'é');
    dc.textOut(0, 0, '語');
  });
  const texts = recordsOf(bytes).filter(({ name }) => name === 'TextOut');
  expect(texts.map(({ parameters }) => parameters[2])).toEqual([0x82, 0xe9, 0x3f]);
});

test('what a file cannot hold is refused, and spoils nothing', () => {
  const dc = win.createMetaFile();
  expect(() => dc.lineTo(40000, 0)).toThrow('from -32768 to 32767, not 40000');
  expect(() => dc.selectObject(gdi.createBitmap(1, 1))).toThrow(win.Gdi16Error);
  expect(() => dc.close({ placeable: { box: { left: 0, top: 0, right: 1, bottom: 1 }, inch: 0 } })).toThrow(
    'inch',
  );
  expect(recordsOf(dc.close())).toEqual([]);
  expect(() => dc.lineTo(0, 0)).toThrow('closed');
});

const between = (min, max) => fc.integer({ min, max });
const at = between(-8, 56);
const some = (count, each = at) => Array(count).fill(each);
const color = fc.oneof(between(0, 0xffffff), between(0, 5).map(win.PALETTEINDEX));
const rect = fc.record({ left: at, top: at, right: at, bottom: at });
const path = fc.array(fc.record({ x: at, y: at }), { maxLength: 6 });
const text = fc.string({ unit: fc.constantFrom('W', 'i', 'l', ' ', 'g', ',', 'é'), maxLength: 7 });
const rop = fc.constantFrom(win.SRCCOPY, win.SRCINVERT, win.MERGECOPY, win.SRCAND);
const pixels = (length, max) => fc.array(between(0, max), { minLength: length, maxLength: length });
const picture = fc.oneof(
  pixels(20, 0xffffff).map((all) => ({ width: 5, height: 4, palette: null, pixels: Uint32Array.from(all) })),
  pixels(20, 2).map((all) => ({
    width: 5,
    height: 4,
    palette: [0xff, 0x808000, 0],
    pixels: Uint8Array.from(all),
  })),
);
const bitmap = fc.uint8Array({ minLength: 16, maxLength: 16 }).map((bits) => gdi.createBitmap(8, 8, bits));
const source = bitmap.map((held) => {
  const memory = gdi.createCompatibleDC(openDC(1, 1));
  memory.selectObject(held);
  return memory;
});
const brush = fc.oneof(
  fc.record({ style: between(0, 2), color, hatch: between(0, 5) }).map((it) => gdi.createBrushIndirect(it)),
  bitmap.map((it) => gdi.createPatternBrush(it)),
  picture.map((it) => gdi.createDIBPatternBrush(it)),
);
const pen = fc
  .record({ style: between(0, 6), width: between(0, 8), color })
  .map((it) => gdi.createPenIndirect(it));
const font = fc
  .record({
    faceName: fc.constantFrom('System', 'Courier', 'MS Serif', 'Symbol'),
    height: between(-30, 30),
    weight: between(0, 900),
    escapement: between(0, 900),
    italic: fc.boolean(),
    underline: fc.boolean(),
  })
  .map((it) => gdi.createFont(it));
const region = fc.oneof(
  fc.tuple(...some(4)).map((box) => gdi.createEllipticRgn(...box)),
  path.map((it) => gdi.createPolygonRgn(it)),
);
const small = between(-3, 6);

const ARGUMENTS = {
  selectObject: [fc.oneof(pen, brush, font)],
  selectPalette: [fc.array(between(0, 0xffffff), { minLength: 1 }).map((it) => gdi.createPalette(it))],
  realizePalette: [],
  saveDC: [],
  restoreDC: [between(-2, 2)],
  setTextColor: [color],
  setBkColor: [color],
  setBkMode: [between(1, 2)],
  setROP2: [between(1, 16)],
  setPolyFillMode: [between(1, 2)],
  setStretchBltMode: [between(1, 3)],
  setTextAlign: [between(0, 31)],
  setTextCharacterExtra: [small],
  setTextJustification: [at, small],
  setMapMode: [fc.constantFrom(1, 2, 7, 8, 8, 8)],
  setWindowOrg: some(2, small),
  offsetWindowOrg: some(2, small),
  setViewportOrg: some(2, small),
  offsetViewportOrg: some(2, small),
  setWindowExt: some(2, between(1, 3)),
  setViewportExt: some(2, between(1, 3)),
  scaleWindowExt: some(4, between(1, 3)),
  scaleViewportExt: some(4, between(1, 3)),
  intersectClipRect: [small, small, at, at],
  excludeClipRect: some(4),
  offsetClipRgn: some(2, small),
  selectClipRgn: [fc.option(region, { freq: 2 })],
  textOut: [at, at, text],
  extTextOut: [at, at, fc.constantFrom(0, 2, 4, 6), fc.option(rect), text, fc.option(pixels(7, 12))],
  moveTo: some(2),
  lineTo: some(2),
  polyline: [path],
  polygon: [path],
  polyPolygon: [fc.array(path, { maxLength: 3 })],
  rectangle: some(4),
  roundRect: some(6),
  ellipse: some(4),
  arc: some(8),
  chord: some(8),
  pie: some(8),
  setPixel: [at, at, color],
  floodFill: [at, at, color],
  extFloodFill: [at, at, fc.constantFrom(0, 0xffffff), between(0, 1)],
  paintRgn: [region],
  invertRgn: [region],
  fillRgn: [region, brush],
  frameRgn: [region, brush, small, small],
  fillRect: [rect, brush],
  patBlt: [...some(4), fc.constantFrom(win.PATCOPY, win.PATINVERT, win.DSTINVERT)],
  bitBlt: [...some(4), source, small, small, rop],
  stretchBlt: [...some(4), source, ...some(4, small), rop],
  stretchDIBits: [...some(4), ...some(4, small), picture, rop],
  setDIBitsToDevice: [at, at, ...some(4, small), picture],
};
const calls = fc.array(
  fc.oneof(...Object.entries(ARGUMENTS).map(([name, each]) => fc.tuple(fc.constant(name), ...each)), {
    arbitrary: fc.tuple(fc.constant('selectObject'), ...ARGUMENTS.selectObject),
    weight: 8,
  }),
  { minLength: 10, maxLength: 40, size: 'max' },
);

const displays = Object.entries({ hercules: win.hercules, ega: win.ega, vga: win.vga, vga256: win.vga256 });

test.each(displays)('on %s a recording draws what its calls draw', (_, display) => {
  const property = fc.property(calls, (made) => {
    const draw = (dc) => made.forEach(([name, ...values]) => dc[name](...values));
    const [direct, played] = [openDC(48, 48, display), openDC(48, 48, display)];
    draw(direct);
    const skipped = win.playMetaFile(gdi, played, win.readMetaFile(recorded(draw)));
    // A level that was never saved is refused either way.
    expect(Object.keys(skipped).filter((name) => name !== 'RestoreDC')).toEqual([]);
    expect(colorsOf(played).join()).toBe(colorsOf(direct).join());
  });
  fc.assert(property, { numRuns: 200, seed: 31 });
});
