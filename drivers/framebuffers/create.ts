import { BLACK, WHITE } from '../color.js';
import { Gdi16Error } from '../error.js';
import type { Surface } from '../surface.js';
import { BitPlanes } from './bit-planes.js';
import { Framebuffer, type SurfaceFormat } from './framebuffer.js';
import { PackedBytes } from './packed-bytes.js';
import { PackedWords } from './packed-words.js';

export function createFramebuffer(format: SurfaceFormat): Framebuffer {
  const { planes, bitsPixel, palette } = format;
  const colors = bitsPixel === 32 ? 0 : 1 << (planes * bitsPixel);
  if (palette.length !== colors) {
    throw new Gdi16Error('bad-argument', `the palette must have ${colors} colours, not ${palette.length}`);
  }
  if (bitsPixel === 1 && (planes === 1 || planes === 4)) return new BitPlanes(format);
  if (bitsPixel === 8 && planes === 1) return new PackedBytes(format);
  if (bitsPixel === 32 && planes === 1) return new PackedWords(format);
  throw new Gdi16Error('unsupported', `there is no surface with ${planes} planes of ${bitsPixel} bits`);
}

/** A surface in one of the four formats, for a driver of your own to draw on. */
export const createSurface: (format: SurfaceFormat) => Surface = createFramebuffer;

export const monoFormat = (): Omit<SurfaceFormat, 'width' | 'height'> => ({
  planes: 1,
  bitsPixel: 1,
  palette: [BLACK, WHITE],
});

export const isMono = (surface: Surface): boolean => surface.planes * surface.bitsPixel === 1;

/** The primitives for any surface's memory. */
export function framebufferOf(surface: Surface): Framebuffer {
  if (surface instanceof Framebuffer) return surface;
  const { width, height, planes, bitsPixel, widthBytes, bits, palette } = surface;
  return createFramebuffer({ width, height, planes, bitsPixel, widthBytes, bits, palette });
}
