<?xml version="1.0" encoding="UTF-8"?>
<!-- Two accounts in the combined schema, which HMRC takes until the end of 2026. Every name and number is made up. -->
<AEOIUKSubmissionFIReport SchemaVersion="2.0" xmlns="http://hmrc.gov.uk/AEOIUKSubmissionFIReport">
  <MessageData>
    <MessageCategory>NewSubmission</MessageCategory>
    <XMLTimeStamp>2026-05-15T09:30:00</XMLTimeStamp>
    <AEOIUserId>0123456789</AEOIUserId>
  </MessageData>
  <Submission>
    <ReportingPeriod>2025-12-31</ReportingPeriod>
    <MessageRef>01234567892026051509300000</MessageRef>
    <FIReturn>
      <FIReturnAction>
        <FIReturnRef>ROW012345678920251231000</FIReturnRef>
        <Action>New</Action>
      </FIReturnAction>
      <FIRegisterId>ROW0123456789</FIRegisterId>
      <DueDiligenceInd>No</DueDiligenceInd>
      <ThresholdInd>No</ThresholdInd>
      <InsuranceElection>No</InsuranceElection>
      <DormantAccElection>No</DormantAccElection>
      <AccountData>
        <AccountAction>
          <AccountRef>ROW0123456789GB82WEST1234001</AccountRef>
          <Action>New</Action>
        </AccountAction>
        <AccountNumber AccountNumberType="IBAN">GB82WEST12345698765432</AccountNumber>
        <AccountBalance currCode="GBP">25300.50</AccountBalance>
        <PaymentData>
          <PaymentCode>10</PaymentCode>
          <PaymentAmount currCode="GBP">1070.84</PaymentAmount>
        </PaymentData>
        <AccountHolderType>Reportable Person (Individual)</AccountHolderType>
        <Person>
          <FirstName>José</FirstName>
          <LastName>Sample</LastName>
          <Address>
            <StreetName>4 Sample Avenue</StreetName>
            <City>Portland</City>
            <CountryCode>US</CountryCode>
          </Address>
          <HolderTaxInfo>
            <TIN issuedBy="US">987-65-4321</TIN>
            <ResCountryCode>US</ResCountryCode>
          </HolderTaxInfo>
          <BirthInfo>
            <BirthDate>1980-05-17</BirthDate>
          </BirthInfo>
        </Person>
      </AccountData>
      <AccountData>
        <AccountAction>
          <AccountRef>ROW012345678900000002002</AccountRef>
          <Action>New</Action>
        </AccountAction>
        <AccountIdentifier>00000002</AccountIdentifier>
        <AccountBalance currCode="EUR">310000.00</AccountBalance>
        <AccountHolderType>Passive Non Financial Entity with Controlling Person(s)</AccountHolderType>
        <Organisation>
          <OrganisationName>Société Exemple</OrganisationName>
          <Address>
            <StreetName>3 rue du Modèle</StreetName>
            <City>Lyon</City>
            <CountryCode>FR</CountryCode>
          </Address>
          <HolderInfo>
            <IN issuedBy="FR" INType="TIN">123456782</IN>
            <ResCountryCode>FR</ResCountryCode>
          </HolderInfo>
          <ControllingPerson>
            <Person>
              <FirstName>Zoé</FirstName>
              <LastName>Exemple</LastName>
              <Address>
                <City>Lyon</City>
                <CountryCode>FR</CountryCode>
              </Address>
              <HolderTaxInfo>
                <TIN issuedBy="FR">0123456789012</TIN>
                <ResCountryCode>FR</ResCountryCode>
              </HolderTaxInfo>
              <BirthInfo>
                <BirthDate>1975-11-02</BirthDate>
              </BirthInfo>
            </Person>
            <CtrlgPersonType>CP of legal person - ownership</CtrlgPersonType>
          </ControllingPerson>
        </Organisation>
      </AccountData>
    </FIReturn>
  </Submission>
</AEOIUKSubmissionFIReport>
