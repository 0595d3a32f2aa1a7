/** What a self-test found, and its report as plain text. */
import type { Value } from "../../catalog/plan/sheet-plan";
import { counted } from "../../text/counted";
import { PASS } from "./self-test-plan";

export interface Finding {
  readonly question: string;
  readonly answer: string;
}

export interface Outcome {
  readonly versions: string;
  readonly functions: number;
  readonly checks: number;
  /** A sentence for each check that failed. */
  readonly failures: readonly string[];
  readonly findings: readonly Finding[];
}

const shown = (cell: Value) => (cell === "" ? "nothing" : String(cell));

/** From the rows of the sheet's checks, as Excel calculated them. */
export function readChecks(rows: readonly (readonly Value[])[]) {
  return {
    functions: new Set(rows.map(([name]) => name)).size,
    checks: rows.length,
    failures: rows
      .filter((row) => row.at(-1) !== PASS)
      .map(
        ([name, what, result, expected]) =>
          `${name}, ${what}: ${shown(result)} where ${shown(expected)} was expected`,
      ),
  };
}

export function verdictOf({ functions, checks, failures }: Outcome): string {
  const scope = `${counted(checks, "check")} of ${counted(functions, "function")}`;
  return failures.length === 0
    ? `Pass: all ${scope} agree.`
    : `Fail: ${failures.length} of the ${scope} did not agree.`;
}

export function reportOf(outcome: Outcome): string {
  const listed = (lines: readonly string[]) => lines.map((line) => `- ${line}`);
  return [
    "Ogive self-test",
    outcome.versions,
    "",
    verdictOf(outcome),
    ...listed(outcome.failures),
    "",
    "How this Excel behaves",
    ...listed(outcome.findings.map(({ question, answer }) => `${question}: ${answer}`)),
  ].join("\n");
}
