// Written by `npm run generate`. Change the schemas, not this file.

// N is the type of amounts, keys and IRD numbers: string in results, `Numeric` in input.

/** MessageStatusType of IR's Common schema. */
export interface MessageStatusType<N = string> {
  /** 0 when the request was taken. */
  statusCode: N;
  /** The code's standard message. */
  errorMessage: string;
  /** Particulars, such as the line at fault. */
  errorDescription?: string;
}

/** FileResponseBodyType of IR's ReturnCommon schema. */
export interface FileResponseBodyType<N = string> {
  /** IR's id for the request, to quote to its technical support. */
  gatewayId: string;
  /** IR's key for one submission. */
  submissionKey?: N;
}

/** FileResponseType of IR's ReturnCommon schema. */
export interface FileResponseType<N = string> {
  /** One with code 0, or one for each fault. At most 200. */
  statusMessage: readonly MessageStatusType<N>[];
  responseBody?: FileResponseBodyType<N>;
}

/** SoftwareInformationType of IR's Common schema. */
export interface SoftwareInformationType {
  /** The vendor. At most 50 characters. */
  softwareProvider: string;
  /** The product name that IR assigned. At most 50 characters. */
  softwarePlatform: string;
  /** The product's version. At most 50 characters. */
  softwareRelease: string;
}

/** IdentifierType of IR's Common schema. */
export interface IdentifierType {
  /** At most 30 characters. */
  value: string;
  /** At most 6 characters. */
  IdentifierValueType: string;
}

/** FormInfoRequestType of IR's ReturnCommon schema. */
export interface FormInfoRequestType<N = string> {
  /** The calling software, as registered with IR. */
  softwareProviderData: SoftwareInformationType;
  /** The payer. */
  identifier: IdentifierType;
  /** The payer's tax account, such as IPS. */
  accountType?: string;
  /** The last day of the filing period. Written YYYY-MM-DD. */
  periodEndDate: string;
  /** The family of the form, such as IPS or PIE. At most 3 characters. */
  majorFormType?: string;
  /** The form within its family, such as IPS or CER. At most 6 characters. */
  minorFormType?: string;
  /** IR's key for one submission. */
  submissionKey?: N;
}

/** RetrieveStandardFieldsType of IR's ReturnCommon schema. */
export interface RetrieveStandardFieldsType {
  isNilReturn?: boolean;
}

/** Replaced, through xsi:type, by a form's own body. */
export interface RetrieveReturnResponseBodyType {
  standardFields?: RetrieveStandardFieldsType;
}

/** RetrieveReturnResponseType of IR's ReturnCommon schema. */
export interface RetrieveReturnResponseType<N = string> {
  /** One with code 0, or one for each fault. At most 200. */
  statusMessage: readonly MessageStatusType<N>[];
  /** At most 100. */
  responseBody?: readonly RetrieveReturnResponseBodyType[];
}

/** CodeStringType of IR's ReturnCommon schema. */
export interface CodeStringType {
  value: string;
  code?: string;
}

/** ReturnStatusType of IR's ReturnCommon schema. */
export interface ReturnStatusType<N = string> {
  status: CodeStringType;
  /** The day on which IR took the return. Written YYYY-MM-DD. */
  receivedDate?: string;
  /** IR's key for one submission. */
  submissionKey?: N;
  /** The family of the form, such as IPS or PIE. At most 3 characters. */
  majorFormType?: string;
  /** The form within its family, such as IPS or CER. At most 6 characters. */
  minorFormType?: string;
  additionalInfo?: CodeStringType;
}

/** StatusResponseBodyType of IR's ReturnCommon schema. */
export interface StatusResponseBodyType<N = string> {
  returnStatus: readonly ReturnStatusType<N>[];
}

/** RetrieveStatusResponseType of IR's ReturnCommon schema. */
export interface RetrieveStatusResponseType<N = string> {
  /** One with code 0, or one for each fault. At most 200. */
  statusMessage: readonly MessageStatusType<N>[];
  responseBody?: StatusResponseBodyType<N>;
}

