import { isatty } from 'node:tty';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { BLACK, WHITE, type ColorRef } from '../../../drivers/color.js';
import { displayNamed, type DisplayName } from '../../../drivers/displays/by-name.js';
import { within } from '../../../drivers/error.js';
import type { Point } from '../../../drivers/rect.js';
import { pictureOf } from '../../../gdi/bitmaps/picture.js';
import { Gdi } from '../../../gdi/gdi.js';
import { addFonts } from '../../node/add-fonts.js';
import { readBytes, readStandardInput } from '../../node/files.js';
import { soundFontsOf } from '../../node/font-files.js';
import { loadPicture } from '../../node/picture-files.js';
import { explanationLines } from '../../render/explanation.js';
import { chooseInFile } from '../../render/file-fonts.js';
import { stampOnto } from '../../render/onto.js';
import { ALIGNMENTS, type RenderOptions } from '../../render/options.js';
import { parseColor } from '../../render/parse-color.js';
import { renderText } from '../../render/render-text.js';
import { decodeText } from '../../text/decode.js';
import { pickedIndex } from '../font-titles.js';
import {
  displayOption,
  fontsOption,
  namesFile,
  outputOption,
  parseCount,
  parseNumber,
  saveOutput,
} from '../options.js';
import { readOptionsFor, romOption, type RomFile } from '../rom-option.js';
import { print, warn } from '../terminal.js';
import { terminalPicture } from '../terminal-picture.js';

interface Flags extends Omit<RenderOptions, 'font' | 'display'> {
  readonly font?: string;
  readonly display: DisplayName;
  readonly fonts?: string[];
  readonly pick?: number;
  readonly input?: string;
  readonly encoding?: string;
  readonly output?: string;
  readonly onto?: string;
  readonly at?: Point;
  readonly explain?: boolean;
  readonly oemCodePage?: number;
  readonly rom?: RomFile;
}

const EXAMPLES = `
Examples:
  gdi16 render "Hello" -o hello.png
  gdi16 render "Hello" --font SSERIFE.FON --height 13 --display ega --scale 4 -o hello.png
  gdi16 render -i letter.txt --font "MS Serif" --points 10 --wrap 400 -o letter.png`;

function parsePoint(text: string): Point {
  const match = /^(-?\d+), ?(-?\d+)$/.exec(text);
  if (!match) throw new InvalidArgumentError('It must be two whole numbers, such as 10,20.');
  return { x: Number(match[1]), y: Number(match[2]) };
}

export function addRenderCommand(program: Command): void {
  program
    .command('render')
    .summary('draw text to a picture')
    .description('Draws text to a picture that just fits it, or with no -o to the terminal.')
    .argument('[text]', 'the text; without it, that of -i or of standard input')
    .option('-i, --input <file>', 'read the text from a file')
    .option('--encoding <name>', "the input's encoding, if it is not UTF-8, UTF-16 or Windows-1252")
    .addOption(outputOption())
    .option('--font <face|file>', 'the name of a face, or a font file (default: System)')
    .addOption(fontsOption())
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
    .option('--background <colour>', 'likewise (default: white, or with --onto none)')
    .addOption(displayOption())
    .option('--wrap <pixels>', 'break lines to this width', parseCount)
    .addOption(new Option('--align <side>', 'how lines of different lengths lie').choices(ALIGNMENTS))
    .option('--angle <degrees>', 'turn a stroke font anticlockwise', parseNumber)
    .option('--scale <times>', 'enlarge each pixel', parseCount)
    .option('--onto <file>', 'draw on a copy of this picture')
    .option('--at <x,y>', 'where on that picture (default: 0,0)', parsePoint)
    .option('--oem-code-page <number>', 'the code page of OEM fonts (default: 437)', parseCount)
    .addOption(romOption())
    .option('--explain', 'list the fonts that the mapper weighed, with their penalties')
    .addHelpText('after', EXAMPLES)
    .action(render);
}

function readInput({ input = '-', encoding }: Flags): string {
  const name = input === '-' ? 'standard input' : input;
  const bytes = input === '-' ? readStandardInput() : readBytes(input);
  // A file's last line end closes its last line; it does not open another.
  return within(name, () => decodeText(bytes, encoding)).replace(/\n$/, '');
}

/** A file stands alone, so that nothing else can answer for it. */
function chooseFonts(text: string, flags: Flags): Pick<RenderOptions, 'gdi' | 'font'> {
  const { font, fonts: folders = [], oemCodePage, pick, rom } = flags;
  if (font === undefined || !namesFile(font)) {
    const gdi = new Gdi({ oemCodePage });
    for (const folder of folders) addFonts(gdi, folder, warn);
    return { gdi, font };
  }
  if (folders.length > 0) warn('--fonts is not used, since --font names a file');
  const fonts = soundFontsOf(font, readOptionsFor(rom), warn);
  return chooseInFile(
    pick === undefined ? fonts : [fonts[pickedIndex(fonts, pick)]],
    text,
    flags,
    oemCodePage,
  );
}

/** What a display makes of a colour. */
const shownAs = (color: ColorRef, display: DisplayName): ColorRef =>
  display === 'vga256' ? color : displayNamed(display, { width: 1, height: 1 }).colorInfo(color).color;

/** A background that can be told from the text and taken away again. */
function clearColorFor(color: ColorRef, display: DisplayName): ColorRef {
  if (display === 'vga256') return color === 0xfe01fd ? 0xfd01fe : 0xfe01fd;
  return shownAs(color, display) === WHITE ? BLACK : WHITE;
}

function render(argument: string | undefined, flags: Flags, command: Command): void {
  const { output, onto, display } = flags;
  if (argument !== undefined && flags.input !== undefined) command.error('give the text or -i, not both');
  if (argument === undefined && flags.input === undefined && isatty(0))
    command.error('give some text, or -i FILE');
  if (argument !== undefined && flags.encoding !== undefined)
    command.error('--encoding is for -i or standard input');
  if (flags.pick !== undefined && !namesFile(flags.font ?? '')) command.error('--pick needs --font FILE');
  if (flags.at && onto === undefined) command.error('--at needs --onto');
  if (onto !== undefined && output === undefined) command.error('--onto needs -o');

  const color = parseColor(flags.color ?? BLACK);
  const clear = onto !== undefined && flags.background === undefined ? clearColorFor(color, display) : null;
  const background = clear ?? parseColor(flags.background ?? WHITE);
  const base = onto === undefined ? null : loadPicture(onto);
  const text = argument ?? readInput(flags);
  const surface = renderText(text, {
    ...flags,
    ...chooseFonts(text, flags),
    background,
    onWarning: warn,
    onExplain: flags.explain
      ? (explanation) => explanationLines(explanation).forEach((line) => print(line))
      : undefined,
  });

  if (output !== undefined) {
    saveOutput(
      output,
      base ? stampOnto(base, pictureOf(surface), flags.at ?? { x: 0, y: 0 }, clear, warn) : surface,
    );
    return;
  }
  const inColor =
    (flags.color ?? flags.background) !== undefined && process.stdout.isTTY && process.stdout.hasColors();
  process.stdout.write(terminalPicture(pictureOf(surface), shownAs(background, display), inColor));
}
