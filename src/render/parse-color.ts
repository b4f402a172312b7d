import { fromHex, type ColorRef } from '../../drivers/color.js';
import { Gdi16Error } from '../../drivers/error.js';
import { ranged } from '../../gdi/numbers.js';

/** HTML took these sixteen from the Windows VGA palette. */
const NAMED = new Map(
  Object.entries({
    black: 0x000000,
    maroon: 0x800000,
    green: 0x008000,
    olive: 0x808000,
    navy: 0x000080,
    purple: 0x800080,
    teal: 0x008080,
    gray: 0x808080,
    silver: 0xc0c0c0,
    red: 0xff0000,
    lime: 0x00ff00,
    yellow: 0xffff00,
    blue: 0x0000ff,
    fuchsia: 0xff00ff,
    aqua: 0x00ffff,
    white: 0xffffff,
  }),
);
const OTHER_NAMES = new Map(Object.entries({ grey: 'gray', magenta: 'fuchsia', cyan: 'aqua' }));

/** A COLORREF as it is; or `#RRGGBB`, `#RGB` (with or without the #), or one of the sixteen VGA colours' names. */
export function parseColor(color: ColorRef | string): ColorRef {
  if (typeof color !== 'string') return ranged(color, 'a colour', 0, 0xffffff);
  const name = color.trim().toLowerCase();
  const digits = /^#?([\da-f]{6}|[\da-f]{3})$/.exec(name)?.[1];
  const hex = digits
    ? parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16)
    : NAMED.get(OTHER_NAMES.get(name) ?? name);
  if (hex !== undefined) return fromHex(hex);
  throw new Gdi16Error(
    'bad-argument',
    `unknown colour "${color}": use #RRGGBB, or ${[...NAMED.keys()].join(', ')}`,
  );
}

export const formatColor = (color: ColorRef): string => `#${fromHex(color).toString(16).padStart(6, '0')}`;
