<?xml version="1.0" encoding="UTF-8"?>
<CRS_OECD version="2.0"
          xmlns="urn:oecd:ties:crs:v2"
          xmlns:cfc="urn:oecd:ties:commontypesfatcacrs:v2"
          xmlns:stf="urn:oecd:ties:crsstf:v5">
  <MessageSpec>
    <SendingCompanyIN>012345674011000</SendingCompanyIN>
    <TransmittingCountry>ID</TransmittingCountry>
    <ReceivingCountry>AU</ReceivingCountry>
    <MessageType>CRS</MessageType>
    <Contact>Sari Contoh_08110000001</Contact>
    <MessageRefId>ID2025AU_012345674011000_001</MessageRefId>
    <MessageTypeIndic>CRS701</MessageTypeIndic>
    <ReportingPeriod>2025-12-31</ReportingPeriod>
    <Timestamp>2026-03-16T09:30:00</Timestamp>
  </MessageSpec>
  <CrsBody>
    <ReportingFI>
      <ResCountryCode>ID</ResCountryCode>
      <IN issuedBy="ID" INType="NPWP">012345674011000</IN>
      <Name>Koperasi Contoh Sejahtera</Name>
      <Address>
        <cfc:CountryCode>ID</cfc:CountryCode>
        <cfc:AddressFix>
          <cfc:Street>Jalan Contoh 1</cfc:Street>
          <cfc:PostCode>10110</cfc:PostCode>
          <cfc:City>Jakarta</cfc:City>
        </cfc:AddressFix>
      </Address>
      <DocSpec>
        <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
        <stf:DocRefId>ID2025AU_012345674011000_001_DI_FI_00001</stf:DocRefId>
      </DocSpec>
    </ReportingFI>
    <ReportingGroup>
      <AccountReport>
        <DocSpec>
          <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
          <stf:DocRefId>ID2025AU_012345674011000_001_DI_AR_0000001</stf:DocRefId>
        </DocSpec>
        <AccountNumber AcctNumberType="OECD602" UndocumentedAccount="false" ClosedAccount="false" DormantAccount="false">1000001</AccountNumber>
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
        <AccountBalance currCode="USD">25300.50</AccountBalance>
        <Payment>
          <Type>CRS502</Type>
          <PaymentAmnt currCode="USD">1070.84</PaymentAmnt>
        </Payment>
      </AccountReport>
      <AccountReport>
        <DocSpec>
          <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
          <stf:DocRefId>ID2025AU_012345674011000_001_DI_AR_0000002</stf:DocRefId>
        </DocSpec>
        <AccountNumber AcctNumberType="OECD602" UndocumentedAccount="false" ClosedAccount="false" DormantAccount="false">1000002</AccountNumber>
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
            <ResCountryCode>AU</ResCountryCode>
            <TIN issuedBy="AU">876543210</TIN>
            <Name>
              <FirstName>Robin</FirstName>
              <LastName>Example</LastName>
            </Name>
            <Address>
              <cfc:CountryCode>AU</cfc:CountryCode>
              <cfc:AddressFix>
                <cfc:Street>4 Model Road</cfc:Street>
                <cfc:PostCode>6000</cfc:PostCode>
                <cfc:City>Perth</cfc:City>
              </cfc:AddressFix>
            </Address>
            <BirthInfo>
              <BirthDate>1975-11-02</BirthDate>
            </BirthInfo>
          </Individual>
          <CtrlgPersonType>CRS801</CtrlgPersonType>
        </ControllingPerson>
        <AccountBalance currCode="USD">81000.00</AccountBalance>
      </AccountReport>
    </ReportingGroup>
  </CrsBody>
</CRS_OECD>
