/** Our TrueType font of mathematics, accents and bullets. It comes with the stand-ins, and not with `new Gdi()`. */
export const SYMBOLS_FACE = 'Gdi16 Symbols';
