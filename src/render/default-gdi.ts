import { Gdi } from '../../gdi/gdi.js';

let shared: Gdi | undefined;

/** For calls that are given none. It has just the built-in fonts, and keeps what it has realized. */
export const defaultGdi = (): Gdi => (shared ??= new Gdi());
