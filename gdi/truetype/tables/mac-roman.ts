/** The bytes from 128 up. Not every build of Node has a TextDecoder for them. */
const UPPER_HALF =
  'ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø' +
  '¿¡¬√ƒ≈∆«»…\xa0ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\uf8ffÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ';

export const fromMacRoman = (byte: number): number => (byte < 128 ? byte : UPPER_HALF.charCodeAt(byte - 128));

/** The byte for a code point, or -1. */
export function toMacRoman(code: number): number {
  if (code < 128) return code;
  const index = UPPER_HALF.indexOf(String.fromCodePoint(code));
  return index < 0 ? -1 : 128 + index;
}
