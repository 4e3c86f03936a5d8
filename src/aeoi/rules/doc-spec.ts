import { child, childValue, type Element } from '../element.js';
import { anyOf } from '../problem-list.js';
import { codePointOf } from './content.js';
import type { Context } from './context.js';
import { checkCorrMessageRefId } from './header.js';

export const ACTIONS = ['new', 'resent', 'corrected', 'deleted'] as const;

/** What a record does. FATCA's amended data counts as corrected, and its void data as deleted. */
export type Action = (typeof ACTIONS)[number];

const ACTION_BY_DOC_TYPE: Record<string, Action> = {
  OECD0: 'resent',
  OECD1: 'new',
  OECD2: 'corrected',
  OECD3: 'deleted',
  FATCA1: 'new',
  FATCA2: 'corrected',
  FATCA3: 'deleted',
  FATCA4: 'corrected',
};

/** A record's DocTypeIndic. One for test data gives the live one that it stands for: OECD12 gives OECD2. */
export function docTypeOf(record: Element): string | undefined {
  return childValue(child(record, 'DocSpec'), 'DocTypeIndic')?.replace(/1(?=\d$)/, '');
}

export function actionOf(record: Element): Action | undefined {
  return ACTION_BY_DOC_TYPE[docTypeOf(record) ?? ''];
}

export function replacesEarlier(action: Action | undefined): boolean {
  return action === 'corrected' || action === 'deleted';
}

function checkDocType(indicator: Element, record: Element, context: Context): void {
  const { profile, problems, header, institution } = context;
  const docType = docTypeOf(record) as string;
  if (docType !== indicator.text) {
    const message = `${indicator.text} marks test data, which may be rejected and does not count as a report.`;
    problems.add('test-data', indicator, message, `Write ${docType} in the file that you upload.`);
  }

  const messageType = childValue(header, 'MessageTypeIndic') ?? '';
  const forMessage = profile.docTypesByMessageType?.[messageType];
  if (forMessage && !forMessage.includes(docType)) {
    const mend = `Use ${anyOf(forMessage)}, or change MessageTypeIndic. New data and corrections go in separate files.`;
    problems.add('doc-type-message-type', indicator, `A ${messageType} message cannot hold ${docType}.`, mend);
  }

  const forInstitution = record.name !== 'ReportingFI' && profile.docTypesByInstitution[institution?.docType ?? ''];
  if (actionOf(record) === 'resent' && !profile.resendable.includes(record.name)) {
    const mend = 'Leave out a record that has not changed.';
    problems.add('resend-not-allowed', indicator, `${record.name} cannot be resent with ${docType}.`, mend);
  } else if (forInstitution && !forInstitution.includes(docType)) {
    const message = `${docType} cannot be used under a ReportingFI that is ${institution?.docType}.`;
    problems.add('doc-type-mix', indicator, message, `Use ${anyOf(forInstitution)}, or move it to another file.`);
  }
}

function checkDocRefId(id: Element, { profile, problems, institution }: Context): void {
  if (!profile.docRefId.accepts(id.text, institution?.number)) {
    problems.add('doc-ref-id-format', id, 'DocRefId has the wrong form.', `Write ${profile.docRefId.description}.`);
  }
  const barred = profile.barredInDocRefId?.pattern.exec(id.text);
  if (barred) {
    const message = `DocRefId holds the character ${codePointOf(barred[0])}.`;
    problems.add('doc-ref-id-characters', id, message, `Use only ${profile.barredInDocRefId?.allowed}.`);
  }
}

function checkReferences(spec: Element, action: Action, context: Context): void {
  const { problems, header } = context;
  const isCorrection = replacesEarlier(action);
  const corrDocRefId = child(spec, 'CorrDocRefId');
  if (isCorrection && !corrDocRefId) {
    const mend = 'Add it, with the DocRefId under which the record was last accepted.';
    problems.add('corr-doc-ref-id-missing', spec, `A ${action} record has no CorrDocRefId.`, mend);
  } else if (!isCorrection && corrDocRefId) {
    const mend = 'Remove it, or mark the record as a correction or a deletion.';
    problems.add('corr-doc-ref-id-unexpected', corrDocRefId, `A ${action} record has a CorrDocRefId.`, mend);
  }

  const corrMessageRefId = child(spec, 'CorrMessageRefId');
  if (corrMessageRefId) {
    checkCorrMessageRefId(corrMessageRefId, isCorrection, context);
  } else if (isCorrection && !child(header, 'CorrMessageRefId')) {
    const mend = 'Add it, with the MessageRefId of the file in which the record was last accepted.';
    problems.add('corr-message-ref-id-missing', spec, `A ${action} record has no CorrMessageRefId.`, mend);
  }
}

export function checkDocSpec(record: Element, context: Context): void {
  const spec = child(record, 'DocSpec');
  const indicator = child(spec, 'DocTypeIndic');
  const id = child(spec, 'DocRefId');
  const action = actionOf(record);
  if (id) checkDocRefId(id, context);
  if (!spec || !indicator || !action) return;
  checkDocType(indicator, record, context);
  checkReferences(spec, action, context);
}
