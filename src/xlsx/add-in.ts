/** How a saved workbook refers to Ogive. */

/** The id in manifest.xml. Every saved workbook holds it, so it never changes. */
export const ADD_IN_ID = "2a866007-a8de-4b66-ae93-098ee873cb32";

/** The custom document property that holds the version that last calculated a workbook. */
export const VERSION_PROPERTY = "Ogive version";

/** Where Excel looks for the add-in. The wrong place brings an add-in error or a second copy. */
export interface Store {
  readonly store: string;
  readonly storeType: "Registry" | "EXCatalog" | "FileSystem";
}

export const SIDELOADED: Store = { store: "developer", storeType: "Registry" };
export const CENTRALLY_DEPLOYED: Store = { store: "EXCatalog", storeType: "EXCatalog" };

/** A shared folder that is a trusted add-in catalog: `\\server\add-ins`. */
export function sharedFolder(path: string): Store {
  return { store: path, storeType: "FileSystem" };
}
