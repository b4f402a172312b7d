// Finds, for a font that a metafile asks for, the outlines that draw its characters.

import type { LogFont } from '../../../drivers/font-structures.js';
import { SYMBOLS_FACE } from '../../../gdi/builtin/symbols-face.js';
import { UNKNOWN, type Character } from '../../../gdi/charsets/decode.js';
import { lookalikeOf, symbolByteOf } from '../../../gdi/charsets/symbol-faces.js';
import * as win from '../../../gdi/constants.js';
import { sameName } from '../../../gdi/fonts/entry.js';
import { inPixels, remembering, type Face, type Fonts } from './face.js';
import { GREEK, isCommonFace, isPictureFace, likenessOf, SYMBOLS } from './families.js';
import { passesFor, type Glyph, type Style } from './line.js';
import { plainStyle } from './plain-style.js';

/** A model is an outline at this em, where whole pixels are fine enough to measure it by. */
const EM = 1000;
const MODEL = {
  height: -EM,
  charSet: win.DEFAULT_CHARSET,
  outPrecision: win.OUT_TT_ONLY_PRECIS,
  quality: win.PROOF_QUALITY,
};
/** What a symbol face takes from Times. The rest is in our own symbols. */
const IN_TIMES = /[\p{Script=Greek}\w !#%&(),./:;?[\]{|}€⁄ƒ°…®©™]/u;
/** Characters whose fonts seldom come in bold. */
const EAST_ASIAN = /[\u2e80-\ud7af\uf900-\ufaff\uff00-\uffef]/u;

const hasSymbols = ({ metrics }: Face): boolean => metrics.charSet === win.SYMBOL_CHARSET;
/** On a display whose pixels are tall, GDI widens outlines by itself. */
const acrossOf = (model: Face): number => model.explain().em?.x || EM;

/** `asked` is in pixels, fractions included. `stretch` is how much wider than high the picture is drawn. */
export function styleOf(fonts: Fonts, asked: LogFont, stretch: number): Style {
  const { faceName, height, width, underline, strikeOut, escapement } = asked;
  // Converters from PostScript and the Macintosh put the style in the name.
  const italic = asked.italic !== 0 || /italic|oblique|chancery|corsiva/i.test(faceName);
  const isBold = asked.weight >= win.FW_SEMIBOLD || /bold|black|heavy|^impact|^chicago/i.test(faceName);
  const modelFor = (name: string): Face =>
    fonts.face({ ...MODEL, faceName: name, weight: isBold ? win.FW_BOLD : win.FW_NORMAL, italic });
  function modelNamed(name: string): Face | undefined {
    const { chosen, shortcut = '', em } = modelFor(name).explain();
    return em && (/supplied|by name/.test(shortcut) || sameName(chosen?.face ?? '', name))
      ? modelFor(name)
      : undefined;
  }
  const family = likenessOf(asked);
  const plain = remembering(() => plainStyle(fonts, asked, stretch));
  const kin = modelFor(family.outlines);
  const hasOutlines = (kin.metrics.pitchAndFamily & win.TMPF_TRUETYPE) !== 0;
  const own = hasOutlines ? modelNamed(faceName.replace(/^@/, '')) : undefined;
  if (!own && (!hasOutlines || hasSymbols(kin))) return plain();
  // A common face's strike must have the very size, since its family's outlines can have any.
  if (
    !own &&
    fonts.listed(faceName).length > 0 &&
    plain().isOwn &&
    (plain().isExact || !isCommonFace(faceName))
  )
    return plain();

  const [ascent, descent] = own
    ? [own.metrics.ascent / EM, own.metrics.descent / EM]
    : [family.ascent, family.descent];
  const average = own
    ? Math.max(1, own.metrics.aveCharWidth) / acrossOf(own)
    : family.average * (isBold ? family.bolder : 1);
  const em = height < 0 ? -height : height / Math.max(0.1, ascent + descent);
  const emAcross = width ? width / average : em * stretch;
  const isSymbol = family === SYMBOLS;
  const isPictorial = isSymbol || isPictureFace(asked);

  function sized(model: Face, across: number, angle: number): Face {
    // GDI stretches an outline by the ratio of the width to its average, in whole pixels.
    const natural = inPixels((model.metrics.aveCharWidth * inPixels(em)) / EM);
    const wanted = inPixels((natural * across * EM) / (em * acrossOf(model)));
    const size = { height: -inPixels(em), width: wanted === natural ? 0 : wanted, escapement: angle };
    return fonts.face({ ...model.font.logFont, ...size, underline, strikeOut });
  }

  function glyphOf(character: Character, squeeze: number): Glyph {
    const { text, code, isWide } = character;
    const across = emAcross * (isWide || own ? 1 : squeeze * family.narrowing);
    // A name that starts with @ is for columns, in which wide characters stand across the line.
    const standsAcross = isWide && faceName.startsWith('@');
    const angle = escapement + (standsAcross ? 900 : 0);
    for (const wanted of [text, lookalikeOf(text)]) {
      const ours = isPictorial && !IN_TIMES.test(wanted) ? modelNamed(SYMBOLS_FACE) : undefined;
      for (const model of [own, ours, kin, modelNamed('Symbol')]) {
        // A symbol font has its bytes among the characters from U+F000.
        const byte = model === own || isSymbol ? Math.max(0x20, code) : symbolByteOf(wanted);
        const spelling =
          !model || !hasSymbols(model) ? wanted : byte ? String.fromCharCode(0xf000 + byte) : UNKNOWN;
        const used = model?.ownerOf(spelling);
        if (!model || used === undefined) continue;
        // Times' Greek is narrower than Symbol's, and so is a wide character that a Western font lends.
        const usual = isWide
          ? 1
          : isSymbol && code >= 0x41 && code <= 0x7a
            ? GREEK[code - 0x41] / 1000
            : undefined;
        const room =
          across * ((model === own ? undefined : usual) ?? model.advanceOf(spelling) / acrossOf(model));
        // Turning changes no width, and a map's labels each have an angle of their own.
        const [face, advance] = [sized(model, across, angle), sized(model, across, 0).advanceOf(spelling)];
        const columns =
          isBold && (face.metrics.overhang > 0 || EAST_ASIAN.test(text)) ? passesFor(across, 12) : 1;
        return { face, spelling, used, advance, room, columns, standsAcross };
      }
    }
    // Letters that can be read matter more than their style.
    if (text !== UNKNOWN && plain().glyphOf(character, 1).used) return plain().glyphOf(character, 1);
    const room = across * (isWide ? 1 : 0.6);
    return { face: sized(kin, across, escapement), spelling: UNKNOWN, advance: room, room };
  }
  const box = { asked, ascent: ascent * em, descent: descent * em };
  return { ...box, glyphOf, slack: 0.01, centres: !own, learnsWidths: !own && !isPictorial };
}
