import { basename, dirname, extname, resolve } from 'node:path';
import type { DisplayName } from '../../drivers/displays/by-name.js';
import { attempt, Gdi16Error, within } from '../../drivers/error.js';
import { Gdi } from '../../gdi/gdi.js';
import { checkScene, playScene, type PlayedScene, type Scene } from '../scenes/scene.js';
import { parseJson } from '../scenes/json.js';
import { decodeText } from '../text/decode.js';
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
}

function entryOf(path: string, where: string, fallbackId: string, read: () => string): SceneEntry {
  let id = fallbackId;
  const scene = attempt(() => {
    const text = read();
    return within(where, () => {
      const value = parseJson(text);
      if (value instanceof Object && 'id' in value && typeof value.id === 'string') id = value.id;
      return checkScene(value);
    });
  });
  return { id, path, where, scene };
}

/** A .jsonl file has a scene a line; any other is one scene. A bad scene does not lose the others. */
export function readSceneFile(path: string): SceneEntry[] {
  const name = basename(path, extname(path));
  const read = (): string => {
    const bytes = readBytes(path);
    return within(path, () => decodeText(bytes));
  };
  const text = /^\.(jsonl|ndjson)$/i.test(extname(path)) ? attempt(read) : undefined;
  if (typeof text !== 'string' || text.trim() === '') return [entryOf(path, path, name, read)];
  return text
    .split('\n')
    .flatMap((line, index) =>
      line.trim() === '' ? [] : entryOf(path, `${path}:${index + 1}`, `${name}-${index + 1}`, () => line),
    );
}

const MAX_FONT_SETS = 8;

/** Plays scenes from files. Scenes that name the same fonts share the loading of them. */
export class ScenePlayer {
  private readonly fontSets = new Map<string, Gdi>();

  constructor(private readonly warn?: (message: string) => void) {}

  /** `display` is for a scene that names none. */
  play({ scene, path, where }: SceneEntry, display?: DisplayName): PlayedScene {
    if (scene instanceof Gdi16Error) throw scene;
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
