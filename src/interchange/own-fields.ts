import { FIXED_ONE } from '../../gdi/fontfile/fnt/format.js';
import type { AbcSpacing, Font } from '../../gdi/fontfile/font.js';
import { hex } from './encodings.js';
import { integersIn, type Line, mistake, numbersIn } from './lines.js';
import type { LooseFont } from './loose-font.js';

// What a FNT header has and BDF or yaff lacks goes under keys of our own, such as `windows.avg-width`.

const TEXT_FIELDS = ['face', 'copyright', 'device'] as const;
const NUMBER_FIELDS = [
  'version',
  'points',
  'vertRes',
  'horizRes',
  'ascent',
  'internalLeading',
  'externalLeading',
  'italic',
  'underline',
  'strikeOut',
  'weight',
  'charSet',
  'pixWidth',
  'pixHeight',
  'pitchAndFamily',
  'avgWidth',
  'maxWidth',
  'defaultChar',
  'breakChar',
] as const;
const FIELDS = [...TEXT_FIELDS, ...NUMBER_FIELDS];
const VERSIONS = [0x100, 0x200, 0x300];

export type OwnEntry = readonly [key: string, value: string | number];

const keyOf = (field: string): string => field.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

const escaped = (text: string): string =>
  text.replace(/[^\w .,()-]/g, (character) => `\\u${hex(character.charCodeAt(0), 4)}`);

const unescaped = (text: string): string =>
  text.replace(/\\u([\da-f]{4})/gi, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)));

/** `valueOf` looks up a key such as `avg-width`. */
export function readOwnFields(valueOf: (key: string) => Line | undefined): LooseFont['own'] {
  const own: { -readonly [Field in keyof LooseFont['own']]: LooseFont['own'][Field] } = {};
  for (const field of TEXT_FIELDS) {
    const value = valueOf(keyOf(field));
    if (value) own[field] = unescaped(value.text);
  }
  for (const field of NUMBER_FIELDS) {
    const value = valueOf(keyOf(field));
    if (!value) continue;
    const [number] = integersIn(value, 1);
    if (field === 'version' && !VERSIONS.includes(number)) {
      throw mistake(value, `is no FNT version: use ${VERSIONS.join(', ')}`);
    }
    own[field] = number;
  }
  return own;
}

/**
 * The font as text, with our keys for just those fields that would otherwise read back wrong, so that an edit to a
 * standard property is seldom overruled. One field can imply another, so this may take a second look.
 */
export function withOwnFields(
  font: Font,
  write: (own: readonly OwnEntry[]) => string,
  read: (text: string) => Font,
): string {
  let fields: typeof FIELDS = [];
  for (;;) {
    const text = write(
      fields.map((field) => {
        const value = font[field];
        return [keyOf(field), typeof value === 'string' ? escaped(value) : value];
      }),
    );
    const back = read(text);
    const known = fields;
    fields = FIELDS.filter((field) => known.includes(field) || back[field] !== font[field]);
    if (fields.length === known.length) return text;
  }
}

/** The three spaces in pixels. Every 16.16 number has an exact decimal. */
export const formatSpacing = ({ a, b, c }: AbcSpacing): string =>
  [a, b, c].map((space) => space / FIXED_ONE).join(' ');

export function parseSpacing(value: Line): AbcSpacing {
  const [a, b, c] = numbersIn(value, 3).map((space) => Math.round(space * FIXED_ONE));
  return { a, b, c };
}
