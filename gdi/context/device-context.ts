import type { Driver } from '../../drivers/driver.js';
import { Gdi16Error } from '../../drivers/error.js';
import { createSurface, monoFormat } from '../../drivers/framebuffers/create.js';
import { makeRect, type Rect, type Size } from '../../drivers/rect.js';
import type { Text } from '../charsets/text.js';
import type { Font } from '../fontfile/font.js';
import type { OutlineHeader } from '../fontfile/stub.js';
import type { TableEntry } from '../fonts/entry.js';
import { badArgument, checkRect, MAX_WORD, ranged, whole } from '../numbers.js';
import type { Bitmap, Brush, LogicalFont, Pen } from '../objects.js';
import { lendersOf } from '../text/lenders.js';
import { encodeText, measureText } from '../text/text-out.js';
import { clipsToRect, drawText } from '../user/draw-text.js';
import { GRAY_ROP, grayMask } from '../user/gray-string.js';
import { tabbedText, type Tabs } from '../user/tabbed-text.js';
import { driverForBitmap } from './bitmap-driver.js';
import { Canvas } from './canvas.js';
import { RectangleCalls } from './rectangles.js';

export const monoBitmap = (width: number, height: number, bits?: Uint8Array): Bitmap => ({
  kind: 'bitmap',
  surface: createSurface({ ...monoFormat(), width, height, bits }),
});

const checkTabs = (stops: readonly number[] | null, origin: number): Tabs => ({
  stops: Array.from(stops ?? [], (stop) => whole(stop, 'a tab stop')),
  origin: whole(origin, 'the tab origin'),
});

/** A place to draw, with its settings and selected objects. `Gdi.createDC` makes one. */
export class DeviceContext extends RectangleCalls {
  private constructor(
    canvas: Canvas,
    /** The display, of which a memory context has only the driver. */
    private readonly screen: Driver,
    /** Null unless this is a memory context. */
    private bitmap: Bitmap | null,
  ) {
    super(canvas);
  }

  /** @internal */
  static onScreen(canvas: Canvas): DeviceContext {
    return new DeviceContext(canvas, canvas.driver, null);
  }

  /** @internal */
  static inMemory({ canvas, screen }: DeviceContext): DeviceContext {
    const bitmap = monoBitmap(1, 1);
    const driver = driverForBitmap(screen, bitmap.surface);
    return new DeviceContext(new Canvas(canvas.realizer, canvas.stock, driver), screen, bitmap);
  }

  /** @internal The font that the context draws with, unless that is the driver's own. */
  static entryOf({ canvas }: DeviceContext): TableEntry | undefined {
    return canvas.font().facts.source;
  }

  /** @internal The strike or stroke font of the table that the context draws with. */
  static fontOf({ canvas }: DeviceContext): Font | undefined {
    const { source } = canvas.font().facts;
    return source?.kind === 'outline' ? undefined : source?.load();
  }

  /** @internal The characters of `text` that the context's font lacks and the font supplier finds elsewhere. */
  static lendersOf({ canvas }: DeviceContext, text: string): Map<string, OutlineHeader> {
    return lendersOf(canvas.font(), text, canvas.realizer.table);
  }

  /** Returns the object of that kind that it replaces. Only a memory context takes a bitmap. */
  selectObject(object: LogicalFont): LogicalFont;
  selectObject(object: Pen): Pen;
  selectObject(object: Brush): Brush;
  selectObject(object: Bitmap): Bitmap;
  selectObject(object: LogicalFont | Pen | Brush | Bitmap): LogicalFont | Pen | Brush | Bitmap;
  selectObject(object: LogicalFont | Pen | Brush | Bitmap): LogicalFont | Pen | Brush | Bitmap {
    switch (object?.kind) {
      case 'font': {
        const old = this.canvas.state.font;
        this.canvas.selectFont(object);
        return old;
      }
      case 'pen':
        return this.exchange('pen', object);
      case 'brush':
        return this.exchange('brush', object);
      case 'bitmap':
        return this.selectBitmap(object);
      default:
        throw badArgument('the object', 'a font, pen, brush or bitmap that a Gdi made', object);
    }
  }

  /**
   * Lays text out in a rectangle by `DT_` flags, and returns its height. `DT_CALCRECT` changes `rect`.
   * As in Windows 3.1, nothing is drawn or measured if the rectangle has no width.
   */
  drawText(text: Text, rect: Rect, format: number): number {
    const { canvas } = this;
    checkRect(rect);
    const codes = encodeText(canvas, text);
    if (!clipsToRect(ranged(format, 'the format', 0, 0xffff))) return drawText(this, codes, rect, format);
    const { clip } = canvas.state;
    this.intersectClipRect(rect.left, rect.top, rect.right, rect.bottom);
    try {
      return drawText(this, codes, rect, format);
    } finally {
      canvas.setClip(clip);
    }
  }

  /** With no stops there is one every eight characters; with one, one at each multiple of it. */
  tabbedTextOut(x: number, y: number, text: Text, stops: readonly number[] | null = null, origin = 0): Size {
    const codes = encodeText(this.canvas, text);
    return tabbedText(this, whole(x, 'x'), whole(y, 'y'), codes, checkTabs(stops, origin));
  }

  getTabbedTextExtent(text: Text, stops: readonly number[] | null = null): Size {
    return tabbedText(this, 0, null, encodeText(this.canvas, text), checkTabs(stops, 0));
  }

  /**
   * Paints every other pixel of the text with `brush`, as for a disabled control. A size of 0 is the text's.
   * In place of text it takes a function, to draw in black on the scratch bitmap.
   */
  grayString(
    brush: Brush,
    text: Text | ((scratch: DeviceContext) => void),
    x: number,
    y: number,
    width = 0,
    height = 0,
  ): void {
    const { canvas, mapping } = this;
    const isText = typeof text !== 'function';
    const scratch = DeviceContext.inMemory(this);
    scratch.selectObject({ kind: 'font', stock: true, logFont: canvas.fontRequest() });
    const cx =
      mapping.x.lengthToDevice(whole(width, 'the width')) || (isText ? measureText(scratch.canvas, text) : 0);
    const cy = mapping.y.lengthToDevice(whole(height, 'the height')) || canvas.font().facts.metrics.height;
    const [at] = this.lpToDP([{ x, y }]);
    const { right, bottom } = canvas.output.clip.box;
    const rect = makeRect(
      at.x,
      at.y,
      Math.min(at.x + Math.min(cx, MAX_WORD), right),
      Math.min(at.y + Math.min(cy, MAX_WORD), bottom),
    );
    if (rect.right <= rect.left || rect.bottom <= rect.top) return;

    scratch.selectObject(monoBitmap(rect.right - rect.left, rect.bottom - rect.top));
    if (isText) scratch.textOut(0, 0, text);
    else text(scratch);
    this.blit(rect, GRAY_ROP, grayMask(scratch.surface, rect, this.surface), brush);
  }

  private selectBitmap(bitmap: Bitmap): Bitmap {
    const old = this.bitmap;
    if (!old) throw new Gdi16Error('bad-argument', 'only a context from createCompatibleDC takes a bitmap');
    this.canvas.setDriver(driverForBitmap(this.screen, bitmap.surface));
    this.bitmap = bitmap;
    return old;
  }
}

export function checkContext(dc: DeviceContext): DeviceContext {
  if (dc instanceof DeviceContext) return dc;
  throw badArgument('the context', 'one from createDC', dc);
}
