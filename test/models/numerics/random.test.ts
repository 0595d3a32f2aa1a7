import { fastUniforms, mersenneUniforms, normalsFrom } from "../../../src/models/numerics/random";

const take = (next, length) => Array.from({ length }, () => next());
const average = (values) => values.reduce((sum, value) => sum + value) / values.length;

test.each([
  [0, 0.5488135039273248, 0.8427768626848423],
  [2 ** 32 - 1, 0.0976320289940138, 0.008352749376617896],
])("seed %d gives numpy's 1st and 700th numbers", (seed, first, last) => {
  const draws = take(mersenneUniforms(seed), 700);
  expect([draws[0], draws[699]]).toEqual([first, last]);
});

test("the fast generator repeats for a seed, and differs between streams", () => {
  expect(take(fastUniforms(7), 3)).toEqual(take(fastUniforms(7), 3));
  expect(take(fastUniforms(7, 1), 3)).not.toEqual(take(fastUniforms(7), 3));
});

test("neighbouring seeds do not start alike", () => {
  const firsts = Array.from({ length: 400 }, (_, seed) => fastUniforms(seed)());
  expect(average(firsts)).toBeCloseTo(0.5, 1);
});

test("normal draws have mean 0 and variance 1", () => {
  const draws = take(normalsFrom(fastUniforms(1)), 20_000);
  expect(average(draws)).toBeCloseTo(0, 1);
  expect(average(draws.map((z) => z * z))).toBeCloseTo(1, 1);
});
