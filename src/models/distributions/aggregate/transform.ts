/**
 * The tail sums of a total, less its exact part, by Fourier transform.
 *
 * Every transform is carried as its difference from its own mass. Then a claim that is a millionth
 * of a step keeps all its digits, however many such claims there are.
 */
import { type Complex, polynomial } from "../count";
import type { ListedCounts } from "./atom-counts";
import {
  addScaled,
  applyTilt,
  divide,
  fromSpectrum,
  multiply,
  scaleBy,
  type Spectrum,
  stepsFromOne,
  toSpectrum,
} from "./fourier";
import { emptyTails, FIRST_POINT, spreadAtoms, spreadPanels } from "./spread";
import { addLogPgf, logShift, type Term } from "./terms";

/** A grid, measured in its own steps. */
export interface Layout {
  readonly step: number;
  /** The number of points in the transform. */
  readonly size: number;
  /** Where the grid starts. No total lies below. */
  readonly origin: number;
  /** Claims are capped here, which changes nothing below. */
  readonly cells: number;
  /** Point j is weighted by exp(tilt·j), against wrap-around or to lift a far tail out of the noise. */
  readonly tilt: number;
}

/** A measure, whose transform is `mass` + `deviation`. A measure at 0 has no deviation. */
interface Measure {
  readonly mass: number;
  readonly deviation?: Spectrum;
}

/** The tilted tail sums, from the origin and wrapping round, and the size of their rounding. */
export function tiltedTails(
  terms: readonly Term[],
  leftOut: readonly ListedCounts[] | undefined,
  layout: Layout,
) {
  const { size, tilt, origin, step, cells } = layout;
  const steps = stepsFromOne(size, tilt);
  const deviationOf = (tails: Float64Array) => multiply(toSpectrum(wrap(tails, layout)), steps);
  const logs = logShift(size, tilt, origin);
  let alone: Measure = { mass: 1 };
  let beside = alone;
  let withOne: Measure = { mass: 0 };

  terms.forEach(({ count, claim }, index) => {
    const counts = leftOut?.[index];
    const keepsAtomsApart = counts && claim.atoms.length > 0;
    const tails = emptyTails(cells);
    spreadAtoms(claim.atoms, step, tails);
    const ofAtoms = keepsAtomsApart ? deviationOf(tails) : undefined;
    if (ofAtoms) tails.fill(0);
    if (claim.curve) spreadPanels(claim.curve.panels(cells * step, tilt > 0), step, tails);
    const ofRest = ofAtoms && !claim.curve ? new Float64Array(size + 2) : deviationOf(tails);
    addLogPgf(count, ofAtoms ? addScaled(ofRest.slice(), 1, ofAtoms) : ofRest, logs);
    if (!counts) return;

    const draw = ofAtoms && scaleBy(ofAtoms, 1 / claim.atoms.mass);
    const own = powerSeries(counts.alone, draw, tilt);
    const isCut = counts.beside.length < counts.alone.length;
    const ownBeside = isCut ? powerSeries(counts.beside, draw, tilt) : own;
    withOne = product(withOne, ownBeside);
    if (counts.withOne.length > 0) {
      const continuous = { mass: 1, deviation: scaleBy(ofRest, 1 / claim.continuous) };
      const bases = product(powerSeries(counts.withOne, draw, tilt), beside);
      withOne = sum(withOne, product(bases, continuous));
    }
    const isSame = beside === alone && !isCut;
    alone = product(alone, own);
    beside = isSame ? alone : product(beside, ownBeside);
  });

  const spectrum = divide(exponentialLessOne(logs), steps);
  let magnitude = 0;
  for (let index = 0; index < spectrum.length; index++) magnitude += Math.abs(spectrum[index]);
  const noise = (Number.EPSILON * magnitude) / size;
  const exact = sum(alone, withOne).deviation;
  if (exact) addScaled(spectrum, -1, divide(exact, steps));
  return { tails: fromSpectrum(spectrum), noise };
}

function wrap(tails: Float64Array, { size, tilt }: Layout): Float64Array {
  const sequence = new Float64Array(size);
  applyTilt(tails, tilt, FIRST_POINT);
  sequence.set(tails.subarray(-FIRST_POINT));
  sequence.set(tails.subarray(0, -FIRST_POINT), size + FIRST_POINT);
  return sequence;
}

function exponentialLessOne(logs: Spectrum): Spectrum {
  for (let index = 0; index < logs.length; index += 2) {
    if (logs[index] < -50) {
      logs[index] = -1;
      logs[index + 1] = 0;
      continue;
    }
    // From the tangent of the half angle: one slow function, and no cancellation near 0.
    const growth = Math.expm1(logs[index]);
    const tangent = Math.tan(logs[index + 1] / 2);
    const imaginary = (2 * (1 + growth) * tangent) / (1 + tangent * tangent);
    logs[index] = growth - imaginary * tangent;
    logs[index + 1] = imaginary;
  }
  return logs;
}

/** Σ chances[k]·u^k, where u = 1 + draw. Less its mass, that is draw·Σ (chance of over k)·u^k. */
function powerSeries(
  chances: readonly number[],
  draw: Spectrum | undefined,
  tilt: number,
): Measure {
  const mass = chances.reduce((total, chance) => total + chance, 0);
  if (!draw || chances.length < 2) return { mass };
  const overs = chances.slice(1);
  for (let k = overs.length - 2; k >= 0; k--) overs[k] += overs[k + 1];
  // Only a tilt upwards can lift the last terms out of the rounding.
  while (tilt < 0 && overs[overs.length - 1] < 1e-17 * overs[0]) overs.pop();

  const value: Complex = { re: 0, im: 0 };
  const series = new Float64Array(draw.length);
  for (let index = 0; index < series.length; index += 2) {
    polynomial(overs, 1 + draw[index], draw[index + 1], value);
    series[index] = value.re;
    series[index + 1] = value.im;
  }
  return { mass, deviation: multiply(series, draw) };
}

function sum(first: Measure, second: Measure): Measure {
  const [one, other] = [first.deviation, second.deviation];
  const deviation = one && other ? addScaled(one.slice(), 1, other) : (one ?? other);
  return { mass: first.mass + second.mass, deviation };
}

function product(first: Measure, second: Measure): Measure {
  const [one, other] = [first.deviation, second.deviation];
  const mass = first.mass * second.mass;
  if (one && other) {
    const cross = addScaled(multiply(one.slice(), other), second.mass, one);
    return { mass, deviation: addScaled(cross, first.mass, other) };
  }
  const [varying, factor] = one ? [one, second.mass] : [other, first.mass];
  if (!varying || factor === 0) return { mass };
  return { mass, deviation: factor === 1 ? varying : scaleBy(varying.slice(), factor) };
}
