/** Our worksheet functions as Univer's, called with the arguments that Excel would send. */
import type { Nullable } from "@univerjs/core";
import {
  type ArrayValueObject,
  BaseFunction,
  type BaseValueObject,
  FunctionType,
  type IFunctionInfo,
} from "@univerjs/engine-formula";
import { type FunctionMetadata, type Implementation, Refusal } from "./add-in";
import { toErrorObject, toValueObject } from "./value-objects";

export interface HostSettings {
  /** Some builds of Excel send an empty cell as 0, and others as `null`. */
  emptyAsZero: boolean;
}

/** A call that took longer is remembered, since Univer repeats calls while spills settle. */
const SLOW_MILLISECONDS = 20;
const CALLS_REMEMBERED = 16;

/** Univer's own `registerFunction` would send blanks as 0, errors as text, and read "1-2" as a date. */
export class AddInFunction extends BaseFunction {
  private readonly slowCalls = new Map<string, unknown>();

  constructor(
    private readonly metadata: FunctionMetadata,
    private readonly implementation: Implementation,
    private readonly settings: HostSettings,
  ) {
    super(metadata.name);
  }

  override calculate(...given: BaseValueObject[]): BaseValueObject {
    // An exception that escaped would stop all calculation, for later edits too.
    try {
      // Excel makes no call with an error among the arguments.
      const errors: BaseValueObject[] = [];
      const matrices = given.map((argument) => this.matrixOf(argument, errors));
      return errors[0] ?? toValueObject(this.call(this.arranged(matrices)));
    } catch (error) {
      return toErrorObject(error);
    }
  }

  /** An argument as a rectangle, or `null` if it was skipped. Its error cells go to `errors`. */
  private matrixOf(argument: BaseValueObject, errors: BaseValueObject[]): unknown[][] | null {
    if (argument.isLambda()) throw new Refusal("#VALUE!", "A LAMBDA cannot be an argument");
    const empty = this.settings.emptyAsZero ? 0 : null;
    const plain = (cell: Nullable<BaseValueObject>) => {
      if (cell?.isError()) errors.push(cell);
      return !cell || cell.isNull() ? empty : cell.getValue();
    };
    if (!argument.isArray()) return argument.isNull() ? null : [[plain(argument)]];
    const array = argument as ArrayValueObject;
    const matrix: unknown[][] = [];
    for (let row = 0; row < array.getRowCount(); row++) {
      const cells = new Array<unknown>(array.getColumnCount());
      for (let column = 0; column < cells.length; column++) {
        cells[column] = plain(array.get(row, column));
      }
      matrix.push(cells);
    }
    return matrix;
  }

  /** Every parameter is sent, and a repeating one as a list. */
  private arranged(matrices: readonly unknown[]): unknown[] {
    const { name, parameters } = this.metadata;
    if (matrices.length > parameters.length && !parameters.at(-1)?.repeating) {
      throw new Refusal("#VALUE!", `${name} takes no more than ${parameters.length} arguments`);
    }
    return parameters.map(({ repeating }, index) =>
      repeating ? matrices.slice(index) : (matrices[index] ?? null),
    );
  }

  private call(given: unknown[]): unknown {
    const known = this.slowCalls.size > 0 && this.slowCalls.get(JSON.stringify(given));
    if (known) return known;
    const start = Date.now();
    const answer = this.implementation(...given);
    const result = isPending(answer) ? answer.finishNow() : answer;
    if (Date.now() - start > SLOW_MILLISECONDS) {
      const [oldest] = this.slowCalls.keys();
      if (this.slowCalls.size >= CALLS_REMEMBERED) this.slowCalls.delete(oldest);
      this.slowCalls.set(JSON.stringify(given), result);
    }
    return result;
  }
}

/** A long calculation answers with a promise, which Univer cannot wait for inside MAP. */
function isPending(answer: unknown): answer is { finishNow(): unknown } {
  return typeof answer === "object" && answer !== null && "finishNow" in answer;
}

/** What autocomplete and argument help show. */
export function describeFunction(metadata: FunctionMetadata): IFunctionInfo {
  return {
    functionName: metadata.name,
    functionType: FunctionType.User,
    description: metadata.description,
    abstract: metadata.description,
    functionParameter: metadata.parameters.map(({ name, description, optional, repeating }) => ({
      name,
      detail: description,
      example: name,
      require: optional ? 0 : 1,
      repeat: repeating ? 1 : 0,
    })),
  };
}
