import { Gdi16Error } from '../../../drivers/error.js';
import { codePageOf } from '../../../gdi/charsets/code-pages.js';
import { listOf } from '../../text/lists.js';
import {
  ANSI,
  type CharacterSet,
  characterSetNamed,
  charactersOf,
  type Encoding,
  encodingNamed,
  hex,
  nameOfCodePage,
  setWithMostOf,
} from '../encodings.js';
import { excerpt } from '../lines.js';
import type { Label, LooseFont, LooseGlyph } from '../loose-font.js';
import type { ImportOptions } from './options.js';

const MAX_CHARACTER = 0x10ffff;
/** The `field` of the error for a font that has no glyph in its character set. */
export const CHARACTER_SET_FIELD = 'dfCharSet';

export interface CodedGlyphs extends CharacterSet {
  /** By their codes, from 0 to 255. At least one. */
  readonly glyphs: ReadonlyMap<number, LooseGlyph>;
  /** The code of what a label refers to, whether or not the font has a glyph there. */
  readonly codeOf: (label: Label) => number | undefined;
}

/** Gives each glyph its place in a Windows character set, and reports those that have none. */
export function assignCodes(font: LooseFont, { charSet, onWarning }: ImportOptions): CodedGlyphs {
  const encoding = encodingOf(font);
  const set = charSet === undefined ? impliedSet(font, encoding) : characterSetNamed(charSet);
  if (font.encoding && !encoding.unicodeOf && charSet === undefined && font.own.charSet === undefined) {
    onWarning?.(
      `the encoding "${excerpt(font.encoding)}" is unknown, so the codes are kept and marked as ANSI`,
    );
  }
  const codesOf = coder(encoding, set);
  const glyphs = new Map<number, LooseGlyph>();
  const outside: LooseGlyph[] = [];
  const repeated: LooseGlyph[] = [];
  for (const glyph of font.glyphs) {
    const codes = codesOf(glyph.labels);
    if (codes.length === 0) outside.push(glyph);
    else if (codes.some((code) => glyphs.has(code))) repeated.push(glyph);
    for (const code of codes) if (!glyphs.has(code)) glyphs.set(code, glyph);
  }

  const setName = `character set ${set.charSet} (${nameOfCodePage(set.codePage)})`;
  if (font.glyphs.length === 0) throw new Gdi16Error('corrupt', 'the font has no glyphs');
  if (glyphs.size === 0) {
    const problem = `no glyph of the font is in ${setName}: it has ${listed(outside, encoding)}`;
    throw new Gdi16Error('unsupported', `${problem}; ${wayOut(font, encoding)}`, {
      field: CHARACTER_SET_FIELD,
    });
  }
  const leftOut = (lost: LooseGlyph[], why: string): void => {
    if (lost.length === 0) return;
    onWarning?.(`left out ${lost.length} of ${font.glyphs.length} glyphs, ${why}: ${listed(lost, encoding)}`);
  };
  leftOut(outside, `outside ${setName}`);
  leftOut(repeated, 'whose code an earlier glyph has');
  const codeOf = (label: Label): number | undefined =>
    codesOf(glyphLabelled(font, label)?.labels ?? [label]).at(0);
  return { ...set, glyphs, codeOf };
}

/**
 * The glyphs by their Unicode characters, reporting those that have none. Undefined for a font that is in a Windows
 * code page, or whose characters are unknown: it loses nothing as a Windows font.
 */
export function assignCharacters(
  font: LooseFont,
  { onWarning }: ImportOptions,
): Map<number, LooseGlyph> | undefined {
  const encoding = encodingOf(font);
  const isCharacter = (point: number | undefined): point is number =>
    point !== undefined && point <= MAX_CHARACTER && !/[\p{Cs}\uffff]/u.test(String.fromCodePoint(point));
  const isWindows = encoding.same && font.glyphs.length <= 256;
  const glyphs = new Map<number, LooseGlyph>();
  const lost: LooseGlyph[] = [];
  for (const glyph of isWindows ? [] : font.glyphs) {
    const points = charactersIn(glyph.labels, encoding).filter(isCharacter);
    const free = points.filter((point) => !glyphs.has(point));
    if (free.length === 0) lost.push(glyph);
    for (const point of free) glyphs.set(point, glyph);
  }
  if (
    glyphs.size === 0 ||
    (!encoding.unicodeOf && lost.some(({ labels }) => valuesOf(labels, 'code').length))
  )
    return undefined;
  if (lost.length > 0) {
    const count = `${lost.length} of ${font.glyphs.length} glyphs`;
    onWarning?.(`left out ${count}, with no Unicode character of their own: ${listed(lost, encoding)}`);
  }
  return glyphs;
}

