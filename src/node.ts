// The entry `gdi16/node`: what needs files, or PNG.

export { addFonts } from './node/add-fonts.js';
export { loadPicture, savePicture } from './node/picture-files.js';
