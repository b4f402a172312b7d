import { MAX_NAME_CHARACTERS } from '../limits.js';
import { fromMacRoman } from './mac-roman.js';
import type { View } from './source.js';

export const NameId = { copyright: 0, family: 1, style: 2, unique: 3, full: 4, version: 5 } as const;

const UNICODE = 0;
const MACINTOSH = 1;
const WINDOWS = 3;
const US_ENGLISH = 0x409;
const RECORD_SIZE = 12;
/** The strings start within 16 bits of the table's start, and the records come before them. */
const MAX_RECORDS = Math.floor(0xffff / RECORD_SIZE);

/** Lower is better, and Infinity cannot be read. Windows takes its own platform's US English. */
function rankOf(platform: number, encoding: number, language: number): number {
  if (platform === WINDOWS) return language === US_ENGLISH ? 0 : 1;
  if (platform === MACINTOSH && encoding === 0) return language === 0 ? 2 : 3;
  return platform === UNICODE ? 4 : Infinity;
}

/** The best string of the `name` table with this number. Records that point outside it are passed over. */
export function readName(table: View, id: number): string | undefined {
  if (table.length < 6) return undefined;
  const end = Math.min(6 + Math.min(table.u16(2), MAX_RECORDS) * RECORD_SIZE, table.length);
  let best: { rank: number; isMac: boolean; start: number; length: number } | undefined;
  for (let at = 6; at + RECORD_SIZE <= end; at += RECORD_SIZE) {
    if (table.u16(at + 6) !== id) continue;
    const rank = rankOf(table.u16(at), table.u16(at + 2), table.u16(at + 4));
    const length = table.u16(at + 8);
    const start = table.u16(4) + table.u16(at + 10);
    if (rank >= (best?.rank ?? Infinity) || length === 0 || start + length > table.length) continue;
    best = { rank, isMac: table.u16(at) === MACINTOSH, start, length };
  }
  if (!best) return undefined;

  const { isMac, start, length } = best;
  const codes: number[] = [];
  for (let index = 0; index < Math.min(isMac ? length : length >> 1, MAX_NAME_CHARACTERS); index++) {
    const code = isMac ? fromMacRoman(table.u8(start + index)) : table.u16(start + 2 * index);
    if (code !== 0) codes.push(code);
  }
  return String.fromCharCode(...codes);
}
