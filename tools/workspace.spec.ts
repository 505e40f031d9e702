import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const nx = (...args) =>
  execFileSync(process.execPath, [join(__dirname, 'nx.mjs'), ...args], { encoding: 'utf8' });
const affectedBy = (file) =>
  JSON.parse(nx('show', 'projects', '--affected', `--files=${file}`, '--json')).sort();

let projects;

beforeAll(() => {
  const folder = mkdtempSync(join(tmpdir(), 'riverworthy-graph-'));
  nx('graph', `--file=${join(folder, 'graph.json')}`);
  projects = Object.values(JSON.parse(readFileSync(join(folder, 'graph.json'), 'utf8')).graph.nodes);
  rmSync(folder, { recursive: true });
});

test.each(['lint', 'typecheck', 'test'])('every project has a %s target', (target) => {
  const lacking = projects.filter(({ data }) => !data.targets[target]?.options.command);
  expect(lacking.map(({ name }) => name)).toEqual([]);
});

describe('nx affected', () => {
  test.each([
    ['apps/orchestrator/src/main.ts', ['e2e', 'orchestrator']],
    ['apps/console/src/main.tsx', ['console', 'e2e']],
    ['apps/cli/src/main.ts', ['cli', 'e2e']],
    ['apps/ship-systems/src/main.ts', ['e2e', 'ship-systems']],
    ['examples/tug/profile.csv', ['e2e', 'tools']],
    ['deploy/Dockerfile', ['e2e']],
  ])('by %s are %j', (file, expected) => expect(affectedBy(file)).toEqual(expected));

  test('by a library are its users and e2e, and not what it uses', () => {
    const affected = affectedBy('libs/rules/ship-systems/src/index.ts');
    expect(affected).toEqual(expect.arrayContaining(['assessment', 'ship-systems', 'cli', 'e2e']));
    expect(affected).not.toContain('rulebook');
  });

  test.each(['tsconfig.base.json', 'jest.config.mjs', 'eslint.config.mjs'])('by %s are all', (file) =>
    expect(affectedBy(file)).toEqual(projects.map(({ name }) => name).sort()),
  );
});
