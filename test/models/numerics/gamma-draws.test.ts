import { gammaP } from "../../../src/models/numerics/gamma";
import { gammasFrom } from "../../../src/models/numerics/gamma-draws";
import { fastUniforms } from "../../../src/models/numerics/random";

const DRAWS = 20_000;
/** The Kolmogorov-Smirnov statistic that one true sample in a thousand exceeds. */
const CRITICAL_DISTANCE = 1.95 / Math.sqrt(DRAWS);

test.each([0.05, 0.5, 1, 2.5, 400, 1e6])("draws of shape %d follow the gamma", (shape) => {
  const gammas = gammasFrom(fastUniforms(1));
  const draws = Float64Array.from({ length: DRAWS }, () => gammas(shape)).sort();
  const distances = draws.map((draw, rank) => Math.abs(gammaP(shape, draw) - (rank + 0.5) / DRAWS));
  expect(Math.max(...distances)).toBeLessThan(CRITICAL_DISTANCE);
});
