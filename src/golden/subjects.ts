// What a file asks to have drawn, and the names of its goldens.

import { basename, extname } from 'node:path';
import { WINDOWS_DISPLAY_NAMES } from '../../drivers/displays/by-name.js';
import { Gdi16Error, within } from '../../drivers/error.js';
import type { Surface } from '../../drivers/surface.js';
import { renderMetafile } from '../metafiles/render-metafile.js';
import { readBytes, safeFileName } from '../node/files.js';
import { readSceneFile, ScenePlayer } from '../node/scene-files.js';

/** One picture that should have a golden. */
export interface Subject {
  /** The golden's file name, less `.png`. */
  readonly stem: string;
  /** The file, and in a .jsonl file the line. */
  readonly source: string;
  readonly draw: () => Surface;
}

/** A scene so broken that it cannot say which goldens are its own. */
export interface Unreadable {
  readonly stem: string;
  readonly source: string;
  readonly error: Gdi16Error;
}

export const isSubjectFile = (name: string): boolean => /\.(json|jsonl|ndjson|wmf)$/i.test(name);

export class SubjectReader {
  private readonly player: ScenePlayer;

  constructor(private readonly warn?: (message: string) => void) {
    this.player = new ScenePlayer(warn);
  }

  read(path: string): (Subject | Unreadable)[] {
    if (extname(path).toLowerCase() !== '.wmf') return this.scenesIn(path);
    return [{ stem: basename(path, extname(path)), source: path, draw: () => this.drawMetafile(path) }];
  }

  private drawMetafile(path: string): Surface {
    const bytes = readBytes(path);
    const onWarning = (message: string): void => this.warn?.(`${path}: ${message}`);
    return within(path, () => renderMetafile(bytes, { onWarning })).surface;
  }

  private scenesIn(path: string): (Subject | Unreadable)[] {
    return readSceneFile(path).flatMap((entry): (Subject | Unreadable)[] => {
      const { scene, where: source } = entry;
      const stem = safeFileName(entry.id);
      if (scene instanceof Gdi16Error) return [{ stem, source, error: scene }];
      return (scene.display ? [scene.display] : WINDOWS_DISPLAY_NAMES).map((display) => ({
        stem: scene.display ? stem : `${stem}.${display}`,
        source,
        draw: () => this.player.play(entry, display).surface,
      }));
    });
  }
}
