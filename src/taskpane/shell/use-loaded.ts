import { useEffect, useState } from "react";
import { explain } from "../refusal";

/** Neither, while the first load is under way. */
export interface Loaded<T> {
  readonly value?: T;
  readonly error?: string;
}

/** Runs `load` whenever it or `version` changes. The last outcome stands until the next arrives. */
export function useLoaded<T>(load: () => Promise<T>, version?: unknown): Loaded<T> {
  const [loaded, setLoaded] = useState<Loaded<T>>({});
  useEffect(() => {
    let wanted = true;
    load().then(
      (value) => wanted && setLoaded({ value }),
      (error) => wanted && setLoaded({ error: explain(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [load, version]);
  return loaded;
}
