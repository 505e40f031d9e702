import os from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { Mongod } from './mongodb';

const NAME = 'riverworthy';

/** Runs an `admin` command on one member. */
export async function commandOn(member: Mongod, command: object) {
  const { mongo } = await import('mongoose');
  const options = {
    directConnection: true,
    serverSelectionTimeoutMS: 5000,
    socketTimeoutMS: 30_000,
    runtimeAdapters: { os },
  };
  const client = new mongo.MongoClient(member.url, options);
  return client
    .db('admin')
    .command(command)
    .finally(() => client.close());
}

/** Three `mongod` from PATH on loopback. A member can `stall` and `resume`, or `kill` and come back by `restart`. */
export class ReplicaSet {
  readonly members = [new Mongod(), new Mongod(), new Mongod()];

  url(database: string, options = '') {
    const hosts = this.members.map(({ port }) => `127.0.0.1:${port}`).join();
    return `mongodb://${hosts}/${database}?replicaSet=${NAME}${options && `&${options}`}`;
  }

  /** A primary that hears no majority steps down after `electionTimeoutMillis`, and the others elect one after as long. */
  async start({ electionTimeoutMillis = 10_000 } = {}) {
    await Promise.all(this.members.map((member) => this.restart(member)));
    const members = this.members.map(({ port }, _id) => ({ _id, host: `127.0.0.1:${port}` }));
    const settings = { electionTimeoutMillis, heartbeatIntervalMillis: 500 };
    await commandOn(this.members[0], { replSetInitiate: { _id: NAME, members, settings } });
    // Stepping up spares the wait for the first election. It is refused until the others can vote.
    await this.until('a primary', async () => {
      await commandOn(this.members[0], { replSetStepUp: 1 }).catch(() => undefined);
      return (await this.inRole('isWritablePrimary')).length > 0;
    });
    // A new member has no vote at first, and so does not count towards a majority.
    await this.until('three votes', async () => {
      const status = await commandOn(await this.primary(), { replSetGetStatus: 1 });
      return status.writableVotingMembersCount === 3 && (await this.secondaries()).length === 2;
    });
    return this;
  }

  /** Starts a member that was killed, on the same port and data. Test commands let a test set fail points. */
  restart(member: Mongod) {
    return member.start(['--replSet', NAME, '--oplogSize', '256', '--setParameter', 'enableTestCommands=1']);
  }

  /** Waits until there is one. */
  primary() {
    return this.until('a primary', async () => (await this.inRole('isWritablePrimary')).at(0));
  }

  /** Those that answer now. */
  secondaries() {
    return this.inRole('secondary');
  }

  /** A member that does not copy still answers and votes, so the primary stays one while no write reaches a majority. */
  async setCopying(member: Mongod, copies: boolean) {
    await commandOn(member, { configureFailPoint: 'rsSyncApplyStop', mode: copies ? 'off' : 'alwaysOn' });
    await commandOn(member, { configureFailPoint: 'stopReplProducer', mode: copies ? 'off' : 'alwaysOn' });
  }

  async stop() {
    await Promise.all(this.members.map((member) => member.stop()));
  }

  private async inRole(role: 'isWritablePrimary' | 'secondary') {
    const hellos = await Promise.all(
      this.members.map((member) => commandOn(member, { hello: 1 }).catch(() => undefined)),
    );
    return this.members.filter((_, i) => hellos[i]?.[role]);
  }

  private async until<T>(what: string, look: () => Promise<T | undefined | false>): Promise<T> {
    for (const deadline = Date.now() + 120_000; Date.now() < deadline; await sleep(200)) {
      const found = await look();
      if (found) return found;
    }
    throw new Error(`The replica set did not get ${what}`);
  }
}
