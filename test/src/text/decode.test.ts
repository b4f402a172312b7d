import { expect, test } from 'vitest';
import { decodeText } from '../../../src/text/decode.js';

test.each([
  ['UTF-16 with no mark', Buffer.from('café “x”', 'utf16le').swap16(), 'café “x”'],
  ['Windows-1252 that has a UTF-8 pair by chance', Buffer.from('\x93Gru\xdf\x94 \xe9', 'latin1'), '“Gruß” é'],
  ['UTF-8 with one byte of Windows-1252', Buffer.concat([Buffer.from('ä € '), Buffer.of(0xe9)]), 'ä € é'],
  ['the same after a UTF-8 mark', Buffer.concat([Buffer.from('\ufeffä € '), Buffer.of(0xe9)]), 'ä € é'],
  ['DOS and Macintosh line ends', Buffer.from('a\r\nb\rc\r\r\nd\x1a'), 'a\nb\nc\nd'],
])('reads %s', (_, bytes, text) => {
  expect(decodeText(bytes)).toBe(text);
});

test('refuses an unknown encoding, and text that is not in the one named', () => {
  expect(() => decodeText(Buffer.of(65), 'klingon')).toThrow(/unknown encoding/);
  expect(() => decodeText(Buffer.of(0xff), 'utf-8')).toThrow(/not valid utf-8/);
});

test.each([
  ['utf-16', Buffer.from('\ufeffЖ x', 'utf16le').swap16()],
  ['UTF16', Buffer.from('Ж x', 'utf16le').swap16()],
  ['utf-16le', Buffer.from('\ufeffЖ x', 'utf16le').swap16()],
  ['cp1251', Buffer.from('\ufeffЖ x')],
  ['cp932', Buffer.of(0x84, 0x47, 0x20, 0x78)],
])('goes by the mark, and then by the name %s', (encoding, bytes) => {
  expect(decodeText(bytes, encoding)).toBe('Ж x');
});

test.each([-2, -1, 0])('keeps a line end whole at %d bytes from the first megabyte', (offset) => {
  const start = 'a'.repeat(2 ** 20 + offset);
  expect(decodeText(Buffer.from(`${start}\r\r\nb`)).slice(start.length)).toBe('\nb');
});
