import { fileXml } from '../support/mock.js';
import { SINGLE_FILER, sampleLine, sampleReturn } from '../support/returns.js';

const amendment = { reason: 'KEY', details: 'Corrected' };
const BAD_IRD = '123456789';

const single = (changes) => sampleReturn('IPS', { identifier: SINGLE_FILER, ...changes });
const withLine = (form, changes) => sampleReturn(form, { lineItems: [sampleLine(form, 0, changes)] });
const withIncome = (form, changes) =>
  withLine(form, { incomeInformation: [{ ...sampleLine(form).incomeInformation[0], ...changes }] });

const files = (given, options) => (_mock, wire) => wire.file(given, options);
const edits = (from, to, taxReturn = sampleReturn('IPS')) => files(fileXml(taxReturn).replace(from, to));
const after = (seed, next) => async (mock, wire) => {
  await mock.seed(seed);
  return next(mock, wire);
};
const amends = (...lines) =>
  after(
    { returns: [single()] },
    files(single({ amendment, lineItems: lines.map((changes) => sampleLine('IPS', 0, changes)) })),
  );
const amendsHeld = (extras) =>
  after({ returns: [sampleReturn('PIE-PRD', extras)] }, files(sampleReturn('PIE-PRD', { amendment })));
const injected = (code) => after({ faults: [{ kind: 'code', code }] }, files(sampleReturn('IPS')));
const asLogon = (logon) =>
  after({ logons: [logon] }, async (mock, wire) =>
    wire.file(single(), { token: (await mock.issueToken({ logon: logon.logon })).accessToken }),
  );

const TRANSFER =
  '<creditTransferRequest><transferIRD>049091850</transferIRD><transferAccountType>GST</transferAccountType>' +
  '<transferFilingPeriod>2025-03-31</transferFilingPeriod><associatedCustomer>false</associatedCustomer>' +
  '<transferAmount>1.00</transferAmount></creditTransferRequest>';

/** For each response code, a way to bring it about that gives no other code. */
export const CAUSES = {
  [-1]: injected(-1),
  1: files(single(), { token: 'not-a-token' }),
  2: files(single(), { token: null }),
  3: asLogon({ logon: 'reader', grants: [{ identifier: SINGLE_FILER, rights: 'read' }] }),
  4: asLogon({ logon: 'stranger' }),
  5: after({ vendors: [{ provider: 'Another', platform: 'Product' }] }, files(single())),
  6: injected(6),
  7: edits(/IPS(?=<\/accountType)/, 'XYZ'),
  20: edits(/fileRequest/g, 'otherRequest'),
  21: files(withLine('IPS', { primaryName: '' })),
  22: files(withLine('IPS', { primaryIRD: BAD_IRD })),
  100: injected(100),
  101: injected(101),
  102: edits(/IPS(?=<\/accountType)/, 'GST'),
  103: (_mock, wire) => wire.retrieve(single()),
  104: files(single({ periodEndDate: '2025-03-30' })),
  105: injected(105),
  106: edits(/IPS(?=<\/majorFormType)/, 'DWT'),
  107: after({ returns: [single()] }, files(single())),
  108: async (mock, wire) => {
    await mock.seed({ behaviour: { processingMs: 60_000 } });
    await wire.file(sampleReturn('PIE-PRD'));
    return wire.file(sampleReturn('PIE-PRD', { amendment }));
  },
  109: after(
    { returns: [single()] },
    files(single({ amendment: { reason: 'TYPO', details: 'Corrected', reverseReplace: true } })),
  ),
  132: edits(/false(?=<\/r:isReverseReplace)/, 'true'),
  140: edits(/IPS(?=<\/minorFormType)/, 'XYZ'),
  144: amendsHeld({ hold: 'overnight' }),
  145: amendsHeld({ hold: 'error' }),
  150: edits('</amendmentRequest>', `$&${TRANSFER}`),
  971: files(withLine('DWT', { paymentDate: '2025-04-01' })),
  972: files(withLine('DWT', { paymentDate: undefined })),
  973: files(withLine('DWT', { dividendDeclaredDate: '2015-12-31' })),
  974: files(withLine('DWT', { dividendDeclaredDate: undefined })),
  975: files(withLine('NRT', { numberShares: '5' })),
  976: files(withLine('DWT', { numberShares: undefined })),
  979: files(withLine('IPS', { primaryDateOfBirth: '2025-04-11' })),
  980: (_mock, wire) => wire.retrieve(sampleReturn('IPS')),
  981: files(withLine('IPS', { accountHolders: [{ dateOfBirth: '2025-04-11' }] })),
  982: files(withIncome('DWT', { australianDividendsPaid: true })),
  984: files(withLine('IPS', { primaryCountry: 'ZZ' })),
  986: (_mock, wire) => wire.retrieve(single({ submissionKey: '17' })),
  987: amends({}),
  988: files(withIncome('RWT', { incomeType: 'NZINT' })),
  989: files(withLine('IPS', { primaryEmail: undefined })),
  990: amends({ amendType: 'U' }, { amendType: 'U' }),
  991: amends({ amendType: 'U' }, { amendType: 'D' }),
  992: amends({ amendType: 'U', referenceId: undefined }),
  993: amends({ amendType: 'A' }),
  994: amends({ amendType: 'D', referenceId: 'OTHER' }),
  996: files(withIncome('DWT', { australianDividendsPaid: true, australianExchangeRate: '100.01' })),
  997: files(sampleReturn('IPS', { amendment: { ...amendment, reverseReplace: true } })),
  998: files(single({ lineItems: [sampleLine('IPS'), sampleLine('IPS')] })),
  999: injected(999),
  1001: edits(
    /<formFields[^>]*>/,
    '$&<r:isReverseReplace>true</r:isReverseReplace>',
    sampleReturn('PIE-PRD', { amendment }),
  ),
  1002: files(sampleReturn('PIE-ANN')),
  1003: (_mock, wire) => wire.retrieve(sampleReturn('PIE-CER')),
  1004: files(withLine('PIE-CER', { issuerIRD: SINGLE_FILER })),
  1005: files(withLine('PIE-CER', { investorIRD: BAD_IRD })),
  1006: files(withLine('PIE-CER', { accountHolders: [{ irdNumber: BAD_IRD }] })),
  1007: files(withLine('PIE-CER', { accountHolders: [{ country: 'ZZ' }] })),
  1008: files(withIncome('PIE-CER', { rate: '33' })),
  1009: files(withLine('PIE-CER', { jointInvestor: true })),
  1010: files(withLine('PIE-CER', { jointInvestor: false, accountHolders: [{ name: 'Other' }] })),
  1011: amendsHeld({ filedElsewhere: true }),
  1012: after({ returns: [sampleReturn('PIE-PRD', { filedElsewhere: true })] }, (_mock, wire) =>
    wire.retrieve(sampleReturn('PIE-PRD')),
  ),
};
