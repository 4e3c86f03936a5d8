import { readFileSync } from 'node:fs';
import { edit, whole } from '../disclosures.js';
import { breaks, swap, testAuthority } from '../profile-suite.js';
import { after, inYear, laterFiles, oecdCases, renamed, richer, textAfter, textOf } from './oecd-cases.js';

const XML = readFileSync('examples/files/aeoi/sg/crs-2025.xml', 'utf8');
const START = '2025A1234567D-';
const later = laterFiles(XML, {
  messageId: (number) => `${START}2026051500${number - 1}`,
  recordId: (element, number) => (element === 'ReportingFI' ? `${START}FI00${number - 2}` : `${START}A${number - 2}`),
});

const nil = (...specs) => edit(later(...specs), 'CRS701', 'CRS703');
const ofAnother = (xml) => xml.replaceAll('ASGD', 'UEN-Local Co').replace(/A1234567D-?/g, '201912345K');
const together = (xml, other) => edit(xml, '</CrsBody>', `$&${other.match(whole('CrsBody'))}`);
const marked = (xml) => edit(xml, '<AccountNumber', '$& UndocumentedAccount="true"');
const undocumented = (xml) => edit(marked(xml), '>AU<', '>SG<', whole('TIN'), '');

/** Moves the first party after `start`, and its tax number, to another country. */
const resident = (xml, start, country) =>
  edit(xml, new RegExp(`(<${start}>.*?<ResCountryCode>)..(.*?issuedBy=")..`, 's'), `$1${country}$2${country}`);
const twoCountries = (rule, start) =>
  breaks(rule, XML, textAfter(start, 'ResCountryCode'), '$&</ResCountryCode><ResCountryCode>DE');

const CORRECTION = richer(later(6, 'OECD0 2', 'OECD2 7 3', 'OECD2 8 4'));
const asOrganisation = (xml) =>
  edit(xml, whole('Individual'), `${XML.match(whole('Organisation'))}<AcctHolderType>CRS102</AcctHolderType>`);
const ACCOUNTS_DELETED = later(6, 'OECD0 2', 'OECD3 7 3', 'OECD3 8 4');
const BOTH = together(XML, ofAnother(XML));
const NIL = nil(5, 'OECD1 5');
const sentAfter = (rule, xml, good, bad) => ({ rule, passes: { xml, history: good }, fails: { xml, history: bad } });

