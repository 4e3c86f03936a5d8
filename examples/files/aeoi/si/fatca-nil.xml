<?xml version="1.0" encoding="UTF-8"?>
<!-- A FATCA 2.0 nil report for Slovenia. Every name and number is made up. -->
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
      <NilReport>
        <DocSpec>
          <DocTypeIndic>FATCA1</DocTypeIndic>
          <DocRefId>98Q96B.00000.LE.705.2025-NIL-1</DocRefId>
        </DocSpec>
        <NoAccountToReport>yes</NoAccountToReport>
      </NilReport>
    </ReportingGroup>
  </FATCA>
</FATCA_OECD>
