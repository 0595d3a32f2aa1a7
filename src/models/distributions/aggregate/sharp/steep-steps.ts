/**
 * Small continuous claims on top of large point masses turn each jump of F into a step that is
 * still too steep for a grid. The masses are found as jumps are, and each is smeared by those claims.
 */
import { pointMass } from "../../families/discrete";
import { ContinuousPart } from "../continuous-part";
import type { DetailSource } from "../detail";
import { termsOf } from "../rest-counts";
import type { Inner } from "../stratified";
import { logNoCurveOf, type Term } from "../terms";
import { Gathered } from "./gathered";
import { GRID_SIZES, Pairs, takeAway } from "./pairs";
import type { Finder, Found, Neighbourhood } from "./sharpened";
import { Smear } from "./smear";
import { Smeared } from "./smeared";

const COST_OF_SMEAR = 8e6;

/** Terms that smear masses, and what they do on each grid, by its step. */
interface Smearing {
  readonly terms: readonly Term[];
  inner?: Inner;
  readonly smears: Map<number, Smear>;
}

export class SteepSteps implements Finder {
  readonly sizes = GRID_SIZES;
  private readonly pairs: Pairs;
  private readonly ofAll: Smearing;
  private readonly ofSingles: readonly Smearing[];

  private constructor(
    private readonly source: DetailSource,
    lumpy: readonly Term[],
  ) {
    const { terms, exact, bands, meter, retain } = source;
    this.pairs = new Pairs(lumpy, 0, bands, meter, retain);
    this.ofAll = { terms: terms.filter(({ claim }) => claim.curve), smears: new Map() };
    this.ofSingles = exact.singles.map(({ claim }) => ({
      terms: termsOf(pointMass(1), new ContinuousPart(claim).asClaim(0, retain)),
      smears: new Map(),
    }));
  }

  /** Undefined unless some terms are lumpy, and the others are continuous or all but surely add such a claim. */
  static of(source: DetailSource): SteepSteps | undefined {
    const { terms } = source;
    const lumpy = terms.filter(({ claim }) => !claim.curve);
    const isApart = terms.every(({ claim }) => !claim.curve || claim.atoms.length === 0);
    const suits =
      lumpy.length < terms.length &&
      lumpy.some(({ claim }) => claim.atoms.length > 1) &&
      (isApart || logNoCurveOf(terms) < Math.log(1e-9));
    return suits ? new SteepSteps(source, lumpy) : undefined;
  }

  find(where: Neighbourhood, level: number): Found | undefined {
    const all = this.gatherer(this.ofAll, where);
    const largestLeft = all && this.pairs.gatherNear(where.y, level, all);
    if (!all || largestLeft === undefined) return undefined;
    const { exact } = this.source;
    const jumps = new Gathered(where, exact.slack(where.y));
    takeAway(exact.atoms, jumps);
    const parts: Found[] = [all.found(), jumps.found()];
    for (const [index, { bases }] of exact.singles.entries()) {
      const listed = this.gatherer(this.ofSingles[index], where);
      if (!listed) return undefined;
      takeAway(bases, listed);
      parts.push(listed.found());
    }
    return {
      lostBy: (ramp) => parts.reduce((sum, part) => sum + part.lostBy(ramp), 0),
      doubt: parts.reduce((sum, { doubt }) => sum + doubt, 0),
      density: parts.reduce((sum, { density = 0 }) => sum + density, 0),
      largestLeft,
    };
  }

  private gatherer(smearing: Smearing, where: Neighbourhood): Smeared | undefined {
    const { source } = this;
    const { meter } = source;
    const { terms, smears } = smearing;
    let smear = smears.get(where.step);
    if (!(smear && meter.hasCharged(smear)) && !meter.hasRoomFor(COST_OF_SMEAR)) return undefined;
    const inner = (smearing.inner ??= source.solvePart(terms));
    if (!smear) {
      smears.set(where.step, (smear = new Smear(terms, inner, where.step)));
      source.retain(8 * (smear.table.length + smear.masses.length));
    }
    meter.charge(smear, inner.cost + COST_OF_SMEAR + smear.table.length * smear.costOfLookUp);
    return new Smeared(where, smear, source.exact.slack(where.y), meter);
  }
}
