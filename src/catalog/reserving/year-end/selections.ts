/** The two steps that take judgement: the factors, and a method for each year. */
import { AMOUNT, decimals, FACTOR, type Lane, PERCENT, type Ref } from "../../plan";
import { AMOUNT_WIDTH, firstOf, MOST_YEARS, type PaidTriangle, spillOf } from "./data";
import { PREMIUMS, YEARS } from "./sample";

export interface Paid extends PaidTriangle {
  /** How many accident years it has. */
  readonly years: Ref;
}

const METHODS = ["Chain ladder", "BF", "Cape Cod"];

const amount = (header: string) => [{ header, format: AMOUNT, width: AMOUNT_WIDTH }];

/** Returns the selected factors and tail, as the two arguments that every method takes. */
export function selectFactors(sheet: Lane, paid: Paid): string {
  const { triangle, years } = paid;
  sheet.heading("2. Select the factors");
  sheet.note(
    "The selection is the volume-weighted average, unless you enter an override. The payments in step 5 need each to be 1 or more.",
  );
  const table = sheet.table({ rows: YEARS - 1, spare: MOST_YEARS - YEARS });
  const factors = (header: string, formula: string) =>
    table.spill(formula, [{ header, format: FACTOR, width: AMOUNT_WIDTH }])[0];
  const [earlier, later] = [0, 1].map((age) => paid.amounts.across(age, age + MOST_YEARS - 1));
  const ages = (cells: Ref) => `${cells.cell(0, 0)}:INDEX(${cells},${cells.rows},${years}-1)`;
  table.spill(`TRANSPOSE(${ages(earlier.header)}&"-"&${ages(later.header)})`, [{ header: "Ages" }]);
  // In plain Excel, which keeps the chain of add-in calls to the risk adjustment at four.
  const sumOf = (cells: string) =>
    `MMULT(TRANSPOSE(IF(ISNUMBER(later),${cells},0)),SEQUENCE(ROWS(later),1,1,0))`;
  const volume = factors(
    "Volume",
    `LET(earlier,${ages(earlier)},later,${ages(later)},before,${sumOf("earlier")},grown,${sumOf("later")},IF((before=0)*(grown=0),1,grown/before))`,
  );
  factors("Simple", `TRANSPOSE(TRI_FACTORS(${triangle},"simple"))`);
  factors("Latest 3", `TRANSPOSE(TRI_FACTORS(${triangle},"volume",3))`);
  factors("Ex high, low", `TRANSPOSE(TRI_FACTORS(${triangle},"volume",,"both"))`);
  const overrides = table.inputs("Override", [], FACTOR);
  const choice = `LET(own,${firstOf(overrides, `${years}-1`)},IF(own="",${spillOf(volume)},own))`;
  const selected = spillOf(factors("Selected", choice));
  sheet.calculation(
    "Tail by an exponential fit",
    `IFERROR(TRI_TAIL(${selected}),"no fit")`,
    decimals(4),
  );
  return `${selected},${sheet.input("Selected tail", 1.02, decimals(4))}`;
}

/** Returns the premiums, and each year's reserve by each method and as selected. */
export function selectReserves(sheet: Lane, paid: Paid, selections: string) {
  const { triangle, origins, years } = paid;
  sheet.heading("3. Compare the methods, and select a reserve");
  sheet.note(
    `Enter a premium and an expected loss ratio for each year. Under "Select", enter ${METHODS.join(", ")} or an amount of your own; an empty cell takes the chain ladder.`,
  );
  const table = sheet.table({ rows: YEARS, spare: MOST_YEARS - YEARS });
  table.spill(firstOf(origins, years), [{ header: "Accident year" }]);
  const premiums = table.inputs("Earned premium", PREMIUMS, AMOUNT);
  const lossRatios = table.inputs(
    "Expected loss ratio",
    PREMIUMS.map(() => 0.7),
    PERCENT,
  );
  const exposure = `${triangle},${firstOf(premiums, years)}`;
  const reserveOf = (header: string, call: string, column: number) =>
    table.spill(`INDEX(${call},SEQUENCE(${years},1,2),${column})`, amount(header))[0];
  const [ladder, bf, capeCod] = [
    reserveOf(METHODS[0], `TRI_CHAINLADDER_TABLE(${triangle},${selections})`, 5),
    reserveOf(
      METHODS[1],
      `TRI_BF_TABLE(${exposure},${firstOf(lossRatios, years)},${selections})`,
      7,
    ),
    reserveOf(METHODS[2], `TRI_CAPECOD_TABLE(${exposure},${selections})`, 7),
  ].map(spillOf);
  const choices = table.inputs("Select", [...Array(YEARS - 2).fill(null), "BF", "BF"], AMOUNT);
  const byWord = `IF((word="")+(word="${METHODS[0]}"),${ladder},IF(word="${METHODS[1]}",${bf},IF(word="${METHODS[2]}",${capeCod},NA())))`;
  const [selected] = table.spill(
    `LET(choice,${firstOf(choices, years)},word,TRIM(choice),IF(ISNUMBER(choice),choice,${byWord}))`,
    amount("Selected reserve"),
  );
  return { premiums, ladder, bf, capeCod, selected: spillOf(selected) };
}
