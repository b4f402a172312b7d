// Hebrew and Arabic are stored in the order of reading. The editions of Windows that had them turned them round.

/** From one such letter to the last before any Latin one. */
const RUN = /[\u0590-\u06ff](?:[^A-Za-z]*[\u0590-\u06ff])?/g;
/** What keeps its order inside a run: a number, or a letter with its marks. */
const PIECE = /\d(?:[.,:/]?\d)*|.\p{M}*/gsu;
const BRACKETS = '()[]{}<>';

let arabicForms: Map<string, string[]> | undefined;

/** Unicode lists each Arabic letter alone and final, and then initial and medial if it joins the next. */
function formsOf(letter: string | undefined): readonly string[] {
  if (!arabicForms) {
    arabicForms = new Map([['\u0640', Array<string>(4).fill('\u0640')]]);
    for (let code = 0xfe80; code <= 0xfef4; code++) {
      const form = String.fromCharCode(code);
      const plain = form.normalize('NFKC');
      arabicForms.set(plain, [...(arabicForms.get(plain) ?? []), form]);
    }
  }
  return arabicForms.get(letter ?? '') ?? [];
}

function shaped(piece: string, at: number, pieces: readonly string[]): string {
  if (BRACKETS.includes(piece)) return BRACKETS[BRACKETS.indexOf(piece) ^ 1] ?? piece;
  const [before, forms, after] = [-1, 0, 1].map((step) => formsOf(pieces[at + step]?.[0]));
  const joinsBefore = before.length === 4 && forms.length > 1;
  const joinsAfter = forms.length === 4 && after.length > 1;
  return (forms[Number(joinsBefore) + 2 * Number(joinsAfter)] ?? piece[0]) + piece.slice(1);
}

/** The characters of a line as they stand from left to right, in their joined forms. Each must be one UTF-16 unit. */
export function inVisualOrder<Character extends { text: string }>(characters: Character[]): Character[] {
  const ordered = [...characters];
  for (const { 0: run, index } of characters
    .map(({ text }) => text)
    .join('')
    .matchAll(RUN)) {
    let [from, to] = [index, index + run.length];
    for (const piece of (run.match(PIECE) ?? []).map(shaped)) {
      to -= piece.length;
      for (let at = 0; at < piece.length; at++) ordered[to + at] = { ...characters[from++], text: piece[at] };
    }
  }
  return ordered;
}
