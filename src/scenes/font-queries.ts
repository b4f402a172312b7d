// The scene calls that list fonts and ask about outlines. Where Windows' call fails, the result is null.

import { TMPF_TRUETYPE } from '../../gdi/constants.js';
import type { EnumLogFont, NewTextMetric } from '../../gdi/fonts/enumerate.js';
import type { GlyphMatrix } from '../../gdi/text/outline/glyph-outline.js';
import { query, type Call } from './call.js';
import { expected, number, numbers, orNull, string, type Reader } from './values.js';

const listing = (method: 'enumFonts' | 'enumFontFamilies'): Call =>
  query([orNull(string)], ({ dc }, name) => {
    const fonts: unknown[] = [];
    dc[method](name, ({ fullName, style, ...logFont }: EnumLogFont, metrics: NewTextMetric, type: number) =>
      fonts.push({ logFont, metrics, type, ...(fullName !== undefined && { fullName, style }) }),
    );
    return fonts;
  });

const character: Reader<number | string> = (value) => (typeof value === 'string' ? value : number(value));

const matrix: Reader<GlyphMatrix> = (value) => {
  const entries = numbers(value);
  if (entries.length !== 4) throw expected('a matrix, [m11, m12, m21, m22]', value);
  return [entries[0], entries[1], entries[2], entries[3]];
};

export const FONT_QUERIES: Record<string, Call> = {
  EnumFonts: listing('enumFonts'),
  EnumFontFamilies: listing('enumFontFamilies'),
  GetRasterizerCaps: query([], ({ gdi }) => gdi.getRasterizerCaps()),
  GetCharABCWidths: query([number, number], ({ dc }, first, last) => {
    const spaces = dc.getCharABCWidths(first, last);
    return first > last && dc.getTextMetrics().pitchAndFamily & TMPF_TRUETYPE ? null : spaces;
  }),
  GetOutlineTextMetrics: query([], ({ dc }) => {
    const metrics = dc.getOutlineTextMetrics();
    if (!metrics) return null;
    const { left, top, right, bottom } = metrics.fontBox;
    return { ...metrics, fontBox: [left, top, right, bottom] };
  }),
  GetGlyphOutline: query([character, number, orNull(matrix)], ({ dc }, code, format, transform) => {
    const outline = dc.getGlyphOutline(code, format, transform ?? undefined);
    return outline && { metrics: outline.metrics, buffer: [...outline.buffer] };
  }),
  GetKerningPairs: query([orNull(number)], ({ dc }, room) => {
    const pairs = dc.getKerningPairs();
    return room === null ? pairs.length : pairs.slice(0, Math.max(0, room));
  }),
  GetFontData: query([orNull(string), number, orNull(number)], ({ dc }, tag, offset, size) => {
    const data = dc.getFontData(tag, offset, size ?? undefined);
    return data && (size === null ? data.length : [...data]);
  }),
};
