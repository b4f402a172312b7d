import type { Command } from 'commander';
import { attempt, Gdi16Error } from '../../../drivers/error.js';
import type { FontFile, ReadOptions } from '../../../gdi/fontfile/read.js';
import { isFolder } from '../../node/files.js';
import { fontFilesIn, loadFontFile } from '../../node/font-files.js';
import { reportJson, reportLines } from '../font-report.js';
import { readOptionsFor, type RomFile, romOption } from '../rom-option.js';
import { fail, print, printJson, warn } from '../terminal.js';

interface InfoOptions {
  readonly json?: boolean;
  readonly glyphs?: boolean;
  readonly rom?: RomFile;
}

const HELP = `
A width such as ~7 is the average of a proportional font.
In a folder, what is not a font is reported and passed over.

Examples:
  gdi16 info SSERIFE.FON
  gdi16 info --json --glyphs VGASYS.FO_
  gdi16 info C:\\Windows\\Fonts`;

export function addInfoCommand(program: Command): void {
  program
    .command('info')
    .description('show what font files hold')
    .argument('<file...>', 'font files (.FON, .FNT, .FO_, .RES, .EXE, .DLL), or folders of them')
    .option('--json', 'print a line of JSON for each file')
    .option('--glyphs', 'add the pixels of every raster glyph')
    .addOption(romOption())
    .addHelpText('after', HELP)
    .action(info);
}

function info(paths: string[], { json = false, glyphs = false, rom }: InfoOptions): void {
  const options = readOptionsFor(rom);
  let shown = 0;
  const show = (path: string, result: FontFile | Gdi16Error): void => {
    if (result instanceof Gdi16Error) {
      if (json) printJson({ file: path, error: result.message, code: result.code });
    } else if (json) {
      printJson(reportJson(path, result, glyphs));
    } else {
      if (shown++ > 0) print();
      for (const line of reportLines(path, result, glyphs)) print(line);
    }
  };

  for (const path of paths) {
    const failure = attempt(() =>
      isFolder(path) ? showFolder(path, options, show) : show(path, loadFontFile(path, options)),
    );
    if (failure instanceof Gdi16Error) {
      show(path, failure);
      fail(failure.code === 'needs-rom' && !rom ? `${failure.message}: use --rom` : failure.message);
    }
  }
}

function showFolder(
  folder: string,
  options: ReadOptions,
  show: (path: string, result: FontFile | Gdi16Error) => void,
): void {
  let hasFonts = false;
  for (const [path, result] of fontFilesIn(folder, options)) {
    show(path, result);
    if (result instanceof Gdi16Error) warn(`passed over: ${result.message}`);
    else hasFonts = true;
  }
  if (!hasFonts) throw new Gdi16Error('not-a-font', `${folder}: there are no Windows fonts in this folder`);
}
