import { attempt, Gdi16Error } from '../../../drivers/error.js';
import { checkCount, MEGA } from '../../limits.js';
import { MAX_COLLECTION_FONTS, MAX_COMPONENTS, MAX_POINTS } from '../limits.js';
import type { TrueTypeFont } from './font.js';
import type { View } from './source.js';

/** A glyph as the font stores it, in font units. */
export interface Glyph extends Shape {
  readonly advanceWidth: number;
  readonly xMin: number;
  /** Where the pen stands: `xMin` less the left side bearing. */
  readonly penX: number;
  readonly byteLength: number;
  readonly isDamaged: boolean;
}

/** It has points or components, never both. */
interface Shape {
  readonly x: readonly number[];
  readonly y: readonly number[];
  readonly onCurve: readonly number[];
  readonly contourEnds: readonly number[];
  readonly components: readonly Component[];
  readonly program: Uint8Array;
}

export interface Component {
  readonly glyph: number;
  /** If set, `first` and `second` are an offset. If not, they number the two points that are to meet. */
  readonly hasOffset: boolean;
  readonly first: number;
  readonly second: number;
  readonly roundsOffset: boolean;
  /** The composite takes this component's metrics. */
  readonly leads: boolean;
  /** In 16384ths: x, y goes to xx * x + yx * y, xy * x + yy * y. */
  readonly matrix: readonly [xx: number, xy: number, yx: number, yy: number] | undefined;
}

const Point = { onCurve: 1, shortX: 2, shortY: 4, repeats: 8, sameX: 16, sameY: 32 } as const;
const Part = {
  words: 1,
  offset: 2,
  rounds: 4,
  oneScale: 8,
  more: 0x20,
  twoScales: 0x40,
  matrix: 0x80,
  program: 0x100,
  leads: 0x200,
} as const;

const HEADER_SIZE = 10;
/** The longest program, and the most points, each a contour of its own. */
const MAX_GLYPH_BYTES = HEADER_SIZE + 2 + 0xffff + 7 * MAX_POINTS;
/** Of the glyphs that one file keeps parsed, by these rough sizes in memory. */
const MAX_KEPT_BYTES = 2 * MEGA;
const BYTES_PER_GLYPH = 400;
const BYTES_PER_POINT = 32;

const NO_SHAPE: Shape = {
  x: [],
  y: [],
  onCurve: [],
  contourEnds: [],
  components: [],
  program: new Uint8Array(),
};

/** Parses the glyphs of one file's fonts, and keeps the latest for other sizes. */
export class GlyphReader {
  private readonly kept = new Map<number, Glyph>();
  private keptBytes = 0;

  /** A damaged glyph is blank, and keeps its advance. */
  glyph(font: TrueTypeFont, number: number): Glyph {
    const key = number * MAX_COLLECTION_FONTS + font.index;
    return this.kept.get(key) ?? this.keep(key, readGlyph(font, number));
  }

  private keep(key: number, glyph: Glyph): Glyph {
    if (this.keptBytes > MAX_KEPT_BYTES) {
      this.kept.clear();
      this.keptBytes = 0;
    }
    this.keptBytes += BYTES_PER_GLYPH + BYTES_PER_POINT * glyph.x.length + glyph.byteLength;
    this.keptBytes += BYTES_PER_GLYPH * glyph.components.length;
    this.kept.set(key, glyph);
    return glyph;
  }
}

function readGlyph(font: TrueTypeFont, number: number): Glyph {
  const data = font.glyphData(number, MAX_GLYPH_BYTES);
  const shape = data ? attempt(() => (data.i16(0) < 0 ? readComposite(data) : readSimple(data))) : NO_SHAPE;
  const isDamaged = shape instanceof Gdi16Error;
  const { x, y, onCurve, contourEnds, components, program } = isDamaged ? NO_SHAPE : shape;
  const bearing = font.leftSideBearing(number);
  const xMin = data ? data.i16(2) : bearing;
  const advanceWidth = font.advanceWidth(number);
  const byteLength = data?.length ?? 0;
  return {
    advanceWidth,
    xMin,
    penX: xMin - bearing,
    byteLength,
    isDamaged,
    x,
    y,
    onCurve,
    contourEnds,
    components,
    program,
  };
}

function readSimple(data: View): Shape {
  const contourEnds: number[] = [];
  let at = HEADER_SIZE;
  let count = 0;
  for (let left = data.i16(0); left > 0; left--, at += 2) {
    const end = data.u16(at);
    if (end + 1 < count) throw data.corrupt('has contours out of order');
    contourEnds.push(end);
    count = end + 1;
  }
  if (count === 0) return NO_SHAPE;
  checkCount(Math.max(count, contourEnds.length), MAX_POINTS, 'points');
  const program = data.bytes(at + 2, data.u16(at));
  at += 2 + program.length;

  const flags: number[] = [];
  while (flags.length < count) {
    const flag = data.u8(at++);
    const times = flag & Point.repeats ? 1 + data.u8(at++) : 1;
    for (let left = Math.min(times, count - flags.length); left > 0; left--) flags.push(flag);
  }

  // Each coordinate is a step from the one before. With a short step, the flag for "the same" is its sign.
  const readCoordinates = (short: number, same: number): number[] => {
    const values: number[] = [];
    let value = 0;
    for (const flag of flags) {
      if (flag & short) {
        value += flag & same ? data.u8(at++) : 0 - data.u8(at++);
      } else if (!(flag & same)) {
        value += data.i16(at);
        at += 2;
      }
      values.push(value);
    }
    return values;
  };
  const x = readCoordinates(Point.shortX, Point.sameX);
  const y = readCoordinates(Point.shortY, Point.sameY);
  for (let index = 0; index < count; index++) flags[index] &= Point.onCurve;
  return { x, y, onCurve: flags, contourEnds, components: NO_SHAPE.components, program };
}

function readComposite(data: View): Shape {
  const components: Component[] = [];
  let at = HEADER_SIZE;
  const word = () => data.i16((at += 2) - 2);
  const byte = () => data.i8(at++);
  let flags: number;
  do {
    checkCount(components.length + 1, MAX_COMPONENTS, 'components');
    flags = word();
    const glyph = word() & 0xffff;
    const hasOffset = (flags & Part.offset) !== 0;
    const [argument, unsigned] = flags & Part.words ? [word, 0xffff] : [byte, 0xff];
    const first = hasOffset ? argument() : argument() & unsigned;
    const second = hasOffset ? argument() : argument() & unsigned;
    const matrix = readMatrix(flags, word);
    const roundsOffset = (flags & Part.rounds) !== 0;
    components.push({
      glyph,
      hasOffset,
      first,
      second,
      roundsOffset,
      leads: (flags & Part.leads) !== 0,
      matrix,
    });
  } while (flags & Part.more);
  const program = flags & Part.program ? data.bytes(at + 2, data.u16(at)) : NO_SHAPE.program;
  return { ...NO_SHAPE, components, program };
}

function readMatrix(flags: number, word: () => number): Component['matrix'] {
  if (flags & Part.oneScale) {
    const scale = word();
    return [scale, 0, 0, scale];
  }
  if (flags & Part.twoScales) return [word(), 0, 0, word()];
  return flags & Part.matrix ? [word(), word(), word(), word()] : undefined;
}
