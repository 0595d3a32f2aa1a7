/** The likeliest outcomes of a series of choices, found without visiting the others. */
import type { Block, Stage } from "./stages";

export interface Outcomes {
  readonly values: Float64Array;
  /** How far each is below the likeliest, in logarithms. */
  readonly depths: Float64Array;
  /** These leave out the last block's factor, and count that block's claims alone. */
  readonly logWeights: Float64Array;
  readonly claims: Uint16Array;
  /** How many options were tried. */
  readonly work: number;
}

type Found = Omit<Outcomes, "work">;

/** A stage, or the end of a block. Both arrays are by the number of claims so far. */
interface Place {
  readonly stage?: Stage;
  /** The most that the rest of the choices can add to the logarithm of a weight. */
  readonly best: Float64Array;
  /** The same, if they add any claim in this block. */
  readonly bestWithMore: Float64Array;
  /** Where the block ends. */
  readonly end: Place | undefined;
  readonly next: Place | undefined;
  readonly logFactors: readonly number[];
}

/** Outcomes that are rarer than the likeliest by more than this logarithm never matter. */
export const DEEPEST = 24;
/** Coming to a stage or an outcome takes as long as trying so many options. */
const TRIES_FOR_A_VISIT = 4;
/** How many options a list may try in all. */
const mostTries = (length: number) => 120 * length + 3e6;

export class Likeliest {
  private readonly start: Place;
  /** How many options were tried in finding the bounds. */
  readonly work: number = 0;

  constructor(
    blocks: readonly Block[],
    private readonly top: number,
  ) {
    let place: Place | undefined;
    for (const { stages, logFactors } of [...blocks].reverse()) {
      const best = Float64Array.from(logFactors, (log) => log + (place?.best[0] ?? 0));
      const bestWithMore = best.map(() => -Infinity);
      const end: Place = { best, bestWithMore, end: undefined, next: place, logFactors };
      place = end;
      for (let index = stages.length - 1; index >= 0; index--) {
        const states = index > 0 ? logFactors.length : 1;
        place = placeBefore(place, stages[index], states, end);
        this.work += states * stages[index].values.length;
      }
    }
    this.start = place as Place;
  }

  /** At most `length` of them, and seldom fewer than a third of that unless there are no more. */
  list(length: number): Outcomes {
    const tries = { left: mostTries(length) };
    let outcomes = this.within(-1, 0, tries) as Found;
    for (let [depth, stride, failures] = [0, 2, 0]; failures < 3 && depth < DEEPEST;) {
      const deeper = Math.min(depth + stride, DEEPEST);
      const longer = this.within(deeper, length, tries);
      if (longer) [outcomes, depth] = [longer, deeper];
      else failures++;
      if (outcomes.values.length > length / 2.5 || tries.left < 0) break;
      const room = Math.log(length / (outcomes.values.length + 1));
      stride = longer && failures === 0 ? 0.7 * room : stride / 2;
    }
    return { ...outcomes, work: mostTries(length) - tries.left };
  }

  /** All that are within `depth` of the likeliest, unless they are more than `length` or the tries run out. */
  private within(depth: number, length: number, tries: { left: number }): Found | undefined {
    const { start, top } = this;
    const [values, depths, logWeights] = [0, 0, 0].map(() => new Float64Array(length));
    const counts = new Uint16Array(length);
    const least = start.best[0] - depth;
    let size = 0;

    const visit = (place: Place, claims: number, value: number, log: number): boolean => {
      const { stage, next, end } = place;
      if (!next) {
        if (size === length) return false;
        tries.left -= TRIES_FOR_A_VISIT;
        values[size] = value;
        depths[size] = start.best[0] - log - place.best[claims];
        logWeights[size] = log;
        counts[size++] = claims;
        return true;
      }
      if (!stage || !end) return visit(next, 0, value, log + place.logFactors[claims]);
      if (log + place.bestWithMore[claims] < least) return visit(end, claims, value, log);
      if ((tries.left -= stage.values.length + TRIES_FOR_A_VISIT) < 0) return false;
      for (let option = 0; option < stage.values.length; option++) {
        const more = claims + stage.claims[option];
        if (more >= next.best.length) break;
        const heavier = log + stage.logWeights[option];
        const larger = value + stage.values[option];
        if (heavier + next.best[more] < least || larger > top) continue;
        if (!visit(next, more, larger, heavier)) return false;
      }
      return true;
    };
    if (depth >= 0 && least > -Infinity && !visit(start, 0, 0, 0)) return undefined;
    return {
      values: values.subarray(0, size),
      depths: depths.subarray(0, size),
      logWeights: logWeights.subarray(0, size),
      claims: counts.subarray(0, size),
    };
  }
}

/** A stage's options rise in their number of claims. */
function placeBefore(next: Place, stage: Stage, states: number, end: Place): Place {
  const best = new Float64Array(states).fill(-Infinity);
  const bestWithMore = best.slice();
  for (let claims = 0; claims < states; claims++) {
    for (let option = 0; option < stage.values.length; option++) {
      const more = claims + stage.claims[option];
      if (more >= next.best.length) break;
      const rest = stage.values[option] > 0 ? next.best : next.bestWithMore;
      best[claims] = Math.max(best[claims], stage.logWeights[option] + next.best[more]);
      bestWithMore[claims] = Math.max(bestWithMore[claims], stage.logWeights[option] + rest[more]);
    }
  }
  return { stage, best, bestWithMore, end, next, logFactors: end.logFactors };
}
