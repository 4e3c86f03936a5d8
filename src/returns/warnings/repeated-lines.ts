import { HashCounts } from '../../common/hash-counts.js';
import type * as Xsd from '../../contract/generated/types.js';
import type { LineItem } from '../forms/form.js';

type AccountLine = LineItem & Partial<Omit<Xsd.DwtLineItemType, 'incomeInformation'>>;

/** Remembers payments by a hash of 53 bits. A rare collision costs only a warning. */
export class RepeatedLines {
  readonly #hashes = new HashCounts();
  #low = 0;
  #high = 0;

  /** True if an earlier line paid the same amounts to the same account. */
  repeats(line: AccountLine): boolean {
    this.#low = 1;
    this.#high = 2;
    this.#mix(line.externalID ?? line.primaryAddress ?? line.primaryEmail);
    this.#mix(line.primaryName);
    this.#mix(line.primaryIRD);
    this.#mix(line.paymentDate);
    for (const { incomeType, grossAmount, deductedAmount } of line.incomeInformation) {
      this.#mix(incomeType);
      this.#mix(grossAmount);
      this.#mix(deductedAmount);
    }
    return this.#hashes.add((this.#high >>> 11) * 2 ** 32 + (this.#low >>> 0)) > 1;
  }

  #mix(text = ''): void {
    let low = this.#low;
    let high = this.#high;
    // One past the end, which parts this text from the next.
    for (let index = 0; index <= text.length; index++) {
      const code = index < text.length ? text.charCodeAt(index) : 0;
      low = Math.imul(low ^ code, 0x9e3779b1);
      low ^= low >>> 15;
      high = Math.imul(high ^ code, 0x85ebca6b);
      high ^= high >>> 13;
    }
    this.#low = low;
    this.#high = high;
  }
}
