/** The workbook as a file: `Office.context.document.getFileAsync` and `Excel.createWorkbook`. */
import { messageOf } from "../page";
import { OfficeError } from "./errors";
import type { Host } from "./host";

export const FILE_ENUMS = {
  FileType: { Compressed: "compressed" },
  AsyncResultStatus: { Succeeded: "succeeded", Failed: "failed" },
};

const LARGEST_SLICE = 4 * 1024 * 1024;
/** Office holds no more files than this until one is closed. */
const MOST_OPEN_FILES = 2;

type Callback = (result: { status: string; value?: unknown; error?: { message: string } }) => void;

/** Answers later, as the Common API does, and never by throwing. */
function answer(callback: Callback | undefined, work: () => unknown): void {
  void Promise.resolve()
    .then(work)
    .then(
      (value) => callback?.({ status: "succeeded", value }),
      (error) => callback?.({ status: "failed", error: { message: messageOf(error) } }),
    );
}

export function documentOf(host: Host) {
  const open = new Set<object>();

  async function getFile(type: string, { sliceSize = LARGEST_SLICE }: Office.GetFileOptions) {
    if (type !== FILE_ENUMS.FileType.Compressed || !host.conditions.givesFile) {
      throw new Error("The file type is not supported.");
    }
    if (sliceSize > LARGEST_SLICE) throw new Error("The slice size is not supported.");
    if (open.size >= MOST_OPEN_FILES) throw new Error("Too many files are open.");
    const bytes = await host.files.current();
    if (!bytes) throw new Error("It was cancelled.");
    const file = {
      size: bytes.length,
      sliceCount: Math.ceil(bytes.length / sliceSize),
      getSliceAsync: (index: number, callback: Callback) =>
        answer(callback, () => {
          const data = [...bytes.subarray(index * sliceSize, (index + 1) * sliceSize)];
          if (!open.has(file) || data.length === 0) throw new Error("There is no such slice.");
          return { data, index, size: data.length } satisfies Office.Slice;
        }),
      closeAsync: (callback?: Callback) => answer(callback, () => void open.delete(file)),
    };
    open.add(file);
    return file;
  }

  return {
    getFileAsync(type: string, ...rest: [Callback] | [Office.GetFileOptions, Callback]): void {
      const [options, callback] = rest.length === 1 ? [{}, ...rest] : rest;
      answer(callback, () => getFile(type, options));
    },
  };
}

/** Excel opens a second window. The sandbox has only one, so the new workbook is downloaded. */
export async function createWorkbook(host: Host, base64: string): Promise<void> {
  if (!host.supports("ExcelApi", "1.8")) {
    throw new OfficeError("ApiNotFound", "Excel.createWorkbook needs ExcelApi 1.8.");
  }
  host.files.deliver(Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)));
}
