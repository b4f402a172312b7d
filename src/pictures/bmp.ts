import { Gdi16Error } from '../../drivers/error.js';
import { readDib } from '../../gdi/bitmaps/dib.js';
import type { Picture } from '../../gdi/bitmaps/picture.js';
import { dibBitsOffset, writeDib } from '../../gdi/bitmaps/write-dib.js';
import { ByteReader } from '../../gdi/byte-reader.js';
import { ByteWriter } from '../../gdi/byte-writer.js';

const FILE_HEADER_SIZE = 14;

export const isBmp = (bytes: Uint8Array): boolean => new ByteReader(bytes).matches(0, 'BM');

export function decodeBmp(bytes: Uint8Array): Picture {
  if (!isBmp(bytes)) throw new Gdi16Error('wrong-format', 'not a BMP file');
  const reader = new ByteReader(bytes).seek(10);
  return readDib(reader, { bitsOffset: reader.u32('bfOffBits') });
}

export function encodeBmp(picture: Picture): Uint8Array {
  const dib = writeDib(picture);
  const writer = new ByteWriter()
    .text('BM')
    .u32(FILE_HEADER_SIZE + dib.length)
    .u32(0);
  return writer
    .u32(FILE_HEADER_SIZE + dibBitsOffset(picture))
    .bytes(dib)
    .toBytes();
}
