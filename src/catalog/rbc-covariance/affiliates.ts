import { AMOUNT, decimals, type Lane, PERCENT, worksheet } from "../plan";
import { reportAt } from "./source";

function affiliateCase(
  sheet: Lane,
  heading: string,
  own: number[],
  owned: number[],
  printed: string,
) {
  const [charge, inside, outside, consolidated, insideError, outsideError] = printed.split(" ");
  sheet.heading(heading);
  const charges = sheet.table({ rows: own.length, footers: 1 });
  charges.labels("Category", ["Bonds", "Reserves", "Premium", "Total"]);
  const parent = charges.total(charges.inputs("Parent", own, AMOUNT));
  const subsidiary = charges.total(charges.inputs("Subsidiary", owned, AMOUNT));
  charges.total(
    charges.formulas(
      { header: "Group", format: AMOUNT },
      (row) => `${parent.at(row)}+${subsidiary.at(row)}`,
    ),
  );

  const [, ...totals] = sheet.results(
    `RBC_AFFILIATES(${parent},${subsidiary})`,
    Object.entries({
      "Affiliate charge": charge,
      Inside: inside,
      Outside: outside,
      Consolidated: consolidated,
    }).map(([label, figure]) => ({ label, format: decimals(1), printed: figure })),
  );
  sheet.result("Error inside the root", `${totals[0]}/${totals[2]}-1`, PERCENT, {
    printed: insideError,
  });
  sheet.result("Error outside it", `${totals[1]}/${totals[2]}-1`, PERCENT, {
    printed: outsideError,
  });
}

export const affiliates = worksheet(
  {
    id: "covariance-exhibit-5",
    sheetName: "Covariance 5",
    title: "Exhibit 5: three treatments of an affiliate",
    summary:
      "Under the square root, a subsidiary's RBC gets the covariance credit twice. Outside it, the total is right or a little high.",
    source: reportAt("Exhibit 5"),
  },
  (sheet) => {
    affiliateCase(
      sheet,
      "Case 1: a subsidiary like its parent",
      [800, 2000, 1200],
      [400, 1000, 600],
      "1,233 2,757 3,699 3,699 -25% 0%",
    );
    affiliateCase(
      sheet,
      "Case 2: one with a different mix",
      [840, 900, 540],
      [360, 2100, 1260],
      "2,475 2,817 3,820 3,699 -24% 3%",
    );
  },
);
