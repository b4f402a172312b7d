// Finds, for a font that a metafile asks for, the outlines that draw its characters.

import type { LogFont } from '../../../drivers/font-structures.js';
import { SYMBOLS_FACE } from '../../../gdi/builtin/symbols-face.js';
import { UNKNOWN } from '../../../gdi/charsets/decode.js';
import { lookalikeOf, symbolByteOf } from '../../../gdi/charsets/symbol-faces.js';
import * as win from '../../../gdi/constants.js';
import { sameName } from '../../../gdi/fonts/entry.js';
import { inPixels, remembering, type Face, type Fonts } from './face.js';
import { GREEK, isPictureFace, likenessOf, measuresOf, SYMBOLS } from './families.js';
import { passesFor, type Glyph, type Style } from './line.js';
import { plainStyle } from './plain-style.js';

/** A model is an outline at an em where whole pixels are fine enough to measure it by. */
const MODEL = { height: -1000, charSet: win.DEFAULT_CHARSET, outPrecision: win.OUT_TT_ONLY_PRECIS };
/** What a symbol face takes from Times. The rest is in our own symbols. */
const IN_TIMES = /[\p{Script=Greek}\w !#%&(),./:;?[\]{|}€⁄ƒ°…®©™]/u;
/** Characters whose fonts seldom come in bold. */
const EAST_ASIAN = /[\u2e80-\ud7af\uf900-\ufaff\uff00-\uffef]/u;
/** Below this em, in the picture's pixels, smoothing leaves light letters grey, so they get one sample more. */
const FAINT_EM = 14;

/** `asked` is in pixels, fractions included. `stretch` is how much wider than high the picture is drawn. */
export function styleOf(fonts: Fonts, asked: LogFont, stretch: number, samples: number): Style {
  const { faceName, underline, strikeOut } = asked;
  // Converters from PostScript and the Macintosh put the style in the name.
  const italic = asked.italic !== 0 || /italic|oblique|chancery|corsiva/i.test(faceName);
  const isBold = asked.weight >= win.FW_SEMIBOLD || /bold|black|heavy|^impact|^chicago/i.test(faceName);
  const look = { ...MODEL, weight: isBold ? win.FW_BOLD : win.FW_NORMAL, italic, quality: win.PROOF_QUALITY };
  function modelNamed(name: string): Face | undefined {
    const model = fonts.face({ ...look, faceName: name });
    const { chosen, shortcut = '', em } = model.explain();
    return em && (/supplied|by name/.test(shortcut) || sameName(chosen?.face ?? '', name))
      ? model
      : undefined;
  }
  const family = likenessOf(asked);
  const plain = remembering(() => plainStyle(fonts, asked, stretch, samples));
  const kin = fonts.face({ ...look, faceName: family.outlines });
  if (!kin.isOutline) return plain();
  const own = modelNamed(faceName.replace(/^@/, ''));
  if (!own && (kin.hasSymbols || (fonts.listed(faceName).length > 0 && plain().beatsOutlines)))
    return plain();

  const { em, width, ascent, descent } = measuresOf(asked, family, own);
  const emAcross = width / (isBold && !own ? family.bolder : 1) || em * stretch;
  const isSymbol = family === SYMBOLS;
  const isPictorial = isSymbol || isPictureFace(asked);
  const isFaint = samples > 2 && !isBold && em < FAINT_EM * samples;

  function sized(model: Face, across: number): Face {
    // GDI stretches an outline by the ratio of the width to its average, in whole pixels.
    const natural = inPixels((model.metrics.aveCharWidth * inPixels(em)) / model.em);
    const wanted = inPixels((natural * across * model.em) / (em * model.across));
    const size = { height: -inPixels(em), width: wanted === natural ? 0 : wanted };
    return fonts.face({ ...model.font.logFont, ...size, underline, strikeOut });
  }

  function glyphOf(text: string, code: number, isWide: boolean, squeeze: number): Glyph {
    const across = emAcross * (isWide || own ? 1 : squeeze * family.narrowing);
    // Times' Greek is narrower than Symbol's, and so is a wide character that a Western font lends.
    const usual = isWide ? 1000 : isSymbol ? GREEK[code - 0x41] : undefined;
    for (const wanted of [text, lookalikeOf(text)]) {
      const ours = isPictorial && !IN_TIMES.test(wanted) ? modelNamed(SYMBOLS_FACE) : undefined;
      for (const model of [own, ours, kin, modelNamed('Symbol')].filter((it) => it !== undefined)) {
        // A symbol font has its bytes among the characters from U+F000.
        const byte = model === own || isSymbol ? Math.max(0x20, code) : symbolByteOf(wanted);
        const spelling = !model.hasSymbols ? wanted : byte ? String.fromCharCode(0xf000 + byte) : UNKNOWN;
        const used = model.ownerOf(spelling);
        if (used === undefined) continue;
        const room =
          across * (usual && model !== own ? usual / 1000 : model.advanceOf(spelling) / model.across);
        const face = sized(model, across);
        const lacksBold = isBold && (face.metrics.overhang > 0 || EAST_ASIAN.test(text));
        const columns = lacksBold ? passesFor(across, 12) : isFaint ? 2 : 1;
        return { face, spelling, used, advance: face.advanceOf(spelling), room, columns };
      }
    }
    // Letters that can be read matter more than their style.
    const last = text === UNKNOWN ? undefined : plain().glyphOf(text, code, isWide);
    if (last?.used) return last;
    // Liberation's picture of a missing character is blank, and would hide the loss.
    const [face, spelling] = [sized(kin, across), text !== UNKNOWN && kin.ownerOf('□') ? '□' : UNKNOWN];
    return { face, spelling, advance: face.advanceOf(spelling), room: across * (isWide ? 1 : 0.6) };
  }
  return { ascent, descent, glyphOf, slack: 0.01, centres: !own, learnsWidths: !own && !isPictorial };
}
