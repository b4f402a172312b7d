import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import type { Font } from '../../gdi/fontfile/font.js';
import { packGlyphs } from './pack-font.js';
import { compileStrike } from './strike-source.js';
import { compileStrokes } from './stroke-source.js';
import { buildSymbolsFont } from './symbols-font.js';

const FOLDER = new URL('../../gdi/builtin/', import.meta.url);

/** In the order in which Windows installs them, which settles the mapper's ties. */
const STRIKES = [
  'system-16',
  'fixedsys-15',
  'terminal-12',
  'sans-13',
  'sans-16',
  'sans-20',
  'courier-13',
  'courier-16',
  'serif-13',
  'serif-16',
];

const source = (name: string): string => readFileSync(new URL(`sources/${name}`, FOLDER), 'utf8');
const base64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');

function packed(font: Font): object {
  return { header: { ...font, glyphs: undefined }, glyphs: base64(packGlyphs(font)) };
}

/** Each font, and for one of strokes any finer version of it, which large sizes use. */
export function fontsFromSources(): [font: Font, detail?: Font][] {
  const modern = source('modern.strokes');
  return [
    ...STRIKES.map((name): [Font] => [compileStrike(source(`${name}.strike`))]),
    [compileStrokes(modern, 1), compileStrokes(modern, 8)],
    [compileStrokes(source('symbol.strokes'), 2, modern)],
  ];
}

/** Turns the fonts' text sources into packed glyphs, in a module that git ignores. */
export function compileBuiltInFonts(): void {
  const entries = fontsFromSources().map(([font, detail]) =>
    JSON.stringify({ ...packed(font), detail: detail && packed(detail) }),
  );
  const module = [
    '// Made from sources/ by `npm run build`.',
    "import type { FontHeader } from '../fontfile/font.js';",
    'export interface PackedFont { header: FontHeader; glyphs: string; detail?: PackedFont }',
    'export const COMPILED_FONTS: readonly PackedFont[] = [',
    entries.join(',\n'),
    '];',
    `export const SYMBOLS_TTF: string = '${base64(buildSymbolsFont(source('symbols.outlines')))}';\n`,
  ];
  // A test run beside a build must never import half of it.
  const partial = new URL(`compiled.${process.pid}.part`, FOLDER);
  writeFileSync(partial, module.join('\n'));
  renameSync(partial, new URL('compiled.ts', FOLDER));
}
