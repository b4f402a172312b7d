// A true-colour display for smoothing. Each pixel of the picture is a square of samples, which are drawn on just as
// pixels would be, raster operations included, and are averaged at the end.

import { NO_PIXEL, type BlitSource, type PhysicalBrush, type PhysicalPen } from '../driver.js';
import { FramebufferDriver } from '../framebuffer-driver.js';
import { framebufferOf } from '../framebuffers/create.js';
import { ALPHA } from '../framebuffers/plane-words.js';
import { makeRect, type Point, type Rect } from '../rect.js';
import { applyRop, ROP_PATTERN, usesPattern, usesSource } from '../rop.js';
import type { Surface } from '../surface.js';
import { TRUE_COLOR_RULES, trueColor } from './true-color.js';

/** Two of a pixel's four bytes, with room above each for a sum. */
const ALTERNATE_BYTES = 0x00ff00ff;

export class SupersampledDriver extends FramebufferDriver {
  /** `width` and `height` are the picture's. `memory` holds at least its samples, and is not cleared. */
  constructor(
    private readonly samples: number,
    width: number,
    height: number,
    private readonly memory: Int32Array,
  ) {
    const bits = new Uint8Array(memory.buffer);
    const { info, surface } = trueColor({ width: width * samples, height: height * samples, bits });
    super(info, framebufferOf(surface), TRUE_COLOR_RULES);
  }

  /** Only stroke fonts come this way. Their lines are drawn side by side, both across and down, to be a pixel wide. */
  override polyline(points: ArrayLike<number>, pen: PhysicalPen, rop: number, clip: Rect): void {
    const { samples } = this;
    const moved = Array.from(points);
    const drawMoved = (dx: number, dy: number): void => {
      for (let at = 0; at < moved.length; at++) moved[at] = points[at] + (at & 1 ? dy : dx);
      super.polyline(moved, pen, rop, clip);
    };
    for (let offset = -(samples >> 1); offset < samples / 2; offset++) {
      drawMoved(offset, 0);
      if (offset !== 0) drawMoved(0, offset);
    }
  }

  override scanLine(y: number, left: number, right: number, brush: PhysicalBrush, rop: number): void {
    if (brush.solid) super.scanLine(y, left, right, brush, rop);
    else this.paintPattern(makeRect(left, y, right, y + 1), brush, rop, null);
  }

  override bitBlt(rect: Rect, brush: PhysicalBrush, rop: number, source: BlitSource | null): void {
    if (brush.solid || !usesPattern(rop)) super.bitBlt(rect, brush, rop, source);
    else this.paintPattern(rect, brush, rop, usesSource(rop) ? source : null);
  }

  /** Writes the mean of each pixel's samples to a true-colour surface, with the top left one at `corner`. */
  averageInto({ bits, widthBytes }: Surface, corner: Point): void {
    const { samples, memory } = this;
    const pitch = this.surface.width;
    const pixels = new Int32Array(bits.buffer, bits.byteOffset, bits.length >> 2);
    const count = samples * samples;
    const means = new Uint8Array(256 * count).map((_, sum) => Math.round(sum / count));
    for (let y = 0; y < this.surface.height / samples; y++) {
      const start = ((corner.y + y) * widthBytes) / 4 + corner.x;
      averageRow(memory, y * samples * pitch, pitch, samples, means, pixels, start);
    }
  }

  /** Each pixel of a hatch or pattern covers a pixel of the picture, not a sample. */
  private paintPattern(rect: Rect, brush: PhysicalBrush, rop: number, source: BlitSource | null): void {
    const { samples } = this;
    const { view, widthBytes } = this.surface;
    const pattern = brush.pattern32 ?? brush.pattern;
    const from = source?.rect ?? rect;
    const sourcePixels = source?.pixels32;
    for (let y = rect.top; y < rect.bottom; y++) {
      const patternRow = 8 * ((y / samples) & 7);
      const sourceRow = (y - from.top) * (from.right - from.left) - from.left;
      for (let x = rect.left, column = (x / samples) | 0; x < rect.right; column++) {
        const paint = pattern[patternRow + (column & 7)];
        const end = Math.min(rect.right, (column + 1) * samples);
        for (; paint !== NO_PIXEL && x < end; x++) {
          const at = y * widthBytes + 4 * x;
          const mixed =
            rop === ROP_PATTERN
              ? paint
              : applyRop(rop, paint, sourcePixels ? sourcePixels[sourceRow + x] : 0, view.getInt32(at, true));
          view.setInt32(at, mixed | ALPHA, true);
        }
        x = end;
      }
    }
  }
}

/** All four bytes are treated alike, so the machine's byte order does not matter. */
function averageRow(
  memory: Int32Array,
  first: number,
  pitch: number,
  samples: number,
  means: Uint8Array,
  pixels: Int32Array,
  start: number,
): void {
  for (let left = first, out = start; left < first + pitch; left += samples) {
    let even = 0;
    let odd = 0;
    for (let row = 0, top = left; row < samples; row++, top += pitch) {
      for (let at = top; at < top + samples; at++) {
        even = (even + (memory[at] & ALTERNATE_BYTES)) | 0;
        odd = (odd + ((memory[at] >> 8) & ALTERNATE_BYTES)) | 0;
      }
    }
    pixels[out++] =
      means[even & 0xffff] |
      (means[odd & 0xffff] << 8) |
      (means[even >> 16] << 16) |
      (means[odd >> 16] << 24);
  }
}