/** FileHeaderType of IR's ReturnCommon schema. */
export interface FileHeaderType {
  /** The calling software, as registered with IR. */
  softwareProviderData: SoftwareInformationType;
  /** The payer. */
  identifier: IdentifierType;
  /** The payer's tax account, such as IPS. */
  accountType?: string;
  /** The last day of the filing period. Written YYYY-MM-DD. */
  periodEndDate: string;
  /** The family of the form, such as IPS or PIE. At most 3 characters. */
  majorFormType: string;
  /** The form within its family, such as IPS or CER. At most 6 characters. */
  minorFormType?: string;
}

/** AmendmentRequestType of IR's ReturnCommon schema. */
export interface AmendmentRequestType {
  /** True when the request changes a return that IR holds. */
  isAmended: boolean;
  /** KEY, MATH, TRNSPO or OTHER. Empty on an original. */
  amendReason?: string;
  /** What was wrong, in words. Empty on an original. At most 1000 characters. */
  amendDetails?: string;
}

/** TransferRequestType of IR's ReturnCommon schema. */
export interface TransferRequestType<N = string> {
  transferIRD: N;
  transferAccountType: string;
  /** Written YYYY-MM-DD. */
  transferFilingPeriod: string;
  associatedCustomer: boolean;
  /** At most 2 decimal places. */
  transferAmount: N;
}

/** StandardFieldsType of IR's ReturnCommon schema. */
export interface StandardFieldsType<N = string> {
  /** Not used for investment income. */
  isNilReturn?: boolean;
  /** Not used for investment income. */
  isFinalReturn?: boolean;
  amendmentRequest: AmendmentRequestType;
  /** Refused on these forms, with code 150. At most 20. */
  creditTransferRequest?: readonly TransferRequestType<N>[];
}

/** Replaced, through xsi:type, by a form's own fields. */
export interface FormFieldsType {
}

/** FileBodyType of IR's ReturnCommon schema. */
export interface FileBodyType<N = string> {
  standardFields: StandardFieldsType<N>;
  formFields: FormFieldsType;
}

/** FileRequestType of IR's ReturnCommon schema. */
export interface FileRequestType<N = string> {
  fileHeader: FileHeaderType;
  fileBody: FileBodyType<N>;
}

/** A joint holder of an account, other than the one that the line names. */
export interface Recipient<N = string> {
  /** The holder's IRD number. Nine zeros mean unknown. */
  irdNumber?: N;
  /** The holder's date of birth, not in the future. Written YYYY-MM-DD. */
  dateOfBirth?: string;
  /** The holder's full name. At most 250 characters. */
  name?: string;
  /** The holder's address, on one line. At most 250 characters. */
  address?: string;
  /** The holder's phone number. At most 30 characters. */
  phone?: string;
  /** The holder's email address. */
  email?: string;
}

/** AILIncomeType of IR's ReturnAIL schema. */
export interface AilIncomeType<N = string> {
  /** The kind of income. Each form has its own list. At most 6 characters. */
  incomeType?: string;
  /** Income before tax, in dollars. At most 2 decimal places. */
  grossAmount: N;
  /** Tax withheld, in dollars. At most 2 decimal places. */
  deductedAmount?: N;
  /** The tax rate as a percentage: 33 is 33%. At most 2 decimal places. */
  rate?: N;
  /** The part of the gross amount that bears no levy, in dollars. At most 2 decimal places. */
  interestZeroRated: N;
  /** The levy, in dollars: 2% of the gross amount less the zero-rated part. At most 2 decimal places. */
  deductedAilAmount: N;
}

/** One account: its holders and its income. */
export interface AilLineItemType<N = string> {
  /** IR's number for the line. It comes with a retrieved return, and names the line in an amendment. */
  lineNumber?: N;
  /** Your own name for the line, unique in the return, by which an amendment finds it. At most 20 characters. */
  referenceId?: string;
  /** In an amendment: A adds this line, U replaces the line it names, D deletes it. */
  amendType?: 'A' | 'U' | 'D';
  /** The account or customer number by which the investor knows the investment. At most 255 characters. */
  externalID: string;
  /** The investor's IRD number. Nine zeros mean unknown. */
  primaryIRD?: N;
  /** The investor's date of birth, not in the future. Written YYYY-MM-DD. */
  primaryDateOfBirth?: string;
  /** The investor's full name. At most 250 characters. */
  primaryName: string;
  /** The investor's phone number. A line needs a phone, an email or an address. At most 30 characters. */
  primaryPhone?: string;
  /** The investor's email address. A line needs a phone, an email or an address. */
  primaryEmail?: string;
  /** The investor's country as two ISO 3166 letters, or XX if unknown. */
  primaryCountry?: string;
  /** The investor's address, on one line. A line needs a phone, an email or an address. At most 250 characters. */
  primaryAddress?: string;
  /** The other holders of a joint account. At most 500. */
  accountHolders?: readonly Recipient<N>[];
  /** What was paid to the account in the period. At most 10. */
  incomeInformation: readonly AilIncomeType<N>[];
}

