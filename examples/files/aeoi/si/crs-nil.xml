<?xml version="1.0" encoding="UTF-8"?>
<!-- A CRS 1.0 nil report for Slovenia. Every name and number is made up. -->
<CRS_OECD version="1.0"
          xmlns="urn:oecd:ties:crs:v1"
          xmlns:cfc="urn:oecd:ties:commontypesfatcacrs:v1"
          xmlns:stf="urn:oecd:ties:stf:v4">
  <MessageSpec>
    <SendingCompanyIN>12345679</SendingCompanyIN>
    <TransmittingCountry>SI</TransmittingCountry>
    <ReceivingCountry>SI</ReceivingCountry>
    <MessageType>CRS</MessageType>
    <Contact>Ana Vzorec, +386 1 000 00 00, tax@example.com</Contact>
    <MessageRefId>12345679.2025-M1</MessageRefId>
    <MessageTypeIndic>CRS703</MessageTypeIndic>
    <ReportingPeriod>2025-12-31</ReportingPeriod>
    <Timestamp>2026-05-20T09:30:01</Timestamp>
  </MessageSpec>
  <CrsBody>
    <ReportingFI>
      <ResCountryCode>SI</ResCountryCode>
      <IN issuedBy="SI" INType="TIN">12345679</IN>
      <DocSpec>
        <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
        <stf:DocRefId>12345679.2025-FI-1</stf:DocRefId>
      </DocSpec>
    </ReportingFI>
    <ReportingGroup/>
  </CrsBody>
</CRS_OECD>
