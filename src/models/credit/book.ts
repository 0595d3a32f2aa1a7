/** Brown, "Pricing for Credit Exposure", section 7: the reserve is taken by account, and summed. */
import { blaming } from "../arguments";
import type { Work } from "../work";
import { type ChargeBasis, checkBasis, creditCharge } from "./charge";
import type { CreditQuality } from "./ratings";

export interface Account {
  readonly name: string | number;
  readonly rating: string | number;
  /** It secures this account alone. */
  readonly collateral: number;
  readonly elapsedYears: number;
  readonly collected: readonly number[];
  /** The row that a refusal names. Default: its place in the list. */
  readonly row?: number;
}

export interface BookTerms extends ChargeBasis, Pick<CreditQuality, "table"> {
  readonly accounts: readonly Account[];
}

export interface BookAmounts {
  /** The bills to come, before collateral. */
  readonly exposure: number;
  /** At inception. */
  readonly charge: number;
  readonly reserve: number;
}

export interface Book {
  readonly accounts: readonly (BookAmounts & Pick<Account, "name">)[];
  readonly total: BookAmounts;
}

export function* creditBook({ accounts, table, ...basis }: BookTerms): Work<Book> {
  const shared = { ...checkBasis(basis), table };
  const priced = [];
  const total = { exposure: 0, charge: 0, reserve: 0 };
  for (const [index, { name, row = index + 1, elapsedYears, ...account }] of accounts.entries()) {
    const at = (years: number) =>
      blaming(
        "accounts",
        () => creditCharge({ ...shared, ...account, elapsedYears: years }),
        `row ${row}`,
      );
    const { exposure, presentValue: reserve } = at(elapsedYears);
    const charge = at(0).presentValue;
    priced.push({ name, exposure, charge, reserve });
    total.exposure += exposure;
    total.charge += charge;
    total.reserve += reserve;
    yield;
  }
  return { accounts: priced, total };
}
