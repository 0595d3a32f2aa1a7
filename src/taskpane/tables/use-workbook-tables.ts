import { useEffect, useState } from "react";
import { isInExcel } from "../excel/host";
import { listWorkbookTables, type WorkbookTable } from "../excel/workbook-tables";
import { useAction } from "../shell/action";
import { type Loaded, useLoaded } from "../shell/use-loaded";

async function list(): Promise<WorkbookTable[]> {
  return isInExcel() ? listWorkbookTables() : [];
}

/** The workbook's tables, read again after each action and whenever the user returns to the pane. */
export function useWorkbookTables(): Loaded<WorkbookTable[]> {
  const { finished } = useAction();
  const [visits, setVisits] = useState(0);
  useEffect(() => {
    const onFocus = () => setVisits((count) => count + 1);
    window.addEventListener("focus", onFocus);
    return () => window.removeEventListener("focus", onFocus);
  }, []);
  return useLoaded(list, finished + visits);
}
