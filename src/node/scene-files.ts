import { basename, dirname, extname, resolve } from 'node:path';
import type { DisplayName } from '../../drivers/displays/by-name.js';
import { attempt, Gdi16Error, within } from '../../drivers/error.js';
import { checkCount } from '../../gdi/limits.js';
import { Gdi } from '../../gdi/gdi.js';
import { checkScene, playScene, type PlayedScene, type Scene } from '../scenes/scene.js';
import { parseJson } from '../scenes/json.js';
import { decodeText } from '../text/decode.js';
import { listOf } from '../text/lists.js';
import { addFonts } from './add-fonts.js';
import { readBytes } from './files.js';

/** One scene of a file, or the reason why it could not be read. */
export interface SceneEntry {
  /** The scene's own, or else one made from the file's name. */
  readonly id: string;
  readonly path: string;
  /** The file, and in a .jsonl file the line. */
  readonly where: string;
  readonly scene: Scene | Gdi16Error;
  /** The keys that mean nothing in a scene, and may be misspelt. */
  readonly unknownKeys: readonly string[];
}

/** `expect` and `note` are for the reader of the file. */
const KEYS = ['id', 'display', 'fonts', 'surface', 'calls', 'expect', 'note'];

function entryOf(path: string, where: string, fallbackId: string, read: () => string): SceneEntry {
  let id = fallbackId;
  let unknownKeys: string[] = [];
  const scene = attempt(() => {
    const text = read();
    return within(where, () => {
      const value = parseJson(text);
      if (value instanceof Object && 'id' in value && typeof value.id === 'string') id = value.id;
      const checked = checkScene(value);
      unknownKeys = Object.keys(value ?? {}).filter((key) => !KEYS.includes(key));
      return checked;
    });
  });
  return { id, path, where, scene, unknownKeys };
}

const MAX_SCENES = 100_000;
/** Parsed, each takes dozens of times the two bytes that it needs in the file. */
const MAX_BRACKETS = 2_000_000;

function readText(path: string): string {
  const bytes = readBytes(path);
  return within(path, () => {
    const text = decodeText(bytes);
    const bracket = /[[{]/g;
    for (let count = 1; bracket.test(text); count++) checkCount(count, MAX_BRACKETS, 'arrays and objects');
    return text;
  });
}

/** The lines that are not blank. */
function sceneLines(path: string): { number: number; line: string }[] {
  const text = readText(path);
  const lines = [];
  for (let [start, number] = [0, 1]; start < text.length; number++) {
    const end = text.indexOf('\n', start);
    const line = text.slice(start, end < 0 ? undefined : end);
    start += line.length + 1;
    if (line.trim() !== '') lines.push({ number, line });
    if (lines.length > MAX_SCENES)
      throw new Gdi16Error(
        'too-large',
        `${path}: more scenes than the limit of ${MAX_SCENES}: split the file`,
      );
  }
  return lines;
}

/** A .jsonl file has a scene a line; any other is one scene. A bad scene does not lose the others. */
export function readSceneFile(path: string): SceneEntry[] {
  const name = basename(path, extname(path));
  const lines = /^\.(jsonl|ndjson)$/i.test(extname(path)) ? attempt(() => sceneLines(path)) : [];
  if (lines instanceof Gdi16Error) return [{ id: name, path, where: path, scene: lines, unknownKeys: [] }];
  if (lines.length === 0) return [entryOf(path, path, name, () => readText(path))];
  return lines.map(({ number, line }) => entryOf(path, `${path}:${number}`, `${name}-${number}`, () => line));
}

const MAX_FONT_SETS = 8;

/** Plays scenes from files. Scenes that name the same fonts share the loading of them. */
export class ScenePlayer {
  private readonly fontSets = new Map<string, Gdi>();

  private readonly reportedKeys = new Set<string>();

  constructor(private readonly warn?: (message: string) => void) {}

  /** `display` is for a scene that names none. */
  play({ scene, path, where, unknownKeys }: SceneEntry, display?: DisplayName): PlayedScene {
    if (scene instanceof Gdi16Error) throw scene;
    // A key is reported once for a file, however many scenes have it and on however many displays they are played.
    const fresh = unknownKeys.filter((key) => !this.reportedKeys.has(JSON.stringify([path, key])));
    for (const key of fresh) this.reportedKeys.add(JSON.stringify([path, key]));
    if (fresh.length > 0) {
      const named = listOf(fresh, (key) => JSON.stringify(key.slice(0, 40)));
      this.warn?.(`${where}: ignored ${named}: the keys of a scene are ${KEYS.join(', ')}`);
    }
    const fonts = scene.fonts?.map((font) => resolve(dirname(path), font));
    return within(where, () =>
      playScene({ ...scene, display: scene.display ?? display }, this.gdiWith(fonts)),
    );
  }

  private gdiWith(fonts: readonly string[] | undefined): Gdi {
    const key = JSON.stringify(fonts ?? null);
    const known = this.fontSets.get(key);
    if (known) return known;
    const gdi = new Gdi({ builtInFonts: !fonts });
    for (const font of fonts ?? []) addFonts(gdi, font, this.warn);
    if (this.fontSets.size === MAX_FONT_SETS) this.fontSets.clear();
    this.fontSets.set(key, gdi);
    return gdi;
  }
}
