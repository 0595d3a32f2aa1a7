import {
  AMOUNT,
  decimals,
  FACTOR,
  INVENTED_DATA,
  type Lane,
  percent,
  type Ref,
  WHOLE,
  worksheet,
} from "../plan";
import { krepsFit } from "../truncated-data/fit-results";
import { BANDS, largeLosses, limitsProfile, observedYears, SPARE_BANDS } from "./casualty-data";
import {
  exposureTable,
  lookUp,
  profileTexts,
  rankedFits,
  treatyInputs,
  treatyQuote,
} from "./formulas";

const ILF_LIMITS = [500_000, 1_000_000, 2_000_000, 3_000_000, 5_000_000, 10_000_000];
const PRICE_ROWS = 14;

function assumptions(lane: Lane) {
  lane.heading("Treaty");
  const terms = treatyInputs(lane, {
    attachment: 1_000_000,
    limit: 4_000_000,
    deductible: 500_000,
    reinstatements: 2,
  });
  lane.heading("Losses");
  const losses = {
    pricedYear: lane.input("Year being priced", 2027, WHOLE),
    trend: lane.input("Severity trend", 0.05, percent(1), { note: "a year" }),
    threshold: lane.input("Reporting threshold", 250_000, AMOUNT, { note: "before trend" }),
    lossRatio: lane.input("Expected loss ratio", 0.65, percent(1), { note: "from the ground up" }),
    family: lane.input("Severity family", "lognormal", "General", {
      note: "or exponential, gamma, weibull, pareto",
    }),
    countFamily: lane.input("Count family", "negbin", "General", { note: "or poisson" }),
    ownCurve: lane.input("Your own exposure curve", null),
  };
  lane.heading("Loads");
  return {
    terms,
    ...losses,
    credibility: lane.input("Weight on experience", 0.4, percent(0)),
    riskLoad: lane.input("Risk load", 0.2, decimals(2), {
      note: "standard deviations of the recovery",
    }),
    expenses: lane.input("Brokerage and expenses", 0.12, percent(1), { note: "of premium" }),
  };
}

type Assumptions = ReturnType<typeof assumptions>;
type Quote = ReturnType<typeof treatyQuote>;

const PRICE_LINES = [
  "Expected recovery",
  "Risk load",
  "Brokerage and expenses",
  "Expected premium",
  "Upfront premium",
  "Expected reinstatement premium",
  "TVaR 99% of the recovery",
];

/** Each rating loaded for risk and expenses, and their blend. */
function price(lane: Lane, given: Assumptions, ratings: Record<string, Quote>, premium: Ref): void {
  const { credibility, riskLoad, expenses, terms } = given;
  lane.heading("Price");
  const headline = lane.reserve(4);
  const table = lane.table({ rows: PRICE_LINES.length });
  table.labels("Amount", PRICE_LINES);
  const [exposure, experience] = Object.entries(ratings).map(([header, quote]) =>
    table.formulas({ header, format: AMOUNT }, (row, own) => {
      const [recovery, load, , total, upfront] = PRICE_LINES.map((_, line) => own.at(line));
      return [
        quote.loss,
        `${riskLoad}*${quote.deviation}`,
        `${expenses}*${total}`,
        `(${recovery}+${load})/(1-${expenses})`,
        `IF(${recovery}=0,0,${total}*${quote.upfront}/${recovery})`,
        `${total}-${upfront}`,
        `DIST_TVAR(${quote.text},0.99)`,
      ][row];
    }),
  );
  const blend = table.formulas(
    { header: "Blend", format: AMOUNT },
    // A tail measure does not blend.
    (row) =>
      row < PRICE_LINES.length - 1
        ? `(1-${credibility})*${exposure.at(row)}+${credibility}*${experience.at(row)}`
        : undefined,
  );
  const upfront = headline.result("Upfront premium", `${blend.cell(4)}`, AMOUNT);
  headline.result("Rate on subject premium", `${upfront}/${premium}`, percent(2));
  headline.result(
    "Rate on line",
    `IF(ISNUMBER(${terms.limit}),${upfront}/${terms.limit},"undefined")`,
    percent(2),
  );
}

