import type { ColorRef } from '../../drivers/color.js';
import type { Point, Rect } from '../../drivers/rect.js';
import { pictureOf, type Picture } from '../bitmaps/picture.js';
import { writeDib } from '../bitmaps/write-dib.js';
import { checkOemCodePage, codePageOf } from '../charsets/code-pages.js';
import type { Text } from '../charsets/text.js';
import * as win from '../constants.js';
import { checkFloodType, checkPoints, checkRop } from '../context/arguments.js';
import type { DeviceContext } from '../context/device-context.js';
import type { ArcArguments } from '../context/shapes.js';
import type { Region } from '../graphics/region.js';
import { checkColor } from '../numbers.js';
import type { Brush } from '../objects.js';
import { checkDistances, checkText } from '../text/text-out.js';
import type { Area } from './read-bitmaps.js';
import { SettingRecorder, type Recorded } from './record-settings.js';
import { DIB_RGB_COLORS } from './records.js';
import { encode } from './write-objects.js';
import { Parameters } from './write.js';

/** Windows' stroke fonts. They say `OEM_CHARSET`, but their files hold the ANSI layout. */
const STROKE_FACES = /^(roman|script|modern)$/i;

const startingWith = (rop: number): Parameters => new Parameters().u32(checkRop(rop));

function coordinatesOf(points: readonly Point[]): number[] {
  checkPoints(points);
  return points.flatMap(({ x, y }: Point) => [x, y]);
}

function countedPath(points: readonly Point[]): Parameters {
  const path = coordinatesOf(points);
  return new Parameters().count(points.length, 'points').words(path);
}

/** A part of a context, in pixels, and all that it shows. */
function sourceOf(source: DeviceContext, [x, y, width, height]: Area): { area: Area; dib: Uint8Array } {
  const [from, to] = source.lpToDP([
    { x, y },
    { x: x + width, y: y + height },
  ]);
  return { area: [from.x, from.y, to.x - from.x, to.y - from.y], dib: writeDib(pictureOf(source.surface)) };
}

/** A context that writes its calls down. It has a device context's calls, but for those that ask or measure. */
export class MetaFileContext extends SettingRecorder {
  /** @internal */
  constructor(private readonly oemCodePage: number) {
    super();
  }

  textOut(x: number, y: number, text: Text): Recorded {
    const codes = this.codesOf(text);
    const parameters = new Parameters().count(codes.length, 'characters').bytes(codes).align(2);
    return this.record('TextOut', parameters.arguments(x, y));
  }

  extTextOut(
    x: number,
    y: number,
    options: number,
    rect: Readonly<Rect> | null,
    text: Text,
    distances: ArrayLike<number> | null = null,
  ): Recorded {
    const codes = this.codesOf(text);
    if (distances) checkDistances(distances, codes.length);
    const flags = rect ? options & (win.ETO_OPAQUE | win.ETO_CLIPPED) : 0;
    const parameters = new Parameters().arguments(x, y).count(codes.length, 'characters').u16(flags);
    if (rect && flags) parameters.words([rect.left, rect.top, rect.right, rect.bottom]);
    parameters.bytes(codes).align(2);
    return this.record('ExtTextOut', parameters.words(Array.from(distances ?? []).slice(0, codes.length)));
  }

  moveTo(x: number, y: number): Recorded {
    return this.call('MoveTo', x, y);
  }

  lineTo(x: number, y: number): Recorded {
    return this.call('LineTo', x, y);
  }

  polyline(points: readonly Point[]): Recorded {
    return this.record('Polyline', countedPath(points));
  }

  polygon(points: readonly Point[]): Recorded {
    return this.record('Polygon', countedPath(points));
  }

  polyPolygon(polygons: readonly (readonly Point[])[]): Recorded {
    const paths = polygons.flatMap(coordinatesOf);
    const parameters = new Parameters().count(polygons.length, 'polygons');
    for (const points of polygons) parameters.count(points.length, 'points');
    return this.record('PolyPolygon', parameters.words(paths));
  }

  rectangle(left: number, top: number, right: number, bottom: number): Recorded {
    return this.call('Rectangle', left, top, right, bottom);
  }

  roundRect(
    left: number,
    top: number,
    right: number,
    bottom: number,
    cornerWidth: number,
    cornerHeight: number,
  ): Recorded {
    return this.call('RoundRect', left, top, right, bottom, cornerWidth, cornerHeight);
  }

  ellipse(left: number, top: number, right: number, bottom: number): Recorded {
    return this.call('Ellipse', left, top, right, bottom);
  }

  arc(...arc: ArcArguments): Recorded {
    return this.call('Arc', ...arc);
  }

  chord(...arc: ArcArguments): Recorded {
    return this.call('Chord', ...arc);
  }

  pie(...arc: ArcArguments): Recorded {
    return this.call('Pie', ...arc);
  }

