// RC_BIGFONT, and drivers written against the public interface alone.

import { describe, expect, test } from 'vitest';
import * as win from '../../src/index.js';
import { contextFor, gdiWith, glyph, patternedStrike, rowsOf, strike } from '../support/fonts.js';
import { panel } from '../support/panel.js';

/** The font image that the driver is handed when it draws. */
function imageGivenTo(driver, gdi, request = {}) {
  let image;
  const draw = driver.extTextOut.bind(driver);
  driver.extTextOut = (...values) => ((image = values[5]), draw(...values));
  contextFor(gdi, { quality: win.PROOF_QUALITY, ...request }, driver).textOut(0, 0, '!');
  return Buffer.from(image);
}

const SMALL = strike([glyph('...', '...'), glyph('#........#', '.########.')], { pixHeight: 2, ascent: 2 });
const SIZE = { width: 90, height: 40 };

describe('the FONTINFO image', () => {
  test.each([
    ['hercules', win.hercules(SIZE), 0x200],
    ['ega', win.ega(SIZE), 0x300],
    ['vga', win.vga(SIZE), 0x300],
    ['vga256', win.vga256(SIZE), 0x300],
    ['vga in real mode', win.vga({ ...SIZE, bigFont: false }), 0x200],
    ['hercules with the bit', win.hercules({ ...SIZE, bigFont: true }), 0x300],
  ])('has the version and table that %s takes', (_, driver, version) => {
    const image = imageGivenTo(driver, gdiWith(SMALL));
    const [table, entrySize] = version === 0x200 ? [118, 4] : [148, 6];
    expect(image.readUInt16LE(0)).toBe(version);
    const entry = table + entrySize;
    const offset = image.readUIntLE(entry + 2, entrySize - 2);
    expect(image.readUInt16LE(entry)).toBe(10);
    expect(offset).toBe(table + 3 * entrySize + 2);
    expect([...image.subarray(offset, offset + 4)]).toEqual([0x80, 0x7f, 0x40, 0x80]);
  });

  test('gives the same pixels in either version', () => {
    const [big, small] = [true, false].map((bigFont) => {
      const dc = contextFor(
        new win.Gdi(),
        { faceName: 'MS Serif', height: 32, weight: 700, italic: true },
        win.vga({ ...SIZE, bigFont }),
      );
      dc.textOut(1, 1, 'Wag');
      return dc.surface.bits;
    });
    expect(big).toContain(0);
    expect(small).toEqual(big);
  });

  test('is refused by a driver of the other kind', () => {
    const image = imageGivenTo(win.vga(SIZE), gdiWith(SMALL));
    const driver = win.hercules(SIZE);
    const clip = { left: 0, top: 0, right: 90, bottom: 40 };
    expect(
      driver.strBlt(0, 0, clip, Uint8Array.of(33), 1, image, { bkMode: 1, textColor: 0 }, { accelerator: 0 }),
    ).toBe(0x80000000);
    expect(rowsOf(driver.surface).join('')).not.toContain('#');
  });
});

describe('TEXTXFORM', () => {
  function xformGivenTo(text, request) {
    const display = panel(40, 20);
    let xform;
    const driver = {
      ...display,
      info: { ...display.info, text },
      strBlt: (...values) => ((xform = { ...values[7] }), 0),
    };
    contextFor(gdiWith(patternedStrike(8, 16)), request, driver).textOut(0, 0, 'a');
    return xform;
  }
  const styles = { italic: 1, underline: 2, strikeOut: 3 };

  test('has the size as drawn, and the angles, styles and precisions as asked', () => {
    const asked = { ...styles, escapement: 450, orientation: 900, outPrecision: 2, clipPrecision: 1 };
    expect(xformGivenTo(0, { height: 17, ...asked })).toEqual({
      ...asked,
      height: 16,
      width: 8,
      weight: 400,
      accelerator: 0,
      overhang: 7,
    });
  });

  test.each([[win.TC_EA_DOUBLE | win.TC_IA_ABLE | win.TC_UA_ABLE | win.TC_SO_ABLE], [win.TC_UA_ABLE], [0]])(
    'asks a driver that claims %i for just those styles',
    (claimed) => {
      expect(xformGivenTo(claimed, { ...styles, weight: 700 })).toMatchObject({
        accelerator: claimed,
        weight: 700,
        overhang: 8,
      });
      expect(xformGivenTo(claimed, {}).accelerator).toBe(0);
    },
  );
});

