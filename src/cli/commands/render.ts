import { isatty } from 'node:tty';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { BLACK, WHITE, type ColorRef } from '../../../drivers/color.js';
import { displayNamed, type DisplayName } from '../../../drivers/displays/by-name.js';
import type { Point } from '../../../drivers/rect.js';
import { pictureOf } from '../../../gdi/bitmaps/picture.js';
import { loadPicture } from '../../node/picture-files.js';
import { stampOnto } from '../../render/onto.js';
import { ALIGNMENTS } from '../../render/options.js';
import { parseColor } from '../../render/parse-color.js';
import { renderText } from '../../render/render-text.js';
import { isTransparent } from '../../render/transparent.js';
import { addFontOptions, type FontFlags, renderOptionsOf } from '../font-options.js';
import { outputOption, parseCount, parseNumber, saveOutput } from '../options.js';
import { warn } from '../terminal.js';
import { terminalPicture } from '../terminal-picture.js';
import { ENCODING_HELP, readText } from '../text-input.js';

interface Flags extends FontFlags {
  readonly input?: string;
  readonly encoding?: string;
  readonly output?: string;
  readonly onto?: string;
  readonly at?: Point;
}

const EXAMPLES = `
Examples:
  gdi16 render "Hello" -o hello.png
  gdi16 render "Hello" --font SSERIFE.FON --height 13 --display ega --scale 4 -o hello.png
  gdi16 render "Hello" --font Arial --points 36 --angle 30 --smooth -o hello.png
  gdi16 render -i letter.txt --font "MS Serif" --points 10 --wrap 400 -o letter.png`;

function parsePoint(text: string): Point {
  const match = /^(-?\d+), ?(-?\d+)$/.exec(text);
  if (!match) throw new InvalidArgumentError('It must be two whole numbers, such as 10,20.');
  return { x: Number(match[1]), y: Number(match[2]) };
}

export function addRenderCommand(program: Command): void {
  const command = program
    .command('render')
    .summary('draw text to a picture')
    .description('Draws text to a picture that just fits it, or with no -o to the terminal.')
    .argument('[text]', 'the text; without it, that of -i or of standard input')
    .option('-i, --input <file>', 'read the text from a file')
    .option('--encoding <name>', ENCODING_HELP)
    .addOption(outputOption());
  addFontOptions(command)
    .option(
      '--background <colour>',
      'as --color, or transparent (default: white, or with --onto transparent)',
    )
    .option('--wrap <pixels>', 'break lines to this width', parseCount)
    .addOption(new Option('--align <side>', 'how lines of different lengths lie').choices(ALIGNMENTS))
    .option('--angle <degrees>', 'turn an outline or a stroke font anticlockwise', parseNumber)
    .option('--onto <file>', 'draw on a copy of this picture')
    .option('--at <x,y>', 'where on that picture (default: 0,0)', parsePoint)
    .addHelpText('after', EXAMPLES)
    .action(render);
}

/** What a display makes of a colour. */
const shownAs = (color: ColorRef, display: DisplayName): ColorRef =>
  display === 'vga256' ? color : displayNamed(display, { width: 1, height: 1 }).colorInfo(color).color;

/** A terminal has no transparency, so it gets a background on which the text shows. */
function backgroundForTerminal({ color = BLACK, background = WHITE, display }: Flags): ColorRef {
  if (!isTransparent(background)) return parseColor(background);
  return shownAs(parseColor(color), display) === WHITE ? BLACK : WHITE;
}

function render(argument: string | undefined, flags: Flags, command: Command): void {
  const { output, onto } = flags;
  if (argument !== undefined && flags.input !== undefined) command.error('give the text or -i, not both');
  if (argument === undefined && flags.input === undefined && isatty(0))
    command.error('give some text, or -i FILE');
  if (argument !== undefined && flags.encoding !== undefined)
    command.error('--encoding is for -i or standard input');
  if (flags.at && onto === undefined) command.error('--at needs --onto');
  if (onto !== undefined && output === undefined) command.error('--onto needs -o');

  const base = onto === undefined ? null : loadPicture(onto);
  const text = argument ?? readText(flags.input ?? '-', flags.encoding);
  const options = renderOptionsOf(text, flags);
  if (output !== undefined) {
    const surface = renderText(text, {
      ...options,
      background: flags.background ?? (base ? 'transparent' : WHITE),
    });
    saveOutput(
      output,
      base ? stampOnto(base, pictureOf(surface), flags.at ?? { x: 0, y: 0 }, warn) : surface,
    );
    return;
  }
  const background = backgroundForTerminal(flags);
  const picture = pictureOf(renderText(text, { ...options, background }));
  const inColor =
    (flags.color ?? flags.background) !== undefined && process.stdout.isTTY && process.stdout.hasColors();
  process.stdout.write(terminalPicture(picture, shownAs(background, flags.display), inColor));
}
