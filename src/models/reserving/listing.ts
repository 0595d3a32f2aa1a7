/**
 * From a claims listing to a cumulative triangle, laid out as in Delta Holdings v. National
 * Distillers, Fig. 1.
 */
import {
  ANY_NUMBER,
  ArgumentError,
  checkChoice,
  checkNumber,
  checkPaired,
  isWithin,
  show,
} from "../arguments";
import type { Work } from "../work";
import { EXCEL_DATE, monthOf, MONTHS_IN, type Period, periodLabel, PERIODS } from "./calendar";
import type { ClaimId } from "./claim-ids";
import { eachRow, rowPlace } from "./rows";
import { changesBetween } from "./snapshots";
import type { Triangle } from "./triangle";

const MOST_ROWS = 1_000_000;
const MOST_ORIGINS = 600;
/** A sum this small beside its terms is the rounding left by amounts that cancel. */
const CANCELLED = 1e-14;

/** Dates are Excel's serial numbers. */
export interface ListingTerms {
  readonly originDates: ArrayLike<number>;
  readonly transactionDates: ArrayLike<number>;
  /** One for each row, or one for all. */
  readonly amounts: number | ArrayLike<number>;
  /** Default `year`. */
  readonly period?: Period;
  /** The last day of a month. Default: the end of the latest transaction's period. */
  readonly valuationDate?: number;
  /** If given, each amount is its claim's total to date. */
  readonly claimIds?: ArrayLike<ClaimId>;
}

/** For each row: the first month of its origin period, its transaction's month, and its amount. */
interface Transactions {
  readonly starts: Int32Array;
  readonly months: Int32Array;
  readonly amounts: ArrayLike<number>;
}

/** The months that the triangle covers, and the length of a period. */
interface Span {
  readonly first: number;
  readonly valuation: number;
  readonly length: number;
}

export function* buildTriangle(terms: ListingTerms): Work<Required<Triangle>> {
  const period = checkChoice("period", terms.period ?? "year", PERIODS);
  const transactions = yield* transactionsOf(terms, period);
  const span = yield* spanOf(transactions, period, terms.valuationDate);
  const amounts = yield* accumulate(transactions, span);
  const { first, valuation, length } = span;
  return {
    amounts,
    origins: amounts.map((_, origin) => periodLabel(first + origin * length, period)),
    ages: amounts.map((_, age) => (valuation % length) + 1 + age * length),
  };
}

export function checkRowCount(count: number): void {
  if (count === 0) throw new ArgumentError("origin_dates", "holds no dates");
  if (count <= MOST_ROWS) return;
  throw new ArgumentError(
    "origin_dates",
    `has ${show(count)} rows; the most is ${show(MOST_ROWS)}`,
  );
}

function* transactionsOf(terms: ListingTerms, period: Period): Work<Transactions> {
  const { originDates, transactionDates, amounts: given, claimIds } = terms;
  const count = originDates.length;
  checkRowCount(count);
  checkPaired("transaction_dates", transactionDates, "origin_dates", count);
  if (typeof given !== "number") checkPaired("amounts", given, "origin_dates", count);
  if (claimIds) checkPaired("claim_ids", claimIds, "origin_dates", count);

  const length = MONTHS_IN[period];
  const [starts, months] = [new Int32Array(count), new Int32Array(count)];
  const amounts = typeof given === "number" ? new Float64Array(count).fill(given) : given;
  yield* eachRow(count, (row) => {
    const origin = monthAt("origin_dates", originDates, row);
    starts[row] = origin - (origin % length);
    months[row] = monthAt("transaction_dates", transactionDates, row);
    if (months[row] < starts[row]) {
      const [paid, began] = [months[row], origin].map((month) => periodLabel(month, period));
      const fault = `falls in ${paid}, before its origin, ${began}, begins`;
      throw new ArgumentError("transaction_dates", `${rowPlace(row)} ${fault}`);
    }
    const amount = amounts[row];
    if (!Number.isFinite(amount)) checkNumber("amounts", amount, ANY_NUMBER, rowPlace(row));
  });
  if (!claimIds) return { starts, months, amounts };
  const snapshots = { claimIds, dates: transactionDates, origins: starts, amounts };
  return { starts, months, amounts: yield* changesBetween(snapshots) };
}

function monthAt(argument: string, dates: ArrayLike<number>, row: number): number {
  const date = dates[row];
  if (!isWithin(date, EXCEL_DATE)) checkNumber(argument, date, EXCEL_DATE, rowPlace(row));
  return monthOf(date);
}

function* spanOf({ starts, months }: Transactions, period: Period, date?: number): Work<Span> {
  const length = MONTHS_IN[period];
  const cutOff = date === undefined ? undefined : valuationMonth(date);
  let [first, last] = [Infinity, 0];
  yield* eachRow(months.length, (row) => {
    if (cutOff !== undefined && months[row] > cutOff) return;
    if (starts[row] < first) first = starts[row];
    if (months[row] > last) last = months[row];
  });
  if (first === Infinity) throw new ArgumentError("valuation_date", "is before every transaction");
  const valuation = cutOff ?? last - (last % length) + length - 1;
  if (valuation - first >= MOST_ORIGINS * length) {
    const [from, to] = [first, valuation].map((month) => periodLabel(month, period));
    throw new ArgumentError(
      last - first >= MOST_ORIGINS * length ? "origin_dates" : "valuation_date",
      `the origins would run from ${from} to ${to}; the most is ${MOST_ORIGINS} of them`,
    );
  }
  return { first, valuation, length };
}

function valuationMonth(date: number): number {
  const month = monthOf(checkNumber("valuation_date", date, EXCEL_DATE));
  if (monthOf(date + 1) > month) return month;
  throw new ArgumentError("valuation_date", "must be the last day of a month");
}

function* accumulate(transactions: Transactions, span: Span): Work<number[][]> {
  const { starts, months, amounts } = transactions;
  const { first, valuation, length } = span;
  const size = Math.floor((valuation - first) / length) + 1;
  const [net, gross] = [new Float64Array(size * size), new Float64Array(size * size)];
  yield* eachRow(months.length, (row) => {
    if (months[row] > valuation) return;
    const origin = (starts[row] - first) / length;
    const diagonalsBack = Math.floor((valuation - months[row]) / length);
    const cell = origin * size + (size - 1 - origin - diagonalsBack);
    net[cell] += amounts[row];
    gross[cell] += Math.abs(amounts[row]);
  });
  return Array.from({ length: size }, (_, origin) => {
    let [total, turnover] = [0, 0];
    return Array.from({ length: size - origin }, (_, age) => {
      total += net[origin * size + age];
      turnover += gross[origin * size + age];
      return Math.abs(total) < CANCELLED * turnover ? 0 : total;
    });
  });
}
