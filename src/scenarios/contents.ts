import { isZero, plainDecimal, shortestDecimal } from '../contract/decimal.js';
import type { LineItem } from '../returns/forms/form.js';
import { FORMS, type FormName } from '../returns/forms/index.js';
import { fieldsOmittedOnRetrieval } from '../returns/forms/withholding.js';
import type { Contents } from './requests.js';
import type { Fields } from './scenario.js';

/** What a submission should hold, worked out apart from the server, and how a retrieved one departs from that. */

export function applyAmendment(held: Contents, changes: Contents): Contents {
  if (!held.lineItems || !changes.lineItems) return changes;
  const changed = changes.lineItems.map(({ referenceId }) => referenceId);
  const untouched = held.lineItems.filter(({ referenceId }) => !changed.includes(referenceId));
  return { lineItems: [...untouched, ...changes.lineItems.filter(({ amendType }) => amendType !== 'D')] };
}

/** IR may reorder lines and holders. Every sample has a name of its own. */
function byName(list: readonly Fields[]): Fields[] {
  const nameOf = (item: Fields): string => String(item.primaryName ?? item.investorName ?? item.name);
  return list.toSorted((a, b) => nameOf(a).localeCompare(nameOf(b), 'en'));
}

function isSame(sent: unknown, retrieved: unknown): boolean {
  const decimal = typeof sent === 'string' && plainDecimal(sent) === sent ? sent : undefined;
  if (retrieved === undefined) return sent === false || (decimal !== undefined && isZero(decimal));
  if (decimal === undefined || typeof retrieved !== 'string') return sent === retrieved;
  return plainDecimal(retrieved) === retrieved && shortestDecimal(retrieved) === shortestDecimal(decimal);
}

function* differences(sent: Fields, retrieved: Fields, parent = ''): Generator<string> {
  for (const name of new Set([...Object.keys(sent), ...Object.keys(retrieved)])) {
    const [ours, theirs, path] = [sent[name], retrieved[name], parent + name];
    if (Array.isArray(ours) || Array.isArray(theirs)) {
      const [left, right] = [byName((ours ?? []) as Fields[]), byName((theirs ?? []) as Fields[])];
      if (left.length !== right.length) yield `${path} has ${right.length} entries, not ${left.length}`;
      else
        for (const [index, item] of left.entries()) yield* differences(item, right[index] ?? {}, `${path}[${index}].`);
    } else if (
      ours !== undefined &&
      !(theirs === undefined && fieldsOmittedOnRetrieval(sent).includes(name)) &&
      !isSame(ours, theirs)
    ) {
      yield `${path} is ${theirs ?? 'absent'}, not ${ours}`;
    }
  }
}

/** The first way in which the retrieved contents are wrong. Fields that the server fills in are no fault. */
export function findDifference(form: FormName, held: Contents, retrieved: Contents): string | undefined {
  const asRetrieved = ({ amendType: _type, ...line }: LineItem): LineItem =>
    FORMS[form].lines?.asRetrieved(line) ?? line;
  const [first] = differences({ ...held, lineItems: held.lineItems?.map(asRetrieved) }, retrieved);
  return first;
}
