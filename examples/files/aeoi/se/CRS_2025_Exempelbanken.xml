<?xml version="1.0" encoding="UTF-8"?>
<CRS_OECD version="2.0"
          xmlns="urn:oecd:ties:crs:v2"
          xmlns:cfc="urn:oecd:ties:commontypesfatcacrs:v2"
          xmlns:stf="urn:oecd:ties:crsstf:v5">
  <MessageSpec>
    <SendingCompanyIN>165599990008</SendingCompanyIN>
    <TransmittingCountry>SE</TransmittingCountry>
    <ReceivingCountry>SE</ReceivingCountry>
    <MessageType>CRS</MessageType>
    <Contact>Exempelbanken AB, Åsa Exempel, 070-174 06 05, Exempelgatan 1, 111 22 Stockholm</Contact>
    <MessageRefId>165599990008.2025.M01</MessageRefId>
    <MessageTypeIndic>CRS701</MessageTypeIndic>
    <ReportingPeriod>2025-12-31</ReportingPeriod>
    <Timestamp>2026-04-20T09:30:00</Timestamp>
  </MessageSpec>
  <CrsBody>
    <ReportingFI>
      <IN issuedBy="SE">165599990008</IN>
      <Name>Exempelbanken AB</Name>
      <Address>
        <cfc:CountryCode>SE</cfc:CountryCode>
        <cfc:AddressFix>
          <cfc:Street>Exempelgatan 1</cfc:Street>
          <cfc:PostCode>111 22</cfc:PostCode>
          <cfc:City>Stockholm</cfc:City>
        </cfc:AddressFix>
      </Address>
      <DocSpec>
        <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
        <stf:DocRefId>165599990008.2025.FI1</stf:DocRefId>
      </DocSpec>
    </ReportingFI>
    <ReportingGroup>
      <AccountReport>
        <DocSpec>
          <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
          <stf:DocRefId>165599990008.2025.A01</stf:DocRefId>
        </DocSpec>
        <AccountNumber>900000001</AccountNumber>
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
        <AccountBalance currCode="SEK">25300.50</AccountBalance>
        <Payment>
          <Type>CRS502</Type>
          <PaymentAmnt currCode="SEK">1070.84</PaymentAmnt>
        </Payment>
      </AccountReport>
      <AccountReport>
        <DocSpec>
          <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
          <stf:DocRefId>165599990008.2025.A02</stf:DocRefId>
        </DocSpec>
        <AccountNumber ClosedAccount="true">900000002</AccountNumber>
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
            <TIN issuedBy="FR">0123456789211</TIN>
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
        </ControllingPerson>
        <AccountBalance currCode="SEK">0.00</AccountBalance>
      </AccountReport>
    </ReportingGroup>
  </CrsBody>
</CRS_OECD>