  setPixel(x: number, y: number, color: ColorRef): Recorded {
    return this.record('SetPixel', new Parameters().u32(checkColor(color)).arguments(x, y));
  }

  floodFill(x: number, y: number, color: ColorRef): Recorded {
    return this.record('FloodFill', new Parameters().u32(checkColor(color)).arguments(x, y));
  }

  extFloodFill(x: number, y: number, color: ColorRef, type: number): Recorded {
    const head = new Parameters().u16(checkFloodType(type));
    return this.record('ExtFloodFill', head.u32(checkColor(color)).arguments(x, y));
  }

  paintRgn(region: Region): Recorded {
    return this.withRegion(region, (handle) => this.call('PaintRegion', handle));
  }

  invertRgn(region: Region): Recorded {
    return this.withRegion(region, (handle) => this.call('InvertRegion', handle));
  }

  /** In this record and the next, the region's handle comes first and then the brush's. */
  fillRgn(region: Region, brush: Brush): Recorded {
    return this.withRegion(region, (handle) => this.call('FillRegion', this.handleOf(brush), handle));
  }

  frameRgn(region: Region, brush: Brush, width: number, height: number): Recorded {
    return this.withRegion(region, (handle) =>
      this.call('FrameRegion', width, height, this.handleOf(brush), handle),
    );
  }

  patBlt(x: number, y: number, width: number, height: number, rop: number): Recorded {
    return this.record('PatBlt', startingWith(rop).arguments(x, y, width, height));
  }

  /** USER's call, which has no record of its own. */
  fillRect({ left, top, right, bottom }: Readonly<Rect>, brush: Brush): Recorded {
    const blit = startingWith(win.PATCOPY).arguments(left, top, right - left, bottom - top);
    const handle = this.handleOf(brush);
    this.saveDC();
    this.call('SelectObject', handle);
    this.record('PatBlt', blit);
    return this.restoreDC();
  }

  /** The source's whole bitmap goes into the file, as it is now. */
  bitBlt(
    x: number,
    y: number,
    width: number,
    height: number,
    source: DeviceContext | null,
    sourceX: number,
    sourceY: number,
    rop: number,
  ): Recorded {
    if (!source) return this.patBlt(x, y, width, height, rop);
    if (source.getMapMode() !== win.MM_TEXT)
      return this.stretchBlt(x, y, width, height, source, sourceX, sourceY, width, height, rop);
    const { area, dib } = sourceOf(source, [sourceX, sourceY, width, height]);
    return this.record(
      'DibBitBlt',
      startingWith(rop).arguments(x, y, width, height, area[0], area[1]).bytes(dib),
    );
  }

  stretchBlt(
    x: number,
    y: number,
    width: number,
    height: number,
    source: DeviceContext | null,
    sourceX: number,
    sourceY: number,
    sourceWidth: number,
    sourceHeight: number,
    rop: number,
  ): Recorded {
    if (!source) return this.patBlt(x, y, width, height, rop);
    const { area, dib } = sourceOf(source, [sourceX, sourceY, sourceWidth, sourceHeight]);
    return this.record(
      'DibStretchBlt',
      startingWith(rop)
        .arguments(x, y, width, height, ...area)
        .bytes(dib),
    );
  }

  stretchDIBits(
    x: number,
    y: number,
    width: number,
    height: number,
    sourceX: number,
    sourceY: number,
    sourceWidth: number,
    sourceHeight: number,
    picture: Picture,
    rop: number = win.SRCCOPY,
  ): Recorded {
    const parameters = startingWith(rop).u16(DIB_RGB_COLORS);
    parameters.arguments(x, y, width, height, sourceX, sourceY, sourceWidth, sourceHeight);
    return this.record('StretchDIBits', parameters.bytes(writeDib(picture)));
  }

  setDIBitsToDevice(
    x: number,
    y: number,
    width: number,
    height: number,
    sourceX: number,
    sourceY: number,
    picture: Picture,
  ): Recorded {
    const parameters = new Parameters().arguments(
      x,
      y,
      width,
      height,
      sourceX,
      sourceY,
      0,
      picture.height,
      DIB_RGB_COLORS,
    );
    return this.record('SetDIBitsToDevice', parameters.bytes(writeDib(picture)));
  }

  /** No font has been realized, so the one that was asked for decides the code page. */
  private codesOf(text: Text): Uint8Array {
    checkText(text);
    if (text instanceof Uint8Array) return text;
    const { charSet = win.ANSI_CHARSET, faceName = '' } = this.font?.logFont ?? {};
    return encode(text, codePageOf({ charSet, vector: STROKE_FACES.test(faceName) }, this.oemCodePage));
  }
}

/** A context whose `close` gives the bytes of a .WMF. `oemCodePage` is for strings in `OEM_CHARSET` fonts. */
export function createMetaFile({
  oemCodePage = 437,
}: { readonly oemCodePage?: number } = {}): MetaFileContext {
  return new MetaFileContext(checkOemCodePage(oemCodePage));
}
