import { RepeatFinder } from '../../common/repeat-finder.js';
import type * as Xsd from '../../contract/generated/types.js';
import type { LineItem } from '../forms/form.js';

type AccountLine = LineItem & Partial<Omit<Xsd.DwtLineItemType, 'incomeInformation'>>;

/** Remembers the payments of one return. */
export class RepeatedLines {
  readonly #finder = new RepeatFinder();

  /** True if an earlier line paid the same amounts to the same account. */
  repeats(line: AccountLine): boolean {
    const finder = this.#finder;
    finder.add(line.externalID ?? line.primaryAddress ?? line.primaryEmail);
    finder.add(line.primaryName);
    finder.add(line.primaryIRD);
    finder.add(line.paymentDate);
    for (const { incomeType, grossAmount, deductedAmount } of line.incomeInformation) {
      finder.add(incomeType);
      finder.add(grossAmount);
      finder.add(deductedAmount);
    }
    return finder.endList();
  }
}
