<?xml version="1.0" encoding="UTF-8"?>
<FATCA_OECD version="2.0" xmlns="urn:oecd:ties:fatca:v2" xmlns:sfa="urn:oecd:ties:stffatcatypes:v2">
  <MessageSpec>
    <sfa:SendingCompanyIN>1234567-1</sfa:SendingCompanyIN>
    <sfa:TransmittingCountry>FI</sfa:TransmittingCountry>
    <sfa:ReceivingCountry>US</sfa:ReceivingCountry>
    <sfa:MessageType>FATCA</sfa:MessageType>
    <sfa:Contact>Malli Maija, +358 9 000 0000, tax@example.com</sfa:Contact>
    <sfa:MessageRefId>1234567-1-2025-1</sfa:MessageRefId>
    <sfa:ReportingPeriod>2025-12-31</sfa:ReportingPeriod>
    <sfa:Timestamp>2026-01-20T09:30:01</sfa:Timestamp>
  </MessageSpec>
  <FATCA>
    <ReportingFI>
      <sfa:ResCountryCode>FI</sfa:ResCountryCode>
      <sfa:TIN issuedBy="US">98Q96B.00000.LE.246</sfa:TIN>
      <sfa:Name>Esimerkkipankki Oy</sfa:Name>
      <sfa:Address>
        <sfa:CountryCode>FI</sfa:CountryCode>
        <sfa:AddressFix>
          <sfa:Street>Esimerkkikatu 1</sfa:Street>
          <sfa:PostCode>00100</sfa:PostCode>
          <sfa:City>Helsinki</sfa:City>
        </sfa:AddressFix>
      </sfa:Address>
      <FilerCategory>FATCA601</FilerCategory>
      <DocSpec>
        <DocTypeIndic>FATCA1</DocTypeIndic>
        <DocRefId>98Q96B.00000.LE.246.1234567-1-2025-000-1</DocRefId>
      </DocSpec>
    </ReportingFI>
    <ReportingGroup>
      <AccountReport>
        <DocSpec>
          <DocTypeIndic>FATCA1</DocTypeIndic>
          <DocRefId>98Q96B.00000.LE.246.1234567-1-2025-001-1</DocRefId>
        </DocSpec>
        <AccountNumber>100200301</AccountNumber>
        <AccountHolder>
          <Individual>
            <sfa:ResCountryCode>US</sfa:ResCountryCode>
            <sfa:TIN issuedBy="US">987654321</sfa:TIN>
            <sfa:Name>
              <sfa:FirstName>Robin</sfa:FirstName>
              <sfa:LastName>Sample</sfa:LastName>
            </sfa:Name>
            <sfa:Address>
              <sfa:CountryCode>US</sfa:CountryCode>
              <sfa:AddressFix>
                <sfa:Street>4 Sample Avenue</sfa:Street>
                <sfa:PostCode>97201</sfa:PostCode>
                <sfa:City>Portland</sfa:City>
                <sfa:CountrySubentity>OR</sfa:CountrySubentity>
              </sfa:AddressFix>
            </sfa:Address>
          </Individual>
        </AccountHolder>
        <AccountBalance currCode="EUR">81200.00</AccountBalance>
        <Payment>
          <Type>FATCA502</Type>
          <PaymentAmnt currCode="EUR">3248.00</PaymentAmnt>
        </Payment>
      </AccountReport>
      <AccountReport>
        <DocSpec>
          <DocTypeIndic>FATCA1</DocTypeIndic>
          <DocRefId>98Q96B.00000.LE.246.1234567-1-2025-002-1</DocRefId>
        </DocSpec>
        <AccountNumber>100200302</AccountNumber>
        <AccountHolder>
          <Organisation>
            <sfa:ResCountryCode>FI</sfa:ResCountryCode>
            <sfa:TIN issuedBy="FI">7654321-2</sfa:TIN>
            <sfa:Name>Mallisijoitus Oy</sfa:Name>
            <sfa:Address>
              <sfa:CountryCode>FI</sfa:CountryCode>
              <sfa:AddressFix>
                <sfa:Street>Mallitie 5</sfa:Street>
                <sfa:PostCode>40100</sfa:PostCode>
                <sfa:City>Jyväskylä</sfa:City>
              </sfa:AddressFix>
            </sfa:Address>
          </Organisation>
          <AcctHolderType>FATCA102</AcctHolderType>
        </AccountHolder>
        <SubstantialOwner>
          <Individual>
            <sfa:ResCountryCode>US</sfa:ResCountryCode>
            <sfa:TIN issuedBy="US">987654322</sfa:TIN>
            <sfa:Name>
              <sfa:FirstName>Alex</sfa:FirstName>
              <sfa:LastName>Example</sfa:LastName>
            </sfa:Name>
            <sfa:Address>
              <sfa:CountryCode>FI</sfa:CountryCode>
              <sfa:AddressFix>
                <sfa:Street>Mallitie 5</sfa:Street>
                <sfa:PostCode>40100</sfa:PostCode>
                <sfa:City>Jyväskylä</sfa:City>
              </sfa:AddressFix>
            </sfa:Address>
          </Individual>
        </SubstantialOwner>
        <AccountBalance currCode="EUR">310000.00</AccountBalance>
      </AccountReport>
    </ReportingGroup>
  </FATCA>
</FATCA_OECD>
