/** The parts that make Excel treat formulas as dynamic arrays and look for the add-in. */
import { ADD_IN_ID, type Store } from "../add-in";
import { ADD_IN_PREFIX } from "../formula/saved-form";
import { NAMESPACES, PART_TYPES } from "../package/part-types";
import { ROOT } from "../package/parts";
import { listTag, tag } from "../package/xml";
import type { NewPackage } from "./package";

const ARRAY_FLAGS =
  "copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce cellMeta";

/** What `cm="1"` on a cell refers to. */
export function dynamicArrayMetadata(): string {
  const flags = Object.fromEntries(ARRAY_FLAGS.split(" ").map((flag) => [flag, true]));
  const type = tag("metadataType", { name: "XLDAPR", minSupportedVersion: 120000, ...flags });
  const properties = tag("xda:dynamicArrayProperties", { fDynamic: 1, fCollapsed: 0 });
  const extension = tag("ext", { uri: "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}" }, properties);
  return tag(
    "metadata",
    { xmlns: NAMESPACES.main, "xmlns:xda": NAMESPACES.xda },
    tag("metadataTypes", { count: 1 }, type),
    tag(
      "futureMetadata",
      { name: "XLDAPR", count: 1 },
      tag("bk", {}, tag("extLst", {}, extension)),
    ),
    tag("cellMetadata", { count: 1 }, tag("bk", {}, tag("rc", { t: 1, v: 0 }))),
  );
}

/** `called` are the ids of the functions that the workbook uses. */
export function addWebExtension(file: NewPackage, called: readonly string[], store: Store): void {
  const panes = "xl/webextensions/taskpanes.xml";
  const path = "xl/webextensions/webextension1.xml";
  const id = file.add(panes, path, PART_TYPES.webExtension, webExtensionXml(called, store));
  const pane = tag(
    "wetp:taskpane",
    { dockstate: "right", visibility: 0, width: 350, row: 0 },
    tag("wetp:webextensionref", { "xmlns:r": NAMESPACES.r, "r:id": id }),
  );
  const xml = tag("wetp:taskpanes", { "xmlns:wetp": NAMESPACES.wetp }, pane);
  file.add(ROOT, panes, PART_TYPES.taskPanes, xml);
}

function webExtensionXml(called: readonly string[], store: Store): string {
  const extension = (uri: string, xml: string) =>
    tag("a:ext", { "xmlns:a": NAMESPACES.a, uri }, xml);
  const ids = called.map((id) => tag("we:customFunctionIds", {}, ADD_IN_PREFIX + id));
  return tag(
    "we:webextension",
    { "xmlns:we": NAMESPACES.we, id: `{${ADD_IN_ID.toUpperCase()}}` },
    tag("we:reference", { id: ADD_IN_ID, version: `${OGIVE_VERSION}.0`, ...store }),
    ...["alternateReferences", "properties", "bindings", "snapshot"].map((name) =>
      tag(`we:${name}`),
    ),
    tag(
      "we:extLst",
      {},
      extension("{D87F86FE-615C-45B5-9D79-34F1136793EB}", tag("we:containsCustomFunctions")),
      extension("{7C84B067-C214-45C3-A712-C9D94CD141B2}", listTag("we:customFunctionIdList", ids)),
    ),
  );
}
