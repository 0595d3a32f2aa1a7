/** The built add-in, as Excel sees it: what functions.json declares and functions.js associates. */

export interface FunctionMetadata {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly ParameterMetadata[];
}

export interface ParameterMetadata {
  readonly name: string;
  readonly description: string;
  readonly optional?: boolean;
  readonly repeating?: boolean;
}

export type Implementation = (...given: unknown[]) => unknown;

export interface AddIn {
  readonly metadata: readonly FunctionMetadata[];
  /** By id. */
  readonly implementations: ReadonlyMap<string, Implementation>;
}

/** `CustomFunctions.Error`: the one kind of error whose message reaches a cell. */
export class Refusal {
  constructor(
    readonly code: string,
    readonly message = "",
  ) {}
}

/** The `CustomFunctions` global that functions.js needs, and what is associated through it. */
export function customFunctionsHost() {
  const implementations = new Map<string, Implementation>();
  const CustomFunctions = {
    associate(id: string, implementation: Implementation): void {
      implementations.set(id, implementation);
    },
    Error: Refusal,
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
  };
  return { CustomFunctions, implementations };
}
