/** A cell's appearance, in Univer's form. */
import {
  BorderStyleTypes,
  HorizontalAlign,
  type IStyleData,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/core";
import type { Look } from "../catalog/plan/role-styles";
import type { Style } from "../catalog/plan/sheet-plan";

export interface Appearance extends Look, Pick<Style, "format" | "align"> {
  readonly fontName?: string;
  readonly underline?: boolean;
  readonly strike?: boolean;
  readonly borderLeft?: string;
  readonly borderRight?: string;
}

const ACROSS = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};
const DOWN = { top: VerticalAlign.TOP, center: VerticalAlign.MIDDLE, bottom: VerticalAlign.BOTTOM };

const BORDERS = [
  ["borderTop", "t"],
  ["borderBottom", "b"],
  ["borderLeft", "l"],
  ["borderRight", "r"],
] as const;

/** Holds only what `look` sets, so that it can be laid over another style. */
export function toStyleData(look: Appearance): IStyleData {
  const style: IStyleData = {};
  if (look.bold !== undefined) style.bl = +look.bold;
  if (look.italic !== undefined) style.it = +look.italic;
  if (look.underline) style.ul = { s: 1 };
  if (look.strike) style.st = { s: 1 };
  if (look.fontName) style.ff = look.fontName;
  if (look.fontSize) style.fs = look.fontSize;
  if (look.color) style.cl = { rgb: look.color };
  if (look.fill) style.bg = { rgb: look.fill };
  if (look.wrap !== undefined) style.tb = look.wrap ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW;
  if (look.align) style.ht = ACROSS[look.align];
  if (look.verticalAlign) style.vt = DOWN[look.verticalAlign];
  if (look.format) style.n = { pattern: look.format };
  for (const [border, side] of BORDERS) {
    const rgb = look[border];
    if (rgb) style.bd = { ...style.bd, [side]: { s: BorderStyleTypes.THIN, cl: { rgb } } };
  }
  return style;
}
