import Ajv from 'ajv/dist/2020';
import type { Api } from './api';

/** Gives a check of an answer against what the server's OpenAPI document says of its route. It lists what does not fit. */
export async function answerChecker(api: Api) {
  const { paths, components } = (await api.get('/openapi.json')).body;
  const ajv = new Ajv({ strict: false, validateFormats: false }).addSchema({ components }, 'api');
  return (method: string, path: string, { status, headers, body }: Awaited<ReturnType<Api['get']>>) => {
    const templates = Object.keys(paths).filter((each) =>
      new RegExp(`^${each.replace(/\{\w+\}/g, '[^/]+')}(\\?|$)`).test(path),
    );
    const { responses } = templates.map((each) => paths[each][method.toLowerCase()]).find(Boolean);
    const { content = {} } = responses[status] ?? responses.default;
    const type = Object.keys(content).find((each) => headers.get('content-type')?.startsWith(each));
    if (!type) return [`${method} ${path} does not describe its answer ${status}`];
    const { schema } = content[type];
    return !schema || ajv.validate(`api${schema.$ref}`, body)
      ? []
      : [`${method} ${path}: ${ajv.errorsText()}`];
  };
}
