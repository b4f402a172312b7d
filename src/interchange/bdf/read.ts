import { Gdi16Error } from '../../../drivers/error.js';
import { checkCount } from '../../../gdi/limits.js';
import { assemble } from '../import/assemble.js';
import type { ImportedFont, ImportOptions } from '../import/options.js';
import { integerIn, integersIn, type Line, linesOf, MAX_GLYPHS, mistake } from '../lines.js';
import type { Label, LooseFont, LooseGlyph } from '../loose-font.js';
import { parseSpacing, readOwnFields } from '../own-fields.js';

/** What follows each keyword of the font's header, or of one glyph's. */
type Statements = Map<string, Line>;

/** A glyph has no properties, so the spaces of an ABC font go in a comment. */
export const ABC_COMMENT = 'COMMENT _WINDOWS_ABC';

/** X11 has private properties start with an underscore. */
export const ownProperty = (key: string): string => `_WINDOWS_${key.toUpperCase().replaceAll('-', '_')}`;

/** The parts of an X11 font name, each after a hyphen. */
export const XLFD_FIELDS = [
  'FOUNDRY',
  'FAMILY_NAME',
  'WEIGHT_NAME',
  'SLANT',
  'SETWIDTH_NAME',
  'ADD_STYLE_NAME',
  'PIXEL_SIZE',
  'POINT_SIZE',
  'RESOLUTION_X',
  'RESOLUTION_Y',
  'SPACING',
  'AVERAGE_WIDTH',
  'CHARSET_REGISTRY',
  'CHARSET_ENCODING',
] as const;

/** The properties that bear on the look and have no place in a FNT, and the statements for vertical writing. */
const UNHELD = /^((UNDERLINE|STRIKEOUT|SUPERSCRIPT|SUBSCRIPT)_\w{1,9}|SMALL_CAP_SIZE|DWIDTH1|VVECTOR)$/;

function* unheldIn(statements: Statements): Generator<string> {
  for (const keyword of statements.keys()) if (UNHELD.test(keyword)) yield keyword;
  if (Number(statements.get('DWIDTH')?.text.split(/\s+/, 2).at(1) ?? 0)) yield "DWIDTH's vertical part";
}

interface BdfGlyph extends LooseGlyph {
  /** Whether its code is the second number of `ENCODING -1 65`, which is for a code outside the standard encoding. */
  readonly isNonStandard: boolean;
}

export const isBdf = (text: string): boolean => /^[ \t\ufeff]*STARTFONT[ \t]+\d/im.test(text);

/** A font in the Glyph Bitmap Distribution Format, 2.1 or 2.2, as a Windows font. */
export function readBdf(text: string, options: ImportOptions = {}): ImportedFont {
  if (!isBdf(text)) throw new Gdi16Error('not-a-font', 'not a BDF font: it has no STARTFONT line');
  const header: Statements = new Map();
  const glyphs: BdfGlyph[] = [];
  const unheld = new Set<string>();
  const lines = linesOf(text);
  for (;;) {
    const line = nextOf(lines, 'ENDFONT');
    const [keyword, value] = statementOf(line);
    if (keyword === 'ENDFONT') break;
    if (keyword === 'STARTCHAR') glyphs.push(readGlyph(lines, line, header, unheld));
    else if (keyword === 'BITMAP' || keyword === 'ENDCHAR') throw mistake(line, 'has no STARTCHAR before it');
    else if (glyphs.length === 0) header.set(keyword, value);
    checkCount(glyphs.length, MAX_GLYPHS, 'glyphs');
  }
  for (const line of lines) {
    if (statementOf(line)[0] === 'STARTFONT')
      throw mistake(line, 'starts a second font: give each its own file');
  }
  const count = integerIn(header.get('CHARS')) ?? glyphs.length;
  if (count !== glyphs.length)
    options.onWarning?.(`CHARS says ${count} glyphs, but there are ${glyphs.length}`);
  const depth = header.get('BITS_PER_PIXEL')?.text ?? header.get('SIZE')?.text.split(/\s+/, 4).at(3) ?? '1';
  if (depth !== '1')
    throw new Gdi16Error('unsupported', 'the BDF has shades of grey, and only 1 bit a pixel is read');
  for (const name of unheldIn(header)) unheld.add(name);
  // Of two glyphs with one code the earlier is kept, and that should be the standard one.
  glyphs.sort((one, other) => Number(one.isNonStandard) - Number(other.isNonStandard));
  return assemble({ ...describe(header), glyphs, unheld: [...unheld] }, options);
}

function nextOf(lines: Iterator<Line>, awaited: string): Line {
  const next = lines.next();
  if (next.done) throw new Gdi16Error('truncated', `cut off: the text ends before ${awaited}`);
  return next.value;
}

function statementOf({ number, text }: Line): [keyword: string, value: Line] {
  const statement = text.trimStart();
  const [keyword] = /^COMMENT _WINDOWS_ABC|^\S*/i.exec(statement) ?? [''];
  const value = statement.slice(keyword.length).trimStart();
  const quoted = value.length >= 2 && value.startsWith('"') && value.endsWith('"');
  return [keyword.toUpperCase(), { number, text: quoted ? value.slice(1, -1).replaceAll('""', '"') : value }];
}

