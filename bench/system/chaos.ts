// Breaks every part of a system of its own while it assesses, and checks the results:
// npm run chaos [-- --short] [--sqlite] [--rounds 3] [--assessments 1000]
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { hasMongod } from '@riverworthy/storage/testing';
import { Api, metricOf, until } from '../../e2e/test/api';
import { hasSmallDisks } from '../../e2e/test/small-disk';
import { type System, freePort } from '../../e2e/test/system';
import { ChaosClient, VESSELS } from './chaos-client';
import {
  type Fault,
  fullDisk,
  fullJetStream,
  killedMongod,
  kills,
  lostObjects,
  replicaSetFaults,
  stalledNats,
} from './chaos-faults';
import { HealthWatch } from './chaos-health';
import { machine, printTable, withSystem } from './common';

const { short, sqlite, rounds, assessments } = parseArgs({
  options: {
    short: { type: 'boolean' },
    sqlite: { type: 'boolean' },
    rounds: { type: 'string', default: '3' },
    assessments: { type: 'string', default: '1000' },
  },
}).values;
const isOnMongodb = !sqlite && Boolean(hasMongod());
const PLAN = short
  ? {
      assessments: 90,
      rounds: 1,
      minutes: 8,
      env: { RIVERWORTHY_ACK_WAIT_SECONDS: '4', RIVERWORTHY_RESEND_SECONDS: '2' },
      mongodb: isOnMongodb,
      jetStreamMegabytes: 32,
    }
  : {
      assessments: Number(assessments),
      rounds: Number(rounds),
      minutes: 60,
      mongodb: isOnMongodb && ('replica set' as const),
      jetStreamMegabytes: 64,
      diskMegabytes: hasSmallDisks() ? 256 : undefined,
    };

/** Submits a batch for each fault, and strikes when half of it is accepted. */
async function disturb(client: ChaosClient, health: HealthWatch, round: Fault[]) {
  const faults = Array.from({ length: PLAN.rounds }, () => round).flat();
  const startOf = (step: number) => VESSELS + Math.round((step * PLAN.assessments) / faults.length);
  for (const [step, fault] of faults.entries()) {
    const [from, size] = [startOf(step), startOf(step + 1) - startOf(step)];
    const strike = async () => {
      await until(() => client.accepted.length >= from + size / 2, Infinity);
      await fault.cause();
      console.error(
        `${fault.name} (${step + 1} of ${faults.length}), with ${client.accepted.length - VESSELS} accepted and ${client.open.length} open`,
      );
      await health.during(fault);
      await fault.mend();
      await health.after(fault);
    };
    await Promise.all([
      strike(),
      ...Array.from({ length: size }, (_, i) => sleep(40 * i).then(() => client.submit(from + i))),
    ]);
    await client.awaitEnds(2 * size);
  }
  await client.awaitEnds();
  return faults.length;
}

/** Counts each way in which the promise could have been broken. */
async function breaches(client: ChaosClient, { apps, url }: System) {
  const { accepted } = client;
  const undisturbed = new Map(accepted.slice(0, VESSELS).map(({ number, end }) => [number, end.results]));
  const ends = apps.flatMap(({ log }) =>
    log.filter(({ msg }) => msg === 'Ended').map(({ assessment }) => assessment),
  );
  const trail = await client.all('/v1/audit');
  let changed = 0;
  for (const { id, end } of accepted) if ((await client.look(id))?.whole !== end.whole) changed++;
  const count = (isBreach: (each: (typeof accepted)[number]) => boolean) => accepted.filter(isBreach).length;
  return {
    'Ended as failed': count(({ end }) => end.state !== 'done'),
    'Findings unlike the undisturbed run': count(
      ({ number, end }) => end.results !== undisturbed.get(number % VESSELS),
    ),
    'Lost, or stored twice': Math.abs((await client.all('/v1/assessments')).length - accepted.length),
    'Ended twice': ends.length - new Set(ends).size,
    'Changed after its end': changed,
    'Not exactly once in the audit trail': count(
      ({ id }) => trail.filter(({ target }) => target === id).length !== 1,
    ),
    'Dead letters': await metricOf(Number(new URL(url).port), 'riverworthy_dead_letters'),
    'Processes that died by themselves': apps.filter(
      ({ process }) => !process.killed && (process.exitCode ?? process.signalCode) !== null,
    ).length,
  };
}

await withSystem(PLAN, async (system, { mongod, replicaSet, disk }) => {
  const second = await system.run('orchestrator', { RIVERWORTHY_PORT: String(await freePort()) });
  await system.run('hull-stability');
  const apis = [system.admin, new Api(`http://127.0.0.1:${second.port}`, system.adminToken)];
  const [client, health] = [new ChaosClient(apis), new HealthWatch(apis)];
  const round = [
    ...kills(system),
    fullJetStream(system),
    ...(short ? [] : [lostObjects(system), stalledNats(system)]),
    ...(disk ? [fullDisk(system, disk)] : []),
    ...(mongod ? [killedMongod(mongod)] : []),
    ...(replicaSet ? replicaSetFaults(replicaSet) : []),
  ];
  await client.call('PATCH', '/v1/organisations/home', { eniRanges: [{ from: 40, to: 40 }] });
  await client.call('POST', '/v1/register/vessels', {
    particulars: { name: 'Tug 2', type: 'tug', lengthOverall: 20, breadthOverall: 6 },
  });
  const watching = client.watch();
  for (let number = 0; number < VESSELS; number++) await client.submit(number);
  await Promise.race([watching, client.awaitEnds()]);

  const start = Date.now();
  const faults = await Promise.race([watching, disturb(client, health, round)]);
  const seconds = Math.round((Date.now() - start) / 1000);
  const found = { ...(await breaches(client, system)), ...health.breaches };
  const lines = system.apps.flatMap(({ log }) => log);
  const disturbed = new Set(client.accepted.slice(VESSELS).map(({ id }) => id));
  const swept = new Set(
    lines
      .filter(({ msg, assessment }) => msg === 'Ended a sweep' && disturbed.has(assessment))
      .map(({ assessment }) => assessment),
  );

  console.log(`\nOn ${isOnMongodb ? 'MongoDB' : 'SQLite'}; ${machine}; ${seconds} s\n`);
  printTable(
    ['', 'Count'],
    [
      ['Assessments accepted', disturbed.size],
      ['Of these, with a damage sweep over the chunk queue', swept.size],
      ['Faults', faults],
      ['Requests that the client repeated', client.repeats],
      ...Object.entries(found),
    ],
  );
  if (Object.values(found).every((count) => count === 0)) return;
  for (const line of lines.filter(({ level }) => level === 'error' || level === 'fatal').slice(-20))
    console.error(JSON.stringify(line).slice(0, 600));
  throw new Error('The system did not come through unharmed');
});
