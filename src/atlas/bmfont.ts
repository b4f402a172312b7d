// AngelCode's BMFont format, in its XML form.

import type { Point } from '../../drivers/rect.js';
import type { KerningPair } from '../../gdi/text/outline/font-queries.js';
import { familyOf, plainText } from '../interchange/export.js';
import type { DrawnGlyph } from '../render/drawn-glyphs.js';
import { GAP } from './pack.js';

export interface BmFont {
  readonly face: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly lineHeight: number;
  /** From the top of a line to its baseline. */
  readonly base: number;
  readonly picture: { readonly width: number; readonly height: number };
  readonly pictureName: string;
  readonly glyphs: readonly (DrawnGlyph & { readonly place: Point })[];
  readonly kerning: readonly KerningPair[];
}

/** A glyph is in all four channels of the picture. */
const ALL_CHANNELS = 15;

const escaped = (text: string): string =>
  plainText(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function element(name: string, attributes: Record<string, string | number>): string {
  const pairs = Object.entries(attributes).map(([key, value]) => `${key}="${escaped(String(value))}"`);
  return `<${name} ${pairs.join(' ')}/>`;
}

function list(name: string, items: readonly string[]): string[] {
  return [`<${name} count="${items.length}">`, ...items.map((item) => `  ${item}`), `</${name}>`];
}

export function writeBmFont(font: BmFont): string {
  const { lineHeight, base, picture, pictureName } = font;
  const info = {
    face: familyOf(font),
    size: font.lineHeight,
    bold: Number(font.bold),
    italic: Number(font.italic),
    charset: '',
    unicode: 1,
    stretchH: 100,
    smooth: 0,
    aa: 1,
    padding: '0,0,0,0',
    spacing: `${GAP},${GAP}`,
  };
  const common = { lineHeight, base, scaleW: picture.width, scaleH: picture.height, pages: 1, packed: 0 };
  const chars = font.glyphs.map(({ character, sprite, left, top, advance, place }) =>
    element('char', {
      id: character,
      x: place.x,
      y: place.y,
      width: sprite.width,
      height: sprite.height,
      xoffset: left,
      yoffset: top,
      xadvance: advance,
      page: 0,
      chnl: ALL_CHANNELS,
      // Without it, PixiJS cuts the number down to 16 bits.
      ...(character > 0xffff && { letter: String.fromCodePoint(character) }),
    }),
  );
  const kernings = font.kerning.map(({ first, second, kernAmount: amount }) =>
    element('kerning', { first, second, amount }),
  );
  const body = [
    element('info', info),
    element('common', common),
    '<pages>',
    `  ${element('page', { id: 0, file: pictureName })}`,
    '</pages>',
    ...list('chars', chars),
    ...(kernings.length > 0 ? list('kernings', kernings) : []),
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<font>',
    ...body.map((line) => `  ${line}`),
    '</font>',
    '',
  ].join('\n');
}
