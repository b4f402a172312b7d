import { Gdi16Error } from '../../drivers/error.js';

/** A character set of the Far East, in which most characters take two bytes. */
export interface DoubleByteSet {
  /** Its name for `TextDecoder`. */
  readonly encoding: string;
  /** Characters that only a font for this set has. */
  readonly sample: string;
}

const SHIFTJIS_CHARSET = 128;

export const DOUBLE_BYTE_SETS: ReadonlyMap<number, DoubleByteSet> = new Map([
  [SHIFTJIS_CHARSET, { encoding: 'shift_jis', sample: 'あア日' }],
  [129, { encoding: 'euc-kr', sample: '한글' }],
  [134, { encoding: 'gbk', sample: '汉语' }],
  [136, { encoding: 'big5', sample: '漢語' }],
]);

/** Shift-JIS keeps the bytes from 0xA0 to 0xDF for its narrow kana. */
const isLeadByte = (charSet: number, byte: number): boolean =>
  byte > 0x80 && byte < 0xff && (charSet !== SHIFTJIS_CHARSET || byte < 0xa0 || byte >= 0xe0);

/** Turns the bytes of one such set into code points. */
export class DoubleByteDecoder {
  private readonly decoder: InstanceType<typeof TextDecoder>;

  constructor(
    private readonly charSet: number,
    { encoding }: DoubleByteSet,
  ) {
    try {
      this.decoder = new TextDecoder(encoding);
    } catch {
      throw new Gdi16Error('unsupported', `this JavaScript engine cannot decode ${encoding}: pass a string`);
    }
  }

  /** Calls `found` with each character and the number of bytes that it took. */
  decode(bytes: Uint8Array, found: (codePoint: number, length: number) => void): void {
    for (let at = 0; at < bytes.length;) {
      const length = isLeadByte(this.charSet, bytes[at]) && at + 1 < bytes.length ? 2 : 1;
      const text = bytes[at] < 0x80 ? undefined : this.decoder.decode(bytes.subarray(at, at + length));
      found(text?.codePointAt(0) ?? bytes[at], length);
      at += length;
    }
  }
}
