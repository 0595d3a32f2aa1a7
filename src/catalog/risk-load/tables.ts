import type { ReferenceTable } from "../entries";
import { AMOUNT, decimals, MONEY } from "../plan";
import { COZZOLINO, DOCTOR } from "./source";

export const ROSENBERG_LIMITS = [25_000, 50_000, 100_000, 250_000];
export const ROSENBERG_FACTORS = [2, 2.25, 2.8, 3.2];

export const BREAKS = [
  0, 25_000, 50_000, 100_000, 300_000, 500_000, 1_000_000, 1_300_000, 1_500_000, 2_000_000,
  3_000_000, 4_000_000, 5_000_000, 7_500_000, 10_000_000, 15_000_000,
];

/** 0.1 times the lognormal's probability of each band. */
export const BAND_FREQUENCIES = [
  0.075172346, 0.010568848, 0.0070113247, 0.0053430613, 0.0009918164, 0.00061399494, 0.00010992509,
  4.3029017e-5, 6.0644803e-5, 4.6821943e-5, 1.7172392e-5, 8.0140041e-6, 7.7710066e-6, 2.5698228e-6,
  1.6770045e-6,
];

const UNDATED = "not stated in the paper";

export const bandsTable: ReferenceTable = {
  name: "Cozzolino_Bands",
  title: "Example B: claim frequencies by band",
  source: `${COZZOLINO}, Table A-III-1.`,
  date: UNDATED,
  summary:
    "One doctor's claims a year in each of 15 bands, from a break to the next. DIST(\"histogram\", the 16 breaks, the 15 frequencies) is Example B's severity. At a frequency of 0.1 and a risk aversion of 0.00000493, RAC_LAYER prices its first 25,000 at 1,640.03.",
  notes: [
    `The frequencies are 0.1 times the probabilities of ${DOCTOR}, to eight digits. The paper prints six decimals, which leave the top bands one digit and turn the 11,254 of its Table A-III-13 into 12,332.`,
    "They add up to 0.099999016, because the paper drops claims above 15 million.",
  ],
  header: ["Break", "Frequency to the next break"],
  rows: BREAKS.map((amount, index) => [amount, BAND_FREQUENCIES[index] ?? null]),
  formats: [AMOUNT, decimals(10)],
};

export const rosenbergTable: ReferenceTable = {
  name: "Rosenberg_ILFs",
  title: "Rosenberg's increased limits factors",
  source: `${COZZOLINO}, Table 1, from Rosenberg's discussion of Miccolis.`,
  date: UNDATED,
  summary:
    "Factors by limit per occurrence, under an aggregate limit of 250,000. They fail the consistency test at 100,000: give the two columns to ILF_TEST.",
  warning: "An illustration of an inconsistent table. Do not price with it.",
  notes: ["The scanned table has lost the 2.80. The text under it quotes that figure."],
  header: ["Limit", "Factor"],
  rows: ROSENBERG_LIMITS.map((limit, index) => [limit, ROSENBERG_FACTORS[index]]),
  formats: [AMOUNT, MONEY],
};
