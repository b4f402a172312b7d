// Writes the program that draws what the page shows.

import { printable } from '../text/printable.js';
import type { OpenedFile } from './faces.js';

export interface Program {
  readonly call: 'renderText' | 'renderMetafile';
  /** The text, or the metafile. */
  readonly subject: string | OpenedFile;
  readonly options: Readonly<Record<string, string | number | boolean | undefined>>;
  readonly fontFiles: readonly OpenedFile[];
  readonly builtInFonts: boolean;
}

export const PICTURE_NAME = 'picture.png';

const literal = (value: unknown): string => printable(JSON.stringify(value));
const bytesOf = ({ name }: OpenedFile): string => `readFileSync(${literal(name)})`;

export function writeProgram({ call, subject, options, fontFiles, builtInFonts }: Program): string {
  const isText = typeof subject === 'string';
  const hasFonts = fontFiles.length > 0;
  const fields = Object.entries(options)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => `  ${name}: ${literal(value)},`);
  const loading = [
    `const gdi = new Gdi(${builtInFonts ? '' : '{ builtInFonts: false }'});`,
    ...fontFiles.map((file) => `gdi.addFontResource(${bytesOf(file)});`),
  ];
  return [
    ...(hasFonts || !isText ? ['import { readFileSync } from "node:fs";'] : []),
    `import { ${hasFonts ? 'Gdi, ' : ''}${call} } from "gdi16";`,
    'import { savePicture } from "gdi16/node";',
    '',
    ...(hasFonts ? loading : []),
    `const ${isText ? 'surface' : '{ surface }'} = ${call}(${isText ? literal(subject) : bytesOf(subject)}, {`,
    ...(hasFonts ? ['  gdi,'] : []),
    ...fields,
    '});',
    `savePicture(${literal(PICTURE_NAME)}, surface);`,
  ].join('\n');
}
