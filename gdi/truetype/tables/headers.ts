import type { View } from './source.js';

// The tables of fixed layout. Fields have the specification's names, and lengths are in font units.

export type Head = Readonly<ReturnType<typeof readHead>>;
export type Hhea = Readonly<ReturnType<typeof readHhea>>;
export type Maxp = Readonly<ReturnType<typeof readMaxp>>;
export type Os2 = Readonly<ReturnType<typeof readOs2>>;
export type Post = Readonly<ReturnType<typeof readPost>>;

export function readHead(table: View) {
  const unitsPerEm = table.u16(18);
  if (unitsPerEm < 16 || unitsPerEm > 16384) {
    throw table.corrupt(`has ${unitsPerEm} units per em, not 16 to 16384`);
  }
  return {
    unitsPerEm,
    xMin: table.i16(36),
    yMin: table.i16(38),
    xMax: table.i16(40),
    yMax: table.i16(42),
    macStyle: table.u16(44),
    lowestRecPPEM: table.u16(46),
    indexToLocFormat: table.u16(50),
  };
}

export function readHhea(table: View) {
  return {
    ascender: table.i16(4),
    descender: table.i16(6),
    lineGap: table.i16(8),
    advanceWidthMax: table.u16(10),
    caretSlopeRise: table.i16(18),
    caretSlopeRun: table.i16(20),
    numberOfHMetrics: table.u16(34),
  };
}

export function readMaxp(table: View) {
  const limitAt = (offset: number) => (offset + 2 <= table.length ? table.u16(offset) : 0);
  return {
    numGlyphs: table.u16(4),
    maxPoints: limitAt(6),
    maxCompositePoints: limitAt(10),
    maxTwilightPoints: limitAt(16),
    maxStorage: limitAt(18),
  };
}

export function readOs2(table: View) {
  const version = table.u16(0);
  // Apple's first form of the table ends at 68 bytes, and version 0 at 78.
  const hasHeights = table.length >= 78;
  const hasCodePages = version >= 1 && table.length >= 86;
  return {
    version,
    xAvgCharWidth: table.i16(2),
    usWeightClass: table.u16(4),
    usWidthClass: table.u16(6),
    fsType: table.u16(8),
    ySubscriptXSize: table.i16(10),
    ySubscriptYSize: table.i16(12),
    ySubscriptXOffset: table.i16(14),
    ySubscriptYOffset: table.i16(16),
    ySuperscriptXSize: table.i16(18),
    ySuperscriptYSize: table.i16(20),
    ySuperscriptXOffset: table.i16(22),
    ySuperscriptYOffset: table.i16(24),
    yStrikeoutSize: table.i16(26),
    yStrikeoutPosition: table.i16(28),
    panose: Array.from(table.bytes(32, 10)),
    fsSelection: table.u16(62),
    usFirstCharIndex: table.u16(64),
    usLastCharIndex: table.u16(66),
    sTypoAscender: hasHeights ? table.i16(68) : 0,
    sTypoDescender: hasHeights ? table.i16(70) : 0,
    sTypoLineGap: hasHeights ? table.i16(72) : 0,
    usWinAscent: hasHeights ? table.u16(74) : 0,
    usWinDescent: hasHeights ? table.u16(76) : 0,
    ulCodePageRange1: hasCodePages ? table.u32(78) : 0,
    ulCodePageRange2: hasCodePages ? table.u32(82) : 0,
  };
}

/** The glyph names that follow are not needed. */
export const POST_HEADER_SIZE = 16;

export function readPost(table: View) {
  return {
    /** In degrees. */
    italicAngle: table.i32(4) / 0x10000,
    underlinePosition: table.i16(8),
    underlineThickness: table.i16(10),
    isFixedPitch: table.u32(12) !== 0,
  };
}
