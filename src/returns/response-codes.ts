import type { Problem } from '../common/problem.js';

/** What a response code means, and what to do about it. */
export interface ResponseCodeMeaning {
  /** The standard message that IR sends with the code. */
  message: string;
  cause: string;
  mend: string;
}

const MEANINGS = {
  [-1]: {
    message: 'An unknown error has occurred',
    cause: "IR's service had an unexpected failure.",
    mend: 'Check whether the return was filed before you send it again; tell IR if it recurs.',
  },
  1: {
    message: 'Authentication failure',
    cause: 'The access token is not valid, or has expired.',
    mend: 'Refresh the token, or sign in again.',
  },
  2: {
    message: 'Missing authentication token(s)',
    cause: 'The request had no access token.',
    mend: 'Sign in, and send the token as a Bearer header.',
  },
  3: {
    message: 'Unauthorised access',
    cause: 'The logon can reach this account but lacks the right to do this.',
    mend: "Have the account's owner grant the logon the right to file.",
  },
  4: {
    message: 'Unauthorised delegation',
    cause: 'The identifier is unknown, has no such account, or is not delegated to this logon.',
    mend: 'Check the identifier and its type, and that the logon has access in myIR.',
  },
  5: {
    message: 'Unauthorised vendor',
    cause: 'The software is not registered with IR.',
    mend: 'Use the provider and platform names, and the certificate, that IR registered.',
  },
  6: {
    message: 'Authentication expired',
    cause: 'The access token has expired.',
    mend: 'Refresh the token, or sign in again.',
  },
  7: {
    message: 'Account type not supported',
    cause: 'No gateway service handles this account type.',
    mend: 'Use the account type of the form.',
  },
  20: {
    message: 'Unrecognised XML request',
    cause: 'The payload is not one that the operation takes.',
    mend: "Check the payload's root element and namespace against the WSDL.",
  },
  21: {
    message: 'XML request failed validation',
    cause: 'The payload breaks the schema.',
    mend: 'Check the return offline to find the field.',
  },
  22: {
    message: 'Invalid payload IRD number',
    cause: 'An IRD number fails its check digit.',
    mend: 'Correct the number. For an investor whose number is unknown, give nine zeros.',
  },
  100: {
    message: 'Invalid request data',
    cause: 'IR could not take the data out of the payload.',
    mend: 'Check the return offline; tell IR if it passes.',
  },
  101: {
    message: 'Unable to file return',
    cause: 'IR failed while filing the return.',
    mend: "Check the return's fields, and whether it was filed, before you send it again.",
  },
  102: {
    message: 'ID/Account type not valid',
    cause: 'The account type does not go with this identifier or form.',
    mend: 'Use the account type of the form, and an identifier that has such an account.',
  },
  103: {
    message: 'No return found',
    cause: 'The period has no return.',
    mend: 'Check the period, or file an original first.',
  },
  104: {
    message: 'Invalid filing period',
    cause: 'The date does not end a filing period of this account.',
    mend: 'Give the last day of a month that is open for filing.',
  },
  105: {
    message: 'No filing obligations found',
    cause: 'The account is not expected to file.',
    mend: 'Ask IR whether the payer is registered for this form.',
  },
  106: {
    message: 'Operation not available for major form type',
    cause: 'The major form type is not the one that this account and payload take.',
    mend: 'Send the major form type of the form.',
  },
  107: {
    message: 'Duplicate return',
    cause: 'A single filer already has a return for the period.',
    mend: 'Send an amendment instead.',
  },
  108: {
    message: 'Return locked for processing',
    cause: 'IR is still processing the last request for this return.',
    mend: 'Try again in five minutes.',
  },
  109: {
    message: 'Invalid Amend Reason',
    cause: 'An amendment lacks a valid reason or its details.',
    mend: 'Give KEY, MATH, TRNSPO or OTHER as the reason, and say what changed in the details.',
  },
  132: {
    message: 'Reverse/replace can only be used for an amendment',
    cause: 'Reverse/replace was asked for on an original.',
    mend: 'Send it as an amendment, or turn reverse/replace off.',
  },
  140: {
    message: 'Invalid Minor Form Type',
    cause: 'The minor form type does not go with the form or the operation.',
    mend: "Send the form's own minor type. Certificates have no status: ask for the reconciliation's.",
  },
  144: {
    message: 'Return being submitted',
    cause: 'The return is queued for overnight processing.',
    mend: 'Try again tomorrow.',
  },
  145: {
    message: 'Return held for processing',
    cause: 'IR has put the return on hold because of an error, so it can be neither read nor amended.',
    mend: 'Contact IR.',
  },
  150: {
    message: 'Credit transfer requests are not supported',
    cause: 'The return asks for a credit transfer.',
    mend: 'Remove the transfer, and ask for it in myIR.',
  },
  971: {
    message: 'Invalid payment date',
    cause: "The dividend was paid before it was declared, or after the period's end.",
    mend: 'Correct the dates, or file the line in the period of its payment.',
  },
  972: {
    message: 'Payment date is required',
    cause: 'A line with a dividend has no payment date.',
    mend: 'Add paymentDate.',
  },
  973: {
    message: 'Invalid dividend declared date',
    cause: 'The dividend was declared before 2016, or in the future.',
    mend: 'Correct dividendDeclaredDate.',
  },
  974: {
    message: 'Dividend declared date is required',
    cause: 'A line with a dividend has no declared date.',
    mend: 'Add dividendDeclaredDate.',
  },
  975: {
    message:
      'Number of shares, payment date, dividend declared date and bonus issue fields only valid when dividend income type exists',
    cause: 'A line without a dividend has dividend details.',
    mend: 'Remove them, or add the dividend.',
  },
  976: {
    message: 'Number of shares is required',
    cause: 'A line with a dividend has no number of shares.',
    mend: 'Add numberShares. Only a custodian may leave it out.',
  },
  979: {
    message: 'primaryDateOfBirth cannot be in the future',
    cause: "The investor's date of birth is in the future.",
    mend: 'Correct the date, or leave it out.',
  },
  980: {
    message: 'Submission key is required when retrieving returns for multi-month filers',
    cause: "A multi-filer's return was asked for without its key.",
    mend: "Ask for the period's status, which lists its keys, and give one as submissionKey (--key). If it lists none, IR shows no return.",
  },
  981: {
    message: 'dateOfBirth cannot be in the future',
    cause: "A joint holder's date of birth is in the future.",
    mend: 'Correct the date, or leave it out.',
  },
  982: {
    message: 'AUS Exchange Rate Required',
    cause: 'An Australian dividend has no exchange rate.',
    mend: 'Add australianExchangeRate. Only a custodian may leave it out.',
  },
  984: {
    message: 'Provided country code does not exist',
    cause: 'The country is not an ISO 3166 code.',
    mend: 'Give two capital letters, such as NZ, or XX if the country is unknown.',
  },
  986: {
    message: 'No return found for supplied submission key on this period',
    cause: 'The key belongs to no return of this payer, form and period.',
    mend: "Ask for the period's status, which lists its keys.",
  },
  987: {
    message: 'AmendType must be provided for amend line items',
    cause: 'A line of an amendment does not say what to do.',
    mend: 'Set amendType to A (add), U (update) or D (delete).',
  },
  988: {
    message: 'Invalid income type found',
    cause: 'The income type is missing, or belongs to another form.',
    mend: "Use one of the form's income types.",
  },
  989: {
    message: 'Contact details are required',
    cause: 'The investor has no email, address or phone.',
    mend: 'Give at least one of the three.',
  },
  990: {
    message: 'Same AmendType operation specified multiple times for the same line item',
    cause: 'An amendment does the same thing to one line twice.',
    mend: 'Name each line once.',
  },
  991: {
    message: 'Multiple AmendType operations specified for the same line item',
    cause: 'An amendment does two different things to one line.',
    mend: 'Name each line once.',
  },
  992: {
    message: 'Amendments that are not reverseReplace need either referenceID or lineNumber',
    cause: 'A line of an amendment does not name the line it is about.',
    mend: 'Add referenceId or lineNumber.',
  },
  993: {
    message: 'Supplied Reference ID conflicts with another active record',
    cause: 'The reference is already in use, or would replace the one that the line has.',
    mend: 'If these lines were filed before, send nothing. To correct a line that IR holds, amend it under its own reference. Give only a new line a new reference.',
  },
  994: {
    message: 'Could not find associated line item for amendment operation',
    cause: 'The line to update or delete is not in the return.',
    mend: 'Retrieve the return to see its references and line numbers.',
  },
  996: {
    message: 'Invalid AUS Exchange Rate',
    cause: 'The exchange rate is above 100.',
    mend: 'Give the rate as a decimal, such as 0.9123.',
  },
  997: {
    message: 'Submissionkey must be provided on amendment',
    cause: 'The amendment does not say which submission it changes.',
    mend: 'Add the submission key.',
  },
  998: {
    message: 'Non-distinct reference ids provided',
    cause: 'Two lines have the same reference.',
    mend: 'Give each line a reference of its own.',
  },
  999: {
    message: 'Return submission in error',
    cause: 'IR stored the return, but marked it as having an error.',
    mend: 'Do not send it again; contact IR.',
  },
  1001: {
    message: 'Reverse/replace is not valid for this form type',
    cause: 'Reverse/replace was asked for on a form without lines.',
    mend: 'Send a plain amendment: it replaces every figure.',
  },
  1002: {
    message: 'Certificates must exist on the return prior to submitting Annual Reconciliation',
    cause: 'The reconciliation came before any certificate.',
    mend: "File the year's certificates first.",
  },
  1003: {
    message: 'Submissionkey must be provided on Certificates Retrieve Return',
    cause: 'Certificates were asked for without a key.',
    mend: 'Give the key that came back when they were filed.',
  },
  1004: {
    message: 'The provided IssuerIRD must match the account IRD number',
    cause: 'A certificate names another entity as its issuer.',
    mend: 'Set issuerIRD to the IRD number that the return is filed for.',
  },
  1005: {
    message: 'The provided InvestorIRD is invalid.',
    cause: "The investor's IRD number fails its check digit.",
    mend: 'Correct the number, or give nine zeros if it is unknown.',
  },
  1006: {
    message: 'The provided accountHolders irdNumber is invalid',
    cause: "A joint holder's IRD number fails its check digit.",
    mend: 'Correct the number, or give nine zeros if it is unknown.',
  },
  1007: {
    message: 'The provided accountHolders country code does not exist',
    cause: "A joint holder's country is not an ISO 3166 code.",
    mend: 'Give two capital letters, such as NZ, or XX if the country is unknown.',
  },
  1008: {
    message: 'incomeInformation rate is invalid',
    cause: 'The rate is not a prescribed investor rate.',
    mend: 'Use 0, 10.5, 17.5 or 28.',
  },
  1009: {
    message: 'Joint account holders not present on certificate when jointInvestor boolean marked as true',
    cause: 'A joint certificate lists no joint holders.',
    mend: 'List them, or set jointInvestor to false.',
  },
  1010: {
    message: 'Joint account holders present on certificate when jointInvestor boolean marked as false',
    cause: 'A certificate that is not joint lists joint holders.',
    mend: 'Remove them, or set jointInvestor to true.',
  },
  1011: {
    message: 'Amendment not allowed for PIE return not originally submitted through Gateway Services',
    cause: 'The year was filed another way, such as by upload.',
    mend: 'Amend it the way it was filed.',
  },
  1012: {
    message: 'Retrieve return not allowed for PIE return not originally submitted through Gateway Services',
    cause: 'The year was filed another way, such as by upload.',
    mend: 'Look at it in myIR.',
  },
} satisfies Record<number, ResponseCodeMeaning>;

/** The codes that IR documents. It may send others. */
export type ResponseCode = keyof typeof MEANINGS;

/** Every documented response code, with IR's standard message, its cause and what to do. */
export const RESPONSE_CODES: Readonly<Record<ResponseCode, ResponseCodeMeaning>> = MEANINGS;

export function meaningOf(code: number): ResponseCodeMeaning | undefined {
  return RESPONSE_CODES[code as ResponseCode];
}

/** The problem that IR would report with this code, in our words. */
export function problemFor(code: ResponseCode, details?: Partial<Problem>): Problem {
  const { cause, mend } = RESPONSE_CODES[code];
  return { severity: 'error', code, message: cause.replace(/\.$/, ''), mend, ...details };
}
