import { Gdi16Error } from '../../drivers/error.js';
import { findIcons, icoSize, layOutIco, type Icon } from './containers/icons.js';
import { openContainer } from './containers/open.js';
import { PF_BITS_IS_ADDRESS } from './fnt/format.js';
import type { FntSource } from './fnt/read-header.js';
import type { Font } from './font.js';
import { checkFileSize } from '../limits.js';
import { loadFonts, noFontsIn } from './load.js';
import type { ReadOptions } from './read.js';
import { writeFnt } from './write.js';

export interface Extracted {
  /** Each font with its .FNT: the stored bytes, or for a font in ROM, a new file that holds the glyphs. */
  readonly fonts: { readonly font: Font; readonly bytes: Uint8Array }[];
  /** Each icon's resource name or number, with its .ICO. */
  readonly icons: { readonly id: number | string; readonly bytes: Uint8Array }[];
  /** Why others are missing. */
  readonly failures: Gdi16Error[];
}

/** The fonts and icons of a container as files of their own. Throws if there is none that can be used. */
export function extractResources(bytes: Uint8Array, { rom }: ReadOptions = {}): Extracted {
  const container = openContainer(bytes);
  const { loaded: fonts, failures } = loadFonts(container, rom);
  const loaded = fonts.map(({ font, source }) => ({ font, original: originalBytes(source) }));
  const icons: Icon[] = [];
  for (const icon of findIcons(container)) {
    if (!(icon instanceof Gdi16Error)) icons.push(icon);
    else if (icon.code === 'too-large') throw icon;
    else failures.push(icon);
  }
  if (loaded.length + icons.length === 0) throw failures.at(0) ?? noFontsIn(container);

  // Resources can share their bytes, so together they can be far larger than their file.
  const sizes = [...loaded.map(({ original }) => original?.length ?? 0), ...icons.map(icoSize)];
  checkFileSize(
    sizes.reduce((sum, size) => sum + size),
    'what there is to extract',
  );
  return {
    fonts: loaded.map(({ font, original }) => ({ font, bytes: original ?? writeFnt(font) })),
    icons: icons.map((icon) => ({ id: icon.id, bytes: layOutIco(icon) })),
    failures,
  };
}

/**
 * The font as it is stored, or undefined if its glyphs are in a ROM. The container's padding is left out, unless
 * `dfSize` is too far out to say where that starts.
 */
function originalBytes({ file, type, size, end }: FntSource): Uint8Array | undefined {
  if (type & PF_BITS_IS_ADDRESS) return undefined;
  const length = size >= end - 1 && size <= file.length ? Math.max(size, end) : file.length;
  return file.seek(0).bytes(length, 'the font');
}
