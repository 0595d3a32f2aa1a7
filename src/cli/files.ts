import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { FunctionMetadata } from "../engine/add-in";
import type { FunctionIds } from "../xlsx";
import { CommandError } from "./command";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "it is not a folder",
  EEXIST: "it already exists. Choose another name, or add --force",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "another program has it open",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
};

/** Runs `work`, and turns a failure of the file system into "Cannot read book.xlsx: …". */
export async function onDisk<T>(verb: string, path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw new CommandError(`Cannot ${verb} ${path}: ${CAUSES[code] ?? message}.`);
  }
}

export function readInput(path: string): Promise<Buffer> {
  return onDisk("read", path, () => readFile(path));
}

export function writeOutput(path: string, bytes: Uint8Array, force: boolean): Promise<void> {
  return onDisk("write", path, () => writeFile(path, bytes, { flag: force ? "w" : "wx" }));
}

/** The folder of the built site, within the package at `root`. */
export function siteFolder(root: string): string {
  return join(root, "dist");
}

export async function readFunctionIds(root: string): Promise<FunctionIds> {
  const json = await readInput(join(siteFolder(root), "functions.json"));
  const { functions } = JSON.parse(json.toString()) as { functions: FunctionMetadata[] };
  return new Set(functions.map(({ id }) => id));
}
