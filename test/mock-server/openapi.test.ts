import Ajv2020 from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { useMock } from '../support/mock.js';

const { mock, wire } = useMock();
const OTHER_VALUES = [undefined, null, '', 'a\tb', 'x'.repeat(2000), -1, 0, 1.5, true, [], {}];

/** The refusals that the description says it cannot state. */
const BEYOND_JSON_SCHEMA = /code (?!21\b)\d+|is unknown/i;

/** Every body that differs from the example in one place. */
function* variations(value, path = '') {
  if (typeof value !== 'object') return;
  const changed = (name, inner) => Object.assign(structuredClone(value), { [name]: inner });
  if (!Array.isArray(value)) yield [`${path}.unknown`, changed('unknown', 1)];
  for (const [name, inner] of Object.entries(value)) {
    for (const other of OTHER_VALUES)
      yield [`${path}.${name} = ${JSON.stringify(other)?.slice(0, 9)}`, changed(name, other)];
    for (const [place, varied] of variations(inner, `${path}.${name}`)) yield [place, changed(name, varied)];
  }
}

test('each body has a named schema and examples, and the route takes what the schema takes', async () => {
  const { controlUrl } = mock.connection;
  const { paths, components } = JSON.parse((await wire.send(`${controlUrl}openapi.json`)).text);
  const ajv = new Ajv2020({ strict: false, formats: { date: /^\d{4}-\d\d-\d\d$/, uri: URL.canParse } });
  ajv.addSchema({ $id: 'api', components });
  const disagreements = [];
  let refused = 0;

  for (const [path, methods] of Object.entries(paths)) {
    for (const [method, { requestBody }] of Object.entries(methods).filter(([, { requestBody }]) => requestBody)) {
      const { schema, examples } = requestBody.content['application/json'];
      const fits = ajv.getSchema(`api${schema.$ref}`);
      const send = async (body) => {
        await mock.reset();
        const headers = { 'content-type': 'application/json' };
        return wire.send(new URL(path, controlUrl), { method: method.toUpperCase(), headers, body });
      };
      for (const { value } of Object.values(examples)) {
        expect([fits(value), (await send(JSON.stringify(value))).status < 300]).toEqual([true, true]);
        for (const [place, varied] of variations(value)) {
          const body = JSON.stringify(varied);
          const { status, text } = await send(body);
          if (status === 400) refused++;
          const agrees = fits(JSON.parse(body.replace('"behaviour":[]', '"behaviour":{}')))
            ? status < 300 || BEYOND_JSON_SCHEMA.test(text)
            : status === 400;
          if (!agrees) disagreements.push(`${path} ${place}: ${status} ${text}`);
        }
      }
    }
  }
  expect(disagreements).toEqual([]);
  expect(refused).toBeGreaterThan(500);
  expect(ajv.validate('api#/components/schemas/Seed', { returns: [{ form: 'IPS' }] })).toBe(false);
});
