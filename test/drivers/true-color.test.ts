import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as win from '../../src/index.js';
import { projectRoot } from '../support/command.js';
import { colorsOf, gdi, openDC } from '../support/pixels.js';
import { pixelAt, putPixel } from '../support/plain-blits.js';

const [RUST, TEAL] = [win.RGB(200, 100, 50), win.RGB(3, 140, 251)];
const DISPLAYS = [win.hercules, win.vga, win.vga256, win.trueColor];

describe('true colour', () => {
  test("draws into an ImageData's memory, and every operation leaves it opaque", () => {
    const data = new Uint8ClampedArray(16);
    const dc = gdi.createDC(win.trueColor({ width: 4, height: 1, bits: data }));
    dc.setPixel(0, 0, RUST);
    dc.patBlt(1, 0, 1, 1, win.BLACKNESS);
    dc.patBlt(2, 0, 1, 1, win.DSTINVERT);
    expect([...data]).toEqual([200, 100, 50, 255, 0, 0, 0, 255, 255, 255, 255, 255, 0, 0, 0, 0]);
    expect([dc.getPixel(0, 0), dc.getNearestColor(TEAL)]).toEqual([RUST, TEAL]);
    expect([...dc.surface.toRgba().subarray(12)]).toEqual([0, 0, 0, 255]);
  });

  test('has no palette, and takes the colours of a logical one as they are', () => {
    const dc = openDC(1, 1, win.trueColor);
    dc.selectPalette(gdi.createPalette([RUST, TEAL]));
    expect(dc.realizePalette()).toBe(0);
    expect(dc.setPixel(0, 0, win.PALETTEINDEX(1))).toBe(TEAL);
    expect(dc.setPixel(0, 0, win.PALETTERGB(1, 2, 3))).toBe(win.RGB(1, 2, 3));
    expect(dc.getDeviceCaps(win.RASTERCAPS) & (win.RC_PALETTE | win.RC_BIGFONT)).toBe(win.RC_BIGFONT);
    expect(() => dc.surface.toIndices()).toThrow(/no palette indices/);
  });

  test("draws a dialog in the VGA's colours as the VGA does", () => {
    const scene = JSON.parse(readFileSync(join(projectRoot, 'goldens', 'dialog.json'), 'utf8'));
    const [exact, sixteen] = ['truecolor', 'vga'].map((display) =>
      colorsOf(win.playScene({ ...scene, display })),
    );
    expect(new Set(exact).size).toBeGreaterThan(3);
    expect(exact.join()).toBe(sixteen.join());
  });

  /** Through a memory bitmap, a pattern brush, GrayString, a line and a flood. */
  function drawEverything(driver) {
    const dc = gdi.createDC(driver);
    const [memory, bitmap] = [gdi.createCompatibleDC(dc), gdi.createCompatibleBitmap(dc, 8, 8)];
    memory.selectObject(bitmap);
    memory.fillRect({ left: 0, top: 0, right: 4, bottom: 8 }, gdi.createSolidBrush(RUST));
    dc.stretchBlt(0, 0, 16, 4, memory, 0, 0, 8, 8, win.SRCCOPY);
    dc.fillRect({ left: 0, top: 4, right: 16, bottom: 6 }, gdi.createPatternBrush(bitmap));
    dc.grayString(
      gdi.createSolidBrush(TEAL),
      (scratch) => scratch.patBlt(0, 0, 9, 9, win.BLACKNESS),
      0,
      6,
      4,
      2,
    );
    dc.selectObject(gdi.createPen(win.PS_SOLID, 0, TEAL));
    dc.moveTo(0, 8);
    dc.lineTo(16, 8);
    dc.selectObject(gdi.createSolidBrush(RUST));
    dc.floodFill(3, 9, TEAL);
    const letters = colorsOf(dc).map((color) => ({ [RUST]: 'r', [TEAL]: 't', 0xffffff: '.' })[color]);
    return letters.join('').match(/.{16}/g).slice(3);
  }

  const surface = win.createSurface({ width: 16, height: 10, planes: 1, bitsPixel: 32, palette: [] });
  const usersOwn = {
    info: win.trueColor().info,
    surface,
    colorInfo: (color) => ({ pixel: color, color }),
    getPixel: (x, y) => pixelAt(surface, x, y),
    setPixel: (x, y, pixel) => putPixel(surface, x, y, pixel),
  };

  test.each([
    ['the built-in driver', win.trueColor({ width: 16, height: 10 })],
    ["a user's driver", usersOwn],
  ])('keeps its colours through bitmaps, brushes and pens on %s', (_, driver) => {
    expect(drawEverything(driver)).toEqual([
      'rrrrrrrr........',
      'rrrr....rrrr....',
      'rrrr....rrrr....',
      't.t.............',
      '.t.t............',
      'tttttttttttttttt',
      'rrrrrrrrrrrrrrrr',
    ]);
  });

  test('is rendered, and recorded in a metafile, in its own colours', () => {
    const text = win.renderText('Hi', { display: 'truecolor', color: RUST, background: TEAL, scale: 2 });
    expect(new Set(colorsOf({ surface: text }))).toEqual(new Set([RUST, TEAL]));
    const source = gdi.createDC(win.trueColor(text));
    const recorder = win.createMetaFile();
    recorder.bitBlt(0, 0, text.width, text.height, source, 0, 0, win.SRCCOPY);
    const dc = openDC(text.width, text.height, win.trueColor);
    win.playMetaFile(gdi, dc, win.readMetaFile(recorder.close()));
    expect(dc.surface.bits).toEqual(text.bits);
  });
});

