import { AMOUNT, decimals, MONEY, PERCENT, sumOf, worksheet } from "../plan";
import { PAPER } from "./source";

const RATE = decimals(3);

export const perMileRates = worksheet(
  {
    id: "mile-rates",
    sheetName: "Per-mile rates",
    title: "A rate per mile, and the premium that it gives",
    summary: "The cost of a mile is the cost of a claim times the claims in a mile.",
    source: `${PAPER} (November 1992), the examples in its footnotes.`,
  },
  (sheet) => {
    sheet.heading("The cost of a mile");
    const severity = sheet.input("Cost of a claim", 2000, AMOUNT);
    const miles = sheet.input("Miles to each claim", 100_000, AMOUNT);
    sheet.result("Cost of a mile", `${severity}/${miles}`, RATE, { printed: "0.02" });

    sheet.heading("Premiums");
    const classes = sheet.table({ rows: 2 });
    classes.labels("Class", ["The paper's example", "Urban"]);
    const bought = classes.inputs("Miles", [10_000, 10_000], AMOUNT);
    const rates = classes.inputs("Rate a mile", [0.04, 0.09], RATE);
    const premiums = classes.formulas(
      { header: "Premium", format: MONEY },
      (row) => `${bought.at(row)}*${rates.at(row)}`,
    );
    classes.printed({ of: premiums, figures: ["400", "900"] });
  },
);

const YEARS = ["Year 1", "Year 2", "Year 3", "Year 4"];

export const yearAgainstMile = worksheet(
  {
    id: "mile-exhibit-h",
    sheetName: "Mile H",
    title: "Exhibit H: the year against the mile",
    summary:
      "A car drives a third less. By the year it saves only while its cover is suspended; by the mile it saves every year.",
    source: `${PAPER} (November 1992), Exhibit H and footnote 40. The cost shifting is our extension.`,
  },
  (sheet) => {
    sheet.heading("Inputs");
    const yearRate = sheet.input("Rate a year", 600, MONEY);
    const mileRate = sheet.input("Rate a mile", 0.05, RATE);
    const kept = sheet.input("Share kept in a suspension", 0.4, PERCENT, { note: "footnote 40" });
    const yearly = (heading: string) => {
      sheet.heading(heading);
      const table = sheet.table({ rows: YEARS.length, footers: 1 });
      return { table, years: table.labels("Policy year", [...YEARS, "Total"]) };
    };

    const { table: byYear, years } = yearly("By the year");
    const miles = byYear.total(byYear.inputs("Miles", [12_000, 8000, 8000, 8000], AMOUNT));
    const suspended = byYear.inputs("Months suspended", [0, 4, 0, 0], AMOUNT);
    const earned = byYear.formulas(
      { header: "Earned", format: MONEY },
      (row) => `${yearRate}*(1-${suspended.at(row)}/12)`,
      sumOf,
    );
    const paid = byYear.formulas(
      { header: "Paid", format: MONEY },
      (row) => `${row === 0 ? yearRate : earned.at(row - 1)}`,
      sumOf,
    );
    const perMile = byYear.formulas(
      { header: "Cost a mile", format: RATE },
      (row) => `${earned.at(row)}/${miles.at(row)}`,
      () => `${earned.footer()}/${miles.footer()}`,
    );
    byYear.printed(
      { header: "Printed paid", of: paid, figures: ["600", "600", "400", "600"] },
      { header: "Printed cost", of: perMile, figures: ["0.05", "0.05", "0.075", "0.075"] },
    );
    const refund = sheet.result(
      "Refund for suspensions",
      `${yearRate}*SUM(${suspended})/12`,
      MONEY,
      {
        printed: "200",
      },
    );
    sheet.result("Of which kept", `${kept}*${refund}`, MONEY, { printed: "80" });

    const { table: byMile } = yearly("By the mile");
    const driven = byMile.formulas(
      { header: "Miles to date", format: AMOUNT },
      (row) => `SUM(${miles.slice(0, row + 1)})`,
    );
    const [toDate] = byMile.spill(`MILE_EARNED(${driven},${miles},${mileRate})`, [
      { header: "Earned to date", format: MONEY },
    ]);
    const mileEarned = byMile.formulas(
      { header: "Earned", format: MONEY },
      (row) =>
        row === 0 ? `${toDate.at(0)}` : `${toDate.at(row).within(toDate)}-${toDate.at(row - 1)}`,
      sumOf,
    );
    byMile.printed({ of: mileEarned, figures: ["600", "400", "400", "400"] });

    const { table: shifting } = yearly("Cost shifting, taking each year as a car of one class");
    const fair = shifting.formulas(
      { header: "At the class's cost a mile", format: MONEY },
      (row) => `${perMile.footer()}*${miles.at(row)}`,
      sumOf,
    );
    shifting.formulas(
      { header: "Overpaid", format: MONEY },
      (row) => `${earned.at(row)}-${fair.at(row)}`,
    );
    sheet.chart({
      type: "column",
      title: "Premium earned",
      x: years,
      series: [
        { name: "By the year", values: earned },
        { name: "By the mile", values: mileEarned },
      ],
      xAxis: { title: "Policy year" },
      yAxis: { title: "Premium", format: AMOUNT },
    });
  },
);
