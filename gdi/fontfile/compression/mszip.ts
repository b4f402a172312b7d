import { inflateSync } from 'fflate';
import type { ByteReader } from '../../byte-reader.js';
import type { Output } from './output.js';

/** The most that a block expands to, and the history that the next one may use. */
const BLOCK_SIZE = 0x8000;
const SIGNATURE = 'CK';

/** KWAJ method 4: blocks of a length, `CK` and deflate data, until a length of 0. */
export function expandMszip(input: ByteReader, output: Output): void {
  const field = 'an MSZIP block';
  // fflate stops writing at the end of a buffer it is given. The spare byte shows that it had to.
  const buffer = new Uint8Array(BLOCK_SIZE + 1);
  while (input.remaining > 0 && !output.isComplete) {
    const start = input.position;
    const length = input.u16(field);
    if (length === 0) return;
    if (!input.matches(input.position, SIGNATURE)) throw input.corrupt(field, start, 'lacks its signature');

    // The length counts the signature. Where no block follows by that reckoning, it is taken not to.
    const end = input.position + length;
    const counted = end >= input.length || input.matches(end + 2, SIGNATURE);
    const size = counted ? length - SIGNATURE.length : Math.min(length, input.remaining - SIGNATURE.length);
    const block = inflate(input.skip(SIGNATURE.length).bytes(size, field), buffer, output.toBytes());
    if (!block) throw input.corrupt(field, start, 'is not deflate data of at most 32 KB');
    output.append(block);
    if (!counted && !input.matches(input.position + 2, SIGNATURE)) return;
  }
}

function inflate(data: Uint8Array, out: Uint8Array, history: Uint8Array): Uint8Array | undefined {
  try {
    const block = inflateSync(data, { out, dictionary: history.subarray(-BLOCK_SIZE) });
    return block.length <= BLOCK_SIZE ? block : undefined;
  } catch {
    return undefined;
  }
}