/** What can be done with a font that has no glyph in the character set. */
function wayOut({ glyphs }: LooseFont, encoding: Encoding): string {
  const characters = new Set(glyphs.flatMap(({ labels }) => charactersIn(labels, encoding)));
  characters.delete(undefined);
  const set = setWithMostOf(characters);
  if (set) return `convert it with --charset ${set.charSet}, which is ${nameOfCodePage(set.codePage)}`;
  return characters.size > 0
    ? 'no Windows set has these, but a .ttf or .woff2 can hold them'
    : 'give them Unicode labels, or codes below 256';
}

const valuesOf = (labels: readonly Label[], kind: 'code' | 'unicode'): number[] =>
  labels.flatMap((label) => (label.kind === kind ? [label.value] : []));

function charactersIn(labels: readonly Label[], { unicodeOf }: Encoding): (number | undefined)[] {
  const points = valuesOf(labels, 'unicode');
  return points.length > 0 ? points : valuesOf(labels, 'code').map((code) => unicodeOf?.(code));
}

export function glyphLabelled({ glyphs }: LooseFont, { kind, value }: Label): LooseGlyph | undefined {
  return glyphs.find(({ labels }) => labels.some((label) => label.kind === kind && label.value === value));
}

/** An encoding that we do not know does no harm where the glyphs have Unicode labels too. */
function encodingOf({ encoding: name, glyphs }: LooseFont): Encoding {
  const encoding = encodingNamed(name ?? '');
  const labelled = glyphs.some(({ labels }) => labels.some(({ kind }) => kind === 'unicode'));
  return name && !encoding.unicodeOf && labelled ? { unicodeOf: () => undefined } : encoding;
}

function impliedSet({ own: { charSet }, glyphs }: LooseFont, { same, nearest }: Encoding): CharacterSet {
  if (charSet === undefined) return same ?? nearest ?? ANSI;
  const vector = glyphs.some(({ runs }) => runs);
  return { charSet, codePage: same?.codePage ?? codePageOf({ charSet, vector }) };
}

/** Codes stay as they are if they are the set's own, or all that there is to go by. Otherwise Unicode decides. */
function coder({ same, unicodeOf }: Encoding, set: CharacterSet): (labels: readonly Label[]) => number[] {
  const places = new Map<number | undefined, number[]>();
  charactersOf(set.codePage).forEach((point, code) => {
    if (point !== undefined) places.set(point, [...(places.get(point) ?? []), code]);
  });

  return (labels) => {
    const [codes, points] = [valuesOf(labels, 'code'), valuesOf(labels, 'unicode')];
    const keepsCodes = unicodeOf ? same?.codePage === set.codePage : points.length === 0;
    if (keepsCodes && codes.length > 0) return codes.filter((code) => code <= 0xff);
    return charactersIn(labels, { unicodeOf }).flatMap((point) => places.get(point) ?? []);
  };
}

function listed(glyphs: readonly LooseGlyph[], { unicodeOf }: Encoding): string {
  const nameOf = ({ labels }: LooseGlyph): string => {
    const label = labels.find(({ kind }) => kind !== 'tag') ?? labels.at(0);
    if (!label) return 'one with no label';
    if (label.kind === 'tag') return `"${excerpt(label.value)}"`;
    const point = label.kind === 'unicode' ? label.value : unicodeOf?.(label.value);
    return point === undefined ? `0x${hex(label.value, 2)}` : `U+${hex(point, 4).toUpperCase()}`;
  };
  return listOf(glyphs, nameOf);
}
