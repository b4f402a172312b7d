import Benchmark from 'benchmark';

export const settings = { seconds: 1.4 };
const ROUNDS = 7;

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** Calls a second, over one round. */
export function timed(run: () => void): () => number {
  return () => {
    const maxTime = settings.seconds / ROUNDS;
    // Bound, since Benchmark would otherwise paste the function's source into a loop of its own.
    const benchmark = new Benchmark(run.bind(null), { maxTime, minTime: maxTime / 20, minSamples: 3 }).run();
    if (benchmark.error) throw benchmark.error;
    return 1 / median(benchmark.stats.sample);
  };
}

/** The rate of each contender in its best round, since other work on the machine only ever slows one. They take turns. */
export function sideBySide(contenders: readonly (() => number)[]): number[] {
  const rounds = Array.from({ length: ROUNDS }, () => contenders.map((measure) => measure()));
  return contenders.map((_, index) => Math.max(...rounds.map((rates) => rates[index])));
}

export const roundSeconds = (): number => settings.seconds / ROUNDS;
