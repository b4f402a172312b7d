import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { attempt, Gdi16Error } from '../../../drivers/error.js';
import type { ReadOptions } from '../../../gdi/fontfile/read.js';
import type { Entry } from '../../folders/entry.js';
import { failedFile, summaryOf } from '../../folders/passed-over.js';
import { isIniFile, surveyFolder } from '../../folders/survey.js';
import { FontSupply } from '../../fonts/supply.js';
import { diskEntry } from '../../node/disk-entry.js';
import { builtInFace } from '../built-in-faces.js';
import { faceLines, facesAtHand } from '../face-list.js';
import { openGdi, systemFontsOption } from '../font-options.js';
import { reportJson, reportLines } from '../font-report.js';
import { summarizeFile, summarizeSupplied, type Summary } from '../font-summary.js';
import { readOptionsFor, type RomFile, romOption } from '../rom-option.js';
import { fail, print, printJson, warn } from '../terminal.js';

interface InfoOptions {
  readonly json?: boolean;
  readonly glyphs?: boolean;
  readonly rom?: RomFile;
  readonly systemFonts?: boolean;
}

type Show = (path: string, result: Summary | Gdi16Error) => void;

const HELP = `
A width such as ~7 is the average of a proportional font.
A folder shows the fonts that --fonts would load, and reports what it passes over.

Examples:
  gdi16 info SSERIFE.FON ARIAL.FOT small.bdf "MS Serif"
  gdi16 info --json --glyphs VGASYS.FO_
  gdi16 info C:\\Windows
  gdi16 info`;

export function addInfoCommand(program: Command): void {
  program
    .command('info')
    .description('show what font files hold, or list the faces at hand')
    .argument('[font...]', 'Windows, TrueType, BDF or yaff files, folders, or names of faces')
    .option('--json', 'print a line of JSON for each file, or for each face at hand')
    .option('--glyphs', 'add the pixels of every raster glyph')
    .addOption(romOption())
    .addOption(systemFontsOption())
    .addHelpText('after', HELP)
    .action(info);
}

function info(inputs: string[], { json = false, glyphs = false, rom, systemFonts }: InfoOptions): void {
  const supply = FontSupply.of(openGdi({ systemFonts }));
  if (inputs.length === 0) {
    const faces = facesAtHand(supply);
    if (json) for (const face of faces) printJson(face);
    else for (const line of faceLines(faces)) print(line);
    return;
  }

  const options = readOptionsFor(rom);
  let shown = 0;
  const show: Show = (path, result) => {
    if (result instanceof Gdi16Error) {
      if (json) printJson({ file: path, error: result.message, code: result.code });
    } else if (json) {
      printJson(reportJson(path, result, glyphs));
    } else {
      if (shown++ > 0) print();
      for (const line of reportLines(path, result, glyphs)) print(line);
    }
  };

  for (const input of inputs) {
    const failure = attempt(() => {
      const entry = diskEntry(input);
      if (entry.isFolder) showFolder(entry, options, show);
      else show(input, faceNamed(input, supply) ?? summarizeFile(entry, options));
    });
    if (failure instanceof Gdi16Error) {
      show(input, failure);
      fail(failure.code === 'needs-rom' && !rom ? `${failure.message}: use --rom` : failure.message);
    }
  }
}

/** Undefined if the name is to be opened as a path. */
function faceNamed(name: string, supply: FontSupply | undefined): Summary | undefined {
  if (existsSync(name)) return undefined;
  const fonts = attempt(() => builtInFace(name));
  if (!(fonts instanceof Gdi16Error)) return fonts && { container: 'built-in', fonts, warnings: [] };
  const supplied = supply && summarizeSupplied(name, supply);
  if (supplied) return supplied;
  throw new Gdi16Error('io', `${name} is neither a file nor a face: "gdi16 info" lists the faces`);
}

/** The files that `--fonts` would load, in its order, and then the folder's other fonts, marked as such. */
function showFolder(folder: Entry, options: ReadOptions, show: Show): void {
  const survey = surveyFolder(folder);
  const omissions = [...survey.omissions];
  const offered = new Set(survey.files.map(({ file }) => file));
  const others = folder.list().filter((entry) => !entry.isFolder && !offered.has(entry) && !isIniFile(entry));
  const shownByStub = new Set<Entry | undefined>();
  let hasFonts = false;

  for (const file of [...offered, ...others]) {
    if (shownByStub.has(file) && !offered.has(file)) continue;
    const result = attempt(() => summarizeFile(file, options, folder));
    if (result instanceof Gdi16Error) {
      omissions.push({ ...failedFile(file, result), message: `passed over: ${result.message}` });
      show(file.path, result);
      continue;
    }
    const isOff = result.outlines && survey.trueType.enable === false;
    const cause = offered.has(file) ? isOff && 'WIN.INI turns TrueType off' : 'no INI file names it';
    show(file.path, {
      ...result,
      warnings: [...result.warnings, ...(cause ? [`--fonts does not load it: ${cause}`] : [])],
    });
    shownByStub.add(result.trueTypeFile);
    hasFonts = true;
  }
  for (const line of [...survey.notes, ...summaryOf(omissions)]) warn(line);
  if (!hasFonts)
    throw new Gdi16Error('not-a-font', `${folder.path}: there are no Windows fonts in this folder`);
}
