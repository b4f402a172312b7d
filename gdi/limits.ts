import { Gdi16Error } from '../drivers/error.js';

export const MEGA = 1024 * 1024;

/** Of a file, and again of what it expands to. */
export const MAX_FILE_BYTES = 64 * MEGA;

export function checkFileSize(size: number, what: string): void {
  if (size <= MAX_FILE_BYTES) return;
  throw new Gdi16Error('too-large', `${what} is over the limit of ${MAX_FILE_BYTES / MEGA} MB`);
}

export function checkCount(count: number, limit: number, what: string): void {
  if (count > limit) throw new Gdi16Error('too-large', `more ${what} than the limit of ${limit}`);
}
