import type { Progress } from "../refusal";

/** Formulas have 8,192 characters at most, so this many stay within a request's 5 MB. */
const BATCH = 200;

/** Queues some work for each item, sending it as it goes, and returns what `queue` returned. */
export async function inBatches<Item, Result>(
  context: Excel.RequestContext,
  items: readonly Item[],
  queue: (item: Item) => Result,
  progress?: Progress,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let start = 0; start < items.length; start += BATCH) {
    results.push(...items.slice(start, start + BATCH).map(queue));
    await context.sync();
    progress?.(results.length / items.length);
  }
  return results;
}
