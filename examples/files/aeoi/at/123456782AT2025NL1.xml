<?xml version="1.0" encoding="UTF-8"?>
<!-- Two accounts, reported to the Netherlands. Every name and number is made up.
     The guide names no namespace for Crs_National: take it from the ministry's schema. -->
<Crs_National>
  <Info_Daten>
    <Fastnr_Fon_Tn>987654324</Fastnr_Fon_Tn>
    <Fastnr_Fi>123456782</Fastnr_Fi>
    <Vers>01.00</Vers>
  </Info_Daten>
  <CRS_OECD version="2.0"
            xmlns="urn:oecd:ties:crs:v2"
            xmlns:cfc="urn:oecd:ties:commontypesfatcacrs:v2"
            xmlns:stf="urn:oecd:ties:crsstf:v5">
    <MessageSpec>
      <SendingCompanyIN>987654324</SendingCompanyIN>
      <TransmittingCountry>AT</TransmittingCountry>
      <ReceivingCountry>NL</ReceivingCountry>
      <MessageType>CRS</MessageType>
      <MessageRefId>123456782AT2025NL1</MessageRefId>
      <MessageTypeIndic>CRS701</MessageTypeIndic>
      <ReportingPeriod>2025-12-31</ReportingPeriod>
      <Timestamp>2026-03-16T09:30:00</Timestamp>
    </MessageSpec>
    <CrsBody>
      <ReportingFI>
        <ResCountryCode>AT</ResCountryCode>
        <IN issuedBy="AT">123456782</IN>
        <Name>Musterbank AG</Name>
        <Address>
          <cfc:CountryCode>AT</cfc:CountryCode>
          <cfc:AddressFix>
            <cfc:Street>Beispielgasse 1</cfc:Street>
            <cfc:PostCode>1010</cfc:PostCode>
            <cfc:City>Wien</cfc:City>
          </cfc:AddressFix>
        </Address>
        <DocSpec>
          <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
          <stf:DocRefId>AT2025-123456782-NL-FI1</stf:DocRefId>
        </DocSpec>
      </ReportingFI>
      <ReportingGroup>
        <AccountReport>
          <DocSpec>
            <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
            <stf:DocRefId>AT2025-123456782-NL-AR1</stf:DocRefId>
          </DocSpec>
          <AccountNumber AcctNumberType="OECD602">1000001</AccountNumber>
          <AccountHolder>
            <Individual>
              <ResCountryCode>NL</ResCountryCode>
              <TIN issuedBy="NL">123456782</TIN>
              <Name>
                <FirstName>Anna</FirstName>
                <LastName>Voorbeeld</LastName>
              </Name>
              <Address>
                <cfc:CountryCode>NL</cfc:CountryCode>
                <cfc:AddressFix>
                  <cfc:Street>Proefstraat 2</cfc:Street>
                  <cfc:PostCode>3511 AA</cfc:PostCode>
                  <cfc:City>Utrecht</cfc:City>
                </cfc:AddressFix>
              </Address>
              <BirthInfo>
                <BirthDate>1980-05-17</BirthDate>
              </BirthInfo>
            </Individual>
          </AccountHolder>
          <AccountBalance currCode="EUR">25300.50</AccountBalance>
          <Payment>
            <Type>CRS502</Type>
            <PaymentAmnt currCode="EUR">1070.84</PaymentAmnt>
          </Payment>
        </AccountReport>
        <AccountReport>
          <DocSpec>
            <stf:DocTypeIndic>OECD1</stf:DocTypeIndic>
            <stf:DocRefId>AT2025-123456782-NL-AR2</stf:DocRefId>
          </DocSpec>
          <AccountNumber AcctNumberType="OECD602">1000002</AccountNumber>
          <AccountHolder>
            <Organisation>
              <ResCountryCode>FR</ResCountryCode>
              <IN issuedBy="FR">123456782</IN>
              <Name>Société Exemple</Name>
              <Address>
                <cfc:CountryCode>FR</cfc:CountryCode>
                <cfc:AddressFix>
                  <cfc:Street>3 rue du Modèle</cfc:Street>
                  <cfc:PostCode>69001</cfc:PostCode>
                  <cfc:City>Lyon</cfc:City>
                </cfc:AddressFix>
              </Address>
            </Organisation>
            <AcctHolderType>CRS101</AcctHolderType>
          </AccountHolder>
          <ControllingPerson>
            <Individual>
              <ResCountryCode>NL</ResCountryCode>
              <TIN issuedBy="NL">111222333</TIN>
              <Name>
                <FirstName>Daan</FirstName>
                <LastName>Monster</LastName>
              </Name>
              <Address>
                <cfc:CountryCode>NL</cfc:CountryCode>
                <cfc:AddressFix>
                  <cfc:Street>Modelweg 4</cfc:Street>
                  <cfc:PostCode>2311 AA</cfc:PostCode>
                  <cfc:City>Leiden</cfc:City>
                </cfc:AddressFix>
              </Address>
              <BirthInfo>
                <BirthDate>1975-11-02</BirthDate>
              </BirthInfo>
            </Individual>
            <CtrlgPersonType>CRS801</CtrlgPersonType>
          </ControllingPerson>
          <AccountBalance currCode="EUR">81000.00</AccountBalance>
        </AccountReport>
      </ReportingGroup>
    </CrsBody>
  </CRS_OECD>
</Crs_National>
