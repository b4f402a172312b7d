import { Gdi16Error } from '../../../drivers/error.js';
import { ByteReader } from '../../byte-reader.js';
import { FIELD_AT, PF_BITS_IS_ADDRESS } from './format.js';
import type { FntSource } from './read-header.js';

/** Where a font's bitmaps or strokes are: in its own file, or in a ROM. */
export interface GlyphMemory {
  readonly inRom: boolean;
  /** The position that `dfBitsOffset` names. */
  readonly start: number;
  readonly length: number;
  /** The `count` bytes at `position`, not copied. */
  take(position: number, count: number, field: string): Uint8Array;
}

const hex = (address: number): string => `0x${address.toString(16).toUpperCase()}`;

export function glyphMemory(source: FntSource): GlyphMemory {
  if (source.type & PF_BITS_IS_ADDRESS) return romMemory(source);
  const { file } = source;
  const take = (position: number, count: number, field: string): Uint8Array => {
    if (count === 0) return new Uint8Array(0);
    const bytes = file.seek(position).bytes(count, field);
    source.end = Math.max(source.end, file.position);
    return bytes;
  };
  return { inRom: false, start: source.bitsOffset, length: file.length, take };
}

function romMemory({ rom, bitsOffset }: FntSource): GlyphMemory {
  const needsRom = (problem: string): Gdi16Error => {
    const message = `the glyphs are in a ROM at address ${hex(bitsOffset)} (PF_BITS_IS_ADDRESS), ${problem}`;
    return new Gdi16Error('needs-rom', message, { field: 'dfBitsOffset', offset: FIELD_AT.dfBitsOffset });
  };
  if (!rom) throw needsRom('and that memory was not supplied');

  const { length } = rom.bytes;
  const supplied = `the ${length} bytes supplied at ${hex(rom.address)}`;
  const asSegmentAndOffset = (bitsOffset >>> 16) * 16 + (bitsOffset & 0xffff);
  const start = [bitsOffset, asSegmentAndOffset]
    .map((address) => address - rom.address)
    .find((position) => position >= 0 && position < length);
  if (start === undefined) throw needsRom(`which is outside ${supplied}`);

  const memory = new ByteReader(rom.bytes);
  const take = (position: number, count: number, field: string): Uint8Array => {
    if (count === 0) return new Uint8Array(0);
    if (position < 0 || position + count > length) throw needsRom(`and ${supplied} do not hold ${field}`);
    return memory.seek(position).bytes(count, field);
  };
  return { inRom: true, start, length, take };
}
