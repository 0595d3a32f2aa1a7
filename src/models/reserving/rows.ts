import type { Work } from "../work";

const ROWS_BETWEEN_PAUSES = 8192;

/** Visits the rows of a listing in order, pausing every few milliseconds. */
export function* eachRow(count: number, visit: (row: number) => void): Work<void> {
  for (let from = 0; from < count; from += ROWS_BETWEEN_PAUSES) {
    visitRows(from, Math.min(from + ROWS_BETWEEN_PAUSES, count), visit);
    yield;
  }
}

function visitRows(from: number, to: number, visit: (row: number) => void): void {
  for (let row = from; row < to; row++) visit(row);
}

/** Rows count from 1, below any header. */
export function rowPlace(row: number): string {
  return `row ${row + 1}`;
}
