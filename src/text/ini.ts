/** Without a trailing comment, or the no-break spaces that pasting brings. */
const tidy = (line: string): string =>
  line
    .replaceAll('\u00a0', ' ')
    .split(/\s[;#]/)[0]
    .trim();

/** The `key=value` lines of one section, in order. As in Windows, case is ignored and the first of a name counts. */
export function iniSection(text: string, section: string): [key: string, value: string][] {
  const entries = new Map<string, [string, string]>();
  let inside = false;
  for (const line of text.split('\n').map(tidy)) {
    if (line.startsWith('[')) {
      if (inside) break;
      inside = line.slice(1).split(']')[0].trim().toLowerCase() === section.toLowerCase();
      continue;
    }
    const equals = line.indexOf('=');
    if (!inside || equals < 1 || line.startsWith(';')) continue;
    const key = line.slice(0, equals).trim();
    const value = line
      .slice(equals + 1)
      .trim()
      .replace(/^(["'])(.*)\1$/, '$2');
    if (!entries.has(key.toLowerCase())) entries.set(key.toLowerCase(), [key, value]);
  }
  return [...entries.values()];
}
