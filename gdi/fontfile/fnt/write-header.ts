import { Gdi16Error } from '../../../drivers/error.js';
import { ByteWriter } from '../../byte-writer.js';
import type { FontHeader } from '../font.js';
import { MAX_VERSION_2_BYTES } from '../limits.js';
import { COPYRIGHT_LENGTH, PF_VECTOR_TYPE } from './format.js';

export type FntVersion = 0x200 | 0x300;

export interface Placement {
  readonly version: 0x100 | FntVersion;
  readonly widthBytes: number;
  readonly bitsOffset: number;
  /** Where the names go. They end the font. */
  readonly namesOffset: number;
}

const namesOf = ({ face, device }: FontHeader): string => (device ? `${face}\0${device}\0` : `${face}\0`);

export const namesSize = (font: FontHeader): number => namesOf(font).length;

/** A whole FNT with its names and the fields up to `dfBitsOffset` filled in, and zeros for the rest. */
export function frameFnt(font: FontHeader, placement: Placement): Uint8Array<ArrayBuffer> {
  const { version, widthBytes, bitsOffset, namesOffset } = placement;
  const size = namesOffset + namesSize(font);
  if (version === 0x200 && size > MAX_VERSION_2_BYTES) {
    throw new Gdi16Error('too-large', `the font takes ${size} bytes, and version 2.0 holds 64 KB: use 3.0`);
  }
  const header = new ByteWriter()
    .u16(version)
    .u32(size)
    .text(font.copyright, COPYRIGHT_LENGTH)
    .u16(font.vector ? PF_VECTOR_TYPE : 0)
    .u16(font.points)
    .u16(font.vertRes)
    .u16(font.horizRes)
    .u16(font.ascent)
    .u16(font.internalLeading)
    .u16(font.externalLeading)
    .u8(font.italic)
    .u8(font.underline)
    .u8(font.strikeOut)
    .u16(font.weight)
    .u8(font.charSet)
    .u16(font.pixWidth)
    .u16(font.pixHeight)
    .u8(font.pitchAndFamily)
    .u16(font.avgWidth)
    .u16(font.maxWidth)
    .u8(font.firstChar)
    .u8(font.lastChar)
    .u8(font.defaultChar)
    .u8(font.breakChar)
    .u16(Math.min(widthBytes + (widthBytes % 2), 0xfffe))
    .u32(font.device ? namesOffset + font.face.length + 1 : 0)
    .u32(namesOffset)
    .u32(0) // dfBitsPointer
    .u32(bitsOffset);
  const image = new Uint8Array(size);
  image.set(header.toBytes());
  image.set(new ByteWriter().text(namesOf(font)).toBytes(), namesOffset);
  return image;
}
