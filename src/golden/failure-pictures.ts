import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Picture } from '../../gdi/bitmaps/picture.js';
import { withFile } from '../node/files.js';
import { savePicture } from '../node/picture-files.js';

export const PICTURE_KINDS = ['expected', 'actual', 'diff'] as const;

export type PictureKind = (typeof PICTURE_KINDS)[number];

/** They are known by name, so that they may lie anywhere, even among the goldens. */
export const isFailurePicture = (file: string): boolean =>
  PICTURE_KINDS.some((kind) => file.toLowerCase().endsWith(`.${kind}.png`));

/** Writes the pictures given, removes the others that an earlier run left under this name, and returns the paths. */
export function replaceFailurePictures(
  out: string,
  name: string,
  pictures: Partial<Record<PictureKind, Picture>>,
): Partial<Record<PictureKind, string>> {
  const paths: Partial<Record<PictureKind, string>> = {};
  for (const kind of PICTURE_KINDS) {
    const [picture, path] = [pictures[kind], join(out, `${name}.${kind}.png`)];
    if (picture) savePicture((paths[kind] = path), picture);
    else if (existsSync(path)) withFile('remove', path, () => rmSync(path));
  }
  return paths;
}
