<?xml version="1.0" encoding="UTF-8"?>
<FATCA_OECD version="1.1" xmlns="urn:oecd:ties:fatca:v1" xmlns:sfa="urn:oecd:ties:stffatcatypes:v1">
  <MessageSpec>
    <sfa:SendingCompanyIN>98Q96B.00000.LE.056</sfa:SendingCompanyIN>
    <sfa:TransmittingCountry>BE</sfa:TransmittingCountry>
    <sfa:ReceivingCountry>US</sfa:ReceivingCountry>
    <sfa:MessageType>FATCA</sfa:MessageType>
    <sfa:MessageRefId>BE0123456749_2016-05-20_09-30-01</sfa:MessageRefId>
    <sfa:ReportingPeriod>2015-12-31</sfa:ReportingPeriod>
    <sfa:Timestamp>2016-05-20T09:30:01</sfa:Timestamp>
  </MessageSpec>
  <FATCA>
    <ReportingFI>
      <sfa:ResCountryCode>BE</sfa:ResCountryCode>
      <sfa:TIN issuedBy="US">98Q96B.00000.LE.056</sfa:TIN>
      <sfa:Name>Banque Exemple SA</sfa:Name>
      <sfa:Address>
        <sfa:CountryCode>BE</sfa:CountryCode>
        <sfa:AddressFix>
          <sfa:Street>Rue du Modèle 1</sfa:Street>
          <sfa:PostCode>1000</sfa:PostCode>
          <sfa:City>Bruxelles</sfa:City>
        </sfa:AddressFix>
      </sfa:Address>
      <DocSpec>
        <DocTypeIndic>FATCA1</DocTypeIndic>
        <DocRefId>98Q96B.00000.LE.056.5f0c2a9e-7b41-4d6a-9c3e-0000000000f1</DocRefId>
      </DocSpec>
    </ReportingFI>
    <ReportingGroup>
      <AccountReport>
        <DocSpec>
          <DocTypeIndic>FATCA1</DocTypeIndic>
          <DocRefId>98Q96B.00000.LE.056.5f0c2a9e-7b41-4d6a-9c3e-0000000000a1</DocRefId>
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
          <DocRefId>98Q96B.00000.LE.056.5f0c2a9e-7b41-4d6a-9c3e-0000000000b1</DocRefId>
        </DocSpec>
        <AccountNumber>100200302</AccountNumber>
        <AccountHolder>
          <Organisation>
            <sfa:ResCountryCode>BE</sfa:ResCountryCode>
            <sfa:TIN issuedBy="US">000000000</sfa:TIN>
            <sfa:Name>Voorbeeld Holding BV</sfa:Name>
            <sfa:Address>
              <sfa:CountryCode>BE</sfa:CountryCode>
              <sfa:AddressFix>
                <sfa:Street>Voorbeeldstraat 5</sfa:Street>
                <sfa:PostCode>9000</sfa:PostCode>
                <sfa:City>Gent</sfa:City>
              </sfa:AddressFix>
            </sfa:Address>
          </Organisation>
          <AcctHolderType>FATCA102</AcctHolderType>
        </AccountHolder>
        <SubstantialOwner>
          <sfa:ResCountryCode>US</sfa:ResCountryCode>
          <sfa:TIN issuedBy="US">987654322</sfa:TIN>
          <sfa:Name>
            <sfa:FirstName>Alex</sfa:FirstName>
            <sfa:LastName>Example</sfa:LastName>
          </sfa:Name>
          <sfa:Address>
            <sfa:CountryCode>BE</sfa:CountryCode>
            <sfa:AddressFix>
              <sfa:Street>Voorbeeldstraat 5</sfa:Street>
              <sfa:PostCode>9000</sfa:PostCode>
              <sfa:City>Gent</sfa:City>
            </sfa:AddressFix>
          </sfa:Address>
        </SubstantialOwner>
        <AccountBalance currCode="EUR">310000.00</AccountBalance>
      </AccountReport>
    </ReportingGroup>
  </FATCA>
</FATCA_OECD>
