<?xml version="1.0" encoding="UTF-8"?>
<!-- A FATCA 1.1 file that an institution sends to the IRS. Every name and number is made up. -->
<FATCA_OECD version="1.1" xmlns="urn:oecd:ties:fatca:v1" xmlns:sfa="urn:oecd:ties:stffatcatypes:v1">
  <MessageSpec>
    <sfa:SendingCompanyIN>98Q96B.00000.LE.152</sfa:SendingCompanyIN>
    <sfa:TransmittingCountry>CL</sfa:TransmittingCountry>
    <sfa:ReceivingCountry>US</sfa:ReceivingCountry>
    <sfa:MessageType>FATCA</sfa:MessageType>
    <sfa:MessageRefId>98Q96B.00000.LE.152.2015-M1</sfa:MessageRefId>
    <sfa:ReportingPeriod>2015-12-31</sfa:ReportingPeriod>
    <sfa:Timestamp>2016-03-15T09:30:01</sfa:Timestamp>
  </MessageSpec>
  <FATCA>
    <ReportingFI>
      <sfa:ResCountryCode>CL</sfa:ResCountryCode>
      <sfa:TIN issuedBy="US">98Q96B.00000.LE.152</sfa:TIN>
      <sfa:Name>Banco Ejemplo S.A.</sfa:Name>
      <sfa:Address>
        <sfa:CountryCode>CL</sfa:CountryCode>
        <sfa:AddressFix>
          <sfa:Street>Calle Ejemplo 1</sfa:Street>
          <sfa:PostCode>8320000</sfa:PostCode>
          <sfa:City>Santiago</sfa:City>
          <sfa:CountrySubentity>Metropolitana</sfa:CountrySubentity>
        </sfa:AddressFix>
      </sfa:Address>
      <DocSpec>
        <DocTypeIndic>FATCA1</DocTypeIndic>
        <DocRefId>98Q96B.00000.LE.152.2015-FI-1</DocRefId>
      </DocSpec>
    </ReportingFI>
    <ReportingGroup>
      <AccountReport>
        <DocSpec>
          <DocTypeIndic>FATCA1</DocTypeIndic>
          <DocRefId>98Q96B.00000.LE.152.2015-A1-1</DocRefId>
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
        <AccountBalance currCode="USD">81200.00</AccountBalance>
        <Payment>
          <Type>FATCA502</Type>
          <PaymentAmnt currCode="USD">3248.00</PaymentAmnt>
        </Payment>
      </AccountReport>
      <AccountReport>
        <DocSpec>
          <DocTypeIndic>FATCA1</DocTypeIndic>
          <DocRefId>98Q96B.00000.LE.152.2015-A2-1</DocRefId>
        </DocSpec>
        <AccountNumber>100200302</AccountNumber>
        <AccountHolder>
          <Organisation>
            <sfa:ResCountryCode>CL</sfa:ResCountryCode>
            <sfa:TIN issuedBy="CL">76543210-3</sfa:TIN>
            <sfa:Name>Inversiones Modelo Ltda.</sfa:Name>
            <sfa:Address>
              <sfa:CountryCode>CL</sfa:CountryCode>
              <sfa:AddressFix>
                <sfa:Street>Avenida Modelo 5</sfa:Street>
                <sfa:PostCode>2340000</sfa:PostCode>
                <sfa:City>Valparaíso</sfa:City>
                <sfa:CountrySubentity>Valparaíso</sfa:CountrySubentity>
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
            <sfa:CountryCode>CL</sfa:CountryCode>
            <sfa:AddressFix>
              <sfa:Street>Avenida Modelo 5</sfa:Street>
              <sfa:PostCode>2340000</sfa:PostCode>
              <sfa:City>Valparaíso</sfa:City>
              <sfa:CountrySubentity>Valparaíso</sfa:CountrySubentity>
            </sfa:AddressFix>
          </sfa:Address>
        </SubstantialOwner>
        <AccountBalance currCode="USD">310000.00</AccountBalance>
      </AccountReport>
    </ReportingGroup>
  </FATCA>
</FATCA_OECD>
