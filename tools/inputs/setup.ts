// Jest's setup: follows what rules read in their service's specs, and in the examples.
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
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

if (isExamples || spec.startsWith('libs/rules/')) {
  beforeAll(follow);
  afterAll(() => {
    const folder = process.env.TRACES;
    if (folder) writeFileSync(join(folder, `${randomUUID()}.json`), JSON.stringify(seen));
  });
}
