import { Gdi16Error } from '../../drivers/error.js';
import { openContainer } from './containers/open.js';
import type { Rom } from './fnt/read-header.js';
import type { Font } from './font.js';
import { loadFonts, noFontsIn, type LoadedFont } from './load.js';

/** For reading a font file. */
export interface ReadOptions {
  /** The memory that holds the glyphs of a font with PF_BITS_IS_ADDRESS. */
  readonly rom?: Rom;
  /** Hears of each field that contradicts the glyphs' data and is not followed. It is among the `warnings` too. */
  readonly onCorrection?: (message: string) => void;
}

/** All that `readFontFile` found in one file. */
export interface FontFile {
  /** `FNT`, `NE`, `PE32`, `PE32+`, `RES16` or `RES32`. */
  readonly container: string;
  /** `SZDD`, or `KWAJ method 3` and the like. */
  readonly compression?: string;
  /** What a .FON calls itself: `FONTRES 100,96,96 : Courier 10,12,15`. */
  readonly description?: string;
  /** At least one, in the file's order. They keep no hold on the file's bytes. */
  readonly fonts: Font[];
  /** Harmless oddities, and the message of each failure. */
  readonly warnings: string[];
  /** Why fonts of the file are missing from `fonts`. */
  readonly failures: Gdi16Error[];
}

/** The fonts of any Windows font file, told by its content. Throws if it has none that can be used. */
export function readFontFile(bytes: Uint8Array, { rom, onCorrection }: ReadOptions = {}): FontFile {
  if (!(bytes instanceof Uint8Array))
    throw new Gdi16Error('bad-argument', 'a font file must be a Uint8Array');
  if (rom && !(rom.bytes instanceof Uint8Array && Number.isInteger(rom.address) && rom.address >= 0)) {
    throw new Gdi16Error('bad-argument', 'a ROM must be { address, bytes }: a whole number and a Uint8Array');
  }
  const container = openContainer(bytes);
  const { kind, compression, description } = container;
  const { loaded, warnings, failures } = loadFonts(container, rom);
  if (loaded.length === 0) throw failures.at(0) ?? noFontsIn(container);
  const alone = loaded.length === 1 && failures.length === 0;
  const listed = (kind: 'warnings' | 'corrections'): readonly string[] =>
    alone ? loaded[0][kind] : grouped(loaded, kind);
  for (const correction of listed('corrections')) onCorrection?.(correction);
  return {
    container: kind,
    ...(compression && { compression }),
    ...(description && { description }),
    fonts: loaded.map(({ font }) => font),
    warnings: [...failures.map((failure) => failure.message), ...warnings, ...listed('warnings')],
    failures,
  };
}

/** Each warning once, after the numbers of the fonts that it is about. */
function grouped(loaded: readonly LoadedFont[], kind: 'warnings' | 'corrections'): string[] {
  const numbers = new Map<string, number[]>();
  for (const { number, [kind]: warnings } of loaded) {
    for (const warning of warnings) numbers.set(warning, [...(numbers.get(warning) ?? []), number]);
  }
  return Array.from(numbers, ([warning, fonts]) => {
    if (fonts.length === 1) return `font ${fonts[0]}: ${warning}`;
    return `${fonts.length === loaded.length ? 'every font' : `fonts ${fonts.join(', ')}`}: ${warning}`;
  });
}
