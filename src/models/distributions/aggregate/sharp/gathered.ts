/** The point masses near an amount. There may be millions, so the small ones are pooled. */
import { Masses } from "./blur";
import type { Gatherer } from "./pairs";
import type { Found, Neighbourhood } from "./sharpened";

/** A small mass is shared between the two nearest of this many points in each width of the blur. */
const POINTS_IN_WIDTH = 32;
/** That moves S by up to this share of it. */
const SHARE_MOVED = 1.5e-4;

export class Gathered implements Gatherer {
  readonly lower: number;
  readonly upper: number;
  private squaresPooled = 0;
  private readonly spacing: number;
  /** The points on each side start from the amount itself. Larger masses follow them, as they are. */
  private readonly points: number;
  private readonly distances: number[];
  private readonly masses: number[];
  private readonly largestPooled: number;

  /** A mass within `slack` of the amount is on it. */
  constructor(
    private readonly where: Neighbourhood,
    private readonly slack: number,
  ) {
    [this.lower, this.upper] = [where.y - where.reach, where.y + where.reach];
    this.spacing = where.width / POINTS_IN_WIDTH;
    this.points = Math.ceil(where.reach / this.spacing) + 1;
    const side = Array.from({ length: this.points }, (_, point) => point * this.spacing);
    this.distances = [
      ...side.map((distance) => -distance),
      ...side.map((distance) => distance || Number.MIN_VALUE),
    ];
    this.masses = this.distances.map(() => 0);
    this.largestPooled = (3 * where.allowed) / SHARE_MOVED;
  }

  add(value: number, probability: number): void {
    const { masses, points } = this;
    const distance = Math.abs(value - this.where.y) > this.slack ? value - this.where.y : 0;
    const position = Math.abs(distance) / this.spacing;
    const point = Math.floor(position);
    if (point + 1 >= points) return;
    if (Math.abs(probability) > this.largestPooled && masses.length < 4 * points) {
      this.distances.push(distance);
      masses.push(probability);
      return;
    }
    if (point < POINTS_IN_WIDTH * 2) this.squaresPooled += probability * probability;
    const index = distance > 0 ? points + point : point;
    masses[index] += probability * (point + 1 - position);
    masses[index + 1] += probability * (position - point);
  }

  found(): Found {
    const masses = new Masses(this.distances, this.masses);
    return {
      lostBy: (ramp) => masses.lostBy(ramp),
      doubt: SHARE_MOVED * Math.sqrt(this.squaresPooled),
      density: masses.density(this.where.width),
    };
  }
}
