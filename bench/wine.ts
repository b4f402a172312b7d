import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Surface } from '../src/index.js';
import { roundSeconds } from './timing.js';
import { hasWineFonts, type Case } from './workload.js';

const FOLDER = `${resolve('out/bench')}/`;
const SOURCE = resolve('bench/wine-peer.c');

const env = {
  ...process.env,
  WINEPREFIX: `${FOLDER}wine`,
  WINEDEBUG: '-all',
  WINEDLLOVERRIDES: 'mscoree,mshtml=',
};
const run = (program: string, args: string[]) =>
  spawnSync(program, args, { cwd: FOLDER, env, encoding: 'utf8' });

/** Builds the peer, and returns Wine's version; or null if Wine, its fonts or the compiler is not installed. */
export function prepareWine(): string | null {
  mkdirSync(FOLDER, { recursive: true });
  const version = run('wine', ['--version']);
  if (!hasWineFonts || version.status !== 0) return null;
  if (run('x86_64-w64-mingw32-gcc', ['-O2', SOURCE, '-o', 'peer.exe', '-lgdi32']).status !== 0) return null;
  return version.stdout.trim();
}

/** Frames a second, over one round. */
export function timedInWine({ framebuffer, opaque, calls, faces }: Case): () => number {
  return () => {
    const lines = calls.map(
      ({ x, y, font, color, background, text }) => `${x} ${y} ${font} ${color} ${background}|${text}\n`,
    );
    writeFileSync(`${FOLDER}calls.txt`, lines.join(''));
    const fonts = faces.flatMap(({ path, faceName, height }) => [`Z:${path}`, faceName, height]);
    const args = [
      'peer.exe',
      framebuffer.bits,
      Number(opaque),
      roundSeconds(),
      'calls.txt',
      'pixels.bin',
      ...fonts,
    ];
    const { status, stdout, stderr } = run('wine', args.map(String));
    if (status !== 0) throw new Error(`the Wine peer failed: ${stderr}`);
    return Number(stdout);
  };
}

/** Throws unless Wine's last frame has the colours of `surface`. */
export function checkWinePixels(surface: Surface, { name }: Case): void {
  const colors = readFileSync(`${FOLDER}pixels.bin`);
  const wrong = surface
    .toIndices()
    .filter((index, pixel) => surface.palette[index] !== colors.readUInt32LE(4 * pixel));
  if (wrong.length > 0) throw new Error(`${name}: Wine and gdi16 differ in ${wrong.length} pixels`);
}
