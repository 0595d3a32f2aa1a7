/**
 * The layers of M·A where the factor M hardly varies. Then S has nearly all the steps of A's own, too
 * many to integrate. But given M, a layer of M·A is a layer of A, and that changes gently with M.
 */
import { xMinusLog1p } from "../../numerics/elementary";
import { logGammaKernel } from "../../numerics/gamma";
import { integrate } from "../../numerics/quadrature";
import { inaccurate } from "../accuracy";
import { TOO_FAR } from "./tolerances";

/** The factor is followed for so many standard deviations. */
const REACH = 7.5;
/** The errors to aim for and to settle for. At a corner, the rule can underrate its own. */
const [AIM, LIMIT] = [1e-7, 3e-6];
const MOST_SPLITS = 16;

/**
 * E[M^order·moment(1/M)], where 1/M is gamma with this shape and M has mean 1. `moment(g)` is that of
 * A's layer with its ends multiplied by g. An error of `enough` will do.
 */
export function overFactor(
  shape: number,
  order: number,
  moment: (scale: number) => number,
  enough: number,
): number {
  const peak = Math.exp(logGammaKernel(shape, shape));
  const given = (excess: number) => {
    const scale = ((1 + excess) * shape) / (shape - 1);
    return moment(scale) / scale ** order;
  };
  const central = given(0);
  const change = (excess: number) =>
    ((given(excess) - central) * peak * Math.exp(-shape * xMinusLog1p(excess))) / (1 + excess);

  const spread = 1 / Math.sqrt(shape);
  const end = REACH * spread;
  const absolute = Math.max(AIM * central, enough);
  const options = { relative: AIM, absolute, mostSplits: MOST_SPLITS };
  const { value, error } = integrate(change, [-end, 0, end], options);
  const beyond = spread * (Math.abs(change(-end)) + Math.abs(change(end)));
  if (!(error + beyond <= Math.max(LIMIT * (central + value), 3 * enough)))
    throw inaccurate(TOO_FAR);
  return Math.max(central + value, 0);
}
