/**
 * Integrals of a survival function, however rough, times any weight that is smooth in ln y.
 * Each bin replaces the survival function by ten weights that integrate polynomials as it does.
 */
import { type Bin, POWERS } from "./bin-moments";
import { gaussRule } from "./gauss";

/** In a bin's radii from its middle. Its edges are soft, so they reach beyond it. */
const NODES = gaussRule(POWERS).nodes.map((node) => 3 * node - 1.5);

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

interface Rule {
  readonly amounts: readonly number[];
  readonly weights: readonly number[];
}

const BIN_BYTES = 400;

export class LogBins {
  private readonly rules = new Map<number, Rule>();

  /** Bin k runs from exp(k·width) to exp((k + 1)·width). It has no moments where S has died out. */
  constructor(
    private readonly momentsOf: (bin: Bin) => readonly number[] | undefined,
    private readonly width: number,
    private readonly retain: (bytes: number) => void,
  ) {}

  /** ∫ weight(y)·S(y) dy, over the bins that cover `lower` to `upper`. */
  integrate(weight: (y: number) => number, lower: number, upper: number): number {
    const last = Math.floor(Math.log(upper) / this.width);
    let [sum, added] = [0, 0];
    for (let index = Math.floor(Math.log(lower) / this.width); index <= last; index++) {
      let rule = this.rules.get(index);
      if (!rule) [rule, added] = [this.build(index), added + 1];
      const { amounts, weights } = rule;
      if (amounts.length === 0) break;
      for (let point = 0; point < POWERS; point++) sum += weights[point] * weight(amounts[point]);
    }
    if (added > 0) this.retain(added * BIN_BYTES);
    return sum;
  }

  private build(index: number): Rule {
    const [lower, upper] = [index, index + 1].map((edge) => Math.exp(edge * this.width));
    const radius = (upper - lower) / 2;
    const moments = this.momentsOf({ lower, upper });
    const weightOf = (cardinal: number[]) =>
      radius * cardinal.reduce((sum, term, power) => sum + term * (moments?.[power] ?? 0), 0);
    const rule = {
      amounts: moments ? Array.from(NODES, (node) => lower + radius * (1 + node)) : [],
      weights: CARDINALS.map(weightOf),
    };
    this.rules.set(index, rule);
    return rule;
  }
}
