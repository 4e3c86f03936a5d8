<?xml version="1.0" encoding="UTF-8"?>
<CRS_OECD version="2.0"
          xmlns="urn:oecd:ties:crs:v2"
          xmlns:cfc="urn:oecd:ties:commontypesfatcacrs:v2"
          xmlns:stf="urn:oecd:ties:crsstf:v5">
  <MessageSpec>
    <SendingCompanyIN>1025600999997</SendingCompanyIN>
    <TransmittingCountry>MD</TransmittingCountry>
    <ReceivingCountry>MD</ReceivingCountry>
    <MessageType>CRS</MessageType>
    <Contact>Echipa fiscală, crs@example.com</Contact>
    <MessageRefId>1025600999997.2024.NIL</MessageRefId>
    <MessageTypeIndic>CRS703</MessageTypeIndic>
    <ReportingPeriod>2024-12-31</ReportingPeriod>
    <Timestamp>2025-04-22T09:30:00</Timestamp>
  </MessageSpec>
  <CrsBody>
    <ReportingFI>
      <ResCountryCode>MD</ResCountryCode>
      <IN issuedBy="MD">1025600999997</IN>
      <Name>Banca Exemplu SA</Name>
      <Address>
        <cfc:CountryCode>MD</cfc:CountryCode>
        <cfc:AddressFix>
          <cfc:Street>Strada Exemplului 1</cfc:Street>
          <cfc:PostCode>MD-2001</cfc:PostCode>
          <cfc:City>Chișinău</cfc:City>
        </cfc:AddressFix>
      </Address>
      <DocSpec>
        <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
        <stf:DocRefId>1025600999997.2024.FI1</stf:DocRefId>
      </DocSpec>
    </ReportingFI>
    <ReportingGroup/>
  </CrsBody>
</CRS_OECD>
