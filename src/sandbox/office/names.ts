import { parseArea } from "../../catalog/plan/address";
import type { Sheet } from "../../engine/sheet";
import type { DefinedName } from "../../engine/workbook";
import { invalid, taken } from "./errors";
import type { Host } from "./host";
import { action, items, type Kind, method, property } from "./members";
import { type Cells, RANGE } from "./range";

interface Scope {
  readonly host: Host;
  /** Left out, the workbook. */
  readonly sheet?: Sheet;
}

type Named = DefinedName & { readonly host: Host; readonly id: string };

const LEGAL_NAME = /^(?!(R\d*)?(C\d*)?$)[\p{L}_\\][\p{L}\p{N}_.\\]{0,254}$/iu;
const LONGEST_COMMENT = 255;
const REFERENCE = /^(?:'((?:[^']|'')+)'|([^'!]+))!(.+)$/;

export const NAMES: Kind<Excel.NamedItemCollection, Scope> = {
  name: "NamedItemCollection",
  members: {
    items: items(() => NAME, namesIn),
    add: method(
      "1.4",
      () => NAME,
      (scope, name, reference, comment) => {
        if (!LEGAL_NAME.test(name) || parseArea(name)) invalid(`"${name}" cannot be a name`);
        if ((comment ?? "").length > LONGEST_COMMENT) invalid("a comment of over 255 characters");
        if (findName(scope, name)) taken(name);
        const formula =
          typeof reference === "string" ? reference : reference.sheet.reference(reference.area);
        scope.host.session.workbook.defineName({ name, formula, comment, sheet: scope.sheet });
        return findName(scope, name);
      },
    ),
    getItem: method("1.1", () => NAME, findName),
    getItemOrNullObject: method("1.4", () => NAME, findName),
  },
};

const NAME: Kind<Excel.NamedItem, Named> = {
  name: "NamedItem",
  members: {
    name: property("1.1", ({ name }) => name),
    comment: property("1.4", ({ comment }) => comment ?? ""),
    formula: property(
      "1.7",
      ({ formula }) => `=${formula}`,
      (named, formula) => named.host.session.workbook.defineName({ ...named, formula }, named.id),
    ),
    visible: property("1.1", ({ hidden }) => !hidden),
    delete: action("1.4", ({ host, id }) => host.session.workbook.removeName(id)),
    getRange: method("1.1", () => RANGE, cellsNamed),
    getRangeOrNullObject: method("1.4", () => RANGE, cellsNamed),
  },
};

function namesIn({ host, sheet }: Scope): Named[] {
  const { names } = host.session.workbook;
  return names.filter((name) => name.sheet?.id === sheet?.id).map((name) => ({ ...name, host }));
}

function findName(scope: Scope, wanted: string): Named | undefined {
  return namesIn(scope).find(({ name }) => name.toUpperCase() === wanted.toUpperCase());
}

function cellsNamed({ host, formula }: Named): Cells | undefined {
  const [, quoted, bare = "", address = ""] = REFERENCE.exec(formula) ?? [];
  const sheet = host.session.workbook.sheet(quoted?.replaceAll("''", "'") ?? bare);
  const area = parseArea(address);
  return sheet && area && { host, sheet, area };
}
