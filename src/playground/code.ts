// Writes the program that draws what the page shows.

import type { Entry } from '../folders/entry.js';
import { printable } from '../text/printable.js';

export interface Program {
  readonly call: 'renderText' | 'renderMetafile';
  /** The text, or the metafile. */
  readonly subject: string | Entry;
  readonly options: Readonly<Record<string, string | number | boolean | undefined>>;
  /** Files and folders. */
  readonly fonts: readonly Entry[];
  readonly builtInFonts: boolean;
}

export const PICTURE_NAME = 'picture.png';

const literal = (value: unknown): string => printable(JSON.stringify(value));

export function writeProgram({ call, subject, options, fonts, builtInFonts }: Program): string {
  const isText = typeof subject === 'string';
  const fields = Object.entries(options)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => `  ${name}: ${literal(value)},`);
  const argument = isText ? literal(subject) : `readFileSync(${literal(subject.name)})`;
  return [
    ...(isText ? [] : ['import { readFileSync } from "node:fs";']),
    `import { Gdi, ${call} } from "gdi16";`,
    `import { ${fonts.length > 0 ? 'addFonts, ' : ''}addStandInFonts, savePicture } from "gdi16/node";`,
    '',
    `const gdi = new Gdi(${builtInFonts ? '' : '{ builtInFonts: false }'});`,
    ...fonts.map(({ name }) => `addFonts(gdi, ${literal(name)});`),
    'addStandInFonts(gdi);',
    `const ${isText ? 'surface' : '{ surface }'} = ${call}(${argument}, {`,
    '  gdi,',
    ...fields,
    '});',
    `savePicture(${literal(PICTURE_NAME)}, surface);`,
  ].join('\n');
}
