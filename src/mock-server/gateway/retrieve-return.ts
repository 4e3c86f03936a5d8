import { shortestDecimal } from '../../contract/decimal.js';
import type { FormSchema, RecordType } from '../../contract/model.js';
import { FORMS } from '../../returns/forms/index.js';
import { fieldsOmittedOnRetrieval } from '../../returns/forms/withholding.js';
import { inputTables } from '../../returns/input-tables.js';
import { problemFor } from '../../returns/response-codes.js';
import { MAX_RESPONSE_BODIES } from '../limits.js';
import type { Listed, State } from '../state/state.js';
import type { Period, Submission } from '../state/submission.js';
import { ResponseCodeError, responseCodeError } from './errors.js';
import { findByKey } from './retrieve-status.js';

/** A return as the `responseBody` elements that hold it, each made when it is asked for. */
export interface RetrievedBodies {
  schema: FormSchema;
  count: number;
  body(index: number): object;
}

function find(key: string | undefined, periods: [Period, ...Period[]], state: State): Submission {
  const [period] = periods;
  const held = state.listed(period);
  const isElsewhere = ({ submission }: Listed): boolean => submission.filedElsewhere === true;
  if (periods.length === 1 && held.some(isElsewhere)) throw responseCodeError(1012);
  if (key === undefined && state.takesMany(period)) throw responseCodeError(FORMS[period.form].unlisted ? 1003 : 980);
  const listed = key === undefined ? held[0] : findByKey(key, periods, state);
  if (!listed) throw responseCodeError(103);
  if (isElsewhere(listed)) throw responseCodeError(1012);
  if (listed.submission.hold === 'error') throw responseCodeError(145);
  return listed.shown;
}

/** Loses what IR's sample responses lose: some fields, the order of joint holders and trailing zeros. */
function withLosses(record: object, type: RecordType): object {
  const lossy: Record<string, unknown> = { ...record };
  for (const name of fieldsOmittedOnRetrieval(lossy)) if (name in lossy) lossy[name] = undefined;
  for (const field of type.fields) {
    const value = lossy[field.name];
    if (Array.isArray(value)) {
      const items = value.map((item) => withLosses(item, field.type as RecordType));
      lossy[field.name] = field.name === 'accountHolders' ? items.reverse() : items;
    } else if (field.type.kind === 'decimal' && typeof value === 'string') {
      lossy[field.name] = shortestDecimal(value);
    }
  }
  return lossy;
}

export function retrieveReturn(key: string | undefined, periods: [Period, ...Period[]], state: State): RetrievedBodies {
  const submission = find(key, periods, state);
  const { schema, lines } = FORMS[submission.period.form];
  const shown = (record: object, type: RecordType): object =>
    state.behaviour.lossyRetrieval ? withLosses(record, type) : record;
  if (!lines) {
    const figures = shown(submission.figures, schema.concreteTypes.FormFieldsType as RecordType);
    const body = { standardFields: { isNilReturn: false }, formFields: { submissionKey: submission.key, ...figures } };
    return { schema, count: 1, body: () => body };
  }

  const { maxLines, line: lineType } = inputTables(submission.period.form);
  const count = Math.max(1, Math.ceil(submission.lineCount / maxLines));
  if (count > MAX_RESPONSE_BODIES) {
    const most = (MAX_RESPONSE_BODIES * maxLines).toLocaleString('en');
    const message = `The return has more than the ${most} lines that the schema lets a response hold`;
    throw new ResponseCodeError([problemFor(-1, { message, mend: 'Read it in pages through the control routes.' })]);
  }
  const page = submission.pager();
  const { asRetrieved } = lines;
  // One at a time, so that each is garbage as soon as it is written.
  const linesOfBody = (index: number): Iterable<object> => ({
    *[Symbol.iterator]() {
      for (const line of page(index * maxLines, maxLines)) yield shown(asRetrieved(line), lineType as RecordType);
    },
  });
  const body = (index: number): object => ({
    formFields: { submissionKey: submission.key, lineItems: linesOfBody(index) },
  });
  return { schema, count, body };
}
