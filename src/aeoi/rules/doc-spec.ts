import { actionOf, liveDocType, replacesEarlier } from '../doc-type.js';
import { child, type Element, recordOf } from '../element.js';
import { anyOf } from '../problem-list.js';
import { remembered } from './context.js';
import { type Format, formatted } from './elements.js';
import { messageTypeOf } from './header.js';
import { type Rule, withId } from './rule.js';

// Rules on a record's DocSpec. A DocTypeIndic for test data is judged as the live one that it stands for.

/** For each value of one indicator, the DocTypeIndic values that may go with it. */
type DocTypes = Readonly<Record<string, readonly string[]>>;

const listTypes = (table: DocTypes): string =>
  Object.entries(table)
    .map(([key, types]) => `${key} takes ${anyOf(types)}`)
    .join('; ');

export const docRefIdFormat = (format: Format): Rule[] =>
  withId('doc-ref-id-format', formatted('DocSpec/DocRefId', format));

export const NO_TEST_DATA: Rule = {
  id: 'test-data',
  severity: 'error',
  description: 'A DocTypeIndic marks test data',
  on: ['DocTypeIndic'],
  check: ({ text }) =>
    liveDocType(text) !== text && {
      message: `${text} marks test data, which may be rejected and does not count as a report.`,
      mend: `Write ${liveDocType(text)} in the file that you upload.`,
    },
};

export function docTypesByMessageType(table: DocTypes): Rule {
  return {
    id: 'doc-type-message-type',
    severity: 'error',
    description: `A DocTypeIndic does not suit the MessageTypeIndic: ${listTypes(table)}`,
    on: ['DocTypeIndic'],
    check({ text }, context) {
      const messageType = messageTypeOf(context) ?? '';
      const allowed = table[messageType];
      if (!allowed || allowed.includes(liveDocType(text))) return undefined;
      const mend = `Use ${anyOf(allowed)}, or change MessageTypeIndic. New data and corrections go in separate files.`;
      return { message: `A ${messageType} message cannot hold ${liveDocType(text)}.`, mend };
    },
  };
}

export const NEW_DATA_OR_CORRECTIONS: Rule = docTypesByMessageType({
  CRS701: ['OECD0', 'OECD1'],
  CRS702: ['OECD0', 'OECD2', 'OECD3'],
});

/** The table is keyed by the ReportingFI's DocTypeIndic. A resent record is left to `ONLY_INSTITUTION_RESENT`. */
export function docTypesByInstitution(table: DocTypes): Rule {
  return {
    id: 'doc-type-mix',
    severity: 'error',
    description: `A record's DocTypeIndic does not suit the ReportingFI's: ${listTypes(table)}`,
    on: ['DocTypeIndic'],
    check(indicator, { institution }) {
      const docType = liveDocType(indicator.text);
      const allowed = table[institution?.docType ?? ''];
      if (!allowed || allowed.includes(docType) || docType === 'OECD0') return undefined;
      const message = `${docType} cannot be used under a ReportingFI that is ${institution?.docType}.`;
      const mend = `Use ${anyOf(allowed)}, or move it to another file.`;
      return recordOf(indicator).name !== 'ReportingFI' && { message, mend };
    },
  };
}

export const ONE_FATCA_DOC_TYPE: Rule = {
  ...docTypesByInstitution({ FATCA1: ['FATCA1'], FATCA2: ['FATCA2'], FATCA3: ['FATCA3'], FATCA4: ['FATCA4'] }),
  description: 'The records do not all have the same DocTypeIndic',
};

export const ONLY_INSTITUTION_RESENT: Rule = {
  id: 'resend-not-allowed',
  severity: 'error',
  description: 'OECD0 is used outside the ReportingFI',
  on: ['DocTypeIndic'],
  check(indicator) {
    if (liveDocType(indicator.text) !== 'OECD0') return undefined;
    const { name } = recordOf(indicator);
    const mend = 'Leave out a record that has not changed.';
    return name !== 'ReportingFI' && { message: `${name} cannot be resent with OECD0.`, mend };
  },
};

/** Undefined if the DocTypeIndic is not valid. */
function isCorrection(element: Element): boolean | undefined {
  const action = actionOf(recordOf(element));
  return action && replacesEarlier(action);
}

export const CORR_DOC_REF_ID_GIVEN: Rule = {
  id: 'corr-doc-ref-id-missing',
  severity: 'error',
  description: 'A correction or a deletion has no CorrDocRefId',
  on: ['DocSpec'],
  check: (spec) =>
    !child(spec, 'CorrDocRefId') &&
    isCorrection(spec) && {
      message: `A ${actionOf(recordOf(spec))} record has no CorrDocRefId.`,
      mend: 'Add it, with the DocRefId under which the record was last accepted.',
    },
};

export const CORR_DOC_REF_ID_ONLY_IN_CORRECTIONS: Rule = {
  id: 'corr-doc-ref-id-unexpected',
  severity: 'error',
  description: 'A new or resent record has a CorrDocRefId',
  on: ['CorrDocRefId'],
  check: (id) =>
    isCorrection(id) === false && {
      message: `A ${actionOf(recordOf(id))} record has a CorrDocRefId.`,
      mend: 'Remove it, or mark the record as a correction or a deletion.',
    },
};

export const CORR_MESSAGE_REF_ID_GIVEN: Rule = {
  id: 'corr-message-ref-id-missing',
  severity: 'error',
  description: 'A correction has no CorrMessageRefId, in its DocSpec or in the header',
  on: ['DocSpec'],
  check: (spec, { header }) =>
    !child(spec, 'CorrMessageRefId') &&
    !child(header, 'CorrMessageRefId') &&
    isCorrection(spec) && {
      message: `A ${actionOf(recordOf(spec))} record has no CorrMessageRefId.`,
      mend: 'Add it, with the MessageRefId of the file in which the record was last accepted.',
    },
};

/** For FATCA, where the ReportingFI's DocTypeIndic is that of the whole file. */
export const CORR_MESSAGE_REF_ID_ONLY_IN_CORRECTIONS: Rule = {
  id: 'corr-message-ref-id-unexpected',
  severity: 'error',
  description: 'New data has a CorrMessageRefId',
  on: ['CorrMessageRefId'],
  check(id, { institution }) {
    const record = id.parent?.name === 'MessageSpec' ? institution?.element : id;
    const mend = 'Remove it, or mark the records as corrected, amended or void.';
    return record && isCorrection(record) === false && { message: 'CorrMessageRefId is given with new data.', mend };
  },
};

const lastSerial = (): { value?: bigint } => ({});

/** `serial` captures the number in a DocRefId. Where a file starts is left open, as it may continue an earlier one. */
export function accountsNumberedInTurn(serial: RegExp): Rule {
  return {
    id: 'doc-ref-id-order',
    severity: 'error',
    description: "The number in a new account's DocRefId is not one more than that of the account before it",
    on: ['AccountReport/DocSpec/DocRefId'],
    check(id, context) {
      if (actionOf(recordOf(id)) !== 'new') return undefined;
      const [last, digits] = [remembered(context, lastSerial), serial.exec(id.text)?.[1]];
      const [before, now] = [last.value, digits === undefined ? undefined : BigInt(digits)];
      last.value = now;
      // The same number twice is reported as a repeated id.
      if (before === undefined || now === undefined || now === before || now === before + 1n) return undefined;
      const mend = 'Number the accounts one after another, in the order in which they stand.';
      return { message: `DocRefId has the number ${now}, after ${before}.`, mend };
    },
  };
}
