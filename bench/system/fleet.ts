// "Which vessels fail this rule", with many stored: node bench/run.mjs fleet [--mongodb] [--stored 100000] [--findings 5]
import { loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { openStore } from '@riverworthy/storage';
import { FINDINGS, VESSELS, findingId } from '../../apps/orchestrator/src/fleet/documents';
import { JOBS } from '../../apps/orchestrator/src/jobs/job';
import type { Api } from '../../e2e/test/api';
import { tug } from '../../e2e/test/small-dossiers';
import type { System } from '../../e2e/test/system';
import { machine, percentile, printTable, withSystem } from './common';

const { values } = parseArgs({
  options: {
    mongodb: { type: 'boolean' },
    stored: { type: 'string', default: '100000' },
    findings: { type: 'string', default: '5' },
  },
});
const [STORED, FINDINGS_EACH] = [Number(values.stored), Number(values.findings)];
const [PAGE, TURNS, BATCH] = [50, 20, 1000];

const idOf = (n: number) => n.toString(16).padStart(28, '0');

/** Vessel number `n`. One in 50 fails, and the periods of margin, type and date share no factor. */
const vesselNumber = (n: number) => ({
  margin: ((n * 7919) % 1000) - 20,
  type: n % 7 ? 'tug' : 'pusher',
  date: `${2015 + (n % 11)}-06-01`,
});

/** Copies a real assessment's job, vessel and findings. Each copy is a vessel of its own, so all are latest revisions. */
async function fill({ env, dataDir, admin }: System) {
  const { id: real } = await admin.assess(tug(), '?only=anchoring-mooring');
  const store = await openStore({ mongodbUrl: env.MONGODB_URL, dataDir });
  const [jobs, vessels, findings] = [
    await store.collection(JOBS),
    await store.collection(VESSELS),
    await store.collection(FINDINGS),
  ];
  const [job, vessel, finding] = [await jobs.get(real), await vessels.get(real), await findings.findOne({})];
  await Promise.all([jobs.remove(real), vessels.remove(real), findings.removeAll({})]);
  for (let first = 0; first < STORED; first += BATCH) {
    const copies = Array.from({ length: Math.min(BATCH, STORED - first) }, (_, i) => ({
      id: idOf(first + i),
      ...vesselNumber(first + i),
    }));
    await Promise.all([
      jobs.insertMany(
        copies.map(({ id, date, margin }) => ({
          ...job,
          id,
          series: id,
          date,
          only: undefined,
          outcome: margin < 0 ? 'non-compliant' : 'compliant',
        })),
      ),
      vessels.insertMany(copies.map(({ id, type, date }) => ({ ...vessel, id, assessment: id, type, date }))),
      findings.insertMany(
        copies.flatMap(({ id, margin, type, date }) =>
          Array.from({ length: FINDINGS_EACH }, (_, place) => ({
            ...finding,
            ...{
              id: findingId('home', id, 1, place),
              vessel: id,
              assessment: id,
              vesselType: type,
              date,
              margin,
            },
            ...{
              rule: `rule-${place}`,
              provision: `provision-${place}`,
              verdict: margin < 0 ? 'fail' : 'pass',
            },
          })),
        ),
      ),
    ]);
  }
  await store.close();
}

const fails = ({ margin }) => margin < 0;
const late = Math.floor(0.9 * STORED);

/** Each request, with the test that says which vessels it must give. */
const QUESTIONS: [string, string, (vessel: ReturnType<typeof vesselNumber>, n: number) => boolean][] = [
  ['Fail a rule', 'vessels?rule=rule-0', fails],
  [
    'The same, nine tenths down the list',
    `vessels?rule=rule-0&cursor=${idOf(late)}`,
    (v, n) => fails(v) && n >= late,
  ],
  ['Fail a provision', 'vessels?provision=provision-0', fails],
  [
    'Fail a rule, by type and date',
    'vessels?rule=rule-0&type=pusher&dateFrom=2025-01-01',
    (v) => fails(v) && v.type === 'pusher' && v.date >= '2025',
  ],
  [
    'Any verdict, in a band of margins',
    'vessels?rule=rule-0&marginFrom=-2&marginTo=2',
    (v) => Math.abs(v.margin) <= 2,
  ],
  ['A margin that no vessel has', 'vessels?rule=rule-0&marginFrom=5000', () => false],
  [
    'Vessels by type and date',
    'vessels?type=pusher&dateFrom=2025-01-01',
    (v) => v.type === 'pusher' && v.date >= '2025',
  ],
  ['Assessments by outcome', 'assessments?outcome=non-compliant', fails],
];

async function measure(api: Api, [name, path, matches]: (typeof QUESTIONS)[number]) {
  const all = Array.from({ length: STORED }, (_, n) => n).filter((n) => matches(vesselNumber(n), n));
  const wanted = (path.startsWith('assessments') ? all.toReversed() : all).slice(0, PAGE).map(idOf).join();
  const times: number[] = [];
  while (times.length < TURNS) {
    const start = performance.now();
    const { body } = await api.get(`/v1/${path}`);
    times.push(performance.now() - start);
    if (body.items?.map(({ id }) => id).join() !== wanted)
      throw new Error(`${path} gave ${JSON.stringify(body).slice(0, 500)}`);
  }
  return [
    name,
    all.length,
    ...[0, 0.5, 0.95].map((share) => Math.round(share ? percentile(times, share) : Math.min(...times))),
  ];
}

await withSystem(
  { mongodb: values.mongodb, services: ['anchoring-mooring'], minutes: 12 * FINDINGS_EACH },
  async (system) => {
    await fill(system);
    const rows = [];
    for (const question of QUESTIONS) rows.push(await measure(system.admin, question));
    console.log(
      `${STORED} assessments and ${STORED * FINDINGS_EACH} findings in ${values.mongodb ? 'MongoDB' : 'SQLite'}; ${machine}; load average ${loadavg()[0].toFixed(1)}.\n`,
    );
    printTable(
      [`A page of ${PAGE}`, 'Matches in all', 'Least, ms', 'Median, ms', '95th percentile, ms'],
      rows,
    );
  },
);
