/** The self-test's sheet: a tally, the probes, a check of each documented value, and every example. */
import type { Lane, Ref } from "../../catalog/plan";
import { cellAddress } from "../../catalog/plan/address";
import type { Area, Content, SheetPlan } from "../../catalog/plan/sheet-plan";
import { widthOf } from "../../catalog/plan/widths";
import { documentedFormat } from "../examples/example-formats";
import { ExampleSheet } from "../examples/example-plan";
import type { WorkedExample } from "../examples/work-example";
import { type Probe, PROBES } from "./probes";

export const PASS = "pass";

export interface SelfTestPlan {
  readonly plan: SheetPlan;
  /** A row for each check: function, what is checked, result, expected, tolerance, verdict. */
  readonly checks: Area;
  /** A row for each probe: question, finding, result. */
  readonly probes: Area;
  /** A header and one empty cell under it, to be made an Excel table and given `formula`. */
  readonly table: { readonly area: Area; readonly formula: string };
}

const CHECK_HEADER = ["Function", "What is checked", "Result", "Expected", "Tolerance", "Verdict"];
const PROBE_HEADER = ["Question", "Finding", "Result", "Its inputs", null, null];
const COLUMN_WIDTHS = [38, 18, 16, 16];
const WIDEST_TEXT = 30;
const formula = (text: string): Content => ({ formula: `=${text}` });

function countChecks({ help: { example } }: WorkedExample): number {
  return example.expected.length + (example.rows * example.columns > 1 ? 1 : 0);
}

class SelfTestSheet extends ExampleSheet {
  /** Takes the rows of a listing under its header. */
  listing(header: readonly Content[], rows: number): Ref {
    const all = this.take(1 + rows, header.length);
    this.canvas.write(all, [header]);
    this.canvas.style(all.at(0), { role: "header" });
    this.canvas.style(all, { align: "left" });
    COLUMN_WIDTHS.forEach((width, column) => this.canvas.widen(column, width));
    return all.slice(1);
  }

  probes(rows: Ref): SelfTestPlan["table"] {
    this.gap();
    const table = this.take(2);
    this.canvas.write(table, [["An Excel table, for the last question"]]);
    this.canvas.style(table, { align: "left" });
    const calls = PROBES.map((probe, index) =>
      this.probe(probe, rows.slice(index, index + 1), table.cell(1)),
    );
    return { area: table.area, formula: `=${calls[PROBES.findIndex(({ inTable }) => inTable)]}` };
  }

  /** Returns the probe's call. */
  private probe(probe: Probe, row: Ref, tableCell: Ref): string {
    const [result, inputs] = [row.cell(0, 2), row.across(3, 3 + probe.inputs.length)];
    const call = probe.formula(inputs);
    const shown = formula(
      probe.inTable ? `IF(ISBLANK(${tableCell}), "no table", ${tableCell})` : call,
    );
    this.canvas.write(row, [
      [probe.question, formula(probe.finding(result)), shown, ...probe.inputs],
    ]);
    this.canvas.style(row.cell(0, 1), { role: "result" });
    this.canvas.style(inputs, { role: "input" });
    return call;
  }

  checks({ help: { name, example } }: WorkedExample, result: Ref, rows: Ref): void {
    const isSpill = example.rows * example.columns > 1;
    const lines = example.expected.map((cell): Content[] => [
      isSpill ? `row ${cell.row + 1}, column ${cell.column + 1}` : "the result",
      formula(String(result.cell(cell.row, cell.column))),
      cell.value,
      typeof cell.value === "number" ? cell.tolerance : null,
    ]);
    if (isSpill) {
      const spill = `${cellAddress(result)}#`;
      const size = `${example.rows} by ${example.columns}`;
      lines.push(["the size", formula(`ROWS(${spill})&" by "&COLUMNS(${spill})`), size, null]);
    }
    const verdict = (index: number) => {
      const [actual, expected, tolerance] = [2, 3, 4].map((at) =>
        cellAddress(rows.cell(index, at)),
      );
      // The margin keeps rounding error from tipping a result on the edge of its tolerance.
      const test =
        lines[index][3] === null
          ? `EXACT(${actual}&"", ${expected}&"")`
          : `AND(ISNUMBER(${actual}), ABS(${actual}-${expected})<=${tolerance}*1.000001)`;
      return formula(`IF(IFERROR(${test}, FALSE), "${PASS}", "FAIL")`);
    };
    this.canvas.write(
      rows,
      lines.map((line, index) => [name, ...line, verdict(index)]),
    );
    example.expected.forEach((cell, index) => {
      const pair = rows.slice(index, index + 1).across(2, 4);
      this.canvas.style(pair, { format: documentedFormat(cell) });
      if (typeof cell.value === "string")
        for (const at of [2, 3]) this.canvas.widen(at, Math.min(widthOf(cell.value), WIDEST_TEXT));
    });
  }

  tally(lane: Lane, checks: Ref): void {
    const verdicts = checks.across(5);
    lane.result("Checks that pass", `COUNTIF(${verdicts}, "${PASS}")`, "0");
    lane.result("Checks that fail", `ROWS(${verdicts})-COUNTIF(${verdicts}, "${PASS}")`, "0");
    this.canvas.style(checks.across(4), { format: "0.0E+00" });
  }
}

/** `versions` names the add-in, Excel and the time, so that the sheet is evidence by itself. */
export function selfTestPlan(examples: readonly WorkedExample[], versions: string): SelfTestPlan {
  const sheet = new SelfTestSheet({
    sheetName: "Ogive self-test",
    title: "Ogive self-test",
    source: versions,
    summary:
      "Each function runs on its documented example, at the right. The expected values come from the papers or from independent calculations.",
  });
  const working = sheet.examples(CHECK_HEADER.length + 1);
  sheet.heading("Outcome");
  const tally = sheet.reserve(2);
  sheet.heading("How this Excel behaves");
  sheet.note("These are findings, not failures. Some of their results are meant to be errors.");
  const probes = sheet.listing(PROBE_HEADER, PROBES.length);
  const table = sheet.probes(probes);
  sheet.heading("Checks");
  const checks = sheet.listing(
    CHECK_HEADER,
    examples.reduce((sum, worked) => sum + countChecks(worked), 0),
  );
  sheet.tally(tally, checks);

  let next = 0;
  for (const worked of examples) {
    working.heading(worked.help.name);
    const rows = checks.slice(next, next + countChecks(worked));
    sheet.checks(worked, working.example(worked), rows);
    next += rows.rows;
  }
  return {
    plan: sheet.finish(),
    checks: checks.area,
    probes: probes.across(0, 3).area,
    table,
  };
}
