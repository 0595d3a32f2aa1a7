/**
 * Bounds the work of one question by counting operations, each about a nanosecond's worth. A table
 * is charged whether or not it is already built, so a refusal never depends on what is cached.
 */

const OPERATIONS_FOR_A_QUESTION = 1.2e9;

export class Meter {
  private spent = 0;
  private allowance = OPERATIONS_FOR_A_QUESTION;
  private isHeld = false;
  private readonly charged = new Map<object, number>();

  /** Starts a question, for which `base` is already spent. */
  restart(base: number): void {
    if (this.isHeld) return;
    this.spent = base;
    if (this.charged.size > 0) this.charged.clear();
  }

  /** Does `work` as part of the question in hand. */
  withoutRestarts<T>(work: () => T): T {
    const { isHeld } = this;
    this.isHeld = true;
    try {
      return work();
    } finally {
      this.isHeld = isHeld;
    }
  }

  get shareSpent(): number {
    return this.spent / OPERATIONS_FOR_A_QUESTION;
  }

  /** Look-ups in tables that a question already has may overrun its allowance, up to here. */
  get isSpent(): boolean {
    return this.spent > this.allowance + 0.3 * OPERATIONS_FOR_A_QUESTION;
  }

  hasRoomFor(cost: number): boolean {
    return cost <= 0 || this.spent + cost <= this.allowance;
  }

  /** Does `work` as if no more than this share of a question's allowance were left. */
  upTo<T>(share: number, work: () => T): T {
    const { allowance } = this;
    this.allowance = Math.min(allowance, this.spent + share * OPERATIONS_FOR_A_QUESTION);
    try {
      return work();
    } finally {
      this.allowance = allowance;
    }
  }

  hasCharged(table: object): boolean {
    return this.charged.has(table);
  }

  /** Brings the charge for `table` up to `cost`, unless that would pass the limit. */
  affords(table: object, cost: number): boolean {
    const more = cost - (this.charged.get(table) ?? 0);
    if (!this.hasRoomFor(more)) return false;
    this.charge(table, cost);
    return true;
  }

  /** The same, for work that is already done. */
  charge(table: object, cost: number): void {
    const before = this.charged.get(table) ?? 0;
    if (cost <= before) return;
    this.charged.set(table, cost);
    this.spent += cost - before;
  }

  spend(cost: number): void {
    this.spent += cost;
  }
}

/** A point of a plain compound's transform. */
export const COST_OF_POINT = 320;
/** An entry written to a list of masses, and one passed on a walk along it. */
export const COST_OF_ENTRY = 30;
export const COST_OF_STEP = 6;
