// Written by `npm run generate`. Change the schemas, not this file.

import type { FormSchema, Operation, RecordType, ValueType } from '../model.js';

const Common = "urn:www.ird.govt.nz/GWS:types/Common.v2";
const ReturnCommon = "urn:www.ird.govt.nz/GWS:types/ReturnCommon.v2";
const ReturnAIL = "urn:www.ird.govt.nz/GWS:types/ReturnAIL.v1";
const ReturnDWT = "urn:www.ird.govt.nz/GWS:types/ReturnDWT.v1";
const ReturnIPS = "urn:www.ird.govt.nz/GWS:types/ReturnIPS.v1";
const ReturnNRT = "urn:www.ird.govt.nz/GWS:types/ReturnNRT.v1";
const ReturnPIEa = "urn:www.ird.govt.nz/GWS:types/ReturnPIEa.v1";
const ReturnPIEc = "urn:www.ird.govt.nz/GWS:types/ReturnPIEc.v1";
const ReturnPIEp = "urn:www.ird.govt.nz/GWS:types/ReturnPIEp.v1";
const ReturnRWT = "urn:www.ird.govt.nz/GWS:types/ReturnRWT.v1";

const Quantity32TypePositive: ValueType = { name: "Quantity32TypePositive", kind: "integer", minInclusive: "0", maxInclusive: "2147483647" };
const SoftwareProviderType: ValueType = { name: "SoftwareProviderType", kind: "string", whiteSpace: "replace", minLength: 1, maxLength: 50 };
const SoftwarePlatformType: ValueType = { name: "SoftwarePlatformType", kind: "string", whiteSpace: "replace", minLength: 1, maxLength: 50 };
const SoftwareReleaseVersionType: ValueType = { name: "SoftwareReleaseVersionType", kind: "string", whiteSpace: "replace", minLength: 1, maxLength: 50 };
const IdentifierTypeType: ValueType = { name: "IdentifierTypeType", kind: "string", whiteSpace: "replace", maxLength: 30, pattern: ".+" };
const IdentifierValueTypeType: ValueType = { name: "IdentifierValueTypeType", kind: "string", whiteSpace: "collapse", maxLength: 6 };
const AccountTypeType: ValueType = { name: "AccountTypeType", kind: "string", whiteSpace: "collapse", pattern: "[A-Z]{3}" };
const DateType: ValueType = { name: "DateType", kind: "date", minExclusive: "1850-01-01", maxInclusive: "9999-12-31" };
const AmendReasonType: ValueType = { name: "AmendReasonType", kind: "string", whiteSpace: "collapse", pattern: "[A-Z]{0,6}" };
const AmendDetailsType: ValueType = { name: "AmendDetailsType", kind: "string", whiteSpace: "replace", maxLength: 1000 };
const IRDNumberType: ValueType = { name: "IRDNumberType", kind: "string", pattern: "\\d{9}" };
const MoneyTypePositive: ValueType = { name: "MoneyTypePositive", kind: "decimal", minInclusive: "0", maxInclusive: "9999999999999.99", fractionDigits: 2 };
const FormattedNameType: ValueType = { name: "FormattedNameType", kind: "string", whiteSpace: "replace", minLength: 1, maxLength: 250 };
const FormattedAddressType: ValueType = { name: "FormattedAddressType", kind: "string", whiteSpace: "replace", minLength: 1, maxLength: 250 };
const UnstructuredPhoneNumberType: ValueType = { name: "UnstructuredPhoneNumberType", kind: "string", minLength: 1, maxLength: 30 };
const EmailAddressType: ValueType = { name: "EmailAddressType", kind: "string", pattern: "([a-zA-Z0-9._!#$%*+=?^`{|}~/&'-]+@[a-zA-Z0-9.-]+\\.[a-zA-Z]+)" };
const String6: ValueType = { name: "String6", kind: "string", minLength: 1, maxLength: 6 };
const MoneyType: ValueType = { name: "MoneyType", kind: "decimal", minInclusive: "-99999999999.99", maxInclusive: "9999999999999.99", fractionDigits: 2 };
const QuantityTypePositive: ValueType = { name: "QuantityTypePositive", kind: "integer", minInclusive: "0", maxInclusive: "9999999999999" };
const LineItemAmendType: ValueType = { name: "LineItemAmendType", kind: "string", whiteSpace: "collapse", pattern: "[AUD]" };
const String255: ValueType = { name: "String255", kind: "string", minLength: 1, maxLength: 255 };
const Country2DigitType: ValueType = { name: "Country2DigitType", kind: "string", whiteSpace: "replace", maxLength: 2, minLength: 2 };
const PercentageType: ValueType = { name: "PercentageType", kind: "decimal", minInclusive: "0.00", maxInclusive: "100.00" };
const FourDecimalRate: ValueType = { name: "FourDecimalRate", kind: "decimal", minInclusive: "0.0000", maxInclusive: "9999999.9999", fractionDigits: 4 };
const String30: ValueType = { name: "String30", kind: "string", minLength: 1, maxLength: 30 };
const Quantity15DigitTypePositive: ValueType = { name: "Quantity15DigitTypePositive", kind: "integer", minInclusive: "0", maxInclusive: "999999999999999" };

const Common_MessageStatusType: RecordType = {
  kind: "record",
  name: "MessageStatusType",
  namespace: Common,
  fields: [
    { name: "statusCode", namespace: Common, type: { kind: "integer" }, minOccurs: 1, maxOccurs: 1 },
    { name: "errorMessage", namespace: Common, type: { kind: "string", whiteSpace: "replace" }, minOccurs: 1, maxOccurs: 1 },
    { name: "errorDescription", namespace: Common, type: { kind: "string", whiteSpace: "replace" }, minOccurs: 0, maxOccurs: 1 },
  ],
};

const ReturnCommon_FileResponseBodyType: RecordType = {
  kind: "record",
  name: "FileResponseBodyType",
  namespace: ReturnCommon,
  fields: [
    { name: "gatewayId", namespace: ReturnCommon, type: { kind: "string", whiteSpace: "replace" }, minOccurs: 1, maxOccurs: 1 },
    { name: "submissionKey", namespace: ReturnCommon, type: Quantity32TypePositive, minOccurs: 0, maxOccurs: 1 },
  ],
};

const ReturnCommon_FileResponseType: RecordType = {
  kind: "record",
  name: "FileResponseType",
  namespace: ReturnCommon,
  fields: [
    { name: "statusMessage", namespace: Common, type: Common_MessageStatusType, minOccurs: 1, maxOccurs: 200 },
    { name: "responseBody", namespace: ReturnCommon, type: ReturnCommon_FileResponseBodyType, minOccurs: 0, maxOccurs: 1 },
  ],
};

const Common_SoftwareInformationType: RecordType = {
  kind: "record",
  name: "SoftwareInformationType",
  namespace: Common,
  fields: [
    { name: "softwareProvider", namespace: Common, type: SoftwareProviderType, minOccurs: 1, maxOccurs: 1 },
    { name: "softwarePlatform", namespace: Common, type: SoftwarePlatformType, minOccurs: 1, maxOccurs: 1 },
    { name: "softwareRelease", namespace: Common, type: SoftwareReleaseVersionType, minOccurs: 1, maxOccurs: 1 },
  ],
};

