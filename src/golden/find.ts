// Walks a folder, and pairs what it asks to have drawn with the PNGs beside it.

import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Gdi16Error } from '../../drivers/error.js';
import type { Surface } from '../../drivers/surface.js';
import { isFolder, withFile } from '../node/files.js';
import { isFailurePicture } from './failure-pictures.js';
import { isMarked } from './mark.js';
import { isSubjectFile, SubjectReader, type Subject, type Unreadable } from './subjects.js';

export interface Golden {
  /** Its path from the suite's folder, with `/` and without `.png`. */
  readonly name: string;
  readonly path: string;
  /** The scene or metafile. An orphan has none, and nothing to draw. */
  readonly source?: string;
  readonly draw?: () => Surface;
}

/** Some file systems ignore case and the form of accents, and a suite must mean the same on all. */
const keyOf = (name: string): string => name.normalize().toLowerCase();

function refusal(error: Gdi16Error): () => never {
  return () => {
    throw error;
  };
}

function pairUp(
  folder: string,
  prefix: string,
  subjects: (Subject | Unreadable)[],
  pngs: string[],
): Golden[] {
  const unclaimed = new Set(pngs);
  const onDisk = new Map(pngs.map((png) => [keyOf(png), png]));
  const owners = new Map<string, string>();

  const goldens = subjects.map((subject): Golden => {
    const { stem, source } = subject;
    const wanted = `${stem}.png`;
    const file = unclaimed.has(wanted) ? wanted : (onDisk.get(keyOf(wanted)) ?? wanted);
    const golden = { name: posix.join(prefix, stem), path: join(folder, file), source };
    if ('error' in subject) return { ...golden, draw: refusal(subject.error) };

    const owner = owners.get(keyOf(wanted)) ?? (isFailurePicture(wanted) ? 'the picture of a failure' : null);
    if (owner) {
      const message = `${source}: ${wanted} is also the name of ${owner}: give it another id`;
      return { ...golden, draw: refusal(new Gdi16Error('bad-scene', message)) };
    }
    owners.set(keyOf(wanted), `the golden of ${source}`);
    unclaimed.delete(file);
    return { ...golden, draw: subject.draw };
  });

  // Any PNG here may belong to the scene that could not be read.
  if (subjects.some((subject) => 'error' in subject)) return goldens;
  const orphan = (png: string): Golden => ({
    name: posix.join(prefix, png.slice(0, -'.png'.length)),
    path: join(folder, png),
  });
  return [...goldens, ...Array.from(unclaimed, orphan).filter(({ path }) => !isMarked(path))];
}

/** Every golden that `root` and its subfolders have or should have. */
export function findGoldens(root: string, warn?: (message: string) => void): Golden[] {
  const reader = new SubjectReader(warn);
  const visited = new Set<string>();

  function walk(folder: string, prefix: string): Golden[] {
    // A link can lead back to a folder above.
    const real = withFile('read', folder, () => realpathSync(folder));
    if (visited.has(real)) return [];
    visited.add(real);

    const names = withFile('read', folder, () => readdirSync(folder))
      .filter((name) => !name.startsWith('.') && name !== 'node_modules')
      .sort();
    const subfolders = new Set(names.filter((name) => isFolder(join(folder, name))));
    const files = names.filter((name) => !subfolders.has(name));
    const subjects = files.filter(isSubjectFile).flatMap((name) => reader.read(join(folder, name)));
    const pngs = files.filter((name) => /\.png$/i.test(name) && !isFailurePicture(name));
    return [
      ...pairUp(folder, prefix, subjects, pngs),
      ...[...subfolders].flatMap((name) => walk(join(folder, name), posix.join(prefix, name))),
    ];
  }

  if (existsSync(root) && !isFolder(root))
    throw new Gdi16Error(
      'bad-argument',
      `${root}: this is a file, and goldens are checked a folder at a time`,
    );
  const goldens = walk(root, '');
  if (goldens.some(({ draw }) => draw)) return goldens;
  throw new Gdi16Error('bad-argument', `${root}: there is no .json, .jsonl or .wmf file to check`);
}
