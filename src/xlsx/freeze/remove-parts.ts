import { ADD_IN_ID } from "../add-in";
import { bareName, type FunctionIds } from "../formula/saved-form";
import { CONTENT_TYPES, type Parts, relationshipsPath, ROOT } from "../package/parts";
import { child, descendants, type Element, relationshipId } from "../package/xml";
import { removal } from "./patch-sheet";

/** Removes a part, its content type and the relationship by which `source` leads to it. */
export function removePart(parts: Parts, source: string, path: string): void {
  const isIt = (other = "") => other.replace(/^\//, "").toLowerCase() === path.toLowerCase();
  const links = parts.relationships(source).filter((relationship) => isIt(relationship.path));
  parts.patch(
    relationshipsPath(source),
    links.map(({ element }) => removal(element)),
  );
  const types = parts
    .xml(CONTENT_TYPES)
    .children.filter(({ attributes }) => isIt(attributes.PartName));
  parts.patch(CONTENT_TYPES, types.map(removal));
  parts.delete(path);
  parts.delete(relationshipsPath(path));
}

/** Without this, Excel would still ask the reader to trust or fetch the add-in. */
export function removeAddInReference(parts: Parts, functions: FunctionIds): void {
  const isOgive = (extension: Element) =>
    child(extension, "reference")?.attributes.id?.toLowerCase() === ADD_IN_ID ||
    descendants(extension, "customFunctionIds").some(({ text }) => functions.has(bareName(text)));

  for (const panes of parts.related(ROOT, "webextensiontaskpanes")) {
    for (const { id, path } of parts.relationships(panes)) {
      if (!parts.has(path) || !isOgive(parts.xml(path))) continue;
      const entries = parts
        .xml(panes)
        .children.filter((pane) => pane.children.some((link) => relationshipId(link) === id));
      parts.patch(panes, entries.map(removal));
      removePart(parts, panes, path);
    }
    if (parts.xml(panes).children.length === 0) removePart(parts, ROOT, panes);
  }
}
