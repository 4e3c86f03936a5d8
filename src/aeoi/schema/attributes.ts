import { nearestName } from '../../common/nearest-name.js';
import type { XmlReader } from '../../contract/xml-reader.js';
import { type Element, NO_ATTRIBUTES } from '../element.js';
import type { OnFault } from './children.js';
import type { ElementModel } from './model.js';
import { describeType, readValue } from './values.js';

export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';

/** True for a namespace declaration, a schema hint, or an `xsi:type` that repeats the element's own type. */
function isMarkup(key: string, value: string, { type }: ElementModel, reader: XmlReader): boolean {
  if (key === 'xmlns' || key.startsWith('xmlns:')) return true;
  if (!key.includes(':')) return false;
  const { namespace, name } = reader.resolve(key);
  if (namespace !== XSI_NAMESPACE) return false;
  if (name !== 'type') return name === 'schemaLocation' || name === 'noNamespaceSchemaLocation';
  const named = reader.resolve(value.trim());
  return named.name === type.name?.name && named.namespace === type.name.namespace;
}

/** Validates an element's attributes, and gives the values of those that are declared and valid. */
export function readAttributes(
  given: Record<string, string>,
  model: ElementModel,
  reader: XmlReader,
  onFault: OnFault,
): Element['attributes'] {
  const declared = model.type.attributes;
  for (const key in model.lenient ? NO_ATTRIBUTES : given) {
    if (declared.some(({ name }) => name === key) || isMarkup(key, given[key] as string, model, reader)) continue;
    const meant = nearestName(
      key,
      declared.map(({ name }) => name),
    );
    onFault(
      `${model.name} cannot have the attribute ${key.slice(0, 64)}.`,
      meant ? `Rename it ${meant}.` : 'Remove it.',
    );
  }

  let values: Record<string, string> | undefined;
  for (const { name, type, required } of declared) {
    const text = given[name];
    if (text === undefined && !required) continue;
    const value = text === undefined ? undefined : readValue(text, type);
    if (value === undefined) {
      const fault = text === undefined ? 'is missing' : 'is not valid';
      onFault(`The ${name} attribute of ${model.name} ${fault}.`, `Write ${describeType(type)}.`);
    } else {
      values ??= {};
      values[name] = value;
    }
  }
  return values ?? NO_ATTRIBUTES;
}
