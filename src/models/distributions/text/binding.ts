/** Matches a form's arguments to its parameters. A refusal names the parameter. */
import {
  ANY_NUMBER,
  ArgumentError,
  checkNumber,
  isWithin,
  plural,
  POSITIVE,
} from "../../arguments";
import type { Distribution } from "../distribution";
import { type Form, number, type Parameter, type Values } from "../form";
import { type Argument, type Call, isCall, isList, type Term } from "./syntax";

const MOMENTS = ["mean", "sd", "cv"];

type Build = (call: Call) => Distribution;

/** The names that a form's arguments may have. */
export function parameterNames(form: Form): string[] {
  return [...new Set([...Object.keys(form.parameters), ...(form.byMoments ? MOMENTS : [])])];
}

export function parameterNamed(form: Form, name: string): Parameter | undefined {
  if (Object.hasOwn(form.parameters, name)) return form.parameters[name];
  return form.byMoments && MOMENTS.includes(name) ? number() : undefined;
}

/** The value of each parameter. `build` makes the distributions among them. */
export function bind(form: Form, given: readonly Argument[], build: Build): Values {
  const values: Record<string, unknown> = {};
  for (const [name, term] of namedTerms(form, given)) {
    const parameter = parameterNamed(form, name);
    if (!parameter) {
      throw new ArgumentError(
        name,
        `is not one of its parameters: ${parameterNames(form).join(", ")}`,
      );
    }
    if (name in values) throw new ArgumentError(name, "is given twice");
    values[name] = readTerm(name, parameter, term, build);
  }
  for (const [name, { omitted }] of Object.entries(form.parameters)) {
    if (omitted) values[name] ??= omitted.value;
  }
  const isByMoments = MOMENTS.some((name) => name in values && !(name in form.parameters));
  if (isByMoments) return fromMoments(form, values);
  const missing = Object.keys(form.parameters).find((name) => !(name in values));
  if (missing) throw new ArgumentError(missing, "is missing");
  return values;
}

function namedTerms({ parameters }: Form, given: readonly Argument[]): [string, Term][] {
  const names = Object.keys(parameters);
  if (parameters[names[0]].kind === "parts") {
    const named = given.find(({ name }) => name !== undefined);
    if (named?.name) throw new ArgumentError(named.name, "is named, but parts go by position only");
    return [[names[0], given.map(({ term }) => (isList(term) ? NaN : term))]];
  }
  return given.map(({ name, term }, index) => {
    if (name !== undefined) return [name, term];
    const place = `argument ${index + 1}`;
    if (given[index - 1]?.name)
      throw new ArgumentError(place, "needs a name, as it follows a named one");
    if (index < names.length) return [names[index], term];
    const takes = `${plural(names.length, "argument")} (${names.join(", ")})`;
    throw new ArgumentError(place, `is one too many: the form takes ${takes}`);
  });
}

function readTerm(
  name: string,
  { kind, bounds = ANY_NUMBER }: Parameter,
  term: Term,
  build: Build,
) {
  const readItem = (item: Term, place?: string) => {
    const refusal = (reason: string) =>
      new ArgumentError(name, place ? `${place} ${reason}` : reason);
    if (kind !== "number" && kind !== "numbers") {
      if (isCall(item)) return build(item);
      throw refusal("must be a distribution, such as fixed(100) or poisson(3)");
    }
    if (typeof item !== "number")
      throw refusal(`must be a number, not a ${isList(item) ? "list" : "form"}`);
    if (item === Infinity && bounds.max !== Infinity)
      throw refusal('must be a number, not "unlimited"');
    return checkNumber(name, item, bounds, place);
  };
  if (kind === "number" || kind === "distribution") return readItem(term);
  if (!isList(term)) throw new ArgumentError(name, "must be a list in square brackets");
  if (term.length === 0) throw new ArgumentError(name, "must not be empty");
  return term.map((item, index) => readItem(item, `entry ${index + 1}`));
}

function fromMoments(form: Form, values: Values): Values {
  const own = Object.keys(form.parameters).filter((name) => !form.parameters[name].omitted);
  const clash = own.find((name) => name in values && !MOMENTS.includes(name));
  if (clash) {
    throw new ArgumentError(
      clash,
      `cannot go with moments: give ${own.join(" and ")}, or mean with sd or cv`,
    );
  }
  const { mean, sd, cv } = values as Readonly<Record<string, number | undefined>>;
  if (mean === undefined) throw new ArgumentError("mean", "is missing");
  if (sd !== undefined && cv !== undefined)
    throw new ArgumentError("cv", "cannot go with sd: give one of them");
  if (sd === undefined && cv === undefined) throw new ArgumentError("sd", "or cv is missing");
  checkNumber("mean", mean, POSITIVE);

  const matched = { ...values, ...form.byMoments?.(mean, sd ?? mean * Number(cv), values) };
  if (
    own.every((name) => isWithin(Number(matched[name]), form.parameters[name].bounds ?? ANY_NUMBER))
  ) {
    return matched;
  }
  throw new ArgumentError(sd === undefined ? "cv" : "sd", "is too extreme for this mean");
}
