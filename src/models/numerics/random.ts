/** Seeded random numbers. Both generators use whole-number arithmetic, so every machine agrees. */
import { mersenne } from "pure-rand/generator/mersenne";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { normalQuantile } from "./normal";

/** Each call gives the next number, above 0 and below 1. */
export type Uniforms = () => number;

function uniformsFrom(generator: { next(): number }): Uniforms {
  return () => ((generator.next() >>> 5) * 2 ** 26 + (generator.next() >>> 6) || 1) / 2 ** 53;
}

/** MT19937: the same numbers as numpy's `RandomState(seed).random_sample()`. */
export function mersenneUniforms(seed: number): Uniforms {
  return uniformsFrom(mersenne(seed));
}

/** xoroshiro128+, for simulations. One seed's `stream`s 0, 1, 2, … never overlap. */
export function fastUniforms(seed: number, stream = 0): Uniforms {
  const generator = xoroshiro128plus(seed);
  // Without the first jump, small seeds all start alike.
  for (let jumps = 0; jumps <= stream; jumps++) generator.jump();
  return uniformsFrom(generator);
}

/** Standard normal draws, one from each uniform. */
export function normalsFrom(uniforms: Uniforms): () => number {
  return () => normalQuantile(uniforms());
}
