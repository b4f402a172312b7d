// Faces whose bytes are symbols, whatever character set a request names, and what those are in Unicode.

import { codePoint as dingbat } from 'dingbat-to-unicode';
import { SYMBOL_CHARSET } from '../constants.js';
import { SYMBOL_CHARACTERS } from './symbol.js';

export type SymbolMap = (code: number) => string | undefined;

/** From pairs: a byte, written as Latin-1, and its character. */
function mapOf(pairs: string, otherwise: SymbolMap = () => undefined): SymbolMap {
  const map = new Map(pairs.split(' ').map((pair) => [pair.charCodeAt(0), pair.slice(1)]));
  return (code) => map.get(code) ?? otherwise(code);
}

/** Unicode has since swapped its two forms of phi. The bar that extends a root has only Adobe's private code. */
export const SYMBOL: SymbolMap = (code) =>
  ({ 0x60: '\uf8e5', 0x66: 'ϕ', 0x6a: 'φ' })[code] ?? SYMBOL_CHARACTERS[code - 0x20];

/** Equation Editor's second font. Its accents and braces are placed as no character of Unicode is, so have private codes. */
const MT_EXTRA: SymbolMap = /* @__PURE__ */ mapOf(
  "'∋ :∼ ;≃ <⊲ =≪ >⊳ ?≫ @≜ A≙ B≐ C∐ Dƛ I⋂ K… L⋯ M⋮ N⋰ O⋱ P∥ Q∵ R∢ S∡ U⋃ V△ W□ X▭ Y▱ Z↗ [↙ ]↘ ^↖ `‵ " +
    'a↦ b↕ c⇕ d○ e⊙ f≻ g⋅ hℏ i⋅ lℓ m∓ o∘ p≺ \x80⇄ \x83⇌ ¡ℝ ¢ℤ £ℂ ¤ℚ ¥ℕ',
  (code) => String.fromCharCode(0xe000 + code),
);

/** The brackets of the first Equation Editor: five sizes of each, and the pieces of taller ones. */
const FENCES: SymbolMap = /* @__PURE__ */ mapOf(
  'F⎛ G⎜ H⎝ I⎞ J⎟ K⎠ L⎡ M⎢ N⎣ O⎤ P⎥ Q⎦ R⎧ S⎨ T⎩ U⎫ V⎬ W⎭ |⎪ X⌠ Y⎮ Z⌡ z∫',
  (code) => '(){}'[Math.floor((code - 0x61) / 5)],
);

/** Unicode's Dingbats block is this font in order, but for the shapes that it had elsewhere. */
const ZAPF_DINGBATS: SymbolMap = /* @__PURE__ */ mapOf(
  '%☎ *☛ +☞ H★ l● n■ s▲ t▼ u◆ w◗ ¨♣ ©♦ ª♥ «♠ Õ→ Ö↔ ×↕',
  (code) =>
    code < 0x7f || code > 0xa0 ? String.fromCharCode(code + (code < 0x7f ? 0x26e0 : 0x26c0)) : undefined,
);

export function symbolMapOf({
  faceName,
  charSet,
}: {
  faceName: string;
  charSet: number;
}): SymbolMap | undefined {
  if (/^(wingdings( [23])?|webdings)$/i.test(faceName)) return (code) => dingbat(faceName, code)?.string;
  if (/^(mt|euclid) extra/i.test(faceName)) return MT_EXTRA;
  if (/^fences$/i.test(faceName)) return FENCES;
  if (/zapf ?dingbats|monotype sorts/i.test(faceName)) return ZAPF_DINGBATS;
  // MathType's script, double-struck and Fraktur capitals lie where the plain ones do.
  if (/^euclid (math|fraktur)/i.test(faceName))
    return (code) => /[a-z]/i.exec(String.fromCharCode(code))?.[0];
  if (/dings|dingbats|marlett/i.test(faceName)) return () => undefined;
  return charSet === SYMBOL_CHARSET || /^(mt |euclid )?symbol( ?mt| tiger.*)?$/i.test(faceName)
    ? SYMBOL
    : undefined;
}

/** The byte of Symbol for a character, if it has one. */
export function symbolByteOf(character: string): number | undefined {
  const index = SYMBOL_CHARACTERS.indexOf(character);
  return index < 0 ? undefined : 0x20 + index;
}

/** In pairs: a character that fonts often lack, and a commoner one that can pass for it. */
const LOOKALIKES =
  '⚫•◼•▪•⬤•◆♦∙·⮚>🗶×✓√🡨←🡪→🡩↑🡫↓🡸←🡺→🕿☎🖂✉🖉✎🖎✍🖐✋🕱☠🏳⚐🕆✝' +
  '⋯…ℏh∘°∓±⋂∩⋃∪∵∴\ue072→\ue076→\ue026·\ue024^\ue025~\xad-';

/** What to draw if no font has a character: a likeness, or itself without its accent or in its ordinary width. */
export function lookalikeOf(character: string): string {
  const likeness = Array.from(LOOKALIKES).find((_, at, all) => at % 2 === 1 && all[at - 1] === character);
  const plain = character.normalize('NFKD').replace(/\p{M}/gu, '');
  return likeness ?? (plain.length === 1 ? plain : character);
}
