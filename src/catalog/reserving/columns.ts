/** The columns of the spills that several sheets show. */
import { AMOUNT, type Column, FACTOR, PERCENT } from "../plan";

export const amounts = (...headers: string[]): Column[] =>
  headers.map((header) => ({ header, format: AMOUNT }));

export const ORIGIN: Column = { header: "Origin" };

export const CHAIN_LADDER: Column[] = [
  ORIGIN,
  ...amounts("Latest"),
  { header: "CDF", format: FACTOR },
  ...amounts("Ultimate", "Reserve"),
];

export const EXPECTED_LOSS: Column[] = [
  ...CHAIN_LADDER.slice(0, 3),
  ...amounts("Premium"),
  { header: "Loss ratio", format: PERCENT },
  ...CHAIN_LADDER.slice(3),
];

export const IRIS_TESTS: Column[] = [
  { header: "Test" },
  { header: "Name", width: 30 },
  ...["Value", "Low", "High"].map((header) => ({ header, format: PERCENT })),
  { header: "Result", format: "General" },
];
