/** A file that cannot be read as a table. The message gives the cause and, where it can, the line. */
export class UnreadableTable extends Error {}

/** A cell or a line as a message quotes it. */
export function quoted(text: string): string {
  return `“${text.length > 40 ? `${text.slice(0, 39)}…` : text}”`;
}
