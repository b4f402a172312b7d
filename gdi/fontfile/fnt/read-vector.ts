import { attempt, Gdi16Error } from '../../../drivers/error.js';
import { ByteReader } from '../../byte-reader.js';
import type { VectorGlyph } from '../font.js';
import { MAX_EXTENT, STROKE_BYTE_AREA } from '../limits.js';
import {
  FIELD_AT,
  hasWordStrokes,
  HEADER_1_SIZE,
  HEADER_2_SIZE,
  HEADER_3_SIZE,
  VARIABLE_PITCH_BIT,
} from './format.js';
import { glyphMemory } from './glyph-memory.js';
import { checkWidth, type FntSource, type PendingGlyphs } from './read-header.js';

interface StoredGlyph {
  readonly width: number;
  readonly position: number;
  readonly strokes: Uint8Array;
}

export function findVectorGlyphs(source: FntSource): PendingGlyphs<VectorGlyph[]> {
  const stored = likeliestGlyphs(source);
  return {
    area: stored.reduce((area, glyph) => area + glyph.strokes.length * STROKE_BYTE_AREA, 0),
    read: () =>
      stored.map((glyph, index) => ({
        width: glyph.width,
        runs: readRuns(source, glyph, source.header.firstChar + index),
      })),
  };
}

/**
 * Real vector fonts start their table at byte 117 in any version, with widths only if `dfPixWidth` is 0.
 * Microsoft's description puts it after the version's whole header, and goes by the pitch. The first
 * reading that holds together is taken.
 */
function likeliestGlyphs(source: FntSource): StoredGlyph[] {
  const { version, pixWidth, pitchAndFamily } = source.header;
  const starts = [HEADER_1_SIZE, HEADER_2_SIZE, HEADER_3_SIZE].slice(0, version >> 8);
  const widthChoices =
    pixWidth !== 0 && pitchAndFamily & VARIABLE_PITCH_BIT ? [false, true] : [pixWidth === 0];
  const readings = widthChoices.flatMap((hasWidths) => starts.map((start) => ({ start, hasWidths })));
  // Each has a copy of the source, so that a wrong reading leaves no trace in it.
  const results = readings.map(({ start, hasWidths }) =>
    attempt(() => readTable({ ...source }, start, hasWidths)),
  );
  const hasStrokes = (result: StoredGlyph[] | Gdi16Error): boolean =>
    !(result instanceof Gdi16Error) && result.some((glyph) => glyph.strokes.length > 0);
  const { start, hasWidths } = readings[Math.max(0, results.findIndex(hasStrokes))];
  return readTable(source, start, hasWidths);
}

function readTable(source: FntSource, start: number, hasWidths: boolean): StoredGlyph[] {
  const { file, header, glyphCount, faceOffset } = source;
  const memory = glyphMemory(source);
  const entrySize = hasWidths ? 4 : 2;
  const entryAt = (index: number): number => start + index * entrySize;
  const offsets = Array.from({ length: glyphCount + 1 }, (_, index) =>
    file.seek(entryAt(index)).u16('dfCharTable'),
  );
  source.end = Math.max(source.end, file.position);
  if (!memory.inRom && memory.start < file.position) {
    const problem = `is ${memory.start}, inside the header or the character table`;
    throw file.corrupt('dfBitsOffset', FIELD_AT.dfBitsOffset, problem);
  }
  if (faceOffset > start && faceOffset < file.position) {
    throw file.corrupt('dfFace', FIELD_AT.dfFace, `is ${faceOffset}, inside the character table`);
  }
  // The driver kit has the offsets count from the header; real fonts count from dfBitsOffset.
  const origin = !memory.inRom && offsets[0] === memory.start ? 0 : memory.start;

  return Array.from({ length: glyphCount }, (_, index) => {
    const code = header.firstChar + index;
    const width = hasWidths ? file.seek(entryAt(index) + 2).u16('dfCharTable') : header.pixWidth;
    checkWidth(file, width, code, hasWidths ? entryAt(index) + 2 : FIELD_AT.dfPixWidth);
    const length = offsets[index + 1] - offsets[index];
    if (length < 0) {
      throw file.corrupt(`the end of character ${code}`, entryAt(index + 1), 'lies before its start');
    }
    const position = origin + offsets[index];
    return {
      width,
      position,
      strokes: memory.take(position, length, `the stroke list of character ${code}`),
    };
  });
}

/** Each pair moves the pen. The lowest number stands alone, and lifts the pen for the next pair. */
function readRuns(source: FntSource, glyph: StoredGlyph, code: number): number[][] {
  const field = `the stroke list of character ${code}`;
  const strokes = new ByteReader(glyph.strokes);
  const [size, penUp] = hasWordStrokes(source.header) ? [2, -0x8000] : [1, -0x80];
  const next = (): number => (size === 2 ? strokes.i16(field) : strokes.i8(field));

  const runs: number[][] = [];
  let [x, y] = [0, 0];
  let run = [x, y];
  let lifted = false;
  while (strokes.remaining >= 2 * size) {
    const dx = next();
    if (dx === penUp) {
      lifted = true;
      continue;
    }
    x += dx;
    y += next();
    if (Math.abs(x) > MAX_EXTENT || Math.abs(y) > MAX_EXTENT) {
      throw source.file.corrupt(field, glyph.position, `reaches (${x}, ${y}), beyond ${MAX_EXTENT}`);
    }
    if (lifted) run = [];
    lifted = false;
    // A run counts from its second point: one point alone draws nothing.
    if (run.push(x, y) === 4) runs.push(run);
  }
  return runs;
}