testAuthority('sg', {
  defaults: { asOf: '2026-05-20' },
  examples: {
    'with accounts': XML,
    'with nothing to report': NIL,
    'with two institutions': BOTH,
    'with an undocumented account': undocumented(XML),
    "whose ids have the institution's second number": edit(XML, '<IN', '<IN>UEN-Local Co 201912345K</IN>$&'),
    "that follows another institution's nil return, and last year's": {
      xml: XML,
      history: [ofAnother(NIL), inYear(NIL, '2024')],
    },
    'that deletes one of two institutions': {
      xml: later(6, 'OECD3 7 2', 'OECD3 8 3', 'OECD3 9 4'),
      history: [BOTH],
    },
  },
  cases: [
    ...oecdCases(XML, later),
    swap('message-ref-id-format 50008', XML, '20260515000', '20260228999', '20260229000'),
    breaks('message-ref-id-format 50008', XML, '20260515000', '2026051500'),
    breaks('message-ref-id-format 50008', XML, 'D-2026', 'D2026'),
    breaks('receiving-country 50012', XML, textOf('ReceivingCountry'), 'AU'),
    breaks('transmitting-country (warning)', XML, textOf('TransmittingCountry'), 'AU'),
    breaks('owners-unexpected 60005 60016', XML, '</AccountHolder>', `$&${XML.match(whole('ControllingPerson'))}`),
    { rule: 'reportable-country 60011', passes: undocumented(XML), fails: resident(XML, 'Individual', 'SG') },
    {
      rule: 'reportable-country 60012',
      passes: resident(XML, 'Organisation', 'SG'),
      fails: resident(resident(XML, 'Organisation', 'SG'), 'ControllingPerson', 'SG'),
    },
    breaks('reporting-fi-country 60013', XML, textOf('ResCountryCode'), 'MY'),
    swap('birth-date-too-late 60014', XML, '1980-05-17', '2025-12-31', '2026-01-01'),
    swap('doc-ref-id-format 80001', XML, 'FI000', 'FI999', 'FI1000'),
    swap('doc-ref-id-format 80001', XML, '-A1<', `-${'a'.repeat(30)}<`, `-${'a'.repeat(31)}<`),
    ...['2024A1234567D-A1', '2025A1234567DA1', '2025A7654321D-A1', START].map((id) =>
      breaks('doc-ref-id-format 80001', XML, `${START}A1`, id),
    ),
    after(
      'deletion-leaves-accounts 80009',
      [BOTH],
      together(CORRECTION, ofAnother(later(6, 'OECD3 7 2', 'OECD3 8 3', 'OECD3 9 4'))),
      together(CORRECTION, ofAnother(later(6, 'OECD3 7 2'))),
    ),
    after(
      'correction-wrong-element 80002',
      [XML],
      renamed(later(6, 'OECD2 7 2')),
      edit(later(6, 'OECD2 7 2'), textOf('CorrDocRefId'), `${START}A1`),
    ),
    after('resend-changed (warning)', [XML], CORRECTION, renamed(CORRECTION)),
    after('resend-unknown 80013', [XML], later(6, 'OECD0 2', 'OECD1 7'), later(6, 'OECD0 8', 'OECD1 7')),
    after(
      ['resend-other-period 80013', 'doc-ref-id-format 80001'],
      [inYear(XML, '2024'), XML],
      CORRECTION,
      edit(CORRECTION, `${START}FI`, '2024A1234567D-FI'),
    ),
    after(
      'resend-superseded 80014',
      [XML, renamed(later(6, 'OECD2 7 2'))],
      renamed(later(8, 'OECD0 7', 'OECD1 9')),
      later(8, 'OECD0 2', 'OECD1 9'),
    ),
    breaks('reporting-fi-missing 80015', XML, whole('CrsBody'), ''),
    breaks(['message-type 98001', 'schema-value 50007'], XML, '>CRS<', '>FATCA<'),
    breaks('institution-number 98005', XML, textOf('IN'), 'A1234567D'),
    breaks('institution-number 98005', XML, whole('IN'), ''),
    sentAfter('accounts-after-nil-report 98008', XML, [NIL, later(6, 'OECD3 7 5')], [NIL]),
    sentAfter('accounts-after-nil-report 98008', XML, [{ rejected: NIL }], [NIL, renamed(later(6, 'OECD2 7 5'))]),
    sentAfter('nil-report-after-accounts 98009', NIL, [XML, ACCOUNTS_DELETED], [XML, later(6, 'OECD0 2', 'OECD3 7 3')]),
    { rule: 'undocumented-country 98501', passes: undocumented(XML), fails: marked(XML) },
    breaks('undocumented-organisation 98502', XML, 'ClosedAccount', 'UndocumentedAccount'),
    twoCountries('element-repeated 98503', 'Individual'),
    twoCountries('element-repeated 98503 (warning)', 'Organisation'),
    breaks('element-repeated 98504', XML, whole('ControllingPerson'), '$&$&'),
    twoCountries('element-repeated 98505', 'ControllingPerson'),
    after(
      ['correction-not-allowed 98506', 'correction-not-allowed 98508'],
      [undocumented(XML)],
      undocumented(ACCOUNTS_DELETED),
      CORRECTION,
    ),
    breaks('doc-ref-id-repeated 98507', XML, '-A2', '-A1'),
    after('correction-not-allowed 98508', [XML], CORRECTION, resident(CORRECTION, 'Individual', 'DE')),
    after('correction-not-allowed 98509', [XML], CORRECTION, resident(CORRECTION, 'Organisation', 'DE')),
    after(
      'correction-not-allowed (warning)',
      [XML],
      resident(asOrganisation(CORRECTION), 'Organisation', 'AU'),
      asOrganisation(CORRECTION),
    ),
    after('correction-not-allowed 98510', [XML], CORRECTION, resident(CORRECTION, 'ControllingPerson', 'DE')),
    { rule: 'correction-not-allowed 98511', passes: undocumented(ACCOUNTS_DELETED), fails: undocumented(CORRECTION) },
    breaks('tin-issuer 98512', XML, ' issuedBy="AU"', ' issuedBy="NZ"'),
    ...[' issuedBy="AU"', ' issuedBy="FR"'].map((issuer) => breaks('tin-issuer-missing (warning)', XML, issuer, '')),
    breaks('tin-issuer 98513', XML, '<TIN issuedBy="FR"', '<TIN issuedBy="DE"'),
    breaks('tin-issuer 98514', XML, '<IN issuedBy="FR"', '<IN issuedBy="DE"'),
  ],
});