/** FormFieldsType of IR's ReturnAIL schema. */
export interface AilFormFieldsType<N = string> {
  /** IR's key for the submission that is amended or retrieved. */
  submissionKey?: N;
  /** True when these lines replace all that the submission holds. */
  isReverseReplace?: boolean;
  /** One line for each account. At most 5,000. */
  lineItems: readonly AilLineItemType<N>[];
}

/** RetrieveReturnResponseBodyType of IR's ReturnAIL schema. */
export interface AilRetrieveReturnResponseBodyType<N = string> {
  standardFields?: RetrieveStandardFieldsType;
  formFields: AilFormFieldsType<N>;
}

/** DWTIncomeType of IR's ReturnDWT schema. */
export interface DwtIncomeType<N = string> {
  /** The kind of income. Each form has its own list. At most 6 characters. */
  incomeType?: string;
  /** Income before tax, in dollars. At most 2 decimal places. */
  grossAmount: N;
  /** Tax withheld, in dollars. At most 2 decimal places. */
  deductedAmount?: N;
  /** The tax rate as a percentage: 33 is 33%. At most 2 decimal places. */
  rate?: N;
  /** Imputation credits attached to the dividend, in dollars. At most 2 decimal places. */
  imputationCredits?: N;
  /** The credit ratio as a percentage. */
  creditRatio?: N;
  /** True when the dividend was paid in Australian dollars. */
  australianDividendsPaid: boolean;
  /** The exchange rate, at most 100. Required for an Australian dividend, unless the payer is a custodian. At most 4 decimal places. */
  australianExchangeRate?: N;
}

/** One account: its holders and its income. */
export interface DwtLineItemType<N = string> {
  /** IR's number for the line. It comes with a retrieved return, and names the line in an amendment. */
  lineNumber?: N;
  /** Your own name for the line, unique in the return, by which an amendment finds it. At most 20 characters. */
  referenceId?: string;
  /** In an amendment: A adds this line, U replaces the line it names, D deletes it. */
  amendType?: 'A' | 'U' | 'D';
  /** The account or customer number by which the investor knows the investment. At most 30 characters. */
  externalID: string;
  /** The investor's IRD number. Nine zeros mean unknown. */
  primaryIRD?: N;
  /** The investor's date of birth, not in the future. Written YYYY-MM-DD. */
  primaryDateOfBirth?: string;
  /** The investor's full name. At most 250 characters. */
  primaryName: string;
  /** The investor's phone number. A line needs a phone, an email or an address. At most 30 characters. */
  primaryPhone?: string;
  /** The investor's email address. A line needs a phone, an email or an address. */
  primaryEmail?: string;
  /** The investor's country as two ISO 3166 letters, or XX if unknown. */
  primaryCountry?: string;
  /** The investor's address, on one line. A line needs a phone, an email or an address. At most 250 characters. */
  primaryAddress?: string;
  /** Shares held. Required with a dividend, unless the payer is a custodian. */
  numberShares?: N;
  /** The day the dividend was paid, from its declaration to the period's end. Required with a dividend. Written YYYY-MM-DD. */
  paymentDate?: string;
  /** The dividend's record date, or failing that the day it was declared. Required with a dividend. Written YYYY-MM-DD. */
  dividendDeclaredDate?: string;
  /** True when the dividend is a bonus issue. */
  bonusIssue?: boolean;
  /** The other holders of a joint account. At most 500. */
  accountHolders?: readonly Recipient<N>[];
  /** What was paid to the account in the period. At most 10. */
  incomeInformation: readonly DwtIncomeType<N>[];
}

