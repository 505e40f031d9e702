import type { z } from 'zod';
import type { hull } from './hull';
import type { loading } from './loading';
import { referenceTo } from './name-references';

interface Rooms {
  hull: z.output<typeof hull>;
  loading: z.output<typeof loading>;
}

/** Openings and ducts name compartments or tanks. They are held against those lists once both are stated. */
export function checkRoomLinks(stated: Rooms, context: z.RefinementCtx): void {
  const { compartments, openings = [], crossFlooding = [] } = stated.hull;
  const { tanks } = stated.loading;
  if (!compartments || !tanks) return;
  const names = [...compartments, ...tanks].map(({ name }) => name);
  const toRoom = referenceTo(names, 'a compartment or tank', context);
  openings.forEach(({ leadsTo }, i) => toRoom(leadsTo, ['hull', 'openings', i, 'leadsTo']));
  crossFlooding.forEach((duct, i) => {
    for (const end of ['from', 'to'] as const) toRoom(duct[end], ['hull', 'crossFlooding', i, end]);
    if (duct.from === duct.to)
      context.addIssue({
        code: 'custom',
        path: ['hull', 'crossFlooding', i, 'to'],
        message: 'A duct joins two different rooms',
      });
  });
}
