import type { TextBuilder } from '../common/text-builder.js';
import { encodeRequest, encodeRequestBytes, requestWriter } from '../contract/encode.js';
import type * as Xsd from '../contract/generated/types.js';
import { FORMS, type FormName } from './forms/index.js';
import type { AmendReason, CheckedReturn, IdentifierType, ReturnPeriod, ReturnQuery, Software } from './types.js';

/** Between the flat shape that callers use and the nested payloads of IR's schemas. */

function toHeader(period: ReturnPeriod<FormName, string>, software: Software): Xsd.FileHeaderType {
  const { accountType, minorFormType } = FORMS[period.form];
  return {
    softwareProviderData: {
      softwareProvider: software.provider,
      softwarePlatform: software.platform,
      softwareRelease: software.release,
    },
    identifier: { value: period.identifier, IdentifierValueType: period.identifierType ?? 'IRD' },
    accountType,
    periodEndDate: period.periodEndDate,
    majorFormType: accountType,
    minorFormType,
  };
}

export function toFormInfoRequest(query: ReturnQuery<FormName, string>, software: Software): Xsd.FormInfoRequestType {
  return { ...toHeader(query, software), submissionKey: query.submissionKey };
}

export function toFileRequest(taxReturn: CheckedReturn, software: Software): Xsd.FileRequestType {
  const { form, identifier, identifierType, periodEndDate, amendment, submissionKey, ...contents } = taxReturn;
  return {
    fileHeader: toHeader({ form, identifier, identifierType, periodEndDate }, software),
    fileBody: {
      standardFields: {
        isNilReturn: false,
        isFinalReturn: false,
        amendmentRequest: {
          isAmended: amendment !== undefined,
          amendReason: amendment?.reason ?? '',
          amendDetails: amendment?.details ?? '',
        },
      },
      formFields: {
        submissionKey: amendment && (amendment.submissionKey ?? submissionKey),
        isReverseReplace: amendment?.reverseReplace ?? false,
        ...contents,
      },
    },
  };
}

/** The whole SOAP request for a checked return. */
export function encodeFileRequest(taxReturn: CheckedReturn, software: Software): string {
  return encodeRequest('File', toFileRequest(taxReturn, software), FORMS[taxReturn.form].schema);
}

export function encodeFileRequestBytes(taxReturn: CheckedReturn, software: Software): Buffer {
  return encodeRequestBytes('File', toFileRequest(taxReturn, software), FORMS[taxReturn.form].schema);
}

/** Adds the request to `xml`. `lines` come from `lineWriter`. */
export function writeFileRequest(header: CheckedReturn, software: Software, lines: Buffer, xml: TextBuilder): void {
  const request = toFileRequest(header, software);
  Object.assign(request.fileBody.formFields, { lineItems: lines });
  requestWriter('File', FORMS[header.form].schema)(request, xml);
}

/** The inverse of `toFileRequest`. What a return cannot hold, such as reverse/replace on an original, is dropped. */
export function fromFileRequest(form: FormName, { fileHeader, fileBody }: Xsd.FileRequestType): CheckedReturn {
  const { isAmended, amendReason = '', amendDetails = '' } = fileBody.standardFields.amendmentRequest;
  const { submissionKey, isReverseReplace, ...contents } = fileBody.formFields as Partial<Xsd.IpsFormFieldsType>;
  const amendment = {
    reason: amendReason as AmendReason,
    details: amendDetails,
    submissionKey,
    reverseReplace: isReverseReplace,
  };
  return {
    form,
    identifier: fileHeader.identifier.value,
    identifierType: fileHeader.identifier.IdentifierValueType as IdentifierType,
    periodEndDate: fileHeader.periodEndDate,
    ...(isAmended && { amendment }),
    ...contents,
  };
}
