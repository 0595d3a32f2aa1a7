import { parseDistribution } from "../../../src/models/distributions";
import references from "./reference-values.json";

const error = (actual, expected) => Math.abs(actual / expected - 1);

describe.each(references)("$text, against mpmath", ({ text, survival, layers }) => {
  const distribution = parseDistribution(text);

  test.each(survival)("S, ln S and the inverse of S at %d", (x, expected) => {
    expect(error(distribution.sf(x), expected)).toBeLessThan(1e-10);
    expect(Math.abs(distribution.logSf(x) - Math.log(expected))).toBeLessThan(1e-10);
    const amount = distribution.isDiscrete ? Math.floor(x) : x;
    const found = distribution.inverseSf(expected * (1 + 1e-11));
    expect(Math.abs(found - amount)).toBeLessThanOrEqual(1e-9 * amount);
  });

  test.each(layers)(
    "the layer at %d, of width %d, to the power %d",
    (attachment, limit, order, expected) => {
      expect(error(distribution.layerMoment(attachment, limit, order), expected)).toBeLessThan(
        1e-9,
      );
    },
  );
});