const Common_IdentifierType: RecordType = {
  kind: "record",
  name: "IdentifierType",
  namespace: Common,
  fields: [
    { name: "value", namespace: "", type: IdentifierTypeType, minOccurs: 1, maxOccurs: 1, place: "text" },
    { name: "IdentifierValueType", namespace: "", type: IdentifierValueTypeType, minOccurs: 1, maxOccurs: 1, place: "attribute" },
  ],
};

const ReturnCommon_FormInfoRequestType: RecordType = {
  kind: "record",
  name: "FormInfoRequestType",
  namespace: ReturnCommon,
  fields: [
    { name: "softwareProviderData", namespace: Common, type: Common_SoftwareInformationType, minOccurs: 1, maxOccurs: 1 },
    { name: "identifier", namespace: Common, type: Common_IdentifierType, minOccurs: 1, maxOccurs: 1 },
    { name: "accountType", namespace: Common, type: AccountTypeType, minOccurs: 0, maxOccurs: 1 },
    { name: "periodEndDate", namespace: ReturnCommon, type: DateType, minOccurs: 1, maxOccurs: 1 },
    {
      name: "majorFormType",
      namespace: ReturnCommon,
      type: { kind: "string", whiteSpace: "replace", minLength: 1, maxLength: 3 },
      minOccurs: 0,
      maxOccurs: 1,
    },
    {
      name: "minorFormType",
      namespace: ReturnCommon,
      type: { kind: "string", whiteSpace: "replace", minLength: 1, maxLength: 6 },
      minOccurs: 0,
      maxOccurs: 1,
    },
    { name: "submissionKey", namespace: ReturnCommon, type: Quantity32TypePositive, minOccurs: 0, maxOccurs: 1 },
  ],
};

const ReturnCommon_RetrieveStandardFieldsType: RecordType = {
  kind: "record",
  name: "RetrieveStandardFieldsType",
  namespace: ReturnCommon,
  fields: [{ name: "isNilReturn", namespace: ReturnCommon, type: { kind: "boolean" }, minOccurs: 0, maxOccurs: 1 }],
};

const ReturnCommon_RetrieveReturnResponseBodyType: RecordType = {
  kind: "record",
  name: "RetrieveReturnResponseBodyType",
  namespace: ReturnCommon,
  abstract: true,
  fields: [{ name: "standardFields", namespace: ReturnCommon, type: ReturnCommon_RetrieveStandardFieldsType, minOccurs: 0, maxOccurs: 1 }],
};

const ReturnCommon_RetrieveReturnResponseType: RecordType = {
  kind: "record",
  name: "RetrieveReturnResponseType",
  namespace: ReturnCommon,
  fields: [
    { name: "statusMessage", namespace: Common, type: Common_MessageStatusType, minOccurs: 1, maxOccurs: 200 },
    { name: "responseBody", namespace: ReturnCommon, type: ReturnCommon_RetrieveReturnResponseBodyType, minOccurs: 0, maxOccurs: 100 },
  ],
};

const ReturnCommon_CodeStringType: RecordType = {
  kind: "record",
  name: "CodeStringType",
  namespace: ReturnCommon,
  fields: [
    { name: "value", namespace: "", type: { kind: "string", whiteSpace: "replace" }, minOccurs: 1, maxOccurs: 1, place: "text" },
    { name: "code", namespace: "", type: { kind: "string", whiteSpace: "replace" }, minOccurs: 0, maxOccurs: 1, place: "attribute" },
  ],
};

const ReturnCommon_ReturnStatusType: RecordType = {
  kind: "record",
  name: "ReturnStatusType",
  namespace: ReturnCommon,
  fields: [
    { name: "status", namespace: ReturnCommon, type: ReturnCommon_CodeStringType, minOccurs: 1, maxOccurs: 1 },
    { name: "receivedDate", namespace: ReturnCommon, type: DateType, minOccurs: 0, maxOccurs: 1 },
    { name: "submissionKey", namespace: ReturnCommon, type: Quantity32TypePositive, minOccurs: 0, maxOccurs: 1 },
    {
      name: "majorFormType",
      namespace: ReturnCommon,
      type: { kind: "string", whiteSpace: "replace", minLength: 1, maxLength: 3 },
      minOccurs: 0,
      maxOccurs: 1,
    },
    {
      name: "minorFormType",
      namespace: ReturnCommon,
      type: { kind: "string", whiteSpace: "replace", minLength: 1, maxLength: 6 },
      minOccurs: 0,
      maxOccurs: 1,
    },
    { name: "additionalInfo", namespace: ReturnCommon, type: ReturnCommon_CodeStringType, minOccurs: 0, maxOccurs: 1 },
  ],
};

const ReturnCommon_StatusResponseBodyType: RecordType = {
  kind: "record",
  name: "StatusResponseBodyType",
  namespace: ReturnCommon,
  fields: [{ name: "returnStatus", namespace: ReturnCommon, type: ReturnCommon_ReturnStatusType, minOccurs: 1, maxOccurs: Infinity }],
};

const ReturnCommon_RetrieveStatusResponseType: RecordType = {
  kind: "record",
  name: "RetrieveStatusResponseType",
  namespace: ReturnCommon,
  fields: [
    { name: "statusMessage", namespace: Common, type: Common_MessageStatusType, minOccurs: 1, maxOccurs: 200 },
    { name: "responseBody", namespace: ReturnCommon, type: ReturnCommon_StatusResponseBodyType, minOccurs: 0, maxOccurs: 1 },
  ],
};

const ReturnCommon_FileHeaderType: RecordType = {
  kind: "record",
  name: "FileHeaderType",
  namespace: ReturnCommon,
  fields: [
    { name: "softwareProviderData", namespace: Common, type: Common_SoftwareInformationType, minOccurs: 1, maxOccurs: 1 },
    { name: "identifier", namespace: Common, type: Common_IdentifierType, minOccurs: 1, maxOccurs: 1 },
    { name: "accountType", namespace: Common, type: AccountTypeType, minOccurs: 0, maxOccurs: 1 },
    { name: "periodEndDate", namespace: ReturnCommon, type: DateType, minOccurs: 1, maxOccurs: 1 },
    {
      name: "majorFormType",
      namespace: ReturnCommon,
      type: { kind: "string", whiteSpace: "replace", minLength: 1, maxLength: 3 },
      minOccurs: 1,
      maxOccurs: 1,
    },
    {
      name: "minorFormType",
      namespace: ReturnCommon,
      type: { kind: "string", whiteSpace: "replace", minLength: 1, maxLength: 6 },
      minOccurs: 0,
      maxOccurs: 1,
    },
  ],
};

const ReturnCommon_AmendmentRequestType: RecordType = {
  kind: "record",
  name: "AmendmentRequestType",
  namespace: ReturnCommon,
  fields: [
    { name: "isAmended", namespace: ReturnCommon, type: { kind: "boolean" }, minOccurs: 1, maxOccurs: 1 },
    { name: "amendReason", namespace: ReturnCommon, type: AmendReasonType, minOccurs: 1, maxOccurs: 1, nillable: true },
    { name: "amendDetails", namespace: ReturnCommon, type: AmendDetailsType, minOccurs: 1, maxOccurs: 1, nillable: true },
  ],
};

