import { type ColorRef, fromHex, RGB } from '../../drivers/color.js';

/** The sixteen colours of the CGA, EGA and VGA under DOS: bit 0 is blue, 1 green, 2 red, 3 bright. */
export const egaPalette = (): ColorRef[] =>
  [
    0x000000, 0x0000aa, 0x00aa00, 0x00aaaa, 0xaa0000, 0xaa00aa, 0xaa5500, 0xaaaaaa, 0x555555, 0x5555ff,
    0x55ff55, 0x55ffff, 0xff5555, 0xff55ff, 0xffff55, 0xffffff,
  ].map(fromHex);

/** From the VGA's six bits a channel. */
export function fromDac(red: number, green: number, blue: number): ColorRef {
  const widen = (level: number): number => (level << 2) | (level >> 4);
  return RGB(widen(red), widen(green), widen(blue));
}

const GREYS = [0, 5, 8, 11, 14, 17, 20, 24, 28, 32, 36, 40, 45, 50, 56, 63];

/** The five levels of each ring of 24 hues: three saturations at each of three brightnesses. */
const RINGS = [
  [0, 16, 31, 47, 63],
  [31, 39, 47, 55, 63],
  [45, 49, 54, 58, 63],
  [0, 7, 14, 21, 28],
  [14, 17, 21, 24, 28],
  [20, 22, 24, 26, 28],
  [0, 4, 8, 12, 16],
  [8, 10, 12, 14, 16],
  [11, 12, 13, 15, 16],
];

/** What the BIOS loads for mode 13h: the sixteen colours, sixteen greys, nine rings from blue through red, black. */
export function vgaPalette(): ColorRef[] {
  const hues = RINGS.flatMap((levels) => {
    const level = (hue: number): number => levels[Math.max(0, Math.min(4, hue % 24, 16 - (hue % 24)))];
    return Array.from({ length: 24 }, (_, hue) => fromDac(level(hue), level(hue + 16), level(hue + 8)));
  });
  const greys = GREYS.map((grey) => fromDac(grey, grey, grey));
  return [...egaPalette(), ...greys, ...hues, ...Array.from({ length: 8 }, () => 0)];
}
