import { Gdi16Error } from '../../drivers/error.js';
import { CHARSET_CODE_PAGES, codePointsOf, OEM_CODE_PAGES } from '../../gdi/charsets/code-pages.js';

/**
 * A text file as people save it: UTF-8 with or without a mark, UTF-16, or else Windows-1252; or in the
 * `encoding` named. Line ends come back as `\n`.
 */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  const text = encoding === undefined ? decodeDetected(bytes) : decodeNamed(bytes, encoding);
  // DOS editors end a file with Ctrl-Z.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text)
    .replace(/^\ufeff+/, '')
    .replace(/\r{0,2}\n|\r/g, '\n');
}

function decodeDetected(bytes: Uint8Array): string {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
    throw new Gdi16Error('unsupported', 'the text is UTF-32: save it as UTF-8 or UTF-16');
  }
  if (startsWith(0xef, 0xbb, 0xbf)) return decodeNamed(bytes, 'utf-8');
  if (startsWith(0xff, 0xfe)) return decodeNamed(bytes, 'utf-16le');
  if (startsWith(0xfe, 0xff)) return decodeNamed(bytes, 'utf-16be');
  const unmarked = unmarkedUtf16(bytes);
  if (unmarked) return decodeNamed(bytes, unmarked);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeMixed(bytes);
  }
}

const UTF8_OR_STRAY =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** Windows-1252; or, if most of it is UTF-8, that with the odd byte that an older editor has added. */
function decodeMixed(bytes: Uint8Array): string {
  const raw = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  let lead = 0;
  for (const [found] of raw.matchAll(UTF8_OR_STRAY)) lead += found.length > 1 ? 1 : -1;
  if (lead < 0) return decodeCodePage(bytes, 1252);
  const [ansi, utf8] = [codePointsOf(1252), new TextDecoder()];
  return raw.replace(UTF8_OR_STRAY, (found, at: number) =>
    found.length > 1
      ? utf8.decode(bytes.subarray(at, at + found.length))
      : String.fromCharCode(ansi[bytes[at]] ?? bytes[at]),
  );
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

function decodeNamed(bytes: Uint8Array, encoding: string): string {
  // TextDecoder lacks the OEM pages, and Node 20's reads Windows-1252 as Latin-1.
  const numbered = /^(?:cp|ibm|oem|dos|windows)?[-_ ]?(\d{3,4})$/i.exec(encoding);
  const codePage = /^(ansi|latin-?1|iso-?8859-1)$/i.test(encoding) ? 1252 : Number(numbered?.[1]);
  if ([...OEM_CODE_PAGES, ...CHARSET_CODE_PAGES.values()].includes(codePage)) {
    return decodeCodePage(bytes, codePage);
  }
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new Gdi16Error(
      'bad-argument',
      `unknown encoding "${encoding}": try utf-8, utf-16, cp437 or cp1251`,
    );
  }
  try {
    return decoder.decode(bytes);
  } catch {
    throw new Gdi16Error('corrupt', `the text is not valid ${decoder.encoding}`);
  }
}

function decodeCodePage(bytes: Uint8Array, codePage: number): string {
  // In a text file the low bytes are controls, not the IBM PC's pictures.
  const characters = codePointsOf(codePage).map((point, byte) =>
    String.fromCharCode(byte < 32 ? byte : (point ?? byte)),
  );
  return Array.from(bytes, (byte) => characters[byte]).join('');
}
