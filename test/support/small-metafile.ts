import { joined, u16, u32 } from './sample-fnt.js';

const record = (type, ...words) => [...u32(3 + words.length), ...u16(type, ...words)];

/** A placeable metafile of 40 by 30 pixels with an ellipse in it, and then a record of each of `otherTypes`. */
export function smallMetafile(...otherTypes) {
  const placeable = [0xcdd7, 0x9ac6, 0, 0, 0, 40, 30, 96, 0, 0];
  const checksum = placeable.reduce((sum, word) => sum ^ word);
  const records = joined(record(0x418, 28, 36, 2, 4), ...otherTypes.map((type) => record(type)), record(0));
  const header = [...u16(1, 9, 0x300), ...u32(9 + records.length / 2), ...u16(0), ...u32(7), ...u16(0)];
  return joined(u16(...placeable, checksum), header, records);
}
