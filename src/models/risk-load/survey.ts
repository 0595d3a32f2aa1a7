/**
 * Where in a layer the mass of (exp(r·y) − 1)·S(attachment + y) lies. It may be a sliver at either
 * end or far inside, and either factor may be out of range, so all sizes here are logarithms. One
 * factor only rises and the other only falls, which bounds what any stretch of the layer can hold.
 */
import { inaccurate } from "../distributions/accuracy";
import type { Distribution } from "../distributions/distribution";
import { log1mExp } from "../numerics/elementary";

export interface WeightedTail {
  readonly severity: Distribution;
  readonly attachment: number;
  readonly riskAversion: number;
}

/** A part of the layer, measured from the attachment, with ln S at its ends and its middle. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly atFrom: number;
  readonly atMiddle: number;
  readonly atTo: number;
  /** Bounds on the logarithm of its integral. */
  readonly floor: number;
  readonly ceiling: number;
}

export interface Survey {
  /** The stretches that matter, each tame enough for a quadrature rule to see all of it. */
  readonly stretches: readonly Stretch[];
  /** The logarithm of the whole integral is at least this. */
  readonly floor: number;
}

const LOG_NEGLIGIBLE = -32;
/** The ratio of one rung of the first, coarse ladder to the one before. */
const RUNG = 1000;
/** The most that an exponent may move across a tame stretch. */
const TAME_RISE = 16;
const TAME_FALL = 12;
/** No mixture has a weight so small, so below this ln S is the smooth tail of a single family. */
const LOG_DEEP_TAIL = -1000;
const FARTHEST = 1e300;
const MOST_STRETCHES = 20_000;

/** ln(exp(r·y) − 1), even where r·y underflows. */
export function logWeight(r: number, y: number): number {
  const exponent = r * y;
  return exponent < 1e-20 ? Math.log(r) + Math.log(y) : exponent + log1mExp(-exponent);
}

function stretchOf(tail: WeightedTail, from: number, to: number, atFrom: number, atTo: number) {
  const { severity, attachment, riskAversion: r } = tail;
  const width = to - from;
  const atMiddle = severity.logSf(attachment + (from + width / 2));
  const logWidth = Math.log(width);
  const floor = logWidth - 2 * Math.LN2 + logWeight(r, from + width / 4) + atMiddle;
  let highest = logWeight(r, to) + atFrom;
  if (atFrom < LOG_DEEP_TAIL && atTo > -Infinity) {
    // Here the exponent bends one way only, so three points bound it.
    const [first, middle, last] = [
      r * from + atFrom,
      r * (from + width / 2) + atMiddle,
      r * to + atTo,
    ];
    highest = Math.min(highest, Math.max(first, last, 2 * middle - Math.min(first, last)));
  }
  return { from, to, atFrom, atMiddle, atTo, floor, ceiling: logWidth + highest };
}

function isTame({ attachment, riskAversion: r }: WeightedTail, stretch: Stretch): boolean {
  const { from, to, atFrom, atMiddle, atTo } = stretch;
  if (to - from <= 16 * Number.EPSILON * (attachment + to)) return true;
  const halfRise = (r * (to - from)) / 2;
  if (atFrom >= LOG_DEEP_TAIL) return 2 * halfRise <= TAME_RISE && atFrom - atMiddle <= TAME_FALL;
  const movement = Math.abs(halfRise + atMiddle - atFrom) + Math.abs(halfRise + atTo - atMiddle);
  return movement <= TAME_RISE + 16 * Number.EPSILON * r * to;
}

/** Stretches that widen from `firstRung` to `width`, or until an unlimited tail has died away. */
function ladder(tail: WeightedTail, width: number, firstRung: number): Stretch[] {
  const { severity, attachment, riskAversion: r } = tail;
  const end = Math.min(width, FARTHEST, FARTHEST / r);
  const stretches: Stretch[] = [];
  let [from, to, atFrom, floor] = [0, firstRung, severity.logSf(attachment), -Infinity];
  while (from < end && atFrom > -Infinity) {
    if (2 * to > end) to = end;
    const stretch = stretchOf(tail, from, to, atFrom, severity.logSf(attachment + to));
    stretches.push(stretch);
    floor = Math.max(floor, stretch.floor);
    const isDeep = stretch.atTo < LOG_DEEP_TAIL;
    const hasDied = isDeep && r * to + stretch.atTo + Math.log(to) < floor + LOG_NEGLIGIBLE;
    if (hasDied && (width === Infinity || to === end)) return stretches;
    from = to;
    to *= RUNG;
    atFrom = stretch.atTo;
  }
  if (end < width && atFrom > -Infinity) throw inaccurate("the cost lies in amounts above 1e300");
  return stretches;
}

/** `firstRung` is a distance above 0 over which S is not expected to fall far. */
export function survey(tail: WeightedTail, width: number, firstRung: number): Survey {
  const waiting = ladder(tail, width, firstRung);
  const tame: Stretch[] = [];
  let floor = waiting.reduce((most, stretch) => Math.max(most, stretch.floor), -Infinity);
  const matters = ({ ceiling }: Stretch) =>
    ceiling > -Infinity && ceiling >= floor + LOG_NEGLIGIBLE;
  // Breadth first, so that the floor rises everywhere before any one part is cut fine.
  for (let index = 0; index < waiting.length; index++) {
    const stretch = waiting[index];
    if (!matters(stretch)) continue;
    if (isTame(tail, stretch)) {
      tame.push(stretch);
      continue;
    }
    if (waiting.length > MOST_STRETCHES) throw inaccurate("an integral does not settle");
    const { from, to, atFrom, atMiddle, atTo } = stretch;
    const middle = from + (to - from) / 2;
    const lower = stretchOf(tail, from, middle, atFrom, atMiddle);
    const upper = stretchOf(tail, middle, to, atMiddle, atTo);
    floor = Math.max(floor, lower.floor, upper.floor);
    waiting.push(lower, upper);
  }
  return { stretches: tame.filter(matters), floor };
}
