// Jest's setup: follows what rules read in their service's specs, and in the examples.
import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { afterAll, beforeAll, expect } from '@jest/globals';

const ROOT = join(__dirname, '../..');
const spec = relative(ROOT, expect.getState().testPath ?? '').replaceAll(sep, '/');
const isExamples = spec === 'tools/inputs/examples.spec.ts';

/** Paths by service and rule id. */
const seen: Record<string, Record<string, string[]>> = {};

async function follow(): Promise<void> {
  // Loaded here, so that other specs do not pay for the schema.
  const { TEST_RULEBOOK, assessor } = await import('@riverworthy/rulebook/testing');
  const { assessTraced } = await import('./tracer');
  const untraced = assessor.assess;
  assessor.assess = async (section, ...more) => {
    const { service, rulebook } = section;
    const isOwn = isExamples || spec.startsWith(`libs/rules/${service}/`);
    if (!isOwn || rulebook === TEST_RULEBOOK) return untraced(section, ...more);
    const { result, reads } = await assessTraced(section, ...more);
    const rules = (seen[service] ??= {});
    for (const [id, paths] of reads) rules[id] = [...new Set([...(rules[id] ?? []), ...paths])];
    return result;
  };
}

async function checkLists(): Promise<void> {
  const { unlisted } = await import('./lists');
  const problems = Object.entries(seen).flatMap(([service, reads]) => {
    const file = join(ROOT, `libs/assessment/src/inputs/${service}.json`);
    const { rules } = JSON.parse(readFileSync(file, 'utf8')) as { rules: Partial<Record<string, string[]>> };
    const lines = Object.entries(reads).flatMap(([id, paths]) => {
      const list = rules[id];
      // A service's spec may make up a rule of its own. The examples meet only real ones, and all of them.
      if (!list) return isExamples ? [`${id} has no list of inputs`] : [];
      const lacking = unlisted(paths, list);
      return lacking.length > 0 ? [`${id} reads ${lacking.join(', ')}, which its inputs lack`] : [];
    });
    return lines.length > 0 ? [...lines, `Run: npm run inputs -- ${service}`] : [];
  });
  if (problems.length > 0) throw new Error(problems.join('\n'));
}

if (isExamples || spec.startsWith('libs/rules/')) {
  beforeAll(follow);
  // `npm run inputs` names a folder, and makes new lists from what is left there.
  const folder = process.env.TRACES;
  afterAll(
    folder ? () => writeFileSync(join(folder, `${randomUUID()}.json`), JSON.stringify(seen)) : checkLists,
  );
}
