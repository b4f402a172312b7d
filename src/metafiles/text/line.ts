// Where each glyph of a text record goes.

import type { Character } from '../../../gdi/charsets/decode.js';
import type { TextRecord } from '../../../gdi/metafiles/parameters.js';
import type { Face, Spelling } from './face.js';

export interface Glyph {
  readonly face: Face;
  readonly spelling: Spelling;
  /** The name of the font that has it, if any has. */
  readonly used?: string;
  /** In pixels: its width, that of the one that the file meant, and how far its slant takes it to the right. */
  readonly advance: number;
  readonly room: number;
  readonly lean?: number;
  /** Strokes and simulated bold are a pixel thick at any size, so large ones are drawn several times, side by side. */
  readonly columns?: number;
  readonly rows?: number;
}

export const passesFor = (em: number, most: number): number =>
  Math.max(1, Math.min(most, Math.round(em / 26)));

/** How one of a file's fonts is drawn. */
export interface Style {
  readonly ascent: number;
  readonly descent: number;
  /** `squeeze` narrows or widens another face's outlines. */
  readonly glyphOf: (text: string, code: number, isWide: boolean, squeeze: number) => Glyph;
  /** A font's own spacing reads best, and is kept if the line then comes out no more than this much short. */
  readonly slack: number;
  /** Whether each glyph sits in the middle of the room that the true one had. */
  readonly centres: boolean;
  /** Whether a record's distances say more of the face's widths than is known of it. */
  readonly learnsWidths?: boolean;
}

/** A glyph with its place, in pixels from the start of the baseline. */
export type Placed = Glyph & Character & { readonly along: number; readonly rise: number };

/** Pixels to a logical unit, and the pixels that the context adds to each character and to each space. */
type Spacing = Record<'across' | 'down' | 'extra' | 'breakExtra', number>;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** A record has a number for each byte; but some writers give one for each character, and then zeros. */
function perCharacter(values: readonly number[], characters: readonly Character[]): readonly number[] {
  if (values.indexOf(0) === characters.length && sum(values.slice(characters.length)) === 0) return values;
  return characters.map(({ offset, length }) => sum(values.slice(offset, offset + length)));
}

/** Whether a distance is a character's width. Equations also use distances to jump from one place to the next. */
const isWidth = (step: number, room: number): boolean => step > 0.5 * room && step < 1.3 * room;

/** How wide the distances show a face to be beside its stand-in, in coarse steps so that its lines look alike. */
function squeezeOf(steps: readonly number[], glyphs: readonly Glyph[]): number {
  const rooms = glyphs.map(({ room }, at) => (isWidth(steps[at], room) ? room : 0));
  const ratio = sum(steps.filter((_, at) => rooms[at])) / sum(rooms);
  if (rooms.filter(Boolean).length < 4 || Math.abs(ratio - 1) < 0.05) return 1;
  return Math.min(1.15, Math.round(ratio * 20) / 20);
}

/** For a record without distances: the glyphs' own advances, spread or squeezed to the length wanted. */
function ownSteps(glyphs: readonly Glyph[], { slack }: Style): number[] {
  const advances = glyphs.map(({ advance }) => advance);
  const ratio = sum(glyphs.map(({ room }) => room)) / (sum(advances) || 1);
  return ratio >= 1 && ratio <= 1 + slack ? advances : advances.map((advance) => advance * ratio);
}

export function layOut(style: Style, characters: readonly Character[], text: TextRecord, spacing: Spacing) {
  const { across, down, extra, breakExtra } = spacing;
  const distances = text.distances && perCharacter(text.distances, characters).map((step) => step * across);
  const rises = perCharacter(text.rises ?? [], characters);
  const glyphsAt = (squeeze: number) =>
    characters.map((it) => style.glyphOf(it.text, it.code, it.isWide, squeeze));
  const glyphs = glyphsAt(distances && style.learnsWidths ? squeezeOf(distances, glyphsAt(1)) : 1);
  const steps = distances ?? ownSteps(glyphs, style);

  let [width, rise] = [0, 0];
  const placed = characters.map((character, at): Placed => {
    const [glyph, step] = [glyphs[at], steps[at]];
    const isNarrowed = character.isWide && step > 0 && step < glyph.room && /\p{L}/u.test(character.text);
    const room =
      !distances || (style.learnsWidths && (isNarrowed || isWidth(step, glyph.room))) ? step : glyph.room;
    const inset = style.centres ? (room - glyph.advance) / 2 : 0;
    const place = { ...glyph, ...character, along: width + inset, rise };
    width += step + extra + (character.code === 0x20 ? breakExtra : 0);
    rise += rises[at] * down;
    return place;
  });
  return { glyphs: placed, width, rise, ascent: style.ascent, descent: style.descent };
}
