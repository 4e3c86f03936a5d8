import * as account from '../rules/account.js';
import { builtIn, SCHEMA_VALID } from '../rules/built-in.js';
import * as docSpec from '../rules/doc-spec.js';
import { barred } from '../rules/elements.js';
import { accountsGiven, ONE_REPORTING_GROUP } from '../rules/institution.js';
import { isIban, isIsin } from '../rules/number-formats.js';
import { noSmfNameType } from '../rules/party.js';
import { type Rules, under } from '../rules/rule.js';

// The numbers of the OECD's CRS status message, for the rules on which Croatia and Singapore agree.

export const OECD_FILE_RULES: Rules = [
  under('50007', builtIn('unreadable-xml'), SCHEMA_VALID),
  under('50009', builtIn('message-ref-id-reused')),
  under('80007', barred('MessageSpec/CorrMessageRefId')),
];

export const OECD_RECORD_RULES: Rules = [
  under('50010', docSpec.NO_TEST_DATA),
  under('60000', account.accountNumberFormat('IBAN', isIban)),
  under('60001', account.accountNumberFormat('ISIN', isIsin)),
  under('60002', account.BALANCE_NOT_NEGATIVE),
  under('60003', account.CLOSED_ACCOUNT_IS_EMPTY),
  under('60004', noSmfNameType('Individual/Name/@nameType')),
  under('60005', account.noOwnersFor(['CRS102', 'CRS103'])),
  under('60006', account.ownersGivenFor(['CRS101'])),
  under('60007', ONE_REPORTING_GROUP),
  under('60008', barred('Sponsor')),
  under('60009', barred('Intermediary')),
  under('60010', barred('PoolReport')),
  under('60015', accountsGiven(['OECD0', 'OECD1'])),
  under('80000', builtIn('doc-ref-id-reused')),
  under('80002', builtIn('correction-unknown', 'corr-doc-ref-id-same-file')),
  under('80003', builtIn('correction-superseded', 'correction-of-deletion')),
  under('80004', docSpec.CORR_DOC_REF_ID_ONLY_IN_CORRECTIONS),
  under('80005', docSpec.CORR_DOC_REF_ID_GIVEN),
  under('80006', barred('DocSpec/CorrMessageRefId')),
  under('80008', docSpec.ONLY_INSTITUTION_RESENT),
  under('80009', docSpec.docTypesByInstitution({ OECD3: ['OECD3'] })),
  under('80010', docSpec.NEW_DATA_OR_CORRECTIONS),
  under('80011', builtIn('corr-doc-ref-id-repeated')),
  under('80012', builtIn('correction-other-period')),
];
