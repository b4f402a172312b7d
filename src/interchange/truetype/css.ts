import type { FontHeader } from '../../../gdi/fontfile/font.js';
import { emOf, type ExportOptions, lineOf } from '../export.js';
import { styleOf } from './names.js';

/** A CSS string in ASCII that can neither end early nor close the `<style>` that it is pasted into. */
const quoted = (text: string): string =>
  `"${text.replace(/[^ -~]|["\\<>&]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `)}"`;

export interface WebFont extends Pick<ExportOptions, 'line'> {
  readonly family: string;
  /** Beside the style sheet. */
  readonly fileName: string;
  readonly format: 'truetype' | 'woff2';
}

/** A style sheet: the rule that loads a traced font, and a class, called after its file, that uses it at its size. */
export function styleSheet(font: FontHeader, { family, fileName, format, line }: WebFont): string[] {
  const { ascent, descent } = lineOf(font, { line });
  const [em, { weight }, slant] = [emOf(font), styleOf(font), font.italic ? 'italic' : 'normal'];
  const className = fileName
    .replace(/\.[^.]*$/, '')
    .replace(/[^\w-]+/g, '-')
    .replace(/^(?![a-z])/i, 'font-');
  return [
    '@font-face {',
    `  font-family: ${quoted(family)};`,
    `  src: url("${encodeURIComponent(fileName)}") format("${format}");`,
    `  font-weight: ${weight};`,
    `  font-style: ${slant};`,
    '}',
    `/* Sharp at ${em}px and its multiples: ${2 * em}px, ${3 * em}px... */`,
    `.${className} {`,
    `  font-family: ${quoted(family)};`,
    `  font-size: ${em}px;`,
    `  line-height: ${ascent + descent}px;`,
    `  font-weight: ${weight};`,
    `  font-style: ${slant};`,
    '}',
  ];
}
