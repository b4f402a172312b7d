// The fonts that `convert` finds in each of its inputs.

import { parse } from 'node:path';
import { Gdi16Error, within } from '../../drivers/error.js';
import { BUILT_IN_ENTRIES } from '../../gdi/builtin/fonts.js';
import { OEM_CHARSET } from '../../gdi/constants.js';
import type { Font, FontHeader } from '../../gdi/fontfile/font.js';
import { entryFor, type OutlineEntry, type TableEntry } from '../../gdi/fonts/entry.js';
import { readOutlines } from '../../gdi/fonts/read-outlines.js';
import { findTrueTypeFile } from '../folders/dos-paths.js';
import { characterSetNamed } from '../interchange/encodings.js';
import { emOf, lineOf } from '../interchange/export.js';
import { importFonts } from '../interchange/formats.js';
import type { ImportedFont, ImportOptions, Overhang } from '../interchange/import/options.js';
import type { FontFormat } from '../interchange/outputs.js';
import { rasterize } from '../interchange/rasterize.js';
import { diskEntry } from '../node/disk-entry.js';
import { readBytes } from '../node/files.js';
import { builtInFace } from './built-in-faces.js';
import { titleOf } from './font-titles.js';
import { readOptionsFor, type RomFile } from './rom-option.js';
import { fail, warn } from './terminal.js';

/** As in a LOGFONT: of the cell, or if negative of the em. */
type Heights = readonly number[];

export interface InputOptions {
  /** A Windows character set. */
  readonly charset?: string;
  readonly heights?: Heights;
  readonly overhang?: Overhang;
  readonly rom?: RomFile;
}

/** A font that can be chosen. A large outline takes seconds to rasterize, so that waits until it is. */
export interface FoundFont {
  readonly header: FontHeader;
  readonly load: () => ImportedFont;
}

const ready = (source: ImportedFont): FoundFont => ({ header: source.font, load: () => source });

export function fontsOf(input: string, format: FontFormat, options: InputOptions): FoundFont[] {
  return fontsIn(input, format, options).map(({ header, load }) => ({
    header,
    load: () => within(input, load),
  }));
}

function fontsIn(input: string, format: FontFormat, options: InputOptions): FoundFont[] {
  const { charset, heights, rom, overhang = format.holdsBearings ? 'abc' : 'widen' } = options;
  const settings: ImportOptions = {
    holdsBearings: format.holdsBearings,
    charSet: charset,
    keepsUnicode: format.isUnicode && charset === undefined,
    overhang,
    fallbackFace: parse(input).name,
    onWarning: (message) => warn(`${input}: ${message}`),
  };
  const sized = (fonts: readonly ImportedFont[]): FoundFont[] =>
    heights ? within(input, () => atHeights(fonts, heights, settings)) : fonts.map(ready);
  const stored = (fonts: readonly Font[]): FoundFont[] =>
    sized(fonts.map((font) => (heights && font.vector ? { font } : asStored(font, format, settings))));

  const builtIn = builtInFace(input);
  if (builtIn) return stored(builtIn);
  const bytes = readBytes(input);
  const onFailure = ({ message }: Gdi16Error): void => fail(`${input}: ${message}`);
  const findFile = (named: string) => findTrueTypeFile(named, diskEntry(input))?.open();
  const outlines = within(input, () => readOutlines(bytes, { onFailure, findFile }));
  if (outlines)
    return within(input, () => outlines.flatMap((entry) => fromOutline(entry, heights, settings)));

  const { kind, fonts, failures } = within(input, () =>
    importFonts(bytes, { ...readOptionsFor(rom), ...settings, onCorrection: settings.onWarning }),
  );
  failures.forEach(onFailure);
  return kind === 'Windows' ? stored(fonts.map(({ font }) => font)) : sized(fonts);
}

/** A Windows font is never recoded: `--charset` only tells which code page its glyphs are in. */
function asStored(font: Font, format: FontFormat, { charSet, onWarning }: ImportOptions): ImportedFont {
  const wanted = charSet === undefined ? undefined : characterSetNamed(charSet);
  const oemCodePage = wanted?.charSet === OEM_CHARSET ? wanted.codePage : undefined;
  if (!wanted || wanted.charSet === font.charSet) return { font, oemCodePage };
  // Many a Cyrillic or Greek font says that it is ANSI. Going to Unicode, it can be taken for what it is.
  if (format.isUnicode) return { font: { ...font, charSet: wanted.charSet }, oemCodePage };
  onWarning?.(`${titleOf(font)} keeps character set ${font.charSet}: --charset recodes only BDF and yaff`);
  return { font, oemCodePage };
}

function fromOutline(
  entry: OutlineEntry,
  heights: Heights | undefined,
  settings: ImportOptions,
): FoundFont[] {
  if (!heights) {
    const problem = `${entry.header.fullName} is an outline font`;
    throw new Gdi16Error(
      'bad-argument',
      `${problem}: give the heights to rasterize it at, as in --height 13,16`,
    );
  }
  return rasterizeAt(entry, heights, settings);
}

/** Strokes are rasterized at each height. Of strikes, which do not scale, those that have one of the heights are taken. */
function atHeights(fonts: readonly ImportedFont[], heights: Heights, settings: ImportOptions): FoundFont[] {
  const has = (font: Font, height: number): boolean => height === font.pixHeight || height === -emOf(font);
  const lacking = heights.find((height) => !fonts.some(({ font }) => font.vector || has(font, height)));
  if (lacking !== undefined) {
    const own = [...new Set(fonts.map(({ font }) => font.pixHeight))].join(', ');
    throw new Gdi16Error(
      'bad-argument',
      `bitmaps do not scale, and these have no height of ${lacking}, only ${own}`,
    );
  }
  return fonts.flatMap((source) => {
    const { font } = source;
    if (!font.vector) return heights.some((height) => has(font, height)) ? ready(source) : [];
    // A built-in font's entry has finer strokes for large sizes.
    const entry = BUILT_IN_ENTRIES.find(({ load }) => load() === font) ?? entryFor(font);
    return rasterizeAt(entry, heights, settings);
  });
}

function rasterizeAt(entry: TableEntry, heights: Heights, settings: ImportOptions): FoundFont[] {
  // What is lost at every height is told once.
  const told = new Set<string>();
  const onWarning = (message: string): void => {
    if (!told.has(message)) settings.onWarning?.(message);
    told.add(message);
  };
  const sizes = new Set<string>();
  return heights.flatMap((height) => {
    const sample = rasterize(entry, height, { ...settings, onWarning: undefined }, true);
    const { ascent, descent } = lineOf(sample.font, sample);
    const pixHeight = ascent + descent;
    const size = [pixHeight, ascent, emOf(sample.font)].join();
    if (sizes.has(size)) {
      onWarning(`a height of ${height} gives the same ${pixHeight} pixels as another, and is left out`);
      return [];
    }
    sizes.add(size);
    function load(): ImportedFont {
      if (entry.kind === 'outline' && (entry.font.kerningPairs.length > 0 || entry.font.rawData('GPOS')))
        onWarning('the kerning is left out');
      const made = rasterize(entry, height, { ...settings, onWarning });
      if (height > 0 && height !== pixHeight)
        onWarning(`for a height of ${height}, Windows makes it ${pixHeight} pixels high`);
      return made;
    }
    return { header: sample.font, load };
  });
}
