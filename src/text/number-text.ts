/** Reads numbers as people type them and as spreadsheets save them: "6%", "$1,234", "(674)", "0,06". */

export type DecimalMark = "." | ",";

export type NumberReading =
  | { readonly kind: "number"; readonly value: number }
  /** "1,800" is 1800 where the decimal mark is a point, and 1.8 where it is a comma. */
  | { readonly kind: "ambiguous"; readonly withPoint: number; readonly withComma: number }
  | { readonly kind: "text" };

const TEXT: NumberReading = { kind: "text" };
const LONGEST_NUMBER = 80;

/** Sign, currency, digits, exponent and per cent, with any spaces between them. */
const PARTS =
  /^([+-]?) ?((?:US|[CA])?\$|[€£¥₹])? ?([+-]?) ?([\d.,](?:[\d.,' ]*[\d.,])?)(?:e([+-]?\d{1,3}))? ?([%$€£¥₹])? ?(-?)$/i;

/** The whole part is plain digits, or groups of three (or Indian groups of two) behind one separator. */
function digitsPattern(mark: DecimalMark): RegExp {
  const separator = `[${mark === "." ? "," : "."}' ]`;
  const grouped = `[1-9]\\d{0,2}(${separator})\\d{3}(?:\\2\\d{3})*`;
  const indian = mark === "." ? "|[1-9]\\d?(?:,\\d\\d)+,\\d{3}" : "";
  return new RegExp(`^(\\d*|${grouped}${indian})(?:[${mark}](\\d*))?$`);
}
const DIGITS = { ".": digitsPattern("."), ",": digitsPattern(",") };

function plainDigits(digits: string, mark: DecimalMark, mayGroup: boolean): string | undefined {
  const match = DIGITS[mark].exec(digits);
  if (!match || !(match[1] || match[3])) return undefined;
  if (!mayGroup && /\D/.test(match[1])) return undefined;
  return `${match[1].replace(/\D/g, "")}.${match[3] ?? ""}`;
}

/** Reads `text` with the given decimal mark or, without one, with whichever mark makes sense of it. */
export function readNumberText(text: string, mark?: DecimalMark): NumberReading {
  // Text copied from a page can carry invisible marks of direction and width.
  const trimmed = text.replace(/\p{Cf}/gu, "").trim();
  if (trimmed.length > LONGEST_NUMBER) return TEXT;
  const tidy = trimmed.replace(/\s+/g, " ").replace(/[−–]/g, "-").replace(/’/g, "'");
  // Accountants put the currency, or the per cent sign, on either side of the brackets.
  const brackets = /^([^\d()]{0,4})\(([^()]*)\)( ?[%$€£¥₹]?)$/.exec(tidy);
  const parts = PARTS.exec(brackets ? brackets.slice(1).join("").trim() : tidy);
  if (!parts) return TEXT;

  const [, before, currency, after, digits, exponent, suffix, trailing] = parts;
  const signs = (brackets ? "-" : "") + before + after + trailing;
  if (signs.length > 1 || (currency && suffix)) return TEXT;
  const valueWith = (decimalMark: DecimalMark) => {
    // Nobody groups thousands in front of an exponent.
    const plain = plainDigits(digits, decimalMark, exponent === undefined);
    if (plain === undefined) return undefined;
    // Moving the exponent, not dividing, makes "5.7%" the very number that 0.057 is.
    const value = Number(`${signs}${plain}e${Number(exponent ?? 0) - (suffix === "%" ? 2 : 0)}`);
    return Number.isFinite(value) ? value : undefined;
  };

  const withPoint = mark === "," ? undefined : valueWith(".");
  const withComma = mark === "." ? undefined : valueWith(",");
  if (withPoint === undefined || withComma === undefined || withPoint === withComma) {
    const value = withPoint ?? withComma;
    return value === undefined ? TEXT : { kind: "number", value };
  }
  // Those who write a dollar or a pound sign in front also group thousands with commas.
  if (currency && currency !== "€" && digits.includes(","))
    return { kind: "number", value: withPoint };
  return { kind: "ambiguous", withPoint, withComma };
}
