import type { Command } from 'commander';
import { Gdi16Error } from '../../../drivers/error.js';
import { BUILT_IN_ENTRIES } from '../../../gdi/builtin/fonts.js';
import { sameName, type TableEntry } from '../../../gdi/fonts/entry.js';
import { outlineEntryFor } from '../../../gdi/fonts/read-outlines.js';
import { FontSupply } from '../../fonts/supply.js';
import { entriesOfFile } from '../../node/font-entries.js';
import { drawSpecimen } from '../../render/specimen.js';
import { substitution } from '../../render/warnings.js';
import { openGdi, systemFontsOption } from '../font-options.js';
import { namesFile, outputOption, saveOutput } from '../options.js';
import { readOptionsFor, romOption, type RomFile } from '../rom-option.js';
import { warn } from '../terminal.js';

interface Flags {
  readonly output: string;
  readonly rom?: RomFile;
  readonly systemFonts: boolean;
}

export function addSpecimenCommand(program: Command): void {
  program
    .command('specimen')
    .summary('draw every glyph of a font on one sheet')
    .description('Draws every glyph of every size or style of a font on one sheet.')
    .argument('<font>', 'a font file, or the name of a built-in or installed face')
    .addOption(outputOption().makeOptionMandatory())
    .addOption(systemFontsOption())
    .addOption(romOption())
    .addHelpText('after', '\nExample:\n  gdi16 specimen "MS Sans Serif" -o sheet.png')
    .action((font: string, flags: Flags) => {
      const entries = namesFile(font)
        ? entriesOfFile(font, readOptionsFor(flags.rom), warn)
        : entriesOfFace(font, flags);
      saveOutput(flags.output, drawSpecimen(entries));
    });
}

function entriesOfFace(face: string, flags: Flags): TableEntry[] {
  const builtIn = BUILT_IN_ENTRIES.filter(({ header }) => sameName(header.face, face));
  if (builtIn.length > 0) return builtIn;
  const offers = FontSupply.of(openGdi(flags))?.familyFor(face) ?? [];
  if (offers.length > 0) {
    if (!sameName(face, offers[0].family)) warn(substitution(face, offers[0].family));
    return offers
      .toSorted((one, other) => Number(one.italic) - Number(other.italic) || one.weight - other.weight)
      .map((offer) => outlineEntryFor(offer.font()));
  }
  const faces = [...new Set(BUILT_IN_ENTRIES.map(({ header }) => header.face))].join(', ');
  throw new Gdi16Error(
    'no-font',
    `"${face}" is neither a file nor a built-in face (${faces}), nor an installed one`,
  );
}
