// The entry `gdi16/node`: what needs files, or PNG.

export { addFonts } from './node/add-fonts.js';
export { addStandInFonts } from './node/stand-in-fonts.js';
export { addSystemFonts, type SystemFontOptions } from './node/system-fonts.js';
export { loadPicture, savePicture } from './node/picture-files.js';
export { checkGolden } from './golden/check-one.js';
export { checkGoldens, type GoldenOptions, type GoldenRun } from './golden/check.js';
export { comparePictures, type Difference } from './golden/compare.js';
export type { GoldenResult } from './golden/result.js';
