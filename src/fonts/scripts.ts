// Which script a character belongs to, in the words by which people look for a font.

/** Unicode's names. JavaScript can test for a script, but cannot list them. */
const SCRIPTS = `Latin Greek Cyrillic Han Hiragana Katakana Hangul Bopomofo Arabic Hebrew Armenian Georgian Thai Lao Khmer Myanmar
  Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala Tibetan Mongolian Ethiopic
  Syriac Thaana Nko Tifinagh Adlam Vai Cherokee Canadian_Aboriginal Osage Yi Balinese Javanese Sundanese Buginese
  Tagalog Cham Lisu Limbu Lepcha Ol_Chiki Meetei_Mayek Tai_Le Tai_Tham Tai_Viet New_Tai_Lue Coptic Glagolitic
  Gothic Runic Ogham Old_Italic Linear_B Phoenician Cuneiform Egyptian_Hieroglyphs Deseret Shavian Braille`;

const EVERYDAY_NAMES: Readonly<Record<string, string>> = {
  Han: 'Chinese or Japanese (Han)',
  Hiragana: 'Japanese (kana)',
  Katakana: 'Japanese (kana)',
  Hangul: 'Korean (Hangul)',
  Bopomofo: 'Chinese (Bopomofo)',
};

function scriptOf(character: string): string | undefined {
  // No font is any help with controls, private codes or numbers that name no character.
  if (/\p{C}/u.test(character)) return undefined;
  const belongs = (property: string): string | undefined =>
    SCRIPTS.split(/\s+/).find((name) => new RegExp(`\\p{${property}=${name}}`, 'u').test(character));
  // Punctuation that a few scripts share, such as the ideographic comma, has only their extensions.
  const script = belongs('Script') ?? belongs('Script_Extensions');
  if (script) return EVERYDAY_NAMES[script] ?? script.replaceAll('_', ' ');
  if (/\p{Emoji_Presentation}/u.test(character)) return 'emoji';
  if (/\p{Math}/u.test(character)) return 'mathematics';
  return /\p{Script=Common}|\p{Script=Inherited}/u.test(character) ? 'symbols' : `the script of ${character}`;
}

/** "install a font for Thai and one for emoji", or nothing if no font would help. */
export function installAdvice(characters: Iterable<string>): string | undefined {
  const scripts = new Set<string>();
  for (const character of characters) {
    const script = scriptOf(character);
    if (script) scripts.add(script);
  }
  return scripts.size > 0
    ? `install a font for ${[...scripts].slice(0, 8).join(', and one for ')}`
    : undefined;
}
