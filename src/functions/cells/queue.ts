/**
 * Keeps long calculations from blocking Excel, which restarts an add-in that is busy for five
 * seconds. Work that ends within one slice returns its result at once: a promise from every call
 * would make Microsoft's runtime start a whole batch without a pause. The rest waits in a queue,
 * where one piece of work runs at a time, a slice for each macrotask.
 */
import { finish, type Work } from "../../models/work";

export const SLICE_MILLISECONDS = 200;

/** A result still to come. A host that cannot wait, as Univer cannot, calls `finishNow` instead. */
export interface Pending<T> extends Promise<T> {
  finishNow(): T;
}

/** Each runs one slice of its work, and says whether that was the last. */
const queue = new Set<() => boolean>();
let scheduled = false;

function runSlice<T>(work: Work<T>): IteratorResult<void, T> {
  const deadline = Date.now() + SLICE_MILLISECONDS;
  let step = work.next();
  while (!step.done && Date.now() < deadline) step = work.next();
  return step;
}

function schedule(): void {
  if (scheduled || queue.size === 0) return;
  scheduled = true;
  setTimeout(() => {
    scheduled = false;
    const [first] = queue;
    if (first?.()) queue.delete(first);
    schedule();
  }, 0);
}

export function runPolitely<T>(work: Work<T>): T | Pending<T> {
  const first = runSlice(work);
  if (first.done) return first.value;

  let advance: () => boolean;
  const promise = new Promise<T>((resolve, reject) => {
    advance = () => {
      try {
        const step = runSlice(work);
        if (step.done) resolve(step.value);
        return step.done === true;
      } catch (error) {
        reject(error);
        return true;
      }
    };
    queue.add(advance);
    schedule();
  });
  return Object.assign(promise, {
    finishNow() {
      queue.delete(advance);
      return finish(work);
    },
  });
}
