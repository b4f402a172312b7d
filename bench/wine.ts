import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { colorAt, pictureOf } from '../gdi/bitmaps/picture.js';
import type { Surface } from '../src/index.js';
import type { Script, Step } from './script.js';
import { roundSeconds, type Contender } from './timing.js';
import { hasWineFonts, OUT } from './workload.js';

const SOURCE = resolve('bench/wine-peer.c');

const options = {
  cwd: OUT,
  env: { ...process.env, WINEPREFIX: `${OUT}/wine`, WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml=' },
};

function lineOf([name, ...values]: Step): string {
  const numbers = values.filter((value) => typeof value === 'number');
  return `${name} ${numbers.join(' ')} |${values.find((value) => typeof value === 'string') ?? ''}`;
}

/** The C peer, running under Wine for the whole of the benchmark. It waits while gdi16 is timed. */
export class Wine {
  private readonly peer = spawn('wine', ['peer.exe'], { ...options, stdio: ['pipe', 'pipe', 'inherit'] });
  private readonly answers = createInterface(this.peer.stdout)[Symbol.asyncIterator]();

  private constructor(readonly version: string) {}

  /** Null if Wine, its fonts or the compiler is not installed. */
  static start(): Wine | null {
    mkdirSync(OUT, { recursive: true });
    const version = spawnSync('wine', ['--version'], { ...options, encoding: 'utf8' });
    if (!hasWineFonts || version.status !== 0) return null;
    const built = spawnSync('x86_64-w64-mingw32-gcc', ['-O2', SOURCE, '-o', 'peer.exe', '-lgdi32'], options);
    return built.status === 0 ? new Wine(version.stdout.trim()) : null;
  }

  stop(): void {
    this.peer.stdin.end();
  }

  timed(script: Script): Contender {
    return () => this.ask(script, `Time ${Math.ceil(1000 * roundSeconds())} |`);
  }

  /** Throws unless one frame of the script leaves the colours that `surface` has. */
  async checkPixels(script: Script, surface: Surface, name: string): Promise<void> {
    await this.ask(script, 'Play |', 'Save |pixels.bin');
    const [colors, picture] = [readFileSync(`${OUT}/pixels.bin`), pictureOf(surface)];
    const wrong = picture.pixels.filter((_, at) => colorAt(picture, at) !== colors.readUInt32LE(4 * at));
    if (wrong.length > 0) throw new Error(`${name}: Wine and gdi16 differ in ${wrong.length} pixels`);
  }

  private async ask(
    { framebuffer, fontFiles, setup, frame }: Script,
    ...commands: string[]
  ): Promise<number> {
    const fonts = fontFiles.map((path) => `addFont |Z:${path}`);
    const opening = [`Open ${framebuffer.bits} |`, ...fonts, ...setup.map(lineOf), 'Play |'];
    this.peer.stdin.write(`${[...opening, ...frame.map(lineOf), ...commands].join('\n')}\n`);
    const answer = await this.answers.next();
    if (answer.done) throw new Error('the Wine peer stopped');
    return Number(answer.value);
  }
}