describe.each(DISPLAYS)('the memory of %o', (display) => {
  test('is read back right at a pitch of its own', () => {
    const { planes, bitsPixel } = display({ width: 1, height: 1 }).surface;
    const widthBytes = Math.ceil((21 * bitsPixel) / 8) + 3;
    const bits = Uint8Array.from(
      { length: 1 + widthBytes * planes * 3 - 3 },
      (_, at) => at * at + 7 * at,
    ).subarray(1);
    const { surface } = display({ width: 21, height: 3, widthBytes, bits });
    const values = Array.from({ length: 63 }, (_, at) => pixelAt(surface, at % 21, Math.floor(at / 21)));
    const colors = values.map((value) => surface.palette[value] ?? value);
    expect([...surface.toRgba()]).toEqual(
      colors.flatMap((color) => [color & 255, (color >> 8) & 255, color >> 16, 255]),
    );
    expect(colorsOf({ surface })).toEqual(colors);
  });

  test('is refused if the pitch is too small, or too large for it', () => {
    expect(() => display({ width: 64, height: 2, widthBytes: 7 })).toThrow(
      /widthBytes must be .* at least \d+/,
    );
    expect(() => display({ width: 8, height: 2, widthBytes: 64, bits: new Uint8Array(64) })).toThrow(
      /bits must be/,
    );
  });

  test('says so once it is detached', () => {
    const bits = new Uint8Array(4096);
    const dc = gdi.createDC(display({ width: 32, height: 32, bits }));
    const other = openDC(8, 8, display);
    structuredClone(bits.buffer, { transfer: [bits.buffer] });
    const picture = { width: 1, height: 1, palette: [0], pixels: new Uint8Array(1) };
    for (const call of [
      () => dc.textOut(0, 0, 'A'),
      () => dc.lineTo(9, 9),
      () => dc.ellipse(0, 0, 9, 9),
      () => dc.patBlt(0, 0, 9, 9, win.DSTINVERT),
      () => dc.setPixel(1, 1, 0),
      () => dc.getPixel(1, 1),
      () => dc.floodFill(1, 1, 0),
      () => dc.stretchDIBits(0, 0, 9, 9, 0, 0, 1, 1, picture),
      () => other.bitBlt(0, 0, 8, 8, dc, 0, 0, win.SRCCOPY),
      () => other.stretchBlt(0, 0, 8, 8, dc, 0, 0, 4, 4, win.SRCCOPY),
      () => dc.surface.toRgba(),
    ]) {
      expect(call).toThrow(
        expect.objectContaining({ name: 'Gdi16Error', message: expect.stringMatching(/detached/) }),
      );
    }
  });
});