/** FormFieldsType of IR's ReturnDWT schema. */
export interface DwtFormFieldsType<N = string> {
  /** IR's key for the submission that is amended or retrieved. */
  submissionKey?: N;
  /** True when these lines replace all that the submission holds. */
  isReverseReplace?: boolean;
  /** One line for each account. At most 5,000. */
  lineItems: readonly DwtLineItemType<N>[];
}

/** RetrieveReturnResponseBodyType of IR's ReturnDWT schema. */
export interface DwtRetrieveReturnResponseBodyType<N = string> {
  standardFields?: RetrieveStandardFieldsType;
  formFields: DwtFormFieldsType<N>;
}

/** An amount of income and the tax taken from it. */
export interface Income<N = string> {
  /** The kind of income. Each form has its own list. At most 6 characters. */
  incomeType?: string;
  /** Income before tax, in dollars. At most 2 decimal places. */
  grossAmount: N;
  /** Tax withheld, in dollars. At most 2 decimal places. */
  deductedAmount?: N;
  /** The tax rate as a percentage: 33 is 33%. At most 2 decimal places. */
  rate?: N;
}

/** One account: its holders and its income. */
export interface IpsLineItemType<N = string> {
  /** IR's number for the line. It comes with a retrieved return, and names the line in an amendment. */
  lineNumber?: N;
  /** Your own name for the line, unique in the return, by which an amendment finds it. At most 20 characters. */
  referenceId?: string;
  /** In an amendment: A adds this line, U replaces the line it names, D deletes it. */
  amendType?: 'A' | 'U' | 'D';
  /** The account or customer number by which the investor knows the investment. At most 255 characters. */
  externalID?: string;
  /** The investor's IRD number. Nine zeros mean unknown. */
  primaryIRD?: N;
  /** The investor's date of birth, not in the future. Written YYYY-MM-DD. */
  primaryDateOfBirth?: string;
  /** The investor's full name. At most 250 characters. */
  primaryName: string;
  /** The investor's phone number. A line needs a phone, an email or an address. At most 30 characters. */
  primaryPhone?: string;
  /** The investor's email address. A line needs a phone, an email or an address. */
  primaryEmail?: string;
  /** The investor's country as two ISO 3166 letters, or XX if unknown. */
  primaryCountry?: string;
  /** The investor's address, on one line. A line needs a phone, an email or an address. At most 250 characters. */
  primaryAddress?: string;
  /** The other holders of a joint account. At most 500. */
  accountHolders?: readonly Recipient<N>[];
  /** What was paid to the account in the period. At most 10. */
  incomeInformation: readonly Income<N>[];
}

/** FormFieldsType of IR's ReturnIPS schema. */
export interface IpsFormFieldsType<N = string> {
  /** IR's key for the submission that is amended or retrieved. */
  submissionKey?: N;
  /** True when these lines replace all that the submission holds. */
  isReverseReplace?: boolean;
  /** One line for each account. At most 5,000. */
  lineItems: readonly IpsLineItemType<N>[];
}

/** RetrieveReturnResponseBodyType of IR's ReturnIPS schema. */
export interface IpsRetrieveReturnResponseBodyType<N = string> {
  standardFields?: RetrieveStandardFieldsType;
  formFields: IpsFormFieldsType<N>;
}

/** NRTIncomeType of IR's ReturnNRT schema. */
export interface NrtIncomeType<N = string> {
  /** The kind of income. Each form has its own list. At most 6 characters. */
  incomeType?: string;
  /** Income before tax, in dollars. At most 2 decimal places. */
  grossAmount: N;
  /** Tax withheld, in dollars. At most 2 decimal places. */
  deductedAmount?: N;
  /** The tax rate as a percentage: 33 is 33%. At most 2 decimal places. */
  rate?: N;
  /** Imputation credits attached to the dividend, in dollars. At most 2 decimal places. */
  imputationCredits?: N;
  /** The credit ratio as a percentage. */
  creditRatio?: N;
  /** True when the dividend was paid in Australian dollars. */
  australianDividend?: boolean;
  /** The exchange rate, at most 100. Required for an Australian dividend, unless the payer is a custodian. At most 4 decimal places. */
  australianExchangeRate?: N;
}

