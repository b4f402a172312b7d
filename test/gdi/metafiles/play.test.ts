import { describe, expect, test } from 'vitest';
import * as win from '../../../src/index.js';
import { art, colorsOf, gdi, inkBox, openDC } from '../../support/pixels.js';
import {
  brush,
  call,
  dibHeader,
  font,
  long,
  metafile,
  packed,
  palette,
  pen,
  raw,
  select,
  spacedText,
  textOut,
} from '../../support/sample-metafiles.js';

const [RED, GREEN, BLUE] = [0x0000ff, 0x00ff00, 0xff0000];

function play(records, dc = openDC(4, 1)) {
  const reasons = [];
  const onSkip = (_record, reason) => reasons.push(reason);
  const skipped = win.playMetaFile(gdi, dc, win.readMetaFile(metafile(records)), { onSkip });
  return { dc, skipped, reasons, rows: art(dc) };
}

const dab = (x, width = 1) => raw('PatBlt', long(win.PATCOPY), 1, width, 0, x);

describe('the handle table', () => {
  test('gives a new object the lowest free index', () => {
    const records = [brush(0), brush(0), brush(GREEN), call('DeleteObject', 1), call('DeleteObject', 0)];
    const { rows } = play([
      ...records,
      brush(RED),
      brush(BLUE),
      ...[0, 1, 2].flatMap((at) => [select(at), dab(at)]),
    ]);
    expect(rows).toEqual(['rbg.']);
  });

  test('keeps an index for an object that cannot be made', () => {
    const { rows, skipped } = play([
      raw('CreateRegion', 1),
      raw('CreateBitmap'),
      brush(RED),
      select(2),
      dab(0),
    ]);
    expect([rows, skipped]).toEqual([['r...'], { CreateRegion: 1, CreateBitmap: 1 }]);
  });

  test('a deleted object stays selected, and cannot be selected again', () => {
    const { rows, reasons } = play([brush(RED), select(0), call('DeleteObject', 0), select(0), dab(0)]);
    expect([rows, reasons]).toEqual([['r...'], ['handle 0 holds no object']]);
  });

  test('deleting a free handle is harmless, and a bad handle is a skip', () => {
    const { reasons } = play([
      call('DeleteObject', 3),
      call('DeleteObject', 900),
      pen(0, 0),
      call('PaintRegion', 0),
    ]);
    expect(reasons).toEqual(['handle 900 is outside the table', 'handle 0 is not a region']);
  });
});

describe('junk', () => {
  test('a bad mode or a short record is skipped and changes nothing', () => {
    const { dc, skipped } = play([
      call('SetROP2', 99),
      call('SetBkMode', 7),
      call('Rectangle', 1),
      raw('Polygon', 500, 1, 1),
    ]);
    expect(skipped).toEqual({ SetROP2: 1, SetBkMode: 1, Rectangle: 1, Polygon: 1 });
    expect([dc.getROP2(), dc.getBkMode()]).toEqual([win.R2_COPYPEN, win.OPAQUE]);
  });

  test("later Windows' styles and spare words are passed over", () => {
    const { dc, rows, skipped } = play([
      pen(0x2200, 0, RED),
      brush(BLUE, win.BS_HATCHED, 77),
      select(0),
      select(1),
      raw('SetBkMode', win.TRANSPARENT, 0),
      call('SetStretchBltMode', 4),
      call('LineTo', 2, 0),
      dab(3),
    ]);
    expect([rows, skipped, dc.getBkMode()]).toEqual([['rr.b'], {}, win.TRANSPARENT]);
  });

  test('escapes and unknown records are counted by name', () => {
    expect(play([raw('Escape', 15, 0), raw('Escape', 15, 0), raw(0x4f5)]).skipped).toEqual({
      Escape: 2,
      '0x04F5': 1,
    });
  });
});

describe('the context', () => {
  test('is left as the last record left it', () => {
    const { dc } = play([raw('SetTextColor', long(RED)), call('MoveTo', 7, 9)]);
    expect([dc.getTextColor(), dc.getCurrentPosition()]).toEqual([RED, { x: 7, y: 9 }]);
  });

  test("keeps the caller's saved levels out of the file's reach", () => {
    const dc = openDC(1, 1);
    dc.saveDC();
    dc.setTextColor(RED);
    const { skipped } = play(
      [call('SaveDC'), raw('SetTextColor', long(BLUE)), call('RestoreDC', 1), call('RestoreDC', -1)],
      dc,
    );
    expect([skipped, dc.getTextColor(), dc.restoreDC()]).toEqual([{ RestoreDC: 1 }, RED, true]);
  });

  test('can be played on record by record', () => {
    const dc = openDC(4, 1);
    const file = win.readMetaFile(metafile([brush(RED), select(0), dab(0), call('LineTo', 4, 0), select(5)]));
    const player = win.createMetaFilePlayer(gdi, dc, file);
    const wanted = [...win.enumMetaFile(file)].filter(({ name }) => name !== 'LineTo');
    expect(wanted.map((record) => player.playMetaFileRecord(record))).toEqual([true, true, true, false]);
    expect([art(dc), player.skipped]).toEqual([['r...'], { SelectObject: 1 }]);
  });
});