function increasedLimits(lane: Lane, curve: Ref): void {
  lane.heading("Increased limits factors, on the exposure curve");
  const basic = lane.input("Basic limit", 1_000_000, AMOUNT);
  const load = lane.input("Variance load at the basic limit", 0.05, percent(1), {
    note: "of expected loss",
  });
  const table = lane.table({ rows: ILF_LIMITS.length });
  const limits = table.inputs("Policy limit", ILF_LIMITS, AMOUNT);
  const multiple = `RISKLOAD_CALIBRATE(${curve},1,0,${basic},"variance",${load})`;
  table.spillTable(`ILF_TABLE(${curve},${limits},${basic},"variance",${multiple})`, [
    ...["Limit", "Expected loss", "Risk load", "Premium"].map((header) => ({
      header,
      format: AMOUNT,
    })),
    ...["Unloaded ILF", "ILF"].map((header) => ({ header, format: FACTOR })),
  ]);
}

export const casualtyTreaty = worksheet(
  {
    id: "casualty-excess-treaty",
    sheetName: "Casualty treaty",
    title: "Casualty excess of loss treaty",
    summary:
      "From a limits profile and a large-loss listing, at the right, to a risk-loaded price and increased limits factors. It blends exposure rating with experience rating.",
    source: 'The experience rating is from Kreps, "A Note on Using Inflation-Truncated Data".',
    warning: INVENTED_DATA,
  },
  (sheet) => {
    const top = sheet.reserve(PRICE_ROWS);
    const given = assumptions(sheet);
    const { terms, family } = given;
    const side = sheet.beside(8);
    const profile = limitsProfile(side);

    sheet.heading("Basis");
    const premium = sheet.calculation("Subject premium", profile.totalPremium, AMOUNT);
    const years = observedYears(side, given, premium);
    const { losses, thresholds, caps, ...listing } = largeLosses(sheet.beside(13), given);
    const book = `${given.lossRatio}*${profile.premiums},${profile.limits}`;
    sheet.note(
      "Policies pay from the first dollar. A loss at its policy limit is known only to have reached it. Counts must include claims not yet reported: for an immature year, reduce its on-level premium to the share of large claims that you expect to have seen.",
    );
    sheet.note(
      "Exposure rating divides by the mean of all losses, most of which lie below the reporting threshold, where a fitted curve is an extrapolation. If you have a curve from ground-up data, enter its text as your own exposure curve.",
    );
    sheet.note(
      "Experience rating takes its count from the listing, not from the loss ratio, and caps its claims with the profile's mix of limits. Neither rating is discounted, or allows for error in its fit.",
    );

    sheet.heading("Severity curves fitted to the listing, best first");
    rankedFits(sheet, `${losses},${thresholds},${caps}`);

    sheet.heading("Exposure rating");
    const fitted = `DIST_FIT(${family},${losses},${thresholds},${caps})`;
    const curve = sheet.calculation(
      "Exposure curve",
      `IF(${given.ownCurve}="",${fitted},${given.ownCurve})`,
    );
    const payments = profileTexts(sheet, `${curve},${book}`);
    const exposure = treatyQuote(sheet, `${payments.severity},${payments.frequency},${terms.all}`);

    sheet.heading("Experience rating: frequency and severity fitted together");
    const joint = krepsFit(
      sheet,
      `${family},${losses},${listing.years},${years},${given.countFamily},,${caps}`,
      decimals(3),
    );
    sheet.heading("Experience rating: the treaty");
    const capped = sheet.calculation(
      "Claim within policy limits",
      lookUp("Severity", `DIST_PROFILE(${joint.severity},${book})`),
    );
    const experience = treatyQuote(sheet, `${capped},${joint.frequency},${terms.all}`);

    increasedLimits(sheet, curve);
    sheet.heading("Exposure rating by band, before annual terms");
    exposureTable(sheet, `${curve},${book},${terms.layer}`, BANDS.length, SPARE_BANDS);
    price(top, given, { Exposure: exposure, Experience: experience }, premium);
  },
);
