import { LocaleType, LogLevel, Univer } from "@univerjs/core";
import { UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import type { AddIn } from "./add-in";
import type { HostSettings } from "./bridge";
import { Engine, type WorkbookOptions } from "./engine";
import type { SheetContents } from "./sheet-data";
import type { Workbook } from "./workbook";

/** An engine with no screen, which lasts until `use` is done. */
export async function withEngine<T>(addIn: AddIn, use: (engine: Engine) => Promise<T>): Promise<T> {
  const univer = new Univer({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: {} },
    logLevel: LogLevel.ERROR,
  });
  try {
    univer.registerPlugin(UniverFormulaEnginePlugin);
    univer.registerPlugin(UniverSheetsPlugin);
    univer.registerPlugin(UniverSheetsFormulaPlugin);
    return await use(new Engine(univer, addIn));
  } finally {
    univer.dispose();
  }
}

/** Opens and calculates a workbook with no screen, and closes it when `use` is done. */
export function withWorkbook<T>(
  addIn: AddIn,
  plans: readonly SheetContents[],
  use: (workbook: Workbook) => T | Promise<T>,
  options: Partial<HostSettings> & WorkbookOptions = {},
): Promise<T> {
  return withEngine(addIn, async (engine) => {
    engine.settings.emptyAsZero = options.emptyAsZero ?? false;
    const workbook = engine.open(plans, options);
    await workbook.calculate();
    return use(workbook);
  });
}
