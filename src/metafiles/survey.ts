// A dry run, to learn where a metafile draws and in what colours.

import type { ColorRef } from '../../drivers/color.js';
import { makeRect, type Rect } from '../../drivers/rect.js';
import { usesSource } from '../../drivers/rop.js';
import { colorAt, type Picture } from '../../gdi/bitmaps/picture.js';
import type { Gdi } from '../../gdi/gdi.js';
import type { Axis } from '../../gdi/graphics/mapping.js';
import type { Region } from '../../gdi/graphics/region.js';
import { handlerFor, type Handler } from '../../gdi/metafiles/handlers.js';
import { readArguments, type TextRecord } from '../../gdi/metafiles/parameters.js';
import { playerOf } from '../../gdi/metafiles/play.js';
import { Playback } from '../../gdi/metafiles/playback.js';
import type { BlitRecord } from '../../gdi/metafiles/read-bitmaps.js';
import { enumMetaFile, type MetaFile } from '../../gdi/metafiles/read.js';
import type { MetaRecord } from '../../gdi/metafiles/records.js';
import { cornersOf } from './corners.js';
import { DrawnBox } from './drawn-box.js';
import {
  around,
  draws,
  isWindow,
  openReference,
  pageHolding,
  setReferenceMode,
  type Frame,
} from './frame.js';
import { AVERAGING_COST, HALFTONE, thumbnailOf } from './halftone.js';
import { axesOf, isScalable, scaleOf, selectedFont, selectedPen } from './settings.js';
import type { Typesetter } from './text/typesetter.js';

/** Of a larger picture, pixels are sampled. */
const SAMPLES = 20_000;
const MAX_COLORS = 100_000;
const FEW = 0.05;
/** A drawing that starts within a screen of the origin keeps its margin. */
const SCREEN = 640;

export interface Findings {
  /** The part of the reference device that is the picture. */
  readonly page: Rect;
  /** The colours of pens, brushes and text. */
  readonly inks: ReadonlySet<ColorRef>;
  /** Those of bitmaps, with how often each was met. */
  readonly shades: ReadonlyMap<ColorRef, number>;
  /** Likewise the colours that arise where a bitmap's pixels are averaged. */
  readonly blends: ReadonlyMap<ColorRef, number>;
  /** Whether the file draws by what is already on the surface around, as a flood fill does. */
  readonly readsBack: boolean;
  /** The height, on the reference device, that only a few characters are below. Infinity if there are none. */
  readonly smallText: number;
}

const onReference = (axis: Axis, logical: number): number =>
  axis.viewportOrg + ((logical - axis.windowOrg) * axis.viewportExt) / axis.windowExt;

class Survey extends Playback {
  readonly inks = new Set<ColorRef>();
  readonly shades = new Map<ColorRef, number>();
  readonly blends = new Map<ColorRef, number>();
  readsBack = false;
  /** How many characters there are of each height. */
  private readonly heights = new Map<number, number>();
  private framed: Rect | null = null;
  /** Of what is drawn while no window holds. */
  private readonly drawn = new DrawnBox();

  constructor(
    gdi: Gdi,
    metafile: MetaFile,
    private readonly frame: Frame,
    private readonly typesetter: Typesetter,
  ) {
    super(gdi, openReference(gdi, frame), metafile);
  }

  get page(): Rect {
    const { box } = this.drawn;
    if (this.hasFrame) {
      const stated = this.framed ?? this.frameNow();
      return box ? pageHolding(stated, box, this.frame) : stated;
    }
    const { left, top, right, bottom } = box ?? makeRect(0, 0, 1, 1);
    const withMargin = (edge: number): number => (edge > 0 && edge < SCREEN ? 0 : edge);
    return makeRect(withMargin(left), withMargin(top), right, bottom);
  }

  get smallText(): number {
    const heights = [...this.heights].sort(([one], [other]) => one - other);
    let few = FEW * heights.reduce((sum, [, count]) => sum + count, 0);
    return heights.find(([, count]) => (few -= count) < 0)?.[0] ?? Infinity;
  }

  /** Shapes are only measured. All else is played, for its colours and settings. */
  visit(record: MetaRecord): Handler | undefined {
    if (record.name === 'IntersectClipRect') return (_, reader) => this.narrowClip(readArguments(reader, 4));
    if (record.name === 'OffsetClipRgn') return () => this.drawn.liftClip();
    if (!draws(record)) return handlerFor(record);
    return (playback, reader) => {
      this.readsBack ||= record.name.endsWith('FloodFill');
      if (this.hasFrame) this.framed ??= this.frameNow();
      if (!this.isFramed) this.includeShape(record);
      if (/Text|Blt|DIBits|Pixel|Region|LineTo/.test(record.name))
        handlerFor(record)?.(playback, reader, record);
    };
  }

