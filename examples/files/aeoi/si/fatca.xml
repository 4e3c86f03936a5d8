<?xml version="1.0" encoding="UTF-8"?>
<!-- A FATCA 2.0 file for Slovenia. Every name and number is made up. -->
<FATCA_OECD version="2.0" xmlns="urn:oecd:ties:fatca:v2" xmlns:sfa="urn:oecd:ties:stffatcatypes:v2">
  <MessageSpec>
    <sfa:SendingCompanyIN>98Q96B.00000.LE.705</sfa:SendingCompanyIN>
    <sfa:TransmittingCountry>SI</sfa:TransmittingCountry>
    <sfa:ReceivingCountry>US</sfa:ReceivingCountry>
    <sfa:MessageType>FATCA</sfa:MessageType>
    <sfa:Contact>Ana Vzorec, +386 1 000 00 00, tax@example.com</sfa:Contact>
    <sfa:MessageRefId>98Q96B.00000.LE.705.2025-M1</sfa:MessageRefId>
    <sfa:ReportingPeriod>2025-12-31</sfa:ReportingPeriod>
    <sfa:Timestamp>2026-05-20T09:30:01</sfa:Timestamp>
  </MessageSpec>
  <FATCA>
    <ReportingFI>
      <sfa:ResCountryCode>SI</sfa:ResCountryCode>
      <sfa:TIN issuedBy="US">98Q96B.00000.LE.705</sfa:TIN>
      <sfa:Name>Vzorčna banka d.d.</sfa:Name>
      <sfa:Address>
        <sfa:CountryCode>SI</sfa:CountryCode>
        <sfa:AddressFix>
          <sfa:Street>Vzorčna ulica 1</sfa:Street>
          <sfa:PostCode>1000</sfa:PostCode>
          <sfa:City>Ljubljana</sfa:City>
        </sfa:AddressFix>
      </sfa:Address>
      <FilerCategory>FATCA602</FilerCategory>
      <DocSpec>
        <DocTypeIndic>FATCA1</DocTypeIndic>
        <DocRefId>98Q96B.00000.LE.705.2025-FI-1</DocRefId>
      </DocSpec>
    </ReportingFI>
    <ReportingGroup>
      <AccountReport>
        <DocSpec>
          <DocTypeIndic>FATCA1</DocTypeIndic>
          <DocRefId>98Q96B.00000.LE.705.2025-A1-1</DocRefId>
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
          <DocRefId>98Q96B.00000.LE.705.2025-A2-1</DocRefId>
        </DocSpec>
        <AccountNumber>100200302</AccountNumber>
        <AccountHolder>
          <Organisation>
            <sfa:ResCountryCode>SI</sfa:ResCountryCode>
            <sfa:Name>Primer naložbe d.o.o.</sfa:Name>
            <sfa:Address>
              <sfa:CountryCode>SI</sfa:CountryCode>
              <sfa:AddressFix>
                <sfa:Street>Primerna cesta 5</sfa:Street>
                <sfa:PostCode>2000</sfa:PostCode>
                <sfa:City>Maribor</sfa:City>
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
              <sfa:CountryCode>SI</sfa:CountryCode>
              <sfa:AddressFix>
                <sfa:Street>Primerna cesta 5</sfa:Street>
                <sfa:PostCode>2000</sfa:PostCode>
                <sfa:City>Maribor</sfa:City>
              </sfa:AddressFix>
            </sfa:Address>
          </Individual>
        </SubstantialOwner>
        <AccountBalance currCode="EUR">310000.00</AccountBalance>
      </AccountReport>
    </ReportingGroup>
  </FATCA>
</FATCA_OECD>
