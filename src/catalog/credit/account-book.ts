import { AMOUNT, decimals, INVENTED_DATA, PERCENT, percent, WHOLE, worksheet } from "../plan";
import { BROWN } from "./tables";

const YEARS = 10;
const MOST_ACCOUNTS = 40;

/** Name, rating, collateral, years elapsed, then the premium collected by the end of each year. */
const SAMPLE = [
  ["Account A, 2023", "BBB", 0, 3, 2000, 1326, 1614, 1830, 1920, 1992, 2046, 2082, 2100],
  ["Account A, 2025", "BBB", 0, 1, 2200, 1460, 1775, 2015, 2110, 2190, 2250, 2290, 2310],
  ["Account B, 2024", "BB+", 250, 2, 3500, 2400, 2900, 3250, 3450, 3580, 3660, 3700],
  ["Account C, 2025", "B", 600, 0.5, 620, 1080, 1430, 1670, 1800, 2040, 2090, 2130, 2150],
  ["Account D, 2022", "A-", 0, 4, 5000, 3600, 4300, 4750, 5000, 5150, 5240, 5300],
  ["Account E, 2025", "B-", 150, 1, 900, 700, 850, 950, 1000],
  ["Account F, 2024", "Ba2", 0, 1.5, 410, 720, 950, 1110, 1200, 1260, 1300],
];

export const accountBook = worksheet(
  {
    id: "loss-sensitive-book",
    sheetName: "Loss-sensitive book",
    title: "A book of loss-sensitive accounts",
    summary:
      "The credit charge, the bad-debt reserve and the collateral to ask for, for each account and in total.",
    source: `The method of ${BROWN}. Amounts in thousands.`,
    warning: INVENTED_DATA,
  },
  (sheet) => {
    sheet.heading("Basis");
    const rate = sheet.input("Discount rate", 0.04, PERCENT);
    const table = sheet.input("Default rates", "sp2024", undefined, {
      note: 'or "moodys1990"',
    });
    const recovery = sheet.input("Recovery after default", 0.2, percent(0));
    const returns = sheet.input("Return premium", "ignore", undefined, {
      note: 'or "offset", to withhold it after a default',
    });
    const firstYear = sheet.input("First year at risk", 2, WHOLE, {
      note: "1 if year 1 is billed in arrears",
    });
    const tolerance = sheet.input("Charge tolerated", 0.005, percent(2), {
      note: "of ultimate premium; collateral covers the rest",
    });
    const summary = sheet.reserve(7);

    const listing = sheet.beside(7);
    listing.heading(
      `Accounts: up to ${MOST_ACCOUNTS}, with no empty row between. Cumulative premium collected by the end of each year`,
    );
    const shape = { rows: SAMPLE.length, spare: MOST_ACCOUNTS - SAMPLE.length };
    const years = Array.from({ length: YEARS }, (_, index) => index + 1);
    const accounts = listing
      .table(shape)
      .inputGrid(["Account", "Rating", "Collateral", "Years elapsed", ...years], SAMPLE, [
        undefined,
        undefined,
        AMOUNT,
        decimals(1),
        AMOUNT,
      ]);

    sheet.heading("By account");
    const results = sheet.table({ ...shape, footers: 1 });
    const basis = `${table},${recovery},${returns},${firstYear}`;
    const [names, ...amounts] = results.spillTable(`CREDIT_BOOK(${accounts},${rate},${basis})`, [
      { header: "Account", width: 22 },
      { header: "Exposure", format: AMOUNT },
      { header: "Charge", format: decimals(1) },
      { header: "Reserve", format: decimals(1) },
    ]);
    const needed = results.fillDown({ header: "Collateral needed", format: AMOUNT }, (row) => {
      const account = accounts.slice(row, row + 1);
      const [rating, collected] = [account.across(1), account.across(4, 4 + YEARS)];
      const target = `${tolerance}*MAX(${collected})`;
      return `IF(${account.across(0)}="","",CREDIT_COLLATERAL(${collected},${rating},${rate},${target},${basis}))`;
    });
    const shortfall = results.fillDown(
      { header: "Collateral short", format: AMOUNT },
      (row) => `IF(${needed.at(row)}="","",MAX(${needed.at(row)}-${accounts.cell(row, 2)},0))`,
    );

    summary.heading("The book");
    const toEnd = (column: typeof names) => column.through(column.footer(shape.spare));
    const [exposure, charge, reserve] = amounts.map(
      (column) => `SUMIF(${toEnd(names)},"Total",${toEnd(column)})`,
    );
    summary.result("Premium still to bill", exposure, AMOUNT);
    summary.result("Credit charge at inception", charge, decimals(1));
    summary.result("Bad-debt reserve", reserve, decimals(1));
    summary.result("Collateral held", `SUM(${accounts.across(2)})`, AMOUNT);
    summary.result("Collateral short, at inception", `SUM(${shortfall})`, AMOUNT);
  },
);
