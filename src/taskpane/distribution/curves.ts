/** Points along a distribution's curves, from the worksheet functions. */
import { callFunction } from "../call-function";

/** `null` leaves a gap, where the function refused that one point. */
export type Ordinates = (number | null)[];

/** `name(text, x)` for each of `xs`, in one call. */
export async function along(name: string, text: string, xs: readonly number[]): Promise<Ordinates> {
  const cells = await callFunction(
    name,
    text,
    xs.map((x) => [x]),
  );
  return cells.map(([cell]) => (typeof cell === "number" ? cell : null));
}

export function evenlySpaced(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => from + ((to - from) * index) / (count - 1));
}
