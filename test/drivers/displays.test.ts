import { describe, expect, test } from 'vitest';
import * as win from '../../src/index.js';
import { rowsOf } from '../support/fonts.js';

const gdi = new win.Gdi();
const hex = (value) => win.RGB(value >> 16, value >> 8, value);

describe('memory', () => {
  test.each([
    ['hercules', win.hercules, [255, 255, 255, 255, 255, 0xbf, 255, 255]],
    // Bright red: planes 0 and 3 set, and each row holds all four planes.
    [
      'vga',
      win.vga,
      [
        ...Array(16).fill(255),
        255,
        255,
        255,
        255,
        255,
        0xbf,
        255,
        255,
        255,
        0xbf,
        255,
        255,
        255,
        255,
        255,
        255,
      ],
    ],
    ['vga256', win.vga256, Array.from({ length: 36 }, (_, at) => (at === 18 + 9 ? 249 : 255))],
  ])('of %s is laid out as a Windows bitmap', (_, display, bytes) => {
    const dc = gdi.createDC(display({ width: 17, height: 2 }));
    dc.setPixel(9, 1, hex(0xff0000));
    expect([...dc.surface.bits]).toEqual(bytes);
  });

  test("can be the caller's, and is not cleared", () => {
    const bits = new Uint8Array(8).fill(7);
    gdi.createDC(win.vga256({ width: 4, height: 2, bits })).setPixel(1, 1, 0);
    expect([...bits]).toEqual([7, 7, 7, 7, 7, 0, 7, 7]);
    expect(() => win.vga256({ width: 4, height: 3, bits })).toThrow(/12 bytes.*not 8/);
  });

  test.each([win.ega, win.vga256])('turns into RGBA', (display) => {
    const dc = gdi.createDC(display({ width: 2, height: 1 }));
    dc.setPixel(1, 0, hex(0x008080));
    expect([...dc.surface.toRgba()]).toEqual([255, 255, 255, 255, 0, 128, 128, 255]);
  });

  test.each([
    [{ width: 32768 }, 'too-large'],
    [{ width: 20000, height: 20000 }, 'too-large'],
    [{ width: 0 }, 'bad-argument'],
    [{ height: 1.5 }, 'bad-argument'],
    [{ height: NaN }, 'bad-argument'],
  ])('is refused at %o', (size, code) => {
    expect(() => win.vga(size)).toThrow(expect.objectContaining({ name: 'Gdi16Error', code }));
  });
});

test.each([
  [win.vga, 0xc08000, 0xffff00],
  [win.vga, 0xc08040, 0xff0000],
  [win.vga, 0x924992, 0x808080],
  [win.vga, 0xc0c0c0, 0xc0c0c0],
  [win.ega, 0xc0c0c0, 0x808080],
  [win.ega, 0x303030, 0x404040],
  [win.hercules, 0x7f7f7f, 0x000000],
  [win.hercules, 0x807f7f, 0xffffff],
  [win.vga256, 0x5f3f3f, 0x800000],
  [win.vga256, 0xa0c8f0, 0xa6caf0],
])('%o matches %i as its driver did', (display, asked, matched) => {
  expect(gdi.createDC(display({ width: 1, height: 1 })).getNearestColor(hex(asked))).toBe(hex(matched));
});

test('GetDeviceCaps reads GDIINFO', () => {
  const dc = gdi.createDC(win.hercules());
  const caps = [win.HORZRES, win.VERTRES, win.ASPECTY, win.LOGPIXELSY, win.RASTERCAPS, 54, 110];
  expect(caps.map((index) => dc.getDeviceCaps(index))).toEqual([720, 348, 16, 72, 0x299, -348, 0]);
});

describe('a thin line', () => {
  function line(display, ...[x0, y0, x1, y1]) {
    const dc = gdi.createDC(display({ width: 5, height: 3 }));
    dc.moveTo(x0, y0);
    dc.lineTo(x1, y1);
    return rowsOf(dc.surface);
  }

  test('leaves out its end, and breaks ties by the display', () => {
    expect(line(win.vga, 0, 0, 4, 2)).toEqual(['##...', '..##.', '.....']);
    expect(line(win.hercules, 0, 0, 4, 2)).toEqual(['#....', '.##..', '...#.']);
  });

  test('that enters the Hercules and ends on the far edge has its end inked', () => {
    expect(line(win.hercules, -3, 0, 4, 1)).toEqual(['#....', '.####', '.....']);
    expect(line(win.vga, -3, 0, 4, 1)).toEqual(['#....', '.###.', '.....']);
  });

  test('from very far away is drawn exactly', () => {
    expect(line(win.vga, -8e6, -8e6, 8e6, 8e6)).toEqual(['#....', '.#...', '..#..']);
  });
});
