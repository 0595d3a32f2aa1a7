import type { ReferenceTable } from "../entries";
import { AMOUNT, FACTOR, figures, type Lane, PERCENT, type Ref, WHOLE, worksheet } from "../plan";
import { amounts, CHAIN_LADDER, EXPECTED_LOSS, ORIGIN } from "./columns";
import { DELTA, figure1, figure3, figure5, triangleInputs } from "./triangles";

const YEARS = figure1.rows.length;
const STEPS = ["1-2", "2-3", "3-4", "4-5"];

/** `printed` has the court's ratios, a step at a time. */
function ratios(sheet: Lane, figure: ReferenceTable, heading: string, printed: string[]): Ref {
  const triangle = triangleInputs(sheet, figure);
  sheet.heading(heading);
  const table = sheet.table({ rows: YEARS });
  const [, ...steps] = table.spillTable(`TRI_RATIOS(${triangle})`, [
    ORIGIN,
    ...STEPS.map((header) => ({ header, format: FACTOR })),
  ]);
  table.printed(
    ...steps.map((of, step) => ({
      header: `Printed ${STEPS[step]}`,
      of,
      figures: figures(printed[step]),
    })),
  );
  return triangle;
}

export const developmentRatios = worksheet(
  {
    id: "delta-figures-2-4",
    sheetName: "Delta ratios",
    title: "Figs. 2 and 4: loss development ratios",
    summary:
      "The same claims, dated two ways. Dating them by the cedant's report shortens the lag that the ratios show.",
    source: `${DELTA}, Figs. 1 to 4, in thousands.`,
  },
  (sheet) => {
    const triangle = ratios(sheet, figure1, "Fig. 2: the ratios of Fig. 1", [
      "1.100 1.280 1.125 1.210",
      "1.221 1.109 1.099",
      "1.021 1.085",
      "1.010",
    ]);
    const growth = `${triangle.cell(1, YEARS)}-${triangle.cell(1, 1)}`;
    sheet.result("1981's later reports", growth, AMOUNT, { printed: "2,700" });
    ratios(sheet, figure3, "Fig. 4: the ratios of Fig. 3", [
      "1.192 1.172 1.090 1.077",
      "1.092 1.103 1.047",
      "1.018 1.027",
      "1.003",
    ]);
  },
);

export const accountDateError = worksheet(
  {
    id: "delta-account-date",
    sheetName: "Delta account date",
    title: "The account-date error, and how it shows",
    summary:
      "Two triangles with one latest diagonal give very different reserves. A year later the wrong one restates periods that were closed.",
    source: `${DELTA}, Figs. 1, 3 and 5, in thousands. The reserves are our calculation.`,
  },
  (sheet) => {
    sheet.heading("Results");
    const results = sheet.reserve(4);
    const [right, wrong, later] = [figure1, figure3, figure5].map((figure) =>
      triangleInputs(sheet, figure),
    );
    sheet.heading("Fig. 5 less Fig. 3");
    const table = sheet.table({ rows: YEARS });
    table.formulas({ header: "Account year", format: WHOLE }, (row) => `${wrong.cell(row + 1, 0)}`);
    const changes = figure3.rows.map((_, age) =>
      table.formulas({ header: age + 1, format: AMOUNT }, (row) =>
        row + age < YEARS
          ? `${later.cell(row + 1, age + 1)}-${wrong.cell(row + 1, age + 1)}`
          : undefined,
      ),
    );
    const [needed, found] = [
      results.result("Reserve on Fig. 1", `TRI_CHAINLADDER(${right})`, AMOUNT),
      results.result("Reserve on Fig. 3", `TRI_CHAINLADDER(${wrong})`, AMOUNT),
    ];
    results.result("Understatement", `${needed}-${found}`, AMOUNT);
    const restated = changes[0].through(changes[YEARS - 1]);
    results.result("Restated in closed periods", `SUM(${restated})`, AMOUNT);
  },
);

export const methodsSideBySide = worksheet(
  {
    id: "delta-methods",
    sheetName: "Reserving methods",
    title: "Reserving methods side by side",
    summary:
      "The court's three methods and Cape Cod, on one triangle. The reinsurer booked 65% of premium; its consultants advised about 80%.",
    source: `${DELTA}, Fig. 1, in thousands. The court prints no premiums: these are invented.`,
  },
  (sheet) => {
    const triangle = triangleInputs(sheet, figure1);
    const booked = sheet.input("Booked loss ratio", 0.65, PERCENT);
    const advised = sheet.input("Advised loss ratio", 0.8, PERCENT);

    sheet.heading("The chain ladder");
    const ladder = sheet.table({ rows: YEARS, footers: 1 });
    const [origins, latest, , , reserve] = ladder.spillTable(
      `TRI_CHAINLADDER_TABLE(${triangle})`,
      CHAIN_LADDER,
    );
    const premiums = ladder.total(
      ladder.inputs("Premium", [14_000, 12_000, 14_500, 16_500, 17_000], AMOUNT),
    );

    const [bf, capeCod] = [
      [
        "Bornhuetter-Ferguson, at the booked loss ratio",
        `TRI_BF_TABLE(${triangle},${premiums},${booked})`,
      ],
      ["Cape Cod", `TRI_CAPECOD_TABLE(${triangle},${premiums})`],
    ].map(([heading, formula]) => {
      sheet.heading(heading);
      const columns = sheet.table({ rows: YEARS, footers: 1 }).spillTable(formula, EXPECTED_LOSS);
      return (row: number) => columns[columns.length - 1].at(row).within(columns[0].header);
    });

    sheet.heading("The reserves side by side");
    const all = sheet.table({ rows: YEARS, footers: 1 });
    const fromLadder = (column: Ref) => (row: number) => column.at(row).within(origins.header);
    all.formulas(ORIGIN, fromLadder(origins), () => origins.footer().within(origins.header));
    const atRatio = (ratio: Ref) => (row: number) =>
      `${premiums.at(row)}*${ratio}-${fromLadder(latest)(row)}`;
    for (const [header, formula] of Object.entries({
      "Booked ratio": atRatio(booked),
      "Advised ratio": atRatio(advised),
      "Chain ladder": fromLadder(reserve),
      BF: bf,
      "Cape Cod": capeCod,
    })) {
      all.total(all.formulas({ header, format: AMOUNT }, formula));
    }

    sheet.heading("When the chain-ladder reserve emerges");
    const emergence = sheet.table({ rows: YEARS - 1 });
    emergence.labels("Years ahead", [1, 2, 3, 4]);
    emergence.spill(`TRI_CASHFLOW(${triangle})`, amounts("Reported"));
  },
);
