// The compartments that 20B-3.4.2 (2011) and 20B-3.4.3 (early draft) flood, by type of vessel and zone.
import type { SeaZone } from '@riverworthy/dossier';
import {
  allOf,
  attempt,
  combine,
  type Context,
  gather,
  given,
  isLighter,
  isSelfPropelled,
  isTanker,
  only,
  riverSeaVessels,
  type Sweep,
  Undecided,
} from '@riverworthy/rulebook';
import type { LoadingCondition } from '@riverworthy/vessel';
import { seaCases } from '../river-sea/conditions';
import { caseName, type DamageCase } from './cases';
import { type Extent, groupsOf, undrawnDoubleHull } from './coastal-groups';
import { type Room, union } from './rooms';
import { limitCases } from './size';
import { type Plan, runCases, type Study } from './study';
import { floodable, type Subdivision } from './subdivision';

export const ITEMS = ['(i)', '(ii)', '(iii)'] as const;
export type Item = (typeof ITEMS)[number];

interface Demand {
  extent: Extent;
  doubtful?: true;
}

const SHELTERED: SeaZone[] = ['RS 2,0', 'RS 3,0', 'RS 3,5'];

const sailsIn = ({ navigation }: Context, ...zones: SeaZone[]) =>
  zones.some((zone) => navigation.zones.includes(zone));

/** Passenger vessels, tugs and pushers carry no load on deck. */
function isFlushDecked({ vessel, hull }: Context): boolean {
  if (['passenger', 'tug', 'pusher'].includes(vessel.type)) return hull.flushDeck === true;
  if (vessel.type === 'floating-equipment' && !isSelfPropelled(vessel)) return false;
  return given(hull, 'flushDeck');
}

function singles2011(context: Context): Demand[] {
  if (!sailsIn(context, ...SHELTERED)) return [];
  if (isFlushDecked(context)) return [{ extent: 'singles' }];
  return isLighter(context.vessel) ? [{ extent: 'singles', doubtful: true }] : [];
}

const when = (applies: boolean, extent: Extent): Demand[] => (applies ? [{ extent }] : []);
const isPassenger = ({ vessel }: Context) => vessel.type === 'passenger';

const DEMANDS: Record<Context['edition'], Record<Item, (context: Context) => Demand[]>> = {
  '2011': {
    '(i)': (context) => when(isPassenger(context) && sailsIn(context, 'RS 2,0'), 'pairs'),
    '(ii)': singles2011,
    '(iii)': (context) => {
      if (!sailsIn(context, 'RS 3,5')) return [];
      const { type } = context.vessel;
      return type === 'motor-tanker'
        ? [{ extent: 'shell', doubtful: true }]
        : when(type === 'motor-cargo', 'shell');
    },
  },
  'early-draft': {
    '(i)': (context) => when(sailsIn(context, ...SHELTERED), 'peaks'),
    '(ii)': (context) => [
      ...when(isPassenger(context) && sailsIn(context, 'RS 2,0', 'RS 3,0'), 'pairs'),
      ...when(
        sailsIn(context, ...SHELTERED) && (isTanker(context.vessel) || isFlushDecked(context)),
        'singles',
      ),
    ],
    '(iii)': (context) =>
      when(
        ['motor-cargo', 'barge', 'lighter'].includes(context.vessel.type) && sailsIn(context, 'RS 3,5'),
        'shell-pairs',
      ),
  },
};

/** Throws unless this item asks something of the vessel. */
export const concernedBy = (item: Item) =>
  allOf(
    riverSeaVessels,
    only(
      ({ navigation }) => given(navigation, 'voyages') === 'coastal',
      'The vessel is not for coastal voyages.',
    ),
    only(
      (context) => DEMANDS[context.edition][item](context).length > 0,
      'This is for other types of vessel, or other zones.',
    ),
  );

export function coastalCases(context: Context, rooms: readonly Room[], item: Item): DamageCase[] {
  const found = new Map<string, DamageCase>();
  for (const demand of DEMANDS[context.edition][item](context))
    for (const { units, description, doubtful = false } of groupsOf(context, rooms, demand.extent))
      for (const variant of [0, 1]) {
        const flooded = union(...units.map(({ variants }) => variants[variant]));
        const name = caseName(rooms, flooded);
        if (found.get(name)?.doubtful !== false)
          found.set(name, { name, description, rooms: flooded, doubtful: demand.doubtful ?? doubtful });
        limitCases(found.size);
      }
  return [...found.values()];
}

/** In both editions it is the third item that floods the double hull. */
export async function runAtSea(plan: Plan<DamageCase, LoadingCondition>, item: Item): Promise<Study> {
  const study = await runCases(plan, () => ({ kind: 'deck' }));
  const undrawn = item === '(iii)' ? undrawnDoubleHull(plan.context, study.ship.rooms) : [];
  return { ...study, doubts: [...study.doubts, ...undrawn] };
}

/** In every loading condition of the sea zones, iced ones included. */
export async function coastalStudy(
  context: Context,
  subdivision: () => Subdivision,
  { item, sweep }: { item: Item; sweep: Sweep },
): Promise<Study> {
  concernedBy(item)(context);
  const loadings = seaCases(context, () => subdivision().ship.model).map(({ condition }) =>
    attempt(condition),
  );
  const conditions = loadings.flatMap((each) => (each instanceof Undecided ? [] : each));
  const unknown = loadings
    .filter((each) => each instanceof Undecided)
    .filter(({ verdict }) => verdict !== 'not-applicable');
  const [sound] = gather(
    () => floodable(context, subdivision),
    () => {
      if (!conditions.length) throw combine(unknown);
    },
  );
  const cases = coastalCases(context, sound.ship.rooms, item);
  const study = await runAtSea({ context, subdivision: sound, cases, conditions, sweep }, item);
  return { ...study, unbuilt: unknown.length ? combine(unknown) : undefined };
}
