import { createRequire } from 'node:module';
import { Gdi16Error } from '../../drivers/error.js';
import type { Gdi } from '../../gdi/gdi.js';
import type { Offer } from '../fonts/offers.js';
import { addStandIns, packagedOffers } from '../fonts/stand-ins.js';
import { readBytes } from './files.js';

/** Reads a file of one of the packages that gdi16 depends on. */
export function readPackaged(name: string): Uint8Array {
  let path: string;
  try {
    path = createRequire(import.meta.url).resolve(name);
  } catch {
    throw new Gdi16Error(
      'io',
      `cannot find ${name}: the packages that gdi16 depends on are not all installed`,
    );
  }
  return readBytes(path);
}

let packaged: readonly Offer[] | undefined;

/**
 * Lets `gdi` draw Arial, Times New Roman and Courier New with outlines of the same widths, and take from those
 * the characters that an outline lacks. They are the same on every machine. No file is read until it is needed.
 */
export function addStandInFonts(gdi: Gdi): void {
  packaged ??= packagedOffers(readPackaged);
  addStandIns(gdi, packaged);
}
