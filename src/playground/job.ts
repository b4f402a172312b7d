import type { DeviceContext, AnyDisplayName, FontExplanation, Surface } from '../index.js';

export interface Drawing {
  readonly surface: Surface;
  /** What fell short of the request. */
  readonly notes: readonly string[];
  /** For text: why the mapper chose its font, and a context that has that font. */
  readonly font?: { readonly explanation: FontExplanation; readonly dc: DeviceContext };
}

/** What the page is asked to draw. */
export interface Job {
  draw(display: AnyDisplayName): Drawing;
  /** A program that saves the same picture. */
  code(display: AnyDisplayName): string;
}

/** Only the true-colour display is smoothed. */
export const lookOn = (display: AnyDisplayName, smooth: boolean) => ({
  display,
  smooth: smooth && display === 'truecolor',
});
