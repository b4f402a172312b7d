// Where each system keeps its fonts.

import { readdirSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { posix, sep, win32 } from 'node:path';
import { attempt, Gdi16Error } from '../../drivers/error.js';
import { withFile } from './files.js';

type Environment = Readonly<Record<string, string | undefined>>;

/** The user's own folders come first. */
export function systemFontFolders(
  platform: string = process.platform,
  env: Environment = process.env,
  home = homeFolder(),
): string[] {
  const atHome = (path: string): string[] => (home ? [posix.join(home, path)] : []);
  if (platform === 'win32') {
    const own = env.LOCALAPPDATA ? [win32.join(env.LOCALAPPDATA, 'Microsoft', 'Windows', 'Fonts')] : [];
    return [...own, win32.join(env.WINDIR || env.SystemRoot || 'C:\\Windows', 'Fonts')];
  }
  if (platform === 'darwin') return [...atHome('Library/Fonts'), '/Library/Fonts', '/System/Library/Fonts'];
  const inData = (folders: readonly string[]): string[] =>
    folders.filter((folder) => posix.isAbsolute(folder)).map((folder) => posix.join(folder, 'fonts'));
  const shared = [...(env.XDG_DATA_DIRS ?? '').split(':'), '/usr/local/share', '/usr/share'];
  const own = env.XDG_DATA_HOME ? [env.XDG_DATA_HOME] : atHome('.local/share');
  return [...new Set([...inData(own), ...atHome('.fonts'), ...inData(shared)])];
}

/** A container's user may have none. */
function homeFolder(): string {
  try {
    return homedir();
  } catch {
    return '';
  }
}

const FONT_NAME = /\.(ttf|ttc|otf)$/i;

/** What cannot be read is passed over in silence: these are not files that the user named. */
export function ifReadable<T>(path: string, action: () => T): T | undefined {
  const result = attempt(() => withFile('read', path, action));
  return result instanceof Gdi16Error ? undefined : result;
}

/** The font files in the folders and below them, in an order that does not depend on the file system. */
export function fontPathsUnder(folders: readonly string[]): string[] {
  const paths: string[] = [];
  // Links can lead in a circle.
  const visited = new Set<string>();
  function visit(folder: string): void {
    const real = realpathSync.native(folder);
    if (visited.has(real)) return;
    visited.add(real);
    const entries = readdirSync(real, { withFileTypes: true });
    const stem = (name: string): string => name.replace(FONT_NAME, '');
    // By stem, so that of equals the plain "Sans" comes before "Sans-Condensed".
    const sorted = entries.map((entry) => ({ entry, key: stem(entry.name) }));
    for (const { entry } of sorted.sort((one, other) => (one.key < other.key ? -1 : 1))) {
      const path = real + sep + entry.name;
      const target = entry.isSymbolicLink() ? ifReadable(path, () => statSync(path)) : entry;
      if (target?.isDirectory()) ifReadable(path, () => visit(path));
      else if (target?.isFile() && FONT_NAME.test(entry.name)) paths.push(path);
    }
  }
  for (const folder of folders) ifReadable(folder, () => visit(folder));
  return paths;
}
