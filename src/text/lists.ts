const LISTED = 5;

/** The first few by name, and a count of the rest. */
export function listOf<T>(items: readonly T[], nameOf: (item: T) => string): string {
  const names = items.slice(0, LISTED).map(nameOf).join(', ');
  return items.length > LISTED ? `${names} and ${items.length - LISTED} more` : names;
}

/** The items that share a key, in the order in which the keys first come. */
export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
