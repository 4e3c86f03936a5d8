<?xml version="1.0" encoding="UTF-8"?>
<!-- Two accounts, before the file is encrypted and signed. Every name and number is made up. -->
<CRS_OECD version="2.0"
          xmlns="urn:oecd:ties:crs:v2"
          xmlns:cfc="urn:oecd:ties:commontypesfatcacrs:v2"
          xmlns:stf="urn:oecd:ties:crsstf:v5">
  <MessageSpec>
    <SendingCompanyIN>54321</SendingCompanyIN>
    <TransmittingCountry>SM</TransmittingCountry>
    <ReceivingCountry>SM</ReceivingCountry>
    <MessageType>CRS</MessageType>
    <MessageRefId>SM_2025_20260316093000_SM54321</MessageRefId>
    <MessageTypeIndic>CRS701</MessageTypeIndic>
    <ReportingPeriod>2025-12-31</ReportingPeriod>
    <Timestamp>2026-03-16T09:30:00</Timestamp>
  </MessageSpec>
  <CrsBody>
    <ReportingFI>
      <ResCountryCode>SM</ResCountryCode>
      <IN issuedBy="SM" INType="COE">54321</IN>
      <Name>Banca Esempio S.p.A.</Name>
      <Address>
        <cfc:CountryCode>SM</cfc:CountryCode>
        <cfc:AddressFix>
          <cfc:Street>Via del Modello 1</cfc:Street>
          <cfc:PostCode>47890</cfc:PostCode>
          <cfc:City>San Marino</cfc:City>
        </cfc:AddressFix>
      </Address>
      <DocSpec>
        <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
        <stf:DocRefId>SM_2025_SM54321_FI_1_SM</stf:DocRefId>
      </DocSpec>
    </ReportingFI>
    <ReportingGroup>
      <AccountReport>
        <DocSpec>
          <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
          <stf:DocRefId>SM_2025_SM54321_AR_1_SM</stf:DocRefId>
        </DocSpec>
        <AccountNumber AcctNumberType="OECD602">1000001</AccountNumber>
        <AccountHolder>
          <Individual>
            <ResCountryCode>NL</ResCountryCode>
            <TIN issuedBy="NL">123456782</TIN>
            <Name>
              <FirstName>Anna</FirstName>
              <LastName>Voorbeeld</LastName>
            </Name>
            <Address>
              <cfc:CountryCode>NL</cfc:CountryCode>
              <cfc:AddressFix>
                <cfc:Street>Proefstraat 2</cfc:Street>
                <cfc:PostCode>3511 AA</cfc:PostCode>
                <cfc:City>Utrecht</cfc:City>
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
          <stf:DocRefId>SM_2025_SM54321_AR_2_SM</stf:DocRefId>
        </DocSpec>
        <AccountNumber AcctNumberType="OECD602">1000002</AccountNumber>
        <AccountHolder>
          <Organisation>
            <ResCountryCode>FR</ResCountryCode>
            <IN issuedBy="FR">123456782</IN>
            <Name>Société Exemple</Name>
            <Address>
              <cfc:CountryCode>FR</cfc:CountryCode>
              <cfc:AddressFix>
                <cfc:Street>3 rue du Modèle</cfc:Street>
                <cfc:PostCode>69001</cfc:PostCode>
                <cfc:City>Lyon</cfc:City>
              </cfc:AddressFix>
            </Address>
          </Organisation>
          <AcctHolderType>CRS101</AcctHolderType>
        </AccountHolder>
        <ControllingPerson>
          <Individual>
            <ResCountryCode>NL</ResCountryCode>
            <TIN issuedBy="NL">111222333</TIN>
            <Name>
              <FirstName>Daan</FirstName>
              <LastName>Monster</LastName>
            </Name>
            <Address>
              <cfc:CountryCode>NL</cfc:CountryCode>
              <cfc:AddressFix>
                <cfc:Street>Modelweg 4</cfc:Street>
                <cfc:PostCode>2311 AA</cfc:PostCode>
                <cfc:City>Leiden</cfc:City>
              </cfc:AddressFix>
            </Address>
            <BirthInfo>
              <BirthDate>1975-11-02</BirthDate>
            </BirthInfo>
          </Individual>
          <CtrlgPersonType>CRS801</CtrlgPersonType>
        </ControllingPerson>
        <AccountBalance currCode="EUR">81000.00</AccountBalance>
      </AccountReport>
    </ReportingGroup>
  </CrsBody>
</CRS_OECD>
