import { InvalidArgumentError, Option } from 'commander';
import type { ReadOptions } from '../../gdi/fontfile/read.js';
import { readBytes } from '../node/files.js';

export interface RomFile {
  readonly path: string;
  readonly address: number;
}

export function romOption(): Option {
  return new Option(
    '--rom <file@address>',
    'memory for a font whose glyphs are in a ROM, and where it starts in hex: bios.bin@F0000 or bios.bin@F000:0',
  ).argParser(parseRom);
}

function parseRom(text: string): RomFile {
  const match = /^(.+)@(?:([\da-f]{1,4}):|0x)?([\da-f]{1,8})h?$/is.exec(text);
  if (!match) throw new InvalidArgumentError('Give a file and an address in hex, such as bios.bin@F0000.');
  const [, path, segment = '0', offset] = match;
  return { path, address: 16 * parseInt(segment, 16) + parseInt(offset, 16) };
}

export function readOptionsFor(rom: RomFile | undefined): ReadOptions {
  return rom ? { rom: { address: rom.address, bytes: readBytes(rom.path) } } : {};
}
