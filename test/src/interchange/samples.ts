import { importFonts } from '../../../src/interchange/formats.js';
import { picturesOf } from '../../support/sample-fnt.js';

/** The first font of a text file, with its warnings, and `at(code)` for a glyph's rows. */
export function imported(source, options = {}) {
  const warnings = [];
  const bytes = typeof source === 'string' ? Buffer.from(source) : source;
  const { fonts } = importFonts(bytes, { ...options, onWarning: (message) => warnings.push(message) });
  const { font } = fonts[0];
  return { ...fonts[0], fonts, warnings, at: (code) => picturesOf(font)[code - font.firstChar] };
}

export const bdfGlyph = (code, advance, box, ...rows) =>
  [
    `STARTCHAR c${code}`,
    `ENCODING ${code}`,
    `DWIDTH ${advance} 0`,
    `BBX ${box}`,
    'BITMAP',
    ...rows,
    'ENDCHAR',
  ].join('\n');

/** A font with a cell of three rows above the baseline and one below. */
export const bdfOf = (glyphs, { encoding = 'ISO10646-1', properties = [] } = {}) =>
  [
    'STARTFONT 2.1',
    'COMMENT A sample',
    `FONT -Any-Sample-Bold-O-Normal--4-30-100-75-P-30-${encoding}`,
    'SIZE 3 100 75',
    'FONTBOUNDINGBOX 4 4 0 -1',
    `STARTPROPERTIES ${properties.length}`,
    ...properties,
    'ENDPROPERTIES',
    `CHARS ${glyphs.length}`,
    ...glyphs,
    'ENDFONT\n',
  ].join('\n');

export const BDF = bdfOf(
  [
    bdfGlyph(65, 4, '3 2 1 0', 'A0', '40'),
    bdfGlyph(66, 2, '1 2 0 -1', '80', '80'),
    bdfGlyph(32, 3, '0 0 0 0'),
  ],
  { properties: ['COPYRIGHT "© ""Café"""', 'FONT_ASCENT 3', 'FONT_DESCENT 1'] },
);

export const YAFF = `# A sample
family: Sample
copyright:
    "© Café,"
    and others
point-size: 3
dpi: 100 75
weight: bold
slant: oblique
encoding: unicode
ascent: 2
shift-up: -1
line-height: 6
default-char: 'B'

u+0041:
"capital a":
    ...
    @.@
    .@.
    ...

    left-bearing: 1

'B':
    @.
    @.

0o40:
    -

    right-bearing: 3
`;

export const STROKE_YAFF = `ascent: 8
descent: 2

0x4c:
    -

    right-bearing: 6
    path:
        m 1 8
        l 0 -8 l 4 0
        m -5 -1 m 0 -1 l 6 0
`;

/** The ways in which editors and other tools save the same text. */
export const SAVED_AS = {
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16, big-endian': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  'blank lines and trailing space': (text) => Buffer.from(`\n${text.replaceAll('\n', ' \t\n\n')}`),
  tabs: (text) => Buffer.from(text.replaceAll('    ', '\t')),
  'no last line end': (text) => Buffer.from(text.trimEnd()),
  'Ctrl-Z at the end': (text) => Buffer.from(`${text}\x1a`),
};
