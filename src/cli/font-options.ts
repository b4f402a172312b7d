// The options that choose a font and its look, which `render` and `atlas` share.

import { type Command, Option } from 'commander';
import type { DisplayName } from '../../drivers/displays/by-name.js';
import { Gdi } from '../../gdi/gdi.js';
import { addFonts } from '../node/add-fonts.js';
import { entriesOfFile } from '../node/font-entries.js';
import { addStandInFonts } from '../node/stand-in-fonts.js';
import { addSystemFonts } from '../node/system-fonts.js';
import { explanationLines } from '../render/explanation.js';
import { chooseInFile } from '../render/file-fonts.js';
import type { RenderOptions } from '../render/options.js';
import { pickedIndex } from './font-titles.js';
import { displayOption, fontsOption, namesFile, parseCount, parseNumber } from './options.js';
import { readOptionsFor, type RomFile, romOption } from './rom-option.js';
import { print, warn } from './terminal.js';

export interface FontFlags extends Omit<RenderOptions, 'font' | 'display'> {
  readonly font?: string;
  readonly display: DisplayName;
  readonly fonts?: string[];
  readonly systemFonts?: boolean;
  readonly pick?: number;
  readonly explain?: boolean;
  readonly oemCodePage?: number;
  readonly rom?: RomFile;
}

export const systemFontsOption = (): Option =>
  new Option('--no-system-fonts', "leave out this machine's fonts, to get the same picture on any");

export function addFontOptions(command: Command): Command {
  return command
    .option('--font <face|file>', 'the name of a face, or a font file (default: System)')
    .addOption(fontsOption())
    .addOption(systemFontsOption())
    .addOption(
      new Option('--height <pixels>', "the cell's height").argParser(parseNumber).conflicts('points'),
    )
    .option('--points <size>', 'the size in points', parseNumber)
    .option('--width <pixels>', "the average character's width", parseCount)
    .option('--pick <number>', 'use only this font of the --font file, counting from 1', parseCount)
    .option('--bold', 'bold')
    .option('--italic', 'italic')
    .option('--underline', 'underlined')
    .option('--strikeout', 'struck out')
    .option('--color <colour>', '#RRGGBB, or a name such as navy (default: black)')
    .addOption(displayOption())
    .option('--smooth', 'anti-alias outlines and stroke fonts, on the truecolor display')
    .option('--scale <times>', 'enlarge each pixel', parseCount)
    .option('--oem-code-page <number>', 'the code page of OEM fonts (default: 437)', parseCount)
    .addOption(romOption())
    .option('--explain', 'list the fonts that the mapper weighed, with their penalties')
    .hook('preAction', () => {
      const { pick, smooth, font = '' } = command.opts<FontFlags>();
      if (pick !== undefined && !namesFile(font)) command.error('--pick needs --font FILE');
      if (!smooth) return;
      if (command.getOptionValueSource('display') === 'default')
        command.setOptionValue('display', 'truecolor');
      if (command.getOptionValue('display') !== 'truecolor')
        command.error('--smooth needs the truecolor display');
    });
}

/** The fonts in which a face or a character is looked for: the user's, the system's, and the stand-ins. */
export function openGdi(flags: Pick<FontFlags, 'fonts' | 'systemFonts' | 'oemCodePage'>): Gdi {
  const { fonts = [], systemFonts = true, oemCodePage } = flags;
  const gdi = new Gdi({ oemCodePage });
  for (const folder of fonts) addFonts(gdi, folder, warn);
  if (systemFonts) addSystemFonts(gdi);
  addStandInFonts(gdi);
  return gdi;
}

/** No other font can answer for a file. They only lend it the characters that it lacks. */
function chooseFonts(text: string, flags: FontFlags): Pick<RenderOptions, 'gdi' | 'font'> {
  const { font, oemCodePage, pick, rom } = flags;
  const gdi = openGdi(flags);
  if (font === undefined || !namesFile(font)) return { gdi, font };
  const entries = entriesOfFile(font, readOptionsFor(rom), warn);
  const headers = entries.map(({ header }) => header);
  const picked = pick === undefined ? entries : [entries[pickedIndex(headers, pick)]];
  return chooseInFile(picked, text, { ...flags, gdi }, oemCodePage);
}

/** What the flags mean for a text, with the fonts loaded and the reports going to the terminal. */
export function renderOptionsOf(text: string, flags: FontFlags): RenderOptions {
  return {
    ...flags,
    ...chooseFonts(text, flags),
    onWarning: warn,
    onExplain: flags.explain
      ? (explanation) => explanationLines(explanation).forEach((line) => print(line))
      : undefined,
  };
}
