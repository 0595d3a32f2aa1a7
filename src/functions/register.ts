/** The entry point of dist/functions.js, which needs no global but `CustomFunctions`. */
import * as functions from "./index";

for (const [id, implementation] of Object.entries(functions)) {
  CustomFunctions.associate(id, implementation);
}

// The pane shares this page and calls the functions here, so there is one copy and one cache.
Object.assign(globalThis, { OgiveFunctions: functions });
