/** A cell's appearance, to and from Univer's form. */
import {
  BorderStyleTypes,
  ColorKit,
  HorizontalAlign,
  type IColorStyle,
  type Nullable,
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

export function toAppearance(style: IStyleData): Appearance {
  const keyOf = <Key extends string>(table: Record<Key, number>, value: unknown) =>
    (Object.keys(table) as Key[]).find((key) => table[key] === value);
  return {
    bold: Boolean(style.bl),
    italic: Boolean(style.it),
    underline: Boolean(style.ul?.s),
    strike: Boolean(style.st?.s),
    fontName: style.ff ?? undefined,
    fontSize: style.fs,
    color: toHex(style.cl),
    fill: toHex(style.bg),
    wrap: style.tb === WrapStrategy.WRAP,
    align: keyOf(ACROSS, style.ht),
    verticalAlign: keyOf(DOWN, style.vt),
    format: style.n?.pattern,
    ...Object.fromEntries(BORDERS.map(([border, side]) => [border, toHex(style.bd?.[side]?.cl)])),
  };
}

/** Univer also holds colours as "rgb(…)" and "#FFF". */
function toHex(color: Nullable<IColorStyle>): string | undefined {
  return color?.rgb ? new ColorKit(color.rgb).toHexString().toUpperCase() : undefined;
}
