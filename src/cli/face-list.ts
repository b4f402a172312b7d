// The faces that a command can draw with when it is given no font file.

import { BUILT_IN_ENTRIES } from '../../gdi/builtin/fonts.js';
import { TWINS } from '../fonts/families.js';
import type { FontStock } from '../fonts/offers.js';
import type { FontSupply } from '../fonts/supply.js';
import { groupBy } from '../text/lists.js';
import { type Column, tableLines } from './table.js';

interface Face {
  readonly face: string;
  readonly from: 'built-in' | 'stand-in' | 'system';
  readonly kind: 'raster' | 'vector' | 'outline';
  /** The cells of a raster face. */
  readonly heights?: readonly number[];
  /** The names for which a stand-in is drawn. */
  readonly answersTo?: readonly string[];
}

function facesIn(stock: FontStock | undefined, from: Face['from']): Face[] {
  const families = [...new Set(stock?.all().map(({ family }) => family))];
  return families.sort().map((face) => {
    const twins =
      from === 'stand-in' ? Object.values(TWINS).find((names) => names.includes(face)) : undefined;
    return { face, from, kind: 'outline', answersTo: twins?.filter((name) => name !== face) };
  });
}

export function facesAtHand(supply: FontSupply | undefined): Face[] {
  const headers = BUILT_IN_ENTRIES.map(({ header }) => header);
  const builtIn = Array.from(
    groupBy(headers, ({ face }) => face),
    ([face, sizes]): Face =>
      sizes[0].vector
        ? { face, from: 'built-in', kind: 'vector' }
        : { face, from: 'built-in', kind: 'raster', heights: sizes.map(({ pixHeight }) => pixHeight) },
  );
  return [...builtIn, ...facesIn(supply?.standIns, 'stand-in'), ...facesIn(supply?.system, 'system')];
}

const COLUMNS: readonly Column<Face>[] = [
  ['Face', ({ face }) => face],
  ['From', ({ from }) => from],
  ['Kind', ({ kind }) => kind],
  ['Heights', ({ heights }) => heights?.join(', ') ?? 'any'],
  ['Answers to', ({ answersTo }) => answersTo?.join(', ') ?? ''],
];

export const faceLines = (faces: readonly Face[]): string[] => tableLines(COLUMNS, faces);
