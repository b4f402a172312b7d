import { TMPF_TRUETYPE } from '../../../gdi/constants.js';
import { drawTextRecord, payForFont } from '../../../gdi/metafiles/text-cost.js';
import { axesOf, selectedFont } from '../settings.js';
import { Baseline } from './baseline.js';
import { decodedFont } from '../../../gdi/charsets/decode.js';
import type { FontReport } from './report.js';
import type { Typesetter } from './typesetter.js';

const EXPLAINING_COST = 2000;

/** Leaves it all to Windows' font mapper. */
export const strictTypesetter = (report: FontReport): Typesetter => ({
  draw({ gdi, dc, budget }, text) {
    drawTextRecord(dc, text);
    if (text.codes.length === 0) return;
    budget.spendAfter(EXPLAINING_COST);
    const asked = decodedFont(selectedFont(gdi, dc).logFont);
    report.use(asked.faceName, dc.explainFont().chosen?.face ?? dc.getTextFace());
  },
  measure({ gdi, dc }, text) {
    payForFont(dc);
    const { x, y } = axesOf(dc);
    const { ascent, descent, pitchAndFamily } = dc.getTextMetrics();
    const turns = pitchAndFamily & TMPF_TRUETYPE || dc.explainFont().chosen?.vector;
    const line = new Baseline(dc, text, turns ? selectedFont(gdi, dc).logFont.escapement : 0);
    const length = text.distances?.reduce((sum, step) => sum + step, 0) ?? dc.getTextExtent(text.codes).cx;
    line.box = {
      width: x.lengthToDevice(length),
      ascent: y.lengthToDevice(ascent),
      descent: y.lengthToDevice(descent),
    };
    line.moveOn();
    return line.corners;
  },
});
