/**
 * Mack's distribution-free standard error of the chain-ladder reserve, in its recursive form. The
 * variances come from the data, about the volume-weighted factors. Projecting by any other
 * selection is our extension, and adds nothing for the selection's distance from the data.
 */
import { checkChoice, checkNumber, NON_NEGATIVE } from "../arguments";
import { fitLine, sumBy } from "../numerics/statistics";
import {
  chainLadder,
  type Development,
  type DevelopmentTerms,
  type Estimate,
  type OriginEstimate,
  type Projection,
  selectDevelopment,
} from "./chain-ladder";
import { developmentFactors, hasRatio, ratioOf } from "./factors";
import { type Pair, triangleFault } from "./triangle";

export const SIGMA_RULES = ["mack", "loglinear"] as const;
type SigmaRule = (typeof SIGMA_RULES)[number];

/** Ratios this close to their average differ from it only by rounding. */
const SAME_RATIO = 1e-12;

export interface MackTerms extends DevelopmentTerms {
  /** The standard error of the tail factor. Default 0. */
  readonly tailSe?: number;
  /** The tail's σ. Default 0. */
  readonly tailSigma?: number;
  /** How σ is extrapolated to a step with fewer than two ratios. Default `mack`. */
  readonly lastSigma?: SigmaRule;
}

export interface MackStep {
  readonly ages: string;
  /** How many ratios σ rests on. The tail has neither this nor a volume factor. */
  readonly ratios?: number;
  readonly volumeFactor?: number;
  readonly factor: number;
  readonly sigma: number;
  readonly factorError: number;
}

export interface MackErrors {
  readonly processError: number;
  readonly parameterError: number;
  readonly standardError: number;
}

export interface MackResult extends Projection<OriginEstimate & MackErrors, Estimate & MackErrors> {
  /** One for each factor, then the tail. */
  readonly steps: readonly MackStep[];
}

export function mack(terms: MackTerms): MackResult {
  const development = selectDevelopment(terms);
  const { triangle, tail } = development;
  const negative = triangle.locate((amount) => amount !== null && amount < 0);
  if (negative) throw triangleFault(`${negative} is negative, which Mack's model does not allow`);
  const rule = checkChoice("last_sigma", terms.lastSigma ?? "mack", SIGMA_RULES);
  const steps = [
    ...estimateSteps(development, rule),
    {
      ages: "Tail",
      factor: tail,
      sigma: checkNumber("tail_sigma", terms.tailSigma ?? 0, NON_NEGATIVE),
      factorError: checkNumber("tail_se", terms.tailSe ?? 0, NON_NEGATIVE),
    },
  ];

  const { origins, total } = chainLadder(development);
  const byAge = steps.map(() => 0);
  const withErrors = origins.map((estimate, origin) => {
    const age = triangle.latestAge(origin);
    byAge[age] += estimate.latest;
    return { ...estimate, ...errorsOver(steps.slice(age), [estimate.latest]) };
  });
  return { steps, origins: withErrors, total: { ...total, ...errorsOver(steps, byAge) } };
}

/**
 * Carries the variances through `steps`, each of which is joined by the amount in `joining`. Origins
 * share their factors, so the total's parameter error is that of their amounts taken together.
 */
function errorsOver(steps: readonly MackStep[], joining: readonly number[]): MackErrors {
  let amount = 0;
  let process = 0;
  let parameter = 0;
  steps.forEach(({ factor, sigma, factorError }, step) => {
    amount += joining.at(step) ?? 0;
    process = factor ** 2 * process + sigma ** 2 * amount;
    parameter = factor ** 2 * parameter + (factorError * amount) ** 2;
    amount *= factor;
  });
  return {
    processError: Math.sqrt(process),
    parameterError: Math.sqrt(parameter),
    standardError: Math.sqrt(process + parameter),
  };
}

function estimateSteps({ triangle, factors }: Development, rule: SigmaRule): MackStep[] {
  const volumeFactors = developmentFactors({ triangle });
  const withRatios = factors.map((_, step) => triangle.pairs(step).filter(hasRatio));
  const estimated = withRatios.map((pairs, step) => estimateSigma(pairs, volumeFactors[step]));
  const sigmas: number[] = [];
  return triangle.steps.map((ages, step) => {
    const sigma =
      estimated[step] ??
      (rule === "mack" ? sigmaByMack(sigmas, ages) : sigmaByLine(estimated, step, ages));
    sigmas.push(sigma);
    const base = sumBy(withRatios[step], ({ earlier }) => earlier);
    return {
      ages,
      ratios: withRatios[step].length,
      volumeFactor: volumeFactors[step],
      factor: factors[step],
      sigma,
      factorError: base === 0 ? 0 : sigma / Math.sqrt(base),
    };
  });
}

function estimateSigma(pairs: readonly Pair[], factor: number): number | undefined {
  if (pairs.length < 2) return undefined;
  if (pairs.every((pair) => Math.abs(ratioOf(pair) - factor) <= SAME_RATIO)) return 0;
  const squares = sumBy(pairs, (pair) => pair.earlier * (ratioOf(pair) - factor) ** 2);
  return Math.sqrt(squares / (pairs.length - 1));
}

function sigmaByMack(before: readonly number[], ages: string): number {
  if (before.length < 2) throw cannotExtrapolate(ages, "two ages before them");
  const [older, newer] = before.slice(-2);
  return older === 0 ? 0 : Math.min(newer ** 2 / older, older, newer);
}

function sigmaByLine(estimated: readonly (number | undefined)[], step: number, ages: string) {
  const points = estimated.flatMap((sigma, x) => (sigma ? { x, y: Math.log(sigma) } : []));
  if (points.length < 2) throw cannotExtrapolate(ages, "two other ages whose ratios vary");
  return Math.exp(fitLine(points).at(step));
}

function cannotExtrapolate(ages: string, need: string) {
  return triangleFault(`ages ${ages} have fewer than two ratios, and their sigma needs ${need}`);
}
