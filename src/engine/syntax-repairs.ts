/**
 * Pieces of Excel's formula language that Univer misreads. The repairs reach into its parser,
 * which is private: the tests of this file say whether they still hold after an upgrade.
 */
import {
  type BaseReferenceObject,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  LexerTreeBuilder,
  SuffixNodeFactory,
  ValueNodeFactory,
} from "@univerjs/engine-formula";
import { arrayOf, isErrorCode, toValueObject } from "./value-objects";

/** Univer's lexer has already halved doubled quotes, so text ends at the quote before a separator. */
const ITEM = /".*?"(?=\s*(?:[,;]|$))|;|[^\s,;]+/gs;

let repaired = false;

export function repairSyntax(): void {
  if (repaired) return;
  repaired = true;

  const createSuffix = SuffixNodeFactory.prototype.checkAndCreateNodeType;
  SuffixNodeFactory.prototype.checkAndCreateNodeType = function (token) {
    const node = createSuffix.call(this, token);
    return node && Object.assign(node, { _handlerPound: spillOf });
  };

  const createValue = ValueNodeFactory.prototype.checkAndCreateNodeType;
  ValueNodeFactory.prototype.checkAndCreateNodeType = function (token) {
    const node = createValue.call(this, token);
    const constant = typeof token === "string" ? token.trim() : "";
    if (node && constant.startsWith("{")) node.execute = () => node.setValue(readArray(constant));
    return node;
  };

  // A name's formula is pasted in as text, so that with Load as =1+2, Load*2 would be 5.
  const buildTree = LexerTreeBuilder.prototype.treeBuilder;
  LexerTreeBuilder.prototype.treeBuilder = function (formula, transformSuffix, names) {
    const bracketing: typeof names = names && {
      ...names,
      getValueByName(...query) {
        const name = names.getValueByName(...query);
        const text = name?.formulaOrRefString ?? "";
        const needsBrackets = /^=(?!LAMBDA\().*[-+*/^&<>=]/is.test(text);
        return name && needsBrackets
          ? { ...name, formulaOrRefString: `=(${text.slice(1)})` }
          : name;
      },
    };
    return buildTree.call(this, formula, transformSuffix, bracketing);
  };
}

/** `A1#`, which in Univer is always #VALUE!. */
function spillOf(operand: BaseReferenceObject | BaseValueObject) {
  if (operand.isError()) return operand;
  const anchor = operand as BaseReferenceObject;
  if (!operand.isReferenceObject() || !anchor.isCell()) {
    return ErrorValueObject.create(ErrorType.REF);
  }
  const [unit, sheet] = [anchor.getUnitId(), anchor.getSheetId()];
  const { startRow: row, startColumn: column } = anchor.getRangePosition();
  const isFresh = Boolean(anchor.getRuntimeData()[unit]?.[sheet]?.getValue(row, column));
  const spills = isFresh ? anchor.getRuntimeArrayFormulaRange() : anchor.getArrayFormulaRange();
  const range = spills[unit]?.[sheet]?.[row]?.[column];
  if (anchor.getCellData(row, column)?.v === ErrorType.SPILL) {
    return ErrorValueObject.create(ErrorType.REF);
  }
  if (!range) return anchor;
  const spill = anchor.unionBy(anchor) as BaseReferenceObject;
  spill.setRangeData({ ...range });
  return spill;
}

/** `{"lognormal(1, 2)","007"}`, which Univer splits at every comma, and whose text it reads as typed. */
function readArray(constant: string): BaseValueObject {
  const rows: BaseValueObject[][] = [[]];
  for (const [item] of constant.slice(1, -1).matchAll(ITEM)) {
    if (item === ";") rows.push([]);
    else rows[rows.length - 1].push(readItem(item));
  }
  const isRectangle = rows.every((row) => row.length > 0 && row.length === rows[0].length);
  return isRectangle ? arrayOf(rows) : ErrorValueObject.create(ErrorType.VALUE);
}

function readItem(item: string): BaseValueObject {
  if (item.startsWith('"')) return toValueObject(item.slice(1, -1));
  const word = item.toUpperCase();
  if (word === "TRUE" || word === "FALSE") return toValueObject(word === "TRUE");
  if (isErrorCode(word)) return ErrorValueObject.create(word);
  const number = item.endsWith("%") ? Number(item.slice(0, -1)) / 100 : Number(item);
  return Number.isFinite(number) ? toValueObject(number) : ErrorValueObject.create(ErrorType.VALUE);
}
