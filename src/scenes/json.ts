import { Gdi16Error } from '../../drivers/error.js';

function complaintAbout(text: string): string {
  try {
    JSON.parse(text);
    return '';
  } catch (error) {
    return String(error);
  }
}

/** V8 gives no position for an unexpected token, so find the shortest start of the text that has one. */
function unexpectedTokenAt(text: string): number {
  let [sound, broken] = [0, text.length];
  while (broken - sound > 1) {
    const middle = (sound + broken) >> 1;
    if (complaintAbout(text.slice(0, middle)).includes('Unexpected token')) broken = middle;
    else sound = middle;
  }
  return sound;
}

function locate(text: string, message: string): [cause: string, position: number] {
  const placed = /^(.*?)(?: in JSON)? at position (\d+)/.exec(message);
  if (placed) return [placed[1], Number(placed[2])];
  const token = /^Unexpected token '.'/su.exec(message);
  return token ? [token[0], unexpectedTokenAt(text)] : [message, text.trimEnd().length];
}

/** `JSON.parse`, but a mistake is told by its line and column. */
export function parseJson(text: string): unknown {
  if (text.trim() === '') throw new Gdi16Error('bad-scene', 'expected a scene, but the file is empty');
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const [cause, position] = locate(text, error.message);
    const lines = text.slice(0, position).split('\n');
    const line = text.includes('\n') ? `line ${lines.length}, ` : '';
    const column = lines[lines.length - 1].length + 1;
    throw new Gdi16Error('bad-scene', `not valid JSON at ${line}column ${column}: ${cause}`);
  }
}
