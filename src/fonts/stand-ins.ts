// The outlines that gdi16 draws with when it has no file of a face.

import { SYMBOLS_TTF } from '../../gdi/builtin/compiled.js';
import { fromBase64 } from '../../gdi/builtin/fonts.js';
import { SYMBOLS_FACE } from '../../gdi/builtin/symbols-face.js';
import { FW_BOLD, FW_NORMAL } from '../../gdi/constants.js';
import type { Gdi } from '../../gdi/gdi.js';
import { badArgument } from '../../gdi/numbers.js';
import type { TrueTypeFont } from '../../gdi/truetype/tables/font.js';
import { openTrueType } from '../../gdi/truetype/tables/open.js';
import type { Design } from './families.js';
import { offerOf, type Offer } from './offers.js';
import { FontSupply, stockOf } from './supply.js';

const PACKAGED: readonly (readonly [family: string, Design])[] = [
  ['Arimo', 'sans'],
  ['Tinos', 'serif'],
  ['Cousine', 'mono'],
];

/** The packages split each style into these files. The blocks are generous, and only save opening a file in vain. */
const SCRIPTS: readonly (readonly [name: string, blocks: RegExp])[] = [
  ['latin', /[ -\u036f\u2000-\u22ff\ufeff\ufffd]/],
  ['latin-ext', /[\u0100-\u036f\u1d00-\u1eff\u2000-\u214f\u2c60-\u2c7f\ua720-\ua7ff]/],
  ['cyrillic', /[\u0400-\u04ff\u2116]/],
  ['greek', /[\u0370-\u03ff]/],
  ['vietnamese', /[\u0100-\u036f\u1ea0-\u1eff]/],
  ['hebrew', /[\u02ff-\u036f\u0590-\u05ff\u2000-\u25ff\ufb1d-\ufb4f]/],
  ['cyrillic-ext', /[\u0460-\u052f\u1c80-\u1c8f\u20b4\u2ddf-\u2dff\ua640-\ua69f\ufe1f-\ufe2f]/],
  ['greek-ext', /[\u1f00-\u1fff]/],
];

/** An offer whose file is read when it is first wanted. */
function lazyOffer(facts: Omit<Offer, 'font'>, read: () => Uint8Array): Offer {
  let font: TrueTypeFont | undefined;
  return { ...facts, font: () => (font ??= openTrueType(read())[0]) };
}

/** The packages' files, each with the name under which it is imported. */
export const packagedFiles = (): (Omit<Offer, 'font'> & { name: string })[] =>
  PACKAGED.flatMap(([family, design]) =>
    [false, true].flatMap((italic) =>
      [FW_NORMAL, FW_BOLD].flatMap((weight) =>
        SCRIPTS.map(([script, blocks]) => {
          const id = family.toLowerCase();
          const name = `@fontsource/${id}/files/${id}-${script}-${weight}-${italic ? 'italic' : 'normal'}.woff`;
          return { name, family, design, weight, italic, blocks };
        }),
      ),
    ),
  );

export const packagedOffers = (read: (name: string) => Uint8Array): Offer[] =>
  packagedFiles().map((file) => lazyOffer(file, () => read(file.name)));

let symbols: Offer | undefined;

/** Adds to the stand-ins that `gdi` has. Our own symbols come with any. */
export function addStandIns(gdi: Gdi, offers: readonly Offer[]): void {
  const facts = { family: SYMBOLS_FACE, design: 'serif', weight: FW_NORMAL, italic: false } as const;
  symbols ??= lazyOffer(facts, () => fromBase64(SYMBOLS_TTF));
  const earlier = FontSupply.of(gdi)?.standIns?.all() ?? [];
  FontSupply.install(gdi, { standIns: stockOf([...new Set([...earlier, ...offers, symbols])]) });
}

/**
 * For a web page: takes TTF, TTC or WOFF files as stand-ins. Files of Arimo, Tinos and Cousine answer for Arial,
 * Times New Roman and Courier New, and every file lends its characters to a face that lacks them.
 */
export function addStandInFiles(gdi: Gdi, files: readonly Uint8Array[]): void {
  if (!Array.isArray(files) || !files.every((file) => file instanceof Uint8Array))
    throw badArgument('the files', 'an array of Uint8Arrays', files);
  addStandIns(gdi, files.flatMap((file) => openTrueType(file)).map(offerOf));
}
