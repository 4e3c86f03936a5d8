// Written by `npm run generate`. Change the schemas, not this file.

import type { ElementModel, ElementType, ValueType } from '../schema/model.js';

const namespace_0: string = 'urn:oecd:ties:crs:v1';
const version_1: ValueType = {"kind":"string"};
const SendingCompanyIN_2: ElementType = { attributes: [], value: version_1 };
const TransmittingCountry_3: ValueType = {"kind":"string","codes":["AD","AE","AF","AG","AI","AL","AM","AO","AQ","AR","AS","AT","AU","AW","AX","AZ","BA","BB","BD","BE","BF","BG","BH","BI","BJ","BL","BM","BN","BO","BQ","BR","BS","BT","BV","BW","BY","BZ","CA","CC","CD","CF","CG","CH","CI","CK","CL","CM","CN","CO","CR","CU","CV","CW","CX","CY","CZ","DE","DJ","DK","DM","DO","DZ","EC","EE","EG","EH","ER","ES","ET","FI","FJ","FK","FM","FO","FR","GA","GB","GD","GE","GF","GG","GH","GI","GL","GM","GN","GP","GQ","GR","GS","GT","GU","GW","GY","HK","HM","HN","HR","HT","HU","ID","IE","IL","IM","IN","IO","IQ","IR","IS","IT","JE","JM","JO","JP","KE","KG","KH","KI","KM","KN","KP","KR","KW","KY","KZ","LA","LB","LC","LI","LK","LR","LS","LT","LU","LV","LY","MA","MC","MD","ME","MF","MG","MH","MK","ML","MM","MN","MO","MP","MQ","MR","MS","MT","MU","MV","MW","MX","MY","MZ","NA","NC","NE","NF","NG","NI","NL","NO","NP","NR","NU","NZ","OM","PA","PE","PF","PG","PH","PK","PL","PM","PN","PR","PS","PT","PW","PY","QA","RE","RO","RS","RU","RW","SA","SB","SC","SD","SE","SG","SH","SI","SJ","SK","SL","SM","SN","SO","SR","SS","ST","SV","SX","SY","SZ","TC","TD","TF","TG","TH","TJ","TK","TL","TM","TN","TO","TR","TT","TV","TW","TZ","UA","UG","UM","US","UY","UZ","VA","VC","VE","VG","VI","VN","VU","WF","WS","YE","YT","ZA","ZM","ZW"]};
const TransmittingCountry_4: ElementType = { attributes: [], value: TransmittingCountry_3 };
const MessageType_5: ValueType = {"kind":"string","codes":["CRS"]};
const MessageType_6: ElementType = { attributes: [], value: MessageType_5 };
const MessageTypeIndic_7: ValueType = {"kind":"string","codes":["CRS701","CRS702","CRS703"]};
const MessageTypeIndic_8: ElementType = { attributes: [], value: MessageTypeIndic_7 };
const ReportingPeriod_9: ValueType = {"kind":"date"};
const ReportingPeriod_10: ElementType = { attributes: [], value: ReportingPeriod_9 };
const Timestamp_11: ValueType = {"kind":"dateTime"};
const Timestamp_12: ElementType = { attributes: [], value: Timestamp_11 };
const MessageSpec_13: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"MessageSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'SendingCompanyIN', namespace: namespace_0, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'TransmittingCountry', namespace: namespace_0, type: TransmittingCountry_4, minOccurs: 1, maxOccurs: 1 },
  { name: 'ReceivingCountry', namespace: namespace_0, type: TransmittingCountry_4, minOccurs: 1, maxOccurs: 1 },
  { name: 'MessageType', namespace: namespace_0, type: MessageType_6, minOccurs: 1, maxOccurs: 1 },
  { name: 'Warning', namespace: namespace_0, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'Contact', namespace: namespace_0, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'MessageRefId', namespace: namespace_0, type: SendingCompanyIN_2, minOccurs: 1, maxOccurs: 1 },
  { name: 'MessageTypeIndic', namespace: namespace_0, type: MessageTypeIndic_8, minOccurs: 0, maxOccurs: 1 },
  { name: 'CorrMessageRefId', namespace: namespace_0, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: Infinity },
  { name: 'ReportingPeriod', namespace: namespace_0, type: ReportingPeriod_10, minOccurs: 1, maxOccurs: 1 },
  { name: 'Timestamp', namespace: namespace_0, type: Timestamp_12, minOccurs: 1, maxOccurs: 1 },
] } };
const IN_14: ValueType = {"kind":"string","minLength":1};
const IN_15: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"OrganisationIN_Type"}, attributes: [{ name: 'issuedBy', type: TransmittingCountry_3, required: false }, { name: 'INType', type: version_1, required: false }], value: IN_14 };
const nameType_16: ValueType = {"kind":"string","codes":["OECD201","OECD202","OECD203","OECD204","OECD205","OECD206","OECD207","OECD208"]};
const Name_17: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v1","name":"NameOrganisation_Type"}, attributes: [{ name: 'nameType', type: nameType_16, required: false }], value: version_1 };
const legalAddressType_18: ValueType = {"kind":"token","codes":["OECD301","OECD302","OECD303","OECD304","OECD305"]};
const namespace_19: string = 'urn:oecd:ties:commontypesfatcacrs:v1';
const AddressFix_20: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v1","name":"AddressFix_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'Street', namespace: namespace_19, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'BuildingIdentifier', namespace: namespace_19, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'SuiteIdentifier', namespace: namespace_19, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'FloorIdentifier', namespace: namespace_19, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'DistrictName', namespace: namespace_19, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'POB', namespace: namespace_19, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'PostCode', namespace: namespace_19, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'City', namespace: namespace_19, type: SendingCompanyIN_2, minOccurs: 1, maxOccurs: 1 },
  { name: 'CountrySubentity', namespace: namespace_19, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
] } };
const Address_21: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v1","name":"Address_Type"}, attributes: [{ name: 'legalAddressType', type: legalAddressType_18, required: false }], children: { group: 'sequence', particles: [
  { name: 'CountryCode', namespace: namespace_19, type: TransmittingCountry_4, minOccurs: 1, maxOccurs: 1 },
  { group: 'choice', particles: [
    { name: 'AddressFree', namespace: namespace_19, type: SendingCompanyIN_2, minOccurs: 1, maxOccurs: 1 },
    { group: 'sequence', particles: [
      { name: 'AddressFix', namespace: namespace_19, type: AddressFix_20, minOccurs: 1, maxOccurs: 1 },
      { name: 'AddressFree', namespace: namespace_19, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
    ] },
  ] },
] } };
const namespace_22: string = 'urn:oecd:ties:stf:v4';
const DocTypeIndic_23: ValueType = {"kind":"string","codes":["OECD0","OECD1","OECD10","OECD11","OECD12","OECD13","OECD2","OECD3"]};
const DocTypeIndic_24: ElementType = { attributes: [], value: DocTypeIndic_23 };
const DocSpec_25: ElementType = { name: {"namespace":"urn:oecd:ties:stf:v4","name":"DocSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocTypeIndic', namespace: namespace_22, type: DocTypeIndic_24, minOccurs: 1, maxOccurs: 1 },
  { name: 'DocRefId', namespace: namespace_22, type: SendingCompanyIN_2, minOccurs: 1, maxOccurs: 1 },
  { name: 'CorrMessageRefId', namespace: namespace_22, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'CorrDocRefId', namespace: namespace_22, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
] } };
const ReportingFI_26: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"CorrectableOrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_0, type: TransmittingCountry_4, minOccurs: 0, maxOccurs: Infinity },
  { name: 'IN', namespace: namespace_0, type: IN_15, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_0, type: Name_17, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_0, type: Address_21, minOccurs: 1, maxOccurs: Infinity },
  { name: 'DocSpec', namespace: namespace_0, type: DocSpec_25, minOccurs: 1, maxOccurs: 1 },
] } };
const AcctNumberType_27: ValueType = {"kind":"string","codes":["OECD601","OECD602","OECD603","OECD604","OECD605"]};
const UndocumentedAccount_28: ValueType = {"kind":"boolean"};
const AccountNumber_29: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"FIAccountNumber_Type"}, attributes: [{ name: 'AcctNumberType', type: AcctNumberType_27, required: false }, { name: 'UndocumentedAccount', type: UndocumentedAccount_28, required: false }, { name: 'ClosedAccount', type: UndocumentedAccount_28, required: false }, { name: 'DormantAccount', type: UndocumentedAccount_28, required: false }], value: version_1 };
const TIN_30: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v1","name":"TIN_Type"}, attributes: [{ name: 'issuedBy', type: TransmittingCountry_3, required: false }], value: IN_14 };
const FirstName_31: ElementType = { attributes: [{ name: 'xnlNameType', type: version_1, required: false }], value: version_1 };
const Name_32: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"NamePerson_Type"}, attributes: [{ name: 'nameType', type: nameType_16, required: false }], children: { group: 'sequence', particles: [
  { name: 'PrecedingTitle', namespace: namespace_0, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'Title', namespace: namespace_0, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: Infinity },
  { name: 'FirstName', namespace: namespace_0, type: FirstName_31, minOccurs: 1, maxOccurs: 1 },
  { name: 'MiddleName', namespace: namespace_0, type: FirstName_31, minOccurs: 0, maxOccurs: Infinity },
  { name: 'NamePrefix', namespace: namespace_0, type: FirstName_31, minOccurs: 0, maxOccurs: 1 },
  { name: 'LastName', namespace: namespace_0, type: FirstName_31, minOccurs: 1, maxOccurs: 1 },
  { name: 'GenerationIdentifier', namespace: namespace_0, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Suffix', namespace: namespace_0, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: Infinity },
  { name: 'GeneralSuffix', namespace: namespace_0, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
] } };
const CountryInfo_33: ElementType = { attributes: [], children: { group: 'choice', particles: [
  { name: 'CountryCode', namespace: namespace_0, type: TransmittingCountry_4, minOccurs: 1, maxOccurs: 1 },
  { name: 'FormerCountryName', namespace: namespace_0, type: SendingCompanyIN_2, minOccurs: 1, maxOccurs: 1 },
] } };
const BirthInfo_34: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  { name: 'BirthDate', namespace: namespace_0, type: ReportingPeriod_10, minOccurs: 0, maxOccurs: 1 },
  { name: 'City', namespace: namespace_0, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'CitySubentity', namespace: namespace_0, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'CountryInfo', namespace: namespace_0, type: CountryInfo_33, minOccurs: 0, maxOccurs: 1 },
] } };
const Individual_35: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"PersonParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_0, type: TransmittingCountry_4, minOccurs: 1, maxOccurs: Infinity },
  { name: 'TIN', namespace: namespace_0, type: TIN_30, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_0, type: Name_32, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_0, type: Address_21, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Nationality', namespace: namespace_0, type: TransmittingCountry_4, minOccurs: 0, maxOccurs: Infinity },
  { name: 'BirthInfo', namespace: namespace_0, type: BirthInfo_34, minOccurs: 0, maxOccurs: 1 },
] } };
const Organisation_36: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"OrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_0, type: TransmittingCountry_4, minOccurs: 0, maxOccurs: Infinity },
  { name: 'IN', namespace: namespace_0, type: IN_15, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_0, type: Name_17, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_0, type: Address_21, minOccurs: 1, maxOccurs: Infinity },
] } };
const AcctHolderType_37: ValueType = {"kind":"string","codes":["CRS101","CRS102","CRS103"]};
const AcctHolderType_38: ElementType = { attributes: [], value: AcctHolderType_37 };
const AccountHolder_39: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"AccountHolder_Type"}, attributes: [], children: { group: 'choice', particles: [
  { name: 'Individual', namespace: namespace_0, type: Individual_35, minOccurs: 1, maxOccurs: 1 },
  { group: 'sequence', particles: [
    { name: 'Organisation', namespace: namespace_0, type: Organisation_36, minOccurs: 1, maxOccurs: 1 },
    { name: 'AcctHolderType', namespace: namespace_0, type: AcctHolderType_38, minOccurs: 1, maxOccurs: 1 },
  ] },
] } };
const CtrlgPersonType_40: ValueType = {"kind":"string","codes":["CRS801","CRS802","CRS803","CRS804","CRS805","CRS806","CRS807","CRS808","CRS809","CRS810","CRS811","CRS812","CRS813"]};
const CtrlgPersonType_41: ElementType = { attributes: [], value: CtrlgPersonType_40 };
const ControllingPerson_42: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"ControllingPerson_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'Individual', namespace: namespace_0, type: Individual_35, minOccurs: 1, maxOccurs: 1 },
  { name: 'CtrlgPersonType', namespace: namespace_0, type: CtrlgPersonType_41, minOccurs: 0, maxOccurs: 1 },
] } };
const currCode_43: ValueType = {"kind":"string","codes":["AED","AFN","ALL","AMD","ANG","AOA","ARS","AUD","AWG","AZN","BAM","BBD","BDT","BGN","BHD","BIF","BMD","BND","BOB","BOV","BRL","BSD","BTN","BWP","BYR","BZD","CAD","CDF","CHE","CHF","CHW","CLF","CLP","CNY","COP","COU","CRC","CUC","CUP","CVE","CZK","DJF","DKK","DOP","DZD","EGP","ERN","ETB","EUR","FJD","FKP","GBP","GEL","GHS","GIP","GMD","GNF","GTQ","GYD","HKD","HNL","HRK","HTG","HUF","IDR","ILS","INR","IQD","IRR","ISK","JMD","JOD","JPY","KES","KGS","KHR","KMF","KPW","KRW","KWD","KYD","KZT","LAK","LBP","LKR","LRD","LSL","LTL","LVL","LYD","MAD","MDL","MGA","MKD","MMK","MNT","MOP","MRO","MUR","MVR","MWK","MXN","MXV","MYR","MZN","NAD","NGN","NIO","NOK","NPR","NZD","OMR","PAB","PEN","PGK","PHP","PKR","PLN","PYG","QAR","RON","RSD","RUB","RWF","SAR","SBD","SCR","SDG","SEK","SGD","SHP","SLL","SOS","SRD","SSP","STD","SVC","SYP","SZL","THB","TJS","TMT","TND","TOP","TRY","TTD","TWD","TZS","UAH","UGX","USD","USN","USS","UYI","UYU","UZS","VEF","VND","VUV","WST","XAF","XAG","XAU","XBA","XBB","XBC","XBD","XCD","XDR","XFU","XOF","XPD","XPF","XPT","XSU","XUA","XXX","YER","ZAR","ZMW","ZWL"]};
const AccountBalance_44: ValueType = {"kind":"decimal","fractionDigits":2};
const AccountBalance_45: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v1","name":"MonAmnt_Type"}, attributes: [{ name: 'currCode', type: currCode_43, required: true }], value: AccountBalance_44 };
const Type_46: ValueType = {"kind":"string","codes":["CRS501","CRS502","CRS503","CRS504"]};
const Type_47: ElementType = { attributes: [], value: Type_46 };
const Payment_48: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"Payment_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'Type', namespace: namespace_0, type: Type_47, minOccurs: 1, maxOccurs: 1 },
  { name: 'PaymentAmnt', namespace: namespace_0, type: AccountBalance_45, minOccurs: 1, maxOccurs: 1 },
] } };
const AccountReport_49: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"CorrectableAccountReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocSpec', namespace: namespace_0, type: DocSpec_25, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountNumber', namespace: namespace_0, type: AccountNumber_29, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountHolder', namespace: namespace_0, type: AccountHolder_39, minOccurs: 1, maxOccurs: 1 },
  { name: 'ControllingPerson', namespace: namespace_0, type: ControllingPerson_42, minOccurs: 0, maxOccurs: Infinity },
  { name: 'AccountBalance', namespace: namespace_0, type: AccountBalance_45, minOccurs: 1, maxOccurs: 1 },
  { name: 'Payment', namespace: namespace_0, type: Payment_48, minOccurs: 0, maxOccurs: Infinity },
] } };
const namespace_50: string = 'urn:oecd:ties:fatca:v1';
const AccountCount_51: ValueType = {"kind":"integer"};
const AccountCount_52: ElementType = { attributes: [], value: AccountCount_51 };
const AccountPoolReportType_53: ValueType = {"kind":"string","codes":["FATCA201","FATCA202","FATCA203","FATCA204","FATCA205","FATCA206"]};
const AccountPoolReportType_54: ElementType = { attributes: [], value: AccountPoolReportType_53 };
const PoolReport_55: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v1","name":"CorrectablePoolReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocSpec', namespace: namespace_50, type: DocSpec_25, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountCount', namespace: namespace_50, type: AccountCount_52, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountPoolReportType', namespace: namespace_50, type: AccountPoolReportType_54, minOccurs: 1, maxOccurs: 1 },
  { name: 'PoolBalance', namespace: namespace_50, type: AccountBalance_45, minOccurs: 1, maxOccurs: 1 },
] } };
const ReportingGroup_56: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  { name: 'Sponsor', namespace: namespace_0, type: ReportingFI_26, minOccurs: 0, maxOccurs: 1 },
  { name: 'Intermediary', namespace: namespace_0, type: ReportingFI_26, minOccurs: 0, maxOccurs: 1 },
  { name: 'AccountReport', namespace: namespace_0, type: AccountReport_49, minOccurs: 0, maxOccurs: Infinity },
  { name: 'PoolReport', namespace: namespace_0, type: PoolReport_55, minOccurs: 0, maxOccurs: Infinity },
] } };
const CrsBody_57: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v1","name":"CrsBody_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ReportingFI', namespace: namespace_0, type: ReportingFI_26, minOccurs: 1, maxOccurs: 1 },
  { name: 'ReportingGroup', namespace: namespace_0, type: ReportingGroup_56, minOccurs: 1, maxOccurs: Infinity },
] } };
const CRS_OECD_58: ElementType = { attributes: [{ name: 'version', type: version_1, required: false }], children: { group: 'sequence', particles: [
  { name: 'MessageSpec', namespace: namespace_0, type: MessageSpec_13, minOccurs: 1, maxOccurs: 1 },
  { name: 'CrsBody', namespace: namespace_0, type: CrsBody_57, minOccurs: 1, maxOccurs: Infinity },
] } };
const namespace_59: string = 'urn:oecd:ties:crs:v2';
const version_60: ValueType = {"kind":"string","minLength":1,"maxLength":10};
const SendingCompanyIN_61: ValueType = {"kind":"string","minLength":1,"maxLength":200};
const SendingCompanyIN_62: ElementType = { attributes: [], value: SendingCompanyIN_61 };
const TransmittingCountry_63: ValueType = {"kind":"string","codes":["AD","AE","AF","AG","AI","AL","AM","AO","AQ","AR","AS","AT","AU","AW","AX","AZ","BA","BB","BD","BE","BF","BG","BH","BI","BJ","BL","BM","BN","BO","BQ","BR","BS","BT","BV","BW","BY","BZ","CA","CC","CD","CF","CG","CH","CI","CK","CL","CM","CN","CO","CR","CU","CV","CW","CX","CY","CZ","DE","DJ","DK","DM","DO","DZ","EC","EE","EG","EH","ER","ES","ET","FI","FJ","FK","FM","FO","FR","GA","GB","GD","GE","GF","GG","GH","GI","GL","GM","GN","GP","GQ","GR","GS","GT","GU","GW","GY","HK","HM","HN","HR","HT","HU","ID","IE","IL","IM","IN","IO","IQ","IR","IS","IT","JE","JM","JO","JP","KE","KG","KH","KI","KM","KN","KP","KR","KW","KY","KZ","LA","LB","LC","LI","LK","LR","LS","LT","LU","LV","LY","MA","MC","MD","ME","MF","MG","MH","MK","ML","MM","MN","MO","MP","MQ","MR","MS","MT","MU","MV","MW","MX","MY","MZ","NA","NC","NE","NF","NG","NI","NL","NO","NP","NR","NU","NZ","OM","PA","PE","PF","PG","PH","PK","PL","PM","PN","PR","PS","PT","PW","PY","QA","RE","RO","RS","RU","RW","SA","SB","SC","SD","SE","SG","SH","SI","SJ","SK","SL","SM","SN","SO","SR","SS","ST","SV","SX","SY","SZ","TC","TD","TF","TG","TH","TJ","TK","TL","TM","TN","TO","TR","TT","TV","TW","TZ","UA","UG","UM","US","UY","UZ","VA","VC","VE","VG","VI","VN","VU","WF","WS","XK","YE","YT","ZA","ZM","ZW"]};
const TransmittingCountry_64: ElementType = { attributes: [], value: TransmittingCountry_63 };
const Warning_65: ValueType = {"kind":"string","minLength":1,"maxLength":4000};
const Warning_66: ElementType = { attributes: [], value: Warning_65 };
const MessageRefId_67: ValueType = {"kind":"string","minLength":1,"maxLength":170};
const MessageRefId_68: ElementType = { attributes: [], value: MessageRefId_67 };
const MessageSpec_69: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"MessageSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'SendingCompanyIN', namespace: namespace_59, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: 1 },
  { name: 'TransmittingCountry', namespace: namespace_59, type: TransmittingCountry_64, minOccurs: 1, maxOccurs: 1 },
  { name: 'ReceivingCountry', namespace: namespace_59, type: TransmittingCountry_64, minOccurs: 1, maxOccurs: 1 },
  { name: 'MessageType', namespace: namespace_59, type: MessageType_6, minOccurs: 1, maxOccurs: 1 },
  { name: 'Warning', namespace: namespace_59, type: Warning_66, minOccurs: 0, maxOccurs: 1 },
  { name: 'Contact', namespace: namespace_59, type: Warning_66, minOccurs: 0, maxOccurs: 1 },
  { name: 'MessageRefId', namespace: namespace_59, type: MessageRefId_68, minOccurs: 1, maxOccurs: 1 },
  { name: 'MessageTypeIndic', namespace: namespace_59, type: MessageTypeIndic_8, minOccurs: 1, maxOccurs: 1 },
  { name: 'CorrMessageRefId', namespace: namespace_59, type: MessageRefId_68, minOccurs: 0, maxOccurs: Infinity },
  { name: 'ReportingPeriod', namespace: namespace_59, type: ReportingPeriod_10, minOccurs: 1, maxOccurs: 1 },
  { name: 'Timestamp', namespace: namespace_59, type: Timestamp_12, minOccurs: 1, maxOccurs: 1 },
] } };
const IN_70: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"OrganisationIN_Type"}, attributes: [{ name: 'issuedBy', type: TransmittingCountry_63, required: false }, { name: 'INType', type: SendingCompanyIN_61, required: false }], value: SendingCompanyIN_61 };
const Name_71: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v2","name":"NameOrganisation_Type"}, attributes: [{ name: 'nameType', type: nameType_16, required: false }], value: SendingCompanyIN_61 };
const namespace_72: string = 'urn:oecd:ties:commontypesfatcacrs:v2';
const AddressFix_73: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v2","name":"AddressFix_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'Street', namespace: namespace_72, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: 1 },
  { name: 'BuildingIdentifier', namespace: namespace_72, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: 1 },
  { name: 'SuiteIdentifier', namespace: namespace_72, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: 1 },
  { name: 'FloorIdentifier', namespace: namespace_72, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: 1 },
  { name: 'DistrictName', namespace: namespace_72, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: 1 },
  { name: 'POB', namespace: namespace_72, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: 1 },
  { name: 'PostCode', namespace: namespace_72, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: 1 },
  { name: 'City', namespace: namespace_72, type: SendingCompanyIN_62, minOccurs: 1, maxOccurs: 1 },
  { name: 'CountrySubentity', namespace: namespace_72, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: 1 },
] } };
const Address_74: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v2","name":"Address_Type"}, attributes: [{ name: 'legalAddressType', type: legalAddressType_18, required: false }], children: { group: 'sequence', particles: [
  { name: 'CountryCode', namespace: namespace_72, type: TransmittingCountry_64, minOccurs: 1, maxOccurs: 1 },
  { group: 'choice', particles: [
    { name: 'AddressFree', namespace: namespace_72, type: Warning_66, minOccurs: 1, maxOccurs: 1 },
    { group: 'sequence', particles: [
      { name: 'AddressFix', namespace: namespace_72, type: AddressFix_73, minOccurs: 1, maxOccurs: 1 },
      { name: 'AddressFree', namespace: namespace_72, type: Warning_66, minOccurs: 0, maxOccurs: 1 },
    ] },
  ] },
] } };
const namespace_75: string = 'urn:oecd:ties:crsstf:v5';
const DocSpec_76: ElementType = { name: {"namespace":"urn:oecd:ties:crsstf:v5","name":"DocSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocTypeIndic', namespace: namespace_75, type: DocTypeIndic_24, minOccurs: 1, maxOccurs: 1 },
  { name: 'DocRefId', namespace: namespace_75, type: SendingCompanyIN_62, minOccurs: 1, maxOccurs: 1 },
  { name: 'CorrMessageRefId', namespace: namespace_75, type: MessageRefId_68, minOccurs: 0, maxOccurs: 1 },
  { name: 'CorrDocRefId', namespace: namespace_75, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: 1 },
] } };
const ReportingFI_77: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"CorrectableOrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_59, type: TransmittingCountry_64, minOccurs: 0, maxOccurs: Infinity },
  { name: 'IN', namespace: namespace_59, type: IN_70, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_59, type: Name_71, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_59, type: Address_74, minOccurs: 1, maxOccurs: Infinity },
  { name: 'DocSpec', namespace: namespace_59, type: DocSpec_76, minOccurs: 1, maxOccurs: 1 },
] } };
const AccountNumber_78: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"FIAccountNumber_Type"}, attributes: [{ name: 'AcctNumberType', type: AcctNumberType_27, required: false }, { name: 'UndocumentedAccount', type: UndocumentedAccount_28, required: false }, { name: 'ClosedAccount', type: UndocumentedAccount_28, required: false }, { name: 'DormantAccount', type: UndocumentedAccount_28, required: false }], value: SendingCompanyIN_61 };
const TIN_79: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v2","name":"TIN_Type"}, attributes: [{ name: 'issuedBy', type: TransmittingCountry_63, required: false }], value: SendingCompanyIN_61 };
const FirstName_80: ElementType = { attributes: [{ name: 'xnlNameType', type: SendingCompanyIN_61, required: false }], value: SendingCompanyIN_61 };
const Name_81: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"NamePerson_Type"}, attributes: [{ name: 'nameType', type: nameType_16, required: false }], children: { group: 'sequence', particles: [
  { name: 'PrecedingTitle', namespace: namespace_59, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: 1 },
  { name: 'Title', namespace: namespace_59, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: Infinity },
  { name: 'FirstName', namespace: namespace_59, type: FirstName_80, minOccurs: 1, maxOccurs: 1 },
  { name: 'MiddleName', namespace: namespace_59, type: FirstName_80, minOccurs: 0, maxOccurs: Infinity },
  { name: 'NamePrefix', namespace: namespace_59, type: FirstName_80, minOccurs: 0, maxOccurs: 1 },
  { name: 'LastName', namespace: namespace_59, type: FirstName_80, minOccurs: 1, maxOccurs: 1 },
  { name: 'GenerationIdentifier', namespace: namespace_59, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Suffix', namespace: namespace_59, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: Infinity },
  { name: 'GeneralSuffix', namespace: namespace_59, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: 1 },
] } };
const CountryInfo_82: ElementType = { attributes: [], children: { group: 'choice', particles: [
  { name: 'CountryCode', namespace: namespace_59, type: TransmittingCountry_64, minOccurs: 1, maxOccurs: 1 },
  { name: 'FormerCountryName', namespace: namespace_59, type: SendingCompanyIN_62, minOccurs: 1, maxOccurs: 1 },
] } };
const BirthInfo_83: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  { name: 'BirthDate', namespace: namespace_59, type: ReportingPeriod_10, minOccurs: 0, maxOccurs: 1 },
  { name: 'City', namespace: namespace_59, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: 1 },
  { name: 'CitySubentity', namespace: namespace_59, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: 1 },
  { name: 'CountryInfo', namespace: namespace_59, type: CountryInfo_82, minOccurs: 0, maxOccurs: 1 },
] } };
const Individual_84: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"PersonParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_59, type: TransmittingCountry_64, minOccurs: 1, maxOccurs: Infinity },
  { name: 'TIN', namespace: namespace_59, type: TIN_79, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_59, type: Name_81, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_59, type: Address_74, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Nationality', namespace: namespace_59, type: TransmittingCountry_64, minOccurs: 0, maxOccurs: Infinity },
  { name: 'BirthInfo', namespace: namespace_59, type: BirthInfo_83, minOccurs: 0, maxOccurs: 1 },
] } };
const Organisation_85: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"OrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_59, type: TransmittingCountry_64, minOccurs: 0, maxOccurs: Infinity },
  { name: 'IN', namespace: namespace_59, type: IN_70, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_59, type: Name_71, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_59, type: Address_74, minOccurs: 1, maxOccurs: Infinity },
] } };
const AccountHolder_86: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"AccountHolder_Type"}, attributes: [], children: { group: 'choice', particles: [
  { name: 'Individual', namespace: namespace_59, type: Individual_84, minOccurs: 1, maxOccurs: 1 },
  { group: 'sequence', particles: [
    { name: 'Organisation', namespace: namespace_59, type: Organisation_85, minOccurs: 1, maxOccurs: 1 },
    { name: 'AcctHolderType', namespace: namespace_59, type: AcctHolderType_38, minOccurs: 1, maxOccurs: 1 },
  ] },
] } };
const ControllingPerson_87: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"ControllingPerson_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'Individual', namespace: namespace_59, type: Individual_84, minOccurs: 1, maxOccurs: 1 },
  { name: 'CtrlgPersonType', namespace: namespace_59, type: CtrlgPersonType_41, minOccurs: 0, maxOccurs: 1 },
] } };
const currCode_88: ValueType = {"kind":"string","codes":["AED","AFN","ALL","AMD","ANG","AOA","ARS","AUD","AWG","AZN","BAM","BBD","BDT","BGN","BHD","BIF","BMD","BND","BOB","BOV","BRL","BSD","BTN","BWP","BYN","BYR","BZD","CAD","CDF","CHE","CHF","CHW","CLF","CLP","CNY","COP","COU","CRC","CUC","CUP","CVE","CZK","DJF","DKK","DOP","DZD","EGP","ERN","ETB","EUR","FJD","FKP","GBP","GEL","GHS","GIP","GMD","GNF","GTQ","GYD","HKD","HNL","HRK","HTG","HUF","IDR","ILS","INR","IQD","IRR","ISK","JMD","JOD","JPY","KES","KGS","KHR","KMF","KPW","KRW","KWD","KYD","KZT","LAK","LBP","LKR","LRD","LSL","LTL","LVL","LYD","MAD","MDL","MGA","MKD","MMK","MNT","MOP","MRO","MRU","MUR","MVR","MWK","MXN","MXV","MYR","MZN","NAD","NGN","NIO","NOK","NPR","NZD","OMR","PAB","PEN","PGK","PHP","PKR","PLN","PYG","QAR","RON","RSD","RUB","RWF","SAR","SBD","SCR","SDG","SEK","SGD","SHP","SLL","SOS","SRD","SSP","STD","STN","SVC","SYP","SZL","THB","TJS","TMT","TND","TOP","TRY","TTD","TWD","TZS","UAH","UGX","USD","USN","USS","UYI","UYU","UYW","UZS","VEF","VES","VND","VUV","WST","XAF","XAG","XAU","XBA","XBB","XBC","XBD","XCD","XDR","XFU","XOF","XPD","XPF","XPT","XSU","XUA","XXX","YER","ZAR","ZMW","ZWL"]};
const AccountBalance_89: ElementType = { name: {"namespace":"urn:oecd:ties:commontypesfatcacrs:v2","name":"MonAmnt_Type"}, attributes: [{ name: 'currCode', type: currCode_88, required: true }], value: AccountBalance_44 };
const Payment_90: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"Payment_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'Type', namespace: namespace_59, type: Type_47, minOccurs: 1, maxOccurs: 1 },
  { name: 'PaymentAmnt', namespace: namespace_59, type: AccountBalance_89, minOccurs: 1, maxOccurs: 1 },
] } };
const AccountReport_91: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"CorrectableAccountReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocSpec', namespace: namespace_59, type: DocSpec_76, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountNumber', namespace: namespace_59, type: AccountNumber_78, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountHolder', namespace: namespace_59, type: AccountHolder_86, minOccurs: 1, maxOccurs: 1 },
  { name: 'ControllingPerson', namespace: namespace_59, type: ControllingPerson_87, minOccurs: 0, maxOccurs: Infinity },
  { name: 'AccountBalance', namespace: namespace_59, type: AccountBalance_89, minOccurs: 1, maxOccurs: 1 },
  { name: 'Payment', namespace: namespace_59, type: Payment_90, minOccurs: 0, maxOccurs: Infinity },
] } };
const PoolReport_92: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v1","name":"CorrectablePoolReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocSpec', namespace: namespace_50, type: DocSpec_76, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountCount', namespace: namespace_50, type: AccountCount_52, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountPoolReportType', namespace: namespace_50, type: AccountPoolReportType_54, minOccurs: 1, maxOccurs: 1 },
  { name: 'PoolBalance', namespace: namespace_50, type: AccountBalance_89, minOccurs: 1, maxOccurs: 1 },
] } };
const ReportingGroup_93: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  { name: 'Sponsor', namespace: namespace_59, type: ReportingFI_77, minOccurs: 0, maxOccurs: 1 },
  { name: 'Intermediary', namespace: namespace_59, type: ReportingFI_77, minOccurs: 0, maxOccurs: 1 },
  { name: 'AccountReport', namespace: namespace_59, type: AccountReport_91, minOccurs: 0, maxOccurs: Infinity },
  { name: 'PoolReport', namespace: namespace_59, type: PoolReport_92, minOccurs: 0, maxOccurs: Infinity },
] } };
const CrsBody_94: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v2","name":"CrsBody_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ReportingFI', namespace: namespace_59, type: ReportingFI_77, minOccurs: 1, maxOccurs: 1 },
  { name: 'ReportingGroup', namespace: namespace_59, type: ReportingGroup_93, minOccurs: 1, maxOccurs: Infinity },
] } };
const CRS_OECD_95: ElementType = { attributes: [{ name: 'version', type: version_60, required: false }], children: { group: 'sequence', particles: [
  { name: 'MessageSpec', namespace: namespace_59, type: MessageSpec_69, minOccurs: 1, maxOccurs: 1 },
  { name: 'CrsBody', namespace: namespace_59, type: CrsBody_94, minOccurs: 0, maxOccurs: Infinity },
] } };
const namespace_96: string = 'urn:oecd:ties:crs:v3';
const MessageSpec_97: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"MessageSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'SendingCompanyIN', namespace: namespace_96, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: 1 },
  { name: 'TransmittingCountry', namespace: namespace_96, type: TransmittingCountry_64, minOccurs: 1, maxOccurs: 1 },
  { name: 'ReceivingCountry', namespace: namespace_96, type: TransmittingCountry_64, minOccurs: 1, maxOccurs: 1 },
  { name: 'MessageType', namespace: namespace_96, type: MessageType_6, minOccurs: 1, maxOccurs: 1 },
  { name: 'Warning', namespace: namespace_96, type: Warning_66, minOccurs: 0, maxOccurs: 1 },
  { name: 'Contact', namespace: namespace_96, type: Warning_66, minOccurs: 0, maxOccurs: 1 },
  { name: 'MessageRefId', namespace: namespace_96, type: MessageRefId_68, minOccurs: 1, maxOccurs: 1 },
  { name: 'MessageTypeIndic', namespace: namespace_96, type: MessageTypeIndic_8, minOccurs: 1, maxOccurs: 1 },
  { name: 'CorrMessageRefId', namespace: namespace_96, type: MessageRefId_68, minOccurs: 0, maxOccurs: Infinity },
  { name: 'ReportingPeriod', namespace: namespace_96, type: ReportingPeriod_10, minOccurs: 1, maxOccurs: 1 },
  { name: 'Timestamp', namespace: namespace_96, type: Timestamp_12, minOccurs: 1, maxOccurs: 1 },
] } };
const IN_98: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"OrganisationIN_Type"}, attributes: [{ name: 'issuedBy', type: TransmittingCountry_63, required: false }, { name: 'INType', type: SendingCompanyIN_61, required: false }], value: SendingCompanyIN_61 };
const ReportingFI_99: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"CorrectableOrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_96, type: TransmittingCountry_64, minOccurs: 0, maxOccurs: Infinity },
  { name: 'IN', namespace: namespace_96, type: IN_98, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_96, type: Name_71, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_96, type: Address_74, minOccurs: 1, maxOccurs: Infinity },
  { name: 'DocSpec', namespace: namespace_96, type: DocSpec_76, minOccurs: 1, maxOccurs: 1 },
] } };
const AcctNumberType_100: ValueType = {"kind":"string","codes":["OECD601","OECD602","OECD603","OECD604","OECD605","OECD606"]};
const AccountNumber_101: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"FIAccountNumber_Type"}, attributes: [{ name: 'AcctNumberType', type: AcctNumberType_100, required: false }, { name: 'UndocumentedAccount', type: UndocumentedAccount_28, required: false }, { name: 'ClosedAccount', type: UndocumentedAccount_28, required: false }, { name: 'DormantAccount', type: UndocumentedAccount_28, required: false }], value: SendingCompanyIN_61 };
const EquityInterestType_102: ValueType = {"kind":"string","codes":["CRS401","CRS402","CRS403","CRS404","CRS405","CRS406","CRS407","CRS408","CRS409","CRS410"]};
const EquityInterestType_103: ElementType = { attributes: [], value: EquityInterestType_102 };
const SelfCert_104: ValueType = {"kind":"string","codes":["CRS900","CRS901","CRS902"]};
const SelfCert_105: ElementType = { attributes: [], value: SelfCert_104 };
const Name_106: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"NamePerson_Type"}, attributes: [{ name: 'nameType', type: nameType_16, required: false }], children: { group: 'sequence', particles: [
  { name: 'PrecedingTitle', namespace: namespace_96, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: 1 },
  { name: 'Title', namespace: namespace_96, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: Infinity },
  { name: 'FirstName', namespace: namespace_96, type: FirstName_80, minOccurs: 1, maxOccurs: 1 },
  { name: 'MiddleName', namespace: namespace_96, type: FirstName_80, minOccurs: 0, maxOccurs: Infinity },
  { name: 'NamePrefix', namespace: namespace_96, type: FirstName_80, minOccurs: 0, maxOccurs: 1 },
  { name: 'LastName', namespace: namespace_96, type: FirstName_80, minOccurs: 1, maxOccurs: 1 },
  { name: 'GenerationIdentifier', namespace: namespace_96, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Suffix', namespace: namespace_96, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: Infinity },
  { name: 'GeneralSuffix', namespace: namespace_96, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: 1 },
] } };
const CountryInfo_107: ElementType = { attributes: [], children: { group: 'choice', particles: [
  { name: 'CountryCode', namespace: namespace_96, type: TransmittingCountry_64, minOccurs: 1, maxOccurs: 1 },
  { name: 'FormerCountryName', namespace: namespace_96, type: SendingCompanyIN_62, minOccurs: 1, maxOccurs: 1 },
] } };
const BirthInfo_108: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  { name: 'BirthDate', namespace: namespace_96, type: ReportingPeriod_10, minOccurs: 0, maxOccurs: 1 },
  { name: 'City', namespace: namespace_96, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: 1 },
  { name: 'CitySubentity', namespace: namespace_96, type: SendingCompanyIN_62, minOccurs: 0, maxOccurs: 1 },
  { name: 'CountryInfo', namespace: namespace_96, type: CountryInfo_107, minOccurs: 0, maxOccurs: 1 },
] } };
const Individual_109: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"PersonParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_96, type: TransmittingCountry_64, minOccurs: 1, maxOccurs: Infinity },
  { name: 'TIN', namespace: namespace_96, type: TIN_79, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_96, type: Name_106, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_96, type: Address_74, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Nationality', namespace: namespace_96, type: TransmittingCountry_64, minOccurs: 0, maxOccurs: Infinity },
  { name: 'BirthInfo', namespace: namespace_96, type: BirthInfo_108, minOccurs: 0, maxOccurs: 1 },
] } };
const Organisation_110: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"OrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_96, type: TransmittingCountry_64, minOccurs: 0, maxOccurs: Infinity },
  { name: 'IN', namespace: namespace_96, type: IN_98, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_96, type: Name_71, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_96, type: Address_74, minOccurs: 1, maxOccurs: Infinity },
] } };
const AccountHolder_111: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"AccountHolder_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'EquityInterestType', namespace: namespace_96, type: EquityInterestType_103, minOccurs: 0, maxOccurs: Infinity },
  { name: 'SelfCert', namespace: namespace_96, type: SelfCert_105, minOccurs: 1, maxOccurs: 1 },
  { group: 'choice', particles: [
    { name: 'Individual', namespace: namespace_96, type: Individual_109, minOccurs: 1, maxOccurs: 1 },
    { group: 'sequence', particles: [
      { name: 'Organisation', namespace: namespace_96, type: Organisation_110, minOccurs: 1, maxOccurs: 1 },
      { name: 'AcctHolderType', namespace: namespace_96, type: AcctHolderType_38, minOccurs: 1, maxOccurs: 1 },
    ] },
  ] },
] } };
const CtrlgPersonType_112: ValueType = {"kind":"string","codes":["CRS800","CRS801","CRS802","CRS803","CRS804","CRS805","CRS806","CRS807","CRS808","CRS809","CRS810","CRS811","CRS812","CRS813"]};
const CtrlgPersonType_113: ElementType = { attributes: [], value: CtrlgPersonType_112 };
const SelfCert_114: ValueType = {"kind":"string","codes":["CRS1000","CRS1001","CRS1002"]};
const SelfCert_115: ElementType = { attributes: [], value: SelfCert_114 };
const ControllingPerson_116: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"ControllingPerson_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'Individual', namespace: namespace_96, type: Individual_109, minOccurs: 1, maxOccurs: 1 },
  { name: 'CtrlgPersonType', namespace: namespace_96, type: CtrlgPersonType_113, minOccurs: 1, maxOccurs: Infinity },
  { name: 'SelfCert', namespace: namespace_96, type: SelfCert_115, minOccurs: 1, maxOccurs: 1 },
] } };
const Payment_117: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"Payment_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'Type', namespace: namespace_96, type: Type_47, minOccurs: 1, maxOccurs: 1 },
  { name: 'PaymentAmnt', namespace: namespace_96, type: AccountBalance_89, minOccurs: 1, maxOccurs: 1 },
] } };
const DDProcedure_118: ValueType = {"kind":"string","codes":["CRS1200","CRS1201","CRS1202"]};
const DDProcedure_119: ElementType = { attributes: [], value: DDProcedure_118 };
const AccountType_120: ValueType = {"kind":"string","codes":["CRS1100","CRS1101","CRS1102","CRS1103","CRS1104"]};
const AccountType_121: ElementType = { attributes: [], value: AccountType_120 };
const Number_122: ValueType = {"kind":"integer","minInclusive":"1","maxInclusive":"200"};
const Number_123: ElementType = { attributes: [], value: Number_122 };
const JointAccount_124: ElementType = { attributes: [], children: { name: 'Number', namespace: namespace_96, type: Number_123, minOccurs: 1, maxOccurs: 1 } };
const AccountReport_125: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"CorrectableAccountReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocSpec', namespace: namespace_96, type: DocSpec_76, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountNumber', namespace: namespace_96, type: AccountNumber_101, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountHolder', namespace: namespace_96, type: AccountHolder_111, minOccurs: 1, maxOccurs: 1 },
  { name: 'ControllingPerson', namespace: namespace_96, type: ControllingPerson_116, minOccurs: 0, maxOccurs: Infinity },
  { name: 'AccountBalance', namespace: namespace_96, type: AccountBalance_89, minOccurs: 1, maxOccurs: 1 },
  { name: 'Payment', namespace: namespace_96, type: Payment_117, minOccurs: 0, maxOccurs: Infinity },
  { name: 'DDProcedure', namespace: namespace_96, type: DDProcedure_119, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountType', namespace: namespace_96, type: AccountType_121, minOccurs: 1, maxOccurs: 1 },
  { name: 'JointAccount', namespace: namespace_96, type: JointAccount_124, minOccurs: 0, maxOccurs: 1 },
] } };
const ReportingGroup_126: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  { name: 'Sponsor', namespace: namespace_96, type: ReportingFI_99, minOccurs: 0, maxOccurs: 1 },
  { name: 'Intermediary', namespace: namespace_96, type: ReportingFI_99, minOccurs: 0, maxOccurs: 1 },
  { name: 'AccountReport', namespace: namespace_96, type: AccountReport_125, minOccurs: 0, maxOccurs: Infinity },
  { name: 'PoolReport', namespace: namespace_96, type: PoolReport_92, minOccurs: 0, maxOccurs: Infinity },
] } };
const CrsBody_127: ElementType = { name: {"namespace":"urn:oecd:ties:crs:v3","name":"CrsBody_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ReportingFI', namespace: namespace_96, type: ReportingFI_99, minOccurs: 1, maxOccurs: 1 },
  { name: 'ReportingGroup', namespace: namespace_96, type: ReportingGroup_126, minOccurs: 1, maxOccurs: Infinity },
] } };
const CRS_OECD_128: ElementType = { attributes: [{ name: 'version', type: version_60, required: false }], children: { group: 'sequence', particles: [
  { name: 'MessageSpec', namespace: namespace_96, type: MessageSpec_97, minOccurs: 1, maxOccurs: 1 },
  { name: 'CrsBody', namespace: namespace_96, type: CrsBody_127, minOccurs: 0, maxOccurs: Infinity },
] } };
const namespace_129: string = 'urn:oecd:ties:stffatcatypes:v1';
const MessageType_130: ValueType = {"kind":"string","codes":["FATCA"]};
const MessageType_131: ElementType = { attributes: [], value: MessageType_130 };
const MessageSpec_132: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v1","name":"MessageSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'SendingCompanyIN', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'TransmittingCountry', namespace: namespace_129, type: TransmittingCountry_4, minOccurs: 1, maxOccurs: 1 },
  { name: 'ReceivingCountry', namespace: namespace_129, type: TransmittingCountry_4, minOccurs: 1, maxOccurs: 1 },
  { name: 'MessageType', namespace: namespace_129, type: MessageType_131, minOccurs: 1, maxOccurs: 1 },
  { name: 'Warning', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'Contact', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'MessageRefId', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 1, maxOccurs: 1 },
  { name: 'CorrMessageRefId', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: Infinity },
  { name: 'ReportingPeriod', namespace: namespace_129, type: ReportingPeriod_10, minOccurs: 1, maxOccurs: 1 },
  { name: 'Timestamp', namespace: namespace_129, type: Timestamp_12, minOccurs: 1, maxOccurs: 1 },
] } };
const TIN_133: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v1","name":"TIN_Type"}, attributes: [{ name: 'issuedBy', type: TransmittingCountry_3, required: false }], value: IN_14 };
const Name_134: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v1","name":"NameOrganisation_Type"}, attributes: [{ name: 'nameType', type: nameType_16, required: false }], value: version_1 };
const AddressFix_135: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v1","name":"AddressFix_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'Street', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'BuildingIdentifier', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'SuiteIdentifier', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'FloorIdentifier', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'DistrictName', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'POB', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'PostCode', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'City', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 1, maxOccurs: 1 },
  { name: 'CountrySubentity', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
] } };
const Address_136: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v1","name":"Address_Type"}, attributes: [{ name: 'legalAddressType', type: legalAddressType_18, required: false }], children: { group: 'sequence', particles: [
  { name: 'CountryCode', namespace: namespace_129, type: TransmittingCountry_4, minOccurs: 1, maxOccurs: 1 },
  { group: 'choice', particles: [
    { name: 'AddressFree', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 1, maxOccurs: 1 },
    { group: 'sequence', particles: [
      { name: 'AddressFix', namespace: namespace_129, type: AddressFix_135, minOccurs: 1, maxOccurs: 1 },
      { name: 'AddressFree', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
    ] },
  ] },
] } };
const DocTypeIndic_137: ValueType = {"kind":"string","codes":["FATCA1","FATCA11","FATCA12","FATCA13","FATCA14","FATCA2","FATCA3","FATCA4"]};
const DocTypeIndic_138: ElementType = { attributes: [], value: DocTypeIndic_137 };
const DocSpec_139: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v1","name":"DocSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocTypeIndic', namespace: namespace_50, type: DocTypeIndic_138, minOccurs: 1, maxOccurs: 1 },
  { name: 'DocRefId', namespace: namespace_50, type: SendingCompanyIN_2, minOccurs: 1, maxOccurs: 1 },
  { name: 'CorrMessageRefId', namespace: namespace_50, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'CorrDocRefId', namespace: namespace_50, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
] } };
const ReportingFI_140: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v1","name":"CorrectableOrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_129, type: TransmittingCountry_4, minOccurs: 0, maxOccurs: Infinity },
  { name: 'TIN', namespace: namespace_129, type: TIN_133, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_129, type: Name_134, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_129, type: Address_136, minOccurs: 1, maxOccurs: Infinity },
  { name: 'DocSpec', namespace: namespace_50, type: DocSpec_139, minOccurs: 1, maxOccurs: 1 },
] } };
const Name_141: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v1","name":"NamePerson_Type"}, attributes: [{ name: 'nameType', type: nameType_16, required: false }], children: { group: 'sequence', particles: [
  { name: 'PrecedingTitle', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'Title', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: Infinity },
  { name: 'FirstName', namespace: namespace_129, type: FirstName_31, minOccurs: 1, maxOccurs: 1 },
  { name: 'MiddleName', namespace: namespace_129, type: FirstName_31, minOccurs: 0, maxOccurs: Infinity },
  { name: 'NamePrefix', namespace: namespace_129, type: FirstName_31, minOccurs: 0, maxOccurs: 1 },
  { name: 'LastName', namespace: namespace_129, type: FirstName_31, minOccurs: 1, maxOccurs: 1 },
  { name: 'GenerationIdentifier', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Suffix', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: Infinity },
  { name: 'GeneralSuffix', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
] } };
const CountryInfo_142: ElementType = { attributes: [], children: { group: 'choice', particles: [
  { name: 'CountryCode', namespace: namespace_129, type: TransmittingCountry_4, minOccurs: 1, maxOccurs: 1 },
  { name: 'FormerCountryName', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 1, maxOccurs: 1 },
] } };
const BirthInfo_143: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  { name: 'BirthDate', namespace: namespace_129, type: ReportingPeriod_10, minOccurs: 0, maxOccurs: 1 },
  { name: 'City', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'CitySubentity', namespace: namespace_129, type: SendingCompanyIN_2, minOccurs: 0, maxOccurs: 1 },
  { name: 'CountryInfo', namespace: namespace_129, type: CountryInfo_142, minOccurs: 0, maxOccurs: 1 },
] } };
const Individual_144: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v1","name":"PersonParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_129, type: TransmittingCountry_4, minOccurs: 0, maxOccurs: Infinity },
  { name: 'TIN', namespace: namespace_129, type: TIN_133, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_129, type: Name_141, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_129, type: Address_136, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Nationality', namespace: namespace_129, type: TransmittingCountry_4, minOccurs: 0, maxOccurs: Infinity },
  { name: 'BirthInfo', namespace: namespace_129, type: BirthInfo_143, minOccurs: 0, maxOccurs: 1 },
] } };
const Organisation_145: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v1","name":"OrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_129, type: TransmittingCountry_4, minOccurs: 0, maxOccurs: Infinity },
  { name: 'TIN', namespace: namespace_129, type: TIN_133, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_129, type: Name_134, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_129, type: Address_136, minOccurs: 1, maxOccurs: Infinity },
] } };
const AcctHolderType_146: ValueType = {"kind":"string","codes":["FATCA101","FATCA102","FATCA103","FATCA104","FATCA105"]};
const AcctHolderType_147: ElementType = { attributes: [], value: AcctHolderType_146 };
const AccountHolder_148: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v1","name":"AccountHolder_Type"}, attributes: [], children: { group: 'choice', particles: [
  { name: 'Individual', namespace: namespace_50, type: Individual_144, minOccurs: 1, maxOccurs: 1 },
  { group: 'sequence', particles: [
    { name: 'Organisation', namespace: namespace_50, type: Organisation_145, minOccurs: 1, maxOccurs: 1 },
    { name: 'AcctHolderType', namespace: namespace_50, type: AcctHolderType_147, minOccurs: 1, maxOccurs: 1 },
  ] },
] } };
const AccountBalance_149: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v1","name":"MonAmnt_Type"}, attributes: [{ name: 'currCode', type: currCode_43, required: true }], value: AccountBalance_44 };
const Type_150: ValueType = {"kind":"string","codes":["FATCA501","FATCA502","FATCA503","FATCA504"]};
const Type_151: ElementType = { attributes: [], value: Type_150 };
const Payment_152: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v1","name":"Payment_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'Type', namespace: namespace_50, type: Type_151, minOccurs: 1, maxOccurs: 1 },
  { name: 'PaymentAmnt', namespace: namespace_50, type: AccountBalance_149, minOccurs: 1, maxOccurs: 1 },
] } };
const AccountReport_153: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v1","name":"CorrectableAccountReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocSpec', namespace: namespace_50, type: DocSpec_139, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountNumber', namespace: namespace_50, type: SendingCompanyIN_2, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountHolder', namespace: namespace_50, type: AccountHolder_148, minOccurs: 1, maxOccurs: 1 },
  { name: 'SubstantialOwner', namespace: namespace_50, type: Individual_144, minOccurs: 0, maxOccurs: Infinity },
  { name: 'AccountBalance', namespace: namespace_50, type: AccountBalance_149, minOccurs: 1, maxOccurs: 1 },
  { name: 'Payment', namespace: namespace_50, type: Payment_152, minOccurs: 0, maxOccurs: Infinity },
] } };
const PoolReport_154: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v1","name":"CorrectablePoolReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocSpec', namespace: namespace_50, type: DocSpec_139, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountCount', namespace: namespace_50, type: AccountCount_52, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountPoolReportType', namespace: namespace_50, type: AccountPoolReportType_54, minOccurs: 1, maxOccurs: 1 },
  { name: 'PoolBalance', namespace: namespace_50, type: AccountBalance_149, minOccurs: 1, maxOccurs: 1 },
] } };
const ReportingGroup_155: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  { name: 'Sponsor', namespace: namespace_50, type: ReportingFI_140, minOccurs: 0, maxOccurs: 1 },
  { name: 'Intermediary', namespace: namespace_50, type: ReportingFI_140, minOccurs: 0, maxOccurs: 1 },
  { name: 'AccountReport', namespace: namespace_50, type: AccountReport_153, minOccurs: 0, maxOccurs: Infinity },
  { name: 'PoolReport', namespace: namespace_50, type: PoolReport_154, minOccurs: 0, maxOccurs: Infinity },
] } };
const FATCA_156: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v1","name":"Fatca_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ReportingFI', namespace: namespace_50, type: ReportingFI_140, minOccurs: 1, maxOccurs: 1 },
  { name: 'ReportingGroup', namespace: namespace_50, type: ReportingGroup_155, minOccurs: 1, maxOccurs: Infinity },
] } };
const FATCA_OECD_157: ElementType = { attributes: [{ name: 'version', type: version_1, required: false }], children: { group: 'sequence', particles: [
  { name: 'MessageSpec', namespace: namespace_50, type: MessageSpec_132, minOccurs: 1, maxOccurs: 1 },
  { name: 'FATCA', namespace: namespace_50, type: FATCA_156, minOccurs: 1, maxOccurs: Infinity },
] } };
const namespace_158: string = 'urn:oecd:ties:fatca:v2';
const version_159: ValueType = {"kind":"string","maxLength":10};
const namespace_160: string = 'urn:oecd:ties:stffatcatypes:v2';
const SendingCompanyIN_161: ValueType = {"kind":"string","maxLength":200};
const SendingCompanyIN_162: ElementType = { attributes: [], value: SendingCompanyIN_161 };
const Warning_163: ValueType = {"kind":"string","maxLength":4000};
const Warning_164: ElementType = { attributes: [], value: Warning_163 };
const MessageSpec_165: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"MessageSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'SendingCompanyIN', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: 1 },
  { name: 'TransmittingCountry', namespace: namespace_160, type: TransmittingCountry_64, minOccurs: 1, maxOccurs: 1 },
  { name: 'ReceivingCountry', namespace: namespace_160, type: TransmittingCountry_64, minOccurs: 1, maxOccurs: 1 },
  { name: 'MessageType', namespace: namespace_160, type: MessageType_131, minOccurs: 1, maxOccurs: 1 },
  { name: 'Warning', namespace: namespace_160, type: Warning_164, minOccurs: 0, maxOccurs: 1 },
  { name: 'Contact', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: 1 },
  { name: 'MessageRefId', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 1, maxOccurs: 1 },
  { name: 'CorrMessageRefId', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: Infinity },
  { name: 'ReportingPeriod', namespace: namespace_160, type: ReportingPeriod_10, minOccurs: 1, maxOccurs: 1 },
  { name: 'Timestamp', namespace: namespace_160, type: Timestamp_12, minOccurs: 1, maxOccurs: 1 },
] } };
const TIN_166: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"TIN_Type"}, attributes: [{ name: 'issuedBy', type: TransmittingCountry_63, required: false }], value: SendingCompanyIN_61 };
const Name_167: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"NameOrganisation_Type"}, attributes: [{ name: 'nameType', type: nameType_16, required: false }], value: SendingCompanyIN_161 };
const AddressFix_168: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"AddressFix_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'Street', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: 1 },
  { name: 'BuildingIdentifier', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: 1 },
  { name: 'SuiteIdentifier', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: 1 },
  { name: 'FloorIdentifier', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: 1 },
  { name: 'DistrictName', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: 1 },
  { name: 'POB', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: 1 },
  { name: 'PostCode', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: 1 },
  { name: 'City', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 1, maxOccurs: 1 },
  { name: 'CountrySubentity', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: 1 },
] } };
const Address_169: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"Address_Type"}, attributes: [{ name: 'legalAddressType', type: legalAddressType_18, required: false }], children: { group: 'sequence', particles: [
  { name: 'CountryCode', namespace: namespace_160, type: TransmittingCountry_64, minOccurs: 1, maxOccurs: 1 },
  { group: 'choice', particles: [
    { name: 'AddressFree', namespace: namespace_160, type: Warning_164, minOccurs: 1, maxOccurs: 1 },
    { group: 'sequence', particles: [
      { name: 'AddressFix', namespace: namespace_160, type: AddressFix_168, minOccurs: 1, maxOccurs: 1 },
      { name: 'AddressFree', namespace: namespace_160, type: Warning_164, minOccurs: 0, maxOccurs: 1 },
    ] },
  ] },
] } };
const FilerCategory_170: ValueType = {"kind":"string","codes":["FATCA601","FATCA602","FATCA603","FATCA604","FATCA605","FATCA606","FATCA607","FATCA608","FATCA609","FATCA610","FATCA611"]};
const FilerCategory_171: ElementType = { attributes: [], value: FilerCategory_170 };
const DocSpec_172: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"DocSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocTypeIndic', namespace: namespace_158, type: DocTypeIndic_138, minOccurs: 1, maxOccurs: 1 },
  { name: 'DocRefId', namespace: namespace_158, type: SendingCompanyIN_162, minOccurs: 1, maxOccurs: 1 },
  { name: 'CorrMessageRefId', namespace: namespace_158, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: 1 },
  { name: 'CorrDocRefId', namespace: namespace_158, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: 1 },
] } };
const ReportingFI_173: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CorrectableReportOrganisation_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_160, type: TransmittingCountry_64, minOccurs: 0, maxOccurs: Infinity },
  { name: 'TIN', namespace: namespace_160, type: TIN_166, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_160, type: Name_167, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_160, type: Address_169, minOccurs: 1, maxOccurs: Infinity },
  { name: 'FilerCategory', namespace: namespace_158, type: FilerCategory_171, minOccurs: 0, maxOccurs: 1 },
  { name: 'DocSpec', namespace: namespace_158, type: DocSpec_172, minOccurs: 1, maxOccurs: 1 },
] } };
const NoAccountToReport_174: ValueType = {"kind":"string","fixed":"yes"};
const NoAccountToReport_175: ElementType = { attributes: [], value: NoAccountToReport_174 };
const NilReport_176: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CorrectableNilReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocSpec', namespace: namespace_158, type: DocSpec_172, minOccurs: 1, maxOccurs: 1 },
  { name: 'NoAccountToReport', namespace: namespace_158, type: NoAccountToReport_175, minOccurs: 1, maxOccurs: 1 },
] } };
const AccountNumber_177: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"FIAccountNumber_Type"}, attributes: [{ name: 'AcctNumberType', type: AcctNumberType_27, required: false }], value: SendingCompanyIN_161 };
const AccountClosed_178: ElementType = { attributes: [], value: UndocumentedAccount_28 };
const FirstName_179: ElementType = { attributes: [{ name: 'xnlNameType', type: SendingCompanyIN_161, required: false }], value: SendingCompanyIN_161 };
const Name_180: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"NamePerson_Type"}, attributes: [{ name: 'nameType', type: nameType_16, required: false }], children: { group: 'sequence', particles: [
  { name: 'PrecedingTitle', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: 1 },
  { name: 'Title', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: Infinity },
  { name: 'FirstName', namespace: namespace_160, type: FirstName_179, minOccurs: 1, maxOccurs: 1 },
  { name: 'MiddleName', namespace: namespace_160, type: FirstName_179, minOccurs: 0, maxOccurs: Infinity },
  { name: 'NamePrefix', namespace: namespace_160, type: FirstName_179, minOccurs: 0, maxOccurs: 1 },
  { name: 'LastName', namespace: namespace_160, type: FirstName_179, minOccurs: 1, maxOccurs: 1 },
  { name: 'GenerationIdentifier', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Suffix', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: Infinity },
  { name: 'GeneralSuffix', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: 1 },
] } };
const CountryInfo_181: ElementType = { attributes: [], children: { group: 'choice', particles: [
  { name: 'CountryCode', namespace: namespace_160, type: TransmittingCountry_64, minOccurs: 1, maxOccurs: 1 },
  { name: 'FormerCountryName', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 1, maxOccurs: 1 },
] } };
const BirthInfo_182: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  { name: 'BirthDate', namespace: namespace_160, type: ReportingPeriod_10, minOccurs: 0, maxOccurs: 1 },
  { name: 'City', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: 1 },
  { name: 'CitySubentity', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: 1 },
  { name: 'CountryInfo', namespace: namespace_160, type: CountryInfo_181, minOccurs: 0, maxOccurs: 1 },
] } };
const Individual_183: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"PersonParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_160, type: TransmittingCountry_64, minOccurs: 0, maxOccurs: Infinity },
  { name: 'TIN', namespace: namespace_160, type: TIN_166, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_160, type: Name_180, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_160, type: Address_169, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Nationality', namespace: namespace_160, type: TransmittingCountry_64, minOccurs: 0, maxOccurs: Infinity },
  { name: 'BirthInfo', namespace: namespace_160, type: BirthInfo_182, minOccurs: 0, maxOccurs: 1 },
] } };
const Organisation_184: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"OrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_160, type: TransmittingCountry_64, minOccurs: 0, maxOccurs: Infinity },
  { name: 'TIN', namespace: namespace_160, type: TIN_166, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_160, type: Name_167, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_160, type: Address_169, minOccurs: 1, maxOccurs: Infinity },
] } };
const AcctHolderType_185: ValueType = {"kind":"string","codes":["FATCA101","FATCA102","FATCA103","FATCA104","FATCA105","FATCA106"]};
const AcctHolderType_186: ElementType = { attributes: [], value: AcctHolderType_185 };
const AccountHolder_187: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"AccountHolder_Type"}, attributes: [], children: { group: 'choice', particles: [
  { name: 'Individual', namespace: namespace_158, type: Individual_183, minOccurs: 1, maxOccurs: 1 },
  { group: 'sequence', particles: [
    { name: 'Organisation', namespace: namespace_158, type: Organisation_184, minOccurs: 1, maxOccurs: 1 },
    { name: 'AcctHolderType', namespace: namespace_158, type: AcctHolderType_186, minOccurs: 1, maxOccurs: 1 },
  ] },
] } };
const SubstantialOwner_188: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"SubstantialOwner_Type"}, attributes: [], children: { group: 'choice', particles: [
  { name: 'Individual', namespace: namespace_158, type: Individual_183, minOccurs: 1, maxOccurs: 1 },
  { name: 'Organisation', namespace: namespace_158, type: Organisation_184, minOccurs: 1, maxOccurs: 1 },
] } };
const AccountBalance_189: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"MonAmnt_Type"}, attributes: [{ name: 'currCode', type: currCode_43, required: true }], value: AccountBalance_44 };
const Payment_190: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"Payment_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'Type', namespace: namespace_158, type: Type_151, minOccurs: 1, maxOccurs: 1 },
  { name: 'PaymentTypeDesc', namespace: namespace_158, type: Warning_164, minOccurs: 0, maxOccurs: 1 },
  { name: 'PaymentAmnt', namespace: namespace_158, type: AccountBalance_189, minOccurs: 1, maxOccurs: 1 },
] } };
const CARRef_191: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CARRef_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'PoolReportReportingFIGIIN', namespace: namespace_158, type: SendingCompanyIN_162, minOccurs: 1, maxOccurs: 1 },
  { name: 'PoolReportMessageRefId', namespace: namespace_158, type: SendingCompanyIN_162, minOccurs: 1, maxOccurs: 1 },
  { name: 'PoolReportDocRefId', namespace: namespace_158, type: SendingCompanyIN_162, minOccurs: 1, maxOccurs: 1 },
] } };
const AdditionalItem_192: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  { name: 'ItemName', namespace: namespace_158, type: SendingCompanyIN_162, minOccurs: 1, maxOccurs: 1 },
  { name: 'ItemContent', namespace: namespace_158, type: Warning_164, minOccurs: 1, maxOccurs: 1 },
] } };
const AdditionalData_193: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"AdditionalData_Type"}, attributes: [], children: { name: 'AdditionalItem', namespace: namespace_158, type: AdditionalItem_192, minOccurs: 1, maxOccurs: 100 } };
const AccountReport_194: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CorrectableAccountReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocSpec', namespace: namespace_158, type: DocSpec_172, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountNumber', namespace: namespace_158, type: AccountNumber_177, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountClosed', namespace: namespace_158, type: AccountClosed_178, minOccurs: 0, maxOccurs: 1 },
  { name: 'AccountHolder', namespace: namespace_158, type: AccountHolder_187, minOccurs: 1, maxOccurs: 1 },
  { name: 'SubstantialOwner', namespace: namespace_158, type: SubstantialOwner_188, minOccurs: 0, maxOccurs: Infinity },
  { name: 'AccountBalance', namespace: namespace_158, type: AccountBalance_189, minOccurs: 1, maxOccurs: 1 },
  { name: 'Payment', namespace: namespace_158, type: Payment_190, minOccurs: 0, maxOccurs: Infinity },
  { name: 'CARRef', namespace: namespace_158, type: CARRef_191, minOccurs: 0, maxOccurs: 1 },
  { name: 'AdditionalData', namespace: namespace_158, type: AdditionalData_193, minOccurs: 0, maxOccurs: 1 },
] } };
const AccountCount_195: ValueType = {"kind":"integer","minInclusive":"1"};
const AccountCount_196: ElementType = { attributes: [], value: AccountCount_195 };
const PoolReport_197: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CorrectablePoolReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocSpec', namespace: namespace_158, type: DocSpec_172, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountCount', namespace: namespace_158, type: AccountCount_196, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountPoolReportType', namespace: namespace_158, type: AccountPoolReportType_54, minOccurs: 1, maxOccurs: 1 },
  { name: 'PoolBalance', namespace: namespace_158, type: AccountBalance_189, minOccurs: 1, maxOccurs: 1 },
] } };
const ReportingGroup_198: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  { name: 'Sponsor', namespace: namespace_158, type: ReportingFI_173, minOccurs: 0, maxOccurs: 1 },
  { name: 'Intermediary', namespace: namespace_158, type: ReportingFI_173, minOccurs: 0, maxOccurs: 1 },
  { group: 'choice', particles: [
    { name: 'NilReport', namespace: namespace_158, type: NilReport_176, minOccurs: 1, maxOccurs: 1 },
    { group: 'sequence', particles: [
      { name: 'AccountReport', namespace: namespace_158, type: AccountReport_194, minOccurs: 0, maxOccurs: Infinity },
      { name: 'PoolReport', namespace: namespace_158, type: PoolReport_197, minOccurs: 0, maxOccurs: Infinity },
    ] },
  ] },
] } };
const FATCA_199: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"Fatca_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ReportingFI', namespace: namespace_158, type: ReportingFI_173, minOccurs: 1, maxOccurs: 1 },
  { name: 'ReportingGroup', namespace: namespace_158, type: ReportingGroup_198, minOccurs: 1, maxOccurs: Infinity },
] } };
const FATCA_OECD_200: ElementType = { attributes: [{ name: 'version', type: version_159, required: false }], children: { group: 'sequence', particles: [
  { name: 'MessageSpec', namespace: namespace_158, type: MessageSpec_165, minOccurs: 1, maxOccurs: 1 },
  { name: 'FATCA', namespace: namespace_158, type: FATCA_199, minOccurs: 1, maxOccurs: Infinity },
] } };
const TransmittingCountry_201: ValueType = {"kind":"string","codes":["AD","AE","AF","AG","AI","AL","AM","AO","AQ","AR","AS","AT","AU","AW","AX","AZ","BA","BB","BD","BE","BF","BG","BH","BI","BJ","BL","BM","BN","BO","BQ","BR","BS","BT","BV","BW","BY","BZ","CA","CC","CD","CF","CG","CH","CI","CK","CL","CM","CN","CO","CR","CU","CV","CW","CX","CY","CZ","DE","DJ","DK","DM","DO","DZ","EC","EE","EG","EH","ER","ES","ET","FI","FJ","FK","FM","FO","FR","GA","GB","GD","GE","GF","GG","GH","GI","GL","GM","GN","GP","GQ","GR","GS","GT","GU","GW","GY","HK","HM","HN","HR","HT","HU","ID","IE","IL","IM","IN","IO","IQ","IR","IS","IT","JE","JM","JO","JP","KE","KG","KH","KI","KM","KN","KP","KR","KW","KY","KZ","LA","LB","LC","LI","LK","LR","LS","LT","LU","LV","LY","MA","MC","MD","ME","MF","MG","MH","MK","ML","MM","MN","MO","MP","MQ","MR","MS","MT","MU","MV","MW","MX","MY","MZ","NA","NC","NE","NF","NG","NI","NL","NO","NP","NR","NU","NZ","OM","PA","PE","PF","PG","PH","PK","PL","PM","PN","PR","PS","PT","PW","PY","QA","RE","RO","RS","RU","RW","SA","SB","SC","SD","SE","SG","SH","SI","SJ","SK","SL","SM","SN","SO","SR","SS","ST","SV","SX","SY","SZ","TC","TD","TF","TG","TH","TJ","TK","TL","TM","TN","TO","TR","TT","TV","TW","TZ","UA","UG","UM","US","UY","UZ","VA","VC","VE","VG","VI","VN","VU","WF","WS","XK","XX","YE","YT","ZA","ZM","ZW"]};
const TransmittingCountry_202: ElementType = { attributes: [], value: TransmittingCountry_201 };
const MessageSpec_203: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"MessageSpec_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'SendingCompanyIN', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: 1 },
  { name: 'TransmittingCountry', namespace: namespace_160, type: TransmittingCountry_202, minOccurs: 1, maxOccurs: 1 },
  { name: 'ReceivingCountry', namespace: namespace_160, type: TransmittingCountry_202, minOccurs: 1, maxOccurs: 1 },
  { name: 'MessageType', namespace: namespace_160, type: MessageType_131, minOccurs: 1, maxOccurs: 1 },
  { name: 'Warning', namespace: namespace_160, type: Warning_164, minOccurs: 0, maxOccurs: 1 },
  { name: 'Contact', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: 1 },
  { name: 'MessageRefId', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 1, maxOccurs: 1 },
  { name: 'CorrMessageRefId', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: Infinity },
  { name: 'ReportingPeriod', namespace: namespace_160, type: ReportingPeriod_10, minOccurs: 1, maxOccurs: 1 },
  { name: 'Timestamp', namespace: namespace_160, type: Timestamp_12, minOccurs: 1, maxOccurs: 1 },
] } };
const TIN_204: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"TIN_Type"}, attributes: [{ name: 'issuedBy', type: TransmittingCountry_201, required: false }], value: SendingCompanyIN_61 };
const Address_205: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"Address_Type"}, attributes: [{ name: 'legalAddressType', type: legalAddressType_18, required: false }], children: { group: 'sequence', particles: [
  { name: 'CountryCode', namespace: namespace_160, type: TransmittingCountry_202, minOccurs: 1, maxOccurs: 1 },
  { group: 'choice', particles: [
    { name: 'AddressFree', namespace: namespace_160, type: Warning_164, minOccurs: 1, maxOccurs: 1 },
    { group: 'sequence', particles: [
      { name: 'AddressFix', namespace: namespace_160, type: AddressFix_168, minOccurs: 1, maxOccurs: 1 },
      { name: 'AddressFree', namespace: namespace_160, type: Warning_164, minOccurs: 0, maxOccurs: 1 },
    ] },
  ] },
] } };
const ReportingFI_206: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CorrectableReportOrganisation_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_160, type: TransmittingCountry_202, minOccurs: 0, maxOccurs: Infinity },
  { name: 'TIN', namespace: namespace_160, type: TIN_204, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_160, type: Name_167, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_160, type: Address_205, minOccurs: 1, maxOccurs: Infinity },
  { name: 'FilerCategory', namespace: namespace_158, type: FilerCategory_171, minOccurs: 0, maxOccurs: 1 },
  { name: 'DocSpec', namespace: namespace_158, type: DocSpec_172, minOccurs: 1, maxOccurs: 1 },
] } };
const CountryInfo_207: ElementType = { attributes: [], children: { group: 'choice', particles: [
  { name: 'CountryCode', namespace: namespace_160, type: TransmittingCountry_202, minOccurs: 1, maxOccurs: 1 },
  { name: 'FormerCountryName', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 1, maxOccurs: 1 },
] } };
const BirthInfo_208: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  { name: 'BirthDate', namespace: namespace_160, type: ReportingPeriod_10, minOccurs: 0, maxOccurs: 1 },
  { name: 'City', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: 1 },
  { name: 'CitySubentity', namespace: namespace_160, type: SendingCompanyIN_162, minOccurs: 0, maxOccurs: 1 },
  { name: 'CountryInfo', namespace: namespace_160, type: CountryInfo_207, minOccurs: 0, maxOccurs: 1 },
] } };
const Individual_209: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"PersonParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_160, type: TransmittingCountry_202, minOccurs: 0, maxOccurs: Infinity },
  { name: 'TIN', namespace: namespace_160, type: TIN_204, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_160, type: Name_180, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_160, type: Address_205, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Nationality', namespace: namespace_160, type: TransmittingCountry_202, minOccurs: 0, maxOccurs: Infinity },
  { name: 'BirthInfo', namespace: namespace_160, type: BirthInfo_208, minOccurs: 0, maxOccurs: 1 },
] } };
const Organisation_210: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"OrganisationParty_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ResCountryCode', namespace: namespace_160, type: TransmittingCountry_202, minOccurs: 0, maxOccurs: Infinity },
  { name: 'TIN', namespace: namespace_160, type: TIN_204, minOccurs: 0, maxOccurs: Infinity },
  { name: 'Name', namespace: namespace_160, type: Name_167, minOccurs: 1, maxOccurs: Infinity },
  { name: 'Address', namespace: namespace_160, type: Address_205, minOccurs: 1, maxOccurs: Infinity },
] } };
const AccountHolder_211: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"AccountHolder_Type"}, attributes: [], children: { group: 'choice', particles: [
  { name: 'Individual', namespace: namespace_158, type: Individual_209, minOccurs: 1, maxOccurs: 1 },
  { group: 'sequence', particles: [
    { name: 'Organisation', namespace: namespace_158, type: Organisation_210, minOccurs: 1, maxOccurs: 1 },
    { name: 'AcctHolderType', namespace: namespace_158, type: AcctHolderType_186, minOccurs: 1, maxOccurs: 1 },
  ] },
] } };
const SubstantialOwner_212: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"SubstantialOwner_Type"}, attributes: [], children: { group: 'choice', particles: [
  { name: 'Individual', namespace: namespace_158, type: Individual_209, minOccurs: 1, maxOccurs: 1 },
  { name: 'Organisation', namespace: namespace_158, type: Organisation_210, minOccurs: 1, maxOccurs: 1 },
] } };
const currCode_213: ValueType = {"kind":"string","codes":["AED","AFN","ALL","AMD","ANG","AOA","ARS","AUD","AWG","AZN","BAM","BBD","BDT","BGN","BHD","BIF","BMD","BND","BOB","BOV","BRL","BSD","BTN","BWP","BYN","BYR","BZD","CAD","CDF","CHE","CHF","CHW","CLF","CLP","CNY","COP","COU","CRC","CUC","CUP","CVE","CZK","DJF","DKK","DOP","DZD","EGP","ERN","ETB","EUR","FJD","FKP","GBP","GEL","GHS","GIP","GMD","GNF","GTQ","GYD","HKD","HNL","HRK","HTG","HUF","IDR","ILS","INR","IQD","IRR","ISK","JMD","JOD","JPY","KES","KGS","KHR","KMF","KPW","KRW","KWD","KYD","KZT","LAK","LBP","LKR","LRD","LSL","LTL","LVL","LYD","MAD","MDL","MGA","MKD","MMK","MNT","MOP","MRO","MRU","MUR","MVR","MWK","MXN","MXV","MYR","MZN","NAD","NGN","NIO","NOK","NPR","NZD","OMR","PAB","PEN","PGK","PHP","PKR","PLN","PYG","QAR","RON","RSD","RUB","RWF","SAR","SBD","SCR","SDG","SEK","SGD","SHP","SLL","SOS","SRD","SSP","STD","STN","SVC","SYP","SZL","THB","TJS","TMT","TND","TOP","TRY","TTD","TWD","TZS","UAH","UGX","USD","USN","USS","UYI","UYU","UYW","UZS","VED","VEF","VES","VND","VUV","WST","XAF","XAG","XAU","XBA","XBB","XBC","XBD","XCD","XDR","XFU","XOF","XPD","XPF","XPT","XSU","XUA","XXX","YER","ZAR","ZMW","ZWL"]};
const AccountBalance_214: ElementType = { name: {"namespace":"urn:oecd:ties:stffatcatypes:v2","name":"MonAmnt_Type"}, attributes: [{ name: 'currCode', type: currCode_213, required: true }], value: AccountBalance_44 };
const Payment_215: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"Payment_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'Type', namespace: namespace_158, type: Type_151, minOccurs: 1, maxOccurs: 1 },
  { name: 'PaymentTypeDesc', namespace: namespace_158, type: Warning_164, minOccurs: 0, maxOccurs: 1 },
  { name: 'PaymentAmnt', namespace: namespace_158, type: AccountBalance_214, minOccurs: 1, maxOccurs: 1 },
] } };
const AccountReport_216: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CorrectableAccountReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocSpec', namespace: namespace_158, type: DocSpec_172, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountNumber', namespace: namespace_158, type: AccountNumber_177, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountClosed', namespace: namespace_158, type: AccountClosed_178, minOccurs: 0, maxOccurs: 1 },
  { name: 'AccountHolder', namespace: namespace_158, type: AccountHolder_211, minOccurs: 1, maxOccurs: 1 },
  { name: 'SubstantialOwner', namespace: namespace_158, type: SubstantialOwner_212, minOccurs: 0, maxOccurs: Infinity },
  { name: 'AccountBalance', namespace: namespace_158, type: AccountBalance_214, minOccurs: 1, maxOccurs: 1 },
  { name: 'Payment', namespace: namespace_158, type: Payment_215, minOccurs: 0, maxOccurs: Infinity },
  { name: 'CARRef', namespace: namespace_158, type: CARRef_191, minOccurs: 0, maxOccurs: 1 },
  { name: 'AdditionalData', namespace: namespace_158, type: AdditionalData_193, minOccurs: 0, maxOccurs: 1 },
] } };
const PoolReport_217: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"CorrectablePoolReport_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'DocSpec', namespace: namespace_158, type: DocSpec_172, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountCount', namespace: namespace_158, type: AccountCount_196, minOccurs: 1, maxOccurs: 1 },
  { name: 'AccountPoolReportType', namespace: namespace_158, type: AccountPoolReportType_54, minOccurs: 1, maxOccurs: 1 },
  { name: 'PoolBalance', namespace: namespace_158, type: AccountBalance_214, minOccurs: 1, maxOccurs: 1 },
] } };
const ReportingGroup_218: ElementType = { attributes: [], children: { group: 'sequence', particles: [
  { name: 'Sponsor', namespace: namespace_158, type: ReportingFI_206, minOccurs: 0, maxOccurs: 1 },
  { name: 'Intermediary', namespace: namespace_158, type: ReportingFI_206, minOccurs: 0, maxOccurs: 1 },
  { group: 'choice', particles: [
    { name: 'NilReport', namespace: namespace_158, type: NilReport_176, minOccurs: 1, maxOccurs: 1 },
    { group: 'sequence', particles: [
      { name: 'AccountReport', namespace: namespace_158, type: AccountReport_216, minOccurs: 0, maxOccurs: Infinity },
      { name: 'PoolReport', namespace: namespace_158, type: PoolReport_217, minOccurs: 0, maxOccurs: Infinity },
    ] },
  ] },
] } };
const FATCA_219: ElementType = { name: {"namespace":"urn:oecd:ties:fatca:v2","name":"Fatca_Type"}, attributes: [], children: { group: 'sequence', particles: [
  { name: 'ReportingFI', namespace: namespace_158, type: ReportingFI_206, minOccurs: 1, maxOccurs: 1 },
  { name: 'ReportingGroup', namespace: namespace_158, type: ReportingGroup_218, minOccurs: 1, maxOccurs: Infinity },
] } };
const FATCA_OECD_220: ElementType = { attributes: [{ name: 'version', type: version_159, required: false }], children: { group: 'sequence', particles: [
  { name: 'MessageSpec', namespace: namespace_158, type: MessageSpec_203, minOccurs: 1, maxOccurs: 1 },
  { name: 'FATCA', namespace: namespace_158, type: FATCA_219, minOccurs: 1, maxOccurs: Infinity },
] } };

export const SCHEMAS = {
  'crs-1.0': { name: 'CRS_OECD', namespace: namespace_0, type: CRS_OECD_58, minOccurs: 1, maxOccurs: 1 },
  'crs-2.0': { name: 'CRS_OECD', namespace: namespace_59, type: CRS_OECD_95, minOccurs: 1, maxOccurs: 1 },
  'crs-3.0': { name: 'CRS_OECD', namespace: namespace_96, type: CRS_OECD_128, minOccurs: 1, maxOccurs: 1 },
  'fatca-1.1': { name: 'FATCA_OECD', namespace: namespace_50, type: FATCA_OECD_157, minOccurs: 1, maxOccurs: 1 },
  'fatca-2.0': { name: 'FATCA_OECD', namespace: namespace_158, type: FATCA_OECD_200, minOccurs: 1, maxOccurs: 1 },
  'fatca-2.0.1': { name: 'FATCA_OECD', namespace: namespace_158, type: FATCA_OECD_220, minOccurs: 1, maxOccurs: 1 },
} satisfies Record<string, ElementModel>;
