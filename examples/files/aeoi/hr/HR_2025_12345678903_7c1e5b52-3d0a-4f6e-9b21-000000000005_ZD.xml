<?xml version="1.0" encoding="UTF-8"?>
<!-- A nil file for Croatia. Gzip it, and end its name in .gz instead of .xml. The number is made up. -->
<CRS_DAC2 xmlns="urn:ec.europa.eu:taxud:directtax:aeoidac2:v1" xmlns:crs="urn:oecd:ties:crs:v1">
  <MessageSpec>
    <crs:SendingCompanyIN>12345678903</crs:SendingCompanyIN>
    <crs:TransmittingCountry>HR</crs:TransmittingCountry>
    <crs:ReceivingCountry>HR</crs:ReceivingCountry>
    <crs:MessageType>CRS</crs:MessageType>
    <crs:Contact>Tax team, tax@example.com</crs:Contact>
    <crs:MessageRefId>HR_2025_12345678903_7c1e5b52-3d0a-4f6e-9b21-000000000005</crs:MessageRefId>
    <crs:MessageTypeIndic>CRS703</crs:MessageTypeIndic>
    <crs:ReportingPeriod>2025-12-31</crs:ReportingPeriod>
    <crs:Timestamp>2026-05-15T09:30:00</crs:Timestamp>
  </MessageSpec>
  <ZeroDataBody>
    <Detail>NoInformation</Detail>
  </ZeroDataBody>
</CRS_DAC2>
