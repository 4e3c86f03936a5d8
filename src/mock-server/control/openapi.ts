import { toJsonSchema } from '@valibot/to-json-schema';
import type * as v from 'valibot';
import { ERROR, HEALTH } from './output-schemas.js';
import { type ControlRoute, ROUTES } from './route-table.js';

function schemaOf(schema: v.GenericSchema): object {
  const { $schema: _dialect, ...rest } = toJsonSchema(schema, {
    target: 'draft-2020-12',
    typeMode: 'input',
    // Checks written as functions have no JSON Schema, and a Date reaches HTTP as text.
    errorMode: 'ignore',
    overrideSchema: ({ valibotSchema }) => (valibotSchema.type === 'date' ? { type: 'string' } : undefined),
  });
  return rest;
}

function json(schema: v.GenericSchema): object {
  return { content: { 'application/json': { schema: schemaOf(schema) } } };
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
    ...(body && { requestBody: { required: true, ...json(body) } }),
    responses: {
      ...(result ? { 200: { description: 'The result', ...json(result) } } : { 204: { description: 'Done' } }),
      '4XX': { $ref: '#/components/responses/Refused' },
    },
  };
}

export function describeControlRoutes(): object {
  const health = { operationId: 'health', summary: 'Check that the mock is listening', security: [] };
  const paths: Record<string, object> = {
    '/health': { get: { ...health, responses: { 200: { description: 'It is', ...json(HEALTH) } } } },
  };
  for (const [name, route] of Object.entries(ROUTES)) {
    const path = route.path.replace(/:(\w+)/g, '{$1}');
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: describeRoute(name, route) };
  }
  return {
    openapi: '3.1.0',
    info: { title: 'ir-returns mock: control routes', version: '1' },
    servers: [{ url: '/' }],
    security: [{}, { controlToken: [] }],
    paths,
    components: {
      securitySchemes: { controlToken: { type: 'http', scheme: 'bearer', description: 'Required off loopback.' } },
      responses: { Refused: { description: 'Refused; nothing changed', ...json(ERROR) } },
    },
  };
}
