import { childValue, type Element, find, recordOf } from '../element.js';
import { anyOf } from '../problem-list.js';
import type { Context } from '../rules/context.js';
import type { Fault, Rule } from '../rules/rule.js';

// Which actions go with which MessageCategory, in HMRC's combined schema. These stand for the guide's three tables.

export function categoryOf({ inFile }: Context): string | undefined {
  return childValue(inFile.first('MessageData'), 'MessageCategory');
}

/** For each element that shows what a message does, the categories that it may have. */
const CATEGORIES: Readonly<Record<string, readonly string[]>> = {
  MessageRef: ['NewSubmission', 'SubmissionVariation'],
  Replacement: ['SubmissionReplacement'],
  VoidSubmission: ['SubmissionVoid'],
};

const CATEGORY_SUITS_CONTENT: Rule = {
  id: 'message-category',
  severity: 'error',
  description:
    'A SubmissionVoid has no VoidSubmission, a SubmissionReplacement has no Replacement, or another category has one',
  on: Object.keys(CATEGORIES),
  check({ name, parent }, context) {
    const [category, allowed = []] = [categoryOf(context), CATEGORIES[name]];
    if (parent || !category || allowed.includes(category)) return undefined;
    const wanted = Object.keys(CATEGORIES).find((it) => CATEGORIES[it]?.includes(category));
    const mend = `Use ${wanted}, or change MessageCategory to ${anyOf(allowed)}.`;
    return { message: `A ${category} needs ${wanted}, but this one has ${name}.`, mend };
  },
};

const returnActionOf = ({ inBody }: Context): string | undefined =>
  childValue(inBody.first('FIReturnAction'), 'Action');

const NEW_DATA_ONLY =
  'in a NewSubmission or a SubmissionReplacement, or under an FIReturn whose Action is New or Replacement';

/** A fault, if the element stands where all data must be new. */
function outOfPlace(what: string, element: Element, context: Context): Fault | undefined {
  const [category, action] = [categoryOf(context), returnActionOf(context)];
  if (category === 'NewSubmission' || category === 'SubmissionReplacement') {
    const mend = 'Send only new data, or make the change in a SubmissionVariation.';
    return { message: `A ${category} cannot hold ${what}.`, mend };
  }
  if (!action || action === 'Variation' || recordOf(element).name === 'FIReturnAction') return undefined;
  const mend = "Send only new data, or make the FIReturn's Action Variation.";
  return { message: `An FIReturn whose Action is ${action} cannot hold ${what}.`, mend };
}

const ACTION_IS_NEW: Rule = {
  id: 'action-not-allowed',
  severity: 'error',
  description: `An Action is not New ${NEW_DATA_ONLY}`,
  on: ['Action'],
  check: (action, context) => action.text !== 'New' && outOfPlace(`the Action ${action.text}`, action, context),
};

const NOTHING_VOIDED: Rule = {
  id: 'action-not-allowed',
  severity: 'error',
  description: `VoidFIReturn, VoidAccountData or VoidPoolReport is used ${NEW_DATA_ONLY}`,
  on: ['VoidFIReturn', 'VoidAccountData', 'VoidPoolReport'],
  check: (element, context) => outOfPlace(element.name, element, context),
};

const NO_VARIATION_ONLY_IN_VARIATIONS: Rule = {
  id: 'action-not-allowed',
  severity: 'error',
  description: `NoVariation is used ${NEW_DATA_ONLY}, or in an account whose Action is not Variation`,
  on: ['NoVariation'],
  check(element, context) {
    const action = childValue(find(element.parent, 'AccountAction'), 'Action') ?? 'Variation';
    const message = `An account whose Action is ${action} cannot hold NoVariation.`;
    const mend = 'Give the Person or Organisation, or make the Action Variation.';
    return outOfPlace('NoVariation', element, context) ?? (action !== 'Variation' && { message, mend });
  },
};

const RETURN_VOIDED_IN_VARIATION: Rule = {
  id: 'action-unconfirmed',
  severity: 'warning',
  description: "A SubmissionVariation has a VoidFIReturn. The guide's text says to do this, but its table refuses it",
  on: ['VoidFIReturn'],
  check: (_element, context) =>
    categoryOf(context) === 'SubmissionVariation' && {
      message: "HMRC's guide both prescribes and refuses VoidFIReturn in a SubmissionVariation.",
      mend: 'If it is rejected, replace the whole message with a SubmissionReplacement that leaves this FIReturn out.',
    },
};

export const ACTION_RULES: Rule[] = [
  CATEGORY_SUITS_CONTENT,
  ACTION_IS_NEW,
  NOTHING_VOIDED,
  NO_VARIATION_ONLY_IN_VARIATIONS,
  RETURN_VOIDED_IN_VARIATION,
];
