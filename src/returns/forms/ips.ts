import { SCHEMAS } from '../../contract/generated/tables.js';
import type * as Xsd from '../../contract/generated/types.js';
import { withholdingForm } from './withholding.js';

export interface IpsIncome<N = string> extends Xsd.Income<N> {
  /** Always interest, so it may be left out. */
  incomeType?: 'NZINT';
}

export interface IpsLine<N = string> extends Xsd.IpsLineItemType<N> {
  /** The interest paid to the account in the period: 1 to 10 entries. */
  incomeInformation: readonly IpsIncome<N>[];
}

export const IPS = withholdingForm<IpsLine>('IPS', 'Interest', SCHEMAS.IPS, { incomeTypes: ['NZINT'] });
