import { describe, expect, it } from 'vitest';
import { playScene, RGB } from '../../../src/index.js';
import { comparePictures } from '../../../src/node.js';
import { dots } from '../../support/scene-folder.js';

const drawn = (points, fields = {}) => playScene(dots(points, fields)).surface;
const white = (width, height) => ({
  width,
  height,
  palette: null,
  pixels: new Uint32Array(width * height).fill(0xffffff),
});

describe('comparePictures', () => {
  it('goes by colours, not by how they are stored', () => {
    expect(comparePictures(drawn([[1, 2]], { display: 'hercules' }), drawn([[1, 2]]))).toBeNull();
    expect(comparePictures(white(8, 6), drawn([], { display: 'vga256' }))).toBeNull();
  });

  it('counts, boxes and marks the pixels that differ', () => {
    const same = [0, 0];
    const { count, box, summary, picture } = comparePictures(drawn([same, [1, 4]]), drawn([same, [6, 2]]));
    expect([count, box]).toEqual([2, { left: 1, top: 2, right: 7, bottom: 5 }]);
    expect(summary).toBe('2 pixels differ, in the 6 x 3 box at (1, 2)');
    const marked = [...picture.pixels.keys()].filter((at) => picture.pixels[at] === RGB(255, 0, 0));
    expect(marked).toEqual([2 * 8 + 6, 4 * 8 + 1]);
  });

  it('has no tolerance in any channel, opacity included', () => {
    for (const color of [0xfffffe, 0xfffeff, 0xfeffff]) {
      const near = white(8, 6);
      near.pixels[9] = color;
      expect(comparePictures(near, drawn([])).summary).toBe('1 pixel differs, at (1, 1)');
    }
    const alpha = new Uint8Array(48).fill(254).fill(255, 3);
    expect(comparePictures({ ...white(8, 6), alpha }, drawn([])).count).toBe(3);
  });

  it('counts what only one picture has, even when both have as many pixels', () => {
    const { count, box, summary } = comparePictures(white(6, 8), white(8, 6));
    expect([count, box]).toEqual([24, { left: 0, top: 0, right: 8, bottom: 8 }]);
    expect(summary).toContain('the size is 8 x 6, not 6 x 8');
  });
});
