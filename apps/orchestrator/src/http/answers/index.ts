import { z } from 'zod';
import { accessAnswers } from './access';
import { type Answers, components } from './components';
import { fleetAnswers } from './fleet';
import { jobAnswers } from './jobs';
import { referenceAnswers } from './reference';
import { registerAnswers } from './register';

const ANSWERS: Partial<Answers> = {
  ...accessAnswers,
  ...fleetAnswers,
  ...jobAnswers,
  ...referenceAnswers,
  ...registerAnswers,
};

const uri = (id = ''): string => `#/components/schemas/${id}`;

/** The OpenAPI `content` of a route's successful answer. */
export function contentOf(method: string, path: string): object | undefined {
  const answer = ANSWERS[`${method.toUpperCase()} ${path}`];
  if (Array.isArray(answer)) return Object.fromEntries(answer.map((type) => [type, {}]));
  return answer && { 'application/json': { schema: { $ref: uri(components.get(answer)?.id) } } };
}

export function answerSchemas(): Record<string, object> {
  // As input, an object is open to the members that a later release may add.
  const { schemas } = z.toJSONSchema(components, { uri, io: 'input' });
  return Object.fromEntries(
    Object.entries(schemas).map(([name, { $id, $schema, ...schema }]) => [name, schema]),
  );
}
