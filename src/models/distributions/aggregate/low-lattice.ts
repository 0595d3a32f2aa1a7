/** The lower part of a total on a lattice, exactly, when the whole spans too many units. */
import { Atoms, levelIntegral, type Slice } from "./atoms";
import { applyTilt, exponentiate, fromSpectrum, toSpectrum } from "./fourier";
import type { Estimate } from "./ladder";
import type { Meter } from "./meter";
import { powerOfTwoAbove } from "./powers";
import { addLogPgf, costOfPoint, type Term } from "./terms";
import { fromUnits, inUnits, type Unit } from "./unit";

const LARGEST_SIZE = 2 ** 21;
/** Of a transform's points, this share is used; what wraps round is damped by e^−DAMPING. */
const SHARE_USED = 0.625;
const DAMPING = 22;

export class LowLattice {
  private readonly tables = new Map<number, { masses?: Atoms }>();

  constructor(
    private readonly terms: readonly Term[],
    private readonly unit: Unit,
    private readonly meter: Meter,
    private readonly retain: (bytes: number) => void,
  ) {}

  /** `y` is clear of any point mass that only rounding parts it from. */
  survival(y: number): Estimate | undefined {
    const masses = this.reaching(y);
    const value = masses?.massFrom(masses.rank(y));
    return value === undefined ? value : { value, error: this.errorAt(y, value) };
  }

  integral(slice: Slice): Estimate | undefined {
    const masses = this.reaching(slice.to);
    const error = this.errorAt(slice.to, 1) * Math.abs(levelIntegral(slice, Infinity));
    return masses && { value: masses.integral(slice), error };
  }

  private sizeFor(y: number): number {
    return powerOfTwoAbove(Math.max((inUnits(y, this.unit) + 2) / SHARE_USED, 1024));
  }

  /** Wrap-around, and the rounding that undoing the damping magnifies. */
  private errorAt(y: number, survival: number): number {
    const magnified = Math.exp((DAMPING * inUnits(y, this.unit)) / this.sizeFor(y));
    return Math.exp(-DAMPING) * Math.abs(survival) + Number.EPSILON * (magnified + 5000);
  }

  private reaching(y: number): Atoms | undefined {
    const size = this.sizeFor(y);
    if (size > LARGEST_SIZE) return undefined;
    const table = this.tables.get(size) ?? {};
    this.tables.set(size, table);
    if (!this.meter.affords(table, 0.8 * costOfPoint(this.terms) * size)) return undefined;
    return (table.masses ??= this.build(size));
  }

  /** All that lies beyond the points used is put on the next one. */
  private build(size: number): Atoms {
    const [points, tilt] = [size * SHARE_USED, -DAMPING / size];
    const logs = new Float64Array(size + 2);
    for (const { count, claim } of this.terms) {
      const masses = new Float64Array(size);
      masses[0] = -claim.positive;
      claim.atoms.values.forEach((value, index) => {
        const point = inUnits(value, this.unit);
        if (point < size)
          masses[point] += claim.atoms.probabilities[index] * Math.exp(tilt * point);
      });
      addLogPgf(count, toSpectrum(masses), logs);
    }
    const probabilities = applyTilt(
      fromSpectrum(exponentiate(logs)).slice(0, points + 1),
      -tilt,
      0,
    );
    probabilities[points] = 0;
    probabilities[points] = 1 - probabilities.reduce((sum, probability) => sum + probability);
    this.retain(32 * points);
    return new Atoms(
      probabilities.map((_, units) => fromUnits(units, this.unit)),
      probabilities,
    );
  }
}
