import { jetstreamManager } from '@nats-io/jetstream';
import type { System } from './system';

const NAME = 'ANOTHER_PROGRAM';

/** Takes all the room that JetStream has left, as another program on the same server might. Needs `jetStreamMegabytes`. */
export const fillJetStream = (system: System) =>
  system.onTheBus(async (connection) => {
    const manager = await jetstreamManager(connection);
    if (!(await manager.streams.names().next()).includes(NAME))
      await manager.streams.add({ name: NAME, subjects: [NAME] });
    try {
      for (let i = 0; i < 1000; i++) await manager.jetstream().publish(NAME, Buffer.alloc(1e6));
    } catch (error) {
      if (error.code === 10023) return;
      throw error;
    }
    throw new Error('JetStream did not fill');
  });

export const freeJetStream = (system: System) =>
  system.onTheBus(async (connection) => (await jetstreamManager(connection)).streams.delete(NAME));
