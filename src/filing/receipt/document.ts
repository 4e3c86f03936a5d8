import * as v from 'valibot';
import { InputError } from '../../common/errors.js';
import { escapeXml } from '../../contract/lexical.js';
import { XmlReader } from '../../contract/xml-reader.js';
import { FORM_NAMES } from '../../returns/forms/index.js';
import type { Filing } from '../types.js';

/** What a receipt states: a finished filing, and when its last part was recorded. */
export interface Receipt extends Omit<Filing, 'status'> {
  /** In ISO 8601, by the filing host's clock. */
  filedAt: string;
}

const NAMESPACE = 'urn:ir-returns:receipt';
const VERSION = 1;

const optionalText = v.optional(v.nullable(v.string()), null);
const count = v.pipe(v.string(), v.digits(), v.transform(Number));

const RECEIPT = v.object({
  filingId: v.string(),
  environmentName: v.string(),
  form: v.picklist(FORM_NAMES),
  identifier: v.string(),
  periodEndDate: v.string(),
  kind: v.picklist(['original', 'amendment', 'correction']),
  amends: optionalText,
  digest: v.string(),
  lineCount: count,
  totals: v.object({ grossAmount: v.string(), deductedAmount: v.string() }),
  startedAt: v.string(),
  filedAt: v.string(),
  parts: v.array(
    v.object({
      action: v.picklist(['original', 'add', 'change', 'replace']),
      status: v.literal('filed'),
      lineCount: count,
      digest: v.string(),
      gatewayId: optionalText,
      submissionKey: optionalText,
      confirmedBy: v.picklist(['response', 'retrieval', 'conflict', 'person']),
      filedAt: v.string(),
    }),
  ),
});

function writeElement(name: string, value: unknown, indent: string): string {
  if (value === null) return '';
  const content = typeof value === 'object' ? writeFields(value, indent) : escapeXml(String(value));
  return `\n${indent}<${name}>${content}</${name}>`;
}

function writeFields(fields: object, indent: string): string {
  const children = Object.entries(fields).map(([name, value]) => writeElement(name, value, `${indent}  `));
  return `${children.join('')}\n${indent}`;
}

export function writeReceipt({ parts, ...facts }: Receipt): string {
  const content = writeFields(facts, '').trimEnd() + parts.map((part) => writeElement('part', part, '  ')).join('');
  return `<?xml version="1.0" encoding="UTF-8"?>\n<receipt xmlns="${NAMESPACE}" version="${VERSION}">${content}\n</receipt>\n`;
}

export function notAReceipt(cause: string): InputError {
  return new InputError('UNREADABLE_INPUT', `The receipt does not verify: ${cause}.`);
}

/** Refuses DOCTYPEs and deep nesting. It passes over other namespaces, such as the signature's. */
export function readReceipt(xml: string): Receipt {
  const parts: object[] = [];
  const root = { parts };
  const open: { name: string; fields: Record<string, unknown>; text: string }[] = [];
  new XmlReader({
    open(namespace, name, { version }) {
      if (open.length === 0 && (namespace !== NAMESPACE || name !== 'receipt'))
        throw notAReceipt('it is not a receipt');
      if (open.length === 0 && version !== String(VERSION)) {
        throw notAReceipt(`it is not of version ${VERSION}. If a newer ir-returns wrote it, upgrade`);
      }
      open.push({
        name: namespace === NAMESPACE ? name : '',
        fields: open.length === 0 ? root : Object.create(null),
        text: '',
      });
    },
    text(text) {
      const element = open.at(-1);
      if (element) element.text += text;
    },
    close() {
      const { name, fields, text } = open.pop() as (typeof open)[number];
      const parent = open.at(-1)?.fields;
      if (parent === root && name === 'part') parts.push(fields);
      else if (parent && name) parent[name] = Object.keys(fields).length > 0 ? fields : text;
    },
  })
    .write(xml)
    .end();
  const result = v.safeParse(RECEIPT, root);
  if (!result.success) throw notAReceipt(`${v.getDotPath(result.issues[0])} is missing or damaged`);
  return result.output;
}
