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

export type Appearance = Look & Pick<Style, "format" | "align">;

const ACROSS = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};
const DOWN = { top: VerticalAlign.TOP, center: VerticalAlign.MIDDLE, bottom: VerticalAlign.BOTTOM };

/** Holds only what `look` sets, so that it can be laid over another style. */
export function toStyleData(look: Appearance): IStyleData {
  const style: IStyleData = {};
  if (look.bold !== undefined) style.bl = +look.bold;
  if (look.italic !== undefined) style.it = +look.italic;
  if (look.fontSize) style.fs = look.fontSize;
  if (look.color) style.cl = { rgb: look.color };
  if (look.fill) style.bg = { rgb: look.fill };
  if (look.wrap !== undefined) style.tb = look.wrap ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW;
  if (look.align) style.ht = ACROSS[look.align];
  if (look.verticalAlign) style.vt = DOWN[look.verticalAlign];
  if (look.format) style.n = { pattern: look.format };
  if (look.borderTop) style.bd = { t: thinLine(look.borderTop) };
  if (look.borderBottom) style.bd = { ...style.bd, b: thinLine(look.borderBottom) };
  return style;
}

function thinLine(rgb: string) {
  return { s: BorderStyleTypes.THIN, cl: { rgb } };
}
