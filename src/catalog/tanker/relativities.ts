import { decimals, FACTOR, MONEY, WHOLE, worksheet } from "../plan";
import { AGES, LIFETIME_MEANS, MCKENZIE } from "./tables";

const CASUALTIES = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

export const relativities = worksheet(
  {
    id: "tanker-relativities",
    sheetName: "Tanker relativities",
    title: "A ship's relativity, and how sure it is",
    summary:
      "The basic model for ships aged 1, 10 and 15, the paper's two modifications, and the standard deviation that remains.",
    source: `${MCKENZIE}, "Modifications to the Basic Model" and the last section.`,
  },
  (sheet) => {
    sheet.heading("Inputs");
    const power = sheet.input("Damping power", 0.74, MONEY);
    const withNone = sheet.input("No casualty, aged 9 to 23", 0.42, MONEY);
    const withOne = sheet.input("One casualty, aged over 13", 0.5, MONEY);

    sheet.heading(
      "The basic model, by casualties (down) and the average ship's at ages 1, 10 and 15 (across)",
    );
    const table = sheet.table({ rows: CASUALTIES.length });
    const casualties = table.labels("Casualties", CASUALTIES, WHOLE);
    const basic = table.spillGrid(
      { values: LIFETIME_MEANS, format: decimals(2) },
      (expected) => `FLEET_RELATIVITY(${casualties},${expected})`,
      { format: FACTOR },
    );

    sheet.heading("As the paper uses it: with the two overrides, then damped");
    const used = sheet.table({ rows: CASUALTIES.length });
    const counts = used.formulas(
      { header: "Casualties", format: WHOLE },
      (row) => `${casualties.at(row)}`,
    );
    const series = AGES.map((age, index) => {
      const name = `Age ${age}`;
      const values = used.formulas({ header: name, format: FACTOR }, (row) => {
        const count = counts.at(row);
        let relativity = `${basic.across(index).at(row)}`;
        if (age > 13) relativity = `IF(${count}=1,${withOne},${relativity})`;
        if (age >= 9 && age <= 23) relativity = `IF(${count}=0,${withNone},${relativity})`;
        return `${relativity}^${power}`;
      });
      return { name, values };
    });

    sheet.heading("The basic relativity's standard deviation");
    sheet.note(
      "It is √(R(N) · (R(N + 1) − R(N))), which holds for any shape and minimum. Times the rate at that age, it is the standard deviation of the ship's own rate.",
    );
    const spread = sheet.table({ rows: CASUALTIES.length });
    spread.formulas({ header: "Casualties", format: WHOLE }, (row) => `${casualties.at(row)}`);
    spread.spill(
      `SQRT(${basic}*(FLEET_RELATIVITY(${casualties}+1,${basic.header})-${basic}))`,
      AGES.map((age) => ({ header: `Age ${age}`, format: FACTOR })),
    );

    sheet.chart({
      type: "line",
      title: "Relativity as the paper uses it",
      x: counts,
      series,
      xAxis: { title: "Lifetime casualties", format: WHOLE },
      yAxis: { title: "Relativity", format: decimals(1) },
    });
    sheet.erratum(
      "The last section gives (1 + N) / (1 + Λ) and √(1 + N) / (1 + Λ) as the mean and standard deviation of the rate λ. They are the relativity's; multiply by the rate at that age.",
    );
  },
);
