import { Gdi16Error } from '../../drivers/error.js';
import type { ByteReader } from '../byte-reader.js';

/** Files that people take for Windows fonts, by how their first bytes read as Latin-1. */
// oxlint-disable no-control-regex -- the signatures are binary
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^BMF[\x01-\x03]/, 'an AngelCode BMFont descriptor (binary)'],
  [/^(\xef\xbb\xbf)?\s*info\s+(face|size)=/, 'an AngelCode BMFont descriptor (text)'],
  [/^(\xef\xbb\xbf)?\s*(<\?xml[^>]*>\s*)?<font>\s*<info\s/, 'an AngelCode BMFont descriptor (XML)'],
  [/^(\xef\xbb\xbf)?\s*\{\s*"(pages|chars|info|common)"\s*:/, 'an AngelCode BMFont descriptor (JSON)'],
  [/^LX\0\0/, 'an OS/2 font or program (LX)'],
  [/^\xfe\xff\xff\xff.{4}OS\/2 FONT/s, 'an OS/2 font'],
  [/^FONTX2/, 'a FONTX2 font'],
  [/^(\0\x01\0\0|true)\0[\x01-\x7f].{6}[ -~]{4}/s, 'a TrueType font'],
  [/^ttcf/, 'a TrueType collection'],
  [/^OTTO/, 'an OpenType font'],
  [/^wOF[F2]/, 'a WOFF web font'],
  [/^(\x80\x01.{4})?%!(PS-AdobeFont|FontType1|PS-Adobe-3\.0 Resource-Font)/s, 'a PostScript Type 1 font'],
  [/^StartFontMetrics/, 'Adobe printer font metrics (AFM), with no glyphs'],
  [/^(\xef\xbb\xbf)?\s*STARTFONT\s/i, 'a BDF font, which "gdi16 convert" can make into one'],
  [/^\x01fcp/, 'an X11 PCF font'],
  [/^(\x36\x04[\0-\x07]|\x72\xb5\x4a\x86)/, 'a PSF console font'],
  [/^(\xffFONT[ .]|\x7fDRFONT )/, 'a DOS code page file (CPI)'],
  [/^PK\x08\x08/, 'a Borland BGI stroke font'],
  [/^\0\0\x03\xf3/, 'an Amiga font or program'],
  [/^\0\0\x01\0[^\0]\0/, 'an icon (ICO)'],
  [/^\x89PNG/, 'a PNG picture'],
  [/^PK\x03\x04/, 'a ZIP archive; unpack it first'],
  [/^MSCF\0/, 'a cabinet archive; unpack it first'],
  [/^\x1f\x8b/, 'compressed with gzip; unpack it first'],
  [/^(SZDD|KWAJ)\x88\xf0/, 'compressed twice; expand it first'],
];
// oxlint-enable no-control-regex

const SIGNATURE_LENGTH = 128;
const GEM_HEADER_SIZE = 88;

/** What a file is, if it is a kind that can be told and is no Windows font. */
export function identify(file: ByteReader): string | undefined {
  if (file.length === 0) return 'empty';
  const start = String.fromCharCode(
    ...file.seek(0).bytes(Math.min(file.length, SIGNATURE_LENGTH), 'the start'),
  );
  const signed = SIGNATURES.find(([signature]) => signature.test(start));
  if (signed) return signed[1];
  return isGemFont(file, false) || isGemFont(file, true) ? 'a GEM (GDOS) font' : rawDump(file);
}

export function notAFont(what: string | undefined): Gdi16Error {
  const cause = what ? `it is ${what}` : 'it does not start as a FNT, FON, RES or compressed file does';
  return new Gdi16Error('not-a-font', `not a Windows font: ${cause}`);
}

/** GEM has no signature, but its table of offsets, a word a character, ends where its bitmap starts. */
function isGemFont(file: ByteReader, bigEndian: boolean): boolean {
  if (file.length < GEM_HEADER_SIZE) return false;
  const numberAt = (position: number, size: number): number => {
    const bytes = Array.from(file.seek(position).bytes(size, 'the GEM header'));
    return (bigEndian ? bytes : bytes.reverse()).reduce((value, byte) => value * 256 + byte);
  };
  const count = numberAt(38, 2) - numberAt(36, 2) + 1;
  const [offsets, bitmap] = [numberAt(72, 4), numberAt(76, 4)];
  const slack = bitmap - offsets - 2 * (count + 1);
  return count > 0 && offsets >= GEM_HEADER_SIZE - 4 && Math.abs(slack) <= 4 && bitmap < file.length;
}

/** 256 glyphs of a byte a row and nothing else, known by a blank space between glyphs with ink. */
function rawDump(file: ByteReader): string | undefined {
  const height = file.length / 256;
  if (!Number.isInteger(height) || height < 5 || height > 32) return undefined;
  const isBlank = (code: number): boolean => file.matches(code * height, '\0'.repeat(height));
  const isDump = isBlank(0x20) && !isBlank(0x21) && !isBlank(0x41);
  return isDump ? `a raw VGA font dump of 256 glyphs, 8x${height}` : undefined;
}
