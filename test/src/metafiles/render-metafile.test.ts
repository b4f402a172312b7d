import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as win from '../../../src/index.js';
import { art, colorsOf, inkBox } from '../../support/pixels.js';
import {
  block,
  brush,
  call,
  dibHeader,
  font,
  long,
  metafile,
  packed,
  palette,
  raw,
  repeated,
  select,
  textOut,
} from '../../support/sample-metafiles.js';
import { lacksShared, sharedPath } from '../../support/shared.js';

const render = (records, header, options) => win.renderMetafile(metafile(records, header), options);
const sizeOf = ({ surface }) => [surface.width, surface.height];
const painted = (color, x) => [
  brush(color),
  select(0),
  block(x, 0, 1, 1, win.PATCOPY),
  call('DeleteObject', 0),
];

describe('the size', () => {
  const inches = { box: [100, 100, 2100, 1100], inch: 1000 };

  test.each([
    [{}, [192, 96]],
    [{ display: 'ega' }, [192, 72]],
    [{ width: 50 }, [50, 25]],
    [{ height: 50 }, [100, 50]],
    [{ width: 30, height: 70 }, [30, 70]],
    [{ width: 50, scale: 3 }, [150, 75]],
  ])('of a placeable file with %j', (options, size) => {
    expect(sizeOf(render([], inches, options))).toEqual(size);
  });

  test('is bounded unless it is asked for', () => {
    expect(sizeOf(render([], { box: [0, 0, 32000, 16000], inch: 1 }))).toEqual([2560, 1280]);
    expect(sizeOf(render([call('SetWindowExt', 32000, -16000)]))).toEqual([1280, 640]);
    expect(() => render([], inches, { width: 40000 })).toThrow('from 1 to 32767');
    expect(() => render([], inches, { width: 0 })).toThrow('from 1 to 32767');
  });

  test('is a multiple of its own when the text would be too small to read', () => {
    const sized = (height) => sizeOf(render([font('Arial', height), select(0), textOut(0, 0, 'a')], inches));
    expect([sized(-125), sized(-70), sized(-45)]).toEqual([
      [192, 96],
      [384, 192],
      [576, 288],
    ]);
  });

  test('without a frame is that of the drawing', () => {
    expect(sizeOf(render([call('Rectangle', 5, 5, 150, 70)]))).toEqual([151, 71]);
    expect(inkBox(render([call('Rectangle', -50, 2000, 50, 2030)]))).toEqual([0, 0, 100, 30]);
    expect(inkBox(render([textOut(10, 10, 'Hello')]))[2]).toBeGreaterThan(35);
  });
});

describe('the top left quarter of the picture', () => {
  const window = [call('SetWindowOrg', 100, 200), call('SetWindowExt', 400, 400)];
  const quarter = block(100, 200, 200, 200);

  test.each([
    ['a placeable box', [quarter], { box: [100, 200, 500, 600] }],
    ['a window', [...window, quarter]],
    ['a window in other units than the box', [...window, quarter], { box: [0, 0, 9, 9] }],
    ['a window and an empty box', [...window, quarter], { box: [0, 0, 0, 0], inch: 0 }],
    ['a window that runs upward', [call('SetWindowExt', 400, -400), block(0, 0, 200, -200)]],
    ['an isotropic window', [call('SetMapMode', win.MM_ISOTROPIC), ...window, quarter]],
    ['a window in MM_TEXT', [call('SetMapMode', win.MM_TEXT), ...window, quarter]],
    [
      'a metric box',
      [call('SetMapMode', win.MM_LOMETRIC), block(0, 0, 200, -200)],
      { box: [0, 0, 400, -400] },
    ],
    [
      "the file's own viewport",
      [...window, call('SetViewportOrg', 7, 7), call('SetViewportExt', 30, 30), quarter],
    ],
    ['a later window', [...window, block(0, 0, 0, 0), call('SetWindowExt', 40, 40), block(100, 200, 20, 20)]],
    [
      'a restored window',
      [
        ...window,
        block(0, 0, 0, 0),
        call('SaveDC'),
        call('SetWindowExt', 4, 4),
        call('RestoreDC', -1),
        call('OffsetWindowOrg', 0, 0),
        quarter,
      ],
    ],
    [
      'a clip region',
      [
        call('SetWindowExt', 400, 400),
        raw('CreateRegion', 0, 6, 0, 0, 0, 1, 2, 0, 0, 0, 0, [2, 0, 200, 0, 200, 2]),
        select(0),
        block(0, 0, 400, 400),
      ],
    ],
    [
      'unstretched pixels',
      [
        call('SetWindowExt', 2, 2),
        raw('SetDIBitsToDevice', 0, 1, 0, 0, 0, 1, 1, 0, 0, dibHeader(1, 1, 24), 0, 0),
      ],
    ],
  ])('is found through %s', (_, records, header) => {
    expect(inkBox(render(records, header, { width: 40, height: 20 }))).toEqual([0, 0, 20, 10]);
  });
});

