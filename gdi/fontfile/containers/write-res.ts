import { ByteWriter } from '../../byte-writer.js';
import { MOVEABLE_PRELOAD, MOVEABLE_PURE_DISCARDABLE, RT_FONT, RT_FONTDIR } from './resource.js';
import { layOutFontDirectory } from './write-fontdir.js';

const ORDINAL = 0xff;

/** A 16-bit .RES of these .FNT files. The FONTDIR comes last, where the resource compiler puts it. */
export function layOutRes(fnts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const out = new ByteWriter();
  fnts.forEach((fnt, index) => {
    out
      .u8(ORDINAL)
      .u16(RT_FONT)
      .u8(ORDINAL)
      .u16(index + 1);
    out.u16(MOVEABLE_PURE_DISCARDABLE).u32(fnt.length).bytes(fnt);
  });
  const directory = layOutFontDirectory(fnts);
  out.u8(ORDINAL).u16(RT_FONTDIR).text('FONTDIR\0');
  return out.u16(MOVEABLE_PRELOAD).u32(directory.length).bytes(directory).toBytes();
}
