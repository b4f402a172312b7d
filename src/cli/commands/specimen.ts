import type { Command } from 'commander';
import { Gdi16Error } from '../../../drivers/error.js';
import { BUILT_IN_ENTRIES } from '../../../gdi/builtin/fonts.js';
import { entryFor, sameName, type FontEntry } from '../../../gdi/fonts/entry.js';
import { soundFontsOf } from '../../node/font-files.js';
import { drawSpecimen } from '../../render/specimen.js';
import { namesFile, outputOption, saveOutput } from '../options.js';
import { readOptionsFor, romOption, type RomFile } from '../rom-option.js';
import { warn } from '../terminal.js';

export function addSpecimenCommand(program: Command): void {
  program
    .command('specimen')
    .summary('draw every glyph of a font on one sheet')
    .description('Draws every glyph of every size of a font on one sheet.')
    .argument('<font>', 'a font file, or the name of a built-in face')
    .addOption(outputOption().makeOptionMandatory())
    .addOption(romOption())
    .addHelpText('after', '\nExample:\n  gdi16 specimen "MS Sans Serif" -o sheet.png')
    .action((font: string, { output, rom }: { output: string; rom?: RomFile }) => {
      saveOutput(output, drawSpecimen(namesFile(font) ? entriesOfFile(font, rom) : builtInEntries(font)));
    });
}

function entriesOfFile(path: string, rom: RomFile | undefined): FontEntry[] {
  return soundFontsOf(path, readOptionsFor(rom), warn).map(entryFor);
}

function builtInEntries(face: string): FontEntry[] {
  const entries = BUILT_IN_ENTRIES.filter(({ header }) => sameName(header.face, face));
  if (entries.length > 0) return entries;
  const faces = [...new Set(BUILT_IN_ENTRIES.map(({ header }) => header.face))].join(', ');
  throw new Gdi16Error('no-font', `"${face}" is neither a file nor a built-in face (${faces})`);
}
