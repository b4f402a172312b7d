// The surfaces and fonts, and the screens and labels of small text.

import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { BUILT_IN_ENTRIES } from '../gdi/builtin/fonts.js';
import type { RasterFont } from '../gdi/fontfile/font.js';
import { readFontFile } from '../gdi/fontfile/read.js';
import {
  Gdi,
  hercules,
  RGB,
  trueColor,
  vga,
  vga256,
  type DisplayOptions,
  type Driver,
} from '../src/index.js';

/** For what the benchmark builds and writes. */
export const OUT = resolve('out/bench');

export const WIDTH = 640;
export const HEIGHT = 480;
export const UNCHANGED = -1;

export interface Framebuffer {
  readonly name: string;
  readonly bits: number;
  readonly open: (options?: DisplayOptions) => Driver;
}

export const FRAMEBUFFERS: readonly Framebuffer[] = [
  { name: 'monochrome', bits: 1, open: hercules },
  { name: 'four planes', bits: 4, open: vga },
  { name: '256 colours', bits: 8, open: vga256 },
  { name: 'true colour', bits: 32, open: trueColor },
];

export interface Face {
  readonly faceName: string;
  readonly height: number;
  readonly path: string;
  readonly font: RasterFont;
}

const WINE_FONTS = process.env.WINE_FONTS ?? '/usr/share/wine/fonts';
const FILES = [
  { faceName: 'MS Sans Serif', height: 13, path: `${WINE_FONTS}/sserife.fon` },
  { faceName: 'Fixedsys', height: 15, path: `${WINE_FONTS}/vgafix.fon` },
];

export const hasWineFonts = FILES.every(({ path }) => existsSync(path));

/** Wine's fonts where they are installed, and otherwise the built-in ones of the same names. */
export const gdi = new Gdi();

export const FACES: readonly Face[] = FILES.map((file) => {
  if (hasWineFonts) gdi.addFontResource(readFileSync(file.path));
  const fonts = hasWineFonts
    ? readFontFile(readFileSync(file.path)).fonts
    : BUILT_IN_ENTRIES.map((entry) => entry.load());
  const font = fonts.find(
    ({ face, pixHeight, charSet }) => face === file.faceName && pixHeight === file.height && charSet === 0,
  );
  if (!font || font.vector) throw new Error(`there is no ${file.faceName} ${file.height}`);
  return { ...file, font };
});

export interface Call {
  readonly x: number;
  readonly y: number;
  /** An index into the case's faces. It and the colours may be `UNCHANGED`. */
  readonly font: number;
  readonly color: number;
  readonly background: number;
  readonly text: string;
}

export interface Case {
  readonly name: string;
  readonly framebuffer: Framebuffer;
  readonly faces: readonly Face[];
  readonly opaque: boolean;
  readonly calls: readonly Call[];
}

const PROSE =
  'The harbour master kept his ledgers in a tin trunk under the stairs, and every Friday he carried them up to the ' +
  'window to check the week against the tide tables. Boats came in with herring, timber, salt and coal; they went ' +
  'out with wool, slate and very little else. In 1992 his daughter bought a computer with 4 MB of memory, typed the ' +
  'whole lot in, and found just one mistake: a quarter of a ton of onions, delivered twice. "Quite right," he said. ';

export const prose = (start: number, length: number): string =>
  PROSE.repeat(2)
    .slice(start % PROSE.length)
    .slice(0, length);

const [BLACK, WHITE] = [RGB(0, 0, 0), RGB(255, 255, 255)];
const DARK = [BLACK, RGB(255, 0, 0), RGB(0, 0, 255), RGB(255, 0, 255)];
const LIGHT = [RGB(255, 255, 0), WHITE, RGB(0, 255, 255), RGB(0, 255, 0)];

/** 30 lines of 78 characters, each starting at another bit of a byte. */
export function screenCase(framebuffer: Framebuffer, face: Face, opaque: boolean): Case {
  const [color, background] = framebuffer.bits === 1 ? [BLACK, WHITE] : [DARK[2], LIGHT[0]];
  const calls = Array.from({ length: 30 }, (_, line) => ({
    x: line % 8,
    y: 16 * line,
    text: prose(78 * line, 78),
    ...(line === 0
      ? { font: 0, color, background }
      : { font: UNCHANGED, color: UNCHANGED, background: UNCHANGED }),
  }));
  const name = `${framebuffer.name}, ${face.faceName}, ${opaque ? 'opaque' : 'transparent'}`;
  return { name, framebuffer, faces: [face], opaque, calls };
}

/** 8 characters a call, with both colours changing at every call and the font at every fourth. */
export function labelCase(framebuffer: Framebuffer): Case {
  const calls = Array.from({ length: 240 }, (_, label) => {
    const pair = framebuffer.bits === 1 ? [BLACK, WHITE] : [DARK[label % 4], LIGHT[(label >> 1) % 4]];
    const [color, background] = label % 2 === 0 ? pair : pair.reverse();
    const font = label % 4 === 0 ? (label >> 2) % 2 : UNCHANGED;
    return { x: 79 * (label % 8), y: 16 * (label >> 3), font, color, background, text: prose(8 * label, 8) };
  });
  return { name: `${framebuffer.name}, labels`, framebuffer, faces: FACES, opaque: true, calls };
}

export const glyphsIn = ({ calls }: Case): number => calls.reduce((sum, { text }) => sum + text.length, 0);

export const codesOf = (text: string): Uint8Array =>
  Uint8Array.from(text, (character) => character.charCodeAt(0));
