import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readFontFile } from '../../../gdi/fontfile/read.js';
import { kwajFile, szddFile } from '../../support/sample-compression.js';
import {
  dosStub,
  fontResources,
  iconGroup,
  iconImage,
  neFile,
  peFile,
} from '../../support/sample-containers.js';
import { errorOf, joined, latin1, patched, sampleFnt, u16, u32 } from '../../support/sample-fnt.js';

const startingWith = (text) => joined(latin1(text), new Uint8Array(300));
const TRUETYPE = startingWith('\0\x01\0\0\0\x0e\0\x80\0\x03\0\x60OS/2');
const FOT = neFile([fontResources(sampleFnt())[0], { type: 0xcc, id: 1, bytes: latin1('A.TTF\0') }], {
  description: 'FONTRES:Some Face',
});

/** Font number 2, of characters 32 to 126: 96 offsets follow the header, and the bitmap follows them. */
function gemFont(bigEndian) {
  const fields = [
    [0, u16(2)],
    [2, u16(10)],
    [36, u16(32)],
    [38, u16(126)],
    [72, u32(88)],
    [76, u32(88 + 2 * 96)],
  ];
  const bytes = new Uint8Array(700);
  for (const [offset, value] of fields) bytes.set(bigEndian ? value.toReversed() : value, offset);
  return bytes;
}

const vgaDump = (height) => new Uint8Array(256 * height).fill(0x18, height).fill(0, 32 * height, 33 * height);

describe('what is not a Windows font', () => {
  it.each([
    ['empty', new Uint8Array(0)],
    ['BMFont descriptor (text)', startingWith('\xef\xbb\xbfinfo face="A" size=12')],
    ['BMFont descriptor (binary)', startingWith('BMF\x03')],
    ['BMFont descriptor (XML)', startingWith('<?xml version="1.0"?>\r\n<font>\r\n  <info face="A"')],
    ['BMFont descriptor (JSON)', startingWith('{\n "pages": [')],
    ['OS/2 font or program (LX)', dosStub().text('LX', 200).toBytes()],
    ['OS/2 font or program (NE)', neFile([], { target: 1 })],
    ['an OS/2 font', startingWith('\xfe\xff\xff\xff\x14\0\0\0OS/2 FONT')],
    ['GEM', gemFont(false)],
    ['GEM', gemFont(true)],
    ['FONTX2', startingWith('FONTX2')],
    ['a TrueType font', TRUETYPE],
    ['a TrueType font', kwajFile(TRUETYPE, 3)],
    ['a TrueType font', peFile([{ type: 8, id: 1, bytes: TRUETYPE }])],
    ['OpenType', startingWith('OTTO')],
    ['.FOT stub for Some Face', FOT],
    ['Type 1', startingWith('%!PS-AdobeFont-1.0: A')],
    ['Type 1', startingWith('\x80\x01\x10\x05\0\0%!FontType1-1.1: A')],
    ['printer font metrics (PFM)', sampleFnt({ version: 0x100, type: 0x81, bitsOffset: 0 })],
    ['printer font metrics (AFM)', startingWith('StartFontMetrics 2.0')],
    ['icon library', neFile([{ type: 3, id: 1, bytes: iconImage(0) }, iconGroup(1, 1)])],
    ['program with no font resources (PE32+)', peFile([], 64)],
    ['a plain DOS program', patched(startingWith('MZ'), 0x3c, u32(0x21cd4cb4))],
    ['raw VGA font dump of 256 glyphs, 8x16', vgaDump(16)],
    ['raw VGA font dump of 256 glyphs, 8x8', vgaDump(8)],
    ['BDF', startingWith('STARTFONT 2.1\n')],
    ['gzip', gzipSync(sampleFnt())],
    ['compressed twice', szddFile(szddFile(sampleFnt()))],
    ['does not start as a FNT', joined(latin1('Just some notes.\r\n'))],
  ])('is named: %s', (what, bytes) => {
    const { code, message } = errorOf(() => readFontFile(bytes));
    expect(message).toContain(what);
    expect(code).toBe('not-a-font');
  });

  it('is not what a cut-off .FON is called', () => {
    const bytes = neFile(fontResources(sampleFnt()));
    for (const length of [10, 0x3e, 0x41, 0x60, 0x90, 0x100]) {
      expect(errorOf(() => readFontFile(bytes.subarray(0, length))).code, `${length}`).toBe('truncated');
    }
  });

  it.each([['a.fon'], [new ArrayBuffer(9)], [null]])(
    'is a bad argument if it is not even bytes: %o',
    (value) => {
      expect(errorOf(() => readFontFile(value)).code).toBe('bad-argument');
    },
  );
});
