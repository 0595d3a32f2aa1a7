/** What a reader of the preview should look at before using the table. */
import type { Cell } from "./columns";
import type { Line } from "./lines";
import { quoted } from "./unreadable";

export function strayText(name: string, cells: readonly Cell[], body: readonly Line[]): string[] {
  const texts = cells.filter((cell) => typeof cell === "string");
  const numbers = cells.filter((cell) => typeof cell === "number");
  if (texts.length === 0 || texts.length > numbers.length) return [];
  const first = `${quoted(texts[0])} on line ${body[cells.indexOf(texts[0])].number}`;
  const subject =
    texts.length === 1 ? `${first} stays` : `${first} and ${texts.length - 1} more stay`;
  return [`Among the numbers of ${quoted(name)}, ${subject} text.`];
}

export function totalRow(body: readonly Line[]): string[] {
  const { number, cells } = body[body.length - 1];
  if (!/^(?:grand )?(?:totals?|sum)\b/i.test(cells.find(Boolean) ?? "")) return [];
  return [`Line ${number} looks like a total. It is kept, and a formula will count it as a row.`];
}
