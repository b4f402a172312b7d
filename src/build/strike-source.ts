import { glyphFrom, type RasterFont, type RasterGlyph } from '../../gdi/fontfile/font.js';
import { accentedParts, canonicalName, glyphNames } from './characters.js';
import { HEADER_LINE, parseHeader, sourceLines } from './source-header.js';

interface Shape {
  readonly width: number;
  readonly ink: readonly (readonly [x: number, y: number])[];
}

/** Compiles a `.strike` file, whose format gdi/builtin/sources/README.md describes. */
export function compileStrike(source: string): RasterFont {
  const lines = sourceLines(source);
  const header = { ...parseHeader(lines), vector: false as const };
  const shapes = new Shapes(lines);
  const glyphs = glyphNames(header).map((name) => toGlyph(name, shapes.get(name), header.pixHeight));
  return { ...header, glyphs };
}

class Shapes {
  /** A drawn shape, or the terms of a composition. */
  private readonly definitions = new Map<string, Shape | string[]>();

  constructor(lines: readonly string[]) {
    for (let index = 0; index < lines.length; index++) {
      const block = /^at (\d+): (.+)$/.exec(lines[index]);
      const [name, equals, ...terms] = lines[index].split(/ +/);
      if (block) {
        const rows: string[][] = [];
        while (/^[.#][.# ]*$/.test(lines[index + 1] ?? '')) rows.push(lines[++index].split(/ +/));
        this.defineBlock(Number(block[1]), block[2].trim().split(/ +/), rows);
      } else if (equals === '=') this.define(name, terms);
      else if (lines[index] !== '' && !HEADER_LINE.test(lines[index])) {
        throw new Error(`cannot read the line "${lines[index]}"`);
      }
    }
  }

  get(name: string): Shape {
    const definition = this.definitions.get(name);
    if (definition) return Array.isArray(definition) ? this.compose(definition) : definition;
    const parts = accentedParts(name, (part) => this.definitions.has(part));
    if (!parts) throw new Error(`nothing draws "${name}"`);
    return this.compose([parts[0], '+', parts[1]]);
  }

  private define(name: string, definition: Shape | string[]): void {
    if (this.definitions.has(canonicalName(name))) throw new Error(`"${name}" is drawn twice`);
    this.definitions.set(canonicalName(name), definition);
  }

  private defineBlock(top: number, names: readonly string[], rows: readonly string[][]): void {
    if (rows.length === 0 || rows.some((row) => row.length !== names.length)) {
      throw new Error(`each row of the block "${names.join(' ')}" needs ${names.length} cells`);
    }
    names.forEach((name, column) => {
      const cells = rows.map((row) => row[column]);
      const width = cells[0].length;
      if (cells.some((cell) => cell.length !== width))
        throw new Error(`the rows of "${name}" differ in width`);
      const ink = cells.flatMap((cell, y) =>
        cell.split('').flatMap((pixel, x) => (pixel === '#' ? [[x, top + y] as const] : [])),
      );
      this.define(name, { width, ink });
    });
  }

  private compose(terms: readonly string[]): Shape {
    const hasWidth = terms.at(-2) === 'width';
    // Every second term is a plus sign.
    const parts = (hasWidth ? terms.slice(0, -2) : terms).filter((_, index) => index % 2 === 0);
    const placed: Shape[] = [];
    for (const part of parts) {
      const at = /^(.+)@(-?\d+),(-?\d+)$/.exec(part);
      const shape = this.get(canonicalName(at ? at[1] : part));
      const centred = placed.length > 0 ? Math.ceil(inkCentre(placed[0]) - inkCentre(shape)) : 0;
      const [right, down] = at ? [Number(at[2]), Number(at[3])] : [centred, 0];
      placed.push({ width: shape.width, ink: shape.ink.map(([x, y]) => [x + right, y + down]) });
    }
    return {
      width: hasWidth ? Number(terms.at(-1)) : placed[0].width,
      ink: placed.flatMap(({ ink }) => ink),
    };
  }
}

function inkCentre({ ink }: Shape): number {
  const columns = ink.map(([x]) => x);
  return (Math.min(...columns) + Math.max(...columns)) / 2;
}

function toGlyph(name: string, { width, ink }: Shape, height: number): RasterGlyph {
  if (ink.some(([x, y]) => x < 0 || x >= width || y < 0 || y >= height)) {
    throw new Error(`"${name}" has ink outside its cell`);
  }
  const pixels = new Set(ink.map(([x, y]) => y * width + x));
  return glyphFrom(width, height, (x, y) => pixels.has(y * width + x));
}
