/** Work that the user starts: one piece at a time, with its progress and outcome at the pane's foot. */
import { Button, type ButtonProps } from "@fluentui/react-components";
import {
  createContext,
  type ReactNode,
  useCallback,
  useContext,
  useMemo,
  useRef,
  useState,
} from "react";
import { explain, type Progress } from "../refusal";
import { type Status, StatusBar } from "./status-bar";

/** Resolves to the sentence that reports success, if one is needed. What it throws is shown too. */
export type Work = (progress: Progress) => Promise<string | undefined>;

interface Actions {
  readonly busy: boolean;
  /** How many actions have ended. What shows the workbook reads it again when this changes. */
  readonly finished: number;
  /** `doing` is shown meanwhile: "Inserting the exhibit". It never rejects. */
  run(doing: string, work: Work): Promise<void>;
}

const ActionContext = createContext<Actions | undefined>(undefined);

export function useAction(): Actions {
  const actions = useContext(ActionContext);
  if (!actions) throw new Error("useAction needs an ActionProvider above it.");
  return actions;
}

export function ActionProvider({ children }: { children: ReactNode }) {
  const [status, setStatus] = useState<Status>();
  const [finished, setFinished] = useState(0);
  const running = useRef(false);
  const run = useCallback(async (doing: string, work: Work) => {
    if (running.current) return;
    running.current = true;
    setStatus({ kind: "working", text: doing });
    try {
      const text = await work((fraction) => setStatus({ kind: "working", text: doing, fraction }));
      setStatus(text === undefined ? undefined : { kind: "success", text });
    } catch (error) {
      setStatus({ kind: "error", text: explain(error) });
    } finally {
      running.current = false;
      setFinished((count) => count + 1);
    }
  }, []);
  const busy = status?.kind === "working";
  const actions = useMemo(() => ({ busy, finished, run }), [busy, finished, run]);
  return (
    <ActionContext value={actions}>
      {children}
      <StatusBar status={status} onDismiss={() => setStatus(undefined)} />
    </ActionContext>
  );
}

interface ActionButtonProps extends Pick<
  ButtonProps,
  "appearance" | "icon" | "size" | "aria-label" | "title"
> {
  readonly doing: string;
  readonly work: Work;
  readonly disabled?: boolean;
  readonly children?: ReactNode;
}

/** A button that runs `work`. It keeps the keyboard's focus while it is disabled. */
export function ActionButton({ doing, work, disabled = false, ...button }: ActionButtonProps) {
  const { busy, run } = useAction();
  return (
    <Button
      {...button}
      disabledFocusable={busy || disabled}
      onClick={() => void run(doing, work)}
    />
  );
}
