// Times scripts at every depth, beside Wine, and checks what they draw.

import { BACKDROP, type ScriptCase } from './cases.js';
import { plainDriver } from './plain-driver.js';
import { Player, SCREEN, type Script } from './script.js';
import type { Row, Run } from './sections.js';
import { geometricMean, inTurn, sideBySide, timed } from './timing.js';
import type { Framebuffer } from './workload.js';

const MILLION = 1e6;

/** Microseconds a frame: gdi16's, and Wine's if it is there. */
async function measure(trial: ScriptCase, framebuffer: Framebuffer, { wine }: Run): Promise<number[]> {
  const { fontFiles = [], setup = [], frame } = trial;
  const script: Script = { framebuffer, fontFiles, setup: [...BACKDROP, ...setup], frame };
  const ours = timed(new Player(script).drawFrame);
  const rates = await sideBySide(wine ? [ours, wine.timed(script)] : [ours]);

  // Afterwards, so that it is the optimized code that is checked.
  const name = `${trial.name}, ${framebuffer.name}`;
  const [fast, plain] = [new Player(script), new Player(script, plainDriver)].map((player) => {
    player.drawFrame();
    return player.contexts[SCREEN].surface;
  });
  if (Buffer.compare(fast.bits, plain.bits) !== 0)
    throw new Error(`${name}: gdi16 and the reference drew different pixels`);
  if (trial.likeWine) await wine?.checkPixels(script, fast, name);
  return rates.map((rate) => MILLION / rate);
}

/** A row for each case, with three columns for each depth; and the means of the ratios. */
export async function besideWine(cases: readonly ScriptCase[], run: Run): Promise<Row[]> {
  const chosen = cases.filter(({ name }) => run.wants(name));
  const { framebuffers, wine } = run;
  const times = await inTurn(chosen, (trial) => inTurn(framebuffers, (each) => measure(trial, each, run)));
  const ratios = times.map((row) => row.map(([ours, theirs]) => theirs / ours));
  function rowOf(name: string, pairs: readonly (readonly number[])[], ownRatios: readonly number[]): Row {
    const row: Row = { case: name };
    framebuffers.forEach(({ bits }, depth) => {
      row[`${bits}-bit µs`] = pairs.at(depth)?.[0] ?? '';
      if (wine)
        Object.assign(row, { [`Wine ${bits}`]: pairs.at(depth)?.[1] ?? '', [`x ${bits}`]: ownRatios[depth] });
    });
    return wine ? { ...row, 'x Wine': geometricMean(ownRatios) } : row;
  }
  const rows = chosen.map(({ name }, index) => rowOf(name, times[index], ratios[index]));
  if (!wine || rows.length < 2) return rows;
  const means = framebuffers.map((_, depth) => geometricMean(ratios.map((row) => row[depth])));
  return [...rows, rowOf('geometric mean', [], means)];
}
