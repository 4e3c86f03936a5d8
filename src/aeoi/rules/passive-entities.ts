import { copyOfText } from '../../common/text.js';
import { actionOf } from '../doc-type.js';
import type { Element } from '../element.js';
import { childValue, docRefIdOf } from '../element.js';
import { digestOfText } from '../history/digest.js';
import { holderOf, holderTypeOf } from './account.js';
import { type Context, remembered } from './context.js';
import type { Rule } from './rule.js';
// Rules on a passive entity that is reportable both for itself (CRS103) and for its controlling persons (CRS101).

/** A digest that a new CRS101 report and a new CRS103 report share if they are of one account and one organisation. */
export function passiveEntityOf(account: Element): { key: string; type: string; holder: Element } | undefined {
  const type = holderTypeOf(account)?.text;
  const holder = type === 'CRS101' || type === 'CRS103' ? holderOf(account) : undefined;
  if (!type || !holder || actionOf(account) !== 'new') return undefined;
  return { key: digestOfText(`${childValue(account, 'AccountNumber')}\n${childValue(holder, 'Name')}`), type, holder };
}

/** For each account: its CRS101 report that waits for a CRS103, or null once that has been seen. */
const awaitedReports = (): Map<string, { line: number; docRefId?: string } | null> => new Map();

/** `where` follows "is resident". */
export function passiveEntityReportedTwice(
  where: string,
  isReportable: (holder: Element, account: Element, context: Context) => boolean,
): Rule {
  return {
    id: 'passive-entity-reports',
    severity: 'error',
    description: `The holder of a new CRS101 account is resident ${where}, but the file does not also report it as CRS103`,
    on: ['AccountReport'],
    check(account, context) {
      const entity = passiveEntityOf(account);
      const awaited = remembered(context, awaitedReports);
      if (entity?.type === 'CRS103') awaited.set(entity.key, null);
      else if (entity && !awaited.has(entity.key) && isReportable(entity.holder, account, context)) {
        const id = docRefIdOf(account);
        awaited.set(entity.key, { line: account.line, docRefId: id && copyOfText(id) });
      }
      return undefined;
    },
    checkFile: (context) =>
      [...remembered(context, awaitedReports).values()].map(
        (place) =>
          place && {
            at: { ...place, path: 'AccountReport' },
            message: `This CRS101 holder is resident ${where}, but no CRS103 report has its Name and AccountNumber.`,
            mend: 'Add a second AccountReport for the account, as CRS103 and with no ControllingPerson.',
          },
      ),
  };
}
