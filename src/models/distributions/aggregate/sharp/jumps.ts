/** The point masses near an amount, of the outcomes in which no claim is continuous. */
import type { DetailSource } from "../detail";
import { logNoCurveOf } from "../terms";
import { Gathered } from "./gathered";
import { GRID_SIZES, Pairs, takeAway } from "./pairs";
import type { Finder, Found, Neighbourhood } from "./sharpened";

export class Jumps implements Finder {
  readonly sizes = GRID_SIZES;
  private readonly pairs: Pairs;
  /** The number of claims from which the exact part leaves off, where that alone tells. */
  private readonly fewest: number | undefined;

  constructor(private readonly source: DetailSource) {
    const { terms, exact, bands, meter, retain } = source;
    const isCounted = terms.length === 1 && terms[0].count.parameters?.form !== "poisson";
    this.fewest = isCounted ? exact.counts?.[0].alone.length : undefined;
    this.pairs = new Pairs(terms, this.fewest ?? 0, bands, meter, retain);
  }

  find(where: Neighbourhood, level: number): Found | undefined {
    const { terms, exact } = this.source;
    const gathered = new Gathered(where, exact.slack(where.y));
    const largestLeft = this.pairs.gatherNear(where.y, level, gathered);
    if (largestLeft === undefined) return undefined;
    if (this.fewest === undefined) takeAway(exact.atoms, gathered);
    // Small continuous claims hardly spread a mass, and so may leave a larger one.
    return { ...gathered.found(), largestLeft: largestLeft * Math.exp(-logNoCurveOf(terms)) };
  }
}
