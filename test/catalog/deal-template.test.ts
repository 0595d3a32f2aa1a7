/** The captive or retro template, on a user's own data. */
import { dealTemplate } from "../../src/catalog/risk-sharing/template";
import { withWorkbook } from "../../src/engine/headless";
import { loadAddIn } from "../../src/engine/load-add-in";

const plan = dealTemplate.plan();

/** The cell so many rows and columns from the first that holds `label`. */
function beside(label, down = 0, across = 1) {
  for (const { row, column, cells } of plan.blocks) {
    if (cells[0][0] === label) return { row: row + down, column: column + across };
  }
  throw new Error(`no "${label}"`);
}

test.each([false, true])("takes a pasted history (empty cells as 0: %s)", (emptyAsZero) =>
  withWorkbook(
    loadAddIn("dist"),
    [plan],
    async (workbook) => {
      const [sheet] = workbook.sheets;
      const shown = async (label) => {
        await workbook.calculate();
        return sheet.value(beside(label));
      };
      // Twelve years: eleven at 50%, and one at 155%, which is 60% past the attachment.
      const years = Array.from({ length: 12 }, (_, index) => [1000, index === 11 ? 1550 : 500]);
      sheet.write(beside("On-level premium", 1, 0), years);
      sheet.set(beside("Curve"), "History");
      expect(await shown("Aggregate charge")).toBeCloseTo((5e6 * 0.6) / 12, 6);

      // With no limits the basic is 0.2 − 0.1 × (0.6 + 0.05).
      sheet.set(beside("Curve"), "uniform(0.1, 1.1)");
      sheet.set(beside("Minimum premium"), null);
      sheet.set(beside("Maximum premium"), "unlimited");
      expect(await shown("Basic premium factor")).toBeCloseTo(0.135, 12);
      const firstAccounting = 5e6 * 1.03 * (0.135 + 1.1 * (0.05 + 0.6 * 0.55));
      expect(sheet.value(beside("Reported", 1))).toBeCloseTo(firstAccounting, 6);

      // A year with premium and no losses is a gap in the data, not a clean year.
      sheet.set(beside("Curve"), "gamma");
      sheet.set(beside("Ultimate losses", 3, 0), null);
      for (const label of [
        "Aggregate charge",
        "Collateral for the whole gap",
        "Basic premium factor",
        "Collateral for the target",
      ]) {
        expect(await shown(label)).toHaveProperty("error");
      }
    },
    { emptyAsZero },
  ),
);
