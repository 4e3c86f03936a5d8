<?xml version="1.0" encoding="UTF-8"?>
<!-- A FATCA 2.0.1 disclosure of two accounts. Every name and number is made up. -->
<FATCA_OECD version="2.0.1"
            xmlns="urn:oecd:ties:fatca:v2"
            xmlns:sfa="urn:oecd:ties:stffatcatypes:v2">
  <MessageSpec>
    <sfa:SendingCompanyIN>98Q96B.00000.LE.554</sfa:SendingCompanyIN>
    <sfa:TransmittingCountry>NZ</sfa:TransmittingCountry>
    <sfa:ReceivingCountry>NZ</sfa:ReceivingCountry>
    <sfa:MessageType>FATCA</sfa:MessageType>
    <sfa:Contact>Tax team, tax@example.com</sfa:Contact>
    <sfa:MessageRefId>98Q96B.00000.LE.554.2026-M1</sfa:MessageRefId>
    <sfa:ReportingPeriod>2026-03-31</sfa:ReportingPeriod>
    <sfa:Timestamp>2026-06-15T09:30:00</sfa:Timestamp>
  </MessageSpec>
  <FATCA>
    <ReportingFI>
      <sfa:ResCountryCode>NZ</sfa:ResCountryCode>
      <sfa:TIN issuedBy="US">98Q96B.00000.LE.554</sfa:TIN>
      <sfa:Name>Kōwhai Savings Limited</sfa:Name>
      <sfa:Address>
        <sfa:CountryCode>NZ</sfa:CountryCode>
        <sfa:AddressFix>
          <sfa:Street>1 Example Quay</sfa:Street>
          <sfa:PostCode>6011</sfa:PostCode>
          <sfa:City>Wellington</sfa:City>
        </sfa:AddressFix>
      </sfa:Address>
      <FilerCategory>FATCA602</FilerCategory>
      <DocSpec>
        <DocTypeIndic>FATCA1</DocTypeIndic>
        <DocRefId>98Q96B.00000.LE.554.2026-FI</DocRefId>
      </DocSpec>
    </ReportingFI>
    <ReportingGroup>
      <AccountReport>
        <DocSpec>
          <DocTypeIndic>FATCA1</DocTypeIndic>
          <DocRefId>98Q96B.00000.LE.554.2026-A1</DocRefId>
        </DocSpec>
        <AccountNumber AcctNumberType="OECD602">12-3456-0000003-00</AccountNumber>
        <AccountHolder>
          <Individual>
            <sfa:ResCountryCode>US</sfa:ResCountryCode>
            <sfa:TIN issuedBy="US">987-65-4321</sfa:TIN>
            <sfa:Name>
              <sfa:FirstName>José</sfa:FirstName>
              <sfa:LastName>Sample</sfa:LastName>
            </sfa:Name>
            <sfa:Address>
              <sfa:CountryCode>US</sfa:CountryCode>
              <sfa:AddressFree>4 Sample Avenue, Portland OR 97201</sfa:AddressFree>
            </sfa:Address>
          </Individual>
        </AccountHolder>
        <AccountBalance currCode="NZD">81200.00</AccountBalance>
        <Payment>
          <Type>FATCA502</Type>
          <PaymentAmnt currCode="NZD">3248.00</PaymentAmnt>
        </Payment>
      </AccountReport>
      <AccountReport>
        <DocSpec>
          <DocTypeIndic>FATCA1</DocTypeIndic>
          <DocRefId>98Q96B.00000.LE.554.2026-A2</DocRefId>
        </DocSpec>
        <AccountNumber>12-3456-0000004-00</AccountNumber>
        <AccountHolder>
          <Organisation>
            <sfa:ResCountryCode>NZ</sfa:ResCountryCode>
            <sfa:Name>Example Family Trust</sfa:Name>
            <sfa:Address>
              <sfa:CountryCode>NZ</sfa:CountryCode>
              <sfa:AddressFree>5 Example Road, Taupō 3330</sfa:AddressFree>
            </sfa:Address>
          </Organisation>
          <AcctHolderType>FATCA102</AcctHolderType>
        </AccountHolder>
        <SubstantialOwner>
          <Individual>
            <sfa:ResCountryCode>US</sfa:ResCountryCode>
            <sfa:TIN issuedBy="US">AAAAAAAAA</sfa:TIN>
            <sfa:Name>
              <sfa:FirstName>Alex</sfa:FirstName>
              <sfa:LastName>Example</sfa:LastName>
            </sfa:Name>
            <sfa:Address>
              <sfa:CountryCode>NZ</sfa:CountryCode>
              <sfa:AddressFree>5 Example Road, Taupō 3330</sfa:AddressFree>
            </sfa:Address>
            <sfa:BirthInfo>
              <sfa:BirthDate>1968-02-29</sfa:BirthDate>
            </sfa:BirthInfo>
          </Individual>
        </SubstantialOwner>
        <AccountBalance currCode="NZD">310000.00</AccountBalance>
      </AccountReport>
    </ReportingGroup>
  </FATCA>
</FATCA_OECD>
