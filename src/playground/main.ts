import { DISPLAY_NAMES } from '../../drivers/displays/by-name.js';
import { attempt } from '../../drivers/error.js';
import { Gdi16Error, renderText, type AnyDisplayName } from '../index.js';
import { printable } from '../text/printable.js';
import { PICTURE_NAME } from './code.js';
import { byId, canvasOf, element, fill, fillList } from './dom.js';
import { droppedFiles, entriesOf, givenFiles, type Given } from './files.js';
import { showFont } from './font-views.js';
import { showDisplays, showPicture, type Outcome } from './picture-views.js';
import { Settings } from './settings.js';

const settings = new Settings();

function redraw(): void {
  settings.refresh();
  const { display, zoom } = settings;
  const job = attempt(() => settings.job());
  const draw = (name: AnyDisplayName): Outcome =>
    job instanceof Gdi16Error ? job : attempt(() => job.draw(name));
  const picked = draw(display);
  showPicture(picked, display, zoom);
  showDisplays(new Map(DISPLAY_NAMES.map((name) => [name, name === display ? picked : draw(name)])));
  showFont(picked instanceof Gdi16Error ? undefined : picked.font);
  fill('code', job instanceof Gdi16Error ? '' : job.code(display));
  fill('copied');
}

async function openFiles(files: readonly Given[]): Promise<void> {
  const problems: string[] = [];
  const report = (message: string): void => void problems.push(printable(message));
  for await (const entry of entriesOf(files, report)) {
    const failure = attempt(() => settings.open(entry, report));
    if (failure instanceof Gdi16Error) report(failure.message);
  }
  fillList('file-errors', files.length > 0 ? problems : ['What was dropped holds no file that can be read.']);
  redraw();
}

function savePicture(): void {
  const href = document.querySelector<HTMLCanvasElement>('#picture canvas')?.toDataURL('image/png');
  Object.assign(element('a'), { href, download: PICTURE_NAME }).click();
}

async function copyCode(): Promise<void> {
  const code = byId('code', HTMLElement);
  try {
    await navigator.clipboard.writeText(code.textContent);
    fill('copied', 'Copied.');
  } catch {
    getSelection()?.selectAllChildren(code);
    fill('copied', 'The browser keeps its clipboard to itself. The code is selected: press Ctrl+C or ⌘C.');
  }
}

/** The headings are gdi16's own work. */
function drawHeadings(selector: string, background: string, zoom: number): void {
  for (const heading of document.querySelectorAll(selector)) {
    const text = heading.textContent;
    heading.replaceChildren(canvasOf(renderText(text, { color: 'white', background }), zoom, text));
  }
}

function acceptDrops(): void {
  const onFiles = (type: 'dragover' | 'dragleave' | 'drop'): void =>
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      document.body.classList.toggle('dropping', type === 'dragover');
      if (type === 'drop') void droppedFiles(event.dataTransfer).then(openFiles);
    });
  (['dragover', 'dragleave', 'drop'] as const).forEach(onFiles);
}

const form = byId('settings', HTMLFormElement);
form.addEventListener('input', redraw);
form.addEventListener('submit', (event) => event.preventDefault());
for (const picker of ['files', 'folder'].map((id) => byId(id, HTMLInputElement))) {
  picker.addEventListener('change', () => {
    if (picker.files?.length) void openFiles(givenFiles(picker.files));
    // So that picking the same file again is a change.
    picker.value = '';
  });
}
byId('save', HTMLButtonElement).addEventListener('click', savePicture);
byId('copy', HTMLButtonElement).addEventListener('click', () => void copyCode());
acceptDrops();
drawHeadings('h1', '#007070', 2);
drawHeadings('h2', 'navy', 1);
redraw();
