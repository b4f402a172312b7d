// Simple compressors for each form of .FO_ file.
import { deflateRawSync } from 'node:zlib';
import { joined, latin1, u16, u32 } from './sample-fnt.js';

/** Literals (numbers) and matches (`{ distance, length }`) of 3 to 17 bytes. */
function tokensOf(bytes) {
  const tokens = [];
  const lastSeen = new Map();
  for (let at = 0; at < bytes.length;) {
    const key = bytes.subarray(at, at + 3).join();
    const distance = at - (lastSeen.get(key) ?? -Infinity);
    lastSeen.set(key, at);
    let length = 0;
    while (distance < 4096 && length < 17 && bytes[at + length] === bytes[at + length - distance]) length++;
    tokens.push(length >= 3 ? { at, distance, length } : bytes[at]);
    at += length >= 3 ? length : 1;
  }
  return tokens;
}

function lzss(bytes, ringStart) {
  const out = [];
  let flagsAt = 0;
  tokensOf(bytes).forEach((token, index) => {
    if (index % 8 === 0) flagsAt = out.push(0) - 1;
    if (typeof token === 'number') {
      out[flagsAt] |= 1 << (index % 8);
      out.push(token);
    } else {
      const place = (ringStart + token.at - token.distance) % 4096;
      out.push(place & 0xff, ((place >> 4) & 0xf0) | (token.length - 3));
    }
  });
  return out;
}

const binary = (value, length) => value.toString(2).padStart(length, '0');

/** How each kind of table stores a code length after the first. */
const LENGTH_STORES = {
  1: (length, last) => ({ 0: '0', 1: '10' })[length - last] ?? `11${binary(length, 4)}`,
  2: (length, last) =>
    Math.abs(length - last) < 2 ? binary(length - last + 1, 2) : `11${binary(length, 4)}`,
  3: (length) => binary(length, 4),
};

/** A table of this kind for symbols of `bits` bits: as it is stored, and each symbol's code. */
function huffmanTable(kind, bits) {
  const steps = kind === 0 ? [0] : [1, -1, 0, 1, 1, 1, -1];
  const lengths = Array.from({ length: 2 ** bits }, (_, symbol) => bits + (steps[symbol] ?? 0));
  const codes = [];
  for (let length = 1, code = 0; length <= bits + 1; length++, code *= 2) {
    for (const symbol of lengths.keys())
      if (lengths[symbol] === length) codes[symbol] = binary(code++, length);
  }
  const store = (length, at) => (at === 0 ? binary(length, 4) : LENGTH_STORES[kind](length, lengths[at - 1]));
  return { stored: kind === 0 ? '' : lengths.map(store).join(''), codes };
}

function lzh(bytes, kinds) {
  const tables = [4, 4, 5, 6, 8].map((bits, index) => huffmanTable(kinds[index], bits));
  const [matches, matchesAfterRun, runs, distances, literals] = tables.map(({ codes }) => codes);
  let bits =
    [...kinds, 0].map((kind) => binary(kind, 4)).join('') + tables.map(({ stored }) => stored).join('');
  let lengths = matches;
  for (const tokens = tokensOf(bytes); tokens.length > 0;) {
    let count = 0;
    while (count < 32 && typeof tokens[count] === 'number') count++;
    if (count > 0) {
      const run = tokens.splice(0, count).map((byte) => literals[byte]);
      bits += lengths[0] + runs[count - 1] + run.join('');
    } else {
      const { distance, length } = tokens.shift();
      bits += lengths[length - 2] + distances[distance >> 6] + binary(distance & 63, 6);
    }
    lengths = count > 0 && count < 32 ? matchesAfterRun : matches;
  }
  return bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '1'), 2));
}

function mszip(bytes, zlibOptions) {
  const blocks = [];
  for (let at = 0; at < bytes.length; at += 0x8000) {
    const history = at > 0 && { dictionary: bytes.subarray(at - 0x8000, at) };
    const block = deflateRawSync(bytes.subarray(at, at + 0x8000), { ...zlibOptions, ...history });
    blocks.push(u16(block.length + 2), latin1('CK'), block);
  }
  return joined(...blocks, u16(0));
}

export const szddFile = (bytes) =>
  joined(latin1('SZDD\x88\xf0\x27\x33AN'), u32(bytes.length), lzss(bytes, 4096 - 16));

const earlySzddFile = (bytes) =>
  joined(latin1('SZ \x88\xf0\x27\x33\xd1'), u32(bytes.length), lzss(bytes, 4096 - 18));

/** `tableKinds` is for method 3, and `zlib` for method 4. The header always has an extension, `FON`. */
export function kwajFile(bytes, method, { statesSize = true, tableKinds = [3, 2, 1, 0, 2], zlib = {} } = {}) {
  const data = [
    () => bytes,
    () => bytes.map((byte) => byte ^ 0xff),
    () => lzss(bytes, 4096 - 18),
    () => lzh(bytes, tableKinds),
    () => mszip(bytes, zlib),
  ][method]();
  const fields = joined(statesSize ? u32(bytes.length) : [], latin1('FON\0'));
  const flags = 0x10 | (statesSize ? 1 : 0);
  return joined(latin1('KWAJ\x88\xf0\x27\xd1'), u16(method, 14 + fields.length, flags), fields, data);
}

/** Each form, under the name of a test. */
export const COMPRESSORS = {
  SZDD: szddFile,
  'early SZDD': earlySzddFile,
  ...Object.fromEntries(
    [0, 1, 2, 3, 4].map((method) => [`KWAJ method ${method}`, (bytes) => kwajFile(bytes, method)]),
  ),
};
