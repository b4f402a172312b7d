// The Wine peer times its frames in just the same way.

export const settings = { seconds: 0.5 };
const ROUNDS = 5;
/** Short enough that some samples escape the other work on a machine. */
const SAMPLE_SECONDS = 0.002;

/** Gives the calls a second of the best sample in one round. */
export type Contender = () => number | Promise<number>;

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const roundSeconds = (): number => settings.seconds / ROUNDS;

export function timed(run: () => void): Contender {
  return () => {
    const end = performance.now() + 1000 * roundSeconds();
    let best = 0;
    for (let sample = 0, calls = 1; sample < 3 || performance.now() < end; sample++) {
      const start = performance.now();
      for (let call = 0; call < calls; call++) run();
      const taken = (performance.now() - start) / 1000;
      best = Math.max(best, calls / taken);
      if (taken < SAMPLE_SECONDS) calls *= 2;
    }
    return best;
  };
}

/** The best rate of each contender, since other work on the machine only ever slows one. They take turns. */
export async function sideBySide(contenders: readonly Contender[]): Promise<number[]> {
  const best = contenders.map(() => 0);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, measure] of contenders.entries()) best[index] = Math.max(best[index], await measure());
  }
  return best;
}

/** `map`, one at a time. */
export async function inTurn<Item, Result>(
  items: readonly Item[],
  measure: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) results.push(await measure(item));
  return results;
}
