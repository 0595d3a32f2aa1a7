/** The namespaces, content types and relationship types of the parts that Ogive writes. */
const OPEN_XML = "http://schemas.openxmlformats.org";
const MICROSOFT = "http://schemas.microsoft.com/office";

export const NAMESPACES = {
  main: `${OPEN_XML}/spreadsheetml/2006/main`,
  r: `${OPEN_XML}/officeDocument/2006/relationships`,
  relationships: `${OPEN_XML}/package/2006/relationships`,
  contentTypes: `${OPEN_XML}/package/2006/content-types`,
  properties: `${OPEN_XML}/officeDocument/2006/custom-properties`,
  vt: `${OPEN_XML}/officeDocument/2006/docPropsVTypes`,
  a: `${OPEN_XML}/drawingml/2006/main`,
  c: `${OPEN_XML}/drawingml/2006/chart`,
  xdr: `${OPEN_XML}/drawingml/2006/spreadsheetDrawing`,
  xda: `${MICROSOFT}/spreadsheetml/2017/dynamicarray`,
  we: `${MICROSOFT}/webextensions/webextension/2010/11`,
  wetp: `${MICROSOFT}/webextensions/taskpanes/2010/11`,
} as const;

export interface PartType {
  readonly relationship: string;
  readonly content: string;
}

const standard = (relationship: string, content: string): PartType => ({
  relationship: `${NAMESPACES.r}/${relationship}`,
  content: `application/vnd.openxmlformats-officedocument.${content}+xml`,
});

const webExtension = (name: string): PartType => ({
  relationship: `${MICROSOFT}/2011/relationships/${name}`,
  content: `application/vnd.ms-office.${name}+xml`,
});

export const PART_TYPES = {
  workbook: standard("officeDocument", "spreadsheetml.sheet.main"),
  worksheet: standard("worksheet", "spreadsheetml.worksheet"),
  styles: standard("styles", "spreadsheetml.styles"),
  strings: standard("sharedStrings", "spreadsheetml.sharedStrings"),
  metadata: standard("sheetMetadata", "spreadsheetml.sheetMetadata"),
  drawing: standard("drawing", "drawing"),
  chart: standard("chart", "drawingml.chart"),
  properties: standard("custom-properties", "custom-properties"),
  taskPanes: webExtension("webextensiontaskpanes"),
  webExtension: webExtension("webextension"),
} as const;