const ReturnCommon_TransferRequestType: RecordType = {
  kind: "record",
  name: "TransferRequestType",
  namespace: ReturnCommon,
  fields: [
    { name: "transferIRD", namespace: ReturnCommon, type: IRDNumberType, minOccurs: 1, maxOccurs: 1 },
    { name: "transferAccountType", namespace: ReturnCommon, type: AccountTypeType, minOccurs: 1, maxOccurs: 1 },
    { name: "transferFilingPeriod", namespace: ReturnCommon, type: DateType, minOccurs: 1, maxOccurs: 1 },
    { name: "associatedCustomer", namespace: ReturnCommon, type: { kind: "boolean" }, minOccurs: 1, maxOccurs: 1 },
    { name: "transferAmount", namespace: ReturnCommon, type: MoneyTypePositive, minOccurs: 1, maxOccurs: 1 },
  ],
};

const ReturnCommon_StandardFieldsType: RecordType = {
  kind: "record",
  name: "StandardFieldsType",
  namespace: ReturnCommon,
  fields: [
    { name: "isNilReturn", namespace: ReturnCommon, type: { kind: "boolean" }, minOccurs: 0, maxOccurs: 1 },
    { name: "isFinalReturn", namespace: ReturnCommon, type: { kind: "boolean" }, minOccurs: 0, maxOccurs: 1 },
    { name: "amendmentRequest", namespace: ReturnCommon, type: ReturnCommon_AmendmentRequestType, minOccurs: 1, maxOccurs: 1 },
    { name: "creditTransferRequest", namespace: ReturnCommon, type: ReturnCommon_TransferRequestType, minOccurs: 0, maxOccurs: 20 },
  ],
};

const ReturnCommon_FormFieldsType: RecordType = { kind: "record", name: "FormFieldsType", namespace: ReturnCommon, abstract: true, fields: [] };

const ReturnCommon_FileBodyType: RecordType = {
  kind: "record",
  name: "FileBodyType",
  namespace: ReturnCommon,
  fields: [
    { name: "standardFields", namespace: ReturnCommon, type: ReturnCommon_StandardFieldsType, minOccurs: 1, maxOccurs: 1 },
    { name: "formFields", namespace: ReturnCommon, type: ReturnCommon_FormFieldsType, minOccurs: 1, maxOccurs: 1 },
  ],
};

const ReturnCommon_FileRequestType: RecordType = {
  kind: "record",
  name: "FileRequestType",
  namespace: ReturnCommon,
  fields: [
    { name: "fileHeader", namespace: ReturnCommon, type: ReturnCommon_FileHeaderType, minOccurs: 1, maxOccurs: 1 },
    { name: "fileBody", namespace: ReturnCommon, type: ReturnCommon_FileBodyType, minOccurs: 1, maxOccurs: 1 },
  ],
};

const ReturnCommon_Recipient: RecordType = {
  kind: "record",
  name: "Recipient",
  namespace: ReturnCommon,
  fields: [
    { name: "irdNumber", namespace: ReturnCommon, type: IRDNumberType, minOccurs: 0, maxOccurs: 1 },
    { name: "dateOfBirth", namespace: ReturnCommon, type: DateType, minOccurs: 0, maxOccurs: 1 },
    { name: "name", namespace: ReturnCommon, type: FormattedNameType, minOccurs: 0, maxOccurs: 1 },
    { name: "address", namespace: ReturnCommon, type: FormattedAddressType, minOccurs: 0, maxOccurs: 1 },
    { name: "phone", namespace: ReturnCommon, type: UnstructuredPhoneNumberType, minOccurs: 0, maxOccurs: 1 },
    { name: "email", namespace: ReturnCommon, type: EmailAddressType, minOccurs: 0, maxOccurs: 1 },
  ],
};

const ReturnAIL_AILIncomeType: RecordType = {
  kind: "record",
  name: "AILIncomeType",
  namespace: ReturnAIL,
  fields: [
    { name: "incomeType", namespace: ReturnCommon, type: String6, minOccurs: 0, maxOccurs: 1 },
    { name: "grossAmount", namespace: ReturnCommon, type: MoneyType, minOccurs: 1, maxOccurs: 1 },
    { name: "deductedAmount", namespace: ReturnCommon, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "rate", namespace: ReturnCommon, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "interestZeroRated", namespace: ReturnAIL, type: MoneyType, minOccurs: 1, maxOccurs: 1 },
    { name: "deductedAilAmount", namespace: ReturnAIL, type: MoneyType, minOccurs: 1, maxOccurs: 1 },
  ],
};

