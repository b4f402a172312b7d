import { existsSync, statSync } from 'node:fs';
import { extname, parse } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { attempt, Gdi16Error, within } from '../../../drivers/error.js';
import { OEM_CHARSET } from '../../../gdi/charsets/code-pages.js';
import type { Font } from '../../../gdi/fontfile/font.js';
import { characterSetNamed } from '../../interchange/encodings.js';
import { FONT_FORMATS, type FontFormat, importFonts } from '../../interchange/formats.js';
import { type ImportedFont, type Overhang, OVERHANGS } from '../../interchange/import/options.js';
import { readBytes, writeWhole } from '../../node/files.js';
import { builtInFace } from '../built-in-faces.js';
import { numberedTitles, pickedIndex, titleOf, titlesOf } from '../font-titles.js';
import { readOptionsFor, type RomFile, romOption } from '../rom-option.js';
import { fail, print, warn } from '../terminal.js';

interface ConvertOptions {
  readonly charset?: string;
  readonly overhang?: Overhang;
  readonly fntVersion?: 0x200 | 0x300;
  readonly pick?: number;
  readonly split?: boolean;
  readonly rom?: RomFile;
}

const EXTENSIONS = FONT_FORMATS.map(({ extension }) => extension).join(', ');

const HELP = `
An input is any Windows font file, a BDF, a yaff, or the name of a built-in face.
Only .fon and .res hold several fonts. Whatever the output cannot hold is reported.

Examples:
  gdi16 convert small.bdf large.bdf mine.fon
  gdi16 convert unicode.bdf dos.fnt --charset cp437
  gdi16 convert SSERIFE.FON sans.yaff --pick 1
  gdi16 convert "MS Sans Serif" sans.fon
  gdi16 convert Modern modern.svg`;

export function addConvertCommand(program: Command): void {
  program
    .command('convert')
    .description('convert fonts between FNT, FON, RES, BDF and yaff, and strokes to SVG')
    .usage('[options] <input...> <output>')
    .argument('<files...>', `the inputs, then the output: ${EXTENSIONS}`)
    .option(
      '--charset <set>',
      'for BDF and yaff input: ansi, oem, symbol, cp1251, cp850... or a number',
      parseCharset,
    )
    .addOption(
      new Option('--overhang <way>', "for ink outside a glyph's advance; widen by default").choices(
        OVERHANGS,
      ),
    )
    .option('--fnt-version <2|3>', "the FNT version to write; by default each font's own", parseVersion)
    .option('--pick <number>', 'take only this font of the inputs, counting from 1', parsePick)
    .addOption(new Option('--split', 'write a file for each font: out-1.bdf, out-2.bdf...').conflicts('pick'))
    .addOption(romOption())
    .addHelpText('after', HELP)
    .action(convert);
}

function parseCharset(text: string): string {
  const set = attempt(() => characterSetNamed(text));
  if (set instanceof Gdi16Error) throw new InvalidArgumentError(set.message);
  return text;
}

function parseVersion(text: string): number {
  if (!/^[23](\.0)?$/.test(text)) throw new InvalidArgumentError('Give 2 or 3.');
  return Number(text) << 8;
}

function parsePick(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 up.');
  return Number(text);
}

function convert(files: string[], options: ConvertOptions, command: Command): void {
  const [inputs, output] = [files.slice(0, -1), files[files.length - 1]];
  if (inputs.length === 0) command.error('give an input and then an output');
  const format = FONT_FORMATS.find(({ extension }) => extension === extname(output).toLowerCase());
  if (!format) command.error(`${output}: the output's name must end in one of ${EXTENSIONS}`);
  if (options.fntVersion && !format.isWindows)
    command.error('--fnt-version is for .fnt, .fon and .res output');

  const all = inputs.flatMap((input) => fontsOf(input, options));
  const made = outputsOf(all, output, format, options).map(([path, sources]) => {
    if (inputs.some((input) => isSameFile(input, path))) {
      throw new Gdi16Error('bad-argument', `${path} is an input too: give the output another name`);
    }
    const fonts = sources.map(({ font }) => font);
    const settings = {
      version: options.fntVersion,
      oemCodePage: sources[0].oemCodePage,
      onWarning: (message: string) => warn(`${path}: ${message}`),
    };
    return { path, data: within(path, () => format.write(fonts, settings)) };
  });
  const titles = titlesOf(all.map(({ font }) => font));
  for (const [index, { path, data }] of made.entries()) {
    writeWhole(path, data);
    if (options.split) print(`${path}: ${titles[index]}`);
  }
}

function fontsOf(input: string, { charset, overhang, rom }: ConvertOptions): readonly ImportedFont[] {
  const onWarning = (message: string): void => warn(`${input}: ${message}`);
  const asStored = (font: Font): ImportedFont => {
    const wanted = charset === undefined ? undefined : characterSetNamed(charset);
    if (wanted && wanted.charSet !== font.charSet) {
      onWarning(`${titleOf(font)} keeps character set ${font.charSet}: --charset recodes only BDF and yaff`);
    }
    return { font, oemCodePage: wanted?.charSet === OEM_CHARSET ? wanted.codePage : undefined };
  };

  const builtIn = builtInFace(input);
  if (builtIn) return builtIn.map(asStored);
  const bytes = readBytes(input);
  const settings = {
    ...readOptionsFor(rom),
    charSet: charset,
    overhang,
    fallbackFace: parse(input).name,
    onWarning,
  };
  const { kind, fonts, failures } = within(input, () => importFonts(bytes, settings));
  for (const failure of failures) fail(`${input}: ${failure.message}`);
  return kind === 'Windows' ? fonts.map(({ font }) => asStored(font)) : fonts;
}

/** Each file to write, with its fonts. */
function outputsOf(
  fonts: readonly ImportedFont[],
  output: string,
  { extension, holdsSeveral }: FontFormat,
  { pick, split }: ConvertOptions,
): [string, readonly ImportedFont[]][] {
  const headers = fonts.map(({ font }) => font);
  if (pick !== undefined) return [[output, [fonts[pickedIndex(headers, pick)]]]];
  if (split) {
    const [stem, ending] = [output.slice(0, -extension.length), output.slice(-extension.length)];
    return fonts.map((font, index) => [`${stem}-${index + 1}${ending}`, [font]]);
  }
  if (holdsSeveral || fonts.length === 1) return [[output, fonts]];
  const problem = `${output}: a ${extension} file holds one font, and there are ${fonts.length}`;
  throw new Gdi16Error(
    'bad-argument',
    `${problem}: use --split for a file each, or --pick N (${numberedTitles(headers)})`,
  );
}

function isSameFile(one: string, other: string): boolean {
  if (!existsSync(one) || !existsSync(other)) return false;
  const [first, second] = [one, other].map((path) => statSync(path, { bigint: true }));
  return first.isFile() && first.dev === second.dev && first.ino === second.ino;
}
