import { createRoot } from "react-dom/client";
import { connect } from "./excel/host";
import { recordVersionOnFirstCall } from "./excel/version-record";
import { Shell } from "./shell/shell";
import { TABS } from "./tabs";

const container = document.getElementById("pane");
if (!container) throw new Error("The page has no element for the pane.");

void connect().then((inExcel) => {
  if (inExcel) void recordVersionOnFirstCall();
  createRoot(container).render(<Shell tabs={TABS} inExcel={inExcel} />);
});
