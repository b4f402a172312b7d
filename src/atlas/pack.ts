import type { Point } from '../../drivers/rect.js';
import { checkSurfaceSize } from '../../drivers/surface.js';
import type { Sprite } from '../render/drawn-glyphs.js';

/** Keeps a glyph's neighbours out of it when a game filters the texture. */
export const GAP = 1;

/** One picture of all the sprites, and where each lies in it. Sprites that look alike share a place. */
export async function packSprites(sprites: readonly Sprite[]): Promise<{ picture: Sprite; places: Point[] }> {
  const { default: potpack } = await import('potpack');
  const distinct = new Map<string, { sprite: Sprite; w: number; h: number; x: number; y: number }>();
  const places = sprites.map((sprite) => {
    if (sprite.width === 0) return { x: 0, y: 0 };
    const looks = `${sprite.width} ${sprite.alpha.join()} ${sprite.pixels.join()}`;
    const box = distinct.get(looks) ?? { sprite, w: sprite.width + GAP, h: sprite.height + GAP, x: 0, y: 0 };
    distinct.set(looks, box);
    return box;
  });
  const boxes = [...distinct.values()];
  const { w, h } = potpack(boxes);
  const [width, height] = [Math.max(1, w - GAP), Math.max(1, h - GAP)];
  checkSurfaceSize(width, height);

  // The clear pixels get the text's colour, as they have inside a sprite.
  const pixels = new Uint32Array(width * height).fill(boxes.at(0)?.sprite.pixels[0] ?? 0);
  const alpha = new Uint8Array(width * height);
  for (const { sprite, x, y } of boxes) {
    for (let row = 0; row < sprite.height; row++) {
      const [from, to] = [row * sprite.width, (y + row) * width + x];
      pixels.set(sprite.pixels.subarray(from, from + sprite.width), to);
      alpha.set(sprite.alpha.subarray(from, from + sprite.width), to);
    }
  }
  return { picture: { width, height, palette: null, pixels, alpha }, places };
}
