/** Keeps the tables that aggregates have built within a fixed number of bytes, all told. */
import { LRUCache } from "lru-cache";

const MOST_BYTES = 96 * 2 ** 20;
/** What any set of tables holds besides its arrays. */
const OVERHEAD = 20_000;

const holders = new LRUCache<Held<unknown>, number>({
  maxSize: MOST_BYTES,
  sizeCalculation: (bytes) => Math.min(Math.ceil(bytes), MOST_BYTES),
  dispose: (_, holder, reason) => reason === "evict" && holder.release(),
});

/** A value that is built when needed, and let go when others need the room. */
export class Held<T> {
  private value: T | undefined;

  /** `build` is given the means to report the bytes that the value takes, as it grows. */
  constructor(private readonly build: (retain: (bytes: number) => void) => T) {}

  get(): T {
    if (this.value !== undefined) return this.value;
    let bytes = OVERHEAD;
    const retain = (more: number) => void holders.set(this, (bytes += more));
    this.value = this.build(retain);
    const { value } = this;
    retain(1);
    return value;
  }

  release(): void {
    this.value = undefined;
  }
}
