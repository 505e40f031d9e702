import { compile } from 'json-schema-to-typescript';

// The console hands these to the libraries that declare them, so it takes their types from there.
const DECLARED = {
  '@riverworthy/dossier': ['Dossier', 'Edition'],
  '@riverworthy/rulebook': [
    'Annex',
    'CertificateEntry',
    'Finding',
    'Outcome',
    'RulebookSummary',
    'Service',
    'Verdict',
  ],
};
const declared = new Set(Object.values(DECLARED).flat());

/** Each named schema becomes a type of that name, so a reference to one is its name. */
function forCompiler(_, schema) {
  if (schema?.$ref) return { tsType: schema.$ref.split('/').at(-1) };
  if (schema?.prefixItems) {
    const { length } = schema.prefixItems;
    return { type: 'array', items: schema.prefixItems, minItems: length, maxItems: length };
  }
  return schema;
}

/** The types of the API's answers, from the schemas in its OpenAPI document. */
export async function apiTypes({ answerSchemas }) {
  const schemas = JSON.parse(JSON.stringify(answerSchemas()), forCompiler);
  const options = { bannerComment: '', additionalProperties: false, format: false };
  const names = Object.keys(schemas).filter((name) => !declared.has(name));
  const types = await Promise.all(names.sort().map((name) => compile(schemas[name], name, options)));
  const isUsed = (name) => types.some((type) => new RegExp(`: ${name}\\b`).test(type));
  const imports = Object.entries(DECLARED).map(
    ([library, some]) => `import type { ${some.filter(isUsed).join(', ')} } from '${library}';`,
  );
  const head =
    "// Written by `npm run docs` from the schemas in the orchestrator's http/answers. Do not edit.";
  return [[head, ...imports].join('\n'), ...types].join('\n\n');
}
