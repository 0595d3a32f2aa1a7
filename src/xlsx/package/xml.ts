/** XML as elements that know where they stand in the text, so that a part can be patched. */
import { SaxesParser } from "saxes";

/** Names are without their namespace prefix, which each program chooses for itself. */
export interface Element {
  readonly name: string;
  /** The prefix, with its colon, or empty. */
  readonly prefix: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: Element[];
  text: string;
  readonly start: number;
  /** Just after the opening tag. */
  readonly contentStart: number;
  end: number;
}

/** Takes an element as it closes. One that it returns `true` for is not kept, to save memory. */
export type Consumer = (element: Element) => boolean;

export class MalformedXml extends Error {}

export function parseXml(xml: string, consume?: Consumer): Element {
  const parser = new SaxesParser();
  const open: Element[] = [];
  let root: Element | undefined;
  const addText = (text: string) => {
    if (open.length > 0) open[open.length - 1].text += text;
  };
  parser.on("error", (error) => {
    throw new MalformedXml(error.message);
  });
  parser.on("opentag", ({ name, attributes }) => {
    const colon = name.indexOf(":") + 1;
    open.push({
      name: name.slice(colon),
      prefix: name.slice(0, colon),
      attributes,
      children: [],
      text: "",
      start: xml.lastIndexOf("<", parser.position - 1),
      contentStart: parser.position,
      end: parser.position,
    });
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => {
    root = open.pop();
    if (!root) return;
    root.end = parser.position;
    if (!consume?.(root)) open.at(-1)?.children.push(root);
  });
  parser.write(xml).close();
  if (!root) throw new MalformedXml("it is empty");
  return root;
}

/** Follows `path` down from `parent`, taking the first child of each name. */
export function child(parent: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce((element, name) => element?.children.find((c) => c.name === name), parent);
}

export function children(parent: Element | undefined, name: string): Element[] {
  return parent?.children.filter((element) => element.name === name) ?? [];
}

export function descendants(parent: Element, name: string): Element[] {
  return parent.children.flatMap((c) => (c.name === name ? [c] : descendants(c, name)));
}

/** The `r:id` of an element, whatever its prefix. */
export function relationshipId({ attributes }: Element): string | undefined {
  return attributes[Object.keys(attributes).find((name) => name.endsWith(":id")) ?? "r:id"];
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';

export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

/** `content` is XML. An attribute that is `undefined` or `false` is left out. */
export function tag(name: string, attributes: Attributes = {}, ...content: string[]): string {
  let opening = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) continue;
    const text = value === true ? "1" : escapeXml(String(value));
    opening += ` ${key}="${text.replace(/["\n\t]/g, characterReference)}"`;
  }
  const inner = content.join("");
  return inner === "" ? `<${opening}/>` : `<${opening}>${inner}</${name}>`;
}

/** As `tag`, for a list that may be long. An empty one is left out, as the schemas ask. */
export function listTag(name: string, items: readonly string[], attributes?: Attributes): string {
  return items.length === 0 ? "" : tag(name, attributes, items.join(""));
}

const characterReference = (character: string) => `&#${character.charCodeAt(0)};`;
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** A character that XML cannot hold is written as Excel writes it: `_x0007_`. */
export function escapeXml(text: string): string {
  return text
    .replace(/[&<>]/g, (character) => ENTITIES[character])
    .replace(/[^\t\n\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, (character) => {
      return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
    });
}

/** As `escapeXml`, for a cell's text, in which Excel would read `_x0041_` as "A". */
export function escapeCellText(text: string): string {
  return escapeXml(text.replace(/_(?=x[\dA-Fa-f]{4})/g, "_x005F_"));
}

export function unescapeCellText(text: string): string {
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}
