import { writeFile } from 'node:fs/promises';
import { compile, type JSONSchema } from 'json-schema-to-typescript';
import { format, resolveConfig } from 'prettier';
import { startUmbraco } from '../e2e/umbraco/start';
import { apiPath } from '../src/main/umbraco/site-address';

const OUTPUT = 'src/main/umbraco/routes.generated.ts';

/** The routes that the product calls. Each must also exist in Umbraco 17. */
const ROUTES = [
  'GET /server/information',
  'GET /user/current',
  'GET /language',
  'GET /data-type/{id}',
  'GET /document-type/{id}',
  'GET /document-type/{id}/allowed-children',
  'GET /document-type/allowed-at-root',
  'GET /document-type/{id}/blueprint',
  'GET /tree/document-blueprint/root',
  'GET /tree/document-blueprint/children',
  'GET /document-blueprint/{id}',
  'GET /document-blueprint/{id}/scaffold',
  'GET /tree/document/root',
  'GET /tree/document/children',
  'GET /document/{id}',
  'POST /document',
  'POST /document/validate',
  'PUT /document/{id}',
  'PUT /document/{id}/validate',
  'PUT /document/{id}/publish',
  'PUT /document/{id}/unpublish',
  'PUT /document/{id}/move-to-recycle-bin',
  'GET /tree/media/root',
  'GET /tree/media/children',
  'GET /item/media-type/folders',
  'GET /item/media-type/allowed',
  'POST /temporary-file',
  'GET /media/{id}',
  'POST /media',
];

type Content = { content?: Record<string, { schema: JSONSchema }> };
interface Operation {
  parameters?: { name: string; in: string; required?: boolean; schema: JSONSchema }[];
  requestBody?: Content;
  responses: Record<string, Content>;
}
interface Description {
  paths: Record<string, Record<string, Operation>>;
  components: unknown;
}

const objectOf = (entries: [string, JSONSchema][], required = entries.map(([name]) => name)): JSONSchema => ({
  type: 'object',
  properties: Object.fromEntries(entries),
  required,
});

function schemaOfRoute({ paths }: Description, route: string): JSONSchema {
  const [method = '', path = ''] = route.split(' ');
  const operation = paths[apiPath(path)]?.[method.toLowerCase()];
  if (!operation) throw new Error(`The site does not have ${route}.`);

  const request: [string, JSONSchema][] = (operation.parameters ?? []).map(({ name, schema }) => [name, schema]);
  const required = (operation.parameters ?? []).filter((parameter) => parameter.required).map(({ name }) => name);
  const sent = operation.requestBody?.content;
  if (sent) request.push(['body', sent['application/json']?.schema ?? { tsType: 'FormData' }]);
  return objectOf([
    ['request', request.length > 0 ? objectOf(request, [...required, 'body']) : { tsType: 'Record<string, never>' }],
    ['response', operation.responses['200']?.content?.['application/json']?.schema ?? { tsType: 'undefined' }],
  ]);
}

const site = await startUmbraco();
try {
  const text = await (await fetch(`${site.baseUrl}/umbraco/openapi/management.json`)).text();
  // A schema with no type allows any value, which the generator would take for an object.
  const description = JSON.parse(text, (key, value) => (key === 'value' && !value?.type ? true : value)) as Description;
  const routes = objectOf(ROUTES.map((route) => [route, schemaOfRoute(description, route)]));
  const types = await compile({ ...routes, components: description.components }, 'Routes', {
    additionalProperties: false,
    bannerComment: '// Made by `npm run umbraco:types` from the OpenAPI description of Umbraco, which is MIT licensed.',
  });
  await writeFile(OUTPUT, await format(types, { ...(await resolveConfig(OUTPUT)), filepath: OUTPUT }));
} finally {
  await site.stop();
}
