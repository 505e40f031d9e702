// The compartments that 20B-3.4.2 (2011) and 20B-3.4.3 (early draft) flood, by type of vessel and zone.
import type { Compartment, SeaZone } from '@riverworthy/dossier';
import {
  allOf,
  attempt,
  combine,
  type Context,
  gather,
  gatherEach,
  given,
  isLighter,
  isSelfPropelled,
  isTanker,
  only,
  riverSeaVessels,
  type Sweep,
  Undecided,
} from '@riverworthy/rulebook';
import { seaCases } from '../river-sea/conditions';
import { caseName, type DamageCase } from './cases';
import { overlaps, type Room, union } from './rooms';
import { limitCases } from './size';
import { runCases, type Study } from './study';
import { floodable, type Subdivision } from './subdivision';

export const ITEMS = ['(i)', '(ii)', '(iii)'] as const;
export type Item = (typeof ITEMS)[number];

/** `peaks` and `shell` flood singly; `shell-pairs` adds a double bottom together with the double side next to it. */
type Extent = 'pairs' | 'singles' | 'peaks' | 'shell' | 'shell-pairs';

interface Demand {
  extent: Extent;
  doubtful?: boolean;
}

const SHELTERED: SeaZone[] = ['RS 2,0', 'RS 3,0', 'RS 3,5'];
// In metres: rooms this close are neighbours.
const PLATE = 0.02;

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

/** A compartment or tank, with the rooms that flood when it does. */
interface Unit {
  room: Room;
  /** With the tanks in it whole, and with them open too. */
  variants: [number[], number[]];
}

const unitsOf = (rooms: readonly Room[]): Unit[] =>
  rooms.map((room, index) => {
    const all = union(room.gross.length ? [index] : [], room.inlays);
    return { room, variants: [room.gross.length ? [index] : all, all] };
  });

const lengthShared = (a: Unit, b: Unit): number =>
  overlaps(a.room.space.solid.bounds, b.room.space.solid.bounds)[0];

function areNeighbours(a: Unit, b: Unit): boolean {
  const shared = overlaps(a.room.space.solid.bounds, b.room.space.solid.bounds);
  return shared.every((length) => length > -PLATE) && shared.some((length) => length > PLATE);
}

const pairsOf = (units: readonly Unit[]): Unit[][] =>
  units.flatMap((a, i) => units.slice(i + 1).map((b) => [a, b]));

function ofUse(context: Context, units: readonly Unit[], uses: Compartment['use'][]): Unit[] {
  gatherEach(context.hull.compartments ?? [], (compartment) => given(compartment, 'use'));
  return units.filter(({ room }) => uses.includes(room.use));
}

function groupsOf(context: Context, units: readonly Unit[], extent: Extent): Unit[][] {
  const singly = (some: readonly Unit[]) => some.map((unit) => [unit]);
  if (extent === 'singles') return singly(units);
  if (extent === 'pairs') return [...singly(units), ...pairsOf(units)];
  const content = (unit: Unit) =>
    context.loading.tanks?.find(({ name }) => name === unit.room.space.name)?.content;
  // A tank has no stated use, so it may be any of these.
  const tanks = units.filter((unit) => unit.room.kind === 'tank' && content(unit) !== 'cargo');
  const [aft, fore] = [Math.min, Math.max].map((end, i) =>
    end(...units.map(({ room }) => room.space.solid.bounds.x[i])),
  );
  const ends = units.filter(({ room }) =>
    room.space.solid.bounds.x.some((x) => x < aft + PLATE || x > fore - PLATE),
  );
  const peaks = [...ofUse(context, units, ['forepeak', 'afterpeak']), ...ends];
  if (extent === 'peaks') return singly(peaks);
  // A void beside or under another compartment is part of the double hull, whatever it is called.
  const voids = ofUse(context, units, ['void']).filter((unit) =>
    units.some(
      (other) => other !== unit && other.room.kind === 'compartment' && lengthShared(unit, other) > PLATE,
    ),
  );
  const shell = [...ofUse(context, units, ['double-bottom', 'wing-void']), ...voids, ...tanks];
  const areAlike = (a: Unit, b: Unit) => a.room.use === b.room.use && (a.room.use ?? 'void') !== 'void';
  const corners = pairsOf(shell).filter(
    ([a, b]) => lengthShared(a, b) > PLATE && areNeighbours(a, b) && !areAlike(a, b),
  );
  return [...singly([...peaks, ...shell]), ...(extent === 'shell-pairs' ? corners : [])];
}

export function coastalCases(context: Context, rooms: readonly Room[], item: Item): DamageCase[] {
  const units = unitsOf(rooms);
  const found = new Map<string, DamageCase>();
  for (const { extent, doubtful = false } of DEMANDS[context.edition][item](context))
    for (const group of groupsOf(context, units, extent))
      for (const variant of [0, 1]) {
        const apart = group.length > 1 && !areNeighbours(group[0], group[1]);
        const flooded = union(...group.map(({ variants }) => variants[variant]));
        const name = caseName(rooms, flooded);
        const pair = apart ? 'Two compartments that do not adjoin.' : 'Two adjoining compartments.';
        const description = group.length > 1 ? pair : 'One compartment.';
        if (found.get(name)?.doubtful !== false)
          found.set(name, { name, description, rooms: flooded, doubtful: doubtful || apart });
        limitCases(found.size);
      }
  return [...found.values()];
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
  const study = await runCases({ context, subdivision: sound, cases, conditions, sweep }, () => ({
    kind: 'deck',
  }));
  return { ...study, unbuilt: unknown.length ? combine(unknown) : undefined };
}
