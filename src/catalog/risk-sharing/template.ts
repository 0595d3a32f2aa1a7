import {
  AMOUNT,
  decimals,
  FACTOR,
  INVENTED_DATA,
  type Lane,
  percent,
  PERCENT,
  type Ref,
  WHOLE,
  worksheet,
} from "../plan";
import { DEACON } from "./source";
import {
  balanceResults,
  basicWorking,
  creditChargeTable,
  creditWorking,
  retroInputs,
} from "./working";

const PREMIUMS = [4100, 4250, 4300, 4480, 4520, 4700, 4760, 4850, 4900, 4980];
const LOSSES = [1890, 2720, 1590, 3990, 2260, 2770, 4710, 2130, 3280, 2640];
const MOST_YEARS = 40;
const REPORTED = [0.55, 0.72, 0.84, 0.91, 0.96, 0.99, 1];
const MOST_ACCOUNTINGS = 15;
const COLLATERAL_SHARES = [0, 0.25, 0.5, 0.75, 1];

export const dealTemplate = worksheet(
  {
    id: "captive-or-retro-template",
    sheetName: "Captive or retro deal",
    title: "A captive or retro deal",
    summary:
      "From an account's loss history to its aggregate charge, balanced basic premium, credit charge and collateral. Use the half that fits the deal.",
    source: `${DEACON}; Brown, Pricing for Credit Exposure.`,
    warning: INVENTED_DATA,
  },
  (sheet) => {
    const summary = sheet.reserve(11);
    const listings = sheet.beside(7);
    const losses = lossRatioCurve(sheet, history(listings));
    const premium = sheet.input("Premium", 5_000_000, AMOUNT, {
      note: "gross for a captive, standard for a retro",
    });
    const rate = sheet.input("Discount rate", 0.04, PERCENT);
    const captive = captiveDeal(sheet, losses, premium, rate);
    const retro = retroDeal(sheet, losses, premium, rate);

    summary.heading("Results as a captive");
    summary.result("Aggregate charge", `${captive.charge}*${premium}`, AMOUNT);
    summary.result("Credit charge", `${captive.price}*${premium}`, AMOUNT);
    summary.result("Collateral for the whole gap", `${captive.gap}`, AMOUNT);
    summary.result("Balanced", `IF(${captive.isBalanced},"yes","no")`, "General");
    summary.heading("Results as a retro");
    summary.result("Basic premium factor", `${retro.basic}`, FACTOR, {
      note: "before the credit charge",
    });
    summary.result("Credit charge", `CREDITCHARGE(${retro.credit})`, AMOUNT);
    summary.result("Collateral for the target", retro.collateralForTarget, AMOUNT);
  },
);

/** The loss ratios, with empty text after the last: a 0 would count as a year without losses. */
function history(lane: Lane): Ref {
  lane.heading("Loss history, at today's prices, developed and limited");
  const table = lane.table({ rows: MOST_YEARS });
  const inThousands = (amounts: number[]) => amounts.map((amount) => 1000 * amount);
  table.inputs(
    "Year",
    PREMIUMS.map((_, index) => 2015 + index),
    WHOLE,
  );
  const premiums = table.inputs("On-level premium", inThousands(PREMIUMS), AMOUNT);
  const losses = table.inputs("Ultimate losses", inThousands(LOSSES), AMOUNT);
  const ratios = `IF(${losses}="",IF(${premiums}="","",NA()),${losses}/${premiums})`;
  return table.spill(ratios, [{ header: "Loss ratio", format: PERCENT }])[0];
}

function lossRatioCurve(sheet: Lane, ratios: Ref): Ref {
  sheet.heading("The loss ratio, from the history at the right");
  const mean = sheet.calculation("Mean", `AVERAGE(${ratios})`, PERCENT);
  const deviation = sheet.calculation("Standard deviation", `STDEV.S(${ratios})`, PERCENT);
  const curve = sheet.input("Curve", "lognormal");
  sheet.note(
    'Enter "lognormal" or "gamma" to match that mean and deviation, "history" for the years themselves, or any distribution text. A short history understates the tail.',
  );
  const matched = `DIST(${curve},"mean",${mean},"sd",${deviation})`;
  const written = `IF(ISNUMBER(FIND("(",${curve})),${curve},${matched})`;
  const losses = sheet.calculation(
    "Distribution",
    `IF(TRIM(${curve})="history",DIST("empirical",${ratios}),${written})`,
  );
  sheet.name("loss_ratio", losses);
  sheet.heading("The account");
  return losses;
}

