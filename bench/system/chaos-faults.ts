import { jetstreamManager } from '@nats-io/jetstream';
import { SERVICES } from '@riverworthy/rulebook';
import type { Mongod, ReplicaSet } from '@riverworthy/storage/testing';
import { fillJetStream, freeJetStream } from '../../e2e/test/foreign-stream';
import type { SmallDisk } from '../../e2e/test/small-disk';
import { type System, stopProcess } from '../../e2e/test/system';

export interface Fault {
  name: string;
  cause: () => unknown;
  mend: () => unknown;
  /** For a fault that the system can lift by itself, as by evicting objects. It is caused again at each look. */
  wearsOff?: boolean;
  /**
   * What the orchestrators must do while it lasts. `unready`: say so. `read-only`: say so, and go on answering reads.
   * `fails over`: be ready again before it is mended.
   */
  expect?: 'unready' | 'read-only' | 'fails over';
}

export function kills(system: System): Fault[] {
  const app = (name: string, env: () => Record<string, string> = () => ({})) => ({
    name: `Killed ${name}`,
    cause: () =>
      stopProcess(system.apps.filter((each) => each.name === name && !each.process.killed)[0].process),
    mend: () => system.run(name, env()),
  });
  const lastKilled = () =>
    system.apps.findLast(({ name, process }) => name === 'orchestrator' && process.killed);
  const [first, ...others] = SERVICES.map((name) => app(name));
  return [
    first,
    {
      name: 'Killed NATS',
      cause: () => stopProcess(system.nats),
      mend: () => system.startNats(),
      expect: 'read-only',
    },
    ...others.slice(0, 2),
    app('orchestrator', () => ({ RIVERWORTHY_PORT: String(lastKilled()?.port) })),
    ...others.slice(2),
  ];
}

export const fullJetStream = (system: System): Fault => ({
  name: 'Filled JetStream',
  cause: () => fillJetStream(system),
  mend: () => freeJetStream(system),
  wearsOff: true,
  expect: 'read-only',
});

export const stalledNats = (system: System): Fault => ({
  name: 'Stalled NATS',
  cause: () => system.nats.kill('SIGSTOP'),
  mend: () => system.nats.kill('SIGCONT'),
  expect: 'read-only',
});

export const lostObjects = (system: System): Fault => ({
  name: 'Emptied the object store',
  cause: () =>
    system.onTheBus(async (connection) =>
      (await jetstreamManager(connection)).streams.purge('OBJ_riverworthy'),
    ),
  mend: () => undefined,
});

/** NATS has to be restarted after a write that failed, as `serve` and the Kubernetes probe do. */
export const fullDisk = (system: System, disk: SmallDisk): Fault => ({
  name: 'Filled the disk',
  // Small messages still fit in the blocks that NATS has, or frees. A chunk's result is too large for those.
  cause: () =>
    system.onTheBus(async (connection) => {
      for (let i = 0; i < 5; i++) {
        disk.fill();
        connection.publish('riverworthy.chunk-result.chaos', Buffer.alloc(900_000));
        await connection.flush();
      }
    }),
  async mend() {
    disk.free();
    await stopProcess(system.nats, 'SIGINT');
    await system.startNats();
  },
  expect: 'read-only',
});

export const killedMongod = (mongod: Mongod): Fault => ({
  name: 'Killed MongoDB',
  cause: () => mongod.kill(),
  mend: () => mongod.start(),
  expect: 'unready',
});

export function replicaSetFaults(set: ReplicaSet): Fault[] {
  let struck: Mongod[] = [];
  const primary = async () => (struck = [await set.primary()])[0];
  const secondaries = async () => {
    const leader = await set.primary();
    return (struck = set.members.filter((member) => member !== leader));
  };
  const resume = () => struck.forEach((member) => member.resume());
  return [
    {
      name: "Killed MongoDB's primary",
      cause: async () => (await primary()).kill(),
      mend: () => set.restart(struck[0]),
      expect: 'fails over',
    },
    {
      name: "Stopped MongoDB's secondaries from copying",
      cause: async () => Promise.all((await secondaries()).map((member) => set.setCopying(member, false))),
      mend: () => Promise.all(struck.map((member) => set.setCopying(member, true))),
      expect: 'read-only',
    },
    {
      name: "Stalled MongoDB's primary",
      cause: async () => (await primary()).stall(),
      mend: resume,
      expect: 'fails over',
    },
    {
      name: "Stalled MongoDB's secondaries",
      cause: async () => (await secondaries()).forEach((member) => member.stall()),
      mend: resume,
      expect: 'unready',
    },
  ];
}
