/** The pane's destinations, in order. Each is fetched when it is first opened. */
import { bundleIcon } from "@fluentui/react-icons/utils";
import { MathFormula20Filled, MathFormula20Regular } from "@fluentui/react-icons/svg/math-formula";
import { lazy } from "react";
import type { PaneTab } from "./shell/shell";

export const TABS: readonly PaneTab[] = [
  {
    label: "Functions",
    Icon: bundleIcon(MathFormula20Filled, MathFormula20Regular),
    Page: lazy(() => import("./functions/functions-tab")),
  },
];