/** One account: its holders and its income. */
export interface NrtLineItemType<N = string> {
  /** IR's number for the line. It comes with a retrieved return, and names the line in an amendment. */
  lineNumber?: N;
  /** Your own name for the line, unique in the return, by which an amendment finds it. At most 20 characters. */
  referenceId?: string;
  /** In an amendment: A adds this line, U replaces the line it names, D deletes it. */
  amendType?: 'A' | 'U' | 'D';
  /** The account or customer number by which the investor knows the investment. At most 255 characters. */
  externalID: string;
  /** The investor's IRD number. Nine zeros mean unknown. */
  primaryIRD?: N;
  /** The investor's date of birth, not in the future. Written YYYY-MM-DD. */
  primaryDateOfBirth?: string;
  /** The investor's full name. At most 250 characters. */
  primaryName: string;
  /** The investor's phone number. A line needs a phone, an email or an address. At most 30 characters. */
  primaryPhone?: string;
  /** The investor's email address. A line needs a phone, an email or an address. */
  primaryEmail?: string;
  /** The investor's country as two ISO 3166 letters, or XX if unknown. */
  primaryCountry?: string;
  /** The investor's address, on one line. A line needs a phone, an email or an address. At most 250 characters. */
  primaryAddress?: string;
  /** Shares held. Required with a dividend, unless the payer is a custodian. */
  numberShares?: N;
  /** The day the dividend was paid, from its declaration to the period's end. Required with a dividend. Written YYYY-MM-DD. */
  paymentDate?: string;
  /** The dividend's record date, or failing that the day it was declared. Required with a dividend. Written YYYY-MM-DD. */
  dividendDeclaredDate?: string;
  /** True when the dividend is a bonus issue. */
  bonusIssue?: boolean;
  /** The other holders of a joint account. At most 500. */
  accountHolders?: readonly Recipient<N>[];
  /** What was paid to the account in the period. At most 10. */
  incomeInformation: readonly NrtIncomeType<N>[];
}

/** FormFieldsType of IR's ReturnNRT schema. */
export interface NrtFormFieldsType<N = string> {
  /** IR's key for the submission that is amended or retrieved. */
  submissionKey?: N;
  /** True when these lines replace all that the submission holds. */
  isReverseReplace?: boolean;
  /** One line for each account. At most 5,000. */
  lineItems: readonly NrtLineItemType<N>[];
}

/** RetrieveReturnResponseBodyType of IR's ReturnNRT schema. */
export interface NrtRetrieveReturnResponseBodyType<N = string> {
  standardFields?: RetrieveStandardFieldsType;
  formFields: NrtFormFieldsType<N>;
}

/** FormFieldsType of IR's ReturnPIEa schema. */
export interface PieaFormFieldsType<N = string> {
  /** IR's key for the submission that is amended or retrieved. */
  submissionKey?: N;
  /** Your own name for the reconciliation. At most 30 characters. */
  externalID?: string;
  /** How many investor certificates the year has. */
  totalCertificates?: N;
  /** Income or loss over all certificates. At most 2 decimal places. */
  totalIncomeLoss?: N;
  /** Tax credits used over all certificates. At most 2 decimal places. */
  totalTaxCreditOnInvestorIncome?: N;
  /** Tax paid or credited over all certificates. At most 2 decimal places. */
  netTaxPaidOnInvestorIncome?: N;
  /** Income or loss taxed at the low or middle rate. At most 2 decimal places. */
  taxableIncomeLowMid?: N;
  /** Tax paid or credited at the low or middle rate. At most 2 decimal places. */
  netTaxPaidOnInvestorIncomeLowMid?: N;
  /** Tax credits on income taxed at the low or middle rate. At most 2 decimal places. */
  totalTaxCreditOnInvestorIncomeLowMid?: N;
  /** Income or loss that was zero-rated on exit. At most 2 decimal places. */
  zeroExitedTaxableIncome?: N;
  /** Foreign tax credits attributed at the zero rate. At most 2 decimal places. */
  zeroRateTotalForeignTaxCredits?: N;
  /** Foreign dividend payment and Māori authority credits attributed at the zero rate. At most 2 decimal places. */
  zeroRateTotalOtherTaxCredits?: N;
  /** Imputation credits attributed at the zero rate. At most 2 decimal places. */
  zeroRateTotalICTaxCredits?: N;
  /** Resident withholding tax credits attributed at the zero rate. At most 2 decimal places. */
  zeroRateTotalRWTTaxCredits?: N;
  /** Tax paid for the exit period on income that was zero-rated. At most 2 decimal places. */
  zeroRateTaxPaymentExitedInvestors?: N;
}

