import type { ByteReader } from '../../byte-reader.js';

export const RT_ICON = 3;
export const RT_FONTDIR = 7;
export const RT_FONT = 8;
export const RT_GROUP_ICON = 14;
/** The resource in which a .FOT names its TrueType file. */
export const RT_TRUETYPE_PATH = 0xcc;

/** The memory flags that Microsoft's resource compiler gives. */
export const MOVEABLE_PURE_DISCARDABLE = 0x1030;
export const MOVEABLE_PRELOAD = 0x0050;

export interface Resource {
  readonly type: number | string;
  readonly id: number | string;
  /** In a PE file, which can have a resource once for each language. */
  readonly language?: number;
  /** Where its data is in the file. Nothing says that the file is long enough. */
  readonly offset: number;
  readonly length: number;
}

/** As much of a resource as the file holds. The last one often lacks its padding. */
export function dataOf(file: ByteReader, { offset, length }: Resource): ByteReader {
  file.seek(offset);
  return file.slice(file.remaining > 0 ? Math.min(length, file.remaining) : length, 'the resource');
}
