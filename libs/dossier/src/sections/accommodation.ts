import type { z } from 'zod';
import { group, list, metres, namedList, squareMetres, text } from '../fields';
import { OUTSIDE, exit, inEscapeOrder, stair } from './accommodation-links';
import { corridor, room } from './accommodation-places';
import { referenceTo } from './name-references';

export { type Exit, OUTSIDE, type Stair, inEscapeOrder } from './accommodation-links';
export type { Corridor, Room, RoomKind } from './accommodation-places';

// Every exit is tried as the only one, so the work grows with the square of the list.
const MOST = 1000;

const musterArea = group('A muster or evacuation area', {
  name: text('Name'),
  room: text('The room or open deck that it is in').optional(),
  area: squareMetres('Area clear of furniture').optional(),
});
export type MusterArea = z.output<typeof musterArea>;

const boardingOpening = group('A gate, door or gangway for boarding or loading', {
  name: text('Name'),
  width: metres('Clear width').optional(),
});

const fields = group('Rooms, exits, corridors, stairs and muster areas', {
  rooms: namedList('Passenger rooms, open passenger decks and service rooms', room).max(MOST).optional(),
  corridors: namedList('Connecting corridors', corridor).max(MOST).optional(),
  exits: namedList('Doors, openings and emergency exits that serve for escape', exit).max(MOST).optional(),
  stairs: namedList('Stairs', stair).max(MOST).optional(),
  musterAreas: namedList('Muster and evacuation areas', musterArea).optional(),
  boardingOpenings: namedList('Openings for boarding and loading', boardingOpening).optional(),
  reducedMobility: list(
    'The rooms, corridors, exits, stairs and boarding openings meant for persons with reduced mobility',
    text('A name'),
  ).optional(),
});
export type Accommodation = z.output<typeof fields>;

const NAMED = ['rooms', 'corridors', 'exits', 'stairs', 'boardingOpenings'] as const;

const namesIn = (model: Accommodation, ...lists: (typeof NAMED)[number][]): string[] =>
  lists.flatMap((key) => (model[key] ?? []).map(({ name }) => name));

function checkNames(model: Accommodation, context: z.RefinementCtx): void {
  const owners = new Map([[OUTSIDE, 'the open air']]);
  for (const key of NAMED)
    namesIn(model, key).forEach((name, index) => {
      const owner = owners.get(name) ?? key;
      const message = `"${name}" is already used for ${owner}`;
      if (owner !== key) context.addIssue({ code: 'custom', path: [key, index, 'name'], message });
      owners.set(name, owner);
    });
}

function checkReferences(model: Accommodation, context: z.RefinementCtx): void {
  const places = namesIn(model, 'rooms', 'corridors');
  const origin = referenceTo(places, 'a room or corridor', context);
  const destination = referenceTo([...places, OUTSIDE], 'a room or corridor', context);
  for (const key of ['exits', 'stairs'] as const)
    model[key]?.forEach(({ from, to }, index) => {
      origin(from, [key, index, 'from']);
      destination(to, [key, index, 'to']);
      if (from === to)
        context.addIssue({
          code: 'custom',
          path: [key, index, 'to'],
          message: 'It leads to where it starts',
        });
    });
  const host = referenceTo(namesIn(model, 'rooms'), 'a room', context);
  model.musterAreas?.forEach((area, index) => host(area.room, ['musterAreas', index, 'room']));
  const part = referenceTo(namesIn(model, ...NAMED), 'a part of the accommodation', context);
  model.reducedMobility?.forEach((name, index) => part(name, ['reducedMobility', index]));
}

function checkDirections(model: Accommodation, context: z.RefinementCtx): void {
  const places = namesIn(model, 'rooms', 'corridors');
  const ordinary = (model.exits ?? []).filter(({ kind }) => kind !== 'emergency');
  const links = [...ordinary, ...(model.stairs ?? [])].filter(
    ({ from, to }) => from !== to && places.includes(from) && places.includes(to),
  );
  const backwards = links.map(({ from, to }) => ({ from: to, to: from }));
  const clear = new Set([...inEscapeOrder(places, links), ...inEscapeOrder(places, backwards)]);
  const circle = places.filter((name) => !clear.has(name));
  if (circle.length)
    context.addIssue({
      code: 'custom',
      path: ['exits'],
      message: `The ways out lead in a circle through ${circle.join(', ')}. List each exit and stair once, in its main direction of escape, with \`bothWays\` if it serves both`,
    });
}

export const accommodation = fields.superRefine((model, context) => {
  checkNames(model, context);
  checkReferences(model, context);
  checkDirections(model, context);
});