/** RetrieveReturnResponseBodyType of IR's ReturnPIEa schema. */
export interface PieaRetrieveReturnResponseBodyType<N = string> {
  standardFields?: RetrieveStandardFieldsType;
  formFields: PieaFormFieldsType<N>;
}

/** PIEAccountHolderType of IR's ReturnPIEc schema. */
export interface PiecAccountHolderType<N = string> {
  /** The holder's IRD number. Nine zeros mean unknown. */
  irdNumber?: N;
  /** The holder's date of birth, not in the future. Written YYYY-MM-DD. */
  dateOfBirth?: string;
  /** The holder's full name. At most 250 characters. */
  name?: string;
  /** The holder's address, on one line. At most 250 characters. */
  address?: string;
  /** The holder's phone number. At most 30 characters. */
  phone?: string;
  /** The holder's email address. */
  email?: string;
  /** The holder's country as two ISO 3166 letters, or XX if unknown. */
  country?: string;
}

/** PIEIncomeType of IR's ReturnPIEc schema. */
export interface PiecIncomeType<N = string> {
  /** The kind of income. Each form has its own list. At most 6 characters. */
  incomeType?: string;
  /** Income before tax, in dollars. At most 2 decimal places. */
  grossAmount: N;
  /** Tax withheld, in dollars. At most 2 decimal places. */
  deductedAmount?: N;
  /** The tax rate as a percentage: 33 is 33%. At most 2 decimal places. */
  rate?: N;
  /** True when the investor's rate changed during the year. */
  rateChanged?: boolean;
  /** Units held at the year's end. At most 2 decimal places. */
  unitsAtYearEnd?: N;
  /** Tax credits used. At most 2 decimal places. */
  totalTaxCredits?: N;
  /** Income or loss taxed at the low or middle rate. At most 2 decimal places. */
  taxableIncomeLowMid?: N;
  /** Tax paid or credited at the low or middle rate. At most 2 decimal places. */
  netTaxPaidOnInvestorIncomeLowMid?: N;
  /** Tax credits on income taxed at the low or middle rate. At most 2 decimal places. */
  totalTaxCreditOnInvestorIncomeLowMid?: N;
  /** Income or loss that was zero-rated on exit. At most 2 decimal places. */
  zeroRateExitedTaxableIncome?: N;
  /** Foreign tax credits attributed at the zero rate. At most 2 decimal places. */
  zeroRateTotalForeignTaxCredits?: N;
  /** Foreign dividend payment and Māori authority credits attributed at the zero rate. At most 2 decimal places. */
  zeroRateTotalOtherTaxCredits?: N;
  /** Imputation credits attributed at the zero rate. At most 2 decimal places. */
  zeroRateTotalICTaxCredits?: N;
  /** Resident withholding tax credits attributed at the zero rate. At most 2 decimal places. */
  zeroRateTotalRWTTaxCredits?: N;
  /** Tax paid for the exit period on income that was zero-rated. At most 2 decimal places. */
  zeroRateTaxPaymentExitedInvestors?: N;
}

/** One investor's certificate for the year. */
export interface PiecLineItemType<N = string> {
  /** Your own name for the certificate, unique in the year, by which an amendment finds it. At most 20 characters. */
  referenceId: string;
  /** In an amendment: A adds this line, U replaces the line it names, D deletes it. */
  amendType?: 'A' | 'U' | 'D';
  /** The entity's own IRD number. */
  issuerIRD: N;
  /** The investor's full name. At most 255 characters. */
  investorName: string;
  /** The investor's IRD number. Nine zeros mean unknown. */
  investorIRD: N;
  /** The investor's date of birth. Written YYYY-MM-DD. */
  investorDOB?: string;
  /** The certificate number that the investor sees. At most 20 characters. */
  investorCertID: string;
  /** The investor's email address. */
  investorEmail?: string;
  /** The investor's phone number. At most 30 characters. */
  investorPhone?: string;
  /** True when the certificate lists joint holders. */
  jointInvestor?: boolean;
  /** The last day of the certificate's month, quarter or year. Written YYYY-MM-DD. */
  certPeriodEndDate: string;
  /** The investor's address, on one line. At most 255 characters. */
  contactAddress?: string;
  /** The investor's country as two ISO 3166 letters, or XX if unknown. */
  country?: string;
  /** A foreign investor's tax number at home. At most 20 characters. */
  homeCountryTaxFilerNumber?: string;
  /** Marks a notified foreign investor from a country with a double tax agreement (NFIDTA) or without one (NFINONDTA). */
  nfidtaCountry?: 'NFIDTA' | 'NFINONDTA' | 'NFINONE';
  /** True when a foreign investor has declared that they have no tax number. */
  noTaxFileNumber?: boolean;
  /** The other holders of a joint investment. At most 500. */
  accountHolders?: readonly PiecAccountHolderType<N>[];
  /** The year's income: grossAmount is the income or loss, deductedAmount the net tax paid. At most 10. */
  incomeInformation: readonly PiecIncomeType<N>[];
}

