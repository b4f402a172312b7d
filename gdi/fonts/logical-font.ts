// A logical font (LOGFONT) is a program's request for a font. It names no file: the mapper decides what answers it.

import type { LogFont } from '../../drivers/font-structures.js';
import { ANSI_CHARSET, SYMBOL_CHARSET, VARIABLE_PITCH } from '../constants.js';
import { badArgument, ranged, signedWord } from '../numbers.js';
import { sameName } from './entry.js';

type Style = 'italic' | 'underline' | 'strikeOut';

/** A LOGFONT in which a field left out is 0, and the three styles may be booleans. */
export type FontRequest = Partial<Omit<LogFont, Style> & Record<Style, number | boolean>>;

export const PITCH_BITS = 0x03;
export const FAMILY_BITS = 0xf0;

export const beforeNul = (name: string): string => name.split('\0', 1)[0];

export function completeLogFont(request: FontRequest): LogFont {
  if (typeof request !== 'object' || request === null)
    throw badArgument('a font', 'a LOGFONT object', request);
  const { faceName = '' } = request;
  if (typeof faceName !== 'string') throw badArgument('faceName', 'a string', faceName);
  const word = (field: Exclude<keyof LogFont, Style | 'faceName'>): number =>
    signedWord(request[field] ?? 0, field);
  const byte = (field: Exclude<keyof LogFont, 'faceName'>): number => {
    const value = request[field] ?? 0;
    return ranged(typeof value === 'boolean' ? Number(value) : value, field, 0, 255);
  };
  return {
    height: word('height'),
    width: word('width'),
    escapement: word('escapement'),
    orientation: word('orientation'),
    weight: word('weight'),
    italic: byte('italic'),
    underline: byte('underline'),
    strikeOut: byte('strikeOut'),
    charSet: byte('charSet'),
    outPrecision: byte('outPrecision'),
    clipPrecision: byte('clipPrecision'),
    quality: byte('quality'),
    pitchAndFamily: byte('pitchAndFamily'),
    // A program's buffer holds whatever was there before, after the NUL.
    faceName: beforeNul(faceName),
  };
}

/**
 * CreateFont corrects the requests of programs written for Windows 3.0, which it knows by their face names. Symbol and
 * Helv are in the mapper's recordings, and the others in winbox.js's study of GDI.
 */
export function mendLogFont(font: LogFont): LogFont {
  if (/^(symbol|zapf ?dingbats)$/i.test(font.faceName)) return { ...font, charSet: SYMBOL_CHARSET };
  if (sameName(font.faceName, 'Tms Rmn')) return { ...font, charSet: ANSI_CHARSET };
  if (!sameName(font.faceName, 'Helv')) return font;
  return { ...font, pitchAndFamily: (font.pitchAndFamily & ~PITCH_BITS) | VARIABLE_PITCH };
}
