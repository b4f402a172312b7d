import { MEGA } from '../limits.js';

// A font is a program from a stranger. docs/truetype.md states these limits to users.

export const MAX_COLLECTION_FONTS = 1024;
export const MAX_TABLES = 256;
/** Of all the tables of a WOFF, expanded. */
export const MAX_WOFF_BYTES = 32 * MEGA;
/** Longer names are cut. */
export const MAX_NAME_CHARACTERS = 1024;

/** Of one glyph, with those of all its components. */
export const MAX_POINTS = 16_384;
export const MAX_COMPONENTS = 256;
export const MAX_COMPOSITE_DEPTH = 5;
export const MAX_COMPOSITE_BYTES = MEGA;

/** Of the control values, and again of the storage. Those beyond do not exist. */
export const MAX_CELLS = 16_384;
export const MAX_TWILIGHT_POINTS = 4096;
export const MAX_STACK = 65_536;
export const MAX_CALL_DEPTH = 64;
/** Of `fpgm`, and again of `prep`. The rest is cut. */
export const MAX_PROGRAM_BYTES = MEGA / 4;
/** To set up a size, or to fit a glyph. A step is an instruction, or a point or a few bytes that one handles. */
export const MAX_STEPS = 1_000_000;

/** To fill a glyph. A step is a point, half a pixel of its outline's length, or 64 pixels of its bitmap. */
export const MAX_FILL_STEPS = 2_000_000;
/** Of a glyph's box, in pixels. */
export const MAX_BOX_SIDE = 131_072;
/** Of the part of a glyph that is filled. */
export const MAX_BITMAP_PIXELS = 64 * MEGA;

/** A size that holds more than this is heavy, and a file keeps only its latest few heavy sizes set up. */
export const HEAVY_SIZE_BYTES = 32 * 1024;
export const MAX_HEAVY_SIZES = 8;

// See `Allowance`.
export const STEPS_PER_GLYPH = 20_000;
export const STEPS_PER_SIZE = 50_000;
export const MAX_SAVED_STEPS = 4_000_000;
