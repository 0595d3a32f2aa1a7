import { type Command, CommandError, EXIT } from "../command";
import { siteFolder } from "../files";
import { serve } from "../server";

const USUAL_PORT = "3000";

export const serveCommand: Command = {
  name: "serve",
  operands: [],
  summary: "Run the sandbox, a spreadsheet with Ogive in it, for this machine alone",
  options: { port: { value: "N", help: `The port, or 0 for any free one. Default ${USUAL_PORT}` } },
  async run({ options: { port = USUAL_PORT } }, { root, print }) {
    if (!/^\d+$/.test(port) || Number(port) > 65_535) {
      throw new CommandError(`--port must be a whole number from 0 to 65535, not "${port}".`);
    }
    const { origin } = await serve(siteFolder(root), { port: Number(port) }).catch(
      (error: Error) => {
        throw new CommandError(`${error.message} Choose another with --port.`);
      },
    );
    print(`The sandbox is at ${origin}/sandbox/`);
    print("Press Ctrl+C to stop it.");
    return EXIT.success;
  },
};
