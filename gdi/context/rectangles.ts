import { makeRect, type Rect } from '../../drivers/rect.js';
import { RGN_AND, RGN_DIFF, RGN_OR, SRCCOPY } from '../constants.js';
import { Mapping } from '../graphics/mapping.js';
import { Region } from '../graphics/region.js';
import { checkRect, whole } from '../numbers.js';
import type { Brush } from '../objects.js';
import { drawFocusRect, frameRect, invertRect } from '../user/rectangles.js';
import { BlitCalls } from './blits.js';

/** What a scroll uncovered, and so the caller must paint. */
export interface Uncovered {
  /** In pixels, as `selectClipRgn` takes it. */
  readonly region: Region;
  /** Around the region, in logical units. All 0 if it is empty. */
  readonly rect: Rect;
}

/** USER's calls on rectangles. They follow the SDK's reference; no recording has them. */
export abstract class RectangleCalls extends BlitCalls {
  abstract selectObject(brush: Brush): Brush;

  invertRect(rect: Readonly<Rect>): void {
    invertRect(this, checkRect(rect));
  }

  /** A border inside the rectangle, one logical unit wide. */
  frameRect(rect: Readonly<Rect>, brush: Brush): void {
    frameRect(this, checkRect(rect), brush);
  }

  /** Inverts every other pixel of that border. A second call takes it away. */
  drawFocusRect(rect: Readonly<Rect>): void {
    drawFocusRect(this, checkRect(rect));
  }

  /**
   * Moves the pixels of `scroll` by `dx` and `dy`. Those outside `clip` neither move nor change, and what is uncovered
   * stays as it was. Null is everywhere.
   */
  scrollDC(
    dx: number,
    dy: number,
    scroll: Readonly<Rect> | null = null,
    clip: Readonly<Rect> | null = null,
  ): Uncovered {
    const { x, y } = this.mapping;
    const across = x.direction * x.lengthToDevice(whole(dx, 'dx'));
    const down = y.direction * y.lengthToDevice(whole(dy, 'dy'));
    const visible = this.canvas.output.clip;
    const inPixels = (rect: Readonly<Rect> | null): Region =>
      Region.of([rect ? this.deviceRect(rect) : visible.box]);
    const [scrolled, allowed] = [inPixels(scroll), visible.combine(inPixels(clip), RGN_AND)];
    const landed = scrolled.combine(allowed, RGN_AND).offset(across, down).combine(allowed, RGN_AND);
    this.moveInto(landed, across, down);

    const touched = scrolled.combine(scrolled.offset(across, down), RGN_OR);
    const region = touched.combine(allowed, RGN_AND).combine(landed, RGN_DIFF);
    if (region.rects.length === 0) return { region, rect: makeRect() };
    const { left, top, right, bottom } = region.box;
    return {
      region,
      rect: makeRect(x.toLogical(left), y.toLogical(top), x.toLogical(right), y.toLogical(bottom)),
    };
  }

  /** In pixels, since two rectangles that are mapped apart may round to different sizes, and would be stretched. */
  private moveInto(area: Region, dx: number, dy: number): void {
    const { canvas, mapping } = this;
    const { clip } = canvas.state;
    const { left, top, right, bottom } = area.box;
    canvas.setMapping(new Mapping());
    canvas.setClip(area);
    try {
      this.bitBlt(left, top, right - left, bottom - top, this, left - dx, top - dy, SRCCOPY);
    } finally {
      canvas.setClip(clip);
      canvas.setMapping(mapping);
    }
  }
}
