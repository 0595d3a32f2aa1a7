/** Turns a file's bytes into text, in whichever encoding a spreadsheet or an editor saved it. */
import { UnreadableTable } from "./unreadable";

export type Encoding = "UTF-8" | "UTF-16LE" | "UTF-16BE" | "Windows-1252";

/** Bytes 80 to 9F. Some releases of Node decode them as Latin-1 does, to control characters. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, at) => bytes[at] === byte);
}

function declaredEncoding(bytes: Uint8Array): Encoding | undefined {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return "UTF-8";
  if (startsWith(bytes, 0xff, 0xfe)) return "UTF-16LE";
  if (startsWith(bytes, 0xfe, 0xff)) return "UTF-16BE";
  // Without a mark, UTF-16 shows in the zero half of every digit and separator.
  const start = bytes.subarray(0, 4000);
  const [even, odd] = [0, 1].map(
    (side) => start.filter((byte, at) => byte === 0 && at % 2 === side).length,
  );
  if (Math.max(even, odd) <= start.length / 10) return undefined;
  return odd > even ? "UTF-16LE" : "UTF-16BE";
}

function strictly(bytes: Uint8Array, encoding: Encoding): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export function decode(bytes: Uint8Array): { text: string; encoding: Encoding } {
  if (startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new UnreadableTable(
      "This is a workbook or an archive, not a text file. Save the sheet as CSV, or copy its cells and paste them.",
    );
  }
  const declared = declaredEncoding(bytes);
  const text = strictly(bytes, declared ?? "UTF-8");
  if (text !== undefined) return { text, encoding: declared ?? "UTF-8" };
  if (declared)
    throw new UnreadableTable(
      `This file begins as ${declared} text, but is damaged or is not text. Save it again as CSV.`,
    );
  return {
    encoding: "Windows-1252",
    text: new TextDecoder("windows-1252")
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]),
  };
}
