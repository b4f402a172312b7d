import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Gdi16Error } from '../../drivers/error.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a part of the path is not a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'the name is too long',
};

/** Runs a file operation, and turns its failure into "cannot `verb` `path`: the cause". */
export function withFile<T>(verb: string, path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof Gdi16Error || !(error instanceof Error) || !('code' in error)) throw error;
    throw new Gdi16Error('io', `cannot ${verb} ${path}: ${CAUSES[String(error.code)] ?? error.message}`);
  }
}

export const MEGABYTE = 1024 * 1024;

/** A whole file, refused unread if it is over `limit` bytes. */
export function readBytes(path: string, limit = 64 * MEGABYTE): Uint8Array {
  return withFile('read', path, () => {
    const file = fs.openSync(path, 'r');
    try {
      return readAll(file, path, limit);
    } finally {
      fs.closeSync(file);
    }
  });
}

export const readStandardInput = (): Uint8Array =>
  withFile('read', 'standard input', () => readAll(0, 'standard input', 64 * MEGABYTE));

function readAll(file: number, name: string, limit: number): Uint8Array {
  const check = (size: number): void => {
    if (size > limit)
      throw new Gdi16Error('too-large', `${name} is over the limit of ${limit / MEGABYTE} MB`);
  };
  const stats = fs.fstatSync(file);
  check(stats.size);
  if (stats.isFile()) return fs.readFileSync(file);
  // A pipe has no size, and may have no end.
  const chunks: Uint8Array[] = [];
  const buffer = Buffer.alloc(65536);
  for (let size = 0, count; (count = readWaiting(file, buffer)) > 0;) {
    check((size += count));
    chunks.push(Buffer.from(buffer.subarray(0, count)));
  }
  return Buffer.concat(chunks);
}

const RETRY_MILLISECONDS = 5;

/** A pipe or terminal that some program has left non-blocking answers EAGAIN until it has data. */
function readWaiting(file: number, buffer: Uint8Array): number {
  for (;;) {
    try {
      return fs.readSync(file, buffer);
    } catch (error) {
      const code = error instanceof Error && 'code' in error ? error.code : undefined;
      // This is how a pipe ends on Windows.
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

/** Writes a file whole or not at all, making its folder if need be. */
export function writeWhole(path: string, data: Uint8Array | string): void {
  withFile('write', path, () => {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    // Renaming over a pipe or a device would replace it.
    if (existing && !existing.isFile()) return fs.writeFileSync(path, data);
    // Renaming asks only the folder's permission, and would replace a read-only file.
    if (existing) fs.closeSync(fs.openSync(path, fs.constants.O_WRONLY));
    const target = existing ? fs.realpathSync(path) : path;
    fs.mkdirSync(dirname(target), { recursive: true });
    const partial = join(dirname(target), `.${basename(target).slice(0, 64)}.${process.pid}.part`);
    try {
      fs.writeFileSync(partial, data, { mode: existing?.mode });
      fs.renameSync(partial, target);
    } finally {
      fs.rmSync(partial, { force: true });
    }
  });
}

function isSameFile(one: string, other: string): boolean {
  if (!fs.existsSync(one) || !fs.existsSync(other)) return false;
  const [first, second] = [one, other].map((path) => fs.statSync(path, { bigint: true }));
  return first.isFile() && first.dev === second.dev && first.ino === second.ino;
}

export function checkNotAnInput(output: string, inputs: readonly string[]): void {
  if (!inputs.some((input) => isSameFile(input, output))) return;
  throw new Gdi16Error('bad-argument', `${output} is an input too: give the output another name`);
}

export function isFolder(path: string): boolean {
  return fs.existsSync(path) && fs.statSync(path).isDirectory();
}

/** Text from a user or a file as one harmless file name: no folders, no hidden file, no DOS device. */
export function safeFileName(text: string): string {
  const name = text.replace(/[^\p{L}\p{N}._+-]/gu, '_').replace(/^[.-]|\.$/g, '_');
  // At four bytes a character this stays within the 255 that file systems take.
  const short = Buffer.byteLength(name) > 200 ? Array.from(name).slice(0, 50).join('') : name;
  return /^(|con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(short) ? `_${short}` : short;
}
