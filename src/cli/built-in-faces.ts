import { existsSync } from 'node:fs';
import { Gdi16Error } from '../../drivers/error.js';
import { BUILT_IN_ENTRIES } from '../../gdi/builtin/fonts.js';
import type { Font } from '../../gdi/fontfile/font.js';
import { sameName } from '../../gdi/fonts/entry.js';
import { isFolder } from '../node/files.js';

/** The fonts of the built-in face that an argument names; undefined if it is to be opened as a path. */
export function builtInFace(input: string): Font[] | undefined {
  if (existsSync(input) && !isFolder(input)) return undefined;
  const entries = BUILT_IN_ENTRIES.filter(({ header }) => sameName(header.face, input));
  if (entries.length > 0) return entries.map(({ load }) => load());
  if (/[./\\]/.test(input) || isFolder(input)) return undefined;
  const faces = [...new Set(BUILT_IN_ENTRIES.map(({ header }) => header.face))].join(', ');
  throw new Gdi16Error('io', `${input} is neither a file nor a built-in face (${faces})`);
}
