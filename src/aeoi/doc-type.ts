import { child, childValue, type Element } from './element.js';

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

/** A DocTypeIndic for test data gives the live one that it stands for: OECD12 gives OECD2. */
export function liveDocType(indicator: string): string {
  return indicator.replace(/1(?=\d$)/, '');
}

/** A record's DocTypeIndic, as a live one. */
export function docTypeOf(record: Element): string | undefined {
  const indicator = childValue(child(record, 'DocSpec'), 'DocTypeIndic');
  return indicator && liveDocType(indicator);
}

export function actionOf(record: Element): Action | undefined {
  return ACTION_BY_DOC_TYPE[docTypeOf(record) ?? ''];
}

export function replacesEarlier(action: Action | undefined): boolean {
  return action === 'corrected' || action === 'deleted';
}
