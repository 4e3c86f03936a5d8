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
      <NilReport>
        <DocSpec>
          <DocTypeIndic>FATCA1</DocTypeIndic>
          <DocRefId>98Q96B.00000.LE.246.1234567-1-2025-001-1</DocRefId>
        </DocSpec>
        <NoAccountToReport>yes</NoAccountToReport>
      </NilReport>
    </ReportingGroup>
  </FATCA>
</FATCA_OECD>
