// A case as a list of calls, which gdi16 plays here and Wine in wine-peer.c.

import { readFileSync } from 'node:fs';
import { Gdi, type DeviceContext, type Driver, type LogicalFont } from '../src/index.js';
import { HEIGHT, WIDTH, type Framebuffer } from './workload.js';

/** The surfaces, by number: the screen, a twin of it, and a small monochrome bitmap. */
export const [SCREEN, TWIN, MASK] = [0, 1, 2];
export const MASK_SIZE = 32;

type Area = [x: number, y: number, width: number, height: number];

export type Step =
  | ['drawOn' | 'selectFont' | 'setTextColor' | 'setBkColor' | 'setBkMode' | 'setStretchBltMode', number]
  | ['selectHatch' | 'moveTo' | 'lineTo', number, number]
  | ['makeFont', slot: number, height: number, face: string]
  /** The alphabet at each height in turn, in fonts that are not kept. */
  | ['drawSizes', from: number, to: number, face: string]
  | ['textOut', number, number, string]
  | ['quadrilateral', ...Area, ...Area]
  | ['ellipse', ...Area]
  | ['patBlt', ...Area, rop: number]
  | ['bitBlt', ...Area, source: number, number, number, rop: number]
  | ['stretchBlt', ...Area, source: number, ...Area, rop: number];

export interface Script {
  readonly framebuffer: Framebuffer;
  readonly fontFiles: readonly string[];
  /** Played once, and then the frame is timed. */
  readonly setup: readonly Step[];
  readonly frame: readonly Step[];
}

export class Player {
  readonly contexts: readonly DeviceContext[];
  readonly drawFrame: () => void;
  private readonly gdi = new Gdi();
  private readonly files: readonly Uint8Array[];
  private readonly screen: Driver;
  private readonly fonts: LogicalFont[] = [];
  private dc: DeviceContext;

  /** `wrap` stands between GDI and each display. */
  constructor({ framebuffer, fontFiles, setup, frame }: Script, wrap = (driver: Driver): Driver => driver) {
    const { gdi } = this;
    this.files = fontFiles.map((path) => new Uint8Array(readFileSync(path)));
    for (const file of this.files) gdi.addFontResource(file);
    const open = (): Driver => wrap(framebuffer.open({ width: WIDTH, height: HEIGHT }));
    this.screen = open();
    this.dc = gdi.createDC(this.screen);
    this.contexts = [this.dc, gdi.createDC(open()), gdi.createCompatibleDC(this.dc)];
    this.contexts[MASK].selectObject(gdi.createBitmap(MASK_SIZE, MASK_SIZE));
    for (const step of setup) this.prepare(step)();
    const calls = frame.map((step) => this.prepare(step));
    this.drawFrame = () => {
      for (let index = 0; index < calls.length; index++) calls[index]();
    };
  }

  /** All that can be is worked out before the clock starts. */
  private prepare(step: Step): () => unknown {
    const { gdi, dc, fonts, contexts } = this;
    const [a, b, c, d, e, f, g, h, i, j] = step.slice(1).map(Number);
    const text = String(step[3]);
    const points = [0, 2, 4, 6].map((at) => ({ x: Number(step[at + 1]), y: Number(step[at + 2]) }));
    const calls: Record<Step[0], () => unknown> = {
      drawOn: () => (this.dc = contexts[a]),
      makeFont: () =>
        dc.selectObject((fonts[a] = gdi.createFont({ height: b, weight: 400, faceName: text }))),
      drawSizes: () => this.drawSizes(a, b, text),
      selectFont: () => dc.selectObject(fonts[a]),
      selectHatch: () => dc.selectObject(gdi.createHatchBrush(a, b)),
      setTextColor: () => dc.setTextColor(a),
      setBkColor: () => dc.setBkColor(a),
      setBkMode: () => dc.setBkMode(a),
      setStretchBltMode: () => dc.setStretchBltMode(a),
      textOut: () => dc.extTextOut(a, b, 0, null, text),
      moveTo: () => dc.moveTo(a, b),
      lineTo: () => dc.lineTo(a, b),
      quadrilateral: () => dc.polygon(points),
      ellipse: () => dc.ellipse(a, b, c, d),
      patBlt: () => dc.patBlt(a, b, c, d, e),
      bitBlt: () => dc.bitBlt(a, b, c, d, contexts[e], f, g, h),
      stretchBlt: () => dc.stretchBlt(a, b, c, d, contexts[e], f, g, h, i, j),
    };
    return calls[step[0]];
  }

  /** In a new Gdi, on a new view of the font's bytes, so that no cache knows the font or any size of it. */
  private drawSizes(from: number, to: number, faceName: string): void {
    const gdi = new Gdi();
    for (const file of this.files) gdi.addFontResource(file.subarray());
    const dc = gdi.createDC(this.screen);
    dc.setBkMode(this.dc.getBkMode());
    for (let height = from; height < to; height++) {
      dc.selectObject(gdi.createFont({ height, weight: 400, faceName }));
      dc.extTextOut(0, 0, 0, null, 'abcdefghijklmnopqrstuvwxyz');
    }
  }
}
