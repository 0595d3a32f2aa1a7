import { counted } from "../../text/counted";
import {
  CENTRALLY_DEPLOYED,
  sharedFolder,
  SIDELOADED,
  type Store,
  writeWorkbook,
} from "../../xlsx";
import { type Command, CommandError, EXIT, FORCE } from "../command";
import { writeOutput } from "../files";

export const exhibitsCommand: Command = {
  name: "exhibits",
  operands: ["OUT.xlsx"],
  summary: "Write every exhibit and template to one workbook, with live formulas",
  options: {
    store: {
      value: "WHERE",
      help: "How its readers have Ogive: sideloaded (the default), central, or \\\\server\\share",
    },
    force: FORCE,
  },
  async run({ operands: [path], options }, { root, print }) {
    const store = readStore(options.store);
    if (!/\.xlsx$/i.test(path)) throw new CommandError("The workbook's name must end in .xlsx.");
    const calculator = (await import("../calculator")).loadCalculator(root);
    const { exhibitsWorkbook } = await import("../exhibits-workbook");
    const workbook = await exhibitsWorkbook(calculator);
    const file = writeWorkbook(workbook, { functions: calculator.functions, store });
    await writeOutput(path, file, options.force !== undefined);
    print(
      `Wrote ${path}: a contents sheet and ${counted(workbook.sheets.length - 1, "worksheet")}.`,
    );
    return EXIT.success;
  },
};

function readStore(given = "sideloaded"): Store {
  if (given.toLowerCase() === "sideloaded") return SIDELOADED;
  if (given.toLowerCase() === "central") return CENTRALLY_DEPLOYED;
  if (given.startsWith("\\\\")) return sharedFolder(given);
  throw new CommandError(
    `--store must be sideloaded, central or a path such as \\\\server\\share, not "${given}".`,
  );
}
