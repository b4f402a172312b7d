import { SYMBOL_CHARSET, TMPF_TRUETYPE } from '../../../gdi/constants.js';
import { drawTextRecord, payForFont } from '../../../gdi/metafiles/text-cost.js';
import { axesOf, selectedFont } from '../settings.js';
import type { FontReport } from '../warnings.js';
import { placeLine } from './baseline.js';
import { charactersOf, decodedFont } from '../../../gdi/charsets/decode.js';
import type { Typesetter } from './typesetter.js';

const [EXPLAINING_COST, CHARACTER_COST] = [2000, 50];

/** Leaves it all to Windows' font mapper. */
export const strictTypesetter = (report: FontReport): Typesetter => ({
  draw({ gdi, dc, budget }, text) {
    drawTextRecord(dc, text);
    if (text.codes.length === 0) return;
    budget.spendAfter(EXPLAINING_COST + CHARACTER_COST * text.codes.length);
    const asked = decodedFont(selectedFont(gdi, dc).logFont);
    const used = dc.explainFont().chosen?.face ?? dc.getTextFace();
    const characters = charactersOf(text.codes, asked).map((character) => character.text);
    // A symbol font has a picture for each byte, whatever Unicode calls it.
    const hasSymbols = dc.getTextMetrics().charSet === SYMBOL_CHARSET;
    const missing = new Set(hasSymbols ? [] : dc.getMissingCharacters(characters.join('')));
    report.add(asked.faceName, used, '');
    for (const character of characters)
      if (missing.has(character)) report.add(asked.faceName, undefined, character);
  },
  measure({ gdi, dc }, text) {
    payForFont(dc);
    const { x, y } = axesOf(dc);
    const { ascent, descent, pitchAndFamily } = dc.getTextMetrics();
    const turns = pitchAndFamily & TMPF_TRUETYPE || dc.explainFont().chosen?.vector;
    const length = text.distances?.reduce((sum, step) => sum + step, 0) ?? dc.getTextExtent(text.codes).cx;
    const box = { ascent: y.lengthToDevice(ascent), descent: y.lengthToDevice(descent), rise: 0 };
    const escapement = turns ? selectedFont(gdi, dc).logFont.escapement : 0;
    return placeLine(dc, text, escapement, { ...box, width: x.lengthToDevice(length) }).corners;
  },
});
