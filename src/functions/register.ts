/** The entry point of dist/functions.js, which needs no global but `CustomFunctions`. */
import * as functions from "./index";

let noteCall: () => void;
const firstCall = new Promise<void>((resolve) => (noteCall = resolve));

for (const [id, wrapper] of Object.entries(functions)) {
  CustomFunctions.associate(id, (...given: never[]) => {
    noteCall();
    return (wrapper as (...given: never[]) => unknown)(...given);
  });
}

// The pane shares this page and calls the functions here, so there is one copy and one cache.
// On the first call from a cell, it records in the workbook which version calculated it.
Object.assign(globalThis, { OgiveFunctions: functions, OgiveFirstCall: firstCall });
