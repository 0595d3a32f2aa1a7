/** The parts of an .xlsx file, and the relationships that lead from one to another. */
import { strToU8, zipSync } from "fflate";
import { children, type Consumer, type Element, MalformedXml, parseXml } from "./xml";
import { damaged, MOST_UNPACKED_BYTES, unzip } from "./zip";

export const CONTENT_TYPES = "[Content_Types].xml";
/** The source of the package's own relationships. */
export const ROOT = "";

export interface Relationship {
  readonly id: string;
  /** The last word of its type, which the strict and the usual format share: "worksheet". */
  readonly type: string;
  readonly path: string;
  readonly element: Element;
}

/** Replaces the text from `start` to `end`. */
export interface Patch {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The same workbook always packs to the same bytes. */
const PACKED_ON = new Date(1980, 0, 1, 12);

export class Parts {
  /** By path in lower case, since a path's case does not count. */
  private readonly files = new Map<string, { path: string; bytes: Uint8Array }>();

  static unpack(file: Uint8Array, mostBytes = MOST_UNPACKED_BYTES): Parts {
    const parts = new Parts();
    for (const [path, bytes] of unzip(file, mostBytes)) {
      parts.files.set(path.toLowerCase(), { path, bytes });
    }
    return parts;
  }

  pack(): Uint8Array {
    const entries = [...this.files.values()].map(({ path, bytes }) => [path, bytes] as const);
    return zipSync(Object.fromEntries(entries), { mtime: PACKED_ON });
  }

  paths(): string[] {
    return [...this.files.values()].map(({ path }) => path);
  }

  has(path: string): boolean {
    return this.files.has(path.toLowerCase());
  }

  set(path: string, xml: string): void {
    const key = path.toLowerCase();
    this.files.set(key, { path: this.files.get(key)?.path ?? path, bytes: strToU8(xml) });
  }

  delete(path: string): void {
    this.files.delete(path.toLowerCase());
  }

  text(path: string): string {
    const bytes = this.files.get(path.toLowerCase())?.bytes;
    if (!bytes) throw damaged(`its part ${path} is missing`);
    const encoding = { 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]] ?? "utf-8";
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      throw damaged(`its part ${path} is not Unicode text`);
    }
  }

  xml(path: string, consume?: Consumer): Element {
    try {
      return parseXml(this.text(path), consume);
    } catch (error) {
      if (!(error instanceof MalformedXml)) throw error;
      throw damaged(`its part ${path} is not well-formed XML`);
    }
  }

  /** With no patches the part keeps its very bytes. Patches must not overlap. */
  patch(path: string, patches: readonly Patch[]): void {
    if (patches.length === 0) return;
    const xml = this.text(path);
    let patched = "";
    let from = 0;
    for (const { start, end, text } of [...patches].sort((a, b) => a.start - b.start)) {
      patched += xml.slice(from, start) + text;
      from = end;
    }
    this.set(path, (patched + xml.slice(from)).replace(/^(<\?xml[^>]*)UTF-16\w*/i, "$1UTF-8"));
  }

  relationships(source: string): Relationship[] {
    const path = relationshipsPath(source);
    if (!this.has(path)) return [];
    return children(this.xml(path), "Relationship").map((element) => {
      const { Id: id = "", Type: type = "", Target: target = "" } = element.attributes;
      return { id, type: type.replace(/.*\//, ""), path: resolve(source, target), element };
    });
  }

  /** The paths of the parts of one type that `source` leads to, and that are there. */
  related(source: string, type: string): string[] {
    return this.relationships(source)
      .filter((relationship) => relationship.type.toLowerCase() === type.toLowerCase())
      .map(({ path }) => path)
      .filter((path) => this.has(path));
  }

  /** The first of them, parsed. */
  relatedXml(source: string, type: string, consume?: Consumer): Element | undefined {
    const [path] = this.related(source, type);
    return path === undefined ? undefined : this.xml(path, consume);
  }
}

export function relationshipsPath(source: string): string {
  return source.replace(/[^/]*$/, (file) => `_rels/${file}.rels`);
}

function resolve(source: string, target: string): string {
  const folders = target.startsWith("/") ? [] : source.split("/").slice(0, -1);
  for (const step of target.split(/[/\\]/)) {
    if (step === "..") folders.pop();
    else if (step !== "." && step !== "") folders.push(step);
  }
  return folders.join("/");
}
