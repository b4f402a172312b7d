import type { ColorRef } from '../../drivers/color.js';
import { makeRect, type Rect } from '../../drivers/rect.js';
import type { Picture } from '../../gdi/bitmaps/picture.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import type { Gdi } from '../../gdi/gdi.js';
import { Axis } from '../../gdi/graphics/mapping.js';
import { Region } from '../../gdi/graphics/region.js';
import type { TextRecord } from '../../gdi/metafiles/parameters.js';
import { Playback } from '../../gdi/metafiles/playback.js';
import type { Area } from '../../gdi/metafiles/read-bitmaps.js';
import type { MetaFile } from '../../gdi/metafiles/read.js';
import { clamp, MAX_COORDINATE } from '../../gdi/numbers.js';
import { exactly } from '../render/exact-colors.js';
import { openStage, setStageMode, type Frame } from './frame.js';
import { axesOf, setAxes } from './settings.js';
import type { Typesetter } from './text/typesetter.js';

/** Carries one axis of the stage, from `start` to `end`, onto `pixels` of the surface. */
class Zoom {
  constructor(
    private readonly start: number,
    private readonly end: number,
    private readonly pixels: number,
  ) {}

  at(onStage: number): number {
    return clamp(
      Math.round(((onStage - this.start) * this.pixels) / (this.end - this.start)),
      MAX_COORDINATE,
    );
  }

  /** The file's mapping and this one, in a single step. */
  after({ windowOrg, windowExt, viewportOrg, viewportExt }: Axis): Axis {
    const extents = [windowExt * (this.end - this.start), viewportExt * this.pixels];
    const largest = Math.max(...extents.map(Math.abs));
    const factor =
      largest <= MAX_COORDINATE && extents.every(Number.isInteger) ? 1 : MAX_COORDINATE / largest;
    const [window, viewport] = extents.map((extent) => Math.round(extent * factor) || Math.sign(extent));
    return new Axis(windowOrg, window, this.at(viewportOrg), viewport);
  }
}

/** Plays a file on a stage of its own, and shows one page of that on the whole surface, in exact colours. */
export class FittedPlayback extends Playback {
  private readonly across: Zoom;
  private readonly down: Zoom;

  constructor(
    gdi: Gdi,
    dc: DeviceContext,
    metafile: MetaFile,
    private readonly frame: Frame,
    page: Rect,
    private readonly typesetter: Typesetter,
  ) {
    super(gdi, dc, metafile, openStage(gdi, frame));
    this.across = new Zoom(page.left, page.right, dc.surface.width);
    this.down = new Zoom(page.top, page.bottom, dc.surface.height);
    this.remap(() => {});
  }

  override setMapMode(mode: number): void {
    this.remap((stage) => setStageMode(stage, this.frame, mode));
  }

  override remap(change: (dc: DeviceContext) => void): void {
    change(this.stage);
    const { x, y } = axesOf(this.stage);
    setAxes(this.dc, this.across.after(x), this.down.after(y));
  }

  override clipTo(region: Region | null): void {
    const { across, down } = this;
    const zoomed = ({ left, top, right, bottom }: Rect): Rect =>
      makeRect(across.at(left), down.at(top), across.at(right), down.at(bottom));
    super.clipTo(region && Region.of(region.rects.map(zoomed), this.budget));
  }

  /** Where there is no palette, this is the plain colour, and a brush of it is dithered. */
  override color(color: ColorRef): ColorRef {
    return exactly(this.plainColor(color));
  }

  override placePixels([x, y, width, height]: Area, from: Area, picture: Picture): void {
    const [origin, far] = this.stage.dpToLP([
      { x: 0, y: 0 },
      { x: width, y: height },
    ]);
    this.dc.stretchDIBits(x, y, far.x - origin.x, far.y - origin.y, ...from, picture);
  }

  override drawText(text: TextRecord): void {
    this.typesetter.draw(this.dc, text);
  }
}
