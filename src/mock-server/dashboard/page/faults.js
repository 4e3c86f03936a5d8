/** @import { InjectedFault } from '../../types/fault.js' */
import { element, quiet, table } from './elements.js';

/** @param {InjectedFault} fault */
function describe(fault) {
  const figure = 'code' in fault ? fault.code : 'error' in fault ? fault.error : 'status' in fault && fault.status;
  return [fault.kind, figure, fault.delayMs && `${fault.delayMs} ms`].filter(Boolean).join(' ');
}

/** @param {InjectedFault[]} faults @param {(id: number) => void} remove */
export function faultList(faults, remove) {
  if (faults.length === 0) return quiet('No faults are set.');
  return table(
    [
      ['Fault', describe],
      ['Matches', (fault) => [fault.operation, fault.form, fault.identifier].filter(Boolean).join(' ') || 'Any'],
      ['When', (fault) => (fault.afterStoring ? 'After storing' : 'Before storing')],
      ['Skips', (fault) => fault.skip, 'figure'],
      ['Left', (fault) => fault.count, 'figure'],
      ['', ({ id }) => element('button', { onclick: () => remove(id) }, 'Remove')],
    ],
    faults,
  );
}

/**
 * Shows only the fields that the chosen kind of fault takes.
 * @param {HTMLFormElement} form
 */
export function fitFaultForm(form) {
  const kind = new FormData(form).get('kind');
  for (const label of form.querySelectorAll('label')) {
    label.hidden = label.dataset.kind !== undefined && label.dataset.kind !== kind;
    label.control?.toggleAttribute('disabled', label.hidden);
  }
}

/** @param {FormData} fields */
export function faultFrom(fields) {
  /** @param {string} name */
  const number = (name) => (fields.has(name) ? Number(fields.get(name)) : undefined);
  return {
    kind: fields.get('kind'),
    operation: fields.get('operation') || undefined,
    code: number('code'),
    delayMs: number('delayMs'),
    count: number('count'),
    afterStoring: fields.has('afterStoring'),
  };
}
