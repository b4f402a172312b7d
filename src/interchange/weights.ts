export const NORMAL_WEIGHT = 400;

/** The names of each weight, the usual one first. To X11, and so to BDF, "medium" is the plain weight. */
const WEIGHTS: readonly (readonly [number, ...string[]])[] = [
  [100, 'thin', 'hairline'],
  [200, 'extra-light', 'ultra-light'],
  [300, 'light'],
  [350, 'semi-light', 'demi-light'],
  [NORMAL_WEIGHT, 'regular', 'medium', 'normal', 'book', 'roman', 'plain', 'standard'],
  [600, 'semi-bold', 'demi-bold', 'demi'],
  [700, 'bold'],
  [800, 'extra-bold', 'ultra-bold'],
  [900, 'heavy', 'black', 'extra-black', 'ultra-black'],
];

const letters = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '');

export function weightNamed(name: string): number | undefined {
  if (/^\d{3}$/.test(name)) return Number(name);
  const wanted = letters(name);
  return WEIGHTS.find(([, ...names]) => names.map(letters).includes(wanted))?.[0];
}

/** The name of the nearest weight. 0 is FW_DONTCARE. */
export function nameOfWeight(weight: number): string {
  const distance = (other: number): number => Math.abs(other - (weight || NORMAL_WEIGHT));
  return WEIGHTS.reduce((best, next) => (distance(next[0]) < distance(best[0]) ? next : best))[1];
}