/** FormFieldsType of IR's ReturnPIEc schema. */
export interface PiecFormFieldsType<N = string> {
  /** IR's key for the submission that is amended or retrieved. */
  submissionKey?: N;
  /** True when these lines replace all that the submission holds. */
  isReverseReplace?: boolean;
  /** One line for each certificate. At most 3,000. */
  lineItems: readonly PiecLineItemType<N>[];
}

/** RetrieveReturnResponseBodyType of IR's ReturnPIEc schema. */
export interface PiecRetrieveReturnResponseBodyType<N = string> {
  standardFields?: RetrieveStandardFieldsType;
  formFields: PiecFormFieldsType<N>;
}

/** FormFieldsType of IR's ReturnPIEp schema. */
export interface PiepFormFieldsType<N = string> {
  /** IR's key for the submission that is amended or retrieved. */
  submissionKey?: N;
  /** True when a March return also covers April to February. */
  includeAprilToFeb?: boolean;
  /** The value of all the entity's investments. At most 2 decimal places. */
  totalInvestmentValue?: N;
  /** Income before expenses. At most 2 decimal places. */
  grossIncome?: N;
  /** Expenses that may be deducted. At most 2 decimal places. */
  deductibleExpenses?: N;
  /** Net income, or a loss if negative. At most 2 decimal places. */
  netLossIncome?: N;
  /** Net income from land classes, or a loss if negative. At most 2 decimal places. */
  netLossLandIncome?: N;
  /** Net income and land class income together. At most 2 decimal places. */
  combinedLossIncome?: N;
  /** Formation loss used. At most 2 decimal places. */
  formationLoss?: N;
  /** Land class loss brought forward. At most 2 decimal places. */
  landLossBroughtForward?: N;
  /** Land class loss claimed. At most 2 decimal places. */
  landLossClaimed?: N;
  /** Land class loss to carry forward. At most 2 decimal places. */
  landLossCarryForward?: N;
  /** Taxable income. At most 2 decimal places. */
  totalIncome?: N;
  /** Taxable loss. At most 2 decimal places. */
  totalLoss?: N;
  /** Income or loss not attributed to investors, taxed at the top rate. At most 2 decimal places. */
  incomeRetained?: N;
  /** Income or loss of zero-rated investors who left. At most 2 decimal places. */
  incomeExitedInvestors?: N;
  /** Investors' expenses, less credits for fees. At most 2 decimal places. */
  investorExpenses?: N;
  /** Income to attribute to investors. At most 2 decimal places. */
  totalIncomeToAttribute?: N;
  /** Loss to attribute to investors. At most 2 decimal places. */
  totalLossToAttribute?: N;
  /** Income attributed to investors on the zero rate. At most 2 decimal places. */
  incomeAttributedZero?: N;
  /** Income attributed to investors on the low rate. At most 2 decimal places. */
  incomeAttributedLow?: N;
  /** Income attributed to investors on the middle rate. At most 2 decimal places. */
  incomeAttributedMid?: N;
  /** Income attributed to investors on the top rate. At most 2 decimal places. */
  incomeAttributedTop?: N;
  /** Loss attributed to investors on the zero rate. At most 2 decimal places. */
  lossAttributedZero?: N;
  /** Loss attributed to investors on the low rate. At most 2 decimal places. */
  lossAttributedLow?: N;
  /** Loss attributed to investors on the middle rate. At most 2 decimal places. */
  lossAttributedMid?: N;
  /** Loss attributed to investors on the top rate. At most 2 decimal places. */
  lossAttributedTop?: N;
  /** Foreign tax credits. At most 2 decimal places. */
  foreignTaxCredit?: N;
  /** Foreign dividend payment credits and Māori authority credits. At most 2 decimal places. */
  otherTaxCredit?: N;
  /** Imputation credits. At most 2 decimal places. */
  imputationCredit?: N;
  /** Resident withholding tax credits. At most 2 decimal places. */
  residentWithholdingTax?: N;
  /** Tax to pay, or a credit if negative. At most 2 decimal places. */
  taxLiability?: N;
  /** Tax paid for the exit period of zero-rated investors who left. At most 2 decimal places. */
  taxPaymentExitedInvestors?: N;
  /** Income attributed to notified foreign investors. At most 2 decimal places. */
  incomeAttributedNFI?: N;
  /** Tax paid on the income of notified foreign investors. At most 2 decimal places. */
  taxPaidNFI?: N;
}

