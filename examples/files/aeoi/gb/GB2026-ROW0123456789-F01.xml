<?xml version="1.0" encoding="UTF-8"?>
<FATCA_OECD version="2.0.1"
            xmlns="urn:oecd:ties:fatca:v2"
            xmlns:sfa="urn:oecd:ties:stffatcatypes:v2">
  <MessageSpec>
    <sfa:SendingCompanyIN>ROW0123456789</sfa:SendingCompanyIN>
    <sfa:TransmittingCountry>GB</sfa:TransmittingCountry>
    <sfa:ReceivingCountry>US</sfa:ReceivingCountry>
    <sfa:MessageType>FATCA</sfa:MessageType>
    <sfa:Contact>Tax team, tax@example.com</sfa:Contact>
    <sfa:MessageRefId>GB2026-ROW0123456789-F01</sfa:MessageRefId>
    <sfa:ReportingPeriod>2026-12-31</sfa:ReportingPeriod>
    <sfa:Timestamp>2027-05-10T09:30:00</sfa:Timestamp>
  </MessageSpec>
  <FATCA>
    <ReportingFI>
      <sfa:ResCountryCode>GB</sfa:ResCountryCode>
      <sfa:TIN issuedBy="US">98Q96B.00000.LE.826</sfa:TIN>
      <sfa:Name>Rowan Savings Limited</sfa:Name>
      <sfa:Address>
        <sfa:CountryCode>GB</sfa:CountryCode>
        <sfa:AddressFix>
          <sfa:Street>1 Example Quay</sfa:Street>
          <sfa:PostCode>BS1 0ZZ</sfa:PostCode>
          <sfa:City>Bristol</sfa:City>
        </sfa:AddressFix>
      </sfa:Address>
      <FilerCategory>FATCA602</FilerCategory>
      <DocSpec>
        <DocTypeIndic>FATCA1</DocTypeIndic>
        <DocRefId>2026-ROW0123456789-GB2026-ROW0123456789-F01-FI</DocRefId>
      </DocSpec>
    </ReportingFI>
    <ReportingGroup>
      <AccountReport>
        <DocSpec>
          <DocTypeIndic>FATCA1</DocTypeIndic>
          <DocRefId>2026-ROW0123456789-GB2026-ROW0123456789-F01-A1</DocRefId>
        </DocSpec>
        <AccountNumber AcctNumberType="OECD602">00000003</AccountNumber>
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
              <sfa:AddressFix>
                <sfa:Street>4 Sample Avenue</sfa:Street>
                <sfa:PostCode>97201</sfa:PostCode>
                <sfa:City>Portland</sfa:City>
              </sfa:AddressFix>
            </sfa:Address>
          </Individual>
        </AccountHolder>
        <AccountBalance currCode="GBP">81200.00</AccountBalance>
        <Payment>
          <Type>FATCA502</Type>
          <PaymentAmnt currCode="GBP">3248.00</PaymentAmnt>
        </Payment>
      </AccountReport>
      <AccountReport>
        <DocSpec>
          <DocTypeIndic>FATCA1</DocTypeIndic>
          <DocRefId>2026-ROW0123456789-GB2026-ROW0123456789-F01-A2</DocRefId>
        </DocSpec>
        <AccountNumber>00000004</AccountNumber>
        <AccountHolder>
          <Organisation>
            <sfa:ResCountryCode>GB</sfa:ResCountryCode>
            <sfa:TIN issuedBy="US">98-7654323</sfa:TIN>
            <sfa:Name>Example Family Trust</sfa:Name>
            <sfa:Address>
              <sfa:CountryCode>GB</sfa:CountryCode>
              <sfa:AddressFix>
                <sfa:Street>5 Example Road</sfa:Street>
                <sfa:PostCode>YO1 0ZZ</sfa:PostCode>
                <sfa:City>York</sfa:City>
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
              <sfa:CountryCode>GB</sfa:CountryCode>
              <sfa:AddressFix>
                <sfa:Street>5 Example Road</sfa:Street>
                <sfa:PostCode>YO1 0ZZ</sfa:PostCode>
                <sfa:City>York</sfa:City>
              </sfa:AddressFix>
            </sfa:Address>
            <sfa:BirthInfo>
              <sfa:BirthDate>1968-02-29</sfa:BirthDate>
            </sfa:BirthInfo>
          </Individual>
        </SubstantialOwner>
        <AccountBalance currCode="GBP">310000.00</AccountBalance>
      </AccountReport>
    </ReportingGroup>
  </FATCA>
</FATCA_OECD>
