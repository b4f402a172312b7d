// Realizing is Windows' word for making a font ready to draw with on one driver. This realizes strikes, and fonts that
// the driver supplies itself.

import type { DeviceFont, Driver } from '../../drivers/driver.js';
import type { LogFont, TextMetric, TextXform } from '../../drivers/font-structures.js';
import { TC_EA_DOUBLE, TC_IA_ABLE, TC_SO_ABLE, TC_UA_ABLE, type GdiInfo } from '../../drivers/gdi-info.js';
import { codePageOf } from '../charsets/code-pages.js';
import type { RasterFont } from '../fontfile/font.js';
import { glyphOf, type FontEntry } from '../fonts/entry.js';
import { buildImage, imageFits, imageSize, imageVersionFor, limitStretch } from '../fonts/image.js';
import type { Candidate } from '../fonts/mapper.js';
import { metricsOf, simulationsFor, styledMetrics, type Simulations } from '../fonts/metrics.js';
import { AbcRealization, advanceOf, spacingIn } from './abc-font.js';
import { askWidth, RasterRealization } from './raster-font.js';
import { ruleMargin, type FontIdentity } from './realized-font.js';
import { newDrawMode } from './text-call.js';

/** Shares out the styles that a font lacks: to the driver those that its TEXTCAPS claim, and the rest to GDI. */
function shareStyles(
  plain: TextMetric,
  request: LogFont,
  needed: Simulations,
  textCaps: number,
  italicFlag = 1,
) {
  const bits =
    (needed.bold ? TC_EA_DOUBLE : 0) |
    (needed.italic ? TC_IA_ABLE : 0) |
    (needed.underline ? TC_UA_ABLE : 0) |
    (needed.strikeOut ? TC_SO_ABLE : 0);
  const leftToGdi = (bit: number): boolean => (bits & ~textCaps & bit) !== 0;
  const simulated: Simulations = {
    bold: leftToGdi(TC_EA_DOUBLE),
    italic: leftToGdi(TC_IA_ABLE),
    underline: leftToGdi(TC_UA_ABLE),
    strikeOut: leftToGdi(TC_SO_ABLE),
  };
  const bold = needed.bold ? 1 : 0;
  // As recorded, italic moves the top row by half the cell's height, and bold adds one pixel however large the font is.
  const lean = needed.italic ? (plain.height - 1) >> 1 : 0;
  const metrics = styledMetrics(plain, request, needed, bold, lean, italicFlag);
  const { height, aveCharWidth: width, weight, overhang } = metrics;
  const { escapement, orientation, italic, underline, strikeOut, outPrecision, clipPrecision } = request;
  const asked = { escapement, orientation, italic, underline, strikeOut, outPrecision, clipPrecision };
  const xform: TextXform = { ...asked, height, width, weight, overhang, accelerator: bits & textCaps };
  return {
    facts: { metrics, simulated, endWidth: overhang, margin: overhang + ruleMargin(metrics) },
    plan: { xform, bold, smear: simulated.bold ? 1 : 0, lean: simulated.italic ? lean : 0 },
  };
}

export function realizeStrike(
  font: RasterFont,
  entry: FontEntry,
  winner: Candidate,
  identity: FontIdentity,
  info: GdiInfo,
): RasterRealization {
  const { asked, simulated, shortcut } = winner;
  const version = imageVersionFor(info);
  const { across, down } = limitStretch(font, winner.stretch, version);
  const plain = metricsOf(
    font,
    (length) => length * across,
    (length) => length * down,
  );
  const glyphs = Array.from({ length: 256 }, (_, code) => glyphOf(font, code, entry));
  const colored = glyphs.some((glyph) => glyph.colors);
  const shared = shareStyles(
    plain,
    asked,
    simulated,
    colored ? 0 : info.text,
    shortcut === 'small strike' ? 255 : 1,
  );

  const styled = { across, down, smear: shared.plan.smear, lean: shared.plan.lean };
  const inImage = imageFits(font, styled, version);
  const style = inImage ? styled : { across, down, smear: 0, lean: 0 };
  const plan = {
    ...shared.plan,
    inImage,
    imageSize: imageSize(font, style, version),
    buildImage: () => buildImage(font, entry.missingChar, style, version),
  };
  const spacings = glyphs.map((glyph) => spacingIn(glyph, across));
  const advances = Int32Array.from(spacings, (spacing) => Math.round(advanceOf(spacing)) + plan.bold);
  const facts = { ...identity, ...shared.facts, advances };
  if (!glyphs.some((glyph) => glyph.spacing)) return new RasterRealization(facts, plan);
  const overshoot = Math.max(...spacings.map(({ a }, code) => Math.abs(a) + glyphs[code].width * across));
  return new AbcRealization(
    { ...facts, margin: facts.margin + Math.ceil(overshoot) },
    plan,
    font,
    glyphs,
    style,
  );
}

export function realizeDeviceFont(
  font: DeviceFont,
  request: LogFont,
  driver: Driver,
  oemCodePage: number,
): RasterRealization {
  const { faceName, metrics, image } = font;
  const has = { ...metrics, underline: metrics.underlined, strikeOut: metrics.struckOut };
  const { facts, plan } = shareStyles(metrics, request, simulationsFor(request, has), driver.info.text);
  const mode = newDrawMode();
  const advances = Int32Array.from(
    { length: 256 },
    (_, code) => askWidth(driver, Uint8Array.of(code), 1, image, mode, plan.xform) + plan.smear,
  );
  const codePage = codePageOf({ charSet: metrics.charSet, vector: false }, oemCodePage);
  return new RasterRealization(
    { ...facts, faceName, codePage, missingChar: metrics.defaultChar, advances },
    { ...plan, inImage: false, imageSize: 0, buildImage: () => image },
  );
}
