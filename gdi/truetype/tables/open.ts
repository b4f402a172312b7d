import { attempt, Gdi16Error } from '../../../drivers/error.js';
import { readDirectories } from './directory.js';
import { cffRefusal, TrueTypeFont } from './font.js';
import { sourceOf, type FontSource } from './source.js';

const SIGNATURE_LENGTH = 16;
/** A version 1.0 FNT also starts 00 01, so a plain TTF must go on with a count of tables and a tag. */
// oxlint-disable-next-line no-control-regex -- the signature is binary
const SIGNATURE = /^(ttcf|OTTO|wOF[F2]|(\0\x01\0\0|true)\0[^\0].{6}[ -~]{4})/s;

const asSource = (file: Uint8Array | FontSource): FontSource => ('read' in file ? file : sourceOf(file));

/** Whether a file starts as one that `openTrueType` reads, or refuses by name. */
export function isTrueType(file: Uint8Array | FontSource): boolean {
  const source = asSource(file);
  return SIGNATURE.test(String.fromCharCode(...source.read(0, Math.min(source.length, SIGNATURE_LENGTH))));
}

/**
 * The fonts of a TTF, TTC or WOFF file. The file is not copied, and is read from for as long as they are used.
 * A damaged font of a collection is left out, unless they all are.
 */
export function openTrueType(file: Uint8Array | FontSource): TrueTypeFont[] {
  const source = asSource(file);
  if (!isTrueType(source)) {
    throw new Gdi16Error(
      'not-a-font',
      'not a TrueType font: it does not start as a TTF, TTC or WOFF file does',
    );
  }
  if (String.fromCharCode(...source.read(0, 4)) === 'OTTO') throw cffRefusal();
  const results = readDirectories(source).map((directory, index) =>
    directory instanceof Gdi16Error ? directory : attempt(() => new TrueTypeFont(directory, index)),
  );
  const fonts = results.filter((result) => result instanceof TrueTypeFont);
  const [first] = results;
  if (fonts.length === 0 && first instanceof Gdi16Error) throw first;
  return fonts;
}