/** Of a digit, or a letter in either case. `parseInt` for each pixel would take a third of the time of reading. */
const hexValue = (code: number): number => (code & 15) + 9 * (code >> 6);

function readGlyph(lines: Iterator<Line>, start: Line, header: Statements, unheld: Set<string>): BdfGlyph {
  const own: Statements = new Map();
  const rows: Line[] = [];
  for (;;) {
    const line = nextOf(lines, `the ENDCHAR of the glyph at line ${start.number}`);
    const [keyword, value] = statementOf(line);
    if (keyword === 'ENDCHAR') break;
    if (keyword === 'STARTCHAR' || keyword === 'ENDFONT') throw mistake(start, 'has no ENDCHAR');
    if (!own.has('BITMAP') || keyword.startsWith('COMMENT')) own.set(keyword, value);
    else if (/^[\da-f]+$/i.test(line.text.trimStart())) rows.push({ number: line.number, text: keyword });
    else throw mistake(line, 'is not a row of hex digits');
  }

  const needed = (keyword: string, fallback?: string): Line => {
    const value = own.get(keyword) ?? (fallback === undefined ? undefined : header.get(fallback));
    if (!value) throw mistake(start, `has no ${keyword}`);
    return value;
  };
  const [width, height, left, bottom] = integersIn(needed('BBX', 'FONTBOUNDINGBOX'), 4);
  if (width < 0 || height < 0) throw mistake(start, `has a size of ${width} x ${height}`);
  if (width > 0 && height > 0 && rows.length !== height) {
    throw mistake(start, `has ${rows.length} rows, and its BBX says ${height}`);
  }
  const short = rows.find(({ text }) => 4 * text.length < width);
  if (short && height > 0) throw mistake(short, `is too short for a row of ${width} pixels`);

  for (const name of unheldIn(own)) unheld.add(name);
  const encoding = needed('ENCODING');
  const isNonStandard = /^-1\s+\d/.test(encoding.text);
  const code = isNonStandard ? integersIn(encoding, 2)[1] : integersIn(encoding, 1)[0];
  const name: Label = { kind: 'tag', value: statementOf(start)[1].text };
  const digits = rows.map(({ text }) => text);
  const spacing = own.get(ABC_COMMENT);
  return {
    labels: code < 0 ? [name] : [{ kind: 'code', value: code }],
    isNonStandard,
    advance: integerIn(own.get('DWIDTH') ?? header.get('DWIDTH')) ?? left + width,
    box: { left, bottom, width, height },
    inked: (x, y) => (hexValue(digits[y].charCodeAt(x >> 2)) & (8 >> (x & 3))) !== 0,
    spacing: spacing && parseSpacing(spacing),
  };
}

function describe(header: Statements): Omit<LooseFont, 'glyphs'> {
  const properties = new Map([...partsOfName(header.get('FONT')), ...header].filter(([, { text }]) => text));
  const text = (key: string): string | undefined => properties.get(key)?.text;
  const number = (key: string): number | undefined => integerIn(properties.get(key));
  const numbers = (key: string, count: number): (number | undefined)[] => {
    const value = properties.get(key);
    return value ? integersIn(value, count) : [];
  };
  const [points, across = 0, down = 0] = numbers('SIZE', 3);
  const [, height = 0, , bottom = 0] = numbers('FONTBOUNDINGBOX', 4);
  const tenths = number('POINT_SIZE');
  const defaultChar = number('DEFAULT_CHAR');
  return {
    encoding: [text('CHARSET_REGISTRY'), text('CHARSET_ENCODING')].filter(Boolean).join('-'),
    face: text('FAMILY_NAME') ?? text('FACE_NAME') ?? text('FONT'),
    copyright: text('COPYRIGHT'),
    points: tenths ? Math.round(tenths / 10) : points,
    dpi: [number('RESOLUTION_X') ?? across, number('RESOLUTION_Y') ?? down],
    weight: text('WEIGHT_NAME'),
    italic: /^r?[io]$/i.test(text('SLANT') ?? ''),
    ascent: number('FONT_ASCENT') ?? height + bottom,
    descent: number('FONT_DESCENT') ?? 0 - bottom,
    boxesAreCells: false,
    pixelSize: number('PIXEL_SIZE'),
    defaultChar: defaultChar === undefined ? undefined : { kind: 'code', value: defaultChar },
    own: readOwnFields((key) => header.get(ownProperty(key))),
  };
}

/** A file with few properties may still have an X11 name. Its sizes are on the SIZE line too. */
function partsOfName(name: Line | undefined): [string, Line][] {
  const [before, ...parts] = name?.text.split('-', XLFD_FIELDS.length + 2) ?? [];
  if (!name || before !== '' || parts.length !== XLFD_FIELDS.length) return [];
  return XLFD_FIELDS.flatMap((field, index): [string, Line][] =>
    /SIZE|RESOLUTION/.test(field) || parts[index] === '*' ? [] : [[field, { ...name, text: parts[index] }]],
  );
}
