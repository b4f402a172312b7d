import { basename, extname, parse } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { attempt, Gdi16Error, within } from '../../../drivers/error.js';
import { characterSetNamed } from '../../interchange/encodings.js';
import { familyOf } from '../../interchange/export.js';
import { type ImportedFont, OVERHANGS } from '../../interchange/import/options.js';
import { FONT_FORMATS, type FontFormat, UNICODE_BDF } from '../../interchange/outputs.js';
import { styleSheet } from '../../interchange/truetype/css.js';
import { checkNotAnInput, writeWhole } from '../../node/files.js';
import { fontsOf, type FoundFont, type InputOptions } from '../convert-inputs.js';
import { numberedTitles, pickedIndex, titlesOf } from '../font-titles.js';
import { romOption } from '../rom-option.js';
import { print, warn } from '../terminal.js';

/** What `--charset` has been given: a Windows character set, `unicode`, or one of each. */
interface Charsets {
  readonly windows?: string;
  readonly unicode?: boolean;
}

interface ConvertOptions extends Omit<InputOptions, 'charset' | 'heights'> {
  readonly height?: number[];
  readonly charset?: Charsets;
  readonly face?: string;
  readonly fntVersion?: 0x200 | 0x300;
  readonly pick?: number;
  readonly split?: boolean;
}

const EXTENSIONS = FONT_FORMATS.map(({ extension }) => extension).join(', ');

const HELP = `
An input is any Windows font file, a BDF, a yaff, a TrueType font, or the name of a built-in face.
Only .fon and .res hold several fonts. Whatever the output cannot hold is reported.

Examples:
  gdi16 convert small.bdf large.bdf mine.fon
  gdi16 convert unicode.bdf dos.fnt --charset cp437
  gdi16 convert SSERIFE.FON sans.yaff --pick 1
  gdi16 convert "MS Sans Serif" sans.fon
  gdi16 convert Modern modern.svg
  gdi16 convert SSERIFE.FON sans.woff2 --pick 1 > sans.css
  gdi16 convert ARIAL.TTF arial.fon --height 13,16,20
  gdi16 convert Terminal terminal.h
  gdi16 convert Fixedsys fixed.bdf --charset unicode --face "My Fixedsys"`;

export function addConvertCommand(program: Command): void {
  program
    .command('convert')
    .description('convert fonts between Windows, BDF and yaff, or for the web, firmware and Linux')
    .usage('[options] <input...> <output>')
    .argument('<files...>', `the inputs, then the output: ${EXTENSIONS}`)
    .option(
      '--charset <set>',
      'ansi, oem, symbol, cp1251, cp850... or a number; for .bdf output, also unicode',
      parseCharset,
    )
    .option(
      '--height <pixels>',
      'rasterize outlines and strokes at these cell heights: 16, or 13,16,20',
      parseHeights,
    )
    .option('--face <name>', 'rename the fonts', parseFace)
    .addOption(
      new Option(
        '--overhang <way>',
        "for ink outside a glyph's advance; by default widen, unless the output can hold it",
      ).choices(OVERHANGS),
    )
    .option('--fnt-version <2|3>', "the FNT version to write; by default each font's own", parseVersion)
    .option('--pick <number>', 'take only this font of the inputs, counting from 1', parsePick)
    .addOption(new Option('--split', 'write a file for each font: out-1.bdf, out-2.bdf...').conflicts('pick'))
    .addOption(romOption())
    .addHelpText('after', HELP)
    .action(convert);
}

function parseCharset(text: string, earlier: Charsets | undefined): Charsets {
  if (/^(unicode|iso-?10646(-1)?|utf-?8)$/i.test(text)) return { ...earlier, unicode: true };
  const set = attempt(() => characterSetNamed(text));
  if (set instanceof Gdi16Error) throw new InvalidArgumentError(`${set.message}; or for a BDF, unicode`);
  return { ...earlier, windows: text };
}

function parseHeights(text: string, earlier: number[] | undefined): number[] {
  const heights = text.split(',').map((word) => (/^\s*-?\d{1,4}\s*$/.test(word) ? Number(word) : 0));
  if (heights.includes(0))
    throw new InvalidArgumentError('Give whole numbers from 1 to 9999, with commas between them.');
  return [...new Set([...(earlier ?? []), ...heights])];
}

function parseFace(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('Give a name.');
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

function formatOf(output: string, { charset, fntVersion }: ConvertOptions, command: Command): FontFormat {
  const format = FONT_FORMATS.find(({ extension }) => extension === extname(output).toLowerCase());
  if (!format) command.error(`${output}: the output's name must end in one of ${EXTENSIONS}`);
  if (fntVersion && !format.isWindows) command.error('--fnt-version is for .fnt, .fon and .res output');
  if (!charset?.unicode || format.isUnicode) return format;
  if (format.extension !== UNICODE_BDF.extension)
    command.error('--charset unicode is for .bdf output; .ttf and .woff2 are always Unicode');
  return UNICODE_BDF;
}

async function convert(files: string[], options: ConvertOptions, command: Command): Promise<void> {
  const [inputs, output] = [files.slice(0, -1), files[files.length - 1]];
  if (inputs.length === 0) command.error('give an input and then an output');
  const format = formatOf(output, options, command);
  const all = inputs
    .flatMap((input) =>
      fontsOf(input, format, { ...options, charset: options.charset?.windows, heights: options.height }),
    )
    .map(({ header, load }) => ({ header: { ...header, face: options.face ?? header.face }, load }));

  const made = [];
  for (const [path, chosen] of outputsOf(all, output, format, options)) {
    checkNotAnInput(path, inputs);
    const sources = chosen.map(({ header: { face }, load }) => {
      const source = load();
      return { ...source, font: { ...source.font, face } };
    });
    made.push({ path, source: sources[0], data: await dataOf(path, sources, format, options) });
  }
  const titles = titlesOf(made.map(({ source }) => source.font));
  for (const [index, { path, source, data }] of made.entries()) {
    writeWhole(path, data);
    if (format.webFormat) {
      const { font, line } = source;
      // Sizes of one face would hide each other in a style sheet.
      const family = options.split ? `${familyOf(font)} #${index + 1}` : familyOf(font);
      const fileName = basename(path);
      for (const rule of styleSheet(font, { family, fileName, format: format.webFormat, line })) print(rule);
    } else if (options.split) print(`${path}: ${titles[index]}`);
  }
}

async function dataOf(
  path: string,
  sources: readonly ImportedFont[],
  format: FontFormat,
  { fntVersion }: ConvertOptions,
): Promise<Uint8Array | string> {
  const fonts = sources.map(({ font }) => font);
  const { oemCodePage, unicode, line } = sources[0];
  const onWarning = (message: string): void => warn(`${path}: ${message}`);
  try {
    return await format.write(fonts, {
      name: parse(path).name,
      version: fntVersion,
      oemCodePage,
      unicode,
      line,
      onWarning,
    });
  } catch (error) {
    return within(path, () => {
      throw error;
    });
  }
}

/** Each file to write, with its fonts. */
function outputsOf(
  fonts: readonly FoundFont[],
  output: string,
  { extension, holdsSeveral }: FontFormat,
  { pick, split }: ConvertOptions,
): [string, readonly FoundFont[]][] {
  const headers = fonts.map(({ header }) => header);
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