describe('colours', () => {
  test("are the file's own", () => {
    const colors = repeated(200, (at) => 0x102030 + 0x010101 * at);
    const picture = render(colors.flatMap(painted), { box: [0, 0, 201, 1] }, { background: '#123456' });
    expect(colorsOf(picture)).toEqual([...colors, 0x563412]);
  });

  test("may be entries of the file's palettes", () => {
    const entry = win.PALETTEINDEX(1);
    const records = [brush(0), palette(0, 0x123456), palette(0, 0x654321), call('DeleteObject', 0)];
    const uses = [1, 2].flatMap((handle) => [
      call('SelectPalette', handle),
      call('RealizePalette'),
      ...painted(entry, handle - 1),
    ]);
    expect(colorsOf(render([...records, ...uses], { box: [0, 0, 2, 1] }))).toEqual([0x123456, 0x654321]);
  });

  test("of a photograph come near, and leave the drawing's exact", () => {
    const bgr = repeated(64 * 64, (at) => [4 * (at & 63), 4 * (at >> 6), 90]);
    const photo = raw(
      'StretchDIBits',
      long(win.SRCCOPY),
      0,
      64,
      64,
      0,
      0,
      -64,
      64,
      64,
      0,
      dibHeader(64, 64, 24),
      packed(bgr),
    );
    const [ink, ...shown] = colorsOf(render([photo, ...painted(0x4080c1, 0)], { box: [0, 0, 64, 64] }));
    const errors = shown.flatMap((color, at) =>
      [16, 8, 0].map((shift, index) => Math.abs(((color >> shift) & 255) - bgr[3 * at + 3 + index])),
    );
    expect(ink).toBe(0x4080c1);
    expect(Math.max(...errors)).toBeLessThanOrEqual(16);
  });

  test('are dithered on a display without a palette', () => {
    const grey = [brush(0x808080), select(0), block(0, 0, 4, 2, win.PATCOPY)];
    expect(art(render(grey, { box: [0, 0, 4, 2], inch: 0 }, { display: 'hercules', width: 4 }))).toEqual([
      '.#.#',
      '#.#.',
    ]);
  });

  test('survive enlargement', () => {
    expect(colorsOf(render(painted(0x123456, 0), { box: [0, 0, 2, 1] }, { scale: 2 })).slice(0, 4)).toEqual([
      0x123456, 0x123456, 0xffffff, 0xffffff,
    ]);
  });
});

test('a cut-off file is drawn as far as it goes, and says so', () => {
  const warnings = [];
  const bytes = metafile([block(0, 0, 1, 1), block(1, 0, 1, 1)], { box: [0, 0, 2, 1] }).slice(0, -8);
  const picture = win.renderMetafile(bytes, { onWarning: (warning) => warnings.push(warning) });
  expect([art(picture), picture.skipped]).toEqual([['#.'], { PatBlt: 1 }]);
  expect(warnings).toEqual([`skipped 1 PatBlt record: the file is cut off after ${bytes.length} bytes`]);
});

describe.skipIf(lacksShared('real metafiles'))('real files', () => {
  const EXHAUSTIVE = /fulltest|libuemf/;

  test.each([{}, { strict: true }, { display: 'hercules' }, { display: 'ega', width: 300 }])(
    'all play with %j',
    (options) => {
      const names = readdirSync(sharedPath('metafiles')).filter((name) => name.endsWith('.wmf'));
      expect(names.length).toBeGreaterThan(0);
      for (const name of names) {
        const { surface, skipped } = win.renderMetafile(readFileSync(sharedPath('metafiles', name)), options);
        expect(
          surface.bits.some((byte) => byte !== 0xff),
          name,
        ).toBe(true);
        if (!EXHAUSTIVE.test(name))
          expect(
            Object.keys(skipped).filter((it) => it !== 'Escape'),
            name,
          ).toEqual([]);
      }
    },
    60_000,
  );
});
