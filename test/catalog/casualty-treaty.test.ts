import { casualtyTreaty } from "../../src/catalog/distributions/casualty-treaty";
import { withWorkbook } from "../../src/engine/headless";
import { loadAddIn } from "../../src/engine/load-add-in";
import { near } from "../support/worksheet";
import { cellsOf } from "./support/plan-cells";

const plan = casualtyTreaty.plan();
const cells = [...cellsOf(plan)].sort((one, other) => one.row - other.row);
const from = (label, down, across = 0) => {
  const { row, column } = cells.find(({ content }) => content === label);
  return { row: row + down, column: column + across };
};

/** Pastes `rows` under the table that `heading` names, and clears the sample below them. */
function paste(sheet, heading, rows, room) {
  const all = Array.from({ length: room }, (_, row) => rows[row] ?? rows[0].map(() => null));
  sheet.write(from(heading, 2), all);
}

test.each([false, true])(
  "pasted data gives the closed-form price (blanks as 0: %s)",
  (emptyAsZero) => {
    // 100 losses over four of five years, with a mean excess over the threshold of 500,000.
    const losses = Array.from({ length: 100 }, (_, i) => [2021 + (i % 4), i % 2 ? 5e5 : 1e6, null]);
    const inputs = {
      "Severity family": "exponential",
      "Count family": "poisson",
      "Severity trend": 0,
      "Aggregate deductible": 0,
      Reinstatements: "unlimited",
      "Cost of a reinstatement": 0,
      "Risk load": 0,
    };
    const inLayer = 5e5 * (Math.exp(-2) - Math.exp(-6));
    const exposure = (0.65 * 1e7 * inLayer) / (5e5 * (1 - Math.exp(-6)));
    const experience = 20 * Math.exp(0.5) * inLayer;

    const price = async (workbook) => {
      const [sheet] = workbook.sheets;
      paste(sheet, "Limits profile of the year being priced", [[3e6, 1e7]], 4);
      const years = [2021, 2022, 2023, 2024, 2025].map((year) => [year, 1e7]);
      paste(sheet, "Every year observed, with or without losses", years, 6);
      paste(sheet, "Large losses, developed to ultimate", losses, 100);
      const inputsStart = from("Treaty", 0).row;
      for (const [label, value] of Object.entries(inputs)) {
        const { row } = cells.find((cell) => cell.content === label && cell.row > inputsStart);
        sheet.set({ row, column: 1 }, value);
      }
      await workbook.calculate();
      const [recoveries] = sheet.values({
        ...from("Expected recovery", 0, 1),
        rows: 1,
        columns: 2,
      });
      expect(recoveries).toEqual(near([exposure, experience], 1e-7));
      const premium = (0.6 * exposure + 0.4 * experience) / 0.88;
      expect(sheet.value(from("Upfront premium", 0, 1))).toEqual(near(premium, 1e-7));

      // A loss in a year that is not listed stops experience rating, and so the price.
      sheet.set(from("Large losses, developed to ultimate", 2), 2019);
      await workbook.calculate();
      expect(sheet.value(from("Upfront premium", 0, 1))).toHaveProperty("error");
    };
    return withWorkbook(loadAddIn("dist"), [plan], price, { emptyAsZero });
  },
);
