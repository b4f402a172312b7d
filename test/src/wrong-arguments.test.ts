import { expect, test } from 'vitest';
import { BLACK_BRUSH, renderMetafile, renderText, vga } from '../../src/index.js';
import { savePicture } from '../../src/node.js';
import { gdi, openDC } from '../support/pixels.js';
import { metafile } from '../support/sample-metafiles.js';

const dc = openDC(9, 9);
const box = { left: 0, top: 0, right: 5, bottom: 5 };

test.each([
  ['a font as an ArrayBuffer', () => renderText('a', { font: new ArrayBuffer(9) }), /Uint8Array/],
  ['a driver for a name', () => renderText('a', { display: vga() }), /^the display must be given by name/],
  ['no context', () => gdi.createCompatibleDC(null), /context .* not null/],
  ['a size for a context', () => gdi.createCompatibleBitmap(5, 5), /context .* not 5/],
  ['no palette entries', () => gdi.createPalette(null), /entries must be an array/],
  ['no rectangle', () => dc.fillRect(null, gdi.getStockObject(BLACK_BRUSH)), /rectangle/],
  ['a colour for a brush', () => dc.fillRect(box, 255), /brush .* not 255/],
  ['no brush', () => dc.grayString(null, 'a', 0, 0), /brush .* not null/],
  ['a context for its surface', () => savePicture('never.png', dc), /`surface`/],
  ['too wide a metafile', () => renderMetafile(metafile([]), { width: 99999 }), /the width .* not 99999/],
])('%s is a bad argument', (_, call, message) => {
  expect(call).toThrow(
    expect.objectContaining({ code: 'bad-argument', message: expect.stringMatching(message) }),
  );
});

test('text in the colour of its background is reported', () => {
  const warnings = [];
  renderText('a', { color: 'white', onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toEqual([expect.stringContaining('both come out as')]);
});
