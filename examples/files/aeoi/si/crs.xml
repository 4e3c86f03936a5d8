<?xml version="1.0" encoding="UTF-8"?>
<!-- A CRS 1.0 file for Slovenia. Every name and number is made up. -->
<CRS_OECD version="1.0"
          xmlns="urn:oecd:ties:crs:v1"
          xmlns:cfc="urn:oecd:ties:commontypesfatcacrs:v1"
          xmlns:stf="urn:oecd:ties:stf:v4">
  <MessageSpec>
    <SendingCompanyIN>12345679</SendingCompanyIN>
    <TransmittingCountry>SI</TransmittingCountry>
    <ReceivingCountry>SI</ReceivingCountry>
    <MessageType>CRS</MessageType>
    <Contact>Ana Vzorec, +386 1 000 00 00, tax@example.com</Contact>
    <MessageRefId>12345679.2025-M1</MessageRefId>
    <MessageTypeIndic>CRS701</MessageTypeIndic>
    <ReportingPeriod>2025-12-31</ReportingPeriod>
    <Timestamp>2026-05-20T09:30:01</Timestamp>
  </MessageSpec>
  <CrsBody>
    <ReportingFI>
      <ResCountryCode>SI</ResCountryCode>
      <IN issuedBy="SI" INType="TIN">12345679</IN>
      <DocSpec>
        <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
        <stf:DocRefId>12345679.2025-FI-1</stf:DocRefId>
      </DocSpec>
    </ReportingFI>
    <ReportingGroup>
      <AccountReport>
        <DocSpec>
          <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
          <stf:DocRefId>12345679.2025-A1-1</stf:DocRefId>
        </DocSpec>
        <AccountNumber AcctNumberType="OECD602">100200301</AccountNumber>
        <AccountHolder>
          <Individual>
            <ResCountryCode>AU</ResCountryCode>
            <TIN issuedBy="AU">123456782</TIN>
            <Name>
              <FirstName>Robin</FirstName>
              <LastName>Sample</LastName>
            </Name>
            <Address>
              <cfc:CountryCode>AU</cfc:CountryCode>
              <cfc:AddressFix>
                <cfc:Street>2 Sample Street</cfc:Street>
                <cfc:PostCode>7000</cfc:PostCode>
                <cfc:City>Hobart</cfc:City>
              </cfc:AddressFix>
            </Address>
            <BirthInfo>
              <BirthDate>1980-05-17</BirthDate>
            </BirthInfo>
          </Individual>
        </AccountHolder>
        <AccountBalance currCode="EUR">25300.50</AccountBalance>
        <Payment>
          <Type>CRS502</Type>
          <PaymentAmnt currCode="EUR">1070.84</PaymentAmnt>
        </Payment>
      </AccountReport>
      <AccountReport>
        <DocSpec>
          <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
          <stf:DocRefId>12345679.2025-A2-1</stf:DocRefId>
        </DocSpec>
        <AccountNumber AcctNumberType="OECD605">100200302</AccountNumber>
        <AccountHolder>
          <Organisation>
            <ResCountryCode>SI</ResCountryCode>
            <Name>Primer naložbe d.o.o.</Name>
            <Address>
              <cfc:CountryCode>SI</cfc:CountryCode>
              <cfc:AddressFix>
                <cfc:Street>Primerna cesta 5</cfc:Street>
                <cfc:PostCode>2000</cfc:PostCode>
                <cfc:City>Maribor</cfc:City>
              </cfc:AddressFix>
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
              <cfc:AddressFix>
                <cfc:Street>3 rue du Modèle</cfc:Street>
                <cfc:PostCode>69001</cfc:PostCode>
                <cfc:City>Lyon</cfc:City>
              </cfc:AddressFix>
            </Address>
            <BirthInfo>
              <BirthDate>1975-11-02</BirthDate>
            </BirthInfo>
          </Individual>
          <CtrlgPersonType>CRS801</CtrlgPersonType>
        </ControllingPerson>
        <AccountBalance currCode="EUR">310000.00</AccountBalance>
      </AccountReport>
    </ReportingGroup>
  </CrsBody>
</CRS_OECD>
