import { attempt, Gdi16Error, within } from '../../../drivers/error.js';
import type { ByteReader } from '../../byte-reader.js';
import { ByteWriter } from '../../byte-writer.js';
import { DIB_ROW_PADDING, rowBytes } from '../fnt/format.js';
import { checkCount } from '../../limits.js';
import { MAX_RESOURCES } from '../limits.js';
import type { Container } from './open.js';
import { dataOf, RT_GROUP_ICON, RT_ICON, type Resource } from './resource.js';

/** Of a BITMAPINFOHEADER, with which an icon's image starts. */
const INFO_HEADER_SIZE = 40;

export interface IconImage {
  /** Width, height, colours, a spare byte, planes and depth: how a group and an .ICO both start an entry. */
  readonly summary: Uint8Array;
  /** A DIB with its mask, or a PNG. Not copied. */
  readonly bytes: Uint8Array;
}

/** One icon in each of its sizes and depths. */
export interface Icon {
  readonly id: number | string;
  readonly images: readonly IconImage[];
}

const SUMMARY_SIZE = 8;
const ICO_HEADER_SIZE = 6;
const ICO_ENTRY_SIZE = 16;
const ICO_TYPE = 1;

/** The icon of each group, then each image that no group names; in place of a damaged one, its error. */
export function findIcons({ file, resources }: Container): (Icon | Gdi16Error)[] {
  const images = resources.filter(({ type }) => type === RT_ICON);
  const byId = new Map<number | string, Resource>();
  for (const image of images) byId.set(image.id, image).set(`${image.id}/${image.language}`, image);
  const ungrouped = new Set(images);

  let entries = 0;
  const imagesOfGroup = (group: Resource): IconImage[] => {
    const data = dataOf(file, group);
    const count = data.seek(4).u16('idCount');
    checkCount((entries += count), MAX_RESOURCES, 'icon images');
    if (count === 0) throw data.corrupt('idCount', 4, 'is 0');
    return Array.from({ length: count }, () => {
      const summary = data.bytes(SUMMARY_SIZE, 'an icon entry');
      const statedSize = data.u32('dwBytesInRes');
      const id = data.u16('nID');
      const image = byId.get(`${id}/${group.language}`) ?? byId.get(id);
      if (!image) throw data.corrupt('nID', data.position - 2, `is ${id}, and there is no such image`);
      const { bytes } = readImage(dataOf(file, image), statedSize);
      ungrouped.delete(image);
      return { summary, bytes };
    });
  };
  const iconOf = ({ id }: Resource, read: () => IconImage[]): Icon | Gdi16Error =>
    attempt(() => within(`icon ${id}`, () => ({ id, images: read() })));

  const groups = resources.filter(({ type }) => type === RT_GROUP_ICON);
  const grouped = groups.map((group) => iconOf(group, () => imagesOfGroup(group)));
  return [
    ...grouped,
    ...[...ungrouped].map((image) => iconOf(image, () => [readImage(dataOf(file, image), 0)])),
  ];
}

/** An NE file pads its resources and a group's sizes can be wrong, so the image's own header has a say. */
function readImage(data: ByteReader, statedSize: number): IconImage {
  const summaryOf = (width: number, height: number, depth: number): Uint8Array =>
    Uint8Array.of(
      width < 256 ? width : 0,
      height < 256 ? height : 0,
      depth < 8 ? 1 << depth : 0,
      0,
      1,
      0,
      depth,
      0,
    );
  if (data.matches(0, '\x89PNG')) {
    const sizeAt = (at: number): number =>
      data
        .seek(at)
        .bytes(4, 'IHDR')
        .reduce((sum, byte) => sum * 256 + byte, 0);
    return {
      summary: summaryOf(sizeAt(16), sizeAt(20), 32),
      bytes: data.seek(0).bytes(data.length, 'the image'),
    };
  }

  const headerSize = data.u32('biSize');
  if (headerSize < INFO_HEADER_SIZE || headerSize > data.length) {
    throw new Gdi16Error('unsupported', 'its image is neither a DIB nor a PNG, as in Windows 1 and 2');
  }
  const width = data.u32('biWidth');
  const height = data.u32('biHeight') >>> 1; // which counts the mask too
  const depth = data.skip(2).u16('biBitCount');
  const isCompressed = data.u32('biCompression') !== 0;
  const colors = data.seek(32).u32('biClrUsed') || (depth <= 8 ? 1 << depth : 0);
  const pixelsEnd = headerSize + 4 * colors + rowBytes(width, depth, DIB_ROW_PADDING) * height;
  const maskEnd = pixelsEnd + rowBytes(width, 1, DIB_ROW_PADDING) * height;
  // An image with alpha may go without its mask.
  const size = isCompressed
    ? data.length
    : Math.max(pixelsEnd, Math.min(data.length, Math.max(maskEnd, statedSize)));
  return { summary: summaryOf(width, height, depth), bytes: data.seek(0).bytes(size, 'the image') };
}

export function icoSize({ images }: Icon): number {
  return images.reduce((size, { bytes }) => size + ICO_ENTRY_SIZE + bytes.length, ICO_HEADER_SIZE);
}

export function layOutIco({ images }: Icon): Uint8Array {
  const out = new ByteWriter().u16(0).u16(ICO_TYPE).u16(images.length);
  let offset = ICO_HEADER_SIZE + ICO_ENTRY_SIZE * images.length;
  for (const { summary, bytes } of images) {
    out.bytes(summary).u32(bytes.length).u32(offset);
    offset += bytes.length;
  }
  for (const { bytes } of images) out.bytes(bytes);
  return out.toBytes();
}
