import { Gdi16Error, type AnyDisplayName } from '../index.js';
import { describeImage } from '../render/explanation.js';
import { byId, canvasOf, element, fill, fillList } from './dom.js';
import type { Drawing } from './job.js';

export type Outcome = Drawing | Gdi16Error;

const CAPTIONS: Readonly<Record<AnyDisplayName, string>> = {
  hercules: 'Hercules, black and white',
  ega: 'EGA, 16 colours',
  vga: 'VGA, 16 colours',
  vga256: 'VGA, 256 colours',
  truecolor: 'True colour',
};

/** The widest picture of which five fit in a row. */
const ABREAST = 170;

const sentence = (message: string): string => `${message.charAt(0).toUpperCase()}${message.slice(1)}.`;

export const errorNotice = ({ message }: Gdi16Error): HTMLElement =>
  Object.assign(element('p', sentence(message)), { role: 'alert' });

const pictureOrError = (outcome: Outcome, zoom: number, display: AnyDisplayName): HTMLElement =>
  outcome instanceof Gdi16Error
    ? errorNotice(outcome)
    : canvasOf(outcome.surface, zoom, `The picture on ${display}`);

function factsOf(outcome: Outcome): string {
  if (outcome instanceof Gdi16Error) return '';
  const { surface, font } = outcome;
  return `${surface.width} × ${surface.height} pixels. ${font ? describeImage(font.explanation) : ''}`;
}

export function showPicture(outcome: Outcome, display: AnyDisplayName, zoom: number): void {
  const failed = outcome instanceof Gdi16Error;
  fill('picture', pictureOrError(outcome, zoom, display));
  fill('facts', factsOf(outcome));
  fillList('notes', failed ? [] : outcome.notes.map(sentence));
  byId('save', HTMLButtonElement).disabled = failed;
}

export function showDisplays(outcomes: ReadonlyMap<AnyDisplayName, Outcome>): void {
  const figures = Array.from(outcomes, ([display, outcome]) => {
    const preview = Object.assign(element('div', pictureOrError(outcome, 1, display)), {
      className: 'well preview',
    });
    return element(
      'figure',
      preview,
      element('figcaption', element('b', CAPTIONS[display]), factsOf(outcome)),
    );
  });
  fill('displays', ...figures);
  const isWide = (outcome: Outcome): boolean => 'surface' in outcome && outcome.surface.width > ABREAST;
  byId('displays', HTMLElement).classList.toggle('two-abreast', [...outcomes.values()].some(isWide));
}
