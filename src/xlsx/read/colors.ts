import { child, type Element } from "../package/xml";

/** The order in which a cell counts the theme's colours, which is not the order of the theme. */
const THEME_SLOTS =
  "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink";

const BASIC = "000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF";

/** The palette of Excel 97, from ECMA-376 part 1, 18.8.27. */
const PALETTE = `${BASIC} ${BASIC}
  800000 008000 000080 808000 800080 008080 C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF 660066 FF8080
  0066CC CCCCFF 000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF 00CCFF CCFFFF CCFFCC FFFF99
  99CCFF FF99CC CC99FF FFCC99 3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696 003366 339966
  003300 333300 993300 993366 333399 333333`.split(/\s+/);

/** Gives a colour element as "#RRGGBB", or nothing if it is automatic. */
export type ColorReader = (color: Element | undefined) => string | undefined;

export function colorReader(theme: Element | undefined, styles: Element | undefined): ColorReader {
  const scheme = child(theme, "themeElements", "clrScheme");
  const themed = THEME_SLOTS.split(" ").map((slot) => {
    const attributes = child(scheme, slot)?.children[0]?.attributes;
    return attributes?.lastClr ?? attributes?.val;
  });
  const palette =
    child(styles, "colors", "indexedColors")?.children.map((entry) => entry.attributes.rgb) ??
    PALETTE;
  return (color) => {
    const { rgb, theme: slot, indexed, tint = "0" } = color?.attributes ?? {};
    const hex = (themed[Number(slot)] ?? rgb ?? palette[Number(indexed)])?.slice(-6);
    return hex && /^[\dA-F]{6}$/i.test(hex) ? tinted(hex, Number(tint) || 0) : undefined;
  };
}

/** A tint moves the lightness towards white or black, and keeps the hue and saturation. */
function tinted(hex: string, tint: number): string {
  const channels = [0, 2, 4].map((start) => parseInt(hex.slice(start, start + 2), 16) / 255);
  const before = (Math.max(...channels) + Math.min(...channels)) / 2;
  const after = Math.min(1, Math.max(0, before + tint * (tint < 0 ? before : 1 - before)));
  const room = (lightness: number) => Math.min(lightness, 1 - lightness);
  const stretch = room(before) === 0 ? 0 : room(after) / room(before);
  const digits = channels.map((channel) =>
    Math.round(255 * (after + (channel - before) * stretch))
      .toString(16)
      .padStart(2, "0"),
  );
  return `#${digits.join("").toUpperCase()}`;
}
