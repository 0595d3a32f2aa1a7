import { stat } from "node:fs/promises";
import { extname } from "node:path";
import { counted } from "../../text/counted";
import { freezeFile } from "../../xlsx/freeze/file";
import { type Command, CommandError, EXIT, FORCE } from "../command";
import { readFunctionIds, readInput, writeOutput } from "../files";

export const freezeCommand: Command = {
  name: "freeze",
  operands: ["IN.xlsx", "OUT.xlsx"],
  summary: "Copy a workbook for someone without the add-in: Ogive formulas become values",
  options: { force: FORCE },
  async run({ operands: [input, output], options }, { root, print, warn }) {
    const original = await readInput(input);
    if (await isSameFile(input, output)) {
      throw new CommandError("The copy needs a name of its own: the original is never changed.");
    }
    const extension = extname(input).toLowerCase();
    if (extension.startsWith(".xl") && extname(output).toLowerCase() !== extension) {
      throw new CommandError(`The copy's name must end in ${extension}, as the original's does.`);
    }
    const frozen = freezeFile(original, await readFunctionIds(root), new Date());
    await writeOutput(output, frozen.file, options.force !== undefined);
    print(`Wrote ${output}, with values in place of ${counted(frozen.replaced, "formula")}.`);
    print(`The sheet "${frozen.recordSheet}" lists what was replaced.`);
    for (const caution of frozen.cautions) warn(caution);
    return EXIT.success;
  },
};

async function isSameFile(first: string, second: string): Promise<boolean> {
  const [one, other] = await Promise.all(
    [first, second].map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  return one !== undefined && one.dev === other?.dev && one.ino === other.ino;
}
