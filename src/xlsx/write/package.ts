import { NAMESPACES, type PartType } from "../package/part-types";
import { CONTENT_TYPES, Parts, relationshipsPath } from "../package/parts";
import { DECLARATION, listTag, tag } from "../package/xml";

/** A new .xlsx file, which keeps its own lists of content types and relationships. */
export class NewPackage {
  private readonly contents = new Map<string, string>();
  private readonly overrides: string[] = [];
  private readonly relationships = new Map<string, string[]>();

  /** Adds a part that `source` leads to, and returns the id of that relationship. */
  add(source: string, path: string, type: PartType, xml: string): string {
    this.contents.set(path, xml);
    this.overrides.push(tag("Override", { PartName: `/${path}`, ContentType: type.content }));
    const list = this.relationships.get(source) ?? [];
    const id = `rId${list.length + 1}`;
    const link = tag("Relationship", {
      Id: id,
      Type: type.relationship,
      Target: target(source, path),
    });
    this.relationships.set(source, [...list, link]);
    return id;
  }

  pack(): Uint8Array {
    const parts = new Parts();
    const set = (path: string, xml: string) => parts.set(path, DECLARATION + xml);
    const defaults = Object.entries({
      rels: "application/vnd.openxmlformats-package.relationships+xml",
      xml: "application/xml",
    }).map(([Extension, ContentType]) => tag("Default", { Extension, ContentType }));
    const types = [...defaults, ...this.overrides];
    set(CONTENT_TYPES, listTag("Types", types, { xmlns: NAMESPACES.contentTypes }));
    for (const [source, links] of this.relationships) {
      const xml = listTag("Relationships", links, { xmlns: NAMESPACES.relationships });
      set(relationshipsPath(source), xml);
    }
    for (const [path, xml] of this.contents) set(path, xml);
    return parts.pack();
  }
}

/** The way from the folder of `source` to `path`. */
export function target(source: string, path: string): string {
  const [from, to] = [source.split("/").slice(0, -1), path.split("/")];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return "../".repeat(from.length - shared) + to.slice(shared).join("/");
}

/** Numbers each distinct piece of XML, from 0, as shared strings and styles are numbered. */
export class Pool {
  private readonly indexes = new Map<string, number>();

  constructor(...first: string[]) {
    for (const xml of first) this.indexOf(xml);
  }

  indexOf(xml: string): number {
    const index = this.indexes.get(xml) ?? this.indexes.size;
    this.indexes.set(xml, index);
    return index;
  }

  get items(): string[] {
    return [...this.indexes.keys()];
  }
}
