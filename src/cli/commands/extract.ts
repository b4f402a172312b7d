import { lstatSync, readdirSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { Command } from 'commander';
import { within } from '../../../drivers/error.js';
import { extractResources } from '../../../gdi/fontfile/extract.js';
import type { Font } from '../../../gdi/fontfile/font.js';
import { isFolder, readBytes, safeFileName, withFile, writeWhole } from '../../node/files.js';
import { readOptionsFor, type RomFile, romOption } from '../rom-option.js';
import { fail, print } from '../terminal.js';

const HELP = `
A font is named after its face and size, an icon after the file and its resource.
No file is replaced: a name that is taken gets a number.

Examples:
  gdi16 extract SSERIFE.FO_ -o fonts
  gdi16 extract MORICONS.DLL -o icons`;

const BOLD_WEIGHT = 600;

export function addExtractCommand(program: Command): void {
  program
    .command('extract')
    .description("save a file's fonts as .FNT files and its icons as .ICO files")
    .argument('<file>', 'a .FON, .FO_, .RES, .ICL, .EXE or .DLL')
    .requiredOption('-o, --output <dir>', 'the folder to save them in')
    .addOption(romOption())
    .addHelpText('after', HELP)
    .action(extract);
}

function extract(path: string, { output, rom }: { output: string; rom?: RomFile }): void {
  const options = readOptionsFor(rom);
  const file = readBytes(path);
  const { fonts, icons, failures } = within(path, () => extractResources(file, options));
  const save = saverInto(output);
  for (const { font, bytes } of fonts) print(save(nameOf(font), '.fnt', bytes));
  for (const { id, bytes } of icons) print(save(`${parse(path).name}-${id}`, '.ico', bytes));
  for (const failure of failures) fail(`${path}: ${failure.message}`);
}

function nameOf({ face, points, weight, italic }: Font): string {
  return `${face.trim() || 'font'}-${points}${weight >= BOLD_WEIGHT ? '-bold' : ''}${italic ? '-italic' : ''}`;
}

/** Gives a function that saves a file under a name of its own, letter case aside, and returns its path. */
function saverInto(folder: string): (name: string, extension: string, bytes: Uint8Array) => string {
  const names = isFolder(folder) ? withFile('read', folder, () => readdirSync(folder)) : [];
  const earlier = new Map(names.map((name) => [name.toLowerCase(), join(folder, name)]));
  const lastNumbers = new Map<string, number>();
  const saved = new Set<string>();

  return (name, extension, bytes) => {
    const stem = safeFileName(name);
    const family = (stem + extension).toLowerCase();
    for (let number = (lastNumbers.get(family) ?? 0) + 1; ; number++) {
      const fileName = `${stem}${number === 1 ? '' : `_${number}`}${extension}`;
      const key = fileName.toLowerCase();
      const existing = earlier.get(key);
      // Extracting a file again finds its own files, and makes no copies.
      if (saved.has(key) || (existing && !holds(existing, bytes))) continue;
      saved.add(key);
      lastNumbers.set(family, number);
      if (!existing) writeWhole(join(folder, fileName), bytes);
      return existing ?? join(folder, fileName);
    }
  };
}

function holds(path: string, bytes: Uint8Array): boolean {
  const entry = withFile('read', path, () => lstatSync(path));
  return entry.isFile() && entry.size === bytes.length && Buffer.compare(readBytes(path), bytes) === 0;
}
