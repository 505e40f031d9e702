// Names that one section takes from another. Each is held against its list once that list is stated.
import type { z } from 'zod';
import type { Accommodation } from './accommodation';
import { type WatertightDoor, listedAs } from './bulkhead-door';
import type { Fire } from './fire';
import type { floatingEquipment } from './floating-equipment';
import type { hull } from './hull';
import type { lifesaving } from './lifesaving';
import type { loading } from './loading';
import { referenceTo } from './name-references';

interface Sections {
  accommodation: Accommodation;
  fire: Fire;
  floatingEquipment: z.output<typeof floatingEquipment>;
  hull: z.output<typeof hull>;
  lifesaving: z.output<typeof lifesaving>;
  loading: z.output<typeof loading>;
}

const referenceInto = (
  list: readonly { name: string }[] | undefined,
  what: string,
  context: z.RefinementCtx,
): ReturnType<typeof referenceTo> =>
  list
    ? referenceTo(
        list.map(({ name }) => name),
        what,
        context,
      )
    : () => undefined;

function checkTanks(stated: Sections, context: z.RefinementCtx): void {
  const toTank = referenceInto(stated.loading.tanks, 'a tank', context);
  stated.floatingEquipment.operatingConditions?.forEach(({ tanks }, i) =>
    tanks?.forEach(({ name }, k) =>
      toTank(name, ['floatingEquipment', 'operatingConditions', i, 'tanks', k, 'name']),
    ),
  );
}

function checkAlarms(stated: Sections, context: z.RefinementCtx): void {
  const toCompartment = referenceInto(stated.hull.compartments, 'a compartment', context);
  for (const key of ['alarmTriggerCompartments', 'bilgeAlarmCompartments'] as const)
    stated.lifesaving[key]?.forEach((name, i) => toCompartment(name, ['lifesaving', key, i]));
}

function checkDoors(stated: Sections, context: z.RefinementCtx): void {
  const toDoor = referenceInto(stated.hull.bulkheadDoors, 'a bulkhead door', context);
  const check = (list: string[], doors: readonly (WatertightDoor & { watertight?: boolean })[] = []) => {
    const taken = new Set<string>();
    doors.forEach((door, i) => {
      const path = [...list, i, 'bulkheadDoor'];
      const refuse = (message: string) => context.addIssue({ code: 'custom', path, message });
      if (door.watertight) {
        toDoor(door.bulkheadDoor, path);
        if (taken.has(listedAs(door)))
          refuse(`"${listedAs(door)}" already stands for another door of this list`);
        taken.add(listedAs(door));
      } else if (door.bulkheadDoor && door.watertight === false)
        refuse('Only a watertight door is a bulkhead door');
    });
  };
  const { exits = [] } = stated.accommodation;
  check(
    ['accommodation', 'exits'],
    exits.map((exit) => ({ ...exit, watertight: exit.kind === 'watertight-door' })),
  );
  check(['fire', 'doors'], stated.fire.doors);
}

export function checkCrossReferences(stated: Sections, context: z.RefinementCtx): void {
  for (const check of [checkTanks, checkAlarms, checkDoors]) check(stated, context);
}
