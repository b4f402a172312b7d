import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Gdi, hercules, playScene, vga } from '../../../src/index.js';
import { CALLS } from '../../../src/scenes/calls.js';

const resultsOf = (...calls) => playScene({ surface: { width: 64, height: 32 }, calls }).results;

describe('a scene', () => {
  it.each([
    [{}, [640, 480, 4]],
    [{ display: 'hercules' }, [720, 348, 1]],
    [{ display: 'ega', surface: { width: 9, height: 5 } }, [9, 5, 4]],
    [{ display: 'ega', surface: { width: 9, height: 5, mono: true } }, [9, 5, 1]],
  ])('of %j starts white, in its size and format', (fields, expected) => {
    const { surface } = playScene({ ...fields, calls: [] });
    expect([surface.width, surface.height, surface.planes]).toEqual(expected);
    expect(surface.toRgba().every((level) => level === 255)).toBe(true);
  });

  it.each([
    ['vga', vga],
    ['hercules', hercules],
  ])('draws on %s what the same calls of the library draw', (display, open) => {
    const gdi = new Gdi();
    const dc = gdi.createDC(open());
    dc.selectObject(gdi.createFont({ faceName: 'Courier', height: 13, italic: true }));
    dc.extTextOut(3, 4, 4, { left: 5, top: 0, right: 30, bottom: 12 }, 'AéB', [9, 12, 0]);
    const calls = [
      ['SelectFont', { faceName: 'Courier', height: 13, italic: 1 }],
      ['ExtTextOut', 3, 4, 4, [5, 0, 30, 12], [0x41, 0xe9, 0x42], [9, 12, 0]],
    ];
    expect(Buffer.compare(playScene({ display, calls }).surface.bits, dc.surface.bits)).toBe(0);
  });

  it('gives results in the forms of JSON, and null for a call that sets', () => {
    const [moved, position, , mapped, extent, laidOut] = resultsOf(
      ['MoveTo', 3, 4],
      ['GetCurrentPosition'],
      ['SetViewportOrg', 10, 20],
      ['LPtoDP', [[1, 2]]],
      ['GetTextExtent', 'AB'],
      ['DrawText', 'AB', [0, 0, 60, 60], 0x400],
    );
    expect([moved, position, mapped]).toEqual([null, { x: 3, y: 4 }, [[11, 22]]]);
    expect(laidOut).toEqual({ height: 16, rect: [0, 0, extent.cx, 16] });
  });

  it('answers with the clip box in logical units', () => {
    const results = resultsOf(
      ['GetClipBox'],
      ['IntersectClipRect', 4, 2, 99, 10],
      ['SetWindowOrg', 100, 200],
      ['GetClipBox'],
    );
    expect([results[0], results[3]]).toEqual([
      [0, 0, 64, 32],
      [104, 202, 164, 210],
    ]);
  });

  it.each([
    ['BrushOrg', { x: 0, y: 0 }, [3, 5], { x: 3, y: 5 }],
    ['StretchBltMode', 1, [3], 3],
  ])('answers Get%s with the default, and then with what was set', (name, first, values, second) => {
    expect(resultsOf([`Get${name}`], [`Set${name}`, ...values], [`Get${name}`])).toEqual([
      first,
      null,
      second,
    ]);
  });

  it('takes SetMapperFlags, which changes no choice of font', () => {
    const [, before, set, , after] = resultsOf(
      ['SelectFont', { height: 20 }],
      ['GetTextMetrics'],
      ['SetMapperFlags', 1],
      ['SelectFont', { height: 20 }],
      ['GetTextMetrics'],
    );
    expect([before.height, set, after]).toEqual([20, null, before]);
    expect(() => resultsOf(['SetMapperFlags', 'aspect'])).toThrow('expected a number');
  });

  it('has each of its calls in the manual', () => {
    const manual = readFileSync(new URL('../../../docs/scenes-and-goldens.md', import.meta.url), 'utf8');
    expect([...CALLS.keys()].filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
  });
});

describe('a mistake', () => {
  it.each([
    [[], 'expected an object, found []'],
    [{}, 'calls: expected an array, found nothing'],
    [{ calls: ['SaveDC'] }, 'call 0: expected an array, found "SaveDC"'],
    [{ id: 7, calls: [] }, 'id: expected a string, found 7'],
    [{ surface: { width: 8 }, calls: [] }, 'surface: expected a width and a height'],
    [{ surface: { width: 40000, height: 1 }, calls: [] }, 'surface: a surface of 40000 x 1 pixels is over'],
    [{ fonts: ['a.fon'], calls: [] }, 'pass a Gdi that has them'],
  ])('in the frame of %j is named', (scene, message) => {
    expect(() => playScene(scene)).toThrow(message);
  });

  it.each([
    [['constructor'], 'call 1: expected the name of a call, such as "TextOut", found "constructor"'],
    [
      ['TextOut', 1, 2],
      'call 1 (TextOut): argument 3: expected a string or an array of bytes, found nothing',
    ],
    [['TextOut', 1, 2, [256]], 'expected a string or an array of bytes, found [256]'],
    [['TextOut', 1, 2, 'AB', 2], 'call 1 (TextOut): expected 3 arguments, found 4'],
    [['DrawText', 'A', [0, 0, 9], 0], 'argument 2: expected a rectangle, [left, top, right, bottom]'],
    [['SelectFont', { lfHeight: 13 }], 'expected one of the fields height, width,'],
    [['SelectFont', { height: '13' }], 'argument 1: height: expected a number, found "13"'],
    [['SelectStockObject', 9], 'call 1 (SelectStockObject): a stock object'],
  ])('in %j is named', (call, message) => {
    expect(() => resultsOf(['SaveDC'], call)).toThrow(message);
  });

  it('is quoted briefly, however deep it is', () => {
    const deep = JSON.parse('['.repeat(100_000) + ']'.repeat(100_000));
    expect(() => resultsOf(['SetBkMode', deep])).toThrow(/found \[{57}\.\.\.$/);
  });
});
