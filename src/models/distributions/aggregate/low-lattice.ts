/** The lower part of a total on a lattice, exactly, when the whole spans too many units. */
import { Atoms, type Slice } from "./atoms";
import { applyTilt, exponentiate, fromSpectrum, toSpectrum } from "./fourier";
import type { Estimate } from "./ladder";
import { COST_OF_POINT, type Meter } from "./meter";
import { powerOfTwoAbove } from "./powers";
import { addLogPgf, type Term } from "./terms";
import { fromUnits, inUnits, type Unit } from "./unit";

export const LARGEST_SIZE = 2 ** 21;
/** Of a transform's points, this share is used; what wraps round is damped by e^−DAMPING. */
export const SHARE_USED = 0.625;
const DAMPING = 22;
/** Wrap-around, and the rounding that undoing the damping magnifies. */
export const LATTICE_ERROR = 3e-10;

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
    return masses && { value: masses.massFrom(masses.rank(y)), error: LATTICE_ERROR };
  }

  integral(slice: Slice): Estimate | undefined {
    const masses = this.reaching(slice.to);
    const width = Math.abs(
      (slice.to - slice.anchor) ** slice.order - (slice.from - slice.anchor) ** slice.order,
    );
    return masses && { value: masses.integral(slice), error: LATTICE_ERROR * width };
  }

  private reaching(y: number): Atoms | undefined {
    const size = powerOfTwoAbove(Math.max((inUnits(y, this.unit) + 2) / SHARE_USED, 1024));
    if (size > LARGEST_SIZE) return undefined;
    const table = this.tables.get(size) ?? {};
    this.tables.set(size, table);
    if (!this.meter.affords(table, 0.4 * (1 + this.terms.length) * COST_OF_POINT * size))
      return undefined;
    return (table.masses ??= this.build(size));
  }

  private build(size: number): Atoms {
    const probabilities = lowMasses(this.terms, size, (atoms) =>
      Array.from(atoms.values, (value, index) => ({
        point: inUnits(value, this.unit),
        probability: atoms.probabilities[index],
      })),
    );
    this.retain(32 * size * SHARE_USED);
    return new Atoms(
      probabilities.map((_, units) => fromUnits(units, this.unit)),
      probabilities,
    );
  }
}

/**
 * The probability of each point, where `place` puts a claim's amounts on the lattice. All that lies
 * beyond the points used is put on the next one.
 */
export function lowMasses(
  terms: readonly Term[],
  size: number,
  place: (atoms: Atoms) => { point: number; probability: number }[],
): Float64Array {
  const [points, tilt] = [size * SHARE_USED, -DAMPING / size];
  const logs = new Float64Array(size + 2);
  for (const { count, claim } of terms) {
    const masses = new Float64Array(size);
    masses[0] = -claim.positive;
    for (const { point, probability } of place(claim.atoms)) {
      if (point < size) masses[point] += probability * Math.exp(tilt * point);
    }
    addLogPgf(count, toSpectrum(masses), logs);
  }
  const probabilities = applyTilt(fromSpectrum(exponentiate(logs)).slice(0, points + 1), -tilt, 0);
  probabilities[points] = 0;
  probabilities[points] = 1 - probabilities.reduce((sum, probability) => sum + probability);
  return probabilities;
}
