// The size at which a strike or a stroke font answers a request. A positive height asks for the whole cell, and a
// negative one for the cell less its internal leading, the room for accents. The arithmetic, with its rounding, is that
// of the mapper's recordings. Few of those ask for a width, so that part rests mostly on winbox.js's study of GDI.

import type { LogFont } from '../../drivers/font-structures.js';
import type { GdiInfo } from '../../drivers/gdi-info.js';
import { PROOF_QUALITY } from '../constants.js';
import type { FontHeader } from '../fontfile/font.js';
import { clamp, MAX_WORD, mulDiv } from '../numbers.js';
import type { Stretch } from './image.js';

const MAX_DOWN = 8;
const MAX_ACROSS = 5;

/** How near stretching brings a strike to a request. */
export interface StrikeFit extends Stretch {
  /** Whether GDI thought of stretching each way. That costs, even when the multiple comes out as 1. */
  readonly triedDown: boolean;
  readonly triedAcross: boolean;
  /** Pixels over the height asked for; negative if under. */
  readonly tooTall: number;
  /** Pixels off the width asked for, if one was. */
  readonly widthError: number;
  /** If none was: hundredths by which the font's pixels are off the shape of the device's. */
  readonly aspectError: number;
}

const emHeight = (font: FontHeader): number => Math.max(1, font.pixHeight - font.internalLeading);

/** A pixel's width over its height, as two numbers. Fonts that do not say are square. */
const resolutionOf = ({ horizRes, vertRes }: FontHeader): number[] =>
  horizRes > 0 && vertRes > 0 ? [horizRes, vertRes] : [1, 1];

/** Null if the strike is too small to be stretched that far. */
export function fitStrike(request: LogFont, font: FontHeader, info: GdiInfo): StrikeFit | null {
  const wanted = Math.abs(request.height);
  const own = request.height < 0 ? emHeight(font) : font.pixHeight;
  const mayStretch = request.quality !== PROOF_QUALITY;

  const triedDown = mayStretch && own < wanted;
  const down = triedDown ? Math.min(MAX_DOWN, Math.floor((wanted + (own >> 2)) / own)) : 1;
  // Windows rules out a strike whose multiple would come within 2 of its own height in pixels.
  if (triedDown && down + 2 >= own) return null;
  const vertical = { down, triedDown, tooTall: down * own - wanted };

  if (request.width !== 0) {
    const average = Math.max(1, font.avgWidth);
    const triedAcross = mayStretch && average < request.width;
    const across = triedAcross ? Math.min(MAX_ACROSS, Math.floor(request.width / average)) : 1;
    const widthError = Math.abs(request.width - across * average);
    return { ...vertical, across, triedAcross, widthError, aspectError: 0 };
  }
  const [horizRes, vertRes] = resolutionOf(font);
  const shape = mulDiv(100, horizRes, vertRes);
  const device = mulDiv(100, info.aspectY, info.aspectX);
  const each = mulDiv(shape, 1, down);
  // With no width asked for, it widens a strike that would look under two thirds as wide as it was designed to.
  const triedAcross = mayStretch && 3 * each < 2 * device;
  const across = triedAcross ? Math.min(MAX_ACROSS, mulDiv(device, 1, each)) : 1;
  const aspectError = Math.abs(device - mulDiv(shape, across, down));
  return { ...vertical, across, triedAcross, widthError: 0, aspectError };
}

/** The height to which a vector font is scaled. */
export function vectorCell({ height }: LogFont, font: FontHeader): number {
  return clamp(height > 0 ? height : Math.max(1, mulDiv(font.pixHeight, -height, emHeight(font))), MAX_WORD);
}

/** The average width to which it is scaled. This is a whole number, so the horizontal scale grows in jumps. */
export function vectorAverage(request: LogFont, font: FontHeader, info: GdiInfo): number {
  if (request.width !== 0) return request.width;
  const [horizRes, vertRes] = resolutionOf(font);
  const scaled = Math.max(1, font.avgWidth) * vectorCell(request, font) * vertRes * info.aspectY;
  return clamp(Math.max(1, Math.floor(scaled / (font.pixHeight * horizRes * info.aspectX))), MAX_WORD);
}
