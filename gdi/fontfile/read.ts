import { Gdi16Error } from '../../drivers/error.js';
import { directoryOddities, findFontDirectory } from './containers/fontdir.js';
import { openContainer, type Container } from './containers/open.js';
import { odditiesOf } from './fnt/oddities.js';
import type { Rom } from './fnt/read-header.js';
import type { Font } from './font.js';
import { loadFonts, noFontsIn, type LoadedFont, type LoadedFonts } from './load.js';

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
export function readFontFile(bytes: Uint8Array, options: ReadOptions = {}): FontFile {
  const file = loadFontFile(bytes, options);
  const { container, loaded, failures } = file;
  const { kind, compression, description } = container;
  const directory = kind === 'FNT' ? undefined : findFontDirectory(container.file, container.resources);
  const aboutFonts = listed(file, ({ font, source, resource }) => [
    ...source.corrections,
    ...odditiesOf(font, source),
    ...(typeof directory === 'object' ? directoryOddities(directory, resource.id, font) : []),
  ]);
  const aboutFile = typeof directory === 'string' ? [directory] : [];
  return {
    container: kind,
    ...(compression && { compression }),
    ...(description && { description }),
    fonts: loaded.map(({ font }) => font),
    warnings: [...failures.map((failure) => failure.message), ...aboutFile, ...aboutFonts],
    failures,
  };
}

/** The same without the search for harmless oddities, of which a `Gdi` tells nobody. */
export function loadFontFile(
  bytes: Uint8Array,
  { rom, onCorrection }: ReadOptions,
): LoadedFonts & { container: Container } {
  if (!(bytes instanceof Uint8Array))
    throw new Gdi16Error('bad-argument', 'a font file must be a Uint8Array');
  if (rom && !(rom.bytes instanceof Uint8Array && Number.isInteger(rom.address) && rom.address >= 0)) {
    throw new Gdi16Error('bad-argument', 'a ROM must be { address, bytes }: a whole number and a Uint8Array');
  }
  const container = openContainer(bytes);
  const fonts = loadFonts(container, rom);
  if (fonts.loaded.length === 0) throw fonts.failures.at(0) ?? noFontsIn(container);
  for (const correction of listed(fonts, ({ source }) => [...source.corrections])) onCorrection?.(correction);
  return { ...fonts, container };
}

/** Each warning once, after the numbers of the fonts that it is about, if the file has several. */
function listed({ loaded, failures }: LoadedFonts, warningsOf: (font: LoadedFont) => string[]): string[] {
  if (loaded.length === 1 && failures.length === 0) return warningsOf(loaded[0]);
  const numbers = new Map<string, number[]>();
  for (const font of loaded) {
    for (const warning of warningsOf(font))
      numbers.set(warning, [...(numbers.get(warning) ?? []), font.number]);
  }
  return Array.from(numbers, ([warning, fonts]) => {
    if (fonts.length === 1) return `font ${fonts[0]}: ${warning}`;
    return `${fonts.length === loaded.length ? 'every font' : `fonts ${fonts.join(', ')}`}: ${warning}`;
  });
}
