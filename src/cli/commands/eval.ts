import { positions } from "../../catalog/plan/address";
import { filledArea, isError, valueText } from "../../xlsx";
import { CellMap } from "../../xlsx/cell-map";
import type { Calculator } from "../../xlsx/check/check";
import { declaredNames, toTypedForm } from "../../xlsx/formula/saved-form";
import { allTerms, isOperator, parseTerms, type Term, writeTerm } from "../../xlsx/formula/terms";
import { type Command, CommandError, EXIT } from "../command";

export const evalCommand: Command = {
  name: "eval",
  operands: ["'FORMULA'"],
  summary: "Print one formula's result",
  options: {},
  async run({ operands: [given] }, { root, print, warn }) {
    const calculator = (await import("../calculator")).loadCalculator(root);
    const formula = toTypedForm(given.trim().replace(/^=/, ""), calculator.functions);
    refuseFaults(formula, calculator);
    const corner = { row: 0, column: 0 };
    const sheet = { name: "Formula", cells: [{ ...corner, formula, value: null }] };
    const { cells } = (await calculator.calculate({ sheets: [sheet], names: [] })).sheets[0];

    const { rows, columns } = filledArea(cells[0]);
    const results = new CellMap(cells);
    for (let row = 0; row < rows; row++) {
      const line = [...positions({ row, column: 0, rows: 1, columns })];
      print(line.map((position) => valueText(results.get(position)?.value ?? null)).join("\t"));
    }
    const errors = cells.map(({ value }) => value).filter(isError);
    for (const message of new Set(errors.flatMap((error) => error.message ?? []))) warn(message);
    return errors.length > 0 ? EXIT.found : EXIT.success;
  },
};

/** The engine would close a bracket by itself, and read a cell as empty. */
function refuseFaults(formula: string, calculator: Calculator): void {
  if (formula === "=") throw new CommandError("The formula is empty.");
  const terms = [...allTerms(parseTerms(formula))];
  const locals = terms.flatMap((term) => (term.kind === "group" ? declaredNames(term) : []));
  const inArrays = terms.flatMap((term) =>
    term.kind === "group" && term.open === "{" ? term.parts.flat() : [],
  );
  const isKnown = (name: string) =>
    ["", "TRUE", "FALSE", ...locals].includes(name) ||
    calculator.functions.has(name) ||
    calculator.hasBuiltIn(name);

  const faultOf = (term: Term): string | false => {
    if (isOperator(term, '"')) return "has a quotation mark that is not closed";
    if (isOperator(term, ")}")) return "closes a bracket that is not open";
    if (isOperator(term, ";") && !inArrays.includes(term))
      return "must have commas between its arguments";
    if (term.kind === "reference")
      return `refers to ${writeTerm(term)}, but there are no cells here. Write a range as {1;2;3}`;
    if (term.kind === "name" && !isKnown(term.text.toUpperCase())) {
      return `has the unknown name ${term.text}. Text needs double quotes, which the shell may have taken`;
    }
    if (term.kind !== "group") return false;
    if (!isKnown(term.name.toUpperCase()))
      return `calls ${term.name}, which is no function of Ogive or of its engine`;
    return term.close !== (term.open === "(" ? ")" : "}") && "has a bracket that is not closed";
  };
  const fault = terms.map(faultOf).find(Boolean);
  if (fault) throw new CommandError(`The formula ${fault}.`);
}
