import type { z } from 'zod';
import {
  amount,
  count,
  date,
  group,
  list,
  namedList,
  oneOf,
  point,
  positive,
  range,
  squareMetres,
  text,
  tonnes,
} from '../fields';
import type { Tank } from './loading';
import { referenceTo } from './name-references';

const name = text('Name');

const stow = {
  name,
  x: range('Extent along the vessel'),
  y: range('Extent across the vessel, port positive'),
  z: range('Extent in height'),
};
export type Stow = z.output<z.ZodObject<typeof stow>>;

const parcel = group('A parcel of cargo, and the block that it takes up', {
  ...stow,
  mass: tonnes('Mass').optional(),
  cog: point('Centre of gravity, [x, y, z]. The middle of the block unless stated').optional(),
});
export type Parcel = z.output<typeof parcel>;

const containers = group('A block of containers of one type, with its centre of gravity in the middle', {
  ...stow,
  count: count('Greatest number of containers in the block').optional(),
  maxGross: positive('t', 'Greatest gross mass of one container', 100).optional(),
  tare: positive('t', 'Mass of one empty container', 100).optional(),
});

const store = group('A store outside the tanks, of which 10 % is left on arrival', {
  name,
  mass: tonnes('Mass on departure').optional(),
  cog: point('Centre of gravity, [x, y, z]').optional(),
});

const cargoSpace = group('A hold as the capacity plan gives it, hatchway included', {
  name,
  volume: positive('m³', 'Capacity', 1e6).optional(),
  centre: point('Centre of that volume, [x, y, z]').optional(),
});

const filling = group('The filling of a ballast or cargo tank', {
  tank: text('A name from loading.tanks'),
  percent: amount('%', 'Share of its volume on departure', 100),
  percentOnArrival: amount('%', 'Share with 10 % stores, where it differs', 100).optional(),
});

const PLAN_KINDS = [
  'full-cargo',
  'deck-cargo',
  'loaded-containers',
  'empty-containers',
  'timber',
  'no-cargo',
  'other',
] as const;
export type PlanKind = (typeof PLAN_KINDS)[number];
const WITH_OWN_CARGO: readonly PlanKind[] = ['full-cargo', 'other'];

const plan = group('A way to load the vessel, checked with full stores and with 10 %', {
  name,
  kind: oneOf(PLAN_KINDS, 'The required loading that it stands for, or other for a further one'),
  cargo: namedList(
    'The cargo of a full-cargo or other plan. A full-cargo plan without it has its holds or tanks filled evenly',
    parcel,
  ).optional(),
  tanks: list('Ballast and liquid cargo. Ballast tanks that are not listed are empty', filling)
    .refine((tanks) => new Set(tanks.map(({ tank }) => tank)).size === tanks.length, 'Give each tank once')
    .optional(),
}).refine(({ kind, cargo }) => !cargo || WITH_OWN_CARGO.includes(kind), {
  path: ['cargo'],
  message:
    'The regulation fixes the cargo of this kind of plan. State `cargo` only in a full-cargo or other plan',
});
export type LoadingPlan = z.output<typeof plan>;

/** A plan fills ballast tanks, and cargo tanks too where it states its own cargo. */
export function checkPlannedTanks(
  plans: readonly LoadingPlan[],
  tanks: readonly Tank[],
  context: z.RefinementCtx,
): void {
  plans.forEach(({ kind, tanks: fillings = [] }, i) => {
    const contents = WITH_OWN_CARGO.includes(kind) ? ['ballast', 'cargo'] : ['ballast'];
    const names = tanks.filter(({ content }) => contents.includes(content)).map((tank) => tank.name);
    const toTank = referenceTo(names, `a ${contents.join(' or ')} tank`, context);
    fillings.forEach(({ tank }, j) => toTank(tank, ['riverSea', 'plans', i, 'tanks', j, 'tank']));
  });
}

export const riverSea = group('Data for the stability of a river-sea vessel', {
  stores: namedList(
    'Provisions and other dry stores. The crew and all that stays on board go in loading.weights',
    store,
  ).optional(),
  cargoSpaces: namedList('Holds for dry cargo', cargoSpace).optional(),
  deckCargo: namedList('The greatest cargo on deck', parcel).optional(),
  containers: namedList('Every container that can be stowed, in holds and on deck', containers).optional(),
  timberOnDeck: namedList('Stacks of timber on deck', group('A stack of timber', stow)).optional(),
  timberStowageRate: positive('m³/t', 'Stowage rate of the timber. 2.32 unless stated', 20).optional(),
  soakingPercent: amount(
    '%',
    'Gain in mass of soaked timber on the deck of a barge. 10 unless stated',
    100,
  ).optional(),
  plans: namedList('Loading plans. A required kind that has none is built from the data above', plan)
    .max(100)
    .optional(),
  bilge: oneOf(['round', 'sharp'], 'Shape of the bilge').optional(),
  keelArea: squareMetres(
    'Total area of the bilge keels and side area of a bar keel, Ak; 0 if there are none',
  ).optional(),
  grantedWindPressure: group('A wind pressure under 504 Pa that the Administration has granted', {
    pressurePa: positive('Pa', 'Pressure', 504),
    by: text('Who granted it'),
    date: date('When'),
    evidence: text('The approval or letter'),
  }).optional(),
  icing: group('Where ice gathers', {
    deckArea: positive(
      'm²',
      'Plan area of the exposed decks, hatch covers, house tops and gangways',
    ).optional(),
    deckCentre: point('Centre of that area, [x, y, z]').optional(),
    allowanceFactor: positive(
      '1',
      'Factor that the Administration sets on the usual ice allowance for the sea area. 1 unless stated',
      10,
    )
      .min(0.5)
      .optional(),
  }).prefault({}),
  towline: group('The jerk of the towline on a tug', {
    momentKNm: positive(
      'kN·m',
      'Heeling moment as the Administration or class determines it, Mp',
      1e6,
    ).optional(),
    admissibleHeel: positive(
      '°',
      'Admissible heel, where the Administration or class has set one',
      90,
    ).optional(),
  }).prefault({}),
});
