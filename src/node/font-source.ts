import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { FontSource } from '../../gdi/truetype/tables/source.js';
import { withFile } from './files.js';

/** Reads come in bursts from one file, so the last one stays open until the program next waits. */
let lastOpened: { readonly path: string; readonly descriptor: number } | undefined;

function closeLast(): void {
  if (lastOpened) closeSync(lastOpened.descriptor);
  lastOpened = undefined;
}

function descriptorOf(path: string): number {
  if (lastOpened?.path === path) return lastOpened.descriptor;
  if (lastOpened) closeLast();
  else queueMicrotask(closeLast);
  lastOpened = { path, descriptor: openSync(path, 'r') };
  return lastOpened.descriptor;
}

/** A regular file whose pieces are read as they are needed. Bytes that it has lost meanwhile read as 0. */
export function fileSource(path: string): FontSource {
  const absolute = resolve(path);
  // Another file may have taken the name since.
  if (lastOpened?.path === absolute) closeLast();
  return {
    length: withFile('read', path, () => statSync(absolute)).size,
    read(offset, length) {
      const bytes = new Uint8Array(length);
      withFile('read', path, () => readSync(descriptorOf(absolute), bytes, 0, length, offset));
      return bytes;
    },
  };
}
