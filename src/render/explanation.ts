import type { FontExplanation, FontScore } from '../../gdi/text/explain.js';

export function nameOfScore({ face, pixHeight, vector, outline, across, down }: FontScore): string {
  if (outline) return `${outline.fullName} (TrueType)`;
  if (vector) return `${face} (strokes)`;
  return `${face} ${pixHeight}${across * down > 1 ? ` stretched ${across}x${down}` : ''}`;
}

export function reasonsOfScore({ excluded, penalties }: FontScore): string {
  if (excluded) return `out of the running: ${excluded}`;
  return (
    Object.entries(penalties)
      .map(([name, penalty]) => `${name} ${penalty}`)
      .join(', ') || 'an exact match'
  );
}

const SHORTCUTS: Readonly<Record<string, string>> = {
  'exact strike': 'a strike of that name has exactly that size and style',
  'outline by name': 'an outline has that name and style',
  'small strike': 'at this size Windows prefers a strike to an outline',
  'default outline': 'no font has that name, so the default outline of the family answers',
  supplied: 'no loaded font has that name, so a system font or a stand-in answers',
};

export const describeShortcut = ({ shortcut }: FontExplanation): string | undefined =>
  shortcut && `Chosen before any scoring: ${SHORTCUTS[shortcut] ?? shortcut}.`;

export function describeImage({ chosen, image, em }: FontExplanation): string {
  if (em)
    return `GDI fills the outlines at ${em.x} x ${em.y} pixels per em, and the driver gets their bitmaps.`;
  if (image) return `The driver gets a ${image.version >> 8}.x image of ${image.bytes} bytes.`;
  return chosen ? 'The driver gets polylines.' : 'The driver has a font of its own.';
}

/** The mapper's choice as lines of text: the request, then every candidate with its penalties, the best first. */
export function explanationLines(explanation: FontExplanation): string[] {
  const { request, candidates, chosen } = explanation;
  const asked = Object.entries(request).filter(([, value]) => value !== 0 && value !== '');
  const nameWidth = Math.max(4, ...candidates.map((score) => nameOfScore(score).length));
  const row = (mark: string, total: string, name: string, reasons: string): string =>
    `${mark} ${total.padStart(7)}  ${name.padEnd(nameWidth)}  ${reasons}`;
  return [
    `Asked for: ${asked.map(([field, value]) => `${field} ${JSON.stringify(value)}`).join(', ') || 'the default font'}`,
    row(' ', 'penalty', 'font', 'why'),
    ...candidates.map((score) =>
      row(
        score === chosen ? '*' : ' ',
        score.excluded ? '-' : String(score.total),
        nameOfScore(score),
        reasonsOfScore(score),
      ),
    ),
    ...[describeShortcut(explanation) ?? []].flat(),
    describeImage(explanation),
  ];
}
