import { ConfigurationError } from '../common/errors.js';
import { FORM_NAMES, FORMS, type FormName } from '../returns/forms/index.js';
import { ACCESS_SCENARIOS } from './definitions/access.js';
import { AMENDMENT_SCENARIOS } from './definitions/amendments.js';
import { AMOUNT_SCENARIOS } from './definitions/amounts.js';
import { HEADER_SCENARIOS } from './definitions/headers.js';
import { INCOME_TYPE_SCENARIOS } from './definitions/income-types.js';
import { INVESTOR_SCENARIOS } from './definitions/investors.js';
import { ORIGINAL_SCENARIOS } from './definitions/originals.js';
import { PIE_SCENARIOS } from './definitions/pie.js';
import { READ_SCENARIOS } from './definitions/reads.js';
import { AMBIGUOUS, OVERRULED, type RowNote, UNRUNNABLE } from './definitions/row-notes.js';
import { type Scenario, stepsOf } from './scenario.js';

/** One row of IR's templates. */
export interface Row {
  id: string;
  /** The template that it is in: an account type, so that the three PIE forms share one. */
  template: string;
  /** What is sent unless a step names another form of the template. */
  form: FormName;
  /** Absent for a row that cannot be run. */
  scenario?: Scenario;
  overruled: boolean;
  note?: string;
}

const SCENARIOS = [
  ...HEADER_SCENARIOS,
  ...ORIGINAL_SCENARIOS,
  ...INVESTOR_SCENARIOS,
  ...AMOUNT_SCENARIOS,
  ...INCOME_TYPE_SCENARIOS,
  ...AMENDMENT_SCENARIOS,
  ...READ_SCENARIOS,
  ...ACCESS_SCENARIOS,
  ...PIE_SCENARIOS,
];

function toRow(id: string, scenario?: Scenario): Row {
  const form = FORM_NAMES.find((name) => id.includes(FORMS[name].accountType));
  if (!form) throw new TypeError(`The id ${id} names no form`);
  const isAboutRow = ({ rows }: RowNote): boolean => rows.includes(id);
  const notes = [...OVERRULED, ...AMBIGUOUS, ...UNRUNNABLE].filter(isAboutRow).map(({ text }) => text);
  const note = notes.join(' ') || undefined;
  return { id, template: FORMS[form].accountType, form, scenario, overruled: OVERRULED.some(isAboutRow), note };
}

/** `DWT3.1`, `DWT 3.01` and `dwt 3.1` are one id: IR's spaces and zeros are irregular. */
function plainId(id: string): string {
  return id.toUpperCase().replace(/\s|(?<!\d)0+(?=\d)/g, '');
}

const { compare } = new Intl.Collator('en', { numeric: true });

/** Every row, in the order of IR's templates. */
export const ROWS: readonly Row[] = [
  ...SCENARIOS.flatMap((scenario) => scenario.rows.map((id) => toRow(id, scenario))),
  ...UNRUNNABLE.flatMap(({ rows }) => rows.map((id) => toRow(id))),
].sort((a, b) => FORM_NAMES.indexOf(a.form) - FORM_NAMES.indexOf(b.form) || compare(plainId(a.id), plainId(b.id)));

export const TEMPLATES = [...new Set(ROWS.map(({ template }) => template))];

function formsOf({ template, form, scenario }: Row): string[] {
  return [template, ...(scenario ? stepsOf(scenario).map((step) => step.form ?? form) : [])];
}

/** The rows that have one of the forms and one of the ids. An empty list leaves nothing out. */
export function selectRows({ forms = [], ids = [] }: { forms?: string[]; ids?: string[] }): Row[] {
  const knownForms = [...new Set([...TEMPLATES, ...FORM_NAMES])];
  const unknownForm = forms.find((form) => !knownForms.includes(form.toUpperCase()));
  if (unknownForm !== undefined) {
    throw new ConfigurationError('INVALID_OPTION', `"${unknownForm}" is not a form. Use ${knownForms.join(', ')}.`);
  }
  const ofForms = ROWS.filter(
    (row) => forms.length === 0 || forms.some((form) => formsOf(row).includes(form.toUpperCase())),
  );
  const unknownId = ids.find((id) => !ofForms.some((row) => plainId(row.id) === plainId(id)));
  if (unknownId !== undefined) {
    const scope = forms.length > 0 ? ` of ${forms.join(' or ')}` : '';
    const advice = `Give an id from IR's templates, such as "${ofForms[0]?.id}".`;
    throw new ConfigurationError('INVALID_OPTION', `No scenario${scope} has the id "${unknownId}". ${advice}`);
  }
  return ofForms.filter((row) => ids.length === 0 || ids.some((id) => plainId(id) === plainId(row.id)));
}
