// `checkGolden` marks its PNGs with a text chunk, so that a check of scenes does not take them for orphans.

import { attempt } from '../../drivers/error.js';
import { MEGABYTE, readBytes, writeWhole } from '../node/files.js';

const TEXT = 'Software\0gdi16 checkGolden';
const CHECKSUM = 0x1564c47c;
/** The signature and the header chunk, which must come first. */
const HEAD_SIZE = 33;

const readPng = (path: string): Buffer => Buffer.from(readBytes(path, 256 * MEGABYTE));

export const isMarked = (path: string): boolean =>
  attempt(() => readPng(path).includes(`tEXt${TEXT}`)) === true;

export function mark(path: string): void {
  const chunk = Buffer.alloc(TEXT.length + 12);
  chunk.writeUInt32BE(TEXT.length);
  chunk.write(`tEXt${TEXT}`, 4, 'latin1');
  chunk.writeUInt32BE(CHECKSUM, chunk.length - 4);
  const png = readPng(path);
  writeWhole(path, Buffer.concat([png.subarray(0, HEAD_SIZE), chunk, png.subarray(HEAD_SIZE)]));
}
