<?xml version="1.0" encoding="UTF-8"?>
<CRS_OECD version="3.0" xmlns="urn:oecd:ties:crs:v3">
  <MessageSpec>
    <SendingCompanyIN>ROW0123456789</SendingCompanyIN>
    <TransmittingCountry>GB</TransmittingCountry>
    <ReceivingCountry>GB</ReceivingCountry>
    <MessageType>CRS</MessageType>
    <Contact>Tax team, tax@example.com</Contact>
    <MessageRefId>GB2026GB-ROW0123456789-NIL</MessageRefId>
    <MessageTypeIndic>CRS703</MessageTypeIndic>
    <ReportingPeriod>2026-12-31</ReportingPeriod>
    <Timestamp>2027-05-10T09:30:00</Timestamp>
  </MessageSpec>
</CRS_OECD>