/** RetrieveReturnResponseBodyType of IR's ReturnPIEp schema. */
export interface PiepRetrieveReturnResponseBodyType<N = string> {
  standardFields?: RetrieveStandardFieldsType;
  formFields: PiepFormFieldsType<N>;
}

/** RWTIncomeType of IR's ReturnRWT schema. */
export interface RwtIncomeType<N = string> {
  /** The kind of income. Each form has its own list. At most 6 characters. */
  incomeType?: string;
  /** Income before tax, in dollars. At most 2 decimal places. */
  grossAmount: N;
  /** Tax withheld, in dollars. At most 2 decimal places. */
  deductedAmount?: N;
  /** The tax rate as a percentage: 33 is 33%. At most 2 decimal places. */
  rate?: N;
  /** Imputation credits attached to the dividend, in dollars. At most 2 decimal places. */
  imputationCredits?: N;
  /** Māori authority credits attached to the distribution, in dollars. At most 2 decimal places. */
  maoriAuthorityCredits?: N;
  /** The credit ratio as a percentage. */
  creditRatio?: N;
}

/** One account: its holders and its income. */
export interface RwtLineItemType<N = string> {
  /** IR's number for the line. It comes with a retrieved return, and names the line in an amendment. */
  lineNumber?: N;
  /** Your own name for the line, unique in the return, by which an amendment finds it. At most 20 characters. */
  referenceId?: string;
  /** In an amendment: A adds this line, U replaces the line it names, D deletes it. */
  amendType?: 'A' | 'U' | 'D';
  /** The account or customer number by which the investor knows the investment. At most 255 characters. */
  externalID: string;
  /** The investor's IRD number. Nine zeros mean unknown. */
  primaryIRD?: N;
  /** The investor's date of birth, not in the future. Written YYYY-MM-DD. */
  primaryDateOfBirth?: string;
  /** The investor's full name. At most 250 characters. */
  primaryName: string;
  /** The investor's phone number. A line needs a phone, an email or an address. At most 30 characters. */
  primaryPhone?: string;
  /** The investor's email address. A line needs a phone, an email or an address. */
  primaryEmail?: string;
  /** The investor's country as two ISO 3166 letters, or XX if unknown. */
  primaryCountry?: string;
  /** The investor's address, on one line. A line needs a phone, an email or an address. At most 250 characters. */
  primaryAddress?: string;
  /** The other holders of a joint account. At most 500. */
  accountHolders?: readonly Recipient<N>[];
  /** What was paid to the account in the period. At most 10. */
  incomeInformation: readonly RwtIncomeType<N>[];
}

/** FormFieldsType of IR's ReturnRWT schema. */
export interface RwtFormFieldsType<N = string> {
  /** IR's key for the submission that is amended or retrieved. */
  submissionKey?: N;
  /** True when these lines replace all that the submission holds. */
  isReverseReplace?: boolean;
  /** One line for each account. At most 5,000. */
  lineItems: readonly RwtLineItemType<N>[];
}

/** RetrieveReturnResponseBodyType of IR's ReturnRWT schema. */
export interface RwtRetrieveReturnResponseBodyType<N = string> {
  standardFields?: RetrieveStandardFieldsType;
  formFields: RwtFormFieldsType<N>;
}
