/**
 * The load integral D on a lognormal, the commonest question of all, with no quadrature. From the
 * ground up, D = Σ rᵏ⁻¹·E[Yᵏ]/k! over k ≥ 2: every term is positive, and the Mills ratio gives
 * each limited moment without an exponential. Cozzolino's equation 18 then gives an excess layer.
 */
import { LEAST_SHARE_KEPT } from "../distributions/accuracy";
import type { Lognormal } from "../distributions/families/lognormal";
import { millsRatio, normalPdf, normalSf } from "../numerics/normal";

/** Past these values of r·top and of the top's standard score, quadrature is quicker or safer. */
const LARGEST_EXPONENT = 60;
const LARGEST_SCORE = 12;
const NEGLIGIBLE = 1e-15;

/** D, or `undefined` where the series would be long or the layer would lose digits. */
export function lognormalLoad(
  severity: Lognormal,
  attachment: number,
  limit: number,
  r: number,
  layerMean: number,
): number | undefined {
  const toTop = groundUpLoad(severity, attachment + limit, r);
  if (!(toTop > 1e-250)) return undefined;
  if (attachment === 0) return toTop;
  const growth = Math.expm1(r * attachment);
  const grownLoad = toTop - groundUpLoad(severity, attachment, r) - growth * layerMean;
  return grownLoad > LEAST_SHARE_KEPT * toTop ? grownLoad / (1 + growth) : undefined;
}

/** NaN if out of the series' range. */
function groundUpLoad({ mu, sigma }: Lognormal, top: number, r: number): number {
  const exponent = r * top;
  const z = (Math.log(top) - mu) / sigma;
  if (!(exponent < LARGEST_EXPONENT && z < LARGEST_SCORE)) return NaN;
  const survival = normalSf(z);
  const density = normalPdf(z);
  let sum = 0;
  let coefficient = 1;
  for (let k = 2; ; k++) {
    // E[(X/top)ᵏ; X ≤ top]
    const past = k * sigma - z;
    const below =
      past >= 0
        ? density * millsRatio(past)
        : Math.exp(k * sigma * ((k * sigma) / 2 - z)) - density * millsRatio(-past);
    coefficient *= exponent / k;
    const term = coefficient * (survival + below);
    sum += term;
    if (k > exponent && !(term > NEGLIGIBLE * sum)) return top * sum;
  }
}
