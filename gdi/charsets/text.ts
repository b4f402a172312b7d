/** A string, or character codes, which mean what they mean in the font's character set. */
export type Text = string | Uint8Array;

/** Text with one entry for each character: bytes, or for a font that has more than 256 characters, code points. */
export type Characters = Uint8Array | Uint32Array;
