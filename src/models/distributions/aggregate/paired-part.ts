/**
 * A longer reach for the exact part of a compound of many amounts. If the totals of up to k claims
 * can be listed, each total of up to 2k is one entry from each of two lists, and S can be added up
 * in one pass along both.
 */
import { AtomAlgebra, ONE_AT_ZERO } from "./atom-algebra";
import { atomCounts } from "./atom-counts";
import type { Atoms } from "./atoms";
import { ExactPart, type Listed } from "./exact-part";
import { COST_OF_STEP, type Meter } from "./meter";
import type { Term } from "./terms";

const BUDGET = 9_000_000;
const LONGEST_LIST = 600_000;

/** Only its S is complete. */
class PairedPart extends ExactPart {
  constructor(
    short: Atoms,
    private readonly firsts: Atoms,
    private readonly seconds: Atoms,
    alone: readonly number[],
    private readonly meter: Meter,
  ) {
    super(short, [], [{ alone, withOne: [] }], 0, false);
  }

  override get mass(): number {
    return super.mass + this.firsts.mass * this.seconds.mass;
  }

  override sf(y: number): number {
    const { firsts, seconds } = this;
    this.meter.spend(COST_OF_STEP * (firsts.rank(y) + seconds.rank(y)));
    return super.sf(y) + firsts.massWithAbove(seconds, y + this.slack(y));
  }
}

/** For a term whose claims are all point masses. */
export function pairedPartOf(term: Term, meter: Meter): Listed | undefined {
  const chances = atomCounts(term, 1e-24)?.alone;
  if (!chances) return undefined;
  const algebra = new AtomAlgebra(BUDGET);
  const draw = term.claim.atoms.weighted(1 / term.claim.atoms.mass);
  const powers = [ONE_AT_ZERO];
  for (let power = ONE_AT_ZERO; 2 * powers.length < chances.length;) {
    const next =
      power.length * draw.length <= 4 * LONGEST_LIST ? algebra.convolve(power, draw) : undefined;
    if (!next || next.length > LONGEST_LIST) break;
    powers.push((power = next));
  }
  const most = powers.length - 1;
  const weighted = (skipped: number) =>
    powers.map((power, k) => power.weighted(chances[skipped + k] ?? 0));
  const exact = new PairedPart(
    algebra.mergeAll(weighted(0)),
    powers[most],
    algebra.mergeAll(weighted(most).slice(1)),
    chances.slice(0, 2 * most + 1),
    meter,
  );
  return exact.mass > 1e-9 ? { exact, cost: algebra.cost } : undefined;
}
