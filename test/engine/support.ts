import { parseArea } from "../../src/catalog/plan/address";
import { Refusal } from "../../src/engine/add-in";
import { withWorkbook } from "../../src/engine/headless";

export const at = parseArea;

const parameter = (name, more = {}) => ({ name, description: "", ...more });

const FUNCTIONS = {
  /** The arguments as they arrived. */
  ECHO: [[parameter("a"), parameter("b"), parameter("c")], (...given) => JSON.stringify(given)],
  ECHO_MANY: [
    [parameter("a"), parameter("more", { repeating: true })],
    (...given) => JSON.stringify(given),
  ],
  SAME: [[parameter("cells")], (cells) => cells],
  THIRDS: [
    [parameter("count")],
    ([[count]]) => Array.from({ length: count }, (_, i) => [i + 1 / 3]),
  ],
  POSITIVE: [
    [parameter("cells")],
    (cells) => cells.map((row) => row.map((x) => (x > 0 ? x : new Refusal("#VALUE!", `bad ${x}`)))),
  ],
  REFUSE: [
    [parameter("why")],
    ([[why]]) => {
      throw why === "crash" ? new TypeError(why) : new Refusal("#VALUE!", why);
    },
  ],
  LATER: [[], () => Object.assign(new Promise(() => {}), { finishNow: () => 42 })],
};

/** An add-in whose functions show what the bridge does. */
export const probe = {
  metadata: Object.entries(FUNCTIONS).map(([id, [parameters]]) => ({
    id,
    name: id,
    description: "",
    parameters,
  })),
  implementations: new Map(Object.entries(FUNCTIONS).map(([id, [, run]]) => [id, run])),
};

/** A plan from `{ A1: 1, B1: "=A1" }`. */
export function planOf(cells, sheetName = "Sheet1") {
  const blocks = Object.entries(cells).map(([address, content]) => ({
    ...at(address),
    cells: [[/^=/.test(content) ? { formula: content } : content]],
  }));
  return { sheetName, blocks };
}

export function withPlans(plans, use, options?) {
  return withWorkbook(probe, plans, (workbook) => use(workbook.sheets[0], workbook), options);
}

export function withCells(cells, use, options?) {
  return withPlans([planOf(cells)], use, options);
}

export function resultOf(formula, cells = {}, options?) {
  return withCells({ ...cells, Z1: formula }, (sheet) => sheet.value(at("Z1")), options);
}
