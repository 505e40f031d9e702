import type { z } from 'zod';
import {
  amount,
  coordinate,
  date,
  group,
  list,
  metres,
  namedList,
  oneOf,
  point,
  positive,
  signed,
  text,
} from '../fields';
import { referenceTo } from './name-references';
import { inOneWay, spaceShape } from './space';

const tank = group('A tank', {
  name: text('Name'),
  content: oneOf(['fuel', 'fresh-water', 'waste-water', 'ballast', 'cargo', 'other'], 'What it holds'),
  density: positive('t/m³', 'Density of the liquid. Water and ballast are 1.000 unless stated', 5).optional(),
  fillingPercent: amount(
    '%',
    'Filling in normal operation of a tank for ballast (0 or 100), cargo or other liquids',
    100,
  ).optional(),
  ...spaceShape,
})
  .superRefine(inOneWay)
  .refine(({ content, fillingPercent = 0 }) => content !== 'ballast' || fillingPercent % 100 === 0, {
    path: ['fillingPercent'],
    message: 'A ballast tank counts as empty or full (15-3.2): expected 0 or 100',
  })
  .refine(
    ({ content, fillingPercent }) =>
      fillingPercent === undefined || ['ballast', 'cargo', 'other'].includes(content),
    {
      path: ['fillingPercent'],
      message: 'The loading conditions set the filling of fuel, fresh water and waste water: leave it out',
    },
  );
export type Tank = z.output<typeof tank>;

const weights = (description: string) =>
  namedList(
    description,
    group('A mass and its place', {
      name: text('Name'),
      mass: positive('t', 'Mass', 1e6),
      cog: point('Centre of gravity, [x, y, z]'),
    }),
  ).optional();

const reading = group('One position of the test weights', {
  momentTm: signed(
    't·m',
    'Mass × shift of all test weights from their first places, positive to starboard',
    1e6,
  ),
  heel: signed('°', 'Heel from the first position, positive to starboard', 15).optional(),
  deflectionMm: signed(
    'mm',
    'Swing of the pendulum from the first position, in place of heel',
    5000,
  ).optional(),
  pendulumLength: metres('Length of that pendulum').optional(),
}).refine(
  ({ heel, deflectionMm }) => (heel === undefined) !== (deflectionMm === undefined),
  'Give either heel or deflectionMm',
);

const heelingTest = group('The heeling (inclining) test', {
  date: date('Day of the test').optional(),
  draughtAft: coordinate('Height of the water above the baseline at x = 0').optional(),
  draughtForward: coordinate('Height of the water above the baseline at x = LWL').optional(),
  initialHeel: signed('°', 'List before any weight was moved, positive to starboard', 5).optional(),
  waterDensity: positive('t/m³', 'Density of the water at the test', 1.3).min(0.9).optional(),
  readings: list('Readings, one for each position and instrument', reading).optional(),
  weightsToRemove: weights('On board at the test but no part of the lightship, the test weights included'),
  weightsToAdd: weights('Part of the lightship but not on board at the test'),
  liquids: namedList(
    'Tanks that held liquid at the test',
    group('A tank at the test', {
      name: text('Name of the tank'),
      fillingPercent: amount('%', 'Share of its volume that was filled', 100),
    }),
  ).optional(),
});
export type HeelingTest = z.output<typeof heelingTest>;

export const loading = group('Masses on board', {
  lightship: group('The empty vessel', {
    mass: positive('t', 'Mass', 1e6).optional(),
    cog: point('Centre of gravity, [x, y, z]').optional(),
  }).optional(),
  weights: weights('Stores and other masses that are always on board and not counted in the lightship'),
  tanks: namedList('Tanks', tank).max(200).optional(),
  heelingTest: heelingTest.optional(),
}).superRefine(({ tanks = [], heelingTest: test }, context) => {
  const toTank = referenceTo(
    tanks.map(({ name }) => name),
    'a tank',
    context,
  );
  test?.liquids?.forEach(({ name }, i) => toTank(name, ['heelingTest', 'liquids', i, 'name']));
});
