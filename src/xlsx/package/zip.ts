/** Opens the zip file that an .xlsx is, and refuses at once what is not one. */
import { inflateSync, strFromU8 } from "fflate";
import { WorkbookError } from "../workbook";

export const MOST_UNPACKED_BYTES = 200_000_000;

interface Entry {
  readonly name: string;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

export function damaged(cause: string): WorkbookError {
  return new WorkbookError(`The file is damaged: ${cause}. Open it in Excel and save it again.`);
}

/** The files of a zip, by name, in their order. */
export function unzip(bytes: Uint8Array, mostBytes: number): Map<string, Uint8Array> {
  refuseOtherFormats(bytes);
  let entries: Entry[];
  try {
    entries = readDirectory(bytes).filter(({ name }) => !name.endsWith("/"));
  } catch (error) {
    if (error instanceof RangeError) throw damaged("it is cut short or garbled");
    throw error;
  }
  const total = entries.reduce((sum, { size }) => sum + size, 0);
  if (total > mostBytes) {
    const [size, limit] = [total, mostBytes].map((count) => Math.ceil(count / 1e6));
    throw new WorkbookError(
      `The workbook is too large: it unpacks to ${size} MB, and the limit is ${limit} MB.`,
    );
  }
  return new Map(entries.map((entry) => [entry.name, unpack(entry)]));
}

function refuseOtherFormats(bytes: Uint8Array): void {
  const start = strFromU8(bytes.subarray(0, 4), true);
  if (start.startsWith("PK")) return;
  if (bytes.length === 0) throw new WorkbookError("The file is empty.");
  if (start !== "\xD0\xCF\x11\xE0") throw new WorkbookError("The file is not an .xlsx workbook.");
  // An .xls and an encrypted .xlsx are both compound files. The names inside tell them apart.
  throw new WorkbookError(
    new TextDecoder("utf-16le").decode(bytes).includes("EncryptedPackage")
      ? "The workbook is encrypted. In Excel, remove its password or label and save a copy."
      : "The file is in the old .xls format. In Excel, save it as .xlsx.",
  );
}

/** fflate's own `unzipSync` does not verify checksums, and so would pass a garbled number. */
function readDirectory(bytes: Uint8Array): Entry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (offset: number) => view.getUint16(offset, true);
  const word = (offset: number) => view.getUint32(offset, true);
  const long = (offset: number) => word(offset) + word(offset + 4) * 2 ** 32;

  let end = bytes.length - 22;
  while (word(end) !== 0x06054b50) end--;
  const end64 = end >= 20 && word(end - 20) === 0x07064b50 ? long(end - 12) : undefined;
  const count = end64 === undefined ? short(end + 10) : long(end64 + 32);
  let at = end64 === undefined ? word(end + 16) : long(end64 + 48);

  const entries: Entry[] = [];
  while (entries.length < count) {
    if (word(at) !== 0x02014b50) throw new RangeError();
    if (short(at + 8) & 1) throw new WorkbookError("The file is a zip with a password.");
    const nameEnd = at + 46 + short(at + 28);
    // A field that is all ones has its true value in the Zip64 block of the extra data.
    let extra = nameEnd;
    let taken = 0;
    const [size, packedSize, header] = [24, 20, 42].map((field) => {
      if (word(at + field) !== 0xffffffff) return word(at + field);
      while (short(extra) !== 1) extra += 4 + short(extra + 2);
      return long(extra + 4 + 8 * taken++);
    });
    const start = header + 30 + short(header + 26) + short(header + 28);
    entries.push({
      name: strFromU8(bytes.subarray(at + 46, nameEnd)).replaceAll("\\", "/"),
      method: short(at + 10),
      checksum: word(at + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    });
    at = nameEnd + short(at + 30) + short(at + 32);
  }
  return entries;
}

function unpack({ name, method, checksum, size, packed }: Entry): Uint8Array {
  // Deflate adds a few bytes at worst. More data than that belies the stated size.
  const isPlausible = packed.length <= size * 1.1 + 1024;
  try {
    const data =
      method === 0 ? packed : isPlausible && inflateSync(packed, { out: new Uint8Array(size) });
    if (data && data.length === size && crc32(data) === checksum) return data;
  } catch {
    // Reported below, with the part's name.
  }
  throw damaged(`its part ${name} does not unpack`);
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 && 0xedb88320);
  return remainder;
});

function crc32(data: Uint8Array): number {
  let crc = -1;
  for (let index = 0; index < data.length; index++) {
    crc = CRC_TABLE[(crc ^ data[index]) & 255] ^ (crc >>> 8);
  }
  return ~crc >>> 0;
}
