<?xml version="1.0" encoding="UTF-8"?>
<!-- Two accounts for Singapore. Every name and number is made up. -->
<CRS_OECD version="2.0"
          xmlns="urn:oecd:ties:crs:v2"
          xmlns:cfc="urn:oecd:ties:commontypesfatcacrs:v2"
          xmlns:stf="urn:oecd:ties:crsstf:v5">
  <MessageSpec>
    <SendingCompanyIN>ASGD A1234567D</SendingCompanyIN>
    <TransmittingCountry>SG</TransmittingCountry>
    <ReceivingCountry>SG</ReceivingCountry>
    <MessageType>CRS</MessageType>
    <Contact>Tax team, tax@example.com</Contact>
    <MessageRefId>2025A1234567D-20260515000</MessageRefId>
    <MessageTypeIndic>CRS701</MessageTypeIndic>
    <ReportingPeriod>2025-12-31</ReportingPeriod>
    <Timestamp>2026-05-15T09:30:00</Timestamp>
  </MessageSpec>
  <CrsBody>
    <ReportingFI>
      <ResCountryCode>SG</ResCountryCode>
      <IN issuedBy="SG">ASGD A1234567D</IN>
      <Name>Example Savings Pte Ltd</Name>
      <Address>
        <cfc:CountryCode>SG</cfc:CountryCode>
        <cfc:AddressFree>1 Example Quay, Singapore 048583</cfc:AddressFree>
      </Address>
      <DocSpec>
        <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
        <stf:DocRefId>2025A1234567D-FI000</stf:DocRefId>
      </DocSpec>
    </ReportingFI>
    <ReportingGroup>
      <AccountReport>
        <DocSpec>
          <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
          <stf:DocRefId>2025A1234567D-A1</stf:DocRefId>
        </DocSpec>
        <AccountNumber AcctNumberType="OECD602">1000000001</AccountNumber>
        <AccountHolder>
          <Individual>
            <ResCountryCode>AU</ResCountryCode>
            <TIN issuedBy="AU">123456782</TIN>
            <Name>
              <FirstName>Alex</FirstName>
              <LastName>Sample</LastName>
            </Name>
            <Address>
              <cfc:CountryCode>AU</cfc:CountryCode>
              <cfc:AddressFree>2 Sample Street, Hobart TAS 7000</cfc:AddressFree>
            </Address>
            <BirthInfo>
              <BirthDate>1980-05-17</BirthDate>
            </BirthInfo>
          </Individual>
        </AccountHolder>
        <AccountBalance currCode="SGD">25300.50</AccountBalance>
        <Payment>
          <Type>CRS502</Type>
          <PaymentAmnt currCode="SGD">1070.84</PaymentAmnt>
        </Payment>
      </AccountReport>
      <AccountReport>
        <DocSpec>
          <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
          <stf:DocRefId>2025A1234567D-A2</stf:DocRefId>
        </DocSpec>
        <AccountNumber AcctNumberType="OECD602" ClosedAccount="true">1000000002</AccountNumber>
        <AccountHolder>
          <Organisation>
            <ResCountryCode>FR</ResCountryCode>
            <IN issuedBy="FR">123456782</IN>
            <Name>Société Exemple</Name>
            <Address>
              <cfc:CountryCode>FR</cfc:CountryCode>
              <cfc:AddressFree>3 rue du Modèle, 69001 Lyon</cfc:AddressFree>
            </Address>
          </Organisation>
          <AcctHolderType>CRS101</AcctHolderType>
        </AccountHolder>
        <ControllingPerson>
          <Individual>
            <ResCountryCode>FR</ResCountryCode>
            <TIN issuedBy="FR">0123456789012</TIN>
            <Name>
              <FirstName>Zoé</FirstName>
              <LastName>Exemple</LastName>
            </Name>
            <Address>
              <cfc:CountryCode>FR</cfc:CountryCode>
              <cfc:AddressFree>4 rue du Modèle, 69001 Lyon</cfc:AddressFree>
            </Address>
            <BirthInfo>
              <BirthDate>1975-11-02</BirthDate>
            </BirthInfo>
          </Individual>
          <CtrlgPersonType>CRS801</CtrlgPersonType>
        </ControllingPerson>
        <AccountBalance currCode="SGD">0.00</AccountBalance>
      </AccountReport>
    </ReportingGroup>
  </CrsBody>
</CRS_OECD>
