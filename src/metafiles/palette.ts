// Chooses the colours for a 256-colour display's free slots.

import { blueOf, greenOf, redOf, RGB, STATIC_COLORS, type ColorRef } from '../../drivers/color.js';
import { FREE_SLOTS } from '../render/exact-colors.js';

type Tally = readonly [color: ColorRef, count: number];

const CHANNELS = [redOf, greenOf, blueOf];

/** Colours that will share a slot. */
interface Group {
  readonly tallies: Tally[];
  readonly mean: number[];
  /** The channel in which they differ most, and the squared error there. */
  readonly channel: number;
  readonly error: number;
}

function groupOf(tallies: Tally[]): Group {
  const sum = (term: (color: ColorRef) => number): number =>
    tallies.reduce((total, [color, count]) => total + count * term(color), 0);
  const weight = sum(() => 1);
  const mean = CHANNELS.map((channel) => sum(channel) / weight);
  const errors = CHANNELS.map((channel, index) => sum((color) => (channel(color) - mean[index]) ** 2));
  const error = Math.max(...errors);
  return { tallies, mean, channel: errors.indexOf(error), error };
}

/** Splits the group with the most error at its mean, until there are enough. */
function reduce(tallies: Tally[], slots: number): ColorRef[] {
  if (tallies.length <= slots) return tallies.map(([color]) => color);
  const groups = [groupOf(tallies)];
  while (groups.length < slots) {
    const [worst] = groups.sort((one, other) => other.error - one.error).splice(0, 1);
    const isLow = ([color]: Tally): boolean => CHANNELS[worst.channel](color) < worst.mean[worst.channel];
    groups.push(groupOf(worst.tallies.filter(isLow)), groupOf(worst.tallies.filter((it) => !isLow(it))));
  }
  return groups.map(({ mean }) => mean.map(Math.round)).map(([red, green, blue]) => RGB(red, green, blue));
}

/**
 * Every colour, if they fit. If not, a drawing's few inks stay exact, and its bitmaps share the rest.
 * `blends` get only the slots that are left.
 */
export function choosePalette(
  background: ColorRef,
  inks: ReadonlySet<ColorRef>,
  shades: ReadonlyMap<ColorRef, number>,
  blends: ReadonlyMap<ColorRef, number>,
): ColorRef[] {
  const exact = new Set([background, ...(inks.size <= FREE_SLOTS / 2 ? inks : [])]);
  const others = new Map(shades);
  const heavy = Math.max(1, [...shades.values()].reduce((sum, count) => sum + count, 0) / inks.size || 1);
  for (const ink of inks) others.set(ink, heavy + (others.get(ink) ?? 0));
  for (const color of STATIC_COLORS) exact.delete(color);
  for (const color of [...STATIC_COLORS, ...exact]) others.delete(color);
  const chosen = [...exact, ...reduce([...others], FREE_SLOTS - exact.size)];
  const spare = FREE_SLOTS - chosen.length;
  return [...STATIC_COLORS, ...chosen, ...(spare > 0 ? reduce([...blends], spare) : [])];
}
