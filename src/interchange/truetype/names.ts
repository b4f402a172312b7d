import type { TTF } from 'fonteditor-core';
import type { FontHeader } from '../../../gdi/fontfile/font.js';
import { MAX_NAME_LENGTH } from '../../../gdi/fontfile/limits.js';
import { emOf, familyOf, plainText } from '../export.js';
import { NORMAL_WEIGHT } from '../weights.js';

const SEMI_BOLD = 600;
const MAX_POSTSCRIPT_NAME = 63;
/** All the names together must fit in 64 KB, in two encodings. */
const MAX_COPYRIGHT = 4000;

// The bits of `fsSelection`.
const ITALIC = 0x01;
const BOLD = 0x20;
const REGULAR = 0x40;
const USE_TYPO_METRICS = 0x80;

export interface Style {
  /** From 100 to 900, in hundreds, as CSS has it too. */
  readonly weight: number;
  readonly macStyle: number;
  readonly fsSelection: number;
}

export function styleOf(font: FontHeader): Style {
  const weight = 100 * Math.min(9, Math.max(1, Math.round((font.weight || NORMAL_WEIGHT) / 100)));
  const bold = weight >= SEMI_BOLD;
  const kind = (font.italic ? ITALIC : 0) | (bold ? BOLD : 0) || REGULAR;
  return { weight, macStyle: (bold ? 1 : 0) | (font.italic ? 2 : 0), fsSelection: kind | USE_TYPO_METRICS };
}

export function namesOf(font: FontHeader): TTF.Name {
  const family = familyOf({ face: font.face.slice(0, MAX_NAME_LENGTH) });
  const words = [styleOf(font).weight >= SEMI_BOLD && 'Bold', font.italic && 'Italic'].filter(Boolean);
  const style = words.join(' ') || 'Regular';
  const fullName = [family, ...words].join(' ');
  const suffix = `-${style.replace(' ', '')}`;
  const ascii = family.normalize('NFD').replace(/[^A-Za-z\d]/g, '') || 'Font';
  return {
    ...(font.copyright && { copyright: plainText(font.copyright.slice(0, MAX_COPYRIGHT)) }),
    fontFamily: family,
    fontSubFamily: style,
    uniqueSubFamily: `${fullName} ${font.pixHeight}`,
    fullName,
    version: 'Version 1.000',
    postScriptName: ascii.slice(0, MAX_POSTSCRIPT_NAME - suffix.length) + suffix,
    description: `Traced from a bitmap font. It is sharp at ${emOf(font)} pixels to the em and its multiples.`,
  };
}
