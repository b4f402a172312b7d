import type { ByteReader } from '../../byte-reader.js';
import { WINDOW_SIZE, type Output } from '../../compression/output.js';

const SHORTEST_MATCH = 3;

/**
 * The LZSS of COMPRESS.EXE. Each bit of a flag byte, lowest first, announces a literal (1) or a match (0).
 * A match names a place in a ring of 4096 bytes, into which the output is written from `ringStart`.
 */
export function expandLzss(input: ByteReader, output: Output, ringStart: number): void {
  const field = 'the compressed data';
  while (input.remaining > 0 && !output.isComplete) {
    const flags = input.u8(field);
    for (let bit = 0; bit < 8 && input.remaining > 0 && !output.isComplete; bit++) {
      const first = input.u8(field);
      if (flags & (1 << bit)) {
        output.push(first);
        continue;
      }
      const second = input.u8(field);
      const place = first | ((second & 0xf0) << 4);
      const distance = (ringStart + output.length - place) & (WINDOW_SIZE - 1);
      output.repeat(distance || WINDOW_SIZE, (second & 0x0f) + SHORTEST_MATCH);
    }
  }
}
