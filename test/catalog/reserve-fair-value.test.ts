/** The template for the fair value of a reserve, on a user's own data. */
import { reserveFairValue } from "../../src/catalog/fair-value/reserve";
import { withWorkbook } from "../../src/engine/headless";
import { loadAddIn } from "../../src/engine/load-add-in";

const plan = reserveFairValue.plan();

function cellFrom(label, down, across) {
  const { row, column } = plan.blocks.find(({ cells }) => cells[0][0] === label);
  return { row: row + down, column: column + across };
}

test.each([false, true])("takes pasted payments (empty cells as 0: %s)", (emptyAsZero) =>
  withWorkbook(
    loadAddIn("dist"),
    [plan],
    async (workbook) => {
      const [sheet] = workbook.sheets;
      const shown = (label) => sheet.value(cellFrom(label, 0, 1));
      // One payment of 1,000 in year 30, after empty cells, and one spot rate for all years.
      for (let year = 1; year <= 30; year++) {
        sheet.set(cellFrom("Payment", year, 0), year === 30 ? 1000 : null);
        sheet.set(cellFrom("Spot rate", year, 0), year === 1 ? 0.05 : null);
      }
      await workbook.calculate();
      const discounted = 1000 / 1.05 ** 29.5;
      const margin = (30 * 0.06 * 0.22 * discounted) / 1.05;
      const credit = ((discounted + margin) * 0.0005 * (1 - 0.997 ** 30)) / 0.003;
      expect(shown("Discounted value")).toBeCloseTo(discounted, 8);
      expect(shown("Risk margin")).toBeCloseTo(margin, 8);
      expect(shown("Fair value")).toBeCloseTo(discounted + margin - credit, 8);

      // A header that is pasted with the data must not move every payment a year.
      sheet.set(cellFrom("Payment", 1, 0), "Payments");
      await workbook.calculate();
      expect(shown("Fair value")).toHaveProperty("error");
    },
    { emptyAsZero },
  ),
);
