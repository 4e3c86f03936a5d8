// Written by `npm run generate`. Change the schemas, not this file.

import type { ElementModel, ElementType, ValueType } from '../schema/model.js';

const namespace_0: string = 'urn:oecd:ties:crs:v2';
const version_1: ValueType = {"kind":"string","minLength":1,"maxLength":10};
const SendingCompanyIN_2: ValueType = {"kind":"string","minLength":1,"maxLength":200};
const SendingCompanyIN_3: ElementType = { attributes: [], value: SendingCompanyIN_2 };
const TransmittingCountry_4: ValueType = {"kind":"string","codes":["AD","AE","AF","AG","AI","AL","AM","AO","AQ","AR","AS","AT","AU","AW","AX","AZ","BA","BB","BD","BE","BF","BG","BH","BI","BJ","BL","BM","BN","BO","BQ","BR","BS","BT","BV","BW","BY","BZ","CA","CC","CD","CF","CG","CH","CI","CK","CL","CM","CN","CO","CR","CU","CV","CW","CX","CY","CZ","DE","DJ","DK","DM","DO","DZ","EC","EE","EG","EH","ER","ES","ET","FI","FJ","FK","FM","FO","FR","GA","GB","GD","GE","GF","GG","GH","GI","GL","GM","GN","GP","GQ","GR","GS","GT","GU","GW","GY","HK","HM","HN","HR","HT","HU","ID","IE","IL","IM","IN","IO","IQ","IR","IS","IT","JE","JM","JO","JP","KE","KG","KH","KI","KM","KN","KP","KR","KW","KY","KZ","LA","LB","LC","LI","LK","LR","LS","LT","LU","LV","LY","MA","MC","MD","ME","MF","MG","MH","MK","ML","MM","MN","MO","MP","MQ","MR","MS","MT","MU","MV","MW","MX","MY","MZ","NA","NC","NE","NF","NG","NI","NL","NO","NP","NR","NU","NZ","OM","PA","PE","PF","PG","PH","PK","PL","PM","PN","PR","PS","PT","PW","PY","QA","RE","RO","RS","RU","RW","SA","SB","SC","SD","SE","SG","SH","SI","SJ","SK","SL","SM","SN","SO","SR","SS","ST","SV","SX","SY","SZ","TC","TD","TF","TG","TH","TJ","TK","TL","TM","TN","TO","TR","TT","TV","TW","TZ","UA","UG","UM","US","UY","UZ","VA","VC","VE","VG","VI","VN","VU","WF","WS","XK","YE","YT","ZA","ZM","ZW"]};
const TransmittingCountry_5: ElementType = { attributes: [], value: TransmittingCountry_4 };
const MessageType_6: ValueType = {"kind":"string","codes":["CRS"]};
const MessageType_7: ElementType = { attributes: [], value: MessageType_6 };
const Warning_8: ValueType = {"kind":"string","minLength":1,"maxLength":4000};
const Warning_9: ElementType = { attributes: [], value: Warning_8 };
const MessageRefId_10: ValueType = {"kind":"string","minLength":1,"maxLength":170};
const MessageRefId_11: ElementType = { attributes: [], value: MessageRefId_10 };
const MessageTypeIndic_12: ValueType = {"kind":"string","codes":["CRS701","CRS702","CRS703"]};
const MessageTypeIndic_13: ElementType = { attributes: [], value: MessageTypeIndic_12 };
const ReportingPeriod_14: ValueType = {"kind":"date"};
const ReportingPeriod_15: ElementType = { attributes: [], value: ReportingPeriod_14 };
const Timestamp_16: ValueType = {"kind":"dateTime"};
const Timestamp_17: ElementType = { attributes: [], value: Timestamp_16 };
const MessageSpec_18: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"MessageSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'SendingCompanyIN', namespace: namespace_0, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: 1 },
  { name: 'TransmittingCountry', namespace: namespace_0, type: TransmittingCountry_5, minOccurs: 1, maxOccurs: 1 },
  { name: 'ReceivingCountry', namespace: namespace_0, type: TransmittingCountry_5, minOccurs: 1, maxOccurs: 1 },
  { name: 'MessageType', namespace: namespace_0, type: MessageType_7, minOccurs: 1, maxOccurs: 1 },
  { name: 'Warning', namespace: namespace_0, type: Warning_9, minOccurs: 0, maxOccurs: 1 },
  { name: 'Contact', namespace: namespace_0, type: Warning_9, minOccurs: 0, maxOccurs: 1 },
  { name: 'MessageRefId', namespace: namespace_0, type: MessageRefId_11, minOccurs: 1, maxOccurs: 1 },
  { name: 'MessageTypeIndic', namespace: namespace_0, type: MessageTypeIndic_13, minOccurs: 1, maxOccurs: 1 },
  { name: 'CorrMessageRefId', namespace: namespace_0, type: MessageRefId_11, minOccurs: 0, maxOccurs: Infinity },
  { name: 'ReportingPeriod', namespace: namespace_0, type: ReportingPeriod_15, minOccurs: 1, maxOccurs: 1 },
  { name: 'Timestamp', namespace: namespace_0, type: Timestamp_17, minOccurs: 1, maxOccurs: 1 },
] } };
const IN_19: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"OrganisationIN_Type"}, attributes: [{ name: 'issuedBy', type: TransmittingCountry_4, required: false }, { name: 'INType', type: SendingCompanyIN_2, required: false }], value: SendingCompanyIN_2 };
const nameType_20: ValueType = {"kind":"string","codes":["OECD201","OECD202","OECD203","OECD204","OECD205","OECD206","OECD207","OECD208"]};
const Name_21: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v2","name":"NameOrganisation_Type"}, attributes: [{ name: 'nameType', type: nameType_20, required: false }], value: SendingCompanyIN_2 };
const legalAddressType_22: ValueType = {"kind":"token","codes":["OECD301","OECD302","OECD303","OECD304","OECD305"]};
const namespace_23: string = 'urn:oecd:ties:commontypesfatcacrs:v2';
const AddressFix_24: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v2","name":"AddressFix_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'Street', namespace: namespace_23, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: 1 },
  { name: 'BuildingIdentifier', namespace: namespace_23, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: 1 },
  { name: 'SuiteIdentifier', namespace: namespace_23, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: 1 },
  { name: 'FloorIdentifier', namespace: namespace_23, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: 1 },
  { name: 'DistrictName', namespace: namespace_23, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: 1 },
  { name: 'POB', namespace: namespace_23, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: 1 },
  { name: 'PostCode', namespace: namespace_23, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: 1 },
  { name: 'City', namespace: namespace_23, type: SendingCompanyIN_3, minOccurs: 1, maxOccurs: 1 },
  { name: 'CountrySubentity', namespace: namespace_23, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: 1 },
] } };
const Address_25: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v2","name":"Address_Type"}, attributes: [{ name: 'legalAddressType', type: legalAddressType_22, required: false }], children: { group: 'sequence', particles: [
  { name: 'CountryCode', namespace: namespace_23, type: TransmittingCountry_5, minOccurs: 1, maxOccurs: 1 },
  { group: 'choice', particles: [
    { name: 'AddressFree', namespace: namespace_23, type: Warning_9, minOccurs: 1, maxOccurs: 1 },
    { group: 'sequence', particles: [
      { name: 'AddressFix', namespace: namespace_23, type: AddressFix_24, minOccurs: 1, maxOccurs: 1 },
      { name: 'AddressFree', namespace: namespace_23, type: Warning_9, minOccurs: 0, maxOccurs: 1 },
    ] },
  ] },
] } };
const namespace_26: string = 'urn:oecd:ties:crsstf:v5';
const DocTypeIndic_27: ValueType = {"kind":"string","codes":["OECD0","OECD1","OECD10","OECD11","OECD12","OECD13","OECD2","OECD3"]};
const DocTypeIndic_28: ElementType = { attributes: [], value: DocTypeIndic_27 };
const DocSpec_29: ElementType = { name: {"namespace":"urn:oecd:ties:crsstf:v5","name":"DocSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocTypeIndic', namespace: namespace_26, type: DocTypeIndic_28, minOccurs: 1, maxOccurs: 1 },
  { name: 'DocRefId', namespace: namespace_26, type: SendingCompanyIN_3, minOccurs: 1, maxOccurs: 1 },
  { name: 'CorrMessageRefId', namespace: namespace_26, type: MessageRefId_11, minOccurs: 0, maxOccurs: 1 },
  { name: 'CorrDocRefId', namespace: namespace_26, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: 1 },
] } };
const ReportingFI_30: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"CorrectableOrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_0, type: TransmittingCountry_5, minOccurs: 0, maxOccurs: Infinity },
  { name: 'IN', namespace: namespace_0, type: IN_19, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_0, type: Name_21, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_0, type: Address_25, minOccurs: 1, maxOccurs: Infinity },
  { name: 'DocSpec', namespace: namespace_0, type: DocSpec_29, minOccurs: 1, maxOccurs: 1 },
] } };
const AcctNumberType_31: ValueType = {"kind":"string","codes":["OECD601","OECD602","OECD603","OECD604","OECD605"]};
const UndocumentedAccount_32: ValueType = {"kind":"boolean"};
const AccountNumber_33: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"FIAccountNumber_Type"}, attributes: [{ name: 'AcctNumberType', type: AcctNumberType_31, required: false }, { name: 'UndocumentedAccount', type: UndocumentedAccount_32, required: false }, { name: 'ClosedAccount', type: UndocumentedAccount_32, required: false }, { name: 'DormantAccount', type: UndocumentedAccount_32, required: false }], value: SendingCompanyIN_2 };
const TIN_34: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v2","name":"TIN_Type"}, attributes: [{ name: 'issuedBy', type: TransmittingCountry_4, required: false }], value: SendingCompanyIN_2 };
const FirstName_35: ElementType = { attributes: [{ name: 'xnlNameType', type: SendingCompanyIN_2, required: false }], value: SendingCompanyIN_2 };
const Name_36: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"NamePerson_Type"}, attributes: [{ name: 'nameType', type: nameType_20, required: false }], children: { group: 'sequence', particles: [
  { name: 'PrecedingTitle', namespace: namespace_0, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: 1 },
  { name: 'Title', namespace: namespace_0, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: Infinity },
  { name: 'FirstName', namespace: namespace_0, type: FirstName_35, minOccurs: 1, maxOccurs: 1 },
  { name: 'MiddleName', namespace: namespace_0, type: FirstName_35, minOccurs: 0, maxOccurs: Infinity },
  { name: 'NamePrefix', namespace: namespace_0, type: FirstName_35, minOccurs: 0, maxOccurs: 1 },
  { name: 'LastName', namespace: namespace_0, type: FirstName_35, minOccurs: 1, maxOccurs: 1 },
  { name: 'GenerationIdentifier', namespace: namespace_0, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Suffix', namespace: namespace_0, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: Infinity },
  { name: 'GeneralSuffix', namespace: namespace_0, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: 1 },
] } };
const CountryInfo_37: ElementType = { attributes: [], children: { group: 'choice', particles: [
  { name: 'CountryCode', namespace: namespace_0, type: TransmittingCountry_5, minOccurs: 1, maxOccurs: 1 },
  { name: 'FormerCountryName', namespace: namespace_0, type: SendingCompanyIN_3, minOccurs: 1, maxOccurs: 1 },
] } };
const BirthInfo_38: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  { name: 'BirthDate', namespace: namespace_0, type: ReportingPeriod_15, minOccurs: 0, maxOccurs: 1 },
  { name: 'City', namespace: namespace_0, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: 1 },
  { name: 'CitySubentity', namespace: namespace_0, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: 1 },
  { name: 'CountryInfo', namespace: namespace_0, type: CountryInfo_37, minOccurs: 0, maxOccurs: 1 },
] } };
const Individual_39: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"PersonParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_0, type: TransmittingCountry_5, minOccurs: 1, maxOccurs: Infinity },
  { name: 'TIN', namespace: namespace_0, type: TIN_34, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_0, type: Name_36, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_0, type: Address_25, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Nationality', namespace: namespace_0, type: TransmittingCountry_5, minOccurs: 0, maxOccurs: Infinity },
  { name: 'BirthInfo', namespace: namespace_0, type: BirthInfo_38, minOccurs: 0, maxOccurs: 1 },
] } };
const Organisation_40: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"OrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_0, type: TransmittingCountry_5, minOccurs: 0, maxOccurs: Infinity },
  { name: 'IN', namespace: namespace_0, type: IN_19, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_0, type: Name_21, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_0, type: Address_25, minOccurs: 1, maxOccurs: Infinity },
] } };
const AcctHolderType_41: ValueType = {"kind":"string","codes":["CRS101","CRS102","CRS103"]};
const AcctHolderType_42: ElementType = { attributes: [], value: AcctHolderType_41 };
const AccountHolder_43: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"AccountHolder_Type"}, attributes: [], children: { group: 'choice', particles: [
  { name: 'Individual', namespace: namespace_0, type: Individual_39, minOccurs: 1, maxOccurs: 1 },
  { group: 'sequence', particles: [
    { name: 'Organisation', namespace: namespace_0, type: Organisation_40, minOccurs: 1, maxOccurs: 1 },
    { name: 'AcctHolderType', namespace: namespace_0, type: AcctHolderType_42, minOccurs: 1, maxOccurs: 1 },
  ] },
] } };
const CtrlgPersonType_44: ValueType = {"kind":"string","codes":["CRS801","CRS802","CRS803","CRS804","CRS805","CRS806","CRS807","CRS808","CRS809","CRS810","CRS811","CRS812","CRS813"]};
const CtrlgPersonType_45: ElementType = { attributes: [], value: CtrlgPersonType_44 };
const ControllingPerson_46: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"ControllingPerson_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'Individual', namespace: namespace_0, type: Individual_39, minOccurs: 1, maxOccurs: 1 },
  { name: 'CtrlgPersonType', namespace: namespace_0, type: CtrlgPersonType_45, minOccurs: 0, maxOccurs: 1 },
] } };
const currCode_47: ValueType = {"kind":"string","codes":["AED","AFN","ALL","AMD","ANG","AOA","ARS","AUD","AWG","AZN","BAM","BBD","BDT","BGN","BHD","BIF","BMD","BND","BOB","BOV","BRL","BSD","BTN","BWP","BYN","BYR","BZD","CAD","CDF","CHE","CHF","CHW","CLF","CLP","CNY","COP","COU","CRC","CUC","CUP","CVE","CZK","DJF","DKK","DOP","DZD","EGP","ERN","ETB","EUR","FJD","FKP","GBP","GEL","GHS","GIP","GMD","GNF","GTQ","GYD","HKD","HNL","HRK","HTG","HUF","IDR","ILS","INR","IQD","IRR","ISK","JMD","JOD","JPY","KES","KGS","KHR","KMF","KPW","KRW","KWD","KYD","KZT","LAK","LBP","LKR","LRD","LSL","LTL","LVL","LYD","MAD","MDL","MGA","MKD","MMK","MNT","MOP","MRO","MRU","MUR","MVR","MWK","MXN","MXV","MYR","MZN","NAD","NGN","NIO","NOK","NPR","NZD","OMR","PAB","PEN","PGK","PHP","PKR","PLN","PYG","QAR","RON","RSD","RUB","RWF","SAR","SBD","SCR","SDG","SEK","SGD","SHP","SLL","SOS","SRD","SSP","STD","STN","SVC","SYP","SZL","THB","TJS","TMT","TND","TOP","TRY","TTD","TWD","TZS","UAH","UGX","USD","USN","USS","UYI","UYU","UYW","UZS","VEF","VES","VND","VUV","WST","XAF","XAG","XAU","XBA","XBB","XBC","XBD","XCD","XDR","XFU","XOF","XPD","XPF","XPT","XSU","XUA","XXX","YER","ZAR","ZMW","ZWL"]};
const AccountBalance_48: ValueType = {"kind":"decimal","fractionDigits":2};
const AccountBalance_49: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v2","name":"MonAmnt_Type"}, attributes: [{ name: 'currCode', type: currCode_47, required: true }], value: AccountBalance_48 };
const Type_50: ValueType = {"kind":"string","codes":["CRS501","CRS502","CRS503","CRS504"]};
const Type_51: ElementType = { attributes: [], value: Type_50 };
const Payment_52: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"Payment_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'Type', namespace: namespace_0, type: Type_51, minOccurs: 1, maxOccurs: 1 },
  { name: 'PaymentAmnt', namespace: namespace_0, type: AccountBalance_49, minOccurs: 1, maxOccurs: 1 },
] } };
const AccountReport_53: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"CorrectableAccountReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocSpec', namespace: namespace_0, type: DocSpec_29, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountNumber', namespace: namespace_0, type: AccountNumber_33, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountHolder', namespace: namespace_0, type: AccountHolder_43, minOccurs: 1, maxOccurs: 1 },
  { name: 'ControllingPerson', namespace: namespace_0, type: ControllingPerson_46, minOccurs: 0, maxOccurs: Infinity },
  { name: 'AccountBalance', namespace: namespace_0, type: AccountBalance_49, minOccurs: 1, maxOccurs: 1 },
  { name: 'Payment', namespace: namespace_0, type: Payment_52, minOccurs: 0, maxOccurs: Infinity },
] } };
const namespace_54: string = 'urn:oecd:ties:fatca:v1';
const AccountCount_55: ValueType = {"kind":"integer"};
const AccountCount_56: ElementType = { attributes: [], value: AccountCount_55 };
const AccountPoolReportType_57: ValueType = {"kind":"string","codes":["FATCA201","FATCA202","FATCA203","FATCA204","FATCA205","FATCA206"]};
const AccountPoolReportType_58: ElementType = { attributes: [], value: AccountPoolReportType_57 };
const PoolReport_59: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v1","name":"CorrectablePoolReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocSpec', namespace: namespace_54, type: DocSpec_29, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountCount', namespace: namespace_54, type: AccountCount_56, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountPoolReportType', namespace: namespace_54, type: AccountPoolReportType_58, minOccurs: 1, maxOccurs: 1 },
  { name: 'PoolBalance', namespace: namespace_54, type: AccountBalance_49, minOccurs: 1, maxOccurs: 1 },
] } };
const ReportingGroup_60: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  { name: 'Sponsor', namespace: namespace_0, type: ReportingFI_30, minOccurs: 0, maxOccurs: 1 },
  { name: 'Intermediary', namespace: namespace_0, type: ReportingFI_30, minOccurs: 0, maxOccurs: 1 },
  { name: 'AccountReport', namespace: namespace_0, type: AccountReport_53, minOccurs: 0, maxOccurs: Infinity },
  { name: 'PoolReport', namespace: namespace_0, type: PoolReport_59, minOccurs: 0, maxOccurs: Infinity },
] } };
const CrsBody_61: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"CrsBody_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ReportingFI', namespace: namespace_0, type: ReportingFI_30, minOccurs: 1, maxOccurs: 1 },
  { name: 'ReportingGroup', namespace: namespace_0, type: ReportingGroup_60, minOccurs: 1, maxOccurs: Infinity },
] } };
const CRS_OECD_62: ElementType = { attributes: [{ name: 'version', type: version_1, required: false }], children: { group: 'sequence', particles: [
  { name: 'MessageSpec', namespace: namespace_0, type: MessageSpec_18, minOccurs: 1, maxOccurs: 1 },
  { name: 'CrsBody', namespace: namespace_0, type: CrsBody_61, minOccurs: 0, maxOccurs: Infinity },
] } };
const namespace_63: string = 'urn:oecd:ties:crs:v3';
const MessageSpec_64: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"MessageSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'SendingCompanyIN', namespace: namespace_63, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: 1 },
  { name: 'TransmittingCountry', namespace: namespace_63, type: TransmittingCountry_5, minOccurs: 1, maxOccurs: 1 },
  { name: 'ReceivingCountry', namespace: namespace_63, type: TransmittingCountry_5, minOccurs: 1, maxOccurs: 1 },
  { name: 'MessageType', namespace: namespace_63, type: MessageType_7, minOccurs: 1, maxOccurs: 1 },
  { name: 'Warning', namespace: namespace_63, type: Warning_9, minOccurs: 0, maxOccurs: 1 },
  { name: 'Contact', namespace: namespace_63, type: Warning_9, minOccurs: 0, maxOccurs: 1 },
  { name: 'MessageRefId', namespace: namespace_63, type: MessageRefId_11, minOccurs: 1, maxOccurs: 1 },
  { name: 'MessageTypeIndic', namespace: namespace_63, type: MessageTypeIndic_13, minOccurs: 1, maxOccurs: 1 },
  { name: 'CorrMessageRefId', namespace: namespace_63, type: MessageRefId_11, minOccurs: 0, maxOccurs: Infinity },
  { name: 'ReportingPeriod', namespace: namespace_63, type: ReportingPeriod_15, minOccurs: 1, maxOccurs: 1 },
  { name: 'Timestamp', namespace: namespace_63, type: Timestamp_17, minOccurs: 1, maxOccurs: 1 },
] } };
const IN_65: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"OrganisationIN_Type"}, attributes: [{ name: 'issuedBy', type: TransmittingCountry_4, required: false }, { name: 'INType', type: SendingCompanyIN_2, required: false }], value: SendingCompanyIN_2 };
const ReportingFI_66: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"CorrectableOrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_63, type: TransmittingCountry_5, minOccurs: 0, maxOccurs: Infinity },
  { name: 'IN', namespace: namespace_63, type: IN_65, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_63, type: Name_21, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_63, type: Address_25, minOccurs: 1, maxOccurs: Infinity },
  { name: 'DocSpec', namespace: namespace_63, type: DocSpec_29, minOccurs: 1, maxOccurs: 1 },
] } };
const AcctNumberType_67: ValueType = {"kind":"string","codes":["OECD601","OECD602","OECD603","OECD604","OECD605","OECD606"]};
const AccountNumber_68: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"FIAccountNumber_Type"}, attributes: [{ name: 'AcctNumberType', type: AcctNumberType_67, required: false }, { name: 'UndocumentedAccount', type: UndocumentedAccount_32, required: false }, { name: 'ClosedAccount', type: UndocumentedAccount_32, required: false }, { name: 'DormantAccount', type: UndocumentedAccount_32, required: false }], value: SendingCompanyIN_2 };
const EquityInterestType_69: ValueType = {"kind":"string","codes":["CRS401","CRS402","CRS403","CRS404","CRS405","CRS406","CRS407","CRS408","CRS409","CRS410"]};
const EquityInterestType_70: ElementType = { attributes: [], value: EquityInterestType_69 };
const SelfCert_71: ValueType = {"kind":"string","codes":["CRS900","CRS901","CRS902"]};
const SelfCert_72: ElementType = { attributes: [], value: SelfCert_71 };
const Name_73: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"NamePerson_Type"}, attributes: [{ name: 'nameType', type: nameType_20, required: false }], children: { group: 'sequence', particles: [
  { name: 'PrecedingTitle', namespace: namespace_63, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: 1 },
  { name: 'Title', namespace: namespace_63, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: Infinity },
  { name: 'FirstName', namespace: namespace_63, type: FirstName_35, minOccurs: 1, maxOccurs: 1 },
  { name: 'MiddleName', namespace: namespace_63, type: FirstName_35, minOccurs: 0, maxOccurs: Infinity },
  { name: 'NamePrefix', namespace: namespace_63, type: FirstName_35, minOccurs: 0, maxOccurs: 1 },
  { name: 'LastName', namespace: namespace_63, type: FirstName_35, minOccurs: 1, maxOccurs: 1 },
  { name: 'GenerationIdentifier', namespace: namespace_63, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Suffix', namespace: namespace_63, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: Infinity },
  { name: 'GeneralSuffix', namespace: namespace_63, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: 1 },
] } };
const CountryInfo_74: ElementType = { attributes: [], children: { group: 'choice', particles: [
  { name: 'CountryCode', namespace: namespace_63, type: TransmittingCountry_5, minOccurs: 1, maxOccurs: 1 },
  { name: 'FormerCountryName', namespace: namespace_63, type: SendingCompanyIN_3, minOccurs: 1, maxOccurs: 1 },
] } };
const BirthInfo_75: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  { name: 'BirthDate', namespace: namespace_63, type: ReportingPeriod_15, minOccurs: 0, maxOccurs: 1 },
  { name: 'City', namespace: namespace_63, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: 1 },
  { name: 'CitySubentity', namespace: namespace_63, type: SendingCompanyIN_3, minOccurs: 0, maxOccurs: 1 },
  { name: 'CountryInfo', namespace: namespace_63, type: CountryInfo_74, minOccurs: 0, maxOccurs: 1 },
] } };
const Individual_76: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"PersonParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_63, type: TransmittingCountry_5, minOccurs: 1, maxOccurs: Infinity },
  { name: 'TIN', namespace: namespace_63, type: TIN_34, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_63, type: Name_73, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_63, type: Address_25, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Nationality', namespace: namespace_63, type: TransmittingCountry_5, minOccurs: 0, maxOccurs: Infinity },
  { name: 'BirthInfo', namespace: namespace_63, type: BirthInfo_75, minOccurs: 0, maxOccurs: 1 },
] } };
const Organisation_77: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"OrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_63, type: TransmittingCountry_5, minOccurs: 0, maxOccurs: Infinity },
  { name: 'IN', namespace: namespace_63, type: IN_65, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_63, type: Name_21, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_63, type: Address_25, minOccurs: 1, maxOccurs: Infinity },
] } };
const AccountHolder_78: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"AccountHolder_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'EquityInterestType', namespace: namespace_63, type: EquityInterestType_70, minOccurs: 0, maxOccurs: Infinity },
  { name: 'SelfCert', namespace: namespace_63, type: SelfCert_72, minOccurs: 1, maxOccurs: 1 },
  { group: 'choice', particles: [
    { name: 'Individual', namespace: namespace_63, type: Individual_76, minOccurs: 1, maxOccurs: 1 },
    { group: 'sequence', particles: [
      { name: 'Organisation', namespace: namespace_63, type: Organisation_77, minOccurs: 1, maxOccurs: 1 },
      { name: 'AcctHolderType', namespace: namespace_63, type: AcctHolderType_42, minOccurs: 1, maxOccurs: 1 },
    ] },
  ] },
] } };
const CtrlgPersonType_79: ValueType = {"kind":"string","codes":["CRS800","CRS801","CRS802","CRS803","CRS804","CRS805","CRS806","CRS807","CRS808","CRS809","CRS810","CRS811","CRS812","CRS813"]};
const CtrlgPersonType_80: ElementType = { attributes: [], value: CtrlgPersonType_79 };
const SelfCert_81: ValueType = {"kind":"string","codes":["CRS1000","CRS1001","CRS1002"]};
const SelfCert_82: ElementType = { attributes: [], value: SelfCert_81 };
const ControllingPerson_83: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"ControllingPerson_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'Individual', namespace: namespace_63, type: Individual_76, minOccurs: 1, maxOccurs: 1 },
  { name: 'CtrlgPersonType', namespace: namespace_63, type: CtrlgPersonType_80, minOccurs: 1, maxOccurs: Infinity },
  { name: 'SelfCert', namespace: namespace_63, type: SelfCert_82, minOccurs: 1, maxOccurs: 1 },
] } };
const Payment_84: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"Payment_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'Type', namespace: namespace_63, type: Type_51, minOccurs: 1, maxOccurs: 1 },
  { name: 'PaymentAmnt', namespace: namespace_63, type: AccountBalance_49, minOccurs: 1, maxOccurs: 1 },
] } };
const DDProcedure_85: ValueType = {"kind":"string","codes":["CRS1200","CRS1201","CRS1202"]};
const DDProcedure_86: ElementType = { attributes: [], value: DDProcedure_85 };
const AccountType_87: ValueType = {"kind":"string","codes":["CRS1100","CRS1101","CRS1102","CRS1103","CRS1104"]};
const AccountType_88: ElementType = { attributes: [], value: AccountType_87 };
const Number_89: ValueType = {"kind":"integer","minInclusive":"1","maxInclusive":"200"};
const Number_90: ElementType = { attributes: [], value: Number_89 };
const JointAccount_91: ElementType = { attributes: [], children: { name: 'Number', namespace: namespace_63, type: Number_90, minOccurs: 1, maxOccurs: 1 } };
const AccountReport_92: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"CorrectableAccountReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocSpec', namespace: namespace_63, type: DocSpec_29, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountNumber', namespace: namespace_63, type: AccountNumber_68, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountHolder', namespace: namespace_63, type: AccountHolder_78, minOccurs: 1, maxOccurs: 1 },
  { name: 'ControllingPerson', namespace: namespace_63, type: ControllingPerson_83, minOccurs: 0, maxOccurs: Infinity },
  { name: 'AccountBalance', namespace: namespace_63, type: AccountBalance_49, minOccurs: 1, maxOccurs: 1 },
  { name: 'Payment', namespace: namespace_63, type: Payment_84, minOccurs: 0, maxOccurs: Infinity },
  { name: 'DDProcedure', namespace: namespace_63, type: DDProcedure_86, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountType', namespace: namespace_63, type: AccountType_88, minOccurs: 1, maxOccurs: 1 },
  { name: 'JointAccount', namespace: namespace_63, type: JointAccount_91, minOccurs: 0, maxOccurs: 1 },
] } };
const ReportingGroup_93: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  { name: 'Sponsor', namespace: namespace_63, type: ReportingFI_66, minOccurs: 0, maxOccurs: 1 },
  { name: 'Intermediary', namespace: namespace_63, type: ReportingFI_66, minOccurs: 0, maxOccurs: 1 },
  { name: 'AccountReport', namespace: namespace_63, type: AccountReport_92, minOccurs: 0, maxOccurs: Infinity },
  { name: 'PoolReport', namespace: namespace_63, type: PoolReport_59, minOccurs: 0, maxOccurs: Infinity },
] } };
const CrsBody_94: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"CrsBody_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ReportingFI', namespace: namespace_63, type: ReportingFI_66, minOccurs: 1, maxOccurs: 1 },
  { name: 'ReportingGroup', namespace: namespace_63, type: ReportingGroup_93, minOccurs: 1, maxOccurs: Infinity },
] } };
const CRS_OECD_95: ElementType = { attributes: [{ name: 'version', type: version_1, required: false }], children: { group: 'sequence', particles: [
  { name: 'MessageSpec', namespace: namespace_63, type: MessageSpec_64, minOccurs: 1, maxOccurs: 1 },
  { name: 'CrsBody', namespace: namespace_63, type: CrsBody_94, minOccurs: 0, maxOccurs: Infinity },
] } };
const namespace_96: string = 'urn:oecd:ties:fatca:v2';
const version_97: ValueType = {"kind":"string","maxLength":10};
const namespace_98: string = 'urn:oecd:ties:stffatcatypes:v2';
const SendingCompanyIN_99: ValueType = {"kind":"string","maxLength":200};
const SendingCompanyIN_100: ElementType = { attributes: [], value: SendingCompanyIN_99 };
const MessageType_101: ValueType = {"kind":"string","codes":["FATCA"]};
const MessageType_102: ElementType = { attributes: [], value: MessageType_101 };
const Warning_103: ValueType = {"kind":"string","maxLength":4000};
const Warning_104: ElementType = { attributes: [], value: Warning_103 };
const MessageSpec_105: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"MessageSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'SendingCompanyIN', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: 1 },
  { name: 'TransmittingCountry', namespace: namespace_98, type: TransmittingCountry_5, minOccurs: 1, maxOccurs: 1 },
  { name: 'ReceivingCountry', namespace: namespace_98, type: TransmittingCountry_5, minOccurs: 1, maxOccurs: 1 },
  { name: 'MessageType', namespace: namespace_98, type: MessageType_102, minOccurs: 1, maxOccurs: 1 },
  { name: 'Warning', namespace: namespace_98, type: Warning_104, minOccurs: 0, maxOccurs: 1 },
  { name: 'Contact', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: 1 },
  { name: 'MessageRefId', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 1, maxOccurs: 1 },
  { name: 'CorrMessageRefId', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: Infinity },
  { name: 'ReportingPeriod', namespace: namespace_98, type: ReportingPeriod_15, minOccurs: 1, maxOccurs: 1 },
  { name: 'Timestamp', namespace: namespace_98, type: Timestamp_17, minOccurs: 1, maxOccurs: 1 },
] } };
const TIN_106: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"TIN_Type"}, attributes: [{ name: 'issuedBy', type: TransmittingCountry_4, required: false }], value: SendingCompanyIN_2 };
const Name_107: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"NameOrganisation_Type"}, attributes: [{ name: 'nameType', type: nameType_20, required: false }], value: SendingCompanyIN_99 };
const AddressFix_108: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"AddressFix_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'Street', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: 1 },
  { name: 'BuildingIdentifier', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: 1 },
  { name: 'SuiteIdentifier', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: 1 },
  { name: 'FloorIdentifier', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: 1 },
  { name: 'DistrictName', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: 1 },
  { name: 'POB', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: 1 },
  { name: 'PostCode', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: 1 },
  { name: 'City', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 1, maxOccurs: 1 },
  { name: 'CountrySubentity', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: 1 },
] } };
const Address_109: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"Address_Type"}, attributes: [{ name: 'legalAddressType', type: legalAddressType_22, required: false }], children: { group: 'sequence', particles: [
  { name: 'CountryCode', namespace: namespace_98, type: TransmittingCountry_5, minOccurs: 1, maxOccurs: 1 },
  { group: 'choice', particles: [
    { name: 'AddressFree', namespace: namespace_98, type: Warning_104, minOccurs: 1, maxOccurs: 1 },
    { group: 'sequence', particles: [
      { name: 'AddressFix', namespace: namespace_98, type: AddressFix_108, minOccurs: 1, maxOccurs: 1 },
      { name: 'AddressFree', namespace: namespace_98, type: Warning_104, minOccurs: 0, maxOccurs: 1 },
    ] },
  ] },
] } };
const FilerCategory_110: ValueType = {"kind":"string","codes":["FATCA601","FATCA602","FATCA603","FATCA604","FATCA605","FATCA606","FATCA607","FATCA608","FATCA609","FATCA610","FATCA611"]};
const FilerCategory_111: ElementType = { attributes: [], value: FilerCategory_110 };
const DocTypeIndic_112: ValueType = {"kind":"string","codes":["FATCA1","FATCA11","FATCA12","FATCA13","FATCA14","FATCA2","FATCA3","FATCA4"]};
const DocTypeIndic_113: ElementType = { attributes: [], value: DocTypeIndic_112 };
const DocSpec_114: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"DocSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocTypeIndic', namespace: namespace_96, type: DocTypeIndic_113, minOccurs: 1, maxOccurs: 1 },
  { name: 'DocRefId', namespace: namespace_96, type: SendingCompanyIN_100, minOccurs: 1, maxOccurs: 1 },
  { name: 'CorrMessageRefId', namespace: namespace_96, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: 1 },
  { name: 'CorrDocRefId', namespace: namespace_96, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: 1 },
] } };
const ReportingFI_115: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CorrectableReportOrganisation_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_98, type: TransmittingCountry_5, minOccurs: 0, maxOccurs: Infinity },
  { name: 'TIN', namespace: namespace_98, type: TIN_106, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_98, type: Name_107, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_98, type: Address_109, minOccurs: 1, maxOccurs: Infinity },
  { name: 'FilerCategory', namespace: namespace_96, type: FilerCategory_111, minOccurs: 0, maxOccurs: 1 },
  { name: 'DocSpec', namespace: namespace_96, type: DocSpec_114, minOccurs: 1, maxOccurs: 1 },
] } };
const NoAccountToReport_116: ValueType = {"kind":"string","fixed":"yes"};
const NoAccountToReport_117: ElementType = { attributes: [], value: NoAccountToReport_116 };
const NilReport_118: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CorrectableNilReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocSpec', namespace: namespace_96, type: DocSpec_114, minOccurs: 1, maxOccurs: 1 },
  { name: 'NoAccountToReport', namespace: namespace_96, type: NoAccountToReport_117, minOccurs: 1, maxOccurs: 1 },
] } };
const AccountNumber_119: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"FIAccountNumber_Type"}, attributes: [{ name: 'AcctNumberType', type: AcctNumberType_31, required: false }], value: SendingCompanyIN_99 };
const AccountClosed_120: ElementType = { attributes: [], value: UndocumentedAccount_32 };
const FirstName_121: ElementType = { attributes: [{ name: 'xnlNameType', type: SendingCompanyIN_99, required: false }], value: SendingCompanyIN_99 };
const Name_122: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"NamePerson_Type"}, attributes: [{ name: 'nameType', type: nameType_20, required: false }], children: { group: 'sequence', particles: [
  { name: 'PrecedingTitle', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: 1 },
  { name: 'Title', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: Infinity },
  { name: 'FirstName', namespace: namespace_98, type: FirstName_121, minOccurs: 1, maxOccurs: 1 },
  { name: 'MiddleName', namespace: namespace_98, type: FirstName_121, minOccurs: 0, maxOccurs: Infinity },
  { name: 'NamePrefix', namespace: namespace_98, type: FirstName_121, minOccurs: 0, maxOccurs: 1 },
  { name: 'LastName', namespace: namespace_98, type: FirstName_121, minOccurs: 1, maxOccurs: 1 },
  { name: 'GenerationIdentifier', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Suffix', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: Infinity },
  { name: 'GeneralSuffix', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: 1 },
] } };
const CountryInfo_123: ElementType = { attributes: [], children: { group: 'choice', particles: [
  { name: 'CountryCode', namespace: namespace_98, type: TransmittingCountry_5, minOccurs: 1, maxOccurs: 1 },
  { name: 'FormerCountryName', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 1, maxOccurs: 1 },
] } };
const BirthInfo_124: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  { name: 'BirthDate', namespace: namespace_98, type: ReportingPeriod_15, minOccurs: 0, maxOccurs: 1 },
  { name: 'City', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: 1 },
  { name: 'CitySubentity', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: 1 },
  { name: 'CountryInfo', namespace: namespace_98, type: CountryInfo_123, minOccurs: 0, maxOccurs: 1 },
] } };
const Individual_125: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"PersonParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_98, type: TransmittingCountry_5, minOccurs: 0, maxOccurs: Infinity },
  { name: 'TIN', namespace: namespace_98, type: TIN_106, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_98, type: Name_122, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_98, type: Address_109, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Nationality', namespace: namespace_98, type: TransmittingCountry_5, minOccurs: 0, maxOccurs: Infinity },
  { name: 'BirthInfo', namespace: namespace_98, type: BirthInfo_124, minOccurs: 0, maxOccurs: 1 },
] } };
const Organisation_126: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"OrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_98, type: TransmittingCountry_5, minOccurs: 0, maxOccurs: Infinity },
  { name: 'TIN', namespace: namespace_98, type: TIN_106, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_98, type: Name_107, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_98, type: Address_109, minOccurs: 1, maxOccurs: Infinity },
] } };
const AcctHolderType_127: ValueType = {"kind":"string","codes":["FATCA101","FATCA102","FATCA103","FATCA104","FATCA105","FATCA106"]};
const AcctHolderType_128: ElementType = { attributes: [], value: AcctHolderType_127 };
const AccountHolder_129: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"AccountHolder_Type"}, attributes: [], children: { group: 'choice', particles: [
  { name: 'Individual', namespace: namespace_96, type: Individual_125, minOccurs: 1, maxOccurs: 1 },
  { group: 'sequence', particles: [
    { name: 'Organisation', namespace: namespace_96, type: Organisation_126, minOccurs: 1, maxOccurs: 1 },
    { name: 'AcctHolderType', namespace: namespace_96, type: AcctHolderType_128, minOccurs: 1, maxOccurs: 1 },
  ] },
] } };
const SubstantialOwner_130: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"SubstantialOwner_Type"}, attributes: [], children: { group: 'choice', particles: [
  { name: 'Individual', namespace: namespace_96, type: Individual_125, minOccurs: 1, maxOccurs: 1 },
  { name: 'Organisation', namespace: namespace_96, type: Organisation_126, minOccurs: 1, maxOccurs: 1 },
] } };
const currCode_131: ValueType = {"kind":"string","codes":["AED","AFN","ALL","AMD","ANG","AOA","ARS","AUD","AWG","AZN","BAM","BBD","BDT","BGN","BHD","BIF","BMD","BND","BOB","BOV","BRL","BSD","BTN","BWP","BYR","BZD","CAD","CDF","CHE","CHF","CHW","CLF","CLP","CNY","COP","COU","CRC","CUC","CUP","CVE","CZK","DJF","DKK","DOP","DZD","EGP","ERN","ETB","EUR","FJD","FKP","GBP","GEL","GHS","GIP","GMD","GNF","GTQ","GYD","HKD","HNL","HRK","HTG","HUF","IDR","ILS","INR","IQD","IRR","ISK","JMD","JOD","JPY","KES","KGS","KHR","KMF","KPW","KRW","KWD","KYD","KZT","LAK","LBP","LKR","LRD","LSL","LTL","LVL","LYD","MAD","MDL","MGA","MKD","MMK","MNT","MOP","MRO","MUR","MVR","MWK","MXN","MXV","MYR","MZN","NAD","NGN","NIO","NOK","NPR","NZD","OMR","PAB","PEN","PGK","PHP","PKR","PLN","PYG","QAR","RON","RSD","RUB","RWF","SAR","SBD","SCR","SDG","SEK","SGD","SHP","SLL","SOS","SRD","SSP","STD","SVC","SYP","SZL","THB","TJS","TMT","TND","TOP","TRY","TTD","TWD","TZS","UAH","UGX","USD","USN","USS","UYI","UYU","UZS","VEF","VND","VUV","WST","XAF","XAG","XAU","XBA","XBB","XBC","XBD","XCD","XDR","XFU","XOF","XPD","XPF","XPT","XSU","XUA","XXX","YER","ZAR","ZMW","ZWL"]};
const AccountBalance_132: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"MonAmnt_Type"}, attributes: [{ name: 'currCode', type: currCode_131, required: true }], value: AccountBalance_48 };
const Type_133: ValueType = {"kind":"string","codes":["FATCA501","FATCA502","FATCA503","FATCA504"]};
const Type_134: ElementType = { attributes: [], value: Type_133 };
const Payment_135: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"Payment_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'Type', namespace: namespace_96, type: Type_134, minOccurs: 1, maxOccurs: 1 },
  { name: 'PaymentTypeDesc', namespace: namespace_96, type: Warning_104, minOccurs: 0, maxOccurs: 1 },
  { name: 'PaymentAmnt', namespace: namespace_96, type: AccountBalance_132, minOccurs: 1, maxOccurs: 1 },
] } };
const CARRef_136: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CARRef_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'PoolReportReportingFIGIIN', namespace: namespace_96, type: SendingCompanyIN_100, minOccurs: 1, maxOccurs: 1 },
  { name: 'PoolReportMessageRefId', namespace: namespace_96, type: SendingCompanyIN_100, minOccurs: 1, maxOccurs: 1 },
  { name: 'PoolReportDocRefId', namespace: namespace_96, type: SendingCompanyIN_100, minOccurs: 1, maxOccurs: 1 },
] } };
const AdditionalItem_137: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  { name: 'ItemName', namespace: namespace_96, type: SendingCompanyIN_100, minOccurs: 1, maxOccurs: 1 },
  { name: 'ItemContent', namespace: namespace_96, type: Warning_104, minOccurs: 1, maxOccurs: 1 },
] } };
const AdditionalData_138: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"AdditionalData_Type"}, attributes: [], children: { name: 'AdditionalItem', namespace: namespace_96, type: AdditionalItem_137, minOccurs: 1, maxOccurs: 100 } };
const AccountReport_139: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CorrectableAccountReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocSpec', namespace: namespace_96, type: DocSpec_114, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountNumber', namespace: namespace_96, type: AccountNumber_119, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountClosed', namespace: namespace_96, type: AccountClosed_120, minOccurs: 0, maxOccurs: 1 },
  { name: 'AccountHolder', namespace: namespace_96, type: AccountHolder_129, minOccurs: 1, maxOccurs: 1 },
  { name: 'SubstantialOwner', namespace: namespace_96, type: SubstantialOwner_130, minOccurs: 0, maxOccurs: Infinity },
  { name: 'AccountBalance', namespace: namespace_96, type: AccountBalance_132, minOccurs: 1, maxOccurs: 1 },
  { name: 'Payment', namespace: namespace_96, type: Payment_135, minOccurs: 0, maxOccurs: Infinity },
  { name: 'CARRef', namespace: namespace_96, type: CARRef_136, minOccurs: 0, maxOccurs: 1 },
  { name: 'AdditionalData', namespace: namespace_96, type: AdditionalData_138, minOccurs: 0, maxOccurs: 1 },
] } };
const AccountCount_140: ValueType = {"kind":"integer","minInclusive":"1"};
const AccountCount_141: ElementType = { attributes: [], value: AccountCount_140 };
const PoolReport_142: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CorrectablePoolReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocSpec', namespace: namespace_96, type: DocSpec_114, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountCount', namespace: namespace_96, type: AccountCount_141, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountPoolReportType', namespace: namespace_96, type: AccountPoolReportType_58, minOccurs: 1, maxOccurs: 1 },
  { name: 'PoolBalance', namespace: namespace_96, type: AccountBalance_132, minOccurs: 1, maxOccurs: 1 },
] } };
const ReportingGroup_143: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  { name: 'Sponsor', namespace: namespace_96, type: ReportingFI_115, minOccurs: 0, maxOccurs: 1 },
  { name: 'Intermediary', namespace: namespace_96, type: ReportingFI_115, minOccurs: 0, maxOccurs: 1 },
  { group: 'choice', particles: [
    { name: 'NilReport', namespace: namespace_96, type: NilReport_118, minOccurs: 1, maxOccurs: 1 },
    { group: 'sequence', particles: [
      { name: 'AccountReport', namespace: namespace_96, type: AccountReport_139, minOccurs: 0, maxOccurs: Infinity },
      { name: 'PoolReport', namespace: namespace_96, type: PoolReport_142, minOccurs: 0, maxOccurs: Infinity },
    ] },
  ] },
] } };
const FATCA_144: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"Fatca_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ReportingFI', namespace: namespace_96, type: ReportingFI_115, minOccurs: 1, maxOccurs: 1 },
  { name: 'ReportingGroup', namespace: namespace_96, type: ReportingGroup_143, minOccurs: 1, maxOccurs: Infinity },
] } };
const FATCA_OECD_145: ElementType = { attributes: [{ name: 'version', type: version_97, required: false }], children: { group: 'sequence', particles: [
  { name: 'MessageSpec', namespace: namespace_96, type: MessageSpec_105, minOccurs: 1, maxOccurs: 1 },
  { name: 'FATCA', namespace: namespace_96, type: FATCA_144, minOccurs: 1, maxOccurs: Infinity },
] } };
const TransmittingCountry_146: ValueType = {"kind":"string","codes":["AD","AE","AF","AG","AI","AL","AM","AO","AQ","AR","AS","AT","AU","AW","AX","AZ","BA","BB","BD","BE","BF","BG","BH","BI","BJ","BL","BM","BN","BO","BQ","BR","BS","BT","BV","BW","BY","BZ","CA","CC","CD","CF","CG","CH","CI","CK","CL","CM","CN","CO","CR","CU","CV","CW","CX","CY","CZ","DE","DJ","DK","DM","DO","DZ","EC","EE","EG","EH","ER","ES","ET","FI","FJ","FK","FM","FO","FR","GA","GB","GD","GE","GF","GG","GH","GI","GL","GM","GN","GP","GQ","GR","GS","GT","GU","GW","GY","HK","HM","HN","HR","HT","HU","ID","IE","IL","IM","IN","IO","IQ","IR","IS","IT","JE","JM","JO","JP","KE","KG","KH","KI","KM","KN","KP","KR","KW","KY","KZ","LA","LB","LC","LI","LK","LR","LS","LT","LU","LV","LY","MA","MC","MD","ME","MF","MG","MH","MK","ML","MM","MN","MO","MP","MQ","MR","MS","MT","MU","MV","MW","MX","MY","MZ","NA","NC","NE","NF","NG","NI","NL","NO","NP","NR","NU","NZ","OM","PA","PE","PF","PG","PH","PK","PL","PM","PN","PR","PS","PT","PW","PY","QA","RE","RO","RS","RU","RW","SA","SB","SC","SD","SE","SG","SH","SI","SJ","SK","SL","SM","SN","SO","SR","SS","ST","SV","SX","SY","SZ","TC","TD","TF","TG","TH","TJ","TK","TL","TM","TN","TO","TR","TT","TV","TW","TZ","UA","UG","UM","US","UY","UZ","VA","VC","VE","VG","VI","VN","VU","WF","WS","XK","XX","YE","YT","ZA","ZM","ZW"]};
const TransmittingCountry_147: ElementType = { attributes: [], value: TransmittingCountry_146 };
const MessageSpec_148: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"MessageSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'SendingCompanyIN', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: 1 },
  { name: 'TransmittingCountry', namespace: namespace_98, type: TransmittingCountry_147, minOccurs: 1, maxOccurs: 1 },
  { name: 'ReceivingCountry', namespace: namespace_98, type: TransmittingCountry_147, minOccurs: 1, maxOccurs: 1 },
  { name: 'MessageType', namespace: namespace_98, type: MessageType_102, minOccurs: 1, maxOccurs: 1 },
  { name: 'Warning', namespace: namespace_98, type: Warning_104, minOccurs: 0, maxOccurs: 1 },
  { name: 'Contact', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: 1 },
  { name: 'MessageRefId', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 1, maxOccurs: 1 },
  { name: 'CorrMessageRefId', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: Infinity },
  { name: 'ReportingPeriod', namespace: namespace_98, type: ReportingPeriod_15, minOccurs: 1, maxOccurs: 1 },
  { name: 'Timestamp', namespace: namespace_98, type: Timestamp_17, minOccurs: 1, maxOccurs: 1 },
] } };
const TIN_149: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"TIN_Type"}, attributes: [{ name: 'issuedBy', type: TransmittingCountry_146, required: false }], value: SendingCompanyIN_2 };
const Address_150: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"Address_Type"}, attributes: [{ name: 'legalAddressType', type: legalAddressType_22, required: false }], children: { group: 'sequence', particles: [
  { name: 'CountryCode', namespace: namespace_98, type: TransmittingCountry_147, minOccurs: 1, maxOccurs: 1 },
  { group: 'choice', particles: [
    { name: 'AddressFree', namespace: namespace_98, type: Warning_104, minOccurs: 1, maxOccurs: 1 },
    { group: 'sequence', particles: [
      { name: 'AddressFix', namespace: namespace_98, type: AddressFix_108, minOccurs: 1, maxOccurs: 1 },
      { name: 'AddressFree', namespace: namespace_98, type: Warning_104, minOccurs: 0, maxOccurs: 1 },
    ] },
  ] },
] } };
const ReportingFI_151: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CorrectableReportOrganisation_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_98, type: TransmittingCountry_147, minOccurs: 0, maxOccurs: Infinity },
  { name: 'TIN', namespace: namespace_98, type: TIN_149, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_98, type: Name_107, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_98, type: Address_150, minOccurs: 1, maxOccurs: Infinity },
  { name: 'FilerCategory', namespace: namespace_96, type: FilerCategory_111, minOccurs: 0, maxOccurs: 1 },
  { name: 'DocSpec', namespace: namespace_96, type: DocSpec_114, minOccurs: 1, maxOccurs: 1 },
] } };
const CountryInfo_152: ElementType = { attributes: [], children: { group: 'choice', particles: [
  { name: 'CountryCode', namespace: namespace_98, type: TransmittingCountry_147, minOccurs: 1, maxOccurs: 1 },
  { name: 'FormerCountryName', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 1, maxOccurs: 1 },
] } };
const BirthInfo_153: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  { name: 'BirthDate', namespace: namespace_98, type: ReportingPeriod_15, minOccurs: 0, maxOccurs: 1 },
  { name: 'City', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: 1 },
  { name: 'CitySubentity', namespace: namespace_98, type: SendingCompanyIN_100, minOccurs: 0, maxOccurs: 1 },
  { name: 'CountryInfo', namespace: namespace_98, type: CountryInfo_152, minOccurs: 0, maxOccurs: 1 },
] } };
const Individual_154: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"PersonParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_98, type: TransmittingCountry_147, minOccurs: 0, maxOccurs: Infinity },
  { name: 'TIN', namespace: namespace_98, type: TIN_149, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_98, type: Name_122, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_98, type: Address_150, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Nationality', namespace: namespace_98, type: TransmittingCountry_147, minOccurs: 0, maxOccurs: Infinity },
  { name: 'BirthInfo', namespace: namespace_98, type: BirthInfo_153, minOccurs: 0, maxOccurs: 1 },
] } };
const Organisation_155: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"OrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_98, type: TransmittingCountry_147, minOccurs: 0, maxOccurs: Infinity },
  { name: 'TIN', namespace: namespace_98, type: TIN_149, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_98, type: Name_107, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_98, type: Address_150, minOccurs: 1, maxOccurs: Infinity },
] } };
const AccountHolder_156: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"AccountHolder_Type"}, attributes: [], children: { group: 'choice', particles: [
  { name: 'Individual', namespace: namespace_96, type: Individual_154, minOccurs: 1, maxOccurs: 1 },
  { group: 'sequence', particles: [
    { name: 'Organisation', namespace: namespace_96, type: Organisation_155, minOccurs: 1, maxOccurs: 1 },
    { name: 'AcctHolderType', namespace: namespace_96, type: AcctHolderType_128, minOccurs: 1, maxOccurs: 1 },
  ] },
] } };
const SubstantialOwner_157: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"SubstantialOwner_Type"}, attributes: [], children: { group: 'choice', particles: [
  { name: 'Individual', namespace: namespace_96, type: Individual_154, minOccurs: 1, maxOccurs: 1 },
  { name: 'Organisation', namespace: namespace_96, type: Organisation_155, minOccurs: 1, maxOccurs: 1 },
] } };
const currCode_158: ValueType = {"kind":"string","codes":["AED","AFN","ALL","AMD","ANG","AOA","ARS","AUD","AWG","AZN","BAM","BBD","BDT","BGN","BHD","BIF","BMD","BND","BOB","BOV","BRL","BSD","BTN","BWP","BYN","BYR","BZD","CAD","CDF","CHE","CHF","CHW","CLF","CLP","CNY","COP","COU","CRC","CUC","CUP","CVE","CZK","DJF","DKK","DOP","DZD","EGP","ERN","ETB","EUR","FJD","FKP","GBP","GEL","GHS","GIP","GMD","GNF","GTQ","GYD","HKD","HNL","HRK","HTG","HUF","IDR","ILS","INR","IQD","IRR","ISK","JMD","JOD","JPY","KES","KGS","KHR","KMF","KPW","KRW","KWD","KYD","KZT","LAK","LBP","LKR","LRD","LSL","LTL","LVL","LYD","MAD","MDL","MGA","MKD","MMK","MNT","MOP","MRO","MRU","MUR","MVR","MWK","MXN","MXV","MYR","MZN","NAD","NGN","NIO","NOK","NPR","NZD","OMR","PAB","PEN","PGK","PHP","PKR","PLN","PYG","QAR","RON","RSD","RUB","RWF","SAR","SBD","SCR","SDG","SEK","SGD","SHP","SLL","SOS","SRD","SSP","STD","STN","SVC","SYP","SZL","THB","TJS","TMT","TND","TOP","TRY","TTD","TWD","TZS","UAH","UGX","USD","USN","USS","UYI","UYU","UYW","UZS","VED","VEF","VES","VND","VUV","WST","XAF","XAG","XAU","XBA","XBB","XBC","XBD","XCD","XDR","XFU","XOF","XPD","XPF","XPT","XSU","XUA","XXX","YER","ZAR","ZMW","ZWL"]};
const AccountBalance_159: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"MonAmnt_Type"}, attributes: [{ name: 'currCode', type: currCode_158, required: true }], value: AccountBalance_48 };
const Payment_160: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"Payment_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'Type', namespace: namespace_96, type: Type_134, minOccurs: 1, maxOccurs: 1 },
  { name: 'PaymentTypeDesc', namespace: namespace_96, type: Warning_104, minOccurs: 0, maxOccurs: 1 },
  { name: 'PaymentAmnt', namespace: namespace_96, type: AccountBalance_159, minOccurs: 1, maxOccurs: 1 },
] } };
const AccountReport_161: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CorrectableAccountReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocSpec', namespace: namespace_96, type: DocSpec_114, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountNumber', namespace: namespace_96, type: AccountNumber_119, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountClosed', namespace: namespace_96, type: AccountClosed_120, minOccurs: 0, maxOccurs: 1 },
  { name: 'AccountHolder', namespace: namespace_96, type: AccountHolder_156, minOccurs: 1, maxOccurs: 1 },
  { name: 'SubstantialOwner', namespace: namespace_96, type: SubstantialOwner_157, minOccurs: 0, maxOccurs: Infinity },
  { name: 'AccountBalance', namespace: namespace_96, type: AccountBalance_159, minOccurs: 1, maxOccurs: 1 },
  { name: 'Payment', namespace: namespace_96, type: Payment_160, minOccurs: 0, maxOccurs: Infinity },
  { name: 'CARRef', namespace: namespace_96, type: CARRef_136, minOccurs: 0, maxOccurs: 1 },
  { name: 'AdditionalData', namespace: namespace_96, type: AdditionalData_138, minOccurs: 0, maxOccurs: 1 },
] } };
const PoolReport_162: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CorrectablePoolReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocSpec', namespace: namespace_96, type: DocSpec_114, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountCount', namespace: namespace_96, type: AccountCount_141, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountPoolReportType', namespace: namespace_96, type: AccountPoolReportType_58, minOccurs: 1, maxOccurs: 1 },
  { name: 'PoolBalance', namespace: namespace_96, type: AccountBalance_159, minOccurs: 1, maxOccurs: 1 },
] } };
const ReportingGroup_163: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  { name: 'Sponsor', namespace: namespace_96, type: ReportingFI_151, minOccurs: 0, maxOccurs: 1 },
  { name: 'Intermediary', namespace: namespace_96, type: ReportingFI_151, minOccurs: 0, maxOccurs: 1 },
  { group: 'choice', particles: [
    { name: 'NilReport', namespace: namespace_96, type: NilReport_118, minOccurs: 1, maxOccurs: 1 },
    { group: 'sequence', particles: [
      { name: 'AccountReport', namespace: namespace_96, type: AccountReport_161, minOccurs: 0, maxOccurs: Infinity },
      { name: 'PoolReport', namespace: namespace_96, type: PoolReport_162, minOccurs: 0, maxOccurs: Infinity },
    ] },
  ] },
] } };
const FATCA_164: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"Fatca_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ReportingFI', namespace: namespace_96, type: ReportingFI_151, minOccurs: 1, maxOccurs: 1 },
  { name: 'ReportingGroup', namespace: namespace_96, type: ReportingGroup_163, minOccurs: 1, maxOccurs: Infinity },
] } };
const FATCA_OECD_165: ElementType = { attributes: [{ name: 'version', type: version_97, required: false }], children: { group: 'sequence', particles: [
  { name: 'MessageSpec', namespace: namespace_96, type: MessageSpec_148, minOccurs: 1, maxOccurs: 1 },
  { name: 'FATCA', namespace: namespace_96, type: FATCA_164, minOccurs: 1, maxOccurs: Infinity },
] } };

export const SCHEMAS = {
  'crs-2.0': { name: 'CRS_OECD', namespace: namespace_0, type: CRS_OECD_62, minOccurs: 1, maxOccurs: 1 },
  'crs-3.0': { name: 'CRS_OECD', namespace: namespace_63, type: CRS_OECD_95, minOccurs: 1, maxOccurs: 1 },
  'fatca-2.0': { name: 'FATCA_OECD', namespace: namespace_96, type: FATCA_OECD_145, minOccurs: 1, maxOccurs: 1 },
  'fatca-2.0.1': { name: 'FATCA_OECD', namespace: namespace_96, type: FATCA_OECD_165, minOccurs: 1, maxOccurs: 1 },
} satisfies Record<string, ElementModel>;
