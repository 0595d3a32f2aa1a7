/** Adds the record to a file, as its last sheet. */
import { cellAddress } from "../../catalog/plan/address";
import { freeSheetName } from "../../catalog/plan/free-names";
import { STANDARD_FONT } from "../../catalog/plan/role-styles";
import type { SheetPlan } from "../../catalog/plan/sheet-plan";
import { PART_TYPES } from "../package/part-types";
import { CONTENT_TYPES, type Patch, relationshipsPath } from "../package/parts";
import {
  type Attributes,
  child,
  DECLARATION,
  type Element,
  escapeCellText,
  listTag,
  tag,
} from "../package/xml";
import type { Source } from "../read/source";
import { textElement } from "../write/values";

/** Returns the name that the sheet was given. */
export function addRecordSheet(source: Source, record: SheetPlan): string {
  const { parts, path: workbookPath } = source;
  const name = freeSheetName(
    record.sheetName,
    source.sheets.map((sheet) => sheet.name),
  );
  const folder = workbookPath.replace(/[^/]*$/, "");
  const file = firstFree(
    (n) => `worksheets/sheet${n}.xml`,
    (each) => parts.has(folder + each),
  );
  const relationships = parts.relationships(workbookPath);
  const Id = firstFree(
    (n) => `rId${n}`,
    (each) => relationships.some(({ id }) => id === each),
  );

  // Copying the file's own namespaces serves the strict format as well as the usual one.
  const workbook = parts.xml(workbookPath);
  const xmlns =
    workbook.attributes[workbook.prefix ? `xmlns:${workbook.prefix.slice(0, -1)}` : "xmlns"];
  parts.set(folder + file, DECLARATION + recordXml(record, xmlns));

  const Type = relationships.find(({ type }) => type === "worksheet")?.element.attributes.Type;
  const links = relationships.map(({ element }) => element);
  parts.patch(relationshipsPath(workbookPath), [
    after(links, "Relationship", { Id, Type, Target: file }),
  ]);
  const override = { PartName: `/${folder}${file}`, ContentType: PART_TYPES.worksheet.content };
  parts.patch(CONTENT_TYPES, [after(parts.xml(CONTENT_TYPES).children, "Override", override)]);

  const sheets = child(workbook, "sheets")?.children ?? [];
  const model = sheets[0].attributes;
  const idName = Object.keys(model).find((key) => key.endsWith(":id")) ?? "r:id";
  const sheetId = Math.max(...sheets.map(({ attributes }) => Number(attributes.sheetId) || 0)) + 1;
  const entry = { ...model, name, sheetId, state: undefined, [idName]: Id };
  parts.patch(workbookPath, [after(sheets, "sheet", entry)]);
  return name;
}

function firstFree(candidate: (count: number) => string, isTaken: (text: string) => boolean) {
  let count = 1;
  while (isTaken(candidate(count))) count++;
  return candidate(count);
}

function after(siblings: readonly Element[], name: string, attributes: Attributes): Patch {
  const { end, prefix } = siblings[siblings.length - 1];
  return { start: end, end, text: tag(prefix + name, attributes) };
}

/** Its text is inline and its bold is rich text, so the file's strings and styles need no change. */
function recordXml({ blocks, styles, columnWidths }: SheetPlan, xmlns: string | undefined): string {
  const font = [
    tag("b"),
    tag("sz", { val: STANDARD_FONT.size }),
    tag("rFont", { val: STANDARD_FONT.name }),
  ];
  const rows = blocks[0].cells.map((texts, row) => {
    const isBold = styles.some(({ area }) => area.row === row);
    const cells = texts.map((text, column) => {
      if (text === null) return "";
      const plain = textElement("t", escapeCellText(String(text)));
      const content = isBold ? tag("r", {}, tag("rPr", {}, ...font), plain) : plain;
      return tag("c", { r: cellAddress({ row, column }), t: "inlineStr" }, tag("is", {}, content));
    });
    return tag("row", { r: row + 1 }, ...cells);
  });
  const columns = columnWidths.map((width, index) =>
    tag("col", { min: index + 1, max: index + 1, width, customWidth: true }),
  );
  return tag("worksheet", { xmlns }, listTag("cols", columns), listTag("sheetData", rows));
}
