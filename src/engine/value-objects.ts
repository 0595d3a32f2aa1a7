/** Plain values to and from the objects that Univer calculates with, guessing at no text. */
import {
  ArrayValueObject,
  type BaseValueObject,
  BooleanValueObject,
  ERROR_TYPE_SET,
  ErrorType,
  ErrorValueObject,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/engine-formula";
import { Refusal } from "./add-in";

export function isErrorCode(text: unknown): text is ErrorType {
  return ERROR_TYPE_SET.has(text as ErrorType);
}

export function toValueObject(value: unknown): BaseValueObject {
  if (Array.isArray(value)) return arrayOf(value.map((row: unknown[]) => row.map(toValueObject)));
  if (typeof value === "number") return NumberValueObject.create(value);
  if (typeof value === "string") return StringValueObject.create(value);
  if (typeof value === "boolean") return BooleanValueObject.create(value);
  return toErrorObject(value);
}

/** Univer copies a result's custom data into its cell, so a refusal's message travels there. */
export function toErrorObject(error: unknown): ErrorValueObject {
  if (!(error instanceof Refusal)) return ErrorValueObject.create(ErrorType.VALUE);
  const code = isErrorCode(error.code) ? error.code : ErrorType.VALUE;
  const object = ErrorValueObject.create(code, error.message);
  object.withCustomData({ refusal: error.message });
  return object;
}

export function arrayOf(rows: BaseValueObject[][]): ArrayValueObject {
  return ArrayValueObject.create({
    calculateValueList: rows,
    rowCount: rows.length,
    columnCount: rows[0].length,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}
