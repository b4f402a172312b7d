import type { Point } from '../../drivers/rect.js';
import { checkSurfaceSize } from '../../drivers/surface.js';
import type { Sprite } from '../render/drawn-glyphs.js';

/** Keeps a glyph's neighbours out of it when a game filters the texture. */
export const GAP = 1;

/** As potpack takes it. It fills in `x` and `y`. */
interface Box {
  readonly sprite: Sprite;
  readonly w: number;
  readonly h: number;
  x: number;
  y: number;
}

const looksAlike = (one: Sprite, other: Sprite): boolean =>
  one.width === other.width &&
  one.height === other.height &&
  one.alpha.every((opacity, at) => opacity === other.alpha[at] && one.pixels[at] === other.pixels[at]);

/** One picture of all the sprites, and where each lies in it. Sprites that look alike share a place. */
export async function packSprites(sprites: readonly Sprite[]): Promise<{ picture: Sprite; places: Point[] }> {
  const { default: potpack } = await import('potpack');
  const boxes: Box[] = [];
  const byHash = new Map<number, Box>();
  const places = sprites.map((sprite) => {
    if (sprite.width === 0) return { x: 0, y: 0 };
    const hash = sprite.alpha.reduce((mixed, opacity) => (Math.imul(mixed, 31) + opacity) | 0, sprite.width);
    const twin = byHash.get(hash);
    if (twin && looksAlike(twin.sprite, sprite)) return twin;
    const box = { sprite, w: sprite.width + GAP, h: sprite.height + GAP, x: 0, y: 0 };
    byHash.set(hash, box);
    boxes.push(box);
    return box;
  });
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