describe('a 3.0 font over 64 KB', () => {
  const large = patternedStrike(64, 40, { face: 'Large' });
  const request = { faceName: 'Large', height: 40 };

  test('draws on vga, from offsets beyond 16 bits', () => {
    const dc = contextFor(gdiWith(large, SMALL), request, win.vga({ width: 64, height: 40 }));
    dc.textOut(0, 0, 'ÿ');
    expect(dc.explainFont().image.bytes).toBeGreaterThan(0x10000);
    expect(rowsOf(dc.surface)[39]).toBe(
      Array.from({ length: 64 }, (_, x) => ((x * 7 + 39 * 3 + 223) % 5 < 2 ? '#' : '.')).join(''),
    );
  });

  test.each([
    ['hercules', win.hercules(SIZE)],
    ['vga in real mode', win.vga({ ...SIZE, bigFont: false })],
  ])('is not offered to %s, which can say why', (_, driver) => {
    const dc = contextFor(gdiWith(large, patternedStrike(8, 16)), request, driver);
    const faces = [];
    dc.enumFonts(null, ({ faceName }) => faces.push(faceName));
    expect([dc.getTextFace(), faces]).toEqual(['Test', ['Test']]);
    expect(dc.explainFont().candidates.at(-1).excluded).toMatch(/64 KB.*RC_BIGFONT/);
    expect(() => contextFor(gdiWith(large), request, driver).textOut(0, 0, 'a')).toThrow(/Large.*RC_BIGFONT/);
  });

  test('is styled by repeated drawing when the styled image would not fit', () => {
    const [baked, repeated] = [true, false].map((bigFont) => {
      const styled = { ...request, weight: 700, italic: true, underline: true };
      const dc = contextFor(
        gdiWith(patternedStrike(48, 40)),
        styled,
        win.vga256({ width: 200, height: 50, bigFont }),
      );
      dc.setBkColor(win.RGB(255, 0, 0));
      dc.textOut(2, 2, 'abc');
      return {
        rows: rowsOf(dc.surface),
        extent: dc.getTextExtent('abc'),
        bytes: dc.explainFont().image.bytes,
      };
    });
    expect([baked.bytes > 0x10000, repeated.bytes > 0x10000]).toEqual([true, false]);
    expect([repeated.rows, repeated.extent]).toEqual([baked.rows, baked.extent]);
  });
});

describe('a driver of your own', () => {
  test('with StrBlt alone draws all that a display draws', () => {
    const [own, display] = [panel(150, 110), win.vga256({ width: 150, height: 110 })].map((driver) => {
      const gdi = new win.Gdi();
      const dc = contextFor(gdi, { faceName: 'MS Sans Serif', height: 16 }, driver);
      dc.setTextColor(0xffffff);
      dc.setBkColor(0);
      dc.extTextOut(
        4,
        2,
        win.ETO_OPAQUE | win.ETO_CLIPPED,
        { left: 1, top: 5, right: 52, bottom: 20 },
        'Panels',
        [9, 4, 14, 9, 9, 9],
      );
      dc.selectObject(
        gdi.createFont({ faceName: 'MS Serif', height: 16, weight: 700, italic: true, strikeOut: true }),
      );
      dc.textOut(4, 22, 'Styled text');
      const extent = dc.getTextExtent('Styled text');
      dc.selectObject(
        gdi.createFont({ faceName: 'Modern', height: 24, charSet: win.OEM_CHARSET, escapement: 100 }),
      );
      dc.textOut(4, 60, 'Strokes');
      dc.ellipse(100, 50, 140, 80);
      dc.grayString(gdi.getStockObject(win.BLACK_BRUSH), 'Grey', 4, 84);
      return { rows: rowsOf(dc.surface), extent };
    });
    expect(own).toEqual(display);
  });

  test('with a device font is offered each request before the mapper', () => {
    const metrics = {
      ...new win.Gdi().createDC(win.vga()).getTextMetrics(),
      height: 4,
      ascent: 2,
      weight: 400,
    };
    const blocks = { faceName: 'Blocks', metrics, image: Uint8Array.of(42) };
    const base = panel(16, 5);
    const driver = {
      ...base,
      realizeObject: ({ faceName }) => (faceName === 'Blocks' ? blocks : null),
      enumDFonts: () => [blocks],
      strBlt(x, y, clip, codes, count, image, mode) {
        if (image !== blocks.image) return base.strBlt(x, y, clip, codes, count, image, mode);
        for (let index = 0; index < count; index++)
          this.setPixel(x + index * (3 + mode.charExtra), y, mode.textColor);
        return Math.abs(count) * (3 + mode.charExtra);
      },
    };
    const gdi = new win.Gdi();
    const dc = contextFor(gdi, { faceName: 'Blocks', weight: 700, underline: true }, driver);
    dc.textOut(1, 0, 'abc');
    expect([dc.getTextFace(), dc.getTextExtent('abc'), dc.explainFont().chosen]).toEqual([
      'Blocks',
      { cx: 13, cy: 4 },
      null,
    ]);
    expect(rowsOf(dc.surface)).toEqual([
      '.##..##..##.....',
      '................',
      '................',
      '.#############..',
      '................',
    ]);
    expect(dc.enumFonts('Blocks', (_font, _metrics, type) => type)).toBe(
      win.RASTER_FONTTYPE | win.DEVICE_FONTTYPE,
    );
    dc.selectObject(gdi.createFont({ faceName: 'Courier' }));
    expect(dc.getTextFace()).toBe('Courier');
  });
});
