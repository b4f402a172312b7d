import { Gdi16Error } from '../../drivers/error.js';
import type { LogFont } from '../../drivers/font-structures.js';
import type { GdiInfo } from '../../drivers/gdi-info.js';
import { FIXED_PITCH, SYMBOL_CHARSET } from '../constants.js';
import { mulDiv } from '../numbers.js';
import { charSetOf, sameName, type FontEntry } from './entry.js';
import { fitsDriver, type Stretch } from './image.js';
import { PITCH_BITS } from './logical-font.js';
import { simulationsFor } from './metrics.js';
import { penaltiesOf, type Comparison, type NameMatch } from './penalties.js';
import { fitStrike } from './sizing.js';
import type { FontTable } from './table.js';

export interface Candidate extends Comparison {
  readonly entry: FontEntry;
  readonly stretch: Stretch;
  readonly penalties: Readonly<Record<string, number>>;
  readonly total: number;
  /** Why the font is out of the running, if it is. */
  readonly excluded: string | null;
}

const TOO_BIG = 'it is over 64 KB as a 2.x image, and this driver lacks RC_BIGFONT';
const TOO_SMALL = 'it is too small to stretch to this height';
const UNSTRETCHED: Stretch = { across: 1, down: 1 };

function withDefaults(request: LogFont, info: GdiInfo): LogFont {
  const wantsFixedsys =
    sameName(request.faceName, 'System') && (request.pitchAndFamily & PITCH_BITS) === FIXED_PITCH;
  return {
    ...request,
    faceName: wantsFixedsys ? 'Fixedsys' : request.faceName,
    height: request.height || -Math.max(8, mulDiv(12, info.logPixelsY, 72)),
    width: Math.abs(request.width),
  };
}

function matchName(face: string, asked: string, alias: string | undefined): NameMatch {
  if (asked === '') return 'unasked';
  if (sameName(face, asked)) return 'exact';
  return alias !== undefined && sameName(face, alias) ? 'alias' : 'other';
}

function score(entry: FontEntry, asked: LogFont, alias: string | undefined, info: GdiInfo): Candidate {
  const font = entry.header;
  const name = matchName(font.face, asked.faceName, alias);
  const comparison = { asked, font, name, simulated: simulationsFor(asked, font) };
  const fit = font.vector ? null : fitStrike(asked, font, info);
  const excluded = !fitsDriver(entry, info) ? TOO_BIG : !font.vector && !fit ? TOO_SMALL : null;
  const penalties = excluded ? {} : penaltiesOf(comparison, fit);
  const total = Object.values(penalties).reduce((sum, penalty) => sum + penalty, 0);
  return { ...comparison, entry, stretch: fit ?? UNSTRETCHED, penalties, total, excluded };
}

/** Between equal penalties, less simulation wins, and then less stretching. */
function keyOf({ total, simulated, stretch, excluded }: Candidate): number {
  if (excluded) return Number.MAX_SAFE_INTEGER;
  const simulation = (simulated.italic ? 512 : 0) + (simulated.bold ? 256 : 0);
  return 1024 * total + simulation + 8 * (stretch.down - 1) + (stretch.across - 1);
}

/** Every font with its score, the best first. The earlier in the table wins a tie. */
export function rankFonts(table: FontTable, request: LogFont, info: GdiInfo): Candidate[] {
  const asked = withDefaults(request, info);
  const usable = (entry: FontEntry): boolean => fitsDriver(entry, info);
  // Windows' Symbol is a strike. Ours is strokes, and would win every request too large for the strikes.
  const offered = table
    .entries(usable)
    .filter(
      ({ builtIn, header }) =>
        !builtIn || charSetOf(header) !== SYMBOL_CHARSET || asked.charSet === SYMBOL_CHARSET,
    );
  const alias = table.aliasOf(asked.faceName, offered.filter(usable));
  return offered
    .map((entry) => score(entry, asked, alias, info))
    .sort((one, other) => keyOf(one) - keyOf(other));
}

/** The best of `ranking`; if all are out of the running, the system font as it is. */
export function winnerOf(ranking: readonly Candidate[], table: FontTable): Candidate {
  if (ranking.length === 0)
    throw new Gdi16Error('no-font', 'there is no font to draw with: none has been added');
  if (!ranking[0].excluded) return ranking[0];
  const drawable = ranking.filter(({ excluded }) => excluded !== TOO_BIG);
  const winner = drawable.find(({ entry }) => entry === table.bootEntry('system')) ?? drawable.at(0);
  if (winner) return winner;
  throw new Gdi16Error(
    'no-font',
    `there is no font that this display can draw with. ${ranking[0].font.face}: ${TOO_BIG}`,
  );
}
