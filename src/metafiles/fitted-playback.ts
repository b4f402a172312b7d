import type { ColorRef } from '../../drivers/color.js';
import { makeRect, type Rect } from '../../drivers/rect.js';
import { usesSource } from '../../drivers/rop.js';
import type { Picture } from '../../gdi/bitmaps/picture.js';
import { SRCCOPY } from '../../gdi/constants.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import type { Gdi } from '../../gdi/gdi.js';
import { Axis } from '../../gdi/graphics/mapping.js';
import { Region } from '../../gdi/graphics/region.js';
import type { TextRecord } from '../../gdi/metafiles/parameters.js';
import { Playback } from '../../gdi/metafiles/playback.js';
import { wasMonochrome, type Area, type BlitRecord } from '../../gdi/metafiles/read-bitmaps.js';
import type { MetaFile } from '../../gdi/metafiles/read.js';
import { clamp, MAX_COORDINATE } from '../../gdi/numbers.js';
import { exactly } from '../render/exact-colors.js';
import { beforeOrigin, brushArea, isAveraged, pictureArea, shrunkFor } from './fitted-blits.js';
import { openReference, setReferenceMode, type Frame } from './frame.js';
import { AVERAGING_COST } from './halftone.js';
import { axesOf, selectedFont, setAxes } from './settings.js';
import type { Typesetter } from './text/typesetter.js';

/** Each of a map's labels has its own angle, and so a font of its own to make. So many are spared the usual cost. */
const [FREE_LABELS, LABEL_COST] = [10_000, 120_000];

/** Carries one axis of the reference device, from `start` to `end`, onto `pixels` of the device, from `origin`. */
class Zoom {
  constructor(
    private readonly start: number,
    private readonly end: number,
    private readonly origin: number,
    private readonly pixels: number,
  ) {}

  at(onReference: number): number {
    return clamp(
      this.origin + Math.round(((onReference - this.start) * this.pixels) / (this.end - this.start)),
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

/** Which part of a file is shown, and how. */
export interface Fitting {
  readonly frame: Frame;
  /** The part of the reference device that is the picture. */
  readonly page: Rect;
  /** The picture's size in the logical units that the context starts with. */
  readonly width: number;
  readonly height: number;
  /** The device's pixels each way in one of the picture's: more than 1 for smoothing. */
  readonly samples: number;
  /** Whether blits are left as Windows 3.1 drew them. */
  readonly strict: boolean;
}

/** Plays a file on a reference device, and shows one page of that as the whole picture, in exact colours. */
export class FittedPlayback extends Playback {
  private readonly across: Zoom;
  private readonly down: Zoom;
  private labels = 0;

  constructor(
    gdi: Gdi,
    dc: DeviceContext,
    metafile: MetaFile,
    private readonly fitting: Fitting,
    private readonly typesetter: Typesetter,
  ) {
    super(gdi, dc, metafile, openReference(gdi, fitting.frame));
    const { page, width, height, samples } = fitting;
    const origin = dc.getViewportOrg();
    this.across = new Zoom(page.left, page.right, origin.x, width * samples);
    this.down = new Zoom(page.top, page.bottom, origin.y, height * samples);
    this.remap(() => {});
  }

  override setMapMode(mode: number): void {
    this.remap((reference) => setReferenceMode(reference, this.fitting.frame, mode));
  }

  override remap(change: (dc: DeviceContext) => void): void {
    change(this.reference);
    const { x, y } = axesOf(this.reference);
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

  override patBlt(to: Area, rop: number): void {
    const { samples } = this.fitting;
    if (samples === 1) return super.patBlt(to, rop);
    const area = brushArea(this.dc, to, rop, samples);
    this.unmapped(() => super.patBlt(area, rop));
  }

  override blit(record: BlitRecord, fromBottom: boolean): void {
    const { dc } = this;
    const { samples, strict } = this.fitting;
    const { rop } = record;
    if (strict) return super.blit(record, fromBottom);
    if (!usesSource((rop >>> 16) & 0xff)) return this.patBlt(record.to, rop);

    const to = pictureArea(dc, record.to, record.from, rop, samples);
    const draw = (from: Area, picture: Picture | null, countsUp: boolean): void =>
      this.unmapped(() =>
        super.blit({ rop, to: beforeOrigin(to), from: beforeOrigin(from), picture }, countsUp),
      );
    if (!record.picture)
      return draw(pictureArea(dc, record.from, record.from, rop, samples), null, fromBottom);
    const room = { cx: Math.round(Math.abs(to[2]) / samples), cy: Math.round(Math.abs(to[3]) / samples) };
    if (!isAveraged(dc, room, record.from, rop)) return draw(record.from, record.picture, fromBottom);

    this.budget.spend(AVERAGING_COST * record.picture.pixels.length);
    // A monochrome bitmap takes the context's colours.
    const colored =
      !fromBottom && wasMonochrome(record.picture)
        ? { ...record.picture, palette: [dc.getTextColor(), dc.getBkColor()] }
        : record.picture;
    const shrunk = shrunkFor(dc.surface, room, record.from, this.picture(colored), fromBottom);
    if (shrunk) draw(shrunk.from, shrunk.picture, true);
  }

  override placePixels([x, y, width, height]: Area, from: Area, picture: Picture): void {
    const [origin, far] = this.reference.dpToLP([
      { x: 0, y: 0 },
      { x: width, y: height },
    ]);
    this.blit({ rop: SRCCOPY, to: [x, y, far.x - origin.x, far.y - origin.y], from, picture }, true);
  }

  override drawText(text: TextRecord): void {
    const { gdi, dc, budget } = this;
    const before = budget.left;
    this.typesetter.draw(this, text);
    if (selectedFont(gdi, dc).logFont.escapement !== 0 && this.labels++ < FREE_LABELS)
      budget.left = Math.min(before, budget.left + LABEL_COST);
  }

  /** Has `draw` work in the device's own pixels. */
  private unmapped(draw: () => void): void {
    setAxes(this.dc, new Axis(), new Axis());
    try {
      draw();
    } finally {
      this.remap(() => {});
    }
  }
}
