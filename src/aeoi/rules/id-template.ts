import { childValue, type Element, recordOf } from '../element.js';
import type { Context } from './context.js';
import type { Format } from './elements.js';

export const UUID = String.raw`[\dA-Fa-f]{8}(?:-[\dA-Fa-f]{4}){3}-[\dA-Fa-f]{12}`;

type Field = (context: Context, element?: Element) => string | undefined;

const FIELDS: Record<string, Field> = {
  year: ({ period }) => period?.slice(0, 4),
  sender: ({ header }) => childValue(header, 'SendingCompanyIN'),
  institution: ({ institution }) => institution?.number,
  destination: ({ header }) => childValue(header, 'ReceivingCountry'),
  message: ({ header }) => childValue(header, 'MessageRefId'),
};

export interface IdTemplate extends Format {
  accepts(text: string, context: Context, element?: Element): boolean;
}

interface TemplateOptions {
  /** For `{kind}`: a pattern for each record's name, such as `{ ReportingFI: 'FI', AccountReport: 'AR' }`. */
  kinds?: Readonly<Record<string, string>>;
  /** More fields, or another way to work out one of the usual ones. */
  fields?: Readonly<Record<string, Field>>;
}

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/**
 * The form of an id or a file name. `template` is a regular expression for the whole of it, in which `{year}`,
 * `{sender}`, `{institution}`, `{destination}`, `{message}` and `{kind}` stand for this file's values. A value that is
 * missing or faulty matches anything, because another rule reports it.
 */
export function idTemplate(template: string, description: string, options: TemplateOptions = {}): IdTemplate {
  const fields = { ...FIELDS, ...options.fields };
  const placeholder = new RegExp(String.raw`\{(kind|${Object.keys(fields).join('|')})\}`, 'g');
  const names = [...template.matchAll(placeholder)].map((match) => match[1] as string);
  // Nearly every record of a file has the same values as the one before it.
  let last: { values: (string | undefined)[]; pattern: RegExp } | undefined;

  const accepts = (text: string, context: Context, element?: Element): boolean => {
    const values = names.map((name) =>
      name === 'kind' ? element && options.kinds?.[recordOf(element).name] : fields[name]?.(context, element),
    );
    if (!last || values.some((value, index) => value !== last?.values[index])) {
      const source = template.replace(placeholder, (_match, name: string) => {
        const value = values[names.indexOf(name)];
        return value === undefined ? '.+' : `(?:${name === 'kind' ? value : literal(value)})`;
      });
      last = { values, pattern: new RegExp(`^(?:${source})$`, 's') };
    }
    return last.pattern.test(text);
  };
  return { description, accepts };
}
