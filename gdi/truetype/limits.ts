import { MEGA } from '../limits.js';

// A font is a program from a stranger. docs/truetype.md states these limits to users.

export const MAX_COLLECTION_FONTS = 1024;
export const MAX_TABLES = 256;
/** Of all the tables of a WOFF, expanded. */
export const MAX_WOFF_BYTES = 32 * MEGA;
/** Longer names are cut. */
export const MAX_NAME_CHARACTERS = 1024;
