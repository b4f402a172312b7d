// What an emulator passes between a guest's memory and a Gdi.

import { describe, expect, test } from 'vitest';
import * as win from '../../src/index.js';
import { art, gdi, openDC } from '../support/pixels.js';

const hex = (bytes) => Buffer.from(bytes).toString('hex');

const LOGFONT = Buffer.concat([
  Buffer.from('f3ff0700c2018403bc02' + '0102030004050621', 'hex'),
  Buffer.from('Courier'.padEnd(32, '\0')),
]);
const FIELDS = {
  height: -13,
  width: 7,
  escapement: 450,
  orientation: 900,
  weight: 700,
  italic: 1,
  underline: 2,
  strikeOut: 3,
  charSet: 0,
  outPrecision: 4,
  clipPrecision: 5,
  quality: 6,
  pitchAndFamily: 0x21,
  faceName: 'Courier',
};

describe('a LOGFONT in bytes', () => {
  const memory = new Uint8Array(200).fill(0x41);
  memory.set(LOGFONT.subarray(0, 26), 9);

  test.each([
    ['just its 50', LOGFONT],
    ['the rest of a segment, with rubbish after the name', memory.subarray(9)],
    ['a DataView', new DataView(memory.buffer, 9, 50)],
    ['an ArrayBuffer', memory.buffer.slice(9, 59)],
    ["no more than the name's NUL", LOGFONT.subarray(0, 26)],
  ])('is read from %s', (_, bytes) => {
    expect(gdi.getObject(gdi.createFontIndirect(bytes))).toEqual(FIELDS);
  });

  test.each([
    [LOGFONT.subarray(0, 20), 'must be 50 bytes'],
    [[...LOGFONT], 'a Uint8Array'],
  ])('is refused if cut off or in a plain array', (bytes, message) => {
    expect(() => gdi.createFontIndirect(bytes)).toThrow(message);
  });

  test('goes back unchanged, whatever the code page of its name', () => {
    const japanese = Buffer.concat([
      LOGFONT.subarray(0, 18),
      Buffer.from('826c8272208380'.padEnd(64, '0'), 'hex'),
    ]);
    for (const bytes of [LOGFONT, japanese])
      expect(hex(win.writeLogFont(gdi.getObject(gdi.createFontIndirect(bytes))))).toBe(hex(bytes));
  });
});

test('a TEXTMETRIC has its fields in the order of windows.h', () => {
  const words = [
    'height',
    'ascent',
    'descent',
    'internalLeading',
    'externalLeading',
    'aveCharWidth',
    'maxCharWidth',
    'weight',
  ];
  const bytes = [
    'italic',
    'underlined',
    'struckOut',
    'firstChar',
    'lastChar',
    'defaultChar',
    'breakChar',
    'pitchAndFamily',
    'charSet',
  ];
  const fields = [...words, ...bytes, 'overhang', 'digitizedAspectX', 'digitizedAspectY'];
  const metrics = Object.fromEntries(fields.map((field, index) => [field, index + 1]));
  expect(hex(win.writeTextMetric(metrics))).toBe(
    '01000200030004000500060007000800' + '090a0b0c0d0e0f1011' + '120013001400',
  );
});

describe('getObject', () => {
  const bitmap = gdi.createCompatibleBitmap(openDC(1, 1), 17, 3);

  test.each([
    ['a font', gdi.createFont(FIELDS), FIELDS, hex(LOGFONT)],
    [
      'a pen',
      gdi.createPen(win.PS_DOT, 3, 0x112233),
      { style: 2, width: 3, color: 0x112233 },
      '02000300000033221100',
    ],
    [
      'a brush',
      gdi.createHatchBrush(win.HS_CROSS, 0xff),
      { style: 2, color: 0xff, hatch: 4 },
      '0200ff0000000400',
    ],
    [
      'a bitmap',
      bitmap,
      { width: 17, height: 3, widthBytes: 4, planes: 4, bitsPixel: 1 },
      '0000110003000400040100000000',
    ],
    ['a palette', gdi.createPalette([1, 2, 3]), 3, '0300'],
  ])('describes %s, and writes as much of that as fits', (_, object, description, bytes) => {
    expect(gdi.getObject(object)).toEqual(description);
    const [roomy, tight] = [new Uint8Array(64), new Uint8Array(1)];
    expect(hex(roomy.subarray(0, gdi.getObject(object, roomy)))).toBe(bytes);
    expect([gdi.getObject(object, tight), hex(tight)]).toEqual([1, bytes.slice(0, 2)]);
  });

  test('refuses a region', () => {
    expect(() => gdi.getObject(gdi.createRectRgn(0, 0, 1, 1))).toThrow(
      'a font, pen, brush, bitmap or palette',
    );
  });
});

describe("a bitmap's bits", () => {
  test('are copied in and out, as far as they go', () => {
    const bitmap = gdi.createBitmap(3, 2);
    expect(gdi.setBitmapBits(bitmap, Uint8Array.of(0xa0, 0, 0x40, 0, 9, 9))).toBe(4);
    expect(art(bitmap)).toEqual(['.#.', '#.#']);
    const copy = gdi.getBitmapBits(bitmap);
    expect(gdi.setBitmapBits(bitmap, Uint8Array.of(0))).toBe(1);
    expect([hex(copy), ...art(bitmap)]).toEqual(['a0004000', '###', '#.#']);
    const part = new Uint8Array(3);
    expect([gdi.getBitmapBits(bitmap, part), hex(part)]).toEqual([3, '000040']);
  });

  function redAboveBlue(display) {
    const screen = openDC(2, 2, display);
    const [memory, bitmap] = [gdi.createCompatibleDC(screen), gdi.createCompatibleBitmap(screen, 2, 2)];
    memory.selectObject(bitmap);
    memory.setPixel(0, 0, 0x0000ff);
    memory.setPixel(1, 1, 0xff0000);
    return { screen, bitmap };
  }

  test.each([win.vga, win.vga256, win.trueColor])(
    'become a DIB of any depth that draws the same, on display %#',
    (display) => {
      const { screen, bitmap } = redAboveBlue(display);
      for (const bitCount of [undefined, 4, 8, 24]) {
        screen.patBlt(0, 0, 2, 2, win.BLACKNESS);
        screen.setDIBitsToDevice(0, 0, 2, 2, 0, 0, gdi.getDIBits(bitmap, 0, 2, bitCount));
        expect([screen.getPixel(0, 0), screen.getPixel(1, 0), screen.getPixel(1, 1)]).toEqual([
          0x0000ff, 0xffffff, 0xff0000,
        ]);
      }
    },
  );

  test('lie in a DIB from the bottom scan up, after a header of the whole', () => {
    const { bitmap } = redAboveBlue(win.vga);
    expect(hex(gdi.getDIBits(bitmap, 0, 9, 24).bits)).toBe('ffffffff00000000' + '0000ffffffff0000');
    const { info, bits, height, pixels } = gdi.getDIBits(bitmap, 1, 1);
    expect([hex(info.subarray(0, 16)), info.length]).toEqual([
      '28000000020000000200000001000400',
      40 + 16 * 4,
    ]);
    expect([hex(bits), height, ...pixels]).toEqual(['9f000000', 1, 9, 15]);
    expect(hex(gdi.getDIBits(bitmap, 0, 2, 1).bits)).toBe('8000000040000000');
    expect(() => gdi.getDIBits(bitmap, 0, 2, 16)).toThrow('1, 4, 8 or 24');
  });
});
