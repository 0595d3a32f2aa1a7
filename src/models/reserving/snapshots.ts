/** Turns snapshots of claims, each a total to date, into transactions. */
import { ArgumentError, show } from "../arguments";
import type { Work } from "../work";
import { type ClaimId, numberClaims } from "./claim-ids";
import { eachRow, rowPlace } from "./rows";

export interface Snapshots {
  readonly claimIds: ArrayLike<ClaimId>;
  readonly dates: ArrayLike<number>;
  /** Any number that is the same for the rows of one origin. */
  readonly origins: ArrayLike<number>;
  readonly amounts: ArrayLike<number>;
}

/** Each row's amount, less that of its claim's previous snapshot. */
export function* changesBetween(snapshots: Snapshots): Work<Float64Array> {
  const { claimIds, dates, origins, amounts } = snapshots;
  const { claims, count } = yield* numberClaims(claimIds);
  const order = yield* inOrderOfDay(dates);
  const latestRows = new Int32Array(count).fill(-1);
  const changes = new Float64Array(dates.length);
  yield* eachRow(dates.length, (position) => {
    const row = order[position];
    const previous = latestRows[claims[row]];
    latestRows[claims[row]] = row;
    changes[row] = amounts[row] - (previous < 0 ? 0 : amounts[previous]);
    if (previous < 0) return;
    const isRepeat = Math.floor(dates[row]) === Math.floor(dates[previous]);
    if (!isRepeat && origins[row] === origins[previous]) return;
    const fault = isRepeat ? "on the same day as" : "in another origin than";
    const claim = `claim ${show(String(claimIds[row]))}`;
    throw new ArgumentError(
      "claim_ids",
      `${rowPlace(row)} has ${claim} ${fault} ${rowPlace(previous)}`,
    );
  });
  return changes;
}

/** A counting sort, which takes linear time and can pause. */
function* inOrderOfDay(dates: ArrayLike<number>): Work<Int32Array> {
  let lastDay = 0;
  yield* eachRow(dates.length, (row) => (lastDay = Math.max(lastDay, Math.floor(dates[row]))));
  const starts = new Int32Array(lastDay + 2);
  yield* eachRow(dates.length, (row) => starts[Math.floor(dates[row]) + 1]++);
  for (let day = 1; day <= lastDay; day++) starts[day] += starts[day - 1];
  const order = new Int32Array(dates.length);
  yield* eachRow(dates.length, (row) => (order[starts[Math.floor(dates[row])]++] = row));
  return order;
}
