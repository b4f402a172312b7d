import type { FontExplanation, FontScore } from '../../gdi/text/explain.js';

export function nameOfScore({ face, pixHeight, vector, across, down }: FontScore): string {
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

export function describeImage({ chosen, image }: FontExplanation): string {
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
    describeImage(explanation),
  ];
}
