import { type Line, mistake } from '../lines.js';
import type { Label } from '../loose-font.js';

/** Lines that end in a colon, and the value after the last: the rest of its line, or the lines indented below. */
export interface Block {
  readonly keys: Line[];
  readonly body: Line[];
  readonly inline: boolean;
}

export type Properties = Map<string, Line>;

const indentOf = ({ text }: Line): number => text.length - text.trimStart().length;

/** Splits lines into blocks at the first one's indent. Blank lines carry no meaning that this needs. */
export function blocksOf(lines: readonly Line[], indent = indentOf(lines[0])): Block[] {
  const blocks: Block[] = [];
  for (const line of lines) {
    const last = blocks.at(-1);
    const text = line.text.trimStart();
    const key = /^([^\s:'"]+)\s*:(?=.)/s.exec(text);
    if (last && indentOf(line) > indent) last.body.push(line);
    else if (key) {
      const body = [{ ...line, text: text.slice(key[0].length) }];
      blocks.push({ keys: [{ ...line, text: key[1] }], body, inline: true });
    } else if (text.endsWith(':')) {
      const label = { ...line, text: text.slice(0, -1).trimEnd() };
      if (last?.body.length === 0) last.keys.push(label);
      else blocks.push({ keys: [label], body: [], inline: false });
    } else throw mistake(line, 'is not a property, a label or an indented row');
  }
  return blocks;
}

const unquoted = (text: string): string =>
  text.length >= 2 && text.startsWith('"') && text.endsWith('"') ? text.slice(1, -1) : text;

export function propertiesOf(blocks: readonly Block[]): Properties {
  const properties: Properties = new Map();
  for (const { keys, body } of blocks.filter((block) => block.body.length > 0)) {
    const key = keys[keys.length - 1].text.toLowerCase().replaceAll('_', '-');
    const text = body.map((line) => unquoted(line.text.trimStart())).join(' ');
    properties.set(key, { number: body[0].number, text });
  }
  return properties;
}

export function labelOf(text: string): Label {
  if (/^(\d{1,8}|0x[\da-f]{1,8}|0o[0-7]{1,11})$/i.test(text)) return { kind: 'code', value: Number(text) };
  if (/^u\+[\da-f]{1,8}$/i.test(text)) return { kind: 'unicode', value: parseInt(text.slice(2), 16) };
  // Older files leave the quotes off a character.
  const character = (/^'(.)'$/su.exec(text) ?? /^(.)$/su.exec(text))?.[1].codePointAt(0);
  return character === undefined
    ? { kind: 'tag', value: unquoted(text) }
    : { kind: 'unicode', value: character };
}

const MOST_STEPS = 0x10000;

/** A `path` as polylines. */
export function runsOf(path: Line): number[][] {
  const words = path.text
    .trim()
    .toLowerCase()
    .split(/[\s,]+/, 3 * MOST_STEPS + 1)
    .filter(Boolean);
  if (words.length > 3 * MOST_STEPS) throw mistake(path, `has more than ${MOST_STEPS} steps`);
  const runs = [[0, 0]];
  let [x, y] = [0, 0];
  for (let at = 0; at < words.length; at += 3) {
    const step = words.slice(at, at + 3).join(' ');
    if (!/^[ml]( [+-]?\d{1,6}){2}$/.test(step)) {
      throw mistake(
        { ...path, text: step },
        'is not a step of a path: "m dx dy" or "l dx dy", in whole numbers',
      );
    }
    x += Number(words[at + 1]);
    y += Number(words[at + 2]);
    if (words[at] === 'm') runs.push([x, y]);
    else runs[runs.length - 1].push(x, y);
  }
  return runs.filter((run) => run.length > 2);
}
