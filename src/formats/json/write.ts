import { FORMS } from '../../returns/forms/index.js';
import type { StoredReturn } from '../line-store.js';

const indented = (value: unknown, indent: string): string =>
  indent + JSON.stringify(value, null, 2).replaceAll('\n', `\n${indent}`);

/** What `JSON.stringify(returns, null, 2)` would give, a line item at a time. */
export function* writeJson(returns: readonly StoredReturn[]): Generator<string> {
  yield '[';
  for (const [index, { header, lines }] of returns.entries()) {
    const whole = `${index === 0 ? '' : ','}\n${indented(header, '  ')}`;
    if (!FORMS[header.form].lines) {
      yield whole;
      continue;
    }
    yield `${whole.slice(0, whole.lastIndexOf('\n'))},\n    "lineItems": [`;
    let separator = '';
    for (const line of lines()) {
      yield `${separator}\n${indented(line, '      ')}`;
      separator = ',';
    }
    yield '\n    ]\n  }';
  }
  yield '\n]\n';
}
