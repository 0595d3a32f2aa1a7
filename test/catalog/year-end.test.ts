/** The year-end template, with a user's data in place of its sample. */
import { yearEnd } from "../../src/catalog/reserving/year-end";
import { withWorkbook } from "../../src/engine/headless";
import { loadAddIn } from "../../src/engine/load-add-in";
import { near } from "../support/worksheet";
import { cellsOf } from "./support/plan-cells";

const YEARS = 12;
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Every accident year pays 100 a year for twelve years, in rows that run past the blue cells. */
const LISTING = upTo(YEARS).flatMap((origin) =>
  upTo(YEARS + 1 - origin).flatMap((age) =>
    Array(8).fill([`${2013 + origin}-03-01`, `${2012 + origin + age}-09-30`, 12.5]),
  ),
);

test("a longer listing, an override and a reserve of one's own flow to the results", async () => {
  const plan = yearEnd.plan();
  const find = (text, down, across) => {
    const { row, column } = cellsOf(plan).find(({ content }) => content === text);
    return { row: row + down, column: column + across };
  };
  await withWorkbook(loadAddIn("dist"), [plan], async (workbook) => {
    const [sheet] = workbook.sheets;
    const result = (label) => sheet.value(find(label, 0, 1));
    const named = (name) => sheet.value(plan.names.find((each) => each.name === name).area);
    sheet.write(find("Accident date", 1, 0), LISTING);
    sheet.write(find("Expected loss ratio", 1, -1), Array(YEARS).fill([2000, 0.6]));
    sheet.set(find("Selected tail", 0, 1), 1);
    await workbook.calculate();

    const payments = upTo(YEARS - 1).map((year) => 100 * (YEARS - year));
    const discounted = sum(payments.map((payment, year) => payment / 1.04 ** (year + 0.5)));
    const costs = payments.map(
      (_, year) => (0.06 * 0.25 * sum(payments.slice(year))) / 1.04 ** (year + 1),
    );
    expect(result("Bornhuetter-Ferguson")).toEqual(near(6600));
    expect(["selected_reserve", "discounted_reserve", "risk_adjustment"].map(named)).toEqual(
      near([6600, discounted, sum(costs)]),
    );
    // Last year's eleven accident years have paid 1,100 since, and still hold 5,500.
    expect(sheet.value(find("Development since", 2, 0))).toEqual(near(1100 + 5500 - 12_700_000));

    // A first factor of 3 in place of 2 adds 600 to the newest year, and the oldest is given 50.
    sheet.set(find("Override", 1, 0), 3);
    sheet.set(find("Select", 1, 0), 50);
    await workbook.calculate();
    expect(named("selected_reserve")).toEqual(near(7250));

    sheet.set(find("Select", 1, 0), "Chain ladle");
    await workbook.calculate();
    expect(named("selected_reserve")).toMatchObject({ error: "#N/A" });
  });
});
