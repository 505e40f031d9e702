// Jest's setup for `npm run test:figures`: runs each test again with the figures that it read changed.
import { appendFileSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { expect, jest } from '@jest/globals';
import { tracing } from '@riverworthy/working';
import { addEventHandler } from 'jest-circus';
import { type Change, figureKey, noticed } from './changes';

const LONGEST_TEST_MS = 3_600_000;

// The workers share what they learn through files, in which a change goes by its place in the list.
const file = (name: string) => join(process.env.FIGURES ?? '', name);
const record = (name: string, lines: unknown[]) =>
  appendFileSync(file(name), lines.map((line) => `${line}\n`).join(''));

const spec = (expect.getState().testPath ?? '').replaceAll(sep, '/');
const changes = (JSON.parse(readFileSync(file('changes.json'), 'utf8')) as Change[])
  .map((change, place) => ({ ...change, place, key: figureKey(change.rule, change.name, change.from) }))
  .filter(({ service }) => spec.includes(`/libs/rules/${service}/`));

function unnoticed() {
  const done = new Set(readFileSync(file('noticed'), 'utf8').split('\n'));
  return changes.filter(({ place }) => !done.has(String(place)));
}

// Property tests are slow, and meet a bound only by chance.
jest.mock('fast-check', () => {
  const skipping = { ...jest.requireActual<object>('fast-check'), assert: () => undefined };
  return { ...skipping, default: skipping, __esModule: true };
});

let read = new Set<string>();
let changed = new Map<string, number>();

tracing.figures = (rule, values) =>
  new Proxy(values, {
    get(_, name: string) {
      if (!Object.hasOwn(values, name)) return Reflect.get(values, name) as unknown;
      const key = figureKey(rule, name, values[name]);
      read.add(key);
      return changed.get(key) ?? values[name];
    },
  });

async function tryChanges(name: string, body: () => unknown): Promise<void> {
  if (unnoticed().length === 0) return;
  read = new Set();
  await body();
  const suspects = unnoticed().filter(({ key }) => read.has(key));
  record(
    'read',
    suspects.map(({ place }) => place),
  );

  const fails = async (made: readonly (typeof changes)[number][]) => {
    changed = new Map(made.map(({ key, to }) => [key, to]));
    try {
      await body();
      return false;
    } catch {
      return true;
    } finally {
      changed = new Map();
    }
  };
  const found = [
    ...(await noticed(
      suspects.filter(({ from, to }) => to < from),
      fails,
    )),
    ...(await noticed(
      suspects.filter(({ from, to }) => to > from),
      fails,
    )),
  ];
  // A test that keeps something from its last run may fail for that reason alone.
  if (found.length > 0 && (await fails([]))) record('unrepeatable', [name]);
  else
    record(
      'noticed',
      found.map(({ place }) => place),
    );
}

addEventHandler((event) => {
  // A test that ends by calling `done` cannot be awaited, so it runs once, as it is.
  if (event.name !== 'test_start' || event.test.fn.length > 0) return;
  const { test } = event;
  const body = test.fn as () => unknown;
  test.fn = () => tryChanges(test.name, body);
  test.timeout = LONGEST_TEST_MS;
});
