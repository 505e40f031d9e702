import { availableParallelism, cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { Mongod, ReplicaSet } from '@riverworthy/storage/testing';
import { type Api, formOf } from '../../e2e/test/api';
import { boxFerry, boxStl, tug } from '../../e2e/test/small-dossiers';
import { SmallDisk } from '../../e2e/test/small-disk';
import { System } from '../../e2e/test/system';

export const machine = `${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.versions.node}`;

export function printTable(head: string[], rows: (string | number)[][]) {
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
  console.log();
}

export const percentile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];

/** A different vessel for each number. Of ten, one has a damage sweep, one a hull file and one an ENI to look up. */
export function vessel(number: number) {
  if (number % 10 === 0) return boxFerry(280 + number / 100);
  const dossier = tug(`Tug ${number}`);
  Object.assign(dossier.vessel, number % 10 === 2 && { eni: '04000001' }, { draught: 1 + number / 1e5 });
  return number % 10 === 1
    ? formOf({ ...dossier, hull: { file: 'box.stl' } }, [['box.stl', boxStl()]])
    : dossier;
}

const started: System[] = [];

/** A further system, which `withSystem` stops with its own. */
export async function anotherSystem(options: Parameters<System['start']>[0]) {
  const system = new System();
  started.push(system);
  await system.start(options);
  return system;
}

/** Runs `work` on a system of its own, and stops all of it afterwards, also on Ctrl-C or when time is up. */
export async function withSystem(
  options: Parameters<System['start']>[0] & {
    mongodb?: boolean | 'replica set';
    diskMegabytes?: number;
    minutes: number;
  },
  work: (
    system: System,
    beside: { mongod?: Mongod; replicaSet?: ReplicaSet; disk?: SmallDisk },
  ) => Promise<void>,
) {
  const mongod = options.mongodb === true ? new Mongod() : undefined;
  const replicaSet = options.mongodb === 'replica set' ? new ReplicaSet() : undefined;
  const disk = options.diskMegabytes ? await new SmallDisk().mount(options.diskMegabytes) : undefined;
  const cutShort = new Promise((_, reject) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => reject(new Error('Interrupted')));
    setTimeout(
      () => reject(new Error(`Not finished in ${options.minutes} minutes`)),
      options.minutes * 60_000,
    );
  });
  const run = async () => {
    await mongod?.start();
    await replicaSet?.start();
    const mongodbUrl = replicaSet?.url('riverworthy') ?? (mongod && `${mongod.url}riverworthy`);
    await work(await anotherSystem({ ...options, mongodbUrl, disk }), { mongod, replicaSet, disk });
  };
  await Promise.race([run(), cutShort]).catch((error) => {
    console.error(error);
    process.exitCode = 1;
  });
  for (const system of started) await system.stop();
  await Promise.all([mongod?.stop(), replicaSet?.stop(), disk?.remove()]);
  process.exit();
}

let submitted = 0;

/** Assesses the next vessel, and gives the milliseconds from sending it until it is accepted and until its end is heard. */
export async function timeOne(api: Api) {
  const start = performance.now();
  const id = await api.submit(vessel(submitted++));
  const accepted = performance.now() - start;
  const { body } = await api.get(`/v1/assessments/${id}/events`);
  const last = JSON.parse(body.match(/(?<=^data: ).*/gm).at(-1));
  if (last.state !== 'done') throw new Error(`An assessment ended as ${JSON.stringify(last)}`);
  return { accepted, ended: performance.now() - start };
}

/** Keeps that many assessments open for that long, and gives their times. */
export async function keepBusy(
  api: Api,
  { open, seconds, mostPerSecond = Infinity }: { open: number; seconds: number; mostPerSecond?: number },
) {
  const [times, deadline] = [[] as Awaited<ReturnType<typeof timeOne>>[], Date.now() + seconds * 1000];
  const client = async () => {
    while (Date.now() < deadline)
      times.push((await Promise.all([timeOne(api), sleep((1000 * open) / mostPerSecond)]))[0]);
  };
  await Promise.all(Array.from({ length: open }, client));
  return times;
}

/** Submits on a fixed schedule, however far the system lags. */
export const atRate = (api: Api, { perSecond, seconds }: { perSecond: number; seconds: number }) =>
  Promise.all(
    Array.from({ length: perSecond * seconds }, (_, i) =>
      sleep((1000 * i) / perSecond).then(() => timeOne(api)),
    ),
  );
