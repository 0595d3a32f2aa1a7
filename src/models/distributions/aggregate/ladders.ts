/** The ladders of one total, built as questions need them. */
import type { ExactPart } from "./exact-part";
import { Bands } from "./frames";
import { type Frame, type GridSource, Ladder } from "./ladder";
import { COST_OF_POINT, type Meter } from "./meter";
import { type Resonance, resonancesOf, ripplesOf } from "./ripple";
import { areDiscrete, costOfPoint, type Term } from "./terms";
import { type Layout, tiltedTails } from "./transform";
import { fromUnits, type Unit } from "./unit";

const LARGEST_SIZE = 2 ** 20;
/** A grid that costs no more than this is never refused. */
const SLIGHT_COST = 2048 * COST_OF_POINT;

export class Ladders implements GridSource {
  readonly bands: Bands;
  private readonly bodies = new Map<number, Ladder>();
  private readonly tails = new Map<number, Ladder | undefined>();
  private readonly resonances: readonly Resonance[];
  private readonly costOfPoint: number;

  /** `unit` is that of the claims' point masses. */
  constructor(
    private readonly terms: readonly Term[],
    private readonly exact: ExactPart,
    unit: Unit | undefined,
    private readonly meter: Meter,
    readonly retain: (bytes: number) => void,
  ) {
    this.bands = new Bands(terms, !exact.counts);
    const length = unit && fromUnits(1, unit);
    // The solver reads a total on a lattice between its points, which allows for its steps.
    const shortest = length && areDiscrete(terms) ? 1.5 * length : 0;
    this.resonances = resonancesOf(terms, length).filter(({ period }) => period > shortest);
    const powers = (exact.counts ?? []).reduce((sum, { alone }) => sum + alone.length, 0);
    this.costOfPoint = costOfPoint(terms) + (COST_OF_POINT * powers) / 100;
  }

  body(index: number): Ladder {
    let ladder = this.bodies.get(index);
    if (!ladder) this.bodies.set(index, (ladder = this.ladderOn(this.bands.bodyFrame(index))));
    return ladder;
  }

  tail(index: number): Ladder | undefined {
    if (!this.tails.has(index)) {
      const frame = this.bands.tailFrame(index, this.terms);
      this.tails.set(index, frame && this.ladderOn(frame));
    }
    return this.tails.get(index);
  }

  private ladderOn(frame: Frame): Ladder {
    const ripples = ripplesOf(this.terms, this.exact, this.resonances, frame.origin + frame.span);
    return new Ladder(frame, ripples, this);
  }

  affords(table: object, size: number, times = 1): boolean {
    const cost = size * this.costOfPoint;
    return cost <= SLIGHT_COST || (size <= LARGEST_SIZE && this.meter.affords(table, times * cost));
  }

  tiltedTails(layout: Layout) {
    return tiltedTails(this.terms, this.exact.counts, layout);
  }
}
