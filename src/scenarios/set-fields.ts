import type { FormSchema, RecordType } from '../contract/model.js';
import type { Fields } from './scenario.js';

function setField(record: Fields, type: RecordType, name: string, value: unknown, schema: FormSchema): boolean {
  const { fields } = (type.abstract && schema.concreteTypes[type.name]) || type;
  const own = fields.find((field) => field.name === name);
  if (own) {
    // An element with attributes keeps them when its text changes.
    const hasAttributes = own.type.kind === 'record' && typeof value === 'string';
    record[name] = hasAttributes ? { ...(record[name] as Fields), value } : structuredClone(value);
    return true;
  }
  return fields.some((field) => {
    const [child] = [record[field.name]].flat();
    return field.type.kind === 'record' && child && setField(child as Fields, field.type, name, value, schema);
  });
}

/** Puts each value, valid or not, at the first place in the payload where the schema has a field of that name. */
export function setFields(payload: object, type: RecordType, values: Fields, schema: FormSchema): void {
  for (const [name, value] of Object.entries(values)) {
    // A change that landed nowhere would leave a scenario testing nothing.
    if (!setField(payload as Fields, type, name, value, schema)) {
      throw new TypeError(`A request of ${schema.fileName} has no place for ${name}`);
    }
  }
}
