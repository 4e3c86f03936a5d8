import { SCHEMAS } from '../../contract/generated/tables.js';
import type * as Xsd from '../../contract/generated/types.js';
import { INTEREST_RATES, withholdingForm } from './withholding.js';

/** One payment in an IPS line. */
export interface IpsIncome<N = string> extends Xsd.Income<N> {
  /** Always interest, so it may be left out. */
  incomeType?: 'NZINT';
}

/** One account's line in an IPS return. */
export interface IpsLine<N = string> extends Xsd.IpsLineItemType<N> {
  /** The interest paid to the account in the period: 1 to 10 entries. */
  incomeInformation: readonly IpsIncome<N>[];
}

export const IPS = withholdingForm<IpsLine>('IPS', 'Interest', SCHEMAS.IPS, {
  incomeTypes: ['NZINT'],
  rates: { NZINT: INTEREST_RATES },
  check({ externalID, referenceId, lineNumber }, context) {
    if ((externalID ?? referenceId ?? lineNumber) !== undefined) return;
    const mend = 'Give the account number, so that a correction can tell this line from the others.';
    context.warn('externalID', 'The account has no identifier', mend);
  },
});
