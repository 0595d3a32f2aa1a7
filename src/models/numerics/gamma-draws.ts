import { normalsFrom, type Uniforms } from "./random";

/**
 * Draws from the gamma distribution of scale 1, for any shape above 0, by Marsaglia and Tsang's
 * rejection method: a cubed normal is close to a gamma, and over 95% of proposals are accepted.
 */
export function gammasFrom(uniforms: Uniforms): (shape: number) => number {
  const normals = normalsFrom(uniforms);

  function draw(shape: number): number {
    if (shape < 1) return draw(shape + 1) * uniforms() ** (1 / shape);
    const centre = shape - 1 / 3;
    const spread = 1 / Math.sqrt(9 * centre);
    for (;;) {
      const normal = normals();
      const root = 1 + spread * normal;
      if (root <= 0) continue;
      const cube = root * root * root;
      const square = normal * normal;
      const uniform = uniforms();
      // The first test is a cheap bound on the second.
      if (
        uniform < 1 - 0.0331 * square * square ||
        Math.log(uniform) < square / 2 + centre * (1 - cube + Math.log(cube))
      ) {
        return centre * cube;
      }
    }
  }
  return draw;
}
