import type { ByteReader } from '../../byte-reader.js';
import { inflateBlock } from '../../compression/deflate.js';
import { BitReader } from '../../compression/huffman.js';
import type { Output } from '../../compression/output.js';
import { checkCount } from '../../limits.js';

const FIELD = 'an MSZIP block';
/** The most that a block expands to. */
const BLOCK_SIZE = 0x8000;
/** Compressors write a few deflate blocks in each. Empty ones cost time, and no limit on size stops them. */
const MAX_DEFLATE_BLOCKS = 32_768;

/** KWAJ method 4: blocks of a length, `CK` and deflate data, until a length of 0. They share their history. */
export function expandMszip(input: ByteReader, output: Output): void {
  const reader = new BitReader(input, 'lowest first');
  let deflateBlocks = 0;
  // Deflate data marks its own end, so the length is not needed.
  while (reader.align().remaining > 0 && !output.isComplete && input.u16(FIELD) !== 0) {
    const start = input.position - 2;
    if (input.text(2, FIELD) !== 'CK') throw input.corrupt(FIELD, start, 'lacks its signature');
    const limit = output.length + BLOCK_SIZE;
    for (let isLast = false; !isLast;) {
      checkCount(++deflateBlocks, MAX_DEFLATE_BLOCKS, 'deflate blocks');
      isLast = inflateBlock(reader, output, limit);
      if (output.length > limit) throw input.corrupt(FIELD, start, 'expands to over 32 KB');
    }
  }
}
