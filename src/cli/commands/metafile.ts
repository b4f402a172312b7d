import type { Command } from 'commander';
import { within } from '../../../drivers/error.js';
import { Gdi } from '../../../gdi/gdi.js';
import type { MetafileOptions } from '../../metafiles/render-metafile.js';
import { addFonts } from '../../node/add-fonts.js';
import { readBytes } from '../../node/files.js';
import { parseColor } from '../../render/parse-color.js';
import { openGdi, systemFontsOption } from '../font-options.js';
import { displayOption, fontsOption, outputOption, parseCount, saveOutput } from '../options.js';
import { printJson, warn } from '../terminal.js';

interface Flags extends MetafileOptions {
  readonly output?: string;
  readonly fonts?: string[];
  readonly systemFonts?: boolean;
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  gdi16 metafile CHART.WMF -o chart.png
  gdi16 metafile CHART.WMF --width 1600 --json -o chart.png
  gdi16 metafile CHART.WMF --strict --display vga --fonts WINDOWS -o chart.bmp`;

export function addMetafileCommand(program: Command): void {
  program
    .command('metafile')
    .summary('draw a Windows metafile to a picture')
    .description('Plays a plain or placeable .WMF, and reports substituted fonts and skipped records.')
    .argument('<file>', 'the metafile, a .WMF or .WMZ')
    .addOption(outputOption())
    .option('--json', 'print { width, height, skipped, fonts, missing }')
    .option('--width <pixels>', "the picture's width (default: its own, or in proportion)", parseCount)
    .option('--height <pixels>', 'likewise its height', parseCount)
    .option('--scale <times>', 'enlarge each pixel', parseCount)
    .addOption(displayOption())
    .option('--background <colour>', '#RRGGBB, or a name such as navy (default: white)')
    .addOption(fontsOption())
    .addOption(systemFontsOption())
    .option('--strict', "leave fonts to Windows' mapper and blits to its rules")
    .option('--smooth', 'anti-alias, in true colour (default for a PNG, without --strict or --display)')
    .option('--no-smooth', 'draw whole pixels, as Windows did')
    .option('--effort <times>', 'allow a heavy file this many times the usual work', parseCount)
    .addHelpText('after', EXAMPLES)
    .action(drawMetafile);
}

async function drawMetafile(file: string, flags: Flags, command: Command): Promise<void> {
  const { renderMetafile } = await import('../../metafiles/render-metafile.js');
  const { output, json, fonts = [] } = flags;
  if (output === undefined && !json) command.error('give -o FILE, or --json');
  const background = flags.background === undefined ? undefined : parseColor(flags.background);
  const bytes = readBytes(file);
  // A strict picture has only the fonts that a Windows would: the built-in ones, and those that are given.
  const gdi = flags.strict ? new Gdi() : openGdi(flags);
  if (flags.strict) for (const folder of fonts) addFonts(gdi, folder, warn);

  const display = command.getOptionValueSource('display') === 'default' ? undefined : flags.display;
  const smooth = flags.smooth ?? (/\.png$/i.test(output ?? '') && !flags.strict && !display);
  const options = { ...flags, display, smooth, gdi, background, onWarning: warn };
  const { surface, ...report } = within(file, () => renderMetafile(bytes, options));
  if (output !== undefined) saveOutput(output, surface);
  if (json) printJson({ width: surface.width, height: surface.height, ...report });
}
