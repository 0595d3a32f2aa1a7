/**
 * Integrals of a survival function, however rough, times any weight that is smooth in ln y.
 * Each bin replaces the survival function by ten weights that integrate polynomials as it does.
 */
import type { Claim } from "./claim";
import { gaussRule } from "./gauss";

const POINTS = 10;
/** On [−1, 1]. */
const NODES = gaussRule(POINTS).nodes.map((node) => 2 * node - 1);
/** Exact for a panel times a polynomial through the nodes. */
const RULE = gaussRule(13);

/** For each node, the polynomial that is 1 there and 0 at the others. */
const CARDINALS = Array.from(NODES, (node) => {
  let product = Array.from(NODES, (_, power): number => (power === 0 ? 1 : 0));
  for (const other of NODES) {
    if (other === node) continue;
    product = product.map(
      (term, power, all) => ((all[power - 1] ?? 0) - other * term) / (node - other),
    );
  }
  return product;
});

interface Bin {
  readonly amounts: readonly number[];
  readonly weights: readonly number[];
}

const BIN_BYTES = 400;

export class LogBins {
  private readonly bins = new Map<number, Bin>();

  /** Bin k runs from exp(k·width) to exp((k + 1)·width). */
  constructor(
    private readonly claim: Claim,
    private readonly width: number,
    private readonly retain: (bytes: number) => void,
  ) {}

  /** ∫ weight(y)·S(y) dy, over the bins that cover `lower` to `upper`. */
  integrate(weight: (y: number) => number, lower: number, upper: number): number {
    const last = Math.floor(Math.log(upper) / this.width);
    let [sum, added] = [0, 0];
    for (let index = Math.floor(Math.log(lower) / this.width); index <= last; index++) {
      let bin = this.bins.get(index);
      if (!bin) [bin, added] = [this.build(index), added + 1];
      const { amounts, weights } = bin;
      if (amounts.length === 0) break;
      for (let point = 0; point < POINTS; point++) sum += weights[point] * weight(amounts[point]);
    }
    if (added > 0) this.retain(added * BIN_BYTES);
    return sum;
  }

  private build(index: number): Bin {
    const lower = Math.exp(index * this.width);
    const radius = (Math.exp((index + 1) * this.width) - lower) / 2;
    const moments = this.moments(lower, radius);
    const weightOf = (cardinal: number[]) =>
      radius * cardinal.reduce((sum, term, power) => sum + term * moments[power], 0);
    const bin = {
      amounts: moments[0] > 0 ? Array.from(NODES, (node) => lower + radius * (1 + node)) : [],
      weights: CARDINALS.map(weightOf),
    };
    this.bins.set(index, bin);
    return bin;
  }

  /** ∫ S·u^r du, as u goes from −1 to 1 across the bin. */
  private moments(lower: number, radius: number): number[] {
    const { atoms, curve } = this.claim;
    const upper = lower + 2 * radius;
    const moments = Array<number>(POINTS).fill(0);
    const addStep = (height: number, end: number) => {
      for (
        let power = 0, top = end, bottom = -1;
        power < POINTS;
        power++, top *= end, bottom *= -1
      ) {
        moments[power] += (height * (top - bottom)) / (power + 1);
      }
    };
    const beyond = atoms.rank(upper);
    for (let index = atoms.rank(lower); index < beyond; index++) {
      addStep(atoms.probabilities[index], (atoms.values[index] - lower) / radius - 1);
    }
    addStep(atoms.massFrom(beyond), 1);

    for (const panel of curve?.panelsAcross(lower, upper) ?? []) {
      const start = Math.max(panel.lower, lower);
      const length = Math.min(panel.upper, upper) - start;
      RULE.nodes.forEach((node, point) => {
        const u = (start - lower + length * node) / radius - 1;
        let term = (length / radius) * RULE.weights[point] * panel.at(start + length * node);
        for (let power = 0; power < POINTS; power++, term *= u) moments[power] += term;
      });
    }
    return moments;
  }
}
