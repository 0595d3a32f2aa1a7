/** What the pane knows of the Excel that it runs in. */

/** The newest requirement set that the pane uses. `inWorkbook` checks it before every batch. */
export const EXCEL_API = "1.12";

export interface HostFacts {
  readonly platform: string;
  readonly version: string;
  readonly language: string;
  /** The newest version of each requirement set that this Excel has, if it has any. */
  readonly excelApi: string | undefined;
  readonly customFunctionsRuntime: string | undefined;
}

/** Whether the page is in Excel. In a plain browser, office.js loads and finds no host. */
export async function connect(): Promise<boolean> {
  if (typeof Office === "undefined") return false;
  await Office.onReady();
  return isInExcel();
}

export function isInExcel(): boolean {
  return typeof Excel !== "undefined";
}

export function supports(set: string, version: string): boolean {
  return Office.context.requirements.isSetSupported(set, version);
}

function newestVersion(set: string): string | undefined {
  const versions = Array.from({ length: 40 }, (_, index) => `1.${40 - index}`);
  return versions.find((version) => supports(set, version));
}

export function hostFacts(): HostFacts {
  const { diagnostics, displayLanguage } = Office.context;
  return {
    platform: String(diagnostics.platform),
    version: diagnostics.version,
    language: displayLanguage,
    excelApi: newestVersion("ExcelApi"),
    customFunctionsRuntime: newestVersion("CustomFunctionsRuntime"),
  };
}

/** The background of Office's theme, as "#RRGGBB". Not every host tells. */
export function themeBackground(): string | undefined {
  return isInExcel() ? Office.context.officeTheme?.bodyBackgroundColor : undefined;
}
