import { Gdi16Error } from '../../drivers/error.js';
import { openContainer } from './containers/open.js';
import type { Rom } from './fnt/read-header.js';
import type { Font } from './font.js';
import { loadFonts, noFontsIn, type LoadedFont } from './load.js';

/** What a font file may need from outside itself. */
export interface ReadOptions {
  /** The memory that holds the glyphs of a font with PF_BITS_IS_ADDRESS. */
  readonly rom?: Rom;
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
export function readFontFile(bytes: Uint8Array, { rom }: ReadOptions = {}): FontFile {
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
  return {
    container: kind,
    ...(compression && { compression }),
    ...(description && { description }),
    fonts: loaded.map(({ font }) => font),
    warnings: [
      ...failures.map((failure) => failure.message),
      ...warnings,
      ...(alone ? loaded[0].warnings : grouped(loaded)),
    ],
    failures,
  };
}

/** Each warning once, after the numbers of the fonts that it is about. */
function grouped(loaded: readonly LoadedFont[]): string[] {
  const numbers = new Map<string, number[]>();
  for (const { number, warnings } of loaded) {
    for (const warning of warnings) numbers.set(warning, [...(numbers.get(warning) ?? []), number]);
  }
  return Array.from(numbers, ([warning, fonts]) => {
    if (fonts.length === 1) return `font ${fonts[0]}: ${warning}`;
    return `${fonts.length === loaded.length ? 'every font' : `fonts ${fonts.join(', ')}`}: ${warning}`;
  });
}