function captiveDeal(sheet: Lane, losses: Ref, premium: Ref, rate: Ref) {
  sheet.heading("As a captive: terms");
  const attachment = sheet.input("Aggregate attachment", 0.95, PERCENT, { note: "of premium" });
  const expenses = sheet.input("Program expenses", 0.35, PERCENT, {
    note: "the rest is the loss fund",
  });
  const equity = sheet.input("Equity", 2_000_000, AMOUNT);
  const creditworthiness = sheet.input("Creditworthiness", 0.8, PERCENT, {
    note: "the chance that it pays from its equity",
  });
  const years = sheet.input("Years to payment", 3, decimals(1));
  const method = sheet.input("Method", "exact", undefined, { note: 'or "deacon"' });
  const funding = sheet.input("Funding", "outside", undefined, { note: 'or "inside" the premium' });
  const collateral = sheet.input("Collateral held", 250_000, AMOUNT);
  const deal = `${losses},${premium},${attachment},${expenses},${equity}`;
  const credit = `${deal},${creditworthiness},(1+${rate})^(-${years}),${method},${funding}`;

  sheet.heading("As a captive: aggregate charge and balance");
  const balance = balanceResults(sheet, deal);
  sheet.heading("As a captive: credit price");
  const price = creditWorking(sheet, `${credit},${collateral}`);
  sheet.heading("As a captive: what collateral saves");
  const table = sheet.table({ rows: COLLATERAL_SHARES.length });
  const shares = table.inputs("Share of the gap secured", COLLATERAL_SHARES, percent(0));
  const amounts = table.formulas(
    { header: "Collateral", format: AMOUNT },
    (row) => `${shares.at(row)}*${balance.gap}`,
  );
  table.spill(`${premium}*RSE_CREDITPRICE(${credit},${amounts})`, [
    { header: "Credit charge", format: AMOUNT },
  ]);
  return { ...balance, price };
}

function retroDeal(sheet: Lane, losses: Ref, premium: Ref, rate: Ref) {
  sheet.heading("As a retro: terms");
  const { expenses, limits, conversion, tax, minimum, maximum, excess } = retroInputs(sheet);
  const rating = sheet.input("Rating", "BB-", undefined, {
    note: "S&P's or Moody's, on S&P's rates to 2024",
  });
  const collateral = sheet.input("Collateral held", 250_000, AMOUNT);
  const recovery = sheet.input("Recovery", 0.3, PERCENT, { note: "of an unsecured default" });
  const target = sheet.input("Target credit charge", 10_000, AMOUNT);
  sheet.heading("As a retro: basic premium");
  const { expectedLosses, basic } = basicWorking(sheet, `${losses},${expenses},${limits}`);

  sheet.heading("As a retro: the premium at each accounting, if losses come in as expected");
  const table = sheet.table({ rows: MOST_ACCOUNTINGS });
  table.labels(
    "Months",
    Array.from({ length: MOST_ACCOUNTINGS }, (_, index) => 18 + 12 * index),
    WHOLE,
  );
  const reported = table.inputs("Reported", REPORTED, percent(0));
  // RETRO_PREMIUM in plain Excel, which spares the chain a fifth call to the add-in.
  const premiums = table.formulas({ header: "Premium", format: AMOUNT }, (row) => {
    const formula = `${tax}*(${basic}+${conversion}*(${excess}+${expectedLosses}*${reported.at(row)}))`;
    return `IF(${reported.at(row)}="","",${premium}*MIN(MAX(${formula},${minimum}),${maximum}))`;
  });

  sheet.heading("As a retro: credit charge, with the standard premium paid at inception");
  const owed = `RETRO_COLLECTED(${premiums},${premium}),${rating},${rate}`;
  const credit = `${owed},"sp2024",${collateral},${recovery}`;
  creditChargeTable(sheet, credit, REPORTED.length + 1, MOST_ACCOUNTINGS - REPORTED.length);
  const collateralForTarget = `CREDIT_COLLATERAL(${owed},${target},"sp2024",${recovery})`;
  return { basic, credit, collateralForTarget };
}
