import type { Driver } from '../driver.js';
import { Gdi16Error } from '../error.js';
import type { DisplayOptions } from './display.js';
import { ega } from './ega.js';
import { hercules } from './hercules.js';
import { trueColor } from './true-color.js';
import { vga } from './vga.js';
import { vga256 } from './vga256.js';

const DISPLAYS = { hercules, ega, vga, vga256, truecolor: trueColor };

/** The displays that come with gdi16. */
export type DisplayName = keyof typeof DISPLAYS;

/** Those that Windows 3.1 had. */
export const WINDOWS_DISPLAY_NAMES: readonly DisplayName[] = ['hercules', 'ega', 'vga', 'vga256'];
export const DISPLAY_NAMES: readonly DisplayName[] = [...WINDOWS_DISPLAY_NAMES, 'truecolor'];

export function checkDisplayName(name: unknown): DisplayName {
  const known = DISPLAY_NAMES.find((display) => display === name);
  if (known) return known;
  const problem =
    name instanceof Object ? 'the display must be given by name' : `unknown display ${JSON.stringify(name)}`;
  throw new Gdi16Error('bad-argument', `${problem}: use ${DISPLAY_NAMES.join(', ')}`);
}

export const displayNamed = (name: string, options?: DisplayOptions): Driver =>
  DISPLAYS[checkDisplayName(name)](options);
