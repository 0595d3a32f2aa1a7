/** Workbooks written out by hand, so that the reader is not tested against our own writer. */
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { cellAddress, parseArea } from "../../src/catalog/plan/address";
import { readWorkbook } from "../../src/xlsx";

export const functions = new Set(["DIST", "DIST_MEAN", "DIST_LEV", "RAC_LAYER"]);

export const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const R = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** From pairs of a type and a target, numbered from rId1. */
export function relationships(...links) {
  const items = links.map(
    ([type, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${R}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${items.join("")}</Relationships>`;
}

/**
 * A file with a sheet "Data" of these `rows`. `tail` follows its rows, `book` follows the list of
 * sheets, `linked` are parts of the workbook by relationship type, and `parts` are any others.
 */
export function handMade({
  rows = "",
  tail = "",
  book = "",
  settings = "",
  linked = {},
  parts = {},
}) {
  const files = {
    "_rels/.rels": relationships(["officeDocument", "xl/workbook.xml"]),
    "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${R}">${settings}<sheets><sheet name="Data" sheetId="1" r:id="rId1"/></sheets>${book}</workbook>`,
    "xl/_rels/workbook.xml.rels": relationships(
      ["worksheet", "worksheets/sheet1.xml"],
      ...Object.keys(linked).map((type) => [type, `${type}.xml`]),
    ),
    "xl/worksheets/sheet1.xml": `<worksheet xmlns="${MAIN}"><sheetData>${rows}</sheetData>${tail}</worksheet>`,
    ...Object.fromEntries(Object.entries(linked).map(([type, xml]) => [`xl/${type}.xml`, xml])),
    ...parts,
  };
  const types = Object.keys(files).map(
    (path) => `<Override PartName="/${path}" ContentType="application/xml"/>`,
  );
  return zipped({ "[Content_Types].xml": `<Types>${types.join("")}</Types>`, ...files });
}

export function zipped(files, options?) {
  const entries = Object.entries(files).map(([path, content]) => [
    path,
    typeof content === "string" ? strToU8(content) : content,
  ]);
  return zipSync(Object.fromEntries(entries), options);
}

export function partsOf(file) {
  return Object.fromEntries(
    Object.entries(unzipSync(file)).map(([path, bytes]) => [path, strFromU8(bytes)]),
  );
}

export const read = (file) => readWorkbook(file, { functions }).workbook;

/** One field of each cell that has it, by address. */
export function byAddress(sheet, field = "value") {
  const filled = sheet.cells.filter((cell) => (cell[field] ?? null) !== null);
  return Object.fromEntries(filled.map((cell) => [cellAddress(cell), cell[field]]));
}

/** A sheet from `{ A1: 5, B1: ["=A1*2", 10], "C1:C2": ["=A1*{1;2}", 5], C2: 10 }`. */
export function sheetOf(name, contents) {
  const cells = Object.entries(contents).map(([address, content]) => {
    const { row, column, rows, columns } = parseArea(address);
    if (!Array.isArray(content)) return { row, column, value: content };
    const [formula, value = null, more] = content;
    return {
      row,
      column,
      formula,
      value,
      ...(rows * columns > 1 && { spill: { rows, columns } }),
      ...more,
    };
  });
  return { name, cells };
}
