import type { ByteReader } from '../byte-reader.js';
import { checkCount } from '../limits.js';
import { BitReader, codeOf, type Code } from './huffman.js';
import { Output } from './output.js';

// Deflate (RFC 1951), for the MSZIP files of setup disks, the tables of WOFF fonts, and .wmz metafiles.
//
// No package fits. pako adds 8 KB gzipped, which takes the smallest bundle over its limit. fflate is no faster on real
// files, and cannot be stopped on a megabyte of empty blocks, which takes it over two seconds.

const FIELD = 'the deflate data';
const END_OF_BLOCK = 256;
const LONGEST_MATCH = 285;
const LAST_DISTANCE = 29;
const LENGTH_CODE_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
const DEFLATE_METHOD = 8;

/** The codes of literals and lengths, and of distances. */
type Codes = readonly [Code, Code];

let fixed: Codes | undefined;

/**
 * Expands one block, or as much of it as takes the output past `limit`.
 * Returns whether the block is marked as the last of its stream.
 */
export function inflateBlock(reader: BitReader, output: Output, limit: number): boolean {
  const { input } = reader;
  const isLast = reader.bit() === 1;
  const kind = reader.bits(2);
  if (kind === 3) throw input.corrupt('a block', input.position - 1, 'is not deflate data');
  if (kind === 0) copyStored(reader.align(), output);
  else inflate(reader, kind === 1 ? (fixed ??= fixedCodes(input)) : readCodes(reader), output, limit);
  return isLast;
}

/** A zlib stream (RFC 1950) that must expand to exactly `size` bytes. */
export function expandZlib(input: ByteReader, size: number): Uint8Array {
  const field = 'the zlib stream';
  if ((input.u16(field) & 0x0f) !== DEFLATE_METHOD) throw input.corrupt(field, 0, 'is not deflate data');
  const reader = new BitReader(input, 'lowest first');
  const output = new Output(size);
  // Empty blocks cost time, and no limit on size stops them.
  const maxBlocks = 256 + (size >> 12);
  for (let blocks = 1, isLast = false; !isLast && output.length <= size; blocks++) {
    checkCount(blocks, maxBlocks, 'deflate blocks');
    isLast = inflateBlock(reader, output, size);
  }
  if (output.length !== size) throw input.corrupt(field, 0, `does not expand to the stated ${size} bytes`);
  return output.toBytes();
}

function copyStored(input: ByteReader, output: Output): void {
  const length = input.u16(FIELD);
  if (length + input.u16(FIELD) !== 0xffff)
    throw input.corrupt(FIELD, input.position - 4, 'has a bad length');
  output.append(input.bytes(length, FIELD));
}

function fixedCodes(input: ByteReader): Codes {
  const literals = Array<number>(288).fill(8).fill(9, 144, 256).fill(7, 256, 280);
  return [codeOf(literals, input), codeOf(Array<number>(32).fill(5), input)];
}

function readCodes(reader: BitReader): Codes {
  const { input } = reader;
  const literalCount = reader.bits(5) + 257;
  const total = literalCount + reader.bits(5) + 1;
  const lengthLengths = LENGTH_CODE_ORDER.map(() => 0);
  for (const symbol of LENGTH_CODE_ORDER.slice(0, reader.bits(4) + 4)) lengthLengths[symbol] = reader.bits(3);
  const lengthCode = codeOf(lengthLengths, input);

  // 16 repeats the length before; 17 and 18 are runs of zeros.
  const lengths: number[] = [];
  while (lengths.length < total) {
    const symbol = reader.symbol(lengthCode);
    if (symbol < 16) lengths.push(symbol);
    else if (symbol === 16) lengths.push(...Array<number>(3 + reader.bits(2)).fill(lengths.at(-1) ?? 0));
    else lengths.push(...Array<number>(symbol === 17 ? 3 + reader.bits(3) : 11 + reader.bits(7)).fill(0));
  }
  reader.checkNotEnded();
  return [codeOf(lengths.slice(0, literalCount), input), codeOf(lengths.slice(literalCount, total), input)];
}

function inflate(reader: BitReader, [literals, distances]: Codes, output: Output, limit: number): void {
  while (output.length <= limit) {
    const symbol = reader.symbol(literals);
    reader.checkNotEnded();
    if (symbol === END_OF_BLOCK) return;
    if (symbol < END_OF_BLOCK) {
      output.push(symbol);
      continue;
    }
    const length = symbol === LONGEST_MATCH ? 258 : 3 + readRanged(reader, symbol - END_OF_BLOCK - 1, 4);
    const distanceSymbol = reader.symbol(distances);
    const distance = 1 + readRanged(reader, distanceSymbol, 2);
    reader.checkNotEnded();
    if (symbol > LONGEST_MATCH || distanceSymbol > LAST_DISTANCE || distance > output.length) {
      throw reader.input.corrupt(FIELD, reader.input.position - 1, 'has a match that cannot be');
    }
    output.repeat(distance, length);
  }
}

/** A symbol names a range, and extra bits a number in it. The ranges double after every `group` symbols. */
function readRanged(reader: BitReader, symbol: number, group: number): number {
  if (symbol < group) return symbol;
  const extraBits = Math.floor(symbol / group) - 1;
  return ((group + (symbol % group)) << extraBits) + reader.bits(extraBits);
}
