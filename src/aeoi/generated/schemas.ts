// Written by `npm run generate`. Change the schemas, not this file.

import type { ElementModel, ElementType, ValueType } from '../schema/model.js';

const element = (name: string, namespace: string, type: ElementType, minOccurs: number, maxOccurs: number): ElementModel =>
  ({ name, namespace, type, minOccurs, maxOccurs });

const namespace_0: string = 'urn:oecd:ties:crs:v1';
const version_1: ValueType = { kind: "string" };
const SendingCompanyIN_2: ElementType = { attributes: [], value: version_1 };
const TransmittingCountry_3: ValueType = { kind: "string", codes: "AD|AE|AF|AG|AI|AL|AM|AO|AQ|AR|AS|AT|AU|AW|AX|AZ|BA|BB|BD|BE|BF|BG|BH|BI|BJ|BL|BM|BN|BO|BQ|BR|BS|BT|BV|BW|BY|BZ|CA|CC|CD|CF|CG|CH|CI|CK|CL|CM|CN|CO|CR|CU|CV|CW|CX|CY|CZ|DE|DJ|DK|DM|DO|DZ|EC|EE|EG|EH|ER|ES|ET|FI|FJ|FK|FM|FO|FR|GA|GB|GD|GE|GF|GG|GH|GI|GL|GM|GN|GP|GQ|GR|GS|GT|GU|GW|GY|HK|HM|HN|HR|HT|HU|ID|IE|IL|IM|IN|IO|IQ|IR|IS|IT|JE|JM|JO|JP|KE|KG|KH|KI|KM|KN|KP|KR|KW|KY|KZ|LA|LB|LC|LI|LK|LR|LS|LT|LU|LV|LY|MA|MC|MD|ME|MF|MG|MH|MK|ML|MM|MN|MO|MP|MQ|MR|MS|MT|MU|MV|MW|MX|MY|MZ|NA|NC|NE|NF|NG|NI|NL|NO|NP|NR|NU|NZ|OM|PA|PE|PF|PG|PH|PK|PL|PM|PN|PR|PS|PT|PW|PY|QA|RE|RO|RS|RU|RW|SA|SB|SC|SD|SE|SG|SH|SI|SJ|SK|SL|SM|SN|SO|SR|SS|ST|SV|SX|SY|SZ|TC|TD|TF|TG|TH|TJ|TK|TL|TM|TN|TO|TR|TT|TV|TW|TZ|UA|UG|UM|US|UY|UZ|VA|VC|VE|VG|VI|VN|VU|WF|WS|YE|YT|ZA|ZM|ZW".split('|') };
const TransmittingCountry_4: ElementType = { attributes: [], value: TransmittingCountry_3 };
const MessageType_5: ValueType = { kind: "string", codes: "CRS".split('|') };
const MessageType_6: ElementType = { attributes: [], value: MessageType_5 };
const MessageTypeIndic_7: ValueType = { kind: "string", codes: "CRS701|CRS702|CRS703".split('|') };
const MessageTypeIndic_8: ElementType = { attributes: [], value: MessageTypeIndic_7 };
const ReportingPeriod_9: ValueType = { kind: "date" };
const ReportingPeriod_10: ElementType = { attributes: [], value: ReportingPeriod_9 };
const Timestamp_11: ValueType = { kind: "dateTime" };
const Timestamp_12: ElementType = { attributes: [], value: Timestamp_11 };
const MessageSpec_13: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"MessageSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('SendingCompanyIN', namespace_0, SendingCompanyIN_2, 0, 1),
  element('TransmittingCountry', namespace_0, TransmittingCountry_4, 1, 1),
  element('ReceivingCountry', namespace_0, TransmittingCountry_4, 1, 1),
  element('MessageType', namespace_0, MessageType_6, 1, 1),
  element('Warning', namespace_0, SendingCompanyIN_2, 0, 1),
  element('Contact', namespace_0, SendingCompanyIN_2, 0, 1),
  element('MessageRefId', namespace_0, SendingCompanyIN_2, 1, 1),
  element('MessageTypeIndic', namespace_0, MessageTypeIndic_8, 0, 1),
  element('CorrMessageRefId', namespace_0, SendingCompanyIN_2, 0, Infinity),
  element('ReportingPeriod', namespace_0, ReportingPeriod_10, 1, 1),
  element('Timestamp', namespace_0, Timestamp_12, 1, 1),
] } };
const IN_14: ValueType = { kind: "string", minLength: 1 };
const IN_15: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"OrganisationIN_Type"}, attributes: [{ name: 'issuedBy', type: TransmittingCountry_3, required: false }, { name: 'INType', type: version_1, required: false }], value: IN_14 };
const nameType_16: ValueType = { kind: "string", codes: "OECD201|OECD202|OECD203|OECD204|OECD205|OECD206|OECD207|OECD208".split('|') };
const Name_17: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v1","name":"NameOrganisation_Type"}, attributes: [{ name: 'nameType', type: nameType_16, required: false }], value: version_1 };
const legalAddressType_18: ValueType = { kind: "token", codes: "OECD301|OECD302|OECD303|OECD304|OECD305".split('|') };
const namespace_19: string = 'urn:oecd:ties:commontypesfatcacrs:v1';
const AddressFix_20: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v1","name":"AddressFix_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('Street', namespace_19, SendingCompanyIN_2, 0, 1),
  element('BuildingIdentifier', namespace_19, SendingCompanyIN_2, 0, 1),
  element('SuiteIdentifier', namespace_19, SendingCompanyIN_2, 0, 1),
  element('FloorIdentifier', namespace_19, SendingCompanyIN_2, 0, 1),
  element('DistrictName', namespace_19, SendingCompanyIN_2, 0, 1),
  element('POB', namespace_19, SendingCompanyIN_2, 0, 1),
  element('PostCode', namespace_19, SendingCompanyIN_2, 0, 1),
  element('City', namespace_19, SendingCompanyIN_2, 1, 1),
  element('CountrySubentity', namespace_19, SendingCompanyIN_2, 0, 1),
] } };
const Address_21: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v1","name":"Address_Type"}, attributes: [{ name: 'legalAddressType', type: legalAddressType_18, required: false }], children: { group: 'sequence', particles: [
  element('CountryCode', namespace_19, TransmittingCountry_4, 1, 1),
  { group: 'choice', particles: [
    element('AddressFree', namespace_19, SendingCompanyIN_2, 1, 1),
    { group: 'sequence', particles: [
      element('AddressFix', namespace_19, AddressFix_20, 1, 1),
      element('AddressFree', namespace_19, SendingCompanyIN_2, 0, 1),
    ] },
  ] },
] } };
const namespace_22: string = 'urn:oecd:ties:stf:v4';
const DocTypeIndic_23: ValueType = { kind: "string", codes: "OECD0|OECD1|OECD10|OECD11|OECD12|OECD13|OECD2|OECD3".split('|') };
const DocTypeIndic_24: ElementType = { attributes: [], value: DocTypeIndic_23 };
const DocSpec_25: ElementType = { name: {"namespace":"urn:oecd:ties:stf:v4","name":"DocSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('DocTypeIndic', namespace_22, DocTypeIndic_24, 1, 1),
  element('DocRefId', namespace_22, SendingCompanyIN_2, 1, 1),
  element('CorrMessageRefId', namespace_22, SendingCompanyIN_2, 0, 1),
  element('CorrDocRefId', namespace_22, SendingCompanyIN_2, 0, 1),
] } };
const ReportingFI_26: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"CorrectableOrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ResCountryCode', namespace_0, TransmittingCountry_4, 0, Infinity),
  element('IN', namespace_0, IN_15, 0, Infinity),
  element('Name', namespace_0, Name_17, 1, Infinity),
  element('Address', namespace_0, Address_21, 1, Infinity),
  element('DocSpec', namespace_0, DocSpec_25, 1, 1),
] } };
const AcctNumberType_27: ValueType = { kind: "string", codes: "OECD601|OECD602|OECD603|OECD604|OECD605".split('|') };
const UndocumentedAccount_28: ValueType = { kind: "boolean" };
const AccountNumber_29: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"FIAccountNumber_Type"}, attributes: [{ name: 'AcctNumberType', type: AcctNumberType_27, required: false }, { name: 'UndocumentedAccount', type: UndocumentedAccount_28, required: false }, { name: 'ClosedAccount', type: UndocumentedAccount_28, required: false }, { name: 'DormantAccount', type: UndocumentedAccount_28, required: false }], value: version_1 };
const TIN_30: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v1","name":"TIN_Type"}, attributes: [{ name: 'issuedBy', type: TransmittingCountry_3, required: false }], value: IN_14 };
const FirstName_31: ElementType = { attributes: [{ name: 'xnlNameType', type: version_1, required: false }], value: version_1 };
const Name_32: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"NamePerson_Type"}, attributes: [{ name: 'nameType', type: nameType_16, required: false }], children: { group: 'sequence', particles: [
  element('PrecedingTitle', namespace_0, SendingCompanyIN_2, 0, 1),
  element('Title', namespace_0, SendingCompanyIN_2, 0, Infinity),
  element('FirstName', namespace_0, FirstName_31, 1, 1),
  element('MiddleName', namespace_0, FirstName_31, 0, Infinity),
  element('NamePrefix', namespace_0, FirstName_31, 0, 1),
  element('LastName', namespace_0, FirstName_31, 1, 1),
  element('GenerationIdentifier', namespace_0, SendingCompanyIN_2, 0, Infinity),
  element('Suffix', namespace_0, SendingCompanyIN_2, 0, Infinity),
  element('GeneralSuffix', namespace_0, SendingCompanyIN_2, 0, 1),
] } };
const CountryInfo_33: ElementType = { attributes: [], children: { group: 'choice', particles: [
  element('CountryCode', namespace_0, TransmittingCountry_4, 1, 1),
  element('FormerCountryName', namespace_0, SendingCompanyIN_2, 1, 1),
] } };
const BirthInfo_34: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  element('BirthDate', namespace_0, ReportingPeriod_10, 0, 1),
  element('City', namespace_0, SendingCompanyIN_2, 0, 1),
  element('CitySubentity', namespace_0, SendingCompanyIN_2, 0, 1),
  element('CountryInfo', namespace_0, CountryInfo_33, 0, 1),
] } };
const Individual_35: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"PersonParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ResCountryCode', namespace_0, TransmittingCountry_4, 1, Infinity),
  element('TIN', namespace_0, TIN_30, 0, Infinity),
  element('Name', namespace_0, Name_32, 1, Infinity),
  element('Address', namespace_0, Address_21, 1, Infinity),
  element('Nationality', namespace_0, TransmittingCountry_4, 0, Infinity),
  element('BirthInfo', namespace_0, BirthInfo_34, 0, 1),
] } };
const Organisation_36: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"OrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ResCountryCode', namespace_0, TransmittingCountry_4, 0, Infinity),
  element('IN', namespace_0, IN_15, 0, Infinity),
  element('Name', namespace_0, Name_17, 1, Infinity),
  element('Address', namespace_0, Address_21, 1, Infinity),
] } };
const AcctHolderType_37: ValueType = { kind: "string", codes: "CRS101|CRS102|CRS103".split('|') };
const AcctHolderType_38: ElementType = { attributes: [], value: AcctHolderType_37 };
const AccountHolder_39: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"AccountHolder_Type"}, attributes: [], children: { group: 'choice', particles: [
  element('Individual', namespace_0, Individual_35, 1, 1),
  { group: 'sequence', particles: [
    element('Organisation', namespace_0, Organisation_36, 1, 1),
    element('AcctHolderType', namespace_0, AcctHolderType_38, 1, 1),
  ] },
] } };
const CtrlgPersonType_40: ValueType = { kind: "string", codes: "CRS801|CRS802|CRS803|CRS804|CRS805|CRS806|CRS807|CRS808|CRS809|CRS810|CRS811|CRS812|CRS813".split('|') };
const CtrlgPersonType_41: ElementType = { attributes: [], value: CtrlgPersonType_40 };
const ControllingPerson_42: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"ControllingPerson_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('Individual', namespace_0, Individual_35, 1, 1),
  element('CtrlgPersonType', namespace_0, CtrlgPersonType_41, 0, 1),
] } };
const currCode_43: ValueType = { kind: "string", codes: "AED|AFN|ALL|AMD|ANG|AOA|ARS|AUD|AWG|AZN|BAM|BBD|BDT|BGN|BHD|BIF|BMD|BND|BOB|BOV|BRL|BSD|BTN|BWP|BYR|BZD|CAD|CDF|CHE|CHF|CHW|CLF|CLP|CNY|COP|COU|CRC|CUC|CUP|CVE|CZK|DJF|DKK|DOP|DZD|EGP|ERN|ETB|EUR|FJD|FKP|GBP|GEL|GHS|GIP|GMD|GNF|GTQ|GYD|HKD|HNL|HRK|HTG|HUF|IDR|ILS|INR|IQD|IRR|ISK|JMD|JOD|JPY|KES|KGS|KHR|KMF|KPW|KRW|KWD|KYD|KZT|LAK|LBP|LKR|LRD|LSL|LTL|LVL|LYD|MAD|MDL|MGA|MKD|MMK|MNT|MOP|MRO|MUR|MVR|MWK|MXN|MXV|MYR|MZN|NAD|NGN|NIO|NOK|NPR|NZD|OMR|PAB|PEN|PGK|PHP|PKR|PLN|PYG|QAR|RON|RSD|RUB|RWF|SAR|SBD|SCR|SDG|SEK|SGD|SHP|SLL|SOS|SRD|SSP|STD|SVC|SYP|SZL|THB|TJS|TMT|TND|TOP|TRY|TTD|TWD|TZS|UAH|UGX|USD|USN|USS|UYI|UYU|UZS|VEF|VND|VUV|WST|XAF|XAG|XAU|XBA|XBB|XBC|XBD|XCD|XDR|XFU|XOF|XPD|XPF|XPT|XSU|XUA|XXX|YER|ZAR|ZMW|ZWL".split('|') };
const AccountBalance_44: ValueType = { kind: "decimal", fractionDigits: 2 };
const AccountBalance_45: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v1","name":"MonAmnt_Type"}, attributes: [{ name: 'currCode', type: currCode_43, required: true }], value: AccountBalance_44 };
const Type_46: ValueType = { kind: "string", codes: "CRS501|CRS502|CRS503|CRS504".split('|') };
const Type_47: ElementType = { attributes: [], value: Type_46 };
const Payment_48: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"Payment_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('Type', namespace_0, Type_47, 1, 1),
  element('PaymentAmnt', namespace_0, AccountBalance_45, 1, 1),
] } };
const AccountReport_49: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"CorrectableAccountReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('DocSpec', namespace_0, DocSpec_25, 1, 1),
  element('AccountNumber', namespace_0, AccountNumber_29, 1, 1),
  element('AccountHolder', namespace_0, AccountHolder_39, 1, 1),
  element('ControllingPerson', namespace_0, ControllingPerson_42, 0, Infinity),
  element('AccountBalance', namespace_0, AccountBalance_45, 1, 1),
  element('Payment', namespace_0, Payment_48, 0, Infinity),
] } };
const namespace_50: string = 'urn:oecd:ties:fatca:v1';
const AccountCount_51: ValueType = { kind: "integer" };
const AccountCount_52: ElementType = { attributes: [], value: AccountCount_51 };
const AccountPoolReportType_53: ValueType = { kind: "string", codes: "FATCA201|FATCA202|FATCA203|FATCA204|FATCA205|FATCA206".split('|') };
const AccountPoolReportType_54: ElementType = { attributes: [], value: AccountPoolReportType_53 };
const PoolReport_55: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v1","name":"CorrectablePoolReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('DocSpec', namespace_50, DocSpec_25, 1, 1),
  element('AccountCount', namespace_50, AccountCount_52, 1, 1),
  element('AccountPoolReportType', namespace_50, AccountPoolReportType_54, 1, 1),
  element('PoolBalance', namespace_50, AccountBalance_45, 1, 1),
] } };
const ReportingGroup_56: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  element('Sponsor', namespace_0, ReportingFI_26, 0, 1),
  element('Intermediary', namespace_0, ReportingFI_26, 0, 1),
  element('AccountReport', namespace_0, AccountReport_49, 0, Infinity),
  element('PoolReport', namespace_0, PoolReport_55, 0, Infinity),
] } };
const CrsBody_57: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"CrsBody_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ReportingFI', namespace_0, ReportingFI_26, 1, 1),
  element('ReportingGroup', namespace_0, ReportingGroup_56, 1, Infinity),
] } };
const CRS_OECD_58: ElementType = { attributes: [{ name: 'version', type: version_1, required: false }], children: { group: 'sequence', particles: [
  element('MessageSpec', namespace_0, MessageSpec_13, 1, 1),
  element('CrsBody', namespace_0, CrsBody_57, 1, Infinity),
] } };
const namespace_59: string = 'urn:oecd:ties:crs:v2';
const version_60: ValueType = { kind: "string", minLength: 1, maxLength: 10 };
const SendingCompanyIN_61: ValueType = { kind: "string", minLength: 1, maxLength: 200 };
const SendingCompanyIN_62: ElementType = { attributes: [], value: SendingCompanyIN_61 };
const TransmittingCountry_63: ValueType = { kind: "string", codes: "AD|AE|AF|AG|AI|AL|AM|AO|AQ|AR|AS|AT|AU|AW|AX|AZ|BA|BB|BD|BE|BF|BG|BH|BI|BJ|BL|BM|BN|BO|BQ|BR|BS|BT|BV|BW|BY|BZ|CA|CC|CD|CF|CG|CH|CI|CK|CL|CM|CN|CO|CR|CU|CV|CW|CX|CY|CZ|DE|DJ|DK|DM|DO|DZ|EC|EE|EG|EH|ER|ES|ET|FI|FJ|FK|FM|FO|FR|GA|GB|GD|GE|GF|GG|GH|GI|GL|GM|GN|GP|GQ|GR|GS|GT|GU|GW|GY|HK|HM|HN|HR|HT|HU|ID|IE|IL|IM|IN|IO|IQ|IR|IS|IT|JE|JM|JO|JP|KE|KG|KH|KI|KM|KN|KP|KR|KW|KY|KZ|LA|LB|LC|LI|LK|LR|LS|LT|LU|LV|LY|MA|MC|MD|ME|MF|MG|MH|MK|ML|MM|MN|MO|MP|MQ|MR|MS|MT|MU|MV|MW|MX|MY|MZ|NA|NC|NE|NF|NG|NI|NL|NO|NP|NR|NU|NZ|OM|PA|PE|PF|PG|PH|PK|PL|PM|PN|PR|PS|PT|PW|PY|QA|RE|RO|RS|RU|RW|SA|SB|SC|SD|SE|SG|SH|SI|SJ|SK|SL|SM|SN|SO|SR|SS|ST|SV|SX|SY|SZ|TC|TD|TF|TG|TH|TJ|TK|TL|TM|TN|TO|TR|TT|TV|TW|TZ|UA|UG|UM|US|UY|UZ|VA|VC|VE|VG|VI|VN|VU|WF|WS|XK|YE|YT|ZA|ZM|ZW".split('|') };
const TransmittingCountry_64: ElementType = { attributes: [], value: TransmittingCountry_63 };
const Warning_65: ValueType = { kind: "string", minLength: 1, maxLength: 4000 };
const Warning_66: ElementType = { attributes: [], value: Warning_65 };
const MessageRefId_67: ValueType = { kind: "string", minLength: 1, maxLength: 170 };
const MessageRefId_68: ElementType = { attributes: [], value: MessageRefId_67 };
const MessageSpec_69: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"MessageSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('SendingCompanyIN', namespace_59, SendingCompanyIN_62, 0, 1),
  element('TransmittingCountry', namespace_59, TransmittingCountry_64, 1, 1),
  element('ReceivingCountry', namespace_59, TransmittingCountry_64, 1, 1),
  element('MessageType', namespace_59, MessageType_6, 1, 1),
  element('Warning', namespace_59, Warning_66, 0, 1),
  element('Contact', namespace_59, Warning_66, 0, 1),
  element('MessageRefId', namespace_59, MessageRefId_68, 1, 1),
  element('MessageTypeIndic', namespace_59, MessageTypeIndic_8, 1, 1),
  element('CorrMessageRefId', namespace_59, MessageRefId_68, 0, Infinity),
  element('ReportingPeriod', namespace_59, ReportingPeriod_10, 1, 1),
  element('Timestamp', namespace_59, Timestamp_12, 1, 1),
] } };
const IN_70: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"OrganisationIN_Type"}, attributes: [{ name: 'issuedBy', type: TransmittingCountry_63, required: false }, { name: 'INType', type: SendingCompanyIN_61, required: false }], value: SendingCompanyIN_61 };
const Name_71: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v2","name":"NameOrganisation_Type"}, attributes: [{ name: 'nameType', type: nameType_16, required: false }], value: SendingCompanyIN_61 };
const namespace_72: string = 'urn:oecd:ties:commontypesfatcacrs:v2';
const AddressFix_73: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v2","name":"AddressFix_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('Street', namespace_72, SendingCompanyIN_62, 0, 1),
  element('BuildingIdentifier', namespace_72, SendingCompanyIN_62, 0, 1),
  element('SuiteIdentifier', namespace_72, SendingCompanyIN_62, 0, 1),
  element('FloorIdentifier', namespace_72, SendingCompanyIN_62, 0, 1),
  element('DistrictName', namespace_72, SendingCompanyIN_62, 0, 1),
  element('POB', namespace_72, SendingCompanyIN_62, 0, 1),
  element('PostCode', namespace_72, SendingCompanyIN_62, 0, 1),
  element('City', namespace_72, SendingCompanyIN_62, 1, 1),
  element('CountrySubentity', namespace_72, SendingCompanyIN_62, 0, 1),
] } };
const Address_74: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v2","name":"Address_Type"}, attributes: [{ name: 'legalAddressType', type: legalAddressType_18, required: false }], children: { group: 'sequence', particles: [
  element('CountryCode', namespace_72, TransmittingCountry_64, 1, 1),
  { group: 'choice', particles: [
    element('AddressFree', namespace_72, Warning_66, 1, 1),
    { group: 'sequence', particles: [
      element('AddressFix', namespace_72, AddressFix_73, 1, 1),
      element('AddressFree', namespace_72, Warning_66, 0, 1),
    ] },
  ] },
] } };
const namespace_75: string = 'urn:oecd:ties:crsstf:v5';
const DocSpec_76: ElementType = { name: {"namespace":"urn:oecd:ties:crsstf:v5","name":"DocSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('DocTypeIndic', namespace_75, DocTypeIndic_24, 1, 1),
  element('DocRefId', namespace_75, SendingCompanyIN_62, 1, 1),
  element('CorrMessageRefId', namespace_75, MessageRefId_68, 0, 1),
  element('CorrDocRefId', namespace_75, SendingCompanyIN_62, 0, 1),
] } };
const ReportingFI_77: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"CorrectableOrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ResCountryCode', namespace_59, TransmittingCountry_64, 0, Infinity),
  element('IN', namespace_59, IN_70, 0, Infinity),
  element('Name', namespace_59, Name_71, 1, Infinity),
  element('Address', namespace_59, Address_74, 1, Infinity),
  element('DocSpec', namespace_59, DocSpec_76, 1, 1),
] } };
const AccountNumber_78: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"FIAccountNumber_Type"}, attributes: [{ name: 'AcctNumberType', type: AcctNumberType_27, required: false }, { name: 'UndocumentedAccount', type: UndocumentedAccount_28, required: false }, { name: 'ClosedAccount', type: UndocumentedAccount_28, required: false }, { name: 'DormantAccount', type: UndocumentedAccount_28, required: false }], value: SendingCompanyIN_61 };
const TIN_79: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v2","name":"TIN_Type"}, attributes: [{ name: 'issuedBy', type: TransmittingCountry_63, required: false }], value: SendingCompanyIN_61 };
const FirstName_80: ElementType = { attributes: [{ name: 'xnlNameType', type: SendingCompanyIN_61, required: false }], value: SendingCompanyIN_61 };
const Name_81: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"NamePerson_Type"}, attributes: [{ name: 'nameType', type: nameType_16, required: false }], children: { group: 'sequence', particles: [
  element('PrecedingTitle', namespace_59, SendingCompanyIN_62, 0, 1),
  element('Title', namespace_59, SendingCompanyIN_62, 0, Infinity),
  element('FirstName', namespace_59, FirstName_80, 1, 1),
  element('MiddleName', namespace_59, FirstName_80, 0, Infinity),
  element('NamePrefix', namespace_59, FirstName_80, 0, 1),
  element('LastName', namespace_59, FirstName_80, 1, 1),
  element('GenerationIdentifier', namespace_59, SendingCompanyIN_62, 0, Infinity),
  element('Suffix', namespace_59, SendingCompanyIN_62, 0, Infinity),
  element('GeneralSuffix', namespace_59, SendingCompanyIN_62, 0, 1),
] } };
const CountryInfo_82: ElementType = { attributes: [], children: { group: 'choice', particles: [
  element('CountryCode', namespace_59, TransmittingCountry_64, 1, 1),
  element('FormerCountryName', namespace_59, SendingCompanyIN_62, 1, 1),
] } };
const BirthInfo_83: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  element('BirthDate', namespace_59, ReportingPeriod_10, 0, 1),
  element('City', namespace_59, SendingCompanyIN_62, 0, 1),
  element('CitySubentity', namespace_59, SendingCompanyIN_62, 0, 1),
  element('CountryInfo', namespace_59, CountryInfo_82, 0, 1),
] } };
const Individual_84: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"PersonParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ResCountryCode', namespace_59, TransmittingCountry_64, 1, Infinity),
  element('TIN', namespace_59, TIN_79, 0, Infinity),
  element('Name', namespace_59, Name_81, 1, Infinity),
  element('Address', namespace_59, Address_74, 1, Infinity),
  element('Nationality', namespace_59, TransmittingCountry_64, 0, Infinity),
  element('BirthInfo', namespace_59, BirthInfo_83, 0, 1),
] } };
const Organisation_85: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"OrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ResCountryCode', namespace_59, TransmittingCountry_64, 0, Infinity),
  element('IN', namespace_59, IN_70, 0, Infinity),
  element('Name', namespace_59, Name_71, 1, Infinity),
  element('Address', namespace_59, Address_74, 1, Infinity),
] } };
const AccountHolder_86: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"AccountHolder_Type"}, attributes: [], children: { group: 'choice', particles: [
  element('Individual', namespace_59, Individual_84, 1, 1),
  { group: 'sequence', particles: [
    element('Organisation', namespace_59, Organisation_85, 1, 1),
    element('AcctHolderType', namespace_59, AcctHolderType_38, 1, 1),
  ] },
] } };
const ControllingPerson_87: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"ControllingPerson_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('Individual', namespace_59, Individual_84, 1, 1),
  element('CtrlgPersonType', namespace_59, CtrlgPersonType_41, 0, 1),
] } };
const currCode_88: ValueType = { kind: "string", codes: "AED|AFN|ALL|AMD|ANG|AOA|ARS|AUD|AWG|AZN|BAM|BBD|BDT|BGN|BHD|BIF|BMD|BND|BOB|BOV|BRL|BSD|BTN|BWP|BYN|BYR|BZD|CAD|CDF|CHE|CHF|CHW|CLF|CLP|CNY|COP|COU|CRC|CUC|CUP|CVE|CZK|DJF|DKK|DOP|DZD|EGP|ERN|ETB|EUR|FJD|FKP|GBP|GEL|GHS|GIP|GMD|GNF|GTQ|GYD|HKD|HNL|HRK|HTG|HUF|IDR|ILS|INR|IQD|IRR|ISK|JMD|JOD|JPY|KES|KGS|KHR|KMF|KPW|KRW|KWD|KYD|KZT|LAK|LBP|LKR|LRD|LSL|LTL|LVL|LYD|MAD|MDL|MGA|MKD|MMK|MNT|MOP|MRO|MRU|MUR|MVR|MWK|MXN|MXV|MYR|MZN|NAD|NGN|NIO|NOK|NPR|NZD|OMR|PAB|PEN|PGK|PHP|PKR|PLN|PYG|QAR|RON|RSD|RUB|RWF|SAR|SBD|SCR|SDG|SEK|SGD|SHP|SLL|SOS|SRD|SSP|STD|STN|SVC|SYP|SZL|THB|TJS|TMT|TND|TOP|TRY|TTD|TWD|TZS|UAH|UGX|USD|USN|USS|UYI|UYU|UYW|UZS|VEF|VES|VND|VUV|WST|XAF|XAG|XAU|XBA|XBB|XBC|XBD|XCD|XDR|XFU|XOF|XPD|XPF|XPT|XSU|XUA|XXX|YER|ZAR|ZMW|ZWL".split('|') };
const AccountBalance_89: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v2","name":"MonAmnt_Type"}, attributes: [{ name: 'currCode', type: currCode_88, required: true }], value: AccountBalance_44 };
const Payment_90: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"Payment_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('Type', namespace_59, Type_47, 1, 1),
  element('PaymentAmnt', namespace_59, AccountBalance_89, 1, 1),
] } };
const AccountReport_91: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"CorrectableAccountReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('DocSpec', namespace_59, DocSpec_76, 1, 1),
  element('AccountNumber', namespace_59, AccountNumber_78, 1, 1),
  element('AccountHolder', namespace_59, AccountHolder_86, 1, 1),
  element('ControllingPerson', namespace_59, ControllingPerson_87, 0, Infinity),
  element('AccountBalance', namespace_59, AccountBalance_89, 1, 1),
  element('Payment', namespace_59, Payment_90, 0, Infinity),
] } };
const PoolReport_92: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v1","name":"CorrectablePoolReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('DocSpec', namespace_50, DocSpec_76, 1, 1),
  element('AccountCount', namespace_50, AccountCount_52, 1, 1),
  element('AccountPoolReportType', namespace_50, AccountPoolReportType_54, 1, 1),
  element('PoolBalance', namespace_50, AccountBalance_89, 1, 1),
] } };
const ReportingGroup_93: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  element('Sponsor', namespace_59, ReportingFI_77, 0, 1),
  element('Intermediary', namespace_59, ReportingFI_77, 0, 1),
  element('AccountReport', namespace_59, AccountReport_91, 0, Infinity),
  element('PoolReport', namespace_59, PoolReport_92, 0, Infinity),
] } };
const CrsBody_94: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"CrsBody_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ReportingFI', namespace_59, ReportingFI_77, 1, 1),
  element('ReportingGroup', namespace_59, ReportingGroup_93, 1, Infinity),
] } };
const CRS_OECD_95: ElementType = { attributes: [{ name: 'version', type: version_60, required: false }], children: { group: 'sequence', particles: [
  element('MessageSpec', namespace_59, MessageSpec_69, 1, 1),
  element('CrsBody', namespace_59, CrsBody_94, 0, Infinity),
] } };
const namespace_96: string = 'urn:oecd:ties:crs:v3';
const MessageSpec_97: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"MessageSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('SendingCompanyIN', namespace_96, SendingCompanyIN_62, 0, 1),
  element('TransmittingCountry', namespace_96, TransmittingCountry_64, 1, 1),
  element('ReceivingCountry', namespace_96, TransmittingCountry_64, 1, 1),
  element('MessageType', namespace_96, MessageType_6, 1, 1),
  element('Warning', namespace_96, Warning_66, 0, 1),
  element('Contact', namespace_96, Warning_66, 0, 1),
  element('MessageRefId', namespace_96, MessageRefId_68, 1, 1),
  element('MessageTypeIndic', namespace_96, MessageTypeIndic_8, 1, 1),
  element('CorrMessageRefId', namespace_96, MessageRefId_68, 0, Infinity),
  element('ReportingPeriod', namespace_96, ReportingPeriod_10, 1, 1),
  element('Timestamp', namespace_96, Timestamp_12, 1, 1),
] } };
const IN_98: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"OrganisationIN_Type"}, attributes: [{ name: 'issuedBy', type: TransmittingCountry_63, required: false }, { name: 'INType', type: SendingCompanyIN_61, required: false }], value: SendingCompanyIN_61 };
const ReportingFI_99: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"CorrectableOrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ResCountryCode', namespace_96, TransmittingCountry_64, 0, Infinity),
  element('IN', namespace_96, IN_98, 0, Infinity),
  element('Name', namespace_96, Name_71, 1, Infinity),
  element('Address', namespace_96, Address_74, 1, Infinity),
  element('DocSpec', namespace_96, DocSpec_76, 1, 1),
] } };
const AcctNumberType_100: ValueType = { kind: "string", codes: "OECD601|OECD602|OECD603|OECD604|OECD605|OECD606".split('|') };
const AccountNumber_101: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"FIAccountNumber_Type"}, attributes: [{ name: 'AcctNumberType', type: AcctNumberType_100, required: false }, { name: 'UndocumentedAccount', type: UndocumentedAccount_28, required: false }, { name: 'ClosedAccount', type: UndocumentedAccount_28, required: false }, { name: 'DormantAccount', type: UndocumentedAccount_28, required: false }], value: SendingCompanyIN_61 };
const EquityInterestType_102: ValueType = { kind: "string", codes: "CRS401|CRS402|CRS403|CRS404|CRS405|CRS406|CRS407|CRS408|CRS409|CRS410".split('|') };
const EquityInterestType_103: ElementType = { attributes: [], value: EquityInterestType_102 };
const SelfCert_104: ValueType = { kind: "string", codes: "CRS900|CRS901|CRS902".split('|') };
const SelfCert_105: ElementType = { attributes: [], value: SelfCert_104 };
const Name_106: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"NamePerson_Type"}, attributes: [{ name: 'nameType', type: nameType_16, required: false }], children: { group: 'sequence', particles: [
  element('PrecedingTitle', namespace_96, SendingCompanyIN_62, 0, 1),
  element('Title', namespace_96, SendingCompanyIN_62, 0, Infinity),
  element('FirstName', namespace_96, FirstName_80, 1, 1),
  element('MiddleName', namespace_96, FirstName_80, 0, Infinity),
  element('NamePrefix', namespace_96, FirstName_80, 0, 1),
  element('LastName', namespace_96, FirstName_80, 1, 1),
  element('GenerationIdentifier', namespace_96, SendingCompanyIN_62, 0, Infinity),
  element('Suffix', namespace_96, SendingCompanyIN_62, 0, Infinity),
  element('GeneralSuffix', namespace_96, SendingCompanyIN_62, 0, 1),
] } };
const CountryInfo_107: ElementType = { attributes: [], children: { group: 'choice', particles: [
  element('CountryCode', namespace_96, TransmittingCountry_64, 1, 1),
  element('FormerCountryName', namespace_96, SendingCompanyIN_62, 1, 1),
] } };
const BirthInfo_108: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  element('BirthDate', namespace_96, ReportingPeriod_10, 0, 1),
  element('City', namespace_96, SendingCompanyIN_62, 0, 1),
  element('CitySubentity', namespace_96, SendingCompanyIN_62, 0, 1),
  element('CountryInfo', namespace_96, CountryInfo_107, 0, 1),
] } };
const Individual_109: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"PersonParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ResCountryCode', namespace_96, TransmittingCountry_64, 1, Infinity),
  element('TIN', namespace_96, TIN_79, 0, Infinity),
  element('Name', namespace_96, Name_106, 1, Infinity),
  element('Address', namespace_96, Address_74, 1, Infinity),
  element('Nationality', namespace_96, TransmittingCountry_64, 0, Infinity),
  element('BirthInfo', namespace_96, BirthInfo_108, 0, 1),
] } };
const Organisation_110: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"OrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ResCountryCode', namespace_96, TransmittingCountry_64, 0, Infinity),
  element('IN', namespace_96, IN_98, 0, Infinity),
  element('Name', namespace_96, Name_71, 1, Infinity),
  element('Address', namespace_96, Address_74, 1, Infinity),
] } };
const AccountHolder_111: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"AccountHolder_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('EquityInterestType', namespace_96, EquityInterestType_103, 0, Infinity),
  element('SelfCert', namespace_96, SelfCert_105, 1, 1),
  { group: 'choice', particles: [
    element('Individual', namespace_96, Individual_109, 1, 1),
    { group: 'sequence', particles: [
      element('Organisation', namespace_96, Organisation_110, 1, 1),
      element('AcctHolderType', namespace_96, AcctHolderType_38, 1, 1),
    ] },
  ] },
] } };
const CtrlgPersonType_112: ValueType = { kind: "string", codes: "CRS800|CRS801|CRS802|CRS803|CRS804|CRS805|CRS806|CRS807|CRS808|CRS809|CRS810|CRS811|CRS812|CRS813".split('|') };
const CtrlgPersonType_113: ElementType = { attributes: [], value: CtrlgPersonType_112 };
const SelfCert_114: ValueType = { kind: "string", codes: "CRS1000|CRS1001|CRS1002".split('|') };
const SelfCert_115: ElementType = { attributes: [], value: SelfCert_114 };
const ControllingPerson_116: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"ControllingPerson_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('Individual', namespace_96, Individual_109, 1, 1),
  element('CtrlgPersonType', namespace_96, CtrlgPersonType_113, 1, Infinity),
  element('SelfCert', namespace_96, SelfCert_115, 1, 1),
] } };
const Payment_117: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"Payment_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('Type', namespace_96, Type_47, 1, 1),
  element('PaymentAmnt', namespace_96, AccountBalance_89, 1, 1),
] } };
const DDProcedure_118: ValueType = { kind: "string", codes: "CRS1200|CRS1201|CRS1202".split('|') };
const DDProcedure_119: ElementType = { attributes: [], value: DDProcedure_118 };
const AccountType_120: ValueType = { kind: "string", codes: "CRS1100|CRS1101|CRS1102|CRS1103|CRS1104".split('|') };
const AccountType_121: ElementType = { attributes: [], value: AccountType_120 };
const Number_122: ValueType = { kind: "integer", minInclusive: "1", maxInclusive: "200" };
const Number_123: ElementType = { attributes: [], value: Number_122 };
const JointAccount_124: ElementType = { attributes: [], children: element('Number', namespace_96, Number_123, 1, 1) };
const AccountReport_125: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"CorrectableAccountReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('DocSpec', namespace_96, DocSpec_76, 1, 1),
  element('AccountNumber', namespace_96, AccountNumber_101, 1, 1),
  element('AccountHolder', namespace_96, AccountHolder_111, 1, 1),
  element('ControllingPerson', namespace_96, ControllingPerson_116, 0, Infinity),
  element('AccountBalance', namespace_96, AccountBalance_89, 1, 1),
  element('Payment', namespace_96, Payment_117, 0, Infinity),
  element('DDProcedure', namespace_96, DDProcedure_119, 1, 1),
  element('AccountType', namespace_96, AccountType_121, 1, 1),
  element('JointAccount', namespace_96, JointAccount_124, 0, 1),
] } };
const ReportingGroup_126: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  element('Sponsor', namespace_96, ReportingFI_99, 0, 1),
  element('Intermediary', namespace_96, ReportingFI_99, 0, 1),
  element('AccountReport', namespace_96, AccountReport_125, 0, Infinity),
  element('PoolReport', namespace_96, PoolReport_92, 0, Infinity),
] } };
const CrsBody_127: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"CrsBody_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ReportingFI', namespace_96, ReportingFI_99, 1, 1),
  element('ReportingGroup', namespace_96, ReportingGroup_126, 1, Infinity),
] } };
const CRS_OECD_128: ElementType = { attributes: [{ name: 'version', type: version_60, required: false }], children: { group: 'sequence', particles: [
  element('MessageSpec', namespace_96, MessageSpec_97, 1, 1),
  element('CrsBody', namespace_96, CrsBody_127, 0, Infinity),
] } };
const namespace_129: string = 'urn:oecd:ties:stffatcatypes:v1';
const MessageType_130: ValueType = { kind: "string", codes: "FATCA".split('|') };
const MessageType_131: ElementType = { attributes: [], value: MessageType_130 };
const MessageSpec_132: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v1","name":"MessageSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('SendingCompanyIN', namespace_129, SendingCompanyIN_2, 0, 1),
  element('TransmittingCountry', namespace_129, TransmittingCountry_4, 1, 1),
  element('ReceivingCountry', namespace_129, TransmittingCountry_4, 1, 1),
  element('MessageType', namespace_129, MessageType_131, 1, 1),
  element('Warning', namespace_129, SendingCompanyIN_2, 0, 1),
  element('Contact', namespace_129, SendingCompanyIN_2, 0, 1),
  element('MessageRefId', namespace_129, SendingCompanyIN_2, 1, 1),
  element('CorrMessageRefId', namespace_129, SendingCompanyIN_2, 0, Infinity),
  element('ReportingPeriod', namespace_129, ReportingPeriod_10, 1, 1),
  element('Timestamp', namespace_129, Timestamp_12, 1, 1),
] } };
const TIN_133: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v1","name":"TIN_Type"}, attributes: [{ name: 'issuedBy', type: TransmittingCountry_3, required: false }], value: IN_14 };
const Name_134: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v1","name":"NameOrganisation_Type"}, attributes: [{ name: 'nameType', type: nameType_16, required: false }], value: version_1 };
const AddressFix_135: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v1","name":"AddressFix_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('Street', namespace_129, SendingCompanyIN_2, 0, 1),
  element('BuildingIdentifier', namespace_129, SendingCompanyIN_2, 0, 1),
  element('SuiteIdentifier', namespace_129, SendingCompanyIN_2, 0, 1),
  element('FloorIdentifier', namespace_129, SendingCompanyIN_2, 0, 1),
  element('DistrictName', namespace_129, SendingCompanyIN_2, 0, 1),
  element('POB', namespace_129, SendingCompanyIN_2, 0, 1),
  element('PostCode', namespace_129, SendingCompanyIN_2, 0, 1),
  element('City', namespace_129, SendingCompanyIN_2, 1, 1),
  element('CountrySubentity', namespace_129, SendingCompanyIN_2, 0, 1),
] } };
const Address_136: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v1","name":"Address_Type"}, attributes: [{ name: 'legalAddressType', type: legalAddressType_18, required: false }], children: { group: 'sequence', particles: [
  element('CountryCode', namespace_129, TransmittingCountry_4, 1, 1),
  { group: 'choice', particles: [
    element('AddressFree', namespace_129, SendingCompanyIN_2, 1, 1),
    { group: 'sequence', particles: [
      element('AddressFix', namespace_129, AddressFix_135, 1, 1),
      element('AddressFree', namespace_129, SendingCompanyIN_2, 0, 1),
    ] },
  ] },
] } };
const DocTypeIndic_137: ValueType = { kind: "string", codes: "FATCA1|FATCA11|FATCA12|FATCA13|FATCA14|FATCA2|FATCA3|FATCA4".split('|') };
const DocTypeIndic_138: ElementType = { attributes: [], value: DocTypeIndic_137 };
const DocSpec_139: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v1","name":"DocSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('DocTypeIndic', namespace_50, DocTypeIndic_138, 1, 1),
  element('DocRefId', namespace_50, SendingCompanyIN_2, 1, 1),
  element('CorrMessageRefId', namespace_50, SendingCompanyIN_2, 0, 1),
  element('CorrDocRefId', namespace_50, SendingCompanyIN_2, 0, 1),
] } };
const ReportingFI_140: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v1","name":"CorrectableOrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ResCountryCode', namespace_129, TransmittingCountry_4, 0, Infinity),
  element('TIN', namespace_129, TIN_133, 0, Infinity),
  element('Name', namespace_129, Name_134, 1, Infinity),
  element('Address', namespace_129, Address_136, 1, Infinity),
  element('DocSpec', namespace_50, DocSpec_139, 1, 1),
] } };
const Name_141: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v1","name":"NamePerson_Type"}, attributes: [{ name: 'nameType', type: nameType_16, required: false }], children: { group: 'sequence', particles: [
  element('PrecedingTitle', namespace_129, SendingCompanyIN_2, 0, 1),
  element('Title', namespace_129, SendingCompanyIN_2, 0, Infinity),
  element('FirstName', namespace_129, FirstName_31, 1, 1),
  element('MiddleName', namespace_129, FirstName_31, 0, Infinity),
  element('NamePrefix', namespace_129, FirstName_31, 0, 1),
  element('LastName', namespace_129, FirstName_31, 1, 1),
  element('GenerationIdentifier', namespace_129, SendingCompanyIN_2, 0, Infinity),
  element('Suffix', namespace_129, SendingCompanyIN_2, 0, Infinity),
  element('GeneralSuffix', namespace_129, SendingCompanyIN_2, 0, 1),
] } };
const CountryInfo_142: ElementType = { attributes: [], children: { group: 'choice', particles: [
  element('CountryCode', namespace_129, TransmittingCountry_4, 1, 1),
  element('FormerCountryName', namespace_129, SendingCompanyIN_2, 1, 1),
] } };
const BirthInfo_143: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  element('BirthDate', namespace_129, ReportingPeriod_10, 0, 1),
  element('City', namespace_129, SendingCompanyIN_2, 0, 1),
  element('CitySubentity', namespace_129, SendingCompanyIN_2, 0, 1),
  element('CountryInfo', namespace_129, CountryInfo_142, 0, 1),
] } };
const Individual_144: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v1","name":"PersonParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ResCountryCode', namespace_129, TransmittingCountry_4, 0, Infinity),
  element('TIN', namespace_129, TIN_133, 0, Infinity),
  element('Name', namespace_129, Name_141, 1, Infinity),
  element('Address', namespace_129, Address_136, 1, Infinity),
  element('Nationality', namespace_129, TransmittingCountry_4, 0, Infinity),
  element('BirthInfo', namespace_129, BirthInfo_143, 0, 1),
] } };
const Organisation_145: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v1","name":"OrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ResCountryCode', namespace_129, TransmittingCountry_4, 0, Infinity),
  element('TIN', namespace_129, TIN_133, 0, Infinity),
  element('Name', namespace_129, Name_134, 1, Infinity),
  element('Address', namespace_129, Address_136, 1, Infinity),
] } };
const AcctHolderType_146: ValueType = { kind: "string", codes: "FATCA101|FATCA102|FATCA103|FATCA104|FATCA105".split('|') };
const AcctHolderType_147: ElementType = { attributes: [], value: AcctHolderType_146 };
const AccountHolder_148: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v1","name":"AccountHolder_Type"}, attributes: [], children: { group: 'choice', particles: [
  element('Individual', namespace_50, Individual_144, 1, 1),
  { group: 'sequence', particles: [
    element('Organisation', namespace_50, Organisation_145, 1, 1),
    element('AcctHolderType', namespace_50, AcctHolderType_147, 1, 1),
  ] },
] } };
const AccountBalance_149: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v1","name":"MonAmnt_Type"}, attributes: [{ name: 'currCode', type: currCode_43, required: true }], value: AccountBalance_44 };
const Type_150: ValueType = { kind: "string", codes: "FATCA501|FATCA502|FATCA503|FATCA504".split('|') };
const Type_151: ElementType = { attributes: [], value: Type_150 };
const Payment_152: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v1","name":"Payment_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('Type', namespace_50, Type_151, 1, 1),
  element('PaymentAmnt', namespace_50, AccountBalance_149, 1, 1),
] } };
const AccountReport_153: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v1","name":"CorrectableAccountReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('DocSpec', namespace_50, DocSpec_139, 1, 1),
  element('AccountNumber', namespace_50, SendingCompanyIN_2, 1, 1),
  element('AccountHolder', namespace_50, AccountHolder_148, 1, 1),
  element('SubstantialOwner', namespace_50, Individual_144, 0, Infinity),
  element('AccountBalance', namespace_50, AccountBalance_149, 1, 1),
  element('Payment', namespace_50, Payment_152, 0, Infinity),
] } };
const PoolReport_154: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v1","name":"CorrectablePoolReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('DocSpec', namespace_50, DocSpec_139, 1, 1),
  element('AccountCount', namespace_50, AccountCount_52, 1, 1),
  element('AccountPoolReportType', namespace_50, AccountPoolReportType_54, 1, 1),
  element('PoolBalance', namespace_50, AccountBalance_149, 1, 1),
] } };
const ReportingGroup_155: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  element('Sponsor', namespace_50, ReportingFI_140, 0, 1),
  element('Intermediary', namespace_50, ReportingFI_140, 0, 1),
  element('AccountReport', namespace_50, AccountReport_153, 0, Infinity),
  element('PoolReport', namespace_50, PoolReport_154, 0, Infinity),
] } };
const FATCA_156: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v1","name":"Fatca_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ReportingFI', namespace_50, ReportingFI_140, 1, 1),
  element('ReportingGroup', namespace_50, ReportingGroup_155, 1, Infinity),
] } };
const FATCA_OECD_157: ElementType = { attributes: [{ name: 'version', type: version_1, required: false }], children: { group: 'sequence', particles: [
  element('MessageSpec', namespace_50, MessageSpec_132, 1, 1),
  element('FATCA', namespace_50, FATCA_156, 1, Infinity),
] } };
const namespace_158: string = 'urn:oecd:ties:fatca:v2';
const version_159: ValueType = { kind: "string", maxLength: 10 };
const namespace_160: string = 'urn:oecd:ties:stffatcatypes:v2';
const SendingCompanyIN_161: ValueType = { kind: "string", maxLength: 200 };
const SendingCompanyIN_162: ElementType = { attributes: [], value: SendingCompanyIN_161 };
const Warning_163: ValueType = { kind: "string", maxLength: 4000 };
const Warning_164: ElementType = { attributes: [], value: Warning_163 };
const MessageSpec_165: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"MessageSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('SendingCompanyIN', namespace_160, SendingCompanyIN_162, 0, 1),
  element('TransmittingCountry', namespace_160, TransmittingCountry_64, 1, 1),
  element('ReceivingCountry', namespace_160, TransmittingCountry_64, 1, 1),
  element('MessageType', namespace_160, MessageType_131, 1, 1),
  element('Warning', namespace_160, Warning_164, 0, 1),
  element('Contact', namespace_160, SendingCompanyIN_162, 0, 1),
  element('MessageRefId', namespace_160, SendingCompanyIN_162, 1, 1),
  element('CorrMessageRefId', namespace_160, SendingCompanyIN_162, 0, Infinity),
  element('ReportingPeriod', namespace_160, ReportingPeriod_10, 1, 1),
  element('Timestamp', namespace_160, Timestamp_12, 1, 1),
] } };
const TIN_166: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"TIN_Type"}, attributes: [{ name: 'issuedBy', type: TransmittingCountry_63, required: false }], value: SendingCompanyIN_61 };
const Name_167: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"NameOrganisation_Type"}, attributes: [{ name: 'nameType', type: nameType_16, required: false }], value: SendingCompanyIN_161 };
const AddressFix_168: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"AddressFix_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('Street', namespace_160, SendingCompanyIN_162, 0, 1),
  element('BuildingIdentifier', namespace_160, SendingCompanyIN_162, 0, 1),
  element('SuiteIdentifier', namespace_160, SendingCompanyIN_162, 0, 1),
  element('FloorIdentifier', namespace_160, SendingCompanyIN_162, 0, 1),
  element('DistrictName', namespace_160, SendingCompanyIN_162, 0, 1),
  element('POB', namespace_160, SendingCompanyIN_162, 0, 1),
  element('PostCode', namespace_160, SendingCompanyIN_162, 0, 1),
  element('City', namespace_160, SendingCompanyIN_162, 1, 1),
  element('CountrySubentity', namespace_160, SendingCompanyIN_162, 0, 1),
] } };
const Address_169: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"Address_Type"}, attributes: [{ name: 'legalAddressType', type: legalAddressType_18, required: false }], children: { group: 'sequence', particles: [
  element('CountryCode', namespace_160, TransmittingCountry_64, 1, 1),
  { group: 'choice', particles: [
    element('AddressFree', namespace_160, Warning_164, 1, 1),
    { group: 'sequence', particles: [
      element('AddressFix', namespace_160, AddressFix_168, 1, 1),
      element('AddressFree', namespace_160, Warning_164, 0, 1),
    ] },
  ] },
] } };
const FilerCategory_170: ValueType = { kind: "string", codes: "FATCA601|FATCA602|FATCA603|FATCA604|FATCA605|FATCA606|FATCA607|FATCA608|FATCA609|FATCA610|FATCA611".split('|') };
const FilerCategory_171: ElementType = { attributes: [], value: FilerCategory_170 };
const DocSpec_172: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"DocSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('DocTypeIndic', namespace_158, DocTypeIndic_138, 1, 1),
  element('DocRefId', namespace_158, SendingCompanyIN_162, 1, 1),
  element('CorrMessageRefId', namespace_158, SendingCompanyIN_162, 0, 1),
  element('CorrDocRefId', namespace_158, SendingCompanyIN_162, 0, 1),
] } };
const ReportingFI_173: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CorrectableReportOrganisation_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ResCountryCode', namespace_160, TransmittingCountry_64, 0, Infinity),
  element('TIN', namespace_160, TIN_166, 0, Infinity),
  element('Name', namespace_160, Name_167, 1, Infinity),
  element('Address', namespace_160, Address_169, 1, Infinity),
  element('FilerCategory', namespace_158, FilerCategory_171, 0, 1),
  element('DocSpec', namespace_158, DocSpec_172, 1, 1),
] } };
const NoAccountToReport_174: ValueType = { kind: "string", fixed: "yes" };
const NoAccountToReport_175: ElementType = { attributes: [], value: NoAccountToReport_174 };
const NilReport_176: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CorrectableNilReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('DocSpec', namespace_158, DocSpec_172, 1, 1),
  element('NoAccountToReport', namespace_158, NoAccountToReport_175, 1, 1),
] } };
const AccountNumber_177: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"FIAccountNumber_Type"}, attributes: [{ name: 'AcctNumberType', type: AcctNumberType_27, required: false }], value: SendingCompanyIN_161 };
const AccountClosed_178: ElementType = { attributes: [], value: UndocumentedAccount_28 };
const FirstName_179: ElementType = { attributes: [{ name: 'xnlNameType', type: SendingCompanyIN_161, required: false }], value: SendingCompanyIN_161 };
const Name_180: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"NamePerson_Type"}, attributes: [{ name: 'nameType', type: nameType_16, required: false }], children: { group: 'sequence', particles: [
  element('PrecedingTitle', namespace_160, SendingCompanyIN_162, 0, 1),
  element('Title', namespace_160, SendingCompanyIN_162, 0, Infinity),
  element('FirstName', namespace_160, FirstName_179, 1, 1),
  element('MiddleName', namespace_160, FirstName_179, 0, Infinity),
  element('NamePrefix', namespace_160, FirstName_179, 0, 1),
  element('LastName', namespace_160, FirstName_179, 1, 1),
  element('GenerationIdentifier', namespace_160, SendingCompanyIN_162, 0, Infinity),
  element('Suffix', namespace_160, SendingCompanyIN_162, 0, Infinity),
  element('GeneralSuffix', namespace_160, SendingCompanyIN_162, 0, 1),
] } };
const CountryInfo_181: ElementType = { attributes: [], children: { group: 'choice', particles: [
  element('CountryCode', namespace_160, TransmittingCountry_64, 1, 1),
  element('FormerCountryName', namespace_160, SendingCompanyIN_162, 1, 1),
] } };
const BirthInfo_182: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  element('BirthDate', namespace_160, ReportingPeriod_10, 0, 1),
  element('City', namespace_160, SendingCompanyIN_162, 0, 1),
  element('CitySubentity', namespace_160, SendingCompanyIN_162, 0, 1),
  element('CountryInfo', namespace_160, CountryInfo_181, 0, 1),
] } };
const Individual_183: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"PersonParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ResCountryCode', namespace_160, TransmittingCountry_64, 0, Infinity),
  element('TIN', namespace_160, TIN_166, 0, Infinity),
  element('Name', namespace_160, Name_180, 1, Infinity),
  element('Address', namespace_160, Address_169, 1, Infinity),
  element('Nationality', namespace_160, TransmittingCountry_64, 0, Infinity),
  element('BirthInfo', namespace_160, BirthInfo_182, 0, 1),
] } };
const Organisation_184: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"OrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ResCountryCode', namespace_160, TransmittingCountry_64, 0, Infinity),
  element('TIN', namespace_160, TIN_166, 0, Infinity),
  element('Name', namespace_160, Name_167, 1, Infinity),
  element('Address', namespace_160, Address_169, 1, Infinity),
] } };
const AcctHolderType_185: ValueType = { kind: "string", codes: "FATCA101|FATCA102|FATCA103|FATCA104|FATCA105|FATCA106".split('|') };
const AcctHolderType_186: ElementType = { attributes: [], value: AcctHolderType_185 };
const AccountHolder_187: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"AccountHolder_Type"}, attributes: [], children: { group: 'choice', particles: [
  element('Individual', namespace_158, Individual_183, 1, 1),
  { group: 'sequence', particles: [
    element('Organisation', namespace_158, Organisation_184, 1, 1),
    element('AcctHolderType', namespace_158, AcctHolderType_186, 1, 1),
  ] },
] } };
const SubstantialOwner_188: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"SubstantialOwner_Type"}, attributes: [], children: { group: 'choice', particles: [
  element('Individual', namespace_158, Individual_183, 1, 1),
  element('Organisation', namespace_158, Organisation_184, 1, 1),
] } };
const AccountBalance_189: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"MonAmnt_Type"}, attributes: [{ name: 'currCode', type: currCode_43, required: true }], value: AccountBalance_44 };
const Payment_190: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"Payment_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('Type', namespace_158, Type_151, 1, 1),
  element('PaymentTypeDesc', namespace_158, Warning_164, 0, 1),
  element('PaymentAmnt', namespace_158, AccountBalance_189, 1, 1),
] } };
const CARRef_191: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CARRef_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('PoolReportReportingFIGIIN', namespace_158, SendingCompanyIN_162, 1, 1),
  element('PoolReportMessageRefId', namespace_158, SendingCompanyIN_162, 1, 1),
  element('PoolReportDocRefId', namespace_158, SendingCompanyIN_162, 1, 1),
] } };
const AdditionalItem_192: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  element('ItemName', namespace_158, SendingCompanyIN_162, 1, 1),
  element('ItemContent', namespace_158, Warning_164, 1, 1),
] } };
const AdditionalData_193: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"AdditionalData_Type"}, attributes: [], children: element('AdditionalItem', namespace_158, AdditionalItem_192, 1, 100) };
const AccountReport_194: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CorrectableAccountReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('DocSpec', namespace_158, DocSpec_172, 1, 1),
  element('AccountNumber', namespace_158, AccountNumber_177, 1, 1),
  element('AccountClosed', namespace_158, AccountClosed_178, 0, 1),
  element('AccountHolder', namespace_158, AccountHolder_187, 1, 1),
  element('SubstantialOwner', namespace_158, SubstantialOwner_188, 0, Infinity),
  element('AccountBalance', namespace_158, AccountBalance_189, 1, 1),
  element('Payment', namespace_158, Payment_190, 0, Infinity),
  element('CARRef', namespace_158, CARRef_191, 0, 1),
  element('AdditionalData', namespace_158, AdditionalData_193, 0, 1),
] } };
const AccountCount_195: ValueType = { kind: "integer", minInclusive: "1" };
const AccountCount_196: ElementType = { attributes: [], value: AccountCount_195 };
const PoolReport_197: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CorrectablePoolReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('DocSpec', namespace_158, DocSpec_172, 1, 1),
  element('AccountCount', namespace_158, AccountCount_196, 1, 1),
  element('AccountPoolReportType', namespace_158, AccountPoolReportType_54, 1, 1),
  element('PoolBalance', namespace_158, AccountBalance_189, 1, 1),
] } };
const ReportingGroup_198: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  element('Sponsor', namespace_158, ReportingFI_173, 0, 1),
  element('Intermediary', namespace_158, ReportingFI_173, 0, 1),
  { group: 'choice', particles: [
    element('NilReport', namespace_158, NilReport_176, 1, 1),
    { group: 'sequence', particles: [
      element('AccountReport', namespace_158, AccountReport_194, 0, Infinity),
      element('PoolReport', namespace_158, PoolReport_197, 0, Infinity),
    ] },
  ] },
] } };
const FATCA_199: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"Fatca_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ReportingFI', namespace_158, ReportingFI_173, 1, 1),
  element('ReportingGroup', namespace_158, ReportingGroup_198, 1, Infinity),
] } };
const FATCA_OECD_200: ElementType = { attributes: [{ name: 'version', type: version_159, required: false }], children: { group: 'sequence', particles: [
  element('MessageSpec', namespace_158, MessageSpec_165, 1, 1),
  element('FATCA', namespace_158, FATCA_199, 1, Infinity),
] } };
const TransmittingCountry_201: ValueType = { kind: "string", codes: "AD|AE|AF|AG|AI|AL|AM|AO|AQ|AR|AS|AT|AU|AW|AX|AZ|BA|BB|BD|BE|BF|BG|BH|BI|BJ|BL|BM|BN|BO|BQ|BR|BS|BT|BV|BW|BY|BZ|CA|CC|CD|CF|CG|CH|CI|CK|CL|CM|CN|CO|CR|CU|CV|CW|CX|CY|CZ|DE|DJ|DK|DM|DO|DZ|EC|EE|EG|EH|ER|ES|ET|FI|FJ|FK|FM|FO|FR|GA|GB|GD|GE|GF|GG|GH|GI|GL|GM|GN|GP|GQ|GR|GS|GT|GU|GW|GY|HK|HM|HN|HR|HT|HU|ID|IE|IL|IM|IN|IO|IQ|IR|IS|IT|JE|JM|JO|JP|KE|KG|KH|KI|KM|KN|KP|KR|KW|KY|KZ|LA|LB|LC|LI|LK|LR|LS|LT|LU|LV|LY|MA|MC|MD|ME|MF|MG|MH|MK|ML|MM|MN|MO|MP|MQ|MR|MS|MT|MU|MV|MW|MX|MY|MZ|NA|NC|NE|NF|NG|NI|NL|NO|NP|NR|NU|NZ|OM|PA|PE|PF|PG|PH|PK|PL|PM|PN|PR|PS|PT|PW|PY|QA|RE|RO|RS|RU|RW|SA|SB|SC|SD|SE|SG|SH|SI|SJ|SK|SL|SM|SN|SO|SR|SS|ST|SV|SX|SY|SZ|TC|TD|TF|TG|TH|TJ|TK|TL|TM|TN|TO|TR|TT|TV|TW|TZ|UA|UG|UM|US|UY|UZ|VA|VC|VE|VG|VI|VN|VU|WF|WS|XK|XX|YE|YT|ZA|ZM|ZW".split('|') };
const TransmittingCountry_202: ElementType = { attributes: [], value: TransmittingCountry_201 };
const MessageSpec_203: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"MessageSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('SendingCompanyIN', namespace_160, SendingCompanyIN_162, 0, 1),
  element('TransmittingCountry', namespace_160, TransmittingCountry_202, 1, 1),
  element('ReceivingCountry', namespace_160, TransmittingCountry_202, 1, 1),
  element('MessageType', namespace_160, MessageType_131, 1, 1),
  element('Warning', namespace_160, Warning_164, 0, 1),
  element('Contact', namespace_160, SendingCompanyIN_162, 0, 1),
  element('MessageRefId', namespace_160, SendingCompanyIN_162, 1, 1),
  element('CorrMessageRefId', namespace_160, SendingCompanyIN_162, 0, Infinity),
  element('ReportingPeriod', namespace_160, ReportingPeriod_10, 1, 1),
  element('Timestamp', namespace_160, Timestamp_12, 1, 1),
] } };
const TIN_204: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"TIN_Type"}, attributes: [{ name: 'issuedBy', type: TransmittingCountry_201, required: false }], value: SendingCompanyIN_61 };
const Address_205: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"Address_Type"}, attributes: [{ name: 'legalAddressType', type: legalAddressType_18, required: false }], children: { group: 'sequence', particles: [
  element('CountryCode', namespace_160, TransmittingCountry_202, 1, 1),
  { group: 'choice', particles: [
    element('AddressFree', namespace_160, Warning_164, 1, 1),
    { group: 'sequence', particles: [
      element('AddressFix', namespace_160, AddressFix_168, 1, 1),
      element('AddressFree', namespace_160, Warning_164, 0, 1),
    ] },
  ] },
] } };
const ReportingFI_206: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CorrectableReportOrganisation_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ResCountryCode', namespace_160, TransmittingCountry_202, 0, Infinity),
  element('TIN', namespace_160, TIN_204, 0, Infinity),
  element('Name', namespace_160, Name_167, 1, Infinity),
  element('Address', namespace_160, Address_205, 1, Infinity),
  element('FilerCategory', namespace_158, FilerCategory_171, 0, 1),
  element('DocSpec', namespace_158, DocSpec_172, 1, 1),
] } };
const CountryInfo_207: ElementType = { attributes: [], children: { group: 'choice', particles: [
  element('CountryCode', namespace_160, TransmittingCountry_202, 1, 1),
  element('FormerCountryName', namespace_160, SendingCompanyIN_162, 1, 1),
] } };
const BirthInfo_208: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  element('BirthDate', namespace_160, ReportingPeriod_10, 0, 1),
  element('City', namespace_160, SendingCompanyIN_162, 0, 1),
  element('CitySubentity', namespace_160, SendingCompanyIN_162, 0, 1),
  element('CountryInfo', namespace_160, CountryInfo_207, 0, 1),
] } };
const Individual_209: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"PersonParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ResCountryCode', namespace_160, TransmittingCountry_202, 0, Infinity),
  element('TIN', namespace_160, TIN_204, 0, Infinity),
  element('Name', namespace_160, Name_180, 1, Infinity),
  element('Address', namespace_160, Address_205, 1, Infinity),
  element('Nationality', namespace_160, TransmittingCountry_202, 0, Infinity),
  element('BirthInfo', namespace_160, BirthInfo_208, 0, 1),
] } };
const Organisation_210: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"OrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ResCountryCode', namespace_160, TransmittingCountry_202, 0, Infinity),
  element('TIN', namespace_160, TIN_204, 0, Infinity),
  element('Name', namespace_160, Name_167, 1, Infinity),
  element('Address', namespace_160, Address_205, 1, Infinity),
] } };
const AccountHolder_211: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"AccountHolder_Type"}, attributes: [], children: { group: 'choice', particles: [
  element('Individual', namespace_158, Individual_209, 1, 1),
  { group: 'sequence', particles: [
    element('Organisation', namespace_158, Organisation_210, 1, 1),
    element('AcctHolderType', namespace_158, AcctHolderType_186, 1, 1),
  ] },
] } };
const SubstantialOwner_212: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"SubstantialOwner_Type"}, attributes: [], children: { group: 'choice', particles: [
  element('Individual', namespace_158, Individual_209, 1, 1),
  element('Organisation', namespace_158, Organisation_210, 1, 1),
] } };
const currCode_213: ValueType = { kind: "string", codes: "AED|AFN|ALL|AMD|ANG|AOA|ARS|AUD|AWG|AZN|BAM|BBD|BDT|BGN|BHD|BIF|BMD|BND|BOB|BOV|BRL|BSD|BTN|BWP|BYN|BYR|BZD|CAD|CDF|CHE|CHF|CHW|CLF|CLP|CNY|COP|COU|CRC|CUC|CUP|CVE|CZK|DJF|DKK|DOP|DZD|EGP|ERN|ETB|EUR|FJD|FKP|GBP|GEL|GHS|GIP|GMD|GNF|GTQ|GYD|HKD|HNL|HRK|HTG|HUF|IDR|ILS|INR|IQD|IRR|ISK|JMD|JOD|JPY|KES|KGS|KHR|KMF|KPW|KRW|KWD|KYD|KZT|LAK|LBP|LKR|LRD|LSL|LTL|LVL|LYD|MAD|MDL|MGA|MKD|MMK|MNT|MOP|MRO|MRU|MUR|MVR|MWK|MXN|MXV|MYR|MZN|NAD|NGN|NIO|NOK|NPR|NZD|OMR|PAB|PEN|PGK|PHP|PKR|PLN|PYG|QAR|RON|RSD|RUB|RWF|SAR|SBD|SCR|SDG|SEK|SGD|SHP|SLL|SOS|SRD|SSP|STD|STN|SVC|SYP|SZL|THB|TJS|TMT|TND|TOP|TRY|TTD|TWD|TZS|UAH|UGX|USD|USN|USS|UYI|UYU|UYW|UZS|VED|VEF|VES|VND|VUV|WST|XAF|XAG|XAU|XBA|XBB|XBC|XBD|XCD|XDR|XFU|XOF|XPD|XPF|XPT|XSU|XUA|XXX|YER|ZAR|ZMW|ZWL".split('|') };
const AccountBalance_214: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"MonAmnt_Type"}, attributes: [{ name: 'currCode', type: currCode_213, required: true }], value: AccountBalance_44 };
const Payment_215: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"Payment_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('Type', namespace_158, Type_151, 1, 1),
  element('PaymentTypeDesc', namespace_158, Warning_164, 0, 1),
  element('PaymentAmnt', namespace_158, AccountBalance_214, 1, 1),
] } };
const AccountReport_216: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CorrectableAccountReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('DocSpec', namespace_158, DocSpec_172, 1, 1),
  element('AccountNumber', namespace_158, AccountNumber_177, 1, 1),
  element('AccountClosed', namespace_158, AccountClosed_178, 0, 1),
  element('AccountHolder', namespace_158, AccountHolder_211, 1, 1),
  element('SubstantialOwner', namespace_158, SubstantialOwner_212, 0, Infinity),
  element('AccountBalance', namespace_158, AccountBalance_214, 1, 1),
  element('Payment', namespace_158, Payment_215, 0, Infinity),
  element('CARRef', namespace_158, CARRef_191, 0, 1),
  element('AdditionalData', namespace_158, AdditionalData_193, 0, 1),
] } };
const PoolReport_217: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CorrectablePoolReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('DocSpec', namespace_158, DocSpec_172, 1, 1),
  element('AccountCount', namespace_158, AccountCount_196, 1, 1),
  element('AccountPoolReportType', namespace_158, AccountPoolReportType_54, 1, 1),
  element('PoolBalance', namespace_158, AccountBalance_214, 1, 1),
] } };
const ReportingGroup_218: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  element('Sponsor', namespace_158, ReportingFI_206, 0, 1),
  element('Intermediary', namespace_158, ReportingFI_206, 0, 1),
  { group: 'choice', particles: [
    element('NilReport', namespace_158, NilReport_176, 1, 1),
    { group: 'sequence', particles: [
      element('AccountReport', namespace_158, AccountReport_216, 0, Infinity),
      element('PoolReport', namespace_158, PoolReport_217, 0, Infinity),
    ] },
  ] },
] } };
const FATCA_219: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"Fatca_Type"}, attributes: [], children: { group: 'sequence', particles: [
  element('ReportingFI', namespace_158, ReportingFI_206, 1, 1),
  element('ReportingGroup', namespace_158, ReportingGroup_218, 1, Infinity),
] } };
const FATCA_OECD_220: ElementType = { attributes: [{ name: 'version', type: version_159, required: false }], children: { group: 'sequence', particles: [
  element('MessageSpec', namespace_158, MessageSpec_203, 1, 1),
  element('FATCA', namespace_158, FATCA_219, 1, Infinity),
] } };
const namespace_221: string = 'http://hmrc.gov.uk/AEOIUKSubmissionFIReport';
const SchemaVersion_222: ValueType = { kind: "decimal" };
const MessageCategory_223: ValueType = { kind: "token", codes: "NewSubmission|SubmissionReplacement|SubmissionVariation|SubmissionVoid".split('|') };
const MessageCategory_224: ElementType = { attributes: [], value: MessageCategory_223 };
const AEOIUserId_225: ValueType = { kind: "token", minLength: 10, maxLength: 10, pattern: "[0-9]{10}" };
const AEOIUserId_226: ElementType = { attributes: [], value: AEOIUserId_225 };
const MessageData_227: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"MessageDataType"}, attributes: [], children: { group: 'sequence', particles: [
  element('MessageCategory', namespace_221, MessageCategory_224, 1, 1),
  element('XMLTimeStamp', namespace_221, Timestamp_12, 1, 1),
  element('AEOIUserId', namespace_221, AEOIUserId_226, 1, 1),
] } };
const ReportingPeriod_228: ValueType = { kind: "token", minLength: 10, maxLength: 10, pattern: "20[0-9]{2}-12-31" };
const ReportingPeriod_229: ElementType = { attributes: [], value: ReportingPeriod_228 };
const MessageRef_230: ValueType = { kind: "token", minLength: 24, maxLength: 36 };
const MessageRef_231: ElementType = { attributes: [], value: MessageRef_230 };
const Replacement_232: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"ReplaceMessageType"}, attributes: [], children: { group: 'sequence', particles: [
  element('MessageRef', namespace_221, MessageRef_231, 1, 1),
  element('ReplacedMessageRef', namespace_221, MessageRef_231, 1, 1),
] } };
const FIReturnRef_233: ValueType = { kind: "token", minLength: 8, maxLength: 36 };
const FIReturnRef_234: ElementType = { attributes: [], value: FIReturnRef_233 };
const Action_235: ValueType = { kind: "token", codes: "New|Replacement|Variation".split('|') };
const Action_236: ElementType = { attributes: [], value: Action_235 };
const FIReturnAction_237: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"FIReturnActionType"}, attributes: [], children: { group: 'sequence', particles: [
  element('FIReturnRef', namespace_221, FIReturnRef_234, 1, 1),
  element('Action', namespace_221, Action_236, 1, 1),
] } };
const FIRegisterId_238: ValueType = { kind: "token", minLength: 13, maxLength: 13, pattern: "[A-Z]{3}[0-9]{10}" };
const FIRegisterId_239: ElementType = { attributes: [], value: FIRegisterId_238 };
const DueDiligenceInd_240: ValueType = { kind: "token", codes: "N/A|No|Yes".split('|') };
const DueDiligenceInd_241: ElementType = { attributes: [], value: DueDiligenceInd_240 };
const NilReturn_242: ValueType = { kind: "token", codes: "Yes".split('|') };
const NilReturn_243: ElementType = { attributes: [], value: NilReturn_242 };
const AccountAction_244: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"AccountActionType"}, attributes: [], children: { group: 'sequence', particles: [
  element('AccountRef', namespace_221, FIReturnRef_234, 1, 1),
  element('Action', namespace_221, Action_236, 1, 1),
] } };
const AccountNumberType_245: ValueType = { kind: "token", codes: "IBAN|ISIN|OBAN|OSIN|Other".split('|') };
const AccountNumber_246: ValueType = { kind: "token", minLength: 5, maxLength: 72 };
const AccountNumber_247: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"AccountNoInfoType"}, attributes: [{ name: 'AccountNumberType', type: AccountNumberType_245, required: false }], value: AccountNumber_246 };
const AccountIdentifier_248: ElementType = { attributes: [], value: AccountNumber_246 };
const AccountBalance_249: ValueType = { kind: "decimal", totalDigits: 16, fractionDigits: 2, minInclusive: "0" };
const AccountBalance_250: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"MonetaryType"}, attributes: [{ name: 'currCode', type: currCode_43, required: true }], value: AccountBalance_249 };
const AccountClosedInd_251: ValueType = { kind: "integer", minInclusive: "-128", maxInclusive: "127", codes: "0|1".split('|') };
const AccountClosedInd_252: ElementType = { attributes: [], value: AccountClosedInd_251 };
const PaymentCode_253: ValueType = { kind: "token", codes: "00|01|02|03|10|20|90".split('|') };
const PaymentCode_254: ElementType = { attributes: [], value: PaymentCode_253 };
const PaymentTypeDesc_255: ValueType = { kind: "normalizedString", maxLength: 500 };
const PaymentTypeDesc_256: ElementType = { attributes: [], value: PaymentTypeDesc_255 };
const PaymentAmount_257: ValueType = { kind: "decimal", totalDigits: 16, fractionDigits: 2, minExclusive: "0" };
const PaymentAmount_258: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"PaymentMonetaryType"}, attributes: [{ name: 'currCode', type: currCode_43, required: true }], value: PaymentAmount_257 };
const PaymentData_259: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"PaymentDataType"}, attributes: [], children: { group: 'sequence', particles: [
  element('PaymentCode', namespace_221, PaymentCode_254, 1, 1),
  element('PaymentTypeDesc', namespace_221, PaymentTypeDesc_256, 0, 1),
  element('PaymentAmount', namespace_221, PaymentAmount_258, 1, 1),
] } };
const AccountHolderType_260: ValueType = { kind: "token", codes: "Non-Participating Foreign Financial Institution (FATCA only)|Owner documented Financial Institution (FATCA only)|Passive Non Financial Entity|Passive Non Financial Entity with Controlling Person(s)|Reportable Entity (Organisation)|Reportable Person (Individual)".split('|') };
const AccountHolderType_261: ElementType = { attributes: [], value: AccountHolderType_260 };
const FirstName_262: ValueType = { kind: "token", minLength: 1, maxLength: 200 };
const FirstName_263: ElementType = { attributes: [], value: FirstName_262 };
const BuildingIdentifier_264: ValueType = { kind: "token", minLength: 1, maxLength: 70 };
const BuildingIdentifier_265: ElementType = { attributes: [], value: BuildingIdentifier_264 };
const StreetName_266: ValueType = { kind: "token", minLength: 1, maxLength: 100 };
const StreetName_267: ElementType = { attributes: [], value: StreetName_266 };
const PostCode_268: ValueType = { kind: "token", minLength: 1, maxLength: 35 };
const PostCode_269: ElementType = { attributes: [], value: PostCode_268 };
const Address_270: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"AddressType"}, attributes: [], children: { group: 'sequence', particles: [
  element('BuildingIdentifier', namespace_221, BuildingIdentifier_265, 0, 1),
  element('StreetName', namespace_221, StreetName_267, 0, 1),
  element('DistrictName', namespace_221, BuildingIdentifier_265, 0, 1),
  element('City', namespace_221, BuildingIdentifier_265, 1, 1),
  element('PostCode', namespace_221, PostCode_269, 0, 1),
  element('CountryCode', namespace_221, TransmittingCountry_64, 1, 1),
] } };
const TIN_271: ValueType = { kind: "token", minLength: 1, maxLength: 80 };
const TIN_272: ElementType = { attributes: [{ name: 'issuedBy', type: TransmittingCountry_63, required: false }], value: TIN_271 };
const HolderTaxInfo_273: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"HolderTaxInfoType"}, attributes: [], children: { group: 'sequence', particles: [
  element('TIN', namespace_221, TIN_272, 0, 1),
  element('ResCountryCode', namespace_221, TransmittingCountry_64, 1, 1),
] } };
const BirthFormerCountryName_274: ValueType = { kind: "token", minLength: 2, maxLength: 105 };
const BirthFormerCountryName_275: ElementType = { attributes: [], value: BirthFormerCountryName_274 };
const CountryInfo_276: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"CountryInfoType"}, attributes: [], children: { group: 'choice', particles: [
  element('BirthCountryCode', namespace_221, TransmittingCountry_64, 1, 1),
  element('BirthFormerCountryName', namespace_221, BirthFormerCountryName_275, 1, 1),
] } };
const BirthInfo_277: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"BirthInfoType"}, attributes: [], children: { group: 'sequence', particles: [
  element('BirthDate', namespace_221, ReportingPeriod_10, 0, 1),
  element('City', namespace_221, BuildingIdentifier_265, 0, 1),
  element('CitySubEntity', namespace_221, BuildingIdentifier_265, 0, 1),
  element('CountryInfo', namespace_221, CountryInfo_276, 0, 1),
] } };
const Person_278: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"PersonInformation"}, attributes: [], children: { group: 'sequence', particles: [
  element('FirstName', namespace_221, FirstName_263, 1, 1),
  element('MiddleName', namespace_221, FirstName_263, 0, 1),
  element('LastName', namespace_221, FirstName_263, 1, 1),
  element('Address', namespace_221, Address_270, 1, 1),
  element('HolderTaxInfo', namespace_221, HolderTaxInfo_273, 1, Infinity),
  element('BirthInfo', namespace_221, BirthInfo_277, 0, 1),
] } };
const OrganisationName_279: ValueType = { kind: "normalizedString", minLength: 1, maxLength: 105 };
const OrganisationName_280: ElementType = { attributes: [], value: OrganisationName_279 };
const INType_281: ValueType = { kind: "normalizedString", codes: "CRN|EIN|GIIN|Other|TIN".split('|') };
const IN_282: ElementType = { attributes: [{ name: 'issuedBy', type: TransmittingCountry_63, required: false }, { name: 'INType', type: INType_281, required: false }], value: TIN_271 };
const HolderInfo_283: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"HolderInfoType"}, attributes: [], children: { group: 'sequence', particles: [
  element('IN', namespace_221, IN_282, 0, 1),
  element('ResCountryCode', namespace_221, TransmittingCountry_64, 1, 1),
] } };
const CtrlgPersonType_284: ValueType = { kind: "normalizedString", codes: "CP of legal arrangement - other - beneficiary-equivalent|CP of legal arrangement - other - other-equivalent|CP of legal arrangement - other - protector-equivalent|CP of legal arrangement - other - settlor-equivalent|CP of legal arrangement - other - trustee-equivalent|CP of legal arrangement - trust - beneficiary|CP of legal arrangement - trust - other|CP of legal arrangement - trust - protector|CP of legal arrangement - trust - settlor|CP of legal arrangement - trust - trustee|CP of legal person - other means|CP of legal person - ownership|CP of legal person - senior managing official".split('|') };
const CtrlgPersonType_285: ElementType = { attributes: [], value: CtrlgPersonType_284 };
const ControllingPerson_286: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"ControllingPersonType"}, attributes: [], children: { group: 'sequence', particles: [
  element('Person', namespace_221, Person_278, 1, 1),
  element('CtrlgPersonType', namespace_221, CtrlgPersonType_285, 0, 1),
] } };
const Organisation_287: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"OrganisationType"}, attributes: [], children: { group: 'sequence', particles: [
  element('OrganisationName', namespace_221, OrganisationName_280, 1, 1),
  element('Address', namespace_221, Address_270, 1, 1),
  element('HolderInfo', namespace_221, HolderInfo_283, 1, Infinity),
  element('ControllingPerson', namespace_221, ControllingPerson_286, 0, Infinity),
] } };
const NoChildChange_288: ValueType = { kind: "token", fixed: "Applied" };
const NoChildChange_289: ElementType = { attributes: [], value: NoChildChange_288 };
const NoVariation_290: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"NoVariationType"}, attributes: [], children: element('NoChildChange', namespace_221, NoChildChange_289, 1, 1) };
const VoidAccountData_291: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"VoidActionType"}, attributes: [], children: element('VoidReference', namespace_221, FIReturnRef_234, 1, 1) };
const AccountData_292: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"AccountDataType"}, attributes: [], children: { group: 'choice', particles: [
  { group: 'sequence', particles: [
    element('AccountAction', namespace_221, AccountAction_244, 1, 1),
    { group: 'choice', particles: [
      element('AccountNumber', namespace_221, AccountNumber_247, 1, 1),
      element('AccountIdentifier', namespace_221, AccountIdentifier_248, 1, 1),
    ] },
    element('AccountBalance', namespace_221, AccountBalance_250, 1, 1),
    element('AccountClosedInd', namespace_221, AccountClosedInd_252, 0, 1),
    element('UndocumentedAccountInd', namespace_221, AccountClosedInd_252, 0, 1),
    element('DormantAccountInd', namespace_221, AccountClosedInd_252, 0, 1),
    element('PaymentData', namespace_221, PaymentData_259, 0, Infinity),
    element('AccountHolderType', namespace_221, AccountHolderType_261, 1, 1),
    { group: 'choice', particles: [
      element('Person', namespace_221, Person_278, 1, 1),
      element('Organisation', namespace_221, Organisation_287, 1, 1),
      element('NoVariation', namespace_221, NoVariation_290, 1, 1),
    ] },
  ] },
  element('VoidAccountData', namespace_221, VoidAccountData_291, 1, 1),
] } };
const PoolReportAction_293: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"PoolReportActionType"}, attributes: [], children: { group: 'sequence', particles: [
  element('PoolReportRef', namespace_221, FIReturnRef_234, 1, 1),
  element('Action', namespace_221, Action_236, 1, 1),
] } };
const AccountCount_294: ValueType = { kind: "integer", minInclusive: "0" };
const AccountCount_295: ElementType = { attributes: [], value: AccountCount_294 };
const AccountStatus_296: ValueType = { kind: "token", codes: "FATCA201|FATCA202|FATCA203|FATCA204|FATCA205|FATCA206".split('|') };
const AccountStatus_297: ElementType = { attributes: [], value: AccountStatus_296 };
const PoolReport_298: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"PoolReportType"}, attributes: [], children: { group: 'choice', particles: [
  { group: 'sequence', particles: [
    element('PoolReportAction', namespace_221, PoolReportAction_293, 1, 1),
    element('AccountCount', namespace_221, AccountCount_295, 1, 1),
    element('AccountStatus', namespace_221, AccountStatus_297, 1, 1),
    element('PoolBalance', namespace_221, AccountBalance_250, 1, 1),
  ] },
  element('VoidPoolReport', namespace_221, VoidAccountData_291, 1, 1),
] } };
const FIReturn_299: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"FIReturnType"}, attributes: [], children: { group: 'choice', particles: [
  { group: 'sequence', particles: [
    element('FIReturnAction', namespace_221, FIReturnAction_237, 1, 1),
    element('FIRegisterId', namespace_221, FIRegisterId_239, 1, 1),
    element('DueDiligenceInd', namespace_221, DueDiligenceInd_241, 1, 1),
    element('ThresholdInd', namespace_221, DueDiligenceInd_241, 1, 1),
    element('InsuranceElection', namespace_221, DueDiligenceInd_241, 1, 1),
    element('DormantAccElection', namespace_221, DueDiligenceInd_241, 1, 1),
    { group: 'choice', particles: [
      element('NilReturn', namespace_221, NilReturn_243, 1, 1),
      element('AccountData', namespace_221, AccountData_292, 1, Infinity),
      element('PoolReport', namespace_221, PoolReport_298, 1, Infinity),
      element('NoVariation', namespace_221, NoVariation_290, 1, 1),
    ] },
  ] },
  element('VoidFIReturn', namespace_221, VoidAccountData_291, 1, 1),
] } };
const Submission_300: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"SubmissionType"}, attributes: [], children: { group: 'sequence', particles: [
  element('ReportingPeriod', namespace_221, ReportingPeriod_229, 1, 1),
  { group: 'choice', particles: [
    element('MessageRef', namespace_221, MessageRef_231, 1, 1),
    element('Replacement', namespace_221, Replacement_232, 1, 1),
  ] },
  element('FIReturn', namespace_221, FIReturn_299, 1, Infinity),
] } };
const VoidSubmission_301: ElementType = { name: {"namespace":"http://hmrc.gov.uk/AEOIUKSubmissionFIReport","name":"VoidMessageType"}, attributes: [], children: { group: 'sequence', particles: [
  element('MessageRef', namespace_221, MessageRef_231, 1, 1),
  element('VoidMessageRef', namespace_221, MessageRef_231, 1, 1),
] } };
const AEOIUKSubmissionFIReport_302: ElementType = { attributes: [{ name: 'SchemaVersion', type: SchemaVersion_222, required: true }], children: { group: 'sequence', particles: [
  element('MessageData', namespace_221, MessageData_227, 1, 1),
  { group: 'choice', particles: [
    element('Submission', namespace_221, Submission_300, 1, 1),
    element('VoidSubmission', namespace_221, VoidSubmission_301, 1, 1),
  ] },
] } };

export const SCHEMAS = {
  'crs-1.0': element('CRS_OECD', namespace_0, CRS_OECD_58, 1, 1),
  'crs-2.0': element('CRS_OECD', namespace_59, CRS_OECD_95, 1, 1),
  'crs-3.0': element('CRS_OECD', namespace_96, CRS_OECD_128, 1, 1),
  'fatca-1.1': element('FATCA_OECD', namespace_50, FATCA_OECD_157, 1, 1),
  'fatca-2.0': element('FATCA_OECD', namespace_158, FATCA_OECD_200, 1, 1),
  'fatca-2.0.1': element('FATCA_OECD', namespace_158, FATCA_OECD_220, 1, 1),
  'uk-aeoi-2.0': element('AEOIUKSubmissionFIReport', namespace_221, AEOIUKSubmissionFIReport_302, 1, 1),
} satisfies Record<string, ElementModel>;
