import { IRIS_ITEMS, IRIS_TESTS, type IrisItem } from "../../data/iris";
import type { ReferenceTable } from "../entries";
import { AMOUNT, PERCENT, WHOLE, worksheet } from "../plan";
import { ILLUSTRATIVE, sourceOf } from "./source";

const STUDY_GUIDES = {
  source: "Study guides to the NAIC's manual of IRIS ratios, not the manual itself.",
  date: "edition not known",
};

export const irisRanges: ReferenceTable = {
  name: "IRIS_Ranges",
  title: "The usual ranges of IRIS ratios 1 to 10",
  ...STUDY_GUIDES,
  summary:
    "The bounds that SURPLUS_IRIS uses by default. Change any, and give this name as its ranges.",
  warning: "Check these bounds against your own edition of the NAIC's manual.",
  header: ["Test", "Low", "High"],
  rows: IRIS_TESTS.map(({ test, low = "none", high = "none" }) => [test, low, high]),
  formats: [WHOLE, PERCENT],
};

export const irisStatement: ReferenceTable = {
  name: "IRIS_Statement",
  title: "An empty statement for the IRIS ratios",
  ...STUDY_GUIDES,
  summary: "Fill in the two years, and give this name as the statement of SURPLUS_IRIS.",
  warning:
    'An empty cell can arrive as 0, which is a figure. Delete the row of an item that you do not know, or enter ="".',
  notes: [
    "Gross written premium is direct plus assumed; earned premium is net. Losses include adjustment expenses and policyholder dividends. Expenses are other underwriting expenses, less other income.",
    "Investment income is net, as earned. Invested assets include cash and accrued income, less borrowed money. Surplus aid is the ceding commission rate times unearned premium ceded to non-affiliates.",
    "Capital paid in includes surplus and surplus notes added in the year. Liabilities are less deferred agents' balances, and liquid assets less investments in affiliates. Agents' balances are gross, in course of collection.",
  ],
  header: ["Item", "Prior", "Current"],
  rows: Object.values(IRIS_ITEMS).map((label) => [label]),
  formats: ["General", AMOUNT],
};

/** The prior year, and the current. */
const SAMPLE: Record<IrisItem, [number, number]> = {
  grossPremium: [900, 1250],
  netPremium: [700, 960],
  earnedPremium: [680, 850],
  losses: [490, 660],
  expenses: [200, 270],
  investmentIncome: [52, 58],
  investedAssets: [1300, 1500],
  surplus: [340, 320],
  surplusAid: [15, 25],
  capitalPaidIn: [0, 30],
  liabilities: [1120, 1350],
  liquidAssets: [1240, 1420],
  agentsBalances: [70, 95],
};

export const earlyWarning = worksheet(
  {
    id: "early-warning-ratios",
    sheetName: "Early warning",
    title: "Section 2E: early-warning ratios",
    summary: "IRIS ratios 1 to 10 for a company that has grown faster than its surplus.",
    source: sourceOf("2E"),
    warning: `${ILLUSTRATIVE} The ranges rest on study guides: check them against your edition of the NAIC's manual.`,
  },
  (sheet) => {
    const side = sheet.beside(7);
    side.heading("The statement");
    const rows = Object.entries(IRIS_ITEMS).map(([item, label]) => [
      label,
      ...SAMPLE[item as IrisItem],
    ]);
    const statement = side.table({ rows: rows.length });
    statement.inputGrid(["Item", "Prior", "Current"], rows, [undefined, AMOUNT]);

    sheet.heading("The ratios, by SURPLUS_IRIS");
    const [test] = sheet
      .table({ rows: IRIS_TESTS.length })
      .spillTable(`SURPLUS_IRIS(${statement.all})`, [
        { header: "Test", format: WHOLE },
        { header: "Name", width: 30 },
        ...["Value", "Low", "High"].map((header) => ({ header, format: PERCENT })),
        { header: "Result" },
      ]);
    const results = `INDEX(${test.header}#,0,6)`;
    sheet.result("Unusual values", `SUM(IF(${results}="unusual",1,0))`, WHOLE);
  },
);
