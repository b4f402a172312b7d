import type { LogFont } from '../../drivers/font-structures.js';
import type { Canvas } from '../context/canvas.js';
import { charSetOf } from '../fonts/entry.js';
import { imageVersionFor } from '../fonts/image.js';
import { rankFonts, type Candidate } from '../fonts/mapper.js';
import { RasterRealization } from './raster-font.js';

/** One font of the table, as the mapper scored it. */
export interface FontScore {
  readonly face: string;
  readonly pixHeight: number;
  readonly charSet: number;
  readonly vector: boolean;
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
  /** The FONTINFO image that GDI built for the driver: version 0x200 or 0x300. Null for strokes and device fonts. */
  readonly image: { readonly version: number; readonly bytes: number } | null;
}

function scoreOf({ font, entry, stretch, penalties, total, excluded }: Candidate): FontScore {
  const { face, pixHeight, vector } = font;
  const { across, down } = stretch;
  return {
    face,
    pixHeight,
    charSet: charSetOf(font),
    vector,
    builtIn: entry.builtIn,
    across,
    down,
    penalties,
    total,
    excluded,
  };
}

export function explainFont(canvas: Canvas): FontExplanation {
  const font = canvas.font();
  const { info } = canvas.driver;
  const request = canvas.fontRequest();
  const ranking = font.facts.source ? rankFonts(canvas.realizer.table, request, info) : [];
  const candidates = ranking.map(scoreOf);
  const chosen = candidates[ranking.findIndex(({ entry }) => entry === font.facts.source)] ?? null;
  const built = chosen && font instanceof RasterRealization;
  return {
    request,
    candidates,
    chosen,
    image: built ? { version: imageVersionFor(info), bytes: font.bytes } : null,
  };
}
