import { DeviceContext } from '../../gdi/context/device-context.js';
import { attempt } from '../../drivers/error.js';
import type { TableEntry } from '../../gdi/fonts/entry.js';
import { Gdi16Error, type FontExplanation, type TextMetric } from '../index.js';
import { describeShortcut, nameOfScore, reasonsOfScore } from '../render/explanation.js';
import { drawSpecimen } from '../render/specimen.js';
import { byId, canvasOf, element, fill } from './dom.js';
import type { Drawing } from './job.js';
import { errorNotice } from './picture-views.js';

/** More would hold up the page. */
const MOST_GLYPHS = 1024;

let fontOnSheet: TableEntry | undefined;

function showMapping(explanation: FontExplanation): void {
  const { request, candidates, chosen } = explanation;
  const asked = Object.entries(request).filter(([, value]) => value !== 0 && value !== '');
  const fields = asked.map(([field, value]) => `${field} ${JSON.stringify(value)}`).join(', ');
  fill(
    'request',
    `Asked for ${fields || 'the default font'}. ${describeShortcut(explanation) ?? 'The least penalty wins.'}`,
  );
  const rows = candidates.map((score) => {
    const cells = [nameOfScore(score), score.excluded ? '–' : String(score.total), reasonsOfScore(score)];
    const row = element('tr', ...cells.map((text) => element('td', text)));
    return Object.assign(row, { ariaCurrent: score === chosen ? 'true' : null });
  });
  fill('candidates', ...rows);
}

function showMetrics(metrics: TextMetric): void {
  const rows = Object.entries(metrics).map(([field, value]) =>
    element('div', element('dt', field), element('dd', String(value))),
  );
  fill('metrics', ...rows);
}

function showGlyphs(font: TableEntry | undefined): void {
  if (!font || font === fontOnSheet) return;
  fontOnSheet = font;
  const sheet = attempt(() => drawSpecimen([font], MOST_GLYPHS));
  if (sheet instanceof Gdi16Error) return fill('glyphs', errorNotice(sheet));
  const zoom = 2 * sheet.width <= byId('glyphs', HTMLElement).clientWidth ? 2 : 1;
  fill('glyphs', canvasOf(sheet, zoom, `Every glyph of ${font.header.face}`));
}

/** With no font, the three views are hidden. */
export function showFont(font: Drawing['font']): void {
  for (const view of document.querySelectorAll<HTMLElement>('.of-font')) view.hidden = !font;
  if (!font) return;
  showMapping(font.explanation);
  showMetrics(font.dc.getTextMetrics());
  showGlyphs(DeviceContext.entryOf(font.dc));
}
