/**
 * Matches the ids of a listing, as trimmed text in any case. A `Map` of 200,000 texts spends most of
 * its time waiting for memory, so this keeps a table of hashes in one typed array instead.
 */
import { ArgumentError, EMPTY_CAN_BE_ZERO } from "../arguments";
import type { Work } from "../work";
import { eachRow, rowPlace } from "./rows";

export type ClaimId = string | number;

const keyOf = (id: ClaimId) => String(id).trim().toUpperCase();

/** FNV-1a. */
function hashOf(key: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < key.length; index++) {
    hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
  }
  return hash;
}

/** For each row, the first row that has its claim. */
export function* firstRowsOf(claimIds: ArrayLike<ClaimId>): Work<Int32Array> {
  const count = claimIds.length;
  const hashes = new Int32Array(count);
  yield* eachRow(count, (row) => {
    const key = keyOf(claimIds[row]);
    if (key === "" || claimIds[row] === 0) {
      throw new ArgumentError("claim_ids", `${rowPlace(row)} is empty or 0 (${EMPTY_CAN_BE_ZERO})`);
    }
    hashes[row] = hashOf(key);
  });
  const isSame = (one: number, other: number) =>
    hashes[one] === hashes[other] &&
    (claimIds[one] === claimIds[other] || keyOf(claimIds[one]) === keyOf(claimIds[other]));

  // Open addressing, never more than two-thirds full. A slot holds a claim's first row, or −1.
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * count))).fill(-1);
  const mask = slots.length - 1;
  const firstRows = new Int32Array(count);
  yield* eachRow(count, (row) => {
    let slot = (hashes[row] ^ (hashes[row] >>> 16)) & mask;
    while (slots[slot] >= 0 && !isSame(slots[slot], row)) slot = (slot + 1) & mask;
    if (slots[slot] < 0) slots[slot] = row;
    firstRows[row] = slots[slot];
  });
  return firstRows;
}
