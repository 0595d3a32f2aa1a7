import { cp, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { counted } from "../../text/counted";
import { ADD_IN_ID } from "../../xlsx/add-in";
import { escapeXml } from "../../xlsx/package/xml";
import { type Command, CommandError, EXIT } from "../command";
import { onDisk, siteFolder } from "../files";
import { readTeamTables } from "../team-tables";

/** Where the manifest and functions.json point as they are built. */
const BUILT_FOR = "https://localhost:3000/";

export const packageCommand: Command = {
  name: "package",
  operands: [],
  summary: "Write the static site and its manifest, for a web server and central deployment",
  options: {
    url: { value: "https://HOST/PATH", required: true, help: "Where the site will be served" },
    out: { value: "DIR", required: true, help: "The folder to write it to" },
    tables: { value: "DIR", help: "A folder of the team's own CSV tables, for everyone's pane" },
    force: { help: "Write into a folder that holds other files" },
  },
  async run({ options: { url = "", out = "", tables: folder, force } }, { root, print, warn }) {
    const base = readBaseUrl(url);
    const tables = folder === undefined ? [] : await readTeamTables(folder, warn);
    if (force === undefined) await refuseOthersFolder(out);
    const rebased = async (from: string, name: string, address: string) => {
      const text = await readFile(join(from, name), "utf8");
      await writeFile(join(out, name), text.split(BUILT_FOR).join(address));
    };
    await onDisk("write", out, async () => {
      await cp(siteFolder(root), out, { recursive: true });
      await rebased(siteFolder(root), "functions.json", base);
      await rebased(root, "manifest.xml", escapeXml(base));
      await writeFile(join(out, "tables.json"), JSON.stringify(tables));
    });
    print(`Wrote the site to ${out}, with ${counted(tables.length, "team table")}.`);
    print(`Serve that folder at ${base}, then deploy ${join(out, "manifest.xml")}.`);
    return EXIT.success;
  },
};

/** With one closing slash. */
function readBaseUrl(given: string): string {
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (url?.protocol !== "https:") {
    throw new CommandError(
      `--url must be an https:// address, since Excel loads no other, not "${given}".`,
    );
  }
  if (
    url.search ||
    url.hash ||
    url.username ||
    url.password ||
    /\.(html|xml)$/i.test(url.pathname)
  ) {
    throw new CommandError(
      "--url must be a folder's address, with no file name, query, fragment or password.",
    );
  }
  return `${url.origin}${url.pathname.replace(/\/*$/, "/")}`;
}

/** An earlier package is written over. Its old scripts stay, for panes that are still open. */
async function refuseOthersFolder(out: string): Promise<void> {
  const files = await onDisk("write", out, () =>
    readdir(out).catch((error: NodeJS.ErrnoException) => {
      if (error.code === "ENOENT") return [];
      throw error;
    }),
  );
  const manifest = await readFile(join(out, "manifest.xml"), "utf8").catch(() => "");
  const isEarlierPackage =
    manifest.includes(ADD_IN_ID) && files.some((name) => name === "functions.js");
  if (files.length > 0 && !isEarlierPackage) {
    throw new CommandError(`${out} holds other files. Choose an empty folder, or add --force.`);
  }
}
