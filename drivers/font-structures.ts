/** LOGFONT: a request for a font. */
export interface LogFont {
  /** The cell's height; if negative, the cell less its internal leading; if 0, 12 points. */
  readonly height: number;
  /** The average character's width, or 0 for the font's own. */
  readonly width: number;
  /** Tenths of a degree anticlockwise. Only vector fonts turn. */
  readonly escapement: number;
  readonly orientation: number;
  readonly weight: number;
  readonly italic: number;
  readonly underline: number;
  readonly strikeOut: number;
  readonly charSet: number;
  readonly outPrecision: number;
  readonly clipPrecision: number;
  readonly quality: number;
  readonly pitchAndFamily: number;
  readonly faceName: string;
}

/** TEXTMETRIC: the measures of a font as it is drawn. */
export interface TextMetric {
  readonly height: number;
  readonly ascent: number;
  readonly descent: number;
  readonly internalLeading: number;
  readonly externalLeading: number;
  readonly aveCharWidth: number;
  readonly maxCharWidth: number;
  readonly weight: number;
  readonly italic: number;
  readonly underlined: number;
  readonly struckOut: number;
  readonly firstChar: number;
  readonly lastChar: number;
  readonly defaultChar: number;
  readonly breakChar: number;
  readonly pitchAndFamily: number;
  readonly charSet: number;
  /** How far simulated bold and italic widen a string. */
  readonly overhang: number;
  readonly digitizedAspectX: number;
  readonly digitizedAspectY: number;
}

/** TEXTXFORM: how the font image is to appear. */
export interface TextXform extends Omit<LogFont, 'charSet' | 'quality' | 'pitchAndFamily' | 'faceName'> {
  /** The `TC_` bits of the styles that the driver must add. GDI has made those that it does not claim. */
  readonly accelerator: number;
  readonly overhang: number;
}
