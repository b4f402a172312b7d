import { basename } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { makeAtlas, SAMPLE } from '../../atlas/atlas.js';
import { checkNotAnInput, writeWhole } from '../../node/files.js';
import { addFontOptions, type FontFlags, renderOptionsOf } from '../font-options.js';
import { saveOutput } from '../options.js';
import { ENCODING_HELP, readText } from '../text-input.js';

interface Flags extends FontFlags {
  readonly output: string;
  readonly chars?: string;
  readonly input?: string;
  readonly encoding?: string;
  readonly kerning: boolean;
}

const PNG = /\.png$/i;

const EXAMPLES = `
Examples:
  gdi16 atlas --font "MS Sans Serif" --height 16 --color white -o sans.png
  gdi16 atlas --font SSERIFE.FON --height 13 --bold --chars "0123456789:" -o clock.png`;

function parseOutput(path: string): string {
  if (PNG.test(path)) return path;
  throw new InvalidArgumentError('It must end in .png.');
}

export function addAtlasCommand(program: Command): void {
  const command = program
    .command('atlas')
    .summary("pack a font's glyphs into a texture for games")
    .description(
      "Packs a font's glyphs into a transparent PNG, and describes them in BMFont's XML beside it.",
    )
    .requiredOption('-o, --output <file>', 'the picture to write: name.png also writes name.xml', parseOutput)
    .option('--chars <text>', 'the characters to pack (default: all of the code page that the font has)')
    .addOption(new Option('-i, --input <file>', 'pack the characters of a text file').conflicts('chars'))
    .option('--encoding <name>', ENCODING_HELP)
    .option('--no-kerning', 'leave out the kerning pairs, which render does not use either');
  addFontOptions(command).addHelpText('after', EXAMPLES).action(atlas);
}

async function atlas(flags: Flags, command: Command): Promise<void> {
  const { output, input, encoding } = flags;
  if (encoding !== undefined && input === undefined) command.error('--encoding is for -i');
  const xmlPath = output.replace(PNG, '.xml');
  for (const path of [output, xmlPath]) checkNotAnInput(path, input === undefined ? [] : [input]);

  const characters = input === undefined ? flags.chars : readText(input, encoding);
  const { picture, description } = await makeAtlas({
    ...flags,
    ...renderOptionsOf(characters ?? SAMPLE, flags),
    characters,
    pictureName: basename(output),
  });
  saveOutput(output, picture);
  writeWhole(xmlPath, description);
}
