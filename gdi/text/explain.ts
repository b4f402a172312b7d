import type { LogFont } from '../../drivers/font-structures.js';
import type { GdiInfo } from '../../drivers/gdi-info.js';
import { imageVersionFor } from '../fonts/image.js';
import type { Candidate } from '../fonts/mapper.js';
import { OutlineRealization } from './outline/outline-font.js';
import { RasterRealization } from './raster-font.js';
import type { RealizedFont } from './realized-font.js';
import type { Realizer } from './realizer.js';

/** One font of the table, as the mapper scored it. */
export interface FontScore {
  readonly face: string;
  /** Of an outline, in the font's own units. */
  readonly pixHeight: number;
  readonly charSet: number;
  /** True for a stroke font alone. */
  readonly vector: boolean;
  /** Only a TrueType font has this. */
  readonly outline?: { readonly fullName: string };
  readonly builtIn: boolean;
  /** The multiples at which a strike was scored. */
  readonly across: number;
  readonly down: number;
  /** Each penalty that is not 0, by name. */
  readonly penalties: Readonly<Record<string, number>>;
  readonly total: number;
  /** Why the font was out of the running, if it was. */
  readonly excluded: string | null;
}

/** Why a context has the font that it has. */
export interface FontExplanation {
  /** The selected font, in pixels. */
  readonly request: LogFont;
  /** The best first. Empty when the driver answered with a font of its own. */
  readonly candidates: readonly FontScore[];
  /** One of `candidates`; null for a device font. */
  readonly chosen: FontScore | null;
  /** The FONTINFO image that GDI built for the driver: version 0x200 or 0x300. Null unless the font is a strike. */
  readonly image: { readonly version: number; readonly bytes: number } | null;
  /**
   * The rule that chose the font before any was scored, if one did: "exact strike", "outline by name", "small strike",
   * "default outline", or "supplied" for a font from outside the table.
   */
  readonly shortcut?: string;
  /** An outline's size, in pixels per em. */
  readonly em?: { readonly x: number; readonly y: number };
}

function scoreOf({ font, entry, charSet, stretch, penalties, total, excluded }: Candidate): FontScore {
  return {
    face: font.face,
    pixHeight: font.pixHeight,
    charSet,
    vector: entry.kind === 'strokes',
    ...(entry.kind === 'outline' && { outline: { fullName: entry.header.fullName } }),
    builtIn: entry.builtIn,
    across: stretch.across,
    down: stretch.down,
    penalties,
    total,
    excluded,
  };
}

/** `font` is what `realizer` made of `request`. */
export function explainFont(
  font: RealizedFont,
  request: LogFont,
  realizer: Realizer,
  info: GdiInfo,
): FontExplanation {
  if (!font.facts.source) return { request, candidates: [], chosen: null, image: null };
  const mapper = realizer.mapperFor(request, info);
  const winner = mapper.winner();
  const { shortcut } = winner;
  const others = mapper.ranking();
  const ranking = shortcut ? [winner, ...others.filter(({ entry }) => entry !== winner.entry)] : others;
  const candidates = ranking.map(scoreOf);
  return {
    request,
    candidates,
    chosen: candidates[ranking.findIndex(({ entry }) => entry === winner.entry)],
    image: font instanceof RasterRealization ? { version: imageVersionFor(info), bytes: font.bytes } : null,
    ...(shortcut && { shortcut }),
    ...(font instanceof OutlineRealization && { em: { x: font.plan.size.xppem, y: font.plan.size.ppem } }),
  };
}
