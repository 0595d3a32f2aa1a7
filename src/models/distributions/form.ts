/** A form of distribution text: its parameters, and how to build a distribution from them. */
import { type Bounds, LAYER_LIMIT, NON_NEGATIVE, POSITIVE } from "../arguments";
import type { Distribution } from "./distribution";

export interface Parameter<T = unknown> {
  /** `parts` takes all the arguments given by position. */
  readonly kind: "number" | "numbers" | "distribution" | "distributions" | "parts";
  readonly bounds?: Bounds;
  /** Present if the parameter may be left out. */
  readonly omitted?: { readonly value: T };
}

export function number(bounds: Bounds = POSITIVE): Parameter<number> {
  return { kind: "number", bounds };
}

export function optionalNumber<T extends number | undefined>(value: T, bounds: Bounds) {
  const parameter: Parameter<number | T> = { kind: "number", bounds, omitted: { value } };
  return parameter;
}

export function numbers(bounds: Bounds): Parameter<number[]> {
  return { kind: "numbers", bounds };
}

export const DISTRIBUTION: Parameter<Distribution> = { kind: "distribution" };
export const DISTRIBUTIONS: Parameter<Distribution[]> = { kind: "distributions" };
export const PARTS: Parameter<Distribution[]> = { kind: "parts" };
export const ATTACHMENT = number(NON_NEGATIVE);
export const LIMIT = optionalNumber(Infinity, LAYER_LIMIT);
export const WEIGHTS = numbers(NON_NEGATIVE);

export type Values = Readonly<Record<string, unknown>>;

export interface Form<V = Values> {
  /** In the order of their positions. */
  readonly parameters: { readonly [Name in keyof V]: Parameter<V[Name]> };
  /** Whether it is one of the forms, costly to nest, that add up random amounts. */
  readonly isAggregate?: boolean;
  /** Its required parameters, from a mean and a standard deviation. `given` has the optional ones. */
  byMoments?(mean: number, sd: number, given: V): Partial<V>;
  /**
   * Each value is already within its bounds. Any other fault is an `ArgumentError` that names the
   * parameter. `text` writes this form's canonical text, as a key for a cache.
   */
  build(values: V, text: () => string): Distribution;
}

export function defineForm<V>(form: Form<V>): Form {
  return form as Form;
}
