/** The catalog's triangles as cells, and a way to write small ones. */
import { figure1, figure3, raa, taylorAshe } from "../../../src/catalog/reserving/triangles";

/** Rows of any length, padded to a rectangle. */
export function padded(rows, padding: unknown = null) {
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => [...row, ...Array(width - row.length).fill(padding)]);
}

/** "1, 2; 3, _" as cells: `_` is an empty cell, and what is no number is text. */
export function cells(text: string) {
  const cell = (word) => (word === "_" ? null : Number.isNaN(Number(word)) ? word : Number(word));
  return padded(text.split(";").map((row) => row.split(",").map((word) => cell(word.trim()))));
}

export const [FIGURE_1, FIGURE_3, RAA, TAYLOR_ASHE] = [figure1, figure3, raa, taylorAshe].map(
  ({ header, rows }) => padded([header, ...rows]),
);
