import { Gdi16Error } from '../../drivers/error.js';
import { CHARSET_CODE_PAGES, codePointsOf, OEM_CODE_PAGES } from '../../gdi/charsets/code-pages.js';

const UTF8_MARK = [0xef, 0xbb, 0xbf];
/** A replacement takes memory for each match, so a long text is worked through in pieces of this size. */
const PIECE = 1 << 20;
/** TextDecoder's names for the code pages that have characters of two bytes. */
const DOUBLE_BYTE_PAGES: Readonly<Record<number, string | undefined>> = {
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
};

/**
 * A text file as people save it: UTF-8 with or without a mark, UTF-16, or else Windows-1252; or in the
 * `encoding` named. A byte-order mark overrules that name. Line ends come back as `\n`.
 */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  const text = decodeMarked(bytes, encoding === undefined ? decodeDetected : decoderNamed(encoding));
  // DOS editors end a file with Ctrl-Z.
  return withPlainLineEnds((text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/^\ufeff+/, ''));
}

function withPlainLineEnds(text: string): string {
  if (!text.includes('\r')) return text;
  const pieces: string[] = [];
  for (let start = 0, end = PIECE; start < text.length; start = end, end += PIECE) {
    // A piece does not end inside a line end.
    end += /^\r?\n/.exec(text.slice(end, end + 2))?.[0].length ?? 0;
    pieces.push(
      text
        .slice(start, end)
        .split(/\r{1,2}\n|\r/)
        .join('\n'),
    );
  }
  return pieces.join('');
}

type Decoder = (bytes: Uint8Array) => string;

function decodeMarked(bytes: Uint8Array, decodeUnmarked: Decoder): string {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
    throw new Gdi16Error('unsupported', 'the text is UTF-32: save it as UTF-8 or UTF-16');
  }
  if (startsWith(0xff, 0xfe)) return decodeStrictly(bytes, 'utf-16le');
  if (startsWith(0xfe, 0xff)) return decodeStrictly(bytes, 'utf-16be');
  if (!startsWith(...UTF8_MARK)) return decodeUnmarked(bytes);
  // An older editor may have added to a marked file.
  return decodeIfValid(bytes, 'utf-8') ?? decodeUnmarked(bytes.subarray(UTF8_MARK.length));
}

function decodeIfValid(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string {
  const text = decodeIfValid(bytes, encoding);
  if (text === undefined) throw new Gdi16Error('corrupt', `the text is not valid ${encoding}`);
  return text;
}

function decodeDetected(bytes: Uint8Array): string {
  const unmarked = unmarkedUtf16(bytes);
  return unmarked ? decodeStrictly(bytes, unmarked) : (decodeIfValid(bytes, 'utf-8') ?? decodeMixed(bytes));
}

/** How many bytes the UTF-8 sequence at `at` has; 1 if none starts there. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  const length = lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (at + length > bytes.length) return 1;
  for (let next = 1; next < length; next++) if ((bytes[at + next] & 0xc0) !== 0x80) return 1;
  return length;
}

/** Windows-1252; or, if most of it is UTF-8, that with the odd byte that an older editor has added. */
function decodeMixed(bytes: Uint8Array): string {
  let [sequences, strays] = [0, 0];
  for (let at = 0, length; at < bytes.length; at += length) {
    length = sequenceLength(bytes, at);
    if (length > 1) sequences++;
    else if (bytes[at] >= 0x80) strays++;
  }
  if (strays > sequences) return decodeCodePage(bytes, 1252);
  const encoder = new TextEncoder();
  const ansi = codePointsOf(1252).map((point, byte) => encoder.encode(String.fromCharCode(point ?? byte)));
  const mended = new Uint8Array(bytes.length + 2 * strays);
  let size = 0;
  for (let at = 0; at < bytes.length;) {
    const length = sequenceLength(bytes, at);
    if (length === 1 && bytes[at] >= 0x80) for (const byte of ansi[bytes[at++]]) mended[size++] = byte;
    else for (const end = at + length; at < end;) mended[size++] = bytes[at++];
  }
  return new TextDecoder().decode(mended.subarray(0, size));
}

/** Spaces, digits and Latin letters give UTF-16 away: their NULs all fall on one side of the pairs. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  if (bytes.length % 2 !== 0) return undefined;
  const nuls = [0, 0];
  const sample = bytes.subarray(0, 4096);
  sample.forEach((byte, index) => (nuls[index & 1] += byte === 0 ? 1 : 0));
  if (Math.abs(nuls[0] - nuls[1]) <= sample.length / 20) return undefined;
  return nuls[1] > nuls[0] ? 'utf-16le' : 'utf-16be';
}

function decoderNamed(name: string): Decoder {
  // These names do not say which byte comes first.
  if (/^(utf-?16|ucs-?2|unicode)$/i.test(name))
    return (bytes) => decodeStrictly(bytes, unmarkedUtf16(bytes) ?? 'utf-16le');
  // TextDecoder lacks the OEM pages, and Node 20's reads Windows-1252 as Latin-1.
  const numbered = /^(?:cp|ibm|oem|dos|windows)?[-_ ]?(\d{3,4})$/i.exec(name);
  const codePage = /^(ansi|latin-?1|iso-?8859-1)$/i.test(name) ? 1252 : Number(numbered?.[1]);
  const label = DOUBLE_BYTE_PAGES[codePage];
  if (!label && [...OEM_CODE_PAGES, ...CHARSET_CODE_PAGES.values()].includes(codePage))
    return (bytes) => decodeCodePage(bytes, codePage);
  try {
    const { encoding } = new TextDecoder(label ?? name.replace(/^utf_?16[-_]?/i, 'utf-16'));
    return (bytes) => decodeStrictly(bytes, encoding);
  } catch {
    throw new Gdi16Error('bad-argument', `unknown encoding "${name}": try utf-8, utf-16, cp437 or cp1251`);
  }
}

function decodeCodePage(bytes: Uint8Array, codePage: number): string {
  // In a text file the low bytes are controls, not the IBM PC's pictures.
  const points = Uint16Array.from(codePointsOf(codePage), (point, byte) =>
    byte < 32 ? byte : (point ?? byte),
  );
  const units = new DataView(new ArrayBuffer(2 * bytes.length));
  for (let at = 0; at < bytes.length; at++) units.setUint16(2 * at, points[bytes[at]], true);
  return new TextDecoder('utf-16le').decode(units);
}
