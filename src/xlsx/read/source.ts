/** A workbook's file, opened as far as its list of sheets. */
import { type Parts, ROOT } from "../package/parts";
import { child, children, type Element, isTrue, relationshipId } from "../package/xml";
import { damaged } from "../package/zip";
import { WorkbookError } from "../workbook";

export interface Source {
  readonly parts: Parts;
  /** Of workbook.xml, which may have any name. */
  readonly path: string;
  readonly root: Element;
  /** Chart sheets too, since a name counts its sheet among all of them. */
  readonly sheets: readonly SheetSource[];
  readonly dateSystem: 1900 | 1904;
}

export interface SheetSource {
  readonly name: string;
  readonly hidden: boolean;
  /** Only a worksheet has one. */
  readonly path?: string;
}

export function openSource(parts: Parts): Source {
  const [path = "xl/workbook.xml"] = parts.related(ROOT, "officeDocument");
  if (path.endsWith(".bin")) {
    throw new WorkbookError("The file is in the binary .xlsb format. In Excel, save it as .xlsx.");
  }
  const root = parts.has(path) ? parts.xml(path) : undefined;
  if (root?.name !== "workbook") throw new WorkbookError("The file is not an .xlsx workbook.");

  const relationships = parts.relationships(path);
  const sheets = children(child(root, "sheets"), "sheet").map((sheet) => {
    const { name = "", state = "visible" } = sheet.attributes;
    const target = relationships.find(({ id }) => id === relationshipId(sheet));
    // Old macro modules are listed as very hidden sheets that lead nowhere.
    if (!target && state === "visible") throw damaged(`its sheet "${name}" is missing`);
    const sheetPath = target?.type === "worksheet" ? target.path : undefined;
    return { name, hidden: state !== "visible", path: sheetPath };
  });
  if (!sheets.some((sheet) => sheet.path))
    throw new WorkbookError("The workbook has no worksheet.");
  const dateSystem = isTrue(child(root, "workbookPr")?.attributes.date1904) ? 1904 : 1900;
  return { parts, path, root, sheets, dateSystem };
}
