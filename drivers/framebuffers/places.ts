// The general way to paint a thin line: list its pixels, and then mix them all with one loop for the format.
// A pixel's place counts bytes from the start of memory, or in bit planes bits.

import type { Framebuffer } from './framebuffer.js';
import { ALPHA } from './plane-words.js';

/** How far apart the places of neighbouring pixels are. */
export const placesAcross = ({ bitsPixel }: Framebuffer): number => (bitsPixel === 32 ? 4 : 1);
export const placesDown = ({ bitsPixel, planes, widthBytes }: Framebuffer): number =>
  bitsPixel === 1 ? (8 * planes * widthBytes) | 0 : widthBytes;

/** One list serves all, since it is mixed before anything else is drawn. */
export const PLACES = new Int32Array(1024);

/** Makes the pixel at each of the first `count` of `PLACES` into `(old & keep) ^ flip`. */
export function mixPlaces(surface: Framebuffer, count: number, keep: number, flip: number): void {
  const { bits, view, planes, bitsPixel, widthBytes } = surface;
  const places = PLACES;
  if (bitsPixel === 8) {
    for (let index = 0; index < count; index++) bits[places[index]] = (bits[places[index]] & keep) ^ flip;
  } else if (bitsPixel === 32) {
    for (let index = 0; index < count; index++)
      view.setInt32(places[index], ((view.getInt32(places[index], true) & keep) ^ flip) | ALPHA, true);
  } else {
    for (let plane = 0; plane < planes; plane++) {
      const offset = plane * widthBytes;
      const clears = (~keep << (31 - plane)) >> 31;
      const flips = (flip << (31 - plane)) >> 31;
      for (let index = 0; index < count; index++) {
        const at = places[index];
        const byte = ((at >>> 3) + offset) | 0;
        const old = bits[byte];
        bits[byte] = old ^ (((old & clears) ^ flips) & (0x80 >> (at & 7)));
      }
    }
  }
}
