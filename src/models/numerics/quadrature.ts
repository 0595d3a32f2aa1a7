/** Adaptive quadrature, by the 10-point Gauss rule and its 21-point Kronrod extension. */

/** The positive nodes, falling; every second one is a Gauss node. The centre is a node too. */
const NODES = [
  0.9956571630258081, 0.9739065285171717, 0.9301574913557082, 0.8650633666889845,
  0.7808177265864169, 0.6794095682990244, 0.5627571346686047, 0.4333953941292472,
  0.2943928627014602, 0.14887433898163122,
];
const KRONROD_WEIGHTS = [
  0.011694638867371874, 0.032558162307964725, 0.054755896574351995, 0.07503967481091996,
  0.0931254545836976, 0.10938715880229764, 0.12349197626206584, 0.13470921731147334,
  0.14277593857706009, 0.14773910490133849,
];
const CENTRE_WEIGHT = 0.1494455540029169;
const GAUSS_WEIGHTS = [
  0.06667134430868814, 0.1494513491505806, 0.21908636251598204, 0.26926671930999635,
  0.29552422471475287,
];

/** Just inside a panel's end, so that a jump at the end itself is not seen. */
const EDGE = 1 - 2 ** -30;

/** The weight of `node` in the polynomial through all 21 nodes, evaluated at the edge. */
function edgeWeight(node: number): number {
  const others = [0, ...NODES, ...NODES.map((x) => -x)].filter((other) => other !== node);
  return others.reduce((weight, other) => (weight * (EDGE - other)) / (node - other), 1);
}
const NEAR_EDGE_WEIGHTS = NODES.map(edgeWeight);
const FAR_EDGE_WEIGHTS = NODES.map((node) => edgeWeight(-node));
const CENTRE_EDGE_WEIGHT = edgeWeight(0);

export interface Integral {
  readonly value: number;
  /** An estimate of the absolute error, which is nearly always far too high. */
  readonly error: number;
}

export interface Panel extends Integral {
  readonly lower: number;
  readonly upper: number;
}

export interface QuadratureOptions {
  /** The error to aim for, as a share of the value. */
  readonly relative?: number;
  /** An error small enough whatever the value. */
  readonly absolute?: number;
  readonly mostSplits?: number;
}

/**
 * One application of the rule. No node lies in the outer 0.2% at either end, so `f` is also sampled
 * at each edge: a cliff that hides there counts towards the error.
 */
export function kronrodPanel(f: (x: number) => number, lower: number, upper: number): Panel {
  const radius = upper / 2 - lower / 2;
  const centre = lower + radius;
  const atCentre = f(centre);
  let kronrod = CENTRE_WEIGHT * atCentre;
  let gauss = 0;
  let leftEdge = CENTRE_EDGE_WEIGHT * atCentre;
  let rightEdge = leftEdge;
  for (let index = 0; index < NODES.length; index++) {
    const left = f(centre - radius * NODES[index]);
    const right = f(centre + radius * NODES[index]);
    kronrod += KRONROD_WEIGHTS[index] * (left + right);
    if (index % 2 === 1) gauss += GAUSS_WEIGHTS[index >> 1] * (left + right);
    leftEdge += NEAR_EDGE_WEIGHTS[index] * left + FAR_EDGE_WEIGHTS[index] * right;
    rightEdge += NEAR_EDGE_WEIGHTS[index] * right + FAR_EDGE_WEIGHTS[index] * left;
  }
  const surprise =
    Math.abs(f(centre - radius * EDGE) - leftEdge) +
    Math.abs(f(centre + radius * EDGE) - rightEdge);
  const hidden = Number.isFinite(surprise) ? surprise * (1 - NODES[0]) : 0;
  const error = (Math.abs(kronrod - gauss) + hidden) * Math.abs(radius);
  return { lower, upper, value: kronrod * radius, error };
}

/**
 * The integral of `f` from the first of `points` to the last. They are finite and rising, and
 * include any place where `f` is not smooth. The caller judges the `error` that was reached.
 */
export function integrate(
  f: (x: number) => number,
  points: readonly number[],
  options?: QuadratureOptions,
): Integral {
  return refine((lower, upper) => kronrodPanel(f, lower, upper), points, options);
}

/** Applies `rule` between `points`, and halves the worst panels until the error is small enough. */
export function refine(
  rule: (lower: number, upper: number) => Panel,
  points: readonly number[],
  { relative = 1e-11, absolute = 0, mostSplits = 400 }: QuadratureOptions = {},
): Integral {
  const panels: Panel[] = [];
  for (let index = 1; index < points.length; index++) {
    if (points[index] > points[index - 1]) panels.push(rule(points[index - 1], points[index]));
  }
  for (let splits = 0; ;) {
    let [value, error, worst] = [0, 0, 0];
    for (const panel of panels) {
      value += panel.value;
      error += panel.error;
      worst = Math.max(worst, panel.error);
    }
    const isSettled = !(error > Math.max(relative * Math.abs(value), absolute));
    if (isSettled || splits >= mostSplits) return { value, error };
    for (let index = panels.length - 1; index >= 0; index--) {
      if (panels[index].error < worst / 4) continue;
      const { lower, upper } = panels[index];
      const middle = lower / 2 + upper / 2;
      panels[index] = rule(lower, middle);
      panels.push(rule(middle, upper));
      splits++;
    }
  }
}
