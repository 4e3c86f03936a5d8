import { readFile } from 'node:fs/promises';
import { type ConversionConfig, type JsonSchema, toJsonSchema, toJsonSchemaDefs } from '@valibot/to-json-schema';
import type * as v from 'valibot';
import { packagePath } from '../../common/package-path.js';
import { FORM_NAMES } from '../../returns/forms/index.js';
import { EXAMPLES } from './examples.js';
import * as input from './input-schemas.js';
import * as output from './output-schemas.js';
import { type ControlRoute, ROUTES } from './route-table.js';

const DESCRIPTION =
  'A body that fits its schema still gets 400 if it breaks a rule that JSON Schema cannot state: the check digit of an ' +
  "IRD number, IR's rules for a seeded return, or a name or key that the mock does not know. An empty array, as PHP writes it, counts as an empty object.";

const NAMED: Record<string, v.GenericSchema> = {
  Seed: input.SEED,
  Snapshot: input.SNAPSHOT,
  Behaviour: input.BEHAVIOUR,
  ...input.SEED_PARTS,
  Fault: input.FAULT,
  ...input.FAULT_KINDS,
  InjectedFault: output.INJECTED_FAULT,
  StatusSetting: input.STATUS_SETTING,
  TokenRequest: input.TOKEN_REQUEST,
  IssuedToken: output.TOKEN,
  CertificateRequest: input.CERTIFICATE_REQUEST,
  IssuedCertificate: output.CERTIFICATE,
  ClockSetting: input.CLOCK_SETTING,
  ClockAdvance: input.CLOCK_ADVANCE,
  ClockReading: output.CLOCK,
  Connection: output.CONNECTION,
  RequestSummary: output.REQUEST_SUMMARY,
  ReceivedRequest: output.REQUEST,
  Problem: output.PROBLEM,
  HeldReturnSummary: output.RETURN_SUMMARY,
  HeldReturn: output.RETURN,
  Form: input.FORM,
  Status: input.STATUS,
  IrdNumber: input.IRD_NUMBER,
  SubmissionKey: input.KEY,
  Health: output.HEALTH,
  Failure: output.ERROR,
};

const refTo = (name: string): string => `#/components/schemas/${name}`;

const CONVERSION: ConversionConfig = {
  target: 'draft-2020-12',
  typeMode: 'input',
  // Checks written as functions have no JSON Schema, and a Date reaches HTTP as text.
  errorMode: 'ignore',
  overrideSchema: ({ valibotSchema }) => (valibotSchema.type === 'date' ? { type: 'string' } : undefined),
  overrideRef: ({ referenceId }) => refTo(referenceId),
};

function schemaOf(schema: v.GenericSchema): object {
  const { $schema: _dialect, $defs: _named, ...rest } = toJsonSchema(schema, { ...CONVERSION, definitions: NAMED });
  return rest;
}

function json(schema: v.GenericSchema, bodies?: Record<string, object>): object {
  const examples = bodies && Object.fromEntries(Object.entries(bodies).map(([name, value]) => [name, { value }]));
  return { content: { 'application/json': { schema: schemaOf(schema), examples } } };
}

/** In a return, null means that an optional field is left out. */
function withNulls(schema: JsonSchema, isOptional = false): JsonSchema {
  const { type = [], properties, required = [], items, enum: values } = schema;
  const fields = Object.entries(properties ?? {}).map(([name, field]) => [
    name,
    withNulls(field as JsonSchema, !required.includes(name)),
  ]);
  return {
    ...schema,
    ...(properties && { properties: Object.fromEntries(fields) }),
    ...(items && { items: withNulls(items as JsonSchema) }),
    ...(isOptional && {
      type: [...new Set([type, 'null' as const].flat())],
      enum: values && [...new Set([...values, null])],
    }),
  };
}

/** A seeded return is a return as the package's JSON Schema has it, less the amendment and with the seed's own fields. */
async function namedSchemas(): Promise<object> {
  const { SeedReturn, Seed, ...named } = toJsonSchemaDefs(NAMED, CONVERSION);
  const { form: _form, ...seedFields } = SeedReturn?.properties ?? {};
  const { definitions } = JSON.parse(await readFile(packagePath('schema/return.schema.json'), 'utf8'));
  const forms = FORM_NAMES.map((form): [string, JsonSchema] => {
    const {
      amendment: _amendment,
      $schema: _link,
      lineItems,
      ...fields
    } = withNulls(definitions[form]).properties ?? {};
    const properties = {
      ...fields,
      ...seedFields,
      ...(lineItems && { lineItems: { ...(lineItems as JsonSchema), minItems: 0 } }),
    };
    return [`${form.replace('-', '')}Return`, { ...definitions[form], properties }];
  });
  // Amendments can leave a return with no lines, but only a snapshot may hold such a one.
  const withLines = { properties: { returns: { items: { properties: { lineItems: { minItems: 1 } } } } } };
  return {
    Seed: { ...Seed, if: { required: ['counters'] }, else: withLines },
    ...named,
    SeedReturn: { oneOf: forms.map(([name]) => ({ $ref: refTo(name) })) },
    ...Object.fromEntries(forms),
  };
}

function describeResult(result: ControlRoute['result']): object {
  if (!result) return { 204: { description: 'Done' } };
  if (result === 'bytes') return { 200: { description: 'The file', content: { 'application/octet-stream': {} } } };
  return { 200: { description: 'The result', ...json(result) } };
}

function describeRoute(operationId: string, { path, summary, body, query, result }: ControlRoute): object {
  const inPath = [...path.matchAll(/:(\w+)/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string' },
  }));
  const inQuery = Object.entries(query?.entries ?? {}).map(([name, schema]) => ({
    name,
    in: 'query',
    schema: schemaOf(schema),
  }));
  return {
    operationId,
    summary,
    parameters: [...inPath, ...inQuery],
    ...(body && { requestBody: { required: body.type !== 'optional', ...json(body, EXAMPLES[operationId]) } }),
    responses: {
      ...describeResult(result),
      '4XX': { $ref: '#/components/responses/Refused' },
    },
  };
}

export async function describeControlRoutes(): Promise<object> {
  const health = { operationId: 'health', summary: 'Check that the mock is listening', security: [] };
  const paths: Record<string, object> = {
    '/health': {
      get: { ...health, responses: { 200: { description: 'The mock is listening', ...json(output.HEALTH) } } },
    },
  };
  for (const [name, route] of Object.entries(ROUTES)) {
    const path = route.path.replace(/:(\w+)/g, '{$1}');
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: describeRoute(name, route) };
  }
  return {
    openapi: '3.1.0',
    info: { title: 'ir-returns mock: control routes', description: DESCRIPTION, version: '1' },
    servers: [{ url: '/' }],
    security: [{}, { controlToken: [] }],
    paths,
    components: {
      schemas: await namedSchemas(),
      securitySchemes: {
        controlToken: {
          type: 'http',
          scheme: 'bearer',
          description: 'Required unless the mock listens on a loopback address.',
        },
      },
      responses: { Refused: { description: 'Refused; nothing changed', ...json(output.ERROR) } },
    },
  };
}