const ReturnAIL_LineItemType: RecordType = {
  kind: "record",
  name: "LineItemType",
  namespace: ReturnAIL,
  fields: [
    { name: "lineNumber", namespace: ReturnAIL, type: QuantityTypePositive, minOccurs: 0, maxOccurs: 1 },
    {
      name: "referenceId",
      namespace: ReturnAIL,
      type: { kind: "string", whiteSpace: "replace", minLength: 1, maxLength: 20 },
      minOccurs: 0,
      maxOccurs: 1,
    },
    { name: "amendType", namespace: ReturnAIL, type: LineItemAmendType, minOccurs: 0, maxOccurs: 1 },
    { name: "externalID", namespace: ReturnAIL, type: String255, minOccurs: 1, maxOccurs: 1 },
    { name: "primaryIRD", namespace: ReturnAIL, type: IRDNumberType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryDateOfBirth", namespace: ReturnAIL, type: DateType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryName", namespace: ReturnAIL, type: FormattedNameType, minOccurs: 1, maxOccurs: 1 },
    { name: "primaryPhone", namespace: ReturnAIL, type: UnstructuredPhoneNumberType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryEmail", namespace: ReturnAIL, type: EmailAddressType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryCountry", namespace: ReturnAIL, type: Country2DigitType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryAddress", namespace: ReturnAIL, type: FormattedAddressType, minOccurs: 0, maxOccurs: 1 },
    { name: "accountHolders", namespace: ReturnAIL, type: ReturnCommon_Recipient, minOccurs: 0, maxOccurs: 500 },
    { name: "incomeInformation", namespace: ReturnAIL, type: ReturnAIL_AILIncomeType, minOccurs: 1, maxOccurs: 10 },
  ],
};

const ReturnAIL_FormFieldsType: RecordType = {
  kind: "record",
  name: "FormFieldsType",
  namespace: ReturnAIL,
  fields: [
    { name: "submissionKey", namespace: ReturnAIL, type: QuantityTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "isReverseReplace", namespace: ReturnAIL, type: { kind: "boolean" }, minOccurs: 0, maxOccurs: 1 },
    { name: "lineItems", namespace: ReturnAIL, type: ReturnAIL_LineItemType, minOccurs: 1, maxOccurs: 5000 },
  ],
};

const ReturnAIL_RetrieveReturnResponseBodyType: RecordType = {
  kind: "record",
  name: "RetrieveReturnResponseBodyType",
  namespace: ReturnAIL,
  fields: [
    { name: "standardFields", namespace: ReturnCommon, type: ReturnCommon_RetrieveStandardFieldsType, minOccurs: 0, maxOccurs: 1 },
    { name: "formFields", namespace: ReturnAIL, type: ReturnAIL_FormFieldsType, minOccurs: 1, maxOccurs: 1 },
  ],
};

const ReturnDWT_DWTIncomeType: RecordType = {
  kind: "record",
  name: "DWTIncomeType",
  namespace: ReturnDWT,
  fields: [
    { name: "incomeType", namespace: ReturnCommon, type: String6, minOccurs: 0, maxOccurs: 1 },
    { name: "grossAmount", namespace: ReturnCommon, type: MoneyType, minOccurs: 1, maxOccurs: 1 },
    { name: "deductedAmount", namespace: ReturnCommon, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "rate", namespace: ReturnCommon, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "imputationCredits", namespace: ReturnDWT, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "creditRatio", namespace: ReturnDWT, type: PercentageType, minOccurs: 0, maxOccurs: 1 },
    { name: "australianDividendsPaid", namespace: ReturnDWT, type: { kind: "boolean" }, minOccurs: 1, maxOccurs: 1 },
    { name: "australianExchangeRate", namespace: ReturnDWT, type: FourDecimalRate, minOccurs: 0, maxOccurs: 1 },
  ],
};

const ReturnDWT_LineItemType: RecordType = {
  kind: "record",
  name: "LineItemType",
  namespace: ReturnDWT,
  fields: [
    { name: "lineNumber", namespace: ReturnDWT, type: QuantityTypePositive, minOccurs: 0, maxOccurs: 1 },
    {
      name: "referenceId",
      namespace: ReturnDWT,
      type: { kind: "string", whiteSpace: "replace", minLength: 1, maxLength: 20 },
      minOccurs: 0,
      maxOccurs: 1,
    },
    { name: "amendType", namespace: ReturnDWT, type: LineItemAmendType, minOccurs: 0, maxOccurs: 1 },
    { name: "externalID", namespace: ReturnDWT, type: String30, minOccurs: 1, maxOccurs: 1 },
    { name: "primaryIRD", namespace: ReturnDWT, type: IRDNumberType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryDateOfBirth", namespace: ReturnDWT, type: DateType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryName", namespace: ReturnDWT, type: FormattedNameType, minOccurs: 1, maxOccurs: 1 },
    { name: "primaryPhone", namespace: ReturnDWT, type: UnstructuredPhoneNumberType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryEmail", namespace: ReturnDWT, type: EmailAddressType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryCountry", namespace: ReturnDWT, type: Country2DigitType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryAddress", namespace: ReturnDWT, type: FormattedAddressType, minOccurs: 0, maxOccurs: 1 },
    { name: "numberShares", namespace: ReturnDWT, type: Quantity15DigitTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "paymentDate", namespace: ReturnDWT, type: DateType, minOccurs: 0, maxOccurs: 1 },
    { name: "dividendDeclaredDate", namespace: ReturnDWT, type: DateType, minOccurs: 0, maxOccurs: 1 },
    { name: "bonusIssue", namespace: ReturnDWT, type: { kind: "boolean" }, minOccurs: 0, maxOccurs: 1 },
    { name: "accountHolders", namespace: ReturnDWT, type: ReturnCommon_Recipient, minOccurs: 0, maxOccurs: 500 },
    { name: "incomeInformation", namespace: ReturnDWT, type: ReturnDWT_DWTIncomeType, minOccurs: 1, maxOccurs: 10 },
  ],
};

const ReturnDWT_FormFieldsType: RecordType = {
  kind: "record",
  name: "FormFieldsType",
  namespace: ReturnDWT,
  fields: [
    { name: "submissionKey", namespace: ReturnDWT, type: QuantityTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "isReverseReplace", namespace: ReturnDWT, type: { kind: "boolean" }, minOccurs: 0, maxOccurs: 1 },
    { name: "lineItems", namespace: ReturnDWT, type: ReturnDWT_LineItemType, minOccurs: 1, maxOccurs: 5000 },
  ],
};

const ReturnDWT_RetrieveReturnResponseBodyType: RecordType = {
  kind: "record",
  name: "RetrieveReturnResponseBodyType",
  namespace: ReturnDWT,
  fields: [
    { name: "standardFields", namespace: ReturnCommon, type: ReturnCommon_RetrieveStandardFieldsType, minOccurs: 0, maxOccurs: 1 },
    { name: "formFields", namespace: ReturnDWT, type: ReturnDWT_FormFieldsType, minOccurs: 1, maxOccurs: 1 },
  ],
};

const ReturnCommon_Income: RecordType = {
  kind: "record",
  name: "Income",
  namespace: ReturnCommon,
  fields: [
    { name: "incomeType", namespace: ReturnCommon, type: String6, minOccurs: 0, maxOccurs: 1 },
    { name: "grossAmount", namespace: ReturnCommon, type: MoneyType, minOccurs: 1, maxOccurs: 1 },
    { name: "deductedAmount", namespace: ReturnCommon, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "rate", namespace: ReturnCommon, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
  ],
};

const ReturnIPS_LineItemType: RecordType = {
  kind: "record",
  name: "LineItemType",
  namespace: ReturnIPS,
  fields: [
    { name: "lineNumber", namespace: ReturnIPS, type: QuantityTypePositive, minOccurs: 0, maxOccurs: 1 },
    {
      name: "referenceId",
      namespace: ReturnIPS,
      type: { kind: "string", whiteSpace: "replace", minLength: 1, maxLength: 20 },
      minOccurs: 0,
      maxOccurs: 1,
    },
    { name: "amendType", namespace: ReturnIPS, type: LineItemAmendType, minOccurs: 0, maxOccurs: 1 },
    { name: "externalID", namespace: ReturnIPS, type: String255, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryIRD", namespace: ReturnIPS, type: IRDNumberType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryDateOfBirth", namespace: ReturnIPS, type: DateType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryName", namespace: ReturnIPS, type: FormattedNameType, minOccurs: 1, maxOccurs: 1 },
    { name: "primaryPhone", namespace: ReturnIPS, type: UnstructuredPhoneNumberType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryEmail", namespace: ReturnIPS, type: EmailAddressType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryCountry", namespace: ReturnIPS, type: Country2DigitType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryAddress", namespace: ReturnIPS, type: FormattedAddressType, minOccurs: 0, maxOccurs: 1 },
    { name: "accountHolders", namespace: ReturnIPS, type: ReturnCommon_Recipient, minOccurs: 0, maxOccurs: 500 },
    { name: "incomeInformation", namespace: ReturnIPS, type: ReturnCommon_Income, minOccurs: 1, maxOccurs: 10 },
  ],
};

const ReturnIPS_FormFieldsType: RecordType = {
  kind: "record",
  name: "FormFieldsType",
  namespace: ReturnIPS,
  fields: [
    { name: "submissionKey", namespace: ReturnIPS, type: QuantityTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "isReverseReplace", namespace: ReturnIPS, type: { kind: "boolean" }, minOccurs: 0, maxOccurs: 1 },
    { name: "lineItems", namespace: ReturnIPS, type: ReturnIPS_LineItemType, minOccurs: 1, maxOccurs: 5000 },
  ],
};

const ReturnIPS_RetrieveReturnResponseBodyType: RecordType = {
  kind: "record",
  name: "RetrieveReturnResponseBodyType",
  namespace: ReturnIPS,
  fields: [
    { name: "standardFields", namespace: ReturnCommon, type: ReturnCommon_RetrieveStandardFieldsType, minOccurs: 0, maxOccurs: 1 },
    { name: "formFields", namespace: ReturnIPS, type: ReturnIPS_FormFieldsType, minOccurs: 1, maxOccurs: 1 },
  ],
};

const ReturnNRT_NRTIncomeType: RecordType = {
  kind: "record",
  name: "NRTIncomeType",
  namespace: ReturnNRT,
  fields: [
    { name: "incomeType", namespace: ReturnCommon, type: String6, minOccurs: 0, maxOccurs: 1 },
    { name: "grossAmount", namespace: ReturnCommon, type: MoneyType, minOccurs: 1, maxOccurs: 1 },
    { name: "deductedAmount", namespace: ReturnCommon, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "rate", namespace: ReturnCommon, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "imputationCredits", namespace: ReturnNRT, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "creditRatio", namespace: ReturnNRT, type: PercentageType, minOccurs: 0, maxOccurs: 1 },
    { name: "australianDividend", namespace: ReturnNRT, type: { kind: "boolean" }, minOccurs: 0, maxOccurs: 1 },
    { name: "australianExchangeRate", namespace: ReturnNRT, type: FourDecimalRate, minOccurs: 0, maxOccurs: 1 },
  ],
};

const ReturnNRT_LineItemType: RecordType = {
  kind: "record",
  name: "LineItemType",
  namespace: ReturnNRT,
  fields: [
    { name: "lineNumber", namespace: ReturnNRT, type: QuantityTypePositive, minOccurs: 0, maxOccurs: 1 },
    {
      name: "referenceId",
      namespace: ReturnNRT,
      type: { kind: "string", whiteSpace: "replace", minLength: 1, maxLength: 20 },
      minOccurs: 0,
      maxOccurs: 1,
    },
    { name: "amendType", namespace: ReturnNRT, type: LineItemAmendType, minOccurs: 0, maxOccurs: 1 },
    { name: "externalID", namespace: ReturnNRT, type: String255, minOccurs: 1, maxOccurs: 1 },
    { name: "primaryIRD", namespace: ReturnNRT, type: IRDNumberType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryDateOfBirth", namespace: ReturnNRT, type: DateType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryName", namespace: ReturnNRT, type: FormattedNameType, minOccurs: 1, maxOccurs: 1 },
    { name: "primaryPhone", namespace: ReturnNRT, type: UnstructuredPhoneNumberType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryEmail", namespace: ReturnNRT, type: EmailAddressType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryCountry", namespace: ReturnNRT, type: Country2DigitType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryAddress", namespace: ReturnNRT, type: FormattedAddressType, minOccurs: 0, maxOccurs: 1 },
    { name: "numberShares", namespace: ReturnNRT, type: Quantity15DigitTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "paymentDate", namespace: ReturnNRT, type: DateType, minOccurs: 0, maxOccurs: 1 },
    { name: "dividendDeclaredDate", namespace: ReturnNRT, type: DateType, minOccurs: 0, maxOccurs: 1 },
    { name: "bonusIssue", namespace: ReturnNRT, type: { kind: "boolean" }, minOccurs: 0, maxOccurs: 1 },
    { name: "accountHolders", namespace: ReturnNRT, type: ReturnCommon_Recipient, minOccurs: 0, maxOccurs: 500 },
    { name: "incomeInformation", namespace: ReturnNRT, type: ReturnNRT_NRTIncomeType, minOccurs: 1, maxOccurs: 10 },
  ],
};

const ReturnNRT_FormFieldsType: RecordType = {
  kind: "record",
  name: "FormFieldsType",
  namespace: ReturnNRT,
  fields: [
    { name: "submissionKey", namespace: ReturnNRT, type: QuantityTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "isReverseReplace", namespace: ReturnNRT, type: { kind: "boolean" }, minOccurs: 0, maxOccurs: 1 },
    { name: "lineItems", namespace: ReturnNRT, type: ReturnNRT_LineItemType, minOccurs: 1, maxOccurs: 5000 },
  ],
};

const ReturnNRT_RetrieveReturnResponseBodyType: RecordType = {
  kind: "record",
  name: "RetrieveReturnResponseBodyType",
  namespace: ReturnNRT,
  fields: [
    { name: "standardFields", namespace: ReturnCommon, type: ReturnCommon_RetrieveStandardFieldsType, minOccurs: 0, maxOccurs: 1 },
    { name: "formFields", namespace: ReturnNRT, type: ReturnNRT_FormFieldsType, minOccurs: 1, maxOccurs: 1 },
  ],
};

const ReturnPIEa_FormFieldsType: RecordType = {
  kind: "record",
  name: "FormFieldsType",
  namespace: ReturnPIEa,
  fields: [
    { name: "submissionKey", namespace: ReturnPIEa, type: Quantity32TypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "externalID", namespace: ReturnPIEa, type: String30, minOccurs: 0, maxOccurs: 1 },
    { name: "totalCertificates", namespace: ReturnPIEa, type: QuantityTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "totalIncomeLoss", namespace: ReturnPIEa, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "totalTaxCreditOnInvestorIncome", namespace: ReturnPIEa, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "netTaxPaidOnInvestorIncome", namespace: ReturnPIEa, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "taxableIncomeLowMid", namespace: ReturnPIEa, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "netTaxPaidOnInvestorIncomeLowMid", namespace: ReturnPIEa, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "totalTaxCreditOnInvestorIncomeLowMid", namespace: ReturnPIEa, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "zeroExitedTaxableIncome", namespace: ReturnPIEa, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "zeroRateTotalForeignTaxCredits", namespace: ReturnPIEa, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "zeroRateTotalOtherTaxCredits", namespace: ReturnPIEa, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "zeroRateTotalICTaxCredits", namespace: ReturnPIEa, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "zeroRateTotalRWTTaxCredits", namespace: ReturnPIEa, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "zeroRateTaxPaymentExitedInvestors", namespace: ReturnPIEa, type: MoneyTypePositive, minOccurs: 0, maxOccurs: 1 },
  ],
};

const ReturnPIEa_RetrieveReturnResponseBodyType: RecordType = {
  kind: "record",
  name: "RetrieveReturnResponseBodyType",
  namespace: ReturnPIEa,
  fields: [
    { name: "standardFields", namespace: ReturnCommon, type: ReturnCommon_RetrieveStandardFieldsType, minOccurs: 0, maxOccurs: 1 },
    { name: "formFields", namespace: ReturnPIEa, type: ReturnPIEa_FormFieldsType, minOccurs: 1, maxOccurs: 1 },
  ],
};

const ReturnPIEc_PIEAccountHolderType: RecordType = {
  kind: "record",
  name: "PIEAccountHolderType",
  namespace: ReturnPIEc,
  fields: [
    { name: "irdNumber", namespace: ReturnCommon, type: IRDNumberType, minOccurs: 0, maxOccurs: 1 },
    { name: "dateOfBirth", namespace: ReturnCommon, type: DateType, minOccurs: 0, maxOccurs: 1 },
    { name: "name", namespace: ReturnCommon, type: FormattedNameType, minOccurs: 0, maxOccurs: 1 },
    { name: "address", namespace: ReturnCommon, type: FormattedAddressType, minOccurs: 0, maxOccurs: 1 },
    { name: "phone", namespace: ReturnCommon, type: UnstructuredPhoneNumberType, minOccurs: 0, maxOccurs: 1 },
    { name: "email", namespace: ReturnCommon, type: EmailAddressType, minOccurs: 0, maxOccurs: 1 },
    { name: "country", namespace: ReturnPIEc, type: Country2DigitType, minOccurs: 0, maxOccurs: 1 },
  ],
};

const ReturnPIEc_PIEIncomeType: RecordType = {
  kind: "record",
  name: "PIEIncomeType",
  namespace: ReturnPIEc,
  fields: [
    { name: "incomeType", namespace: ReturnCommon, type: String6, minOccurs: 0, maxOccurs: 1 },
    { name: "grossAmount", namespace: ReturnCommon, type: MoneyType, minOccurs: 1, maxOccurs: 1 },
    { name: "deductedAmount", namespace: ReturnCommon, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "rate", namespace: ReturnCommon, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "rateChanged", namespace: ReturnPIEc, type: { kind: "boolean" }, minOccurs: 0, maxOccurs: 1 },
    { name: "unitsAtYearEnd", namespace: ReturnPIEc, type: MoneyTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "totalTaxCredits", namespace: ReturnPIEc, type: MoneyTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "taxableIncomeLowMid", namespace: ReturnPIEc, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "netTaxPaidOnInvestorIncomeLowMid", namespace: ReturnPIEc, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "totalTaxCreditOnInvestorIncomeLowMid", namespace: ReturnPIEc, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "zeroRateExitedTaxableIncome", namespace: ReturnPIEc, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "zeroRateTotalForeignTaxCredits", namespace: ReturnPIEc, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "zeroRateTotalOtherTaxCredits", namespace: ReturnPIEc, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "zeroRateTotalICTaxCredits", namespace: ReturnPIEc, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "zeroRateTotalRWTTaxCredits", namespace: ReturnPIEc, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "zeroRateTaxPaymentExitedInvestors", namespace: ReturnPIEc, type: MoneyTypePositive, minOccurs: 0, maxOccurs: 1 },
  ],
};

const ReturnPIEc_LineItemType: RecordType = {
  kind: "record",
  name: "LineItemType",
  namespace: ReturnPIEc,
  fields: [
    {
      name: "referenceId",
      namespace: ReturnPIEc,
      type: { kind: "string", whiteSpace: "replace", minLength: 1, maxLength: 20 },
      minOccurs: 1,
      maxOccurs: 1,
    },
    { name: "amendType", namespace: ReturnPIEc, type: LineItemAmendType, minOccurs: 0, maxOccurs: 1 },
    { name: "issuerIRD", namespace: ReturnPIEc, type: IRDNumberType, minOccurs: 1, maxOccurs: 1 },
    { name: "investorName", namespace: ReturnPIEc, type: String255, minOccurs: 1, maxOccurs: 1 },
    { name: "investorIRD", namespace: ReturnPIEc, type: IRDNumberType, minOccurs: 1, maxOccurs: 1 },
    { name: "investorDOB", namespace: ReturnPIEc, type: DateType, minOccurs: 0, maxOccurs: 1 },
    {
      name: "investorCertID",
      namespace: ReturnPIEc,
      type: { kind: "string", whiteSpace: "replace", minLength: 1, maxLength: 20 },
      minOccurs: 1,
      maxOccurs: 1,
    },
    { name: "investorEmail", namespace: ReturnPIEc, type: EmailAddressType, minOccurs: 0, maxOccurs: 1 },
    { name: "investorPhone", namespace: ReturnPIEc, type: UnstructuredPhoneNumberType, minOccurs: 0, maxOccurs: 1 },
    { name: "jointInvestor", namespace: ReturnPIEc, type: { kind: "boolean" }, minOccurs: 0, maxOccurs: 1 },
    { name: "certPeriodEndDate", namespace: ReturnPIEc, type: DateType, minOccurs: 1, maxOccurs: 1 },
    { name: "contactAddress", namespace: ReturnPIEc, type: String255, minOccurs: 0, maxOccurs: 1 },
    { name: "country", namespace: ReturnPIEc, type: Country2DigitType, minOccurs: 0, maxOccurs: 1 },
    {
      name: "homeCountryTaxFilerNumber",
      namespace: ReturnPIEc,
      type: { kind: "string", whiteSpace: "collapse", minLength: 1, maxLength: 20 },
      minOccurs: 0,
      maxOccurs: 1,
    },
    {
      name: "nfidtaCountry",
      namespace: ReturnPIEc,
      type: { kind: "string", whiteSpace: "collapse", enumeration: ["NFIDTA", "NFINONDTA", "NFINONE"] },
      minOccurs: 0,
      maxOccurs: 1,
    },
    { name: "noTaxFileNumber", namespace: ReturnPIEc, type: { kind: "boolean" }, minOccurs: 0, maxOccurs: 1 },
    { name: "accountHolders", namespace: ReturnPIEc, type: ReturnPIEc_PIEAccountHolderType, minOccurs: 0, maxOccurs: 500 },
    { name: "incomeInformation", namespace: ReturnPIEc, type: ReturnPIEc_PIEIncomeType, minOccurs: 1, maxOccurs: 10 },
  ],
};

const ReturnPIEc_FormFieldsType: RecordType = {
  kind: "record",
  name: "FormFieldsType",
  namespace: ReturnPIEc,
  fields: [
    { name: "submissionKey", namespace: ReturnPIEc, type: Quantity32TypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "isReverseReplace", namespace: ReturnPIEc, type: { kind: "boolean" }, minOccurs: 0, maxOccurs: 1 },
    { name: "lineItems", namespace: ReturnPIEc, type: ReturnPIEc_LineItemType, minOccurs: 1, maxOccurs: 3000 },
  ],
};

const ReturnPIEc_RetrieveReturnResponseBodyType: RecordType = {
  kind: "record",
  name: "RetrieveReturnResponseBodyType",
  namespace: ReturnPIEc,
  fields: [
    { name: "standardFields", namespace: ReturnCommon, type: ReturnCommon_RetrieveStandardFieldsType, minOccurs: 0, maxOccurs: 1 },
    { name: "formFields", namespace: ReturnPIEc, type: ReturnPIEc_FormFieldsType, minOccurs: 1, maxOccurs: 1 },
  ],
};

const ReturnPIEp_FormFieldsType: RecordType = {
  kind: "record",
  name: "FormFieldsType",
  namespace: ReturnPIEp,
  fields: [
    { name: "submissionKey", namespace: ReturnPIEp, type: Quantity32TypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "includeAprilToFeb", namespace: ReturnPIEp, type: { kind: "boolean" }, minOccurs: 0, maxOccurs: 1 },
    { name: "totalInvestmentValue", namespace: ReturnPIEp, type: MoneyTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "grossIncome", namespace: ReturnPIEp, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "deductibleExpenses", namespace: ReturnPIEp, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "netLossIncome", namespace: ReturnPIEp, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "netLossLandIncome", namespace: ReturnPIEp, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "combinedLossIncome", namespace: ReturnPIEp, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "formationLoss", namespace: ReturnPIEp, type: MoneyTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "landLossBroughtForward", namespace: ReturnPIEp, type: MoneyTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "landLossClaimed", namespace: ReturnPIEp, type: MoneyTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "landLossCarryForward", namespace: ReturnPIEp, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "totalIncome", namespace: ReturnPIEp, type: MoneyTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "totalLoss", namespace: ReturnPIEp, type: MoneyTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "incomeRetained", namespace: ReturnPIEp, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "incomeExitedInvestors", namespace: ReturnPIEp, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "investorExpenses", namespace: ReturnPIEp, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "totalIncomeToAttribute", namespace: ReturnPIEp, type: MoneyTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "totalLossToAttribute", namespace: ReturnPIEp, type: MoneyTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "incomeAttributedZero", namespace: ReturnPIEp, type: MoneyTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "incomeAttributedLow", namespace: ReturnPIEp, type: MoneyTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "incomeAttributedMid", namespace: ReturnPIEp, type: MoneyTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "incomeAttributedTop", namespace: ReturnPIEp, type: MoneyTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "lossAttributedZero", namespace: ReturnPIEp, type: MoneyTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "lossAttributedLow", namespace: ReturnPIEp, type: MoneyTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "lossAttributedMid", namespace: ReturnPIEp, type: MoneyTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "lossAttributedTop", namespace: ReturnPIEp, type: MoneyTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "foreignTaxCredit", namespace: ReturnPIEp, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "otherTaxCredit", namespace: ReturnPIEp, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "imputationCredit", namespace: ReturnPIEp, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "residentWithholdingTax", namespace: ReturnPIEp, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "taxLiability", namespace: ReturnPIEp, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "taxPaymentExitedInvestors", namespace: ReturnPIEp, type: MoneyTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "incomeAttributedNFI", namespace: ReturnPIEp, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "taxPaidNFI", namespace: ReturnPIEp, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
  ],
};

const ReturnPIEp_RetrieveReturnResponseBodyType: RecordType = {
  kind: "record",
  name: "RetrieveReturnResponseBodyType",
  namespace: ReturnPIEp,
  fields: [
    { name: "standardFields", namespace: ReturnCommon, type: ReturnCommon_RetrieveStandardFieldsType, minOccurs: 0, maxOccurs: 1 },
    { name: "formFields", namespace: ReturnPIEp, type: ReturnPIEp_FormFieldsType, minOccurs: 1, maxOccurs: 1 },
  ],
};

const ReturnRWT_RWTIncomeType: RecordType = {
  kind: "record",
  name: "RWTIncomeType",
  namespace: ReturnRWT,
  fields: [
    { name: "incomeType", namespace: ReturnCommon, type: String6, minOccurs: 0, maxOccurs: 1 },
    { name: "grossAmount", namespace: ReturnCommon, type: MoneyType, minOccurs: 1, maxOccurs: 1 },
    { name: "deductedAmount", namespace: ReturnCommon, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "rate", namespace: ReturnCommon, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "imputationCredits", namespace: ReturnRWT, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "maoriAuthorityCredits", namespace: ReturnRWT, type: MoneyType, minOccurs: 0, maxOccurs: 1 },
    { name: "creditRatio", namespace: ReturnRWT, type: PercentageType, minOccurs: 0, maxOccurs: 1 },
  ],
};

const ReturnRWT_LineItemType: RecordType = {
  kind: "record",
  name: "LineItemType",
  namespace: ReturnRWT,
  fields: [
    { name: "lineNumber", namespace: ReturnRWT, type: QuantityTypePositive, minOccurs: 0, maxOccurs: 1 },
    {
      name: "referenceId",
      namespace: ReturnRWT,
      type: { kind: "string", whiteSpace: "replace", minLength: 1, maxLength: 20 },
      minOccurs: 0,
      maxOccurs: 1,
    },
    { name: "amendType", namespace: ReturnRWT, type: LineItemAmendType, minOccurs: 0, maxOccurs: 1 },
    { name: "externalID", namespace: ReturnRWT, type: String255, minOccurs: 1, maxOccurs: 1 },
    { name: "primaryIRD", namespace: ReturnRWT, type: IRDNumberType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryDateOfBirth", namespace: ReturnRWT, type: DateType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryName", namespace: ReturnRWT, type: FormattedNameType, minOccurs: 1, maxOccurs: 1 },
    { name: "primaryPhone", namespace: ReturnRWT, type: UnstructuredPhoneNumberType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryEmail", namespace: ReturnRWT, type: EmailAddressType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryCountry", namespace: ReturnRWT, type: Country2DigitType, minOccurs: 0, maxOccurs: 1 },
    { name: "primaryAddress", namespace: ReturnRWT, type: FormattedAddressType, minOccurs: 0, maxOccurs: 1 },
    { name: "accountHolders", namespace: ReturnRWT, type: ReturnCommon_Recipient, minOccurs: 0, maxOccurs: 500 },
    { name: "incomeInformation", namespace: ReturnRWT, type: ReturnRWT_RWTIncomeType, minOccurs: 1, maxOccurs: 10 },
  ],
};

const ReturnRWT_FormFieldsType: RecordType = {
  kind: "record",
  name: "FormFieldsType",
  namespace: ReturnRWT,
  fields: [
    { name: "submissionKey", namespace: ReturnRWT, type: QuantityTypePositive, minOccurs: 0, maxOccurs: 1 },
    { name: "isReverseReplace", namespace: ReturnRWT, type: { kind: "boolean" }, minOccurs: 0, maxOccurs: 1 },
    { name: "lineItems", namespace: ReturnRWT, type: ReturnRWT_LineItemType, minOccurs: 1, maxOccurs: 5000 },
  ],
};

const ReturnRWT_RetrieveReturnResponseBodyType: RecordType = {
  kind: "record",
  name: "RetrieveReturnResponseBodyType",
  namespace: ReturnRWT,
  fields: [
    { name: "standardFields", namespace: ReturnCommon, type: ReturnCommon_RetrieveStandardFieldsType, minOccurs: 0, maxOccurs: 1 },
    { name: "formFields", namespace: ReturnRWT, type: ReturnRWT_FormFieldsType, minOccurs: 1, maxOccurs: 1 },
  ],
};

export const OPERATIONS: Record<'File' | 'RetrieveReturn' | 'RetrieveStatus', Operation> = {
  File: {
    request: {
      action: "https://services.ird.govt.nz/GWS/Returns/Return/File",
      wrappers: [
        { namespace: "https://services.ird.govt.nz/GWS/Returns/", name: "File" },
        { namespace: "https://services.ird.govt.nz/GWS/Returns/", name: "ReturnFileRequestMsg" },
        { namespace: "https://services.ird.govt.nz/GWS/Returns/:types/FileRequest", name: "FileRequestWrapper" },
      ],
    },
    response: {
      action: "https://services.ird.govt.nz/GWS/Returns/Return/FileResponse",
      wrappers: [
        { namespace: "https://services.ird.govt.nz/GWS/Returns/", name: "FileResponse" },
        { namespace: "https://services.ird.govt.nz/GWS/Returns/", name: "FileResult" },
        { namespace: "https://services.ird.govt.nz/GWS/Returns/:types/FileResponse", name: "FileResponseWrapper" },
      ],
      payload: { name: "fileResponse", namespace: ReturnCommon, type: ReturnCommon_FileResponseType, minOccurs: 1, maxOccurs: 1 },
    },
  },
  RetrieveReturn: {
    request: {
      action: "https://services.ird.govt.nz/GWS/Returns/Return/RetrieveReturn",
      wrappers: [
        { namespace: "https://services.ird.govt.nz/GWS/Returns/", name: "RetrieveReturn" },
        { namespace: "https://services.ird.govt.nz/GWS/Returns/", name: "RetrieveReturnRequestMsg" },
        { namespace: "https://services.ird.govt.nz/GWS/Returns/:types/RetrieveReturnRequest", name: "RetrieveReturnRequestWrapper" },
      ],
      payload: { name: "retrieveFormInfoRequest", namespace: ReturnCommon, type: ReturnCommon_FormInfoRequestType, minOccurs: 1, maxOccurs: 1 },
    },
    response: {
      action: "https://services.ird.govt.nz/GWS/Returns/Return/RetrieveReturnResponse",
      wrappers: [
        { namespace: "https://services.ird.govt.nz/GWS/Returns/", name: "RetrieveReturnResponse" },
        { namespace: "https://services.ird.govt.nz/GWS/Returns/", name: "RetrieveReturnResult" },
        { namespace: "https://services.ird.govt.nz/GWS/Returns/:types/RetrieveReturnResponse", name: "RetrieveReturnResponseWrapper" },
      ],
      payload: { name: "retrieveReturnResponse", namespace: ReturnCommon, type: ReturnCommon_RetrieveReturnResponseType, minOccurs: 1, maxOccurs: 1 },
    },
  },
  RetrieveStatus: {
    request: {
      action: "https://services.ird.govt.nz/GWS/Returns/Return/RetrieveStatus",
      wrappers: [
        { namespace: "https://services.ird.govt.nz/GWS/Returns/", name: "RetrieveStatus" },
        { namespace: "https://services.ird.govt.nz/GWS/Returns/", name: "ReturnStatusRequestMsg" },
        { namespace: "https://services.ird.govt.nz/GWS/Returns/:types/RetrieveStatusRequest", name: "RetrieveStatusRequestWrapper" },
      ],
      payload: { name: "retrieveFormInfoRequest", namespace: ReturnCommon, type: ReturnCommon_FormInfoRequestType, minOccurs: 1, maxOccurs: 1 },
    },
    response: {
      action: "https://services.ird.govt.nz/GWS/Returns/Return/RetrieveStatusResponse",
      wrappers: [
        { namespace: "https://services.ird.govt.nz/GWS/Returns/", name: "RetrieveStatusResponse" },
        { namespace: "https://services.ird.govt.nz/GWS/Returns/", name: "RetrieveStatusResult" },
        { namespace: "https://services.ird.govt.nz/GWS/Returns/:types/RetrieveStatusResponse", name: "RetrieveStatusResponseWrapper" },
      ],
      payload: { name: "retrieveStatusResponse", namespace: ReturnCommon, type: ReturnCommon_RetrieveStatusResponseType, minOccurs: 1, maxOccurs: 1 },
    },
  },
};

export const SCHEMAS: Record<'AIL' | 'DWT' | 'IPS' | 'NRT' | 'PIEa' | 'PIEc' | 'PIEp' | 'RWT', FormSchema> = {
  AIL: {
    fileName: "ReturnAIL.v1.xsd",
    namespace: ReturnAIL,
    fileRequest: { name: "fileRequest", namespace: ReturnAIL, type: ReturnCommon_FileRequestType, minOccurs: 1, maxOccurs: 1 },
    concreteTypes: { FormFieldsType: ReturnAIL_FormFieldsType, RetrieveReturnResponseBodyType: ReturnAIL_RetrieveReturnResponseBodyType },
  },
  DWT: {
    fileName: "ReturnDWT.v1.xsd",
    namespace: ReturnDWT,
    fileRequest: { name: "fileRequest", namespace: ReturnDWT, type: ReturnCommon_FileRequestType, minOccurs: 1, maxOccurs: 1 },
    concreteTypes: { FormFieldsType: ReturnDWT_FormFieldsType, RetrieveReturnResponseBodyType: ReturnDWT_RetrieveReturnResponseBodyType },
  },
  IPS: {
    fileName: "ReturnIPS.v1.xsd",
    namespace: ReturnIPS,
    fileRequest: { name: "fileRequest", namespace: ReturnIPS, type: ReturnCommon_FileRequestType, minOccurs: 1, maxOccurs: 1 },
    concreteTypes: { FormFieldsType: ReturnIPS_FormFieldsType, RetrieveReturnResponseBodyType: ReturnIPS_RetrieveReturnResponseBodyType },
  },
  NRT: {
    fileName: "ReturnNRT.v1.xsd",
    namespace: ReturnNRT,
    fileRequest: { name: "fileRequest", namespace: ReturnNRT, type: ReturnCommon_FileRequestType, minOccurs: 1, maxOccurs: 1 },
    concreteTypes: { FormFieldsType: ReturnNRT_FormFieldsType, RetrieveReturnResponseBodyType: ReturnNRT_RetrieveReturnResponseBodyType },
  },
  PIEa: {
    fileName: "ReturnPIEa.v1.xsd",
    namespace: ReturnPIEa,
    fileRequest: { name: "fileRequest", namespace: ReturnPIEa, type: ReturnCommon_FileRequestType, minOccurs: 1, maxOccurs: 1 },
    concreteTypes: { FormFieldsType: ReturnPIEa_FormFieldsType, RetrieveReturnResponseBodyType: ReturnPIEa_RetrieveReturnResponseBodyType },
  },
  PIEc: {
    fileName: "ReturnPIEc.v1.xsd",
    namespace: ReturnPIEc,
    fileRequest: { name: "fileRequest", namespace: ReturnPIEc, type: ReturnCommon_FileRequestType, minOccurs: 1, maxOccurs: 1 },
    concreteTypes: { FormFieldsType: ReturnPIEc_FormFieldsType, RetrieveReturnResponseBodyType: ReturnPIEc_RetrieveReturnResponseBodyType },
  },
  PIEp: {
    fileName: "ReturnPIEp.v1.xsd",
    namespace: ReturnPIEp,
    fileRequest: { name: "fileRequest", namespace: ReturnPIEp, type: ReturnCommon_FileRequestType, minOccurs: 1, maxOccurs: 1 },
    concreteTypes: { FormFieldsType: ReturnPIEp_FormFieldsType, RetrieveReturnResponseBodyType: ReturnPIEp_RetrieveReturnResponseBodyType },
  },
  RWT: {
    fileName: "ReturnRWT.v1.xsd",
    namespace: ReturnRWT,
    fileRequest: { name: "fileRequest", namespace: ReturnRWT, type: ReturnCommon_FileRequestType, minOccurs: 1, maxOccurs: 1 },
    concreteTypes: { FormFieldsType: ReturnRWT_FormFieldsType, RetrieveReturnResponseBodyType: ReturnRWT_RetrieveReturnResponseBodyType },
  },
};
