import { within } from '../../drivers/error.js';
import { readBytes, readStandardInput } from '../node/files.js';
import { decodeText } from '../text/decode.js';

export const ENCODING_HELP = "the input's encoding, if it is not UTF-8, UTF-16 or Windows-1252";

/** The text of a file, or for `-` of standard input. */
export function readText(input: string, encoding: string | undefined): string {
  const name = input === '-' ? 'standard input' : input;
  const bytes = input === '-' ? readStandardInput() : readBytes(input);
  // A file's last line end closes its last line; it does not open another.
  return within(name, () => decodeText(bytes, encoding)).replace(/\n$/, '');
}