  override setMapMode(mode: number): void {
    setReferenceMode(this.dc, this.frame, mode);
  }

  override save(): void {
    super.save();
    this.drawn.save();
  }

  override restore(level: number): void {
    super.restore(level);
    this.drawn.restore(level);
  }

  override clipTo(region: Region | null): void {
    this.drawn.liftClip();
    if (region) this.drawn.narrowClip(region.box);
  }

  override realizePalette(): void {}

  override color(color: ColorRef): ColorRef {
    if (this.inks.size < MAX_COLORS) this.inks.add(this.plainColor(color));
    return 0;
  }

  override blit(record: BlitRecord, fromBottom: boolean): void {
    const { rop, picture } = record;
    this.readsBack ||= !picture && usesSource((rop >>> 16) & 0xff);
    if (picture && this.dc.getStretchBltMode() === HALFTONE) {
      this.budget.spend(AVERAGING_COST * picture.pixels.length);
      this.tally(thumbnailOf(super.picture(picture)), this.blends);
    }
    super.blit(record, fromBottom);
  }

  override picture(given: Picture): Picture {
    this.tally(super.picture(given), this.shades);
    return { width: 1, height: 1, palette: [0], pixels: new Uint8Array(1) };
  }

  private tally(picture: Picture, counts: Map<ColorRef, number>): void {
    const { length } = picture.pixels;
    // Every colour of a table counts, however rare. An odd step does not fall in with the rows.
    const step = picture.palette ? 1 : Math.floor(length / SAMPLES) | 1;
    this.budget.spend((4 * length) / step);
    for (let pixel = 0; pixel < length && counts.size < MAX_COLORS; pixel += step) {
      const color = colorAt(picture, pixel);
      counts.set(color, (counts.get(color) ?? 0) + step);
    }
  }

  override drawText(text: TextRecord): void {
    if (!this.isFramed) this.drawn.include(this.typesetter.measure(this, text));
    if (!this.hasFrame) return;
    const font = selectedFont(this.gdi, this.dc);
    const height = Math.abs(font.logFont.height) * scaleOf(axesOf(this.dc).y);
    if (font.stock || height === 0) return;
    const printed = text.codes.filter((code) => code > 0x20).length;
    this.heights.set(height, printed + (this.heights.get(height) ?? 0));
  }

  private get hasFrame(): boolean {
    return (this.frame.placeable ?? this.frame.window) !== null;
  }

  private get hasWindowNow(): boolean {
    return isScalable(this.dc.getMapMode()) && isWindow(this.dc.getWindowExt());
  }

  /** Whether the file's frame decides what shows of the next drawing. */
  private get isFramed(): boolean {
    return this.hasFrame && this.hasWindowNow;
  }

  /** A mode of fixed scale has no window, so there the file's idea of one stands in. */
  private frameNow(): Rect {
    const { x, y } = axesOf(this.dc);
    const { placeable, window } = this.frame;
    const { cx, cy } = this.hasWindowNow || !window ? this.dc.getWindowExt() : window;
    const own = makeRect(x.windowOrg, y.windowOrg, x.windowOrg + cx, y.windowOrg + cy);
    const { left, top, right, bottom } = this.hasWindowNow || window ? own : (placeable?.box ?? own);
    return around(
      [onReference(x, left), onReference(x, right)],
      [onReference(y, top), onReference(y, bottom)],
    );
  }

  private narrowClip([left, top, right, bottom]: number[]): void {
    const { x, y } = axesOf(this.dc);
    this.drawn.narrowClip(
      around([x.toDevice(left), x.toDevice(right)], [y.toDevice(top), y.toDevice(bottom)]),
    );
  }

  private includeShape(record: MetaRecord): void {
    const margin = axesOf(this.dc).x.lengthToDevice(selectedPen(this.gdi, this.dc).width) >> 1;
    this.drawn.include(this.dc.lpToDP(cornersOf(record, this)), margin);
  }
}

export function survey(
  gdi: Gdi,
  metafile: MetaFile,
  frame: Frame,
  typesetter: Typesetter,
  effort?: number,
): Findings {
  const playback = new Survey(gdi, metafile, frame, typesetter);
  const player = playerOf(playback, { effort }, (record) => playback.visit(record));
  for (const record of enumMetaFile(metafile)) player.playMetaFileRecord(record);
  return playback;
}
