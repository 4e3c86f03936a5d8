<?xml version="1.0" encoding="UTF-8"?>
<!-- A CRS 3.0 disclosure of two accounts. Every name and number is made up. -->
<CRS_OECD version="3.0"
          xmlns="urn:oecd:ties:crs:v3"
          xmlns:cfc="urn:oecd:ties:commontypesfatcacrs:v2"
          xmlns:stf="urn:oecd:ties:crsstf:v5">
  <MessageSpec>
    <SendingCompanyIN>123752058</SendingCompanyIN>
    <TransmittingCountry>NZ</TransmittingCountry>
    <ReceivingCountry>NZ</ReceivingCountry>
    <MessageType>CRS</MessageType>
    <Contact>Tax team, tax@example.com</Contact>
    <MessageRefId>123752058.2026-M1</MessageRefId>
    <MessageTypeIndic>CRS701</MessageTypeIndic>
    <ReportingPeriod>2026-03-31</ReportingPeriod>
    <Timestamp>2026-06-15T09:30:00</Timestamp>
  </MessageSpec>
  <CrsBody>
    <ReportingFI>
      <ResCountryCode>NZ</ResCountryCode>
      <IN issuedBy="NZ">123752058</IN>
      <Name>Kōwhai Savings Limited</Name>
      <Address>
        <cfc:CountryCode>NZ</cfc:CountryCode>
        <cfc:AddressFix>
          <cfc:Street>1 Example Quay</cfc:Street>
          <cfc:PostCode>6011</cfc:PostCode>
          <cfc:City>Wellington</cfc:City>
        </cfc:AddressFix>
      </Address>
      <DocSpec>
        <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
        <stf:DocRefId>123752058.2026-FI</stf:DocRefId>
      </DocSpec>
    </ReportingFI>
    <ReportingGroup>
      <AccountReport>
        <DocSpec>
          <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
          <stf:DocRefId>123752058.2026-A1</stf:DocRefId>
        </DocSpec>
        <AccountNumber AcctNumberType="OECD602">12-3456-0000001-00</AccountNumber>
        <AccountHolder>
          <SelfCert>CRS901</SelfCert>
          <Individual>
            <ResCountryCode>AU</ResCountryCode>
            <TIN issuedBy="AU">123456782</TIN>
            <Name>
              <FirstName>Mere</FirstName>
              <LastName>Tāne</LastName>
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
        <AccountBalance currCode="NZD">25300.50</AccountBalance>
        <Payment>
          <Type>CRS502</Type>
          <PaymentAmnt currCode="NZD">1070.84</PaymentAmnt>
        </Payment>
        <DDProcedure>CRS1202</DDProcedure>
        <AccountType>CRS1101</AccountType>
      </AccountReport>
      <AccountReport>
        <DocSpec>
          <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
          <stf:DocRefId>123752058.2026-A2</stf:DocRefId>
        </DocSpec>
        <AccountNumber ClosedAccount="true">12-3456-0000002-00</AccountNumber>
        <AccountHolder>
          <SelfCert>CRS901</SelfCert>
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
              <cfc:AddressFree>3 rue du Modèle, 69001 Lyon</cfc:AddressFree>
            </Address>
            <BirthInfo>
              <BirthDate>1975-11-02</BirthDate>
            </BirthInfo>
          </Individual>
          <CtrlgPersonType>CRS801</CtrlgPersonType>
          <SelfCert>CRS1001</SelfCert>
        </ControllingPerson>
        <AccountBalance currCode="NZD">0.00</AccountBalance>
        <DDProcedure>CRS1201</DDProcedure>
        <AccountType>CRS1101</AccountType>
      </AccountReport>
    </ReportingGroup>
  </CrsBody>
</CRS_OECD>
