import { attempt, Gdi16Error } from '../../drivers/error.js';
import { ByteReader } from '../byte-reader.js';
import { checkCount } from '../limits.js';
import { inflateBlock } from './deflate.js';
import { BitReader } from './huffman.js';
import { Output } from './output.js';

const FIELD = 'the gzip header';
/** The flags for the header's optional fields. */
const [HAS_CHECKSUM, HAS_EXTRA, HAS_NAME, HAS_COMMENT] = [2, 4, 8, 16];

export const isGzip = (bytes: Uint8Array): boolean => new ByteReader(bytes).matches(0, '\x1f\x8b\x08');

/** Unpacks a gzip file (RFC 1952) of up to `limit` bytes. One that breaks off gives what came before the break. */
export function expandGzip(bytes: Uint8Array, limit: number): Uint8Array {
  const input = new ByteReader(bytes);
  const flags = input.bytes(10, FIELD)[3];
  if (flags & HAS_EXTRA) input.bytes(input.u16(FIELD), FIELD);
  for (const text of [HAS_NAME, HAS_COMMENT]) while (flags & text && input.u8(FIELD) !== 0);
  if (flags & HAS_CHECKSUM) input.u16(FIELD);

  const reader = new BitReader(input, 'lowest first');
  const output = new Output();
  const failure = attempt(() => {
    for (let blocks = 1, isLast = false; !isLast && output.length <= limit; blocks++) {
      // Empty blocks cost time, and no limit on size stops them.
      checkCount(blocks, 4096 + (output.length >> 8), 'deflate blocks');
      isLast = inflateBlock(reader, output, limit);
    }
  });
  if (failure instanceof Gdi16Error && (output.length === 0 || failure.code === 'too-large')) throw failure;
  if (output.length <= limit) return output.toBytes();
  throw new Gdi16Error(
    'too-large',
    `it unpacks to over ${limit >> 20} MB, the limit for its size: unpack it first`,
  );
}
