import { printable } from '../text/printable.js';

export type Column<Row> = readonly [heading: string, valueOf: (row: Row) => string | number];

/** A line of headings and a line for each row, with numbers set to the right. With no rows, nothing. */
export function tableLines<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): string[] {
  if (rows.length === 0) return [];
  const padded = columns.map(([heading, valueOf]) => {
    const values = rows.map(valueOf);
    const cells = [heading, ...values.map((value) => printable(String(value)))];
    const width = Math.max(...cells.map((cell) => cell.length));
    return cells.map((cell) => (typeof values[0] === 'number' ? cell.padStart(width) : cell.padEnd(width)));
  });
  return padded[0].map((_, line) =>
    padded
      .map((cells) => cells[line])
      .join('  ')
      .trimEnd(),
  );
}
