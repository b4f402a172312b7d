import type { FontHeader } from '../../gdi/fontfile/font.js';

/** A font source's lines, without its comments. */
export function sourceLines(source: string): string[] {
  return source
    .split(/\r?\n/)
    .map((line) => line.trimEnd())
    .filter((line) => !line.startsWith('//'));
}

export const HEADER_LINE = /^([a-z][A-Za-z]+): (.+)$/;

export function parseHeader(lines: readonly string[]): Omit<FontHeader, 'vector'> {
  const fields = new Map<string, string>();
  for (const line of lines) {
    const match = HEADER_LINE.exec(line);
    if (match) fields.set(match[1], match[2]);
  }
  const text = (field: string): string => {
    const value = fields.get(field);
    if (value === undefined) throw new Error(`the header lacks ${field}`);
    return value;
  };
  const number = (field: string): number => Number(text(field));
  return {
    version: 0x200,
    copyright: 'The gdi16 authors. MIT License.',
    face: text('face'),
    device: '',
    points: number('points'),
    vertRes: number('vertRes'),
    horizRes: number('horizRes'),
    ascent: number('ascent'),
    internalLeading: number('internalLeading'),
    externalLeading: number('externalLeading'),
    italic: 0,
    underline: 0,
    strikeOut: 0,
    weight: number('weight'),
    charSet: number('charSet'),
    pixWidth: number('pixWidth'),
    pixHeight: number('pixHeight'),
    pitchAndFamily: number('pitchAndFamily'),
    avgWidth: number('avgWidth'),
    maxWidth: number('maxWidth'),
    firstChar: number('firstChar'),
    lastChar: number('lastChar'),
    defaultChar: number('defaultChar'),
    breakChar: number('breakChar'),
  };
}
