/** The document's custom properties. */
import type { Host } from "./host";
import { facet, items, type Kind, method, property } from "./members";

type Entry = readonly [key: string, value: string];

export const PROPERTIES: Kind<Excel.DocumentProperties, Host> = {
  name: "DocumentProperties",
  members: { custom: facet("1.7", () => CUSTOM) },
};

const CUSTOM: Kind<Excel.CustomPropertyCollection, Host> = {
  name: "CustomPropertyCollection",
  members: {
    items: items(
      () => ENTRY,
      ({ session }) => [...session.properties],
    ),
    add: method(
      "1.7",
      () => ENTRY,
      (host, key, value) => {
        host.session.properties.set(key, String(value));
        return findEntry(host, key);
      },
    ),
    getItemOrNullObject: method("1.7", () => ENTRY, findEntry),
  },
};

const ENTRY: Kind<Excel.CustomProperty, Entry> = {
  name: "CustomProperty",
  members: { key: property("1.7", ([key]) => key), value: property("1.7", ([, value]) => value) },
};

function findEntry({ session }: Host, wanted: string): Entry | undefined {
  return [...session.properties].find(([key]) => key.toUpperCase() === wanted.toUpperCase());
}
