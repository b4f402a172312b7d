// Files on setup disks were packed by Microsoft's COMPRESS.EXE, in one of two formats that are named for their first
// bytes: SZDD and KWAJ. The layouts follow libmspack's note on them.

import { Gdi16Error } from '../../../drivers/error.js';
import type { ByteReader } from '../../byte-reader.js';
import { checkFileSize } from '../../limits.js';
import { expandLzh } from './lzh.js';
import { expandLzss } from './lzss.js';
import { expandMszip } from './mszip.js';
import { Output, WINDOW_SIZE } from '../../compression/output.js';

export interface Expanded {
  readonly compression: string;
  readonly bytes: Uint8Array;
}

type Method = (input: ByteReader, output: Output) => void;

const rest = (input: ByteReader): Uint8Array => input.bytes(input.remaining, 'the compressed data');
const szddLzss: Method = (input, output) => expandLzss(input, output, WINDOW_SIZE - 16);
const earlyLzss: Method = (input, output) => expandLzss(input, output, WINDOW_SIZE - 18);

const KWAJ_METHODS: readonly Method[] = [
  (input, output) => output.append(rest(input)),
  (input, output) => output.append(rest(input).map((byte) => ~byte)),
  earlyLzss,
  expandLzh,
  expandMszip,
];
const KWAJ_HAS_SIZE = 0x01;

/** The content of a file from a setup disk (.FO_), or undefined if the file is not compressed. */
export function expand(file: ByteReader): Expanded | undefined {
  if (file.matches(0, 'SZDD\x88\xf0\x27\x33')) {
    if (file.seek(8).text(1, 'the SZDD method') !== 'A')
      throw file.corrupt('the SZDD method', 8, 'is not "A"');
    return run('SZDD', szddLzss, file, file.skip(1).u32('the expanded size'));
  }
  // The form on the disks of QBasic and its contemporaries.
  if (file.matches(0, 'SZ \x88\xf0\x27\x33\xd1')) {
    return run('SZDD', earlyLzss, file, file.seek(8).u32('the expanded size'));
  }
  return file.matches(0, 'KWAJ\x88\xf0\x27\xd1') ? expandKwaj(file) : undefined;
}

function expandKwaj(file: ByteReader): Expanded {
  const method = file.seek(8).u16('the KWAJ method');
  if (method >= KWAJ_METHODS.length) throw file.corrupt('the KWAJ method', 8, `is ${method}, not 0 to 4`);
  const start = file.u16('the KWAJ data offset');
  const size = file.u16('the KWAJ flags') & KWAJ_HAS_SIZE ? file.u32('the expanded size') : undefined;
  if (start < file.position) throw file.corrupt('the KWAJ data offset', 10, `is ${start}, inside the header`);
  file.bytes(start - file.position, 'the KWAJ header');
  return run(`KWAJ method ${method}`, KWAJ_METHODS[method], file, size);
}

function run(compression: string, method: Method, input: ByteReader, size: number | undefined): Expanded {
  if (size !== undefined) checkFileSize(size, `the expanded size, ${size} bytes,`);
  const output = new Output(size);
  method(input, output);
  if (size !== undefined && !output.isComplete) {
    const offset = input.position;
    const problem = `the ${compression} data ends at offset ${offset}, with ${output.length} of ${size} bytes expanded`;
    throw new Gdi16Error('truncated', `cut off or damaged: ${problem}`, {
      field: 'the compressed data',
      offset,
    });
  }
  return { compression, bytes: output.toBytes() };
}
