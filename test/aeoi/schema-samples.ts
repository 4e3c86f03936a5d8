import { CRS_2, edit, FATCA, whole } from './disclosures.js';

// A small valid file in each format that New Zealand does not take. Only the schema is kept, not an authority's rules.

export const CRS_1 = edit(CRS_2, /crs:v2/g, 'crs:v1', 'crsstf:v5', 'stf:v4', '"2.0"', '"1.0"');

export const FATCA_1 = edit(
  FATCA,
  ...[/:v2"/g, ':v1"', '"2.0.1"', '"1.1"', whole('FilerCategory'), '', ' AcctNumberType="OECD602"', ''],
  ...[/(?<=<SubstantialOwner>)\s*<Individual>(.*?)<\/Individual>/s, '$1'],
);

export const SLOVENIAN = edit(CRS_1, whole('Name'), '', whole('Address'), '');

export const AUSTRIAN = `<Crs_National>
  <Info_Daten><Fastnr_Fon_Tn>091234567</Fastnr_Fon_Tn><Fastnr_Fi>091234567</Fastnr_Fi><Vers>01.00</Vers></Info_Daten>
  ${CRS_2.slice(CRS_2.indexOf('<CRS_OECD'))}
</Crs_National>`;

export const CROATIAN_NIL = `<CRS_DAC2 xmlns="urn:ec.europa.eu:taxud:directtax:aeoidac2:v1" xmlns:c="urn:oecd:ties:crs:v1">
  <MessageSpec>
    <c:SendingCompanyIN>69435151530</c:SendingCompanyIN>
    <c:TransmittingCountry>HR</c:TransmittingCountry>
    <c:ReceivingCountry>HR</c:ReceivingCountry>
    <c:MessageType>CRS</c:MessageType>
    <c:MessageRefId>HR_2025_69435151530_7d0c3f52-1b6e-4a98-8c21-5e9f0a4b7d13</c:MessageRefId>
    <c:MessageTypeIndic>CRS703</c:MessageTypeIndic>
    <c:ReportingPeriod>2025-12-31</c:ReportingPeriod>
    <c:Timestamp>2026-05-20T09:30:00</c:Timestamp>
  </MessageSpec>
  <ZeroDataBody><Detail>NoInformation</Detail></ZeroDataBody>
</CRS_DAC2>`;

const action = (record, id) =>
  `<${record}Action><${record}Ref>${id}</${record}Ref><Action>New</Action></${record}Action>`;

const ukReturn = (id, content) => `<FIReturn>
  ${action('FIReturn', id)}
  <FIRegisterId>KSL0000000001</FIRegisterId>
  <DueDiligenceInd>Yes</DueDiligenceInd><ThresholdInd>No</ThresholdInd>
  <InsuranceElection>N/A</InsuranceElection><DormantAccElection>No</DormantAccElection>
  ${content}
</FIReturn>`;

const UK_ADDRESS =
  '<Address><StreetName>Rue Exemple</StreetName><City>Lyon</City><CountryCode>FR</CountryCode></Address>';

const UK_PERSON = `<Person>
  <FirstName>Alex</FirstName><LastName>Example</LastName>${UK_ADDRESS}
  <HolderTaxInfo><TIN issuedBy="FR">1234567890123</TIN><ResCountryCode>FR</ResCountryCode></HolderTaxInfo>
  <BirthInfo><BirthDate>1968-02-29</BirthDate><CountryInfo><BirthCountryCode>FR</BirthCountryCode></CountryInfo></BirthInfo>
</Person>`;

const UK_ACCOUNTS = `<AccountData>
  ${action('Account', 'ACCOUNT-1')}
  <AccountNumber AccountNumberType="OBAN">12345678</AccountNumber>
  <AccountBalance currCode="GBP">0.00</AccountBalance><AccountClosedInd>1</AccountClosedInd>
  <PaymentData>
    <PaymentCode>00</PaymentCode><PaymentTypeDesc>Bonus</PaymentTypeDesc><PaymentAmount currCode="GBP">12.50</PaymentAmount>
  </PaymentData>
  <AccountHolderType>Passive Non Financial Entity with Controlling Person(s)</AccountHolderType>
  <Organisation>
    <OrganisationName>Example Family Trust</OrganisationName>${UK_ADDRESS}
    <HolderInfo><IN INType="CRN">7654321</IN><ResCountryCode>FR</ResCountryCode></HolderInfo>
    <ControllingPerson>${UK_PERSON}<CtrlgPersonType>CP of legal person - ownership</CtrlgPersonType></ControllingPerson>
  </Organisation>
</AccountData>
<AccountData><VoidAccountData><VoidReference>ACCOUNT-0</VoidReference></VoidAccountData></AccountData>`;

const UK_POOL = `<PoolReport>
  ${action('PoolReport', 'POOL-0001')}
  <AccountCount>3</AccountCount><AccountStatus>FATCA201</AccountStatus><PoolBalance currCode="GBP">900</PoolBalance>
</PoolReport>`;

export const UK = `<AEOIUKSubmissionFIReport xmlns="http://hmrc.gov.uk/AEOIUKSubmissionFIReport" SchemaVersion="2.0">
<MessageData>
  <MessageCategory>NewSubmission</MessageCategory>
  <XMLTimeStamp>2026-05-20T09:30:00</XMLTimeStamp><AEOIUserId>4000000001</AEOIUserId>
</MessageData>
<Submission>
<ReportingPeriod>2025-12-31</ReportingPeriod><MessageRef>400000000120260520093000</MessageRef>
${ukReturn('RETURN-1', UK_ACCOUNTS)}
${ukReturn('RETURN-2', UK_POOL)}
${ukReturn('RETURN-3', '<NoVariation><NoChildChange>Applied</NoChildChange></NoVariation>')}
</Submission>
</AEOIUKSubmissionFIReport>`;
