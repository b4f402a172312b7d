import { describe, expect, test } from 'vitest';
import * as win from '../../../src/index.js';
import { inkBox } from '../../support/pixels.js';
import { block, call, metafile, raw } from '../../support/sample-metafiles.js';

const render = (records, header, options) => win.renderMetafile(metafile(records, header), options);
const sizeOf = ({ surface }) => [surface.width, surface.height];

describe('the frame', () => {
  const inText = call('SetMapMode', win.MM_TEXT);
  const closing = [inText, call('SetWindowExt', 1, 1), call('SetViewportExt', 1, 1)];
  const sizeAndInk = (...given) => {
    const picture = render(...given);
    return [sizeOf(picture), inkBox(picture)];
  };

  test.each([
    ['MM_TEXT after a window', [call('SetWindowExt', 40, 20), inText]],
    ['MM_TEXT after a window that is a little small', [call('SetWindowExt', 360, 180), inText]],
    ['a far smaller window in MM_TEXT', [inText, call('SetWindowExt', 40, 20)]],
  ])('holds what is drawn in %s, and keeps its shape', (_, start) => {
    expect(sizeAndInk([...start, block(100, 50, 299, 100), ...closing])).toEqual([
      [400, 200],
      [100, 50, 399, 150],
    ]);
  });

  test('of a placeable file does so at its own size', () => {
    expect(sizeAndInk([inText, block(100, 50, 299, 100)], { box: [0, 0, 40, 20] })).toEqual([
      [40, 20],
      [10, 5, 40, 15],
    ]);
  });

  test.each([
    ['a closing extent of 1 x 1', [], closing],
    ['any closing window', [], [call('SetMapMode', win.MM_ANISOTROPIC), call('SetWindowExt', 8, 8)]],
    ['an opening extent of 1 x 1', closing.with(0, call('SetMapMode', win.MM_ANISOTROPIC)), []],
  ])('is not %s', (_, before, after) => {
    expect(inkBox(render([...before, block(10, 20, 300, 100), ...after]))).toEqual([10, 20, 310, 120]);
  });

  test('leaves out what is clipped away, until the clip is restored', () => {
    const clipped = [call('SaveDC'), call('IntersectClipRect', 0, 0, 50, 10), block(-900, 0, 6000, 6000)];
    expect(sizeOf(render([...clipped, call('RestoreDC', -1), block(0, 0, 9, 29)]))).toEqual([50, 30]);
  });

  test('of a window that holds still crops', () => {
    expect(sizeOf(render([call('SetWindowExt', 40, 40), block(0, 0, 400, 400)]))).toEqual([40, 40]);
  });
});

test.each([{}, { display: 'vga', background: '#fefefe' }, { background: '#123456', scale: 2 }])(
  'only a blank picture gets a warning, with %j',
  (options) => {
    const warningsFor = (...records) => {
      const warnings = [];
      render(records, { box: [0, 0, 9, 9] }, { ...options, onWarning: (it) => warnings.push(it) });
      return warnings;
    };
    expect(warningsFor(raw('Escape', 15, 0))).toEqual([expect.stringContaining('blank')]);
    expect(warningsFor(block(20, 20, 5, 5))).toEqual([expect.stringContaining('blank')]);
    expect([warningsFor(block(8, 8, 1, 1)), warningsFor(block(0, 0, 9, 9))]).toEqual([[], []]);
  },
);
