<?xml version="1.0" encoding="UTF-8"?>
<CRS_OECD version="3.0"
          xmlns="urn:oecd:ties:crs:v3"
          xmlns:cfc="urn:oecd:ties:commontypesfatcacrs:v2"
          xmlns:stf="urn:oecd:ties:crsstf:v5">
  <MessageSpec>
    <SendingCompanyIN>ROW0123456789</SendingCompanyIN>
    <TransmittingCountry>GB</TransmittingCountry>
    <ReceivingCountry>GB</ReceivingCountry>
    <MessageType>CRS</MessageType>
    <Contact>Tax team, tax@example.com</Contact>
    <MessageRefId>GB2026GB-ROW0123456789-M1</MessageRefId>
    <MessageTypeIndic>CRS701</MessageTypeIndic>
    <ReportingPeriod>2026-12-31</ReportingPeriod>
    <Timestamp>2027-05-10T09:30:00</Timestamp>
  </MessageSpec>
  <CrsBody>
    <ReportingFI>
      <ResCountryCode>GB</ResCountryCode>
      <IN issuedBy="GB">1123456789</IN>
      <Name>Rowan Savings Limited</Name>
      <Address>
        <cfc:CountryCode>GB</cfc:CountryCode>
        <cfc:AddressFix>
          <cfc:Street>1 Example Quay</cfc:Street>
          <cfc:PostCode>BS1 0ZZ</cfc:PostCode>
          <cfc:City>Bristol</cfc:City>
        </cfc:AddressFix>
      </Address>
      <DocSpec>
        <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
        <stf:DocRefId>GB2026GB-ROW0123456789-M1-FI</stf:DocRefId>
      </DocSpec>
    </ReportingFI>
    <ReportingGroup>
      <AccountReport>
        <DocSpec>
          <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
          <stf:DocRefId>GB2026GB-ROW0123456789-M1-A1</stf:DocRefId>
        </DocSpec>
        <AccountNumber AcctNumberType="OECD601">GB82WEST12345698765432</AccountNumber>
        <AccountHolder>
          <SelfCert>CRS901</SelfCert>
          <Individual>
            <ResCountryCode>AU</ResCountryCode>
            <TIN issuedBy="AU">123456782</TIN>
            <Name>
              <FirstName>Morgan</FirstName>
              <LastName>O&apos;Sample</LastName>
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
        <AccountBalance currCode="GBP">25300.50</AccountBalance>
        <Payment>
          <Type>CRS502</Type>
          <PaymentAmnt currCode="GBP">1070.84</PaymentAmnt>
        </Payment>
        <DDProcedure>CRS1202</DDProcedure>
        <AccountType>CRS1101</AccountType>
      </AccountReport>
      <AccountReport>
        <DocSpec>
          <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
          <stf:DocRefId>GB2026GB-ROW0123456789-M1-A2</stf:DocRefId>
        </DocSpec>
        <AccountNumber ClosedAccount="true">00000002</AccountNumber>
        <AccountHolder>
          <SelfCert>CRS901</SelfCert>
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
            <ResCountryCode>FR</ResCountryCode>
            <TIN issuedBy="FR">0123456789012</TIN>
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
          <SelfCert>CRS1001</SelfCert>
        </ControllingPerson>
        <AccountBalance currCode="GBP">0.00</AccountBalance>
        <DDProcedure>CRS1201</DDProcedure>
        <AccountType>CRS1101</AccountType>
      </AccountReport>
    </ReportingGroup>
  </CrsBody>
</CRS_OECD>
