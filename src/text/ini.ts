export interface IniEntry {
  readonly key: string;
  readonly value: string;
}

export interface IniSection {
  /** In the file's order. */
  readonly entries: readonly IniEntry[];
  /** The lines that look as if they belong to the section, and that Windows does not read. */
  readonly unread: readonly { readonly line: number; readonly text: string; readonly cause: string }[];
}

/** People write comments after a value. A `#` that is joined to a word is part of a name, as in "Set #6". */
const TRAILING_COMMENT = /\s(;|#(\s|$))/;

function valueIn(text: string): string {
  const quoted = /^(["'])(.*?)\1\s*($|[;#])/s.exec(text.trimStart());
  return quoted ? quoted[2] : text.split(TRAILING_COMMENT, 1)[0].trim();
}

/**
 * One section of an INI file, if it has it. As in Windows, case is ignored, a key may hold any character but `=`,
 * and of several sections or keys with one name, the first counts.
 */
export function iniSection(text: string, name: string): IniSection | undefined {
  const entries = new Map<string, IniEntry>();
  const unread: IniSection['unread'][number][] = [];
  let [inside, headings] = [false, 0];
  // Ctrl-Z ends a DOS text file, whatever follows it on the disk. Pasting brings no-break spaces.
  const lines = text.split('\x1a', 1)[0].replaceAll('\u00a0', ' ').replaceAll('\0', '').split('\n');
  for (const [index, line] of lines.map((raw) => raw.trim()).entries()) {
    if (line.startsWith('[')) {
      inside = line.slice(1).split(']', 1)[0].trim().toLowerCase() === name.toLowerCase();
      if (inside) headings++;
    }
    if (!inside || /^($|[[;]|#[^=]*$)/.test(line)) continue;
    const passOver = (cause: string): void => void unread.push({ line: index + 1, text: line, cause });
    const equals = line.indexOf('=');
    const entry = { key: line.slice(0, equals).trim(), value: valueIn(line.slice(equals + 1)) };
    const earlier = entries.get(entry.key.toLowerCase());
    if (equals < 1) passOver('it is not of the form name=value');
    else if (earlier?.value.toLowerCase() === entry.value.toLowerCase()) continue;
    else if (headings > 1) passOver(`Windows reads only the first [${name}]`);
    else if (earlier) passOver('Windows reads only the first line of a name');
    else entries.set(entry.key.toLowerCase(), entry);
  }
  return headings > 0 ? { entries: [...entries.values()], unread } : undefined;
}

/** The value of a key, which is given in small letters. An empty value counts as none. */
export const iniValue = (section: IniSection | undefined, key: string): string | undefined =>
  section?.entries.find((entry) => entry.key.toLowerCase() === key)?.value || undefined;