describe('text', () => {
  const drawn = (...records) => play(records, openDC(60, 20)).rows;

  test('a face ends at its NUL or with the record', () => {
    const head = [13, 0, 0, 0, 400, 0, 0, 0, 0];
    const wanted = drawn(font('Courier', 13), select(0), textOut(0, 0, 'abc'));
    for (const face of ['Courier\0junk', 'Courier'])
      expect(drawn(raw('CreateFontIndirect', head, packed(face)), select(0), textOut(0, 0, 'abc'))).toEqual(
        wanted,
      );
    expect(drawn(textOut(0, 0, 'abc'))).not.toEqual(wanted);
  });

  test('the size of the record says whether it has distances and a rectangle', () => {
    expect(drawn(spacedText(1, 2, 'abc', []))).toEqual(drawn(textOut(1, 2, 'abc')));
    expect(drawn(spacedText(1, 2, 'abc', [], win.ETO_CLIPPED))).toEqual(drawn(textOut(1, 2, 'abc')));
    expect(drawn(spacedText(0, 0, 'ab', [30, 9]))).toEqual(drawn(textOut(0, 0, 'a'), textOut(30, 0, 'b')));
  });

  test('with no text, ExtTextOut fills its rectangle', () => {
    const { dc } = play(
      [raw('SetBkColor', long(RED)), spacedText(0, 0, '', [], win.ETO_OPAQUE, [1, 2, 5, 4])],
      openDC(9, 9),
    );
    expect(inkBox(dc)).toEqual([1, 2, 5, 4]);
  });
});

describe('palettes', () => {
  const inEntry = (index, x) => raw('SetPixel', long(win.PALETTEINDEX(index)), 0, x);
  const chosen = (...entries) => [palette(...entries), call('SelectPalette', 0), call('RealizePalette')];

  test('entries can be set and added', () => {
    const changes = [
      call('ResizePalette', 3),
      raw('SetPalEntries', 2, 1, long(BLUE)),
      call('SelectPalette', 0),
    ];
    expect(play([...chosen(RED), ...changes, inEntry(0, 0), inEntry(1, 1), inEntry(2, 2)]).rows).toEqual([
      'r#b.',
    ]);
  });

  test('animation changes what is drawn, in reserved entries only', () => {
    const reserved = win.PC_RESERVED << 24;
    const animate = raw('AnimatePalette', 0, 2, long(reserved | 0x333333), long(0x444444));
    const { dc } = play(
      [...chosen(reserved | 0x111111, 0x222222), inEntry(0, 0), inEntry(1, 1), animate],
      openDC(2, 1, win.vga256),
    );
    expect(colorsOf(dc)).toEqual([0x333333, 0x222222]);
  });

  test("a bitmap's table may hold indices into the palette", () => {
    const dib = [...dibHeader(2, 1, 8, { colors: 2 }), 1, 0, 0x0100, 0];
    const blit = raw('StretchDIBits', long(win.SRCCOPY), 1, 1, 2, 0, 0, 1, 4, 0, 0, dib);
    expect(play([...chosen(RED, BLUE), blit]).rows).toEqual(['bbrr']);
  });
});

describe('bitmaps', () => {
  const mono = [0, 4, 1, 2, 0x0101, 0x0050];

  test('an old monochrome one takes the text and background colours', () => {
    const colors = [raw('SetTextColor', long(RED)), raw('SetBkColor', long(BLUE))];
    expect(play([...colors, raw('BitBlt', long(win.SRCCOPY), 0, 0, 1, 4, 0, 0, mono)]).rows).toEqual([
      'rbrb',
    ]);
  });

  test('an old pattern brush repeats', () => {
    const old = raw('CreatePatternBrush', mono.slice(0, 5), Array(11).fill(0), mono[5]);
    expect(play([old, select(0), dab(0, 8)], openDC(8, 1)).rows).toEqual(['#.#.#.#.']);
  });

  test('a blit without one has a spare word', () => {
    expect(play([raw('DibBitBlt', long(win.BLACKNESS), 0, 0, 0, 1, 2, 0, 1)]).rows).toEqual(['.##.']);
    expect(play([raw('DibStretchBlt', long(win.BLACKNESS), 1, 1, 0, 0, 0, 1, 2, 0, 2)]).rows).toEqual([
      '..##',
    ]);
  });

  test('SetDIBitsToDevice puts each band in its place', () => {
    const band = (first, bgr) =>
      raw('SetDIBitsToDevice', 0, 1, first, 0, 0, 3, 1, 0, 0, dibHeader(1, 3, 24), packed([...bgr, 0]));
    expect(play([band(0, [0, 0, 255]), band(2, [255, 0, 0])], openDC(1, 3)).rows).toEqual(['b', '.', 'r']);
  });
});

test('a region clips until handle 0 is selected in its place', () => {
  const region = raw('CreateRegion', 0, 6, 0, 0, 38, 1, 4, [0, 0, 3, 1], [4, 0, 1, 0, 1, 2, 3, 4]);
  const clipped = [brush(RED), region, select(0), select(1), dab(0, 4)];
  expect(play(clipped).rows).toEqual(['r.r.']);
  expect(play([...clipped, call('SelectClipRegion', 0), dab(3)]).rows).toEqual(['r.rr']);
});
