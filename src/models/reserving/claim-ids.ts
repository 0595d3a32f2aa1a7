/** Matches the ids of a listing, as trimmed text in any case. */
import { ArgumentError, EMPTY_CAN_BE_ZERO } from "../arguments";
import type { Work } from "../work";
import { eachRow, rowPlace } from "./rows";

export type ClaimId = string | number;

const keyOf = (id: ClaimId) => String(id).trim().toUpperCase();

/** FNV-1a, with its high bits folded into the low ones that choose a slot. */
function hashOf(key: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < key.length; index++) {
    hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
  }
  return hash ^ (hash >>> 16);
}

/**
 * Numbers keys from 0, in order of first sight. A `Map` of 200,000 texts spends most of its time
 * waiting for memory, so this is a hash table in one typed array, by open addressing.
 */
class Numbering {
  readonly keys: string[] = [];
  /** Pairs: a key's hash, then its number plus 1, or 0 in a free slot. At most half are in use. */
  private slots = new Int32Array(1024);

  numberOf(key: string): number {
    const { keys, slots } = this;
    const hash = hashOf(key);
    const mask = slots.length - 2;
    let slot = hash & mask;
    for (; slots[slot + 1] > 0; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && keys[slots[slot + 1] - 1] === key) return slots[slot + 1] - 1;
    }
    slots[slot] = hash;
    slots[slot + 1] = keys.push(key);
    if (4 * keys.length > slots.length) this.grow();
    return keys.length - 1;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot + 1] > 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}

/** Each row's claim, as a number below `count`. */
export function* numberClaims(
  claimIds: ArrayLike<ClaimId>,
): Work<{ claims: Int32Array; count: number }> {
  const numbering = new Numbering();
  const claims = new Int32Array(claimIds.length);
  yield* eachRow(claimIds.length, (row) => {
    const key = keyOf(claimIds[row]);
    if (key === "" || claimIds[row] === 0) {
      throw new ArgumentError("claim_ids", `${rowPlace(row)} is empty or 0 (${EMPTY_CAN_BE_ZERO})`);
    }
    claims[row] = numbering.numberOf(key);
  });
  return { claims, count: numbering.keys.length };
}
