import type { Dossier, Fire } from '@riverworthy/dossier';
import type { Check, Checks, Context } from '@riverworthy/rulebook';
import {
  atLeast,
  atMost,
  each,
  figuresOf,
  hasAtLeast,
  moreThan,
  ruleFigures,
  toAttest,
} from '@riverworthy/rulebook';
import { type Worked, gather, gatherEach, given, notApplicable, stated } from '@riverworthy/working';
import { unknownRooms } from '../model/listed-rooms';
import { attestedForPassengers, passengerRule, ruleForEach } from '../passenger-rule';

const SMALLER_VESSELS = {
  waivers: [{ under: '15-12.2' }],
  reading:
    'The text sets no size for the smaller vessels that may be exempted; a recorded derogation settles it.',
};

const PRESSURE = ruleFigures('passenger.fire.hydrants.pressure', { leastPressure: [300, 'kPa'] });

type Pump = NonNullable<Fire['pumps']>[number];

const motorPumps = (fire: Fire): Pump[] =>
  gatherEach(given(fire, 'pumps'), (pump) => (given(pump, 'motorDriven') ? [pump] : [])).flat();

const pumpRule = ruleForEach('fire pump', ({ fire }) => motorPumps(fire));

const pressure = (context: Context, item: { pressureKpa?: number }): Check =>
  atLeast('pressure', 'kPa', {
    required: figuresOf(context, PRESSURE).leastPressure,
    actual: () => given(item, 'pressureKpa'),
  });

/** The greatest distance along the vessel from any point to its second-nearest hydrant. */
function longestReach({ vessel, fire }: Dossier): Worked {
  const [length, positions] = gather(
    () => given(vessel, 'length'),
    () => gatherEach(given(fire, 'hydrants'), (hydrant) => given(hydrant, 'x')).sort((a, b) => a - b),
  );
  // The distance peaks at the ends, and midway between a hydrant and the next but one.
  const midway = positions
    .slice(2)
    .map((x, i) => ({ at: (x + positions[i]) / 2, reach: (x - positions[i]) / 2 }));
  const ends = [0, length].map((at) => ({
    at,
    reach: positions.map((x) => Math.abs(x - at)).sort((a, b) => a - b)[1],
  }));
  const [{ at, reach }] = [...ends, ...midway].sort((a, b) => b.reach - a.reach);
  const where = `Distance to the second-nearest hydrant, greatest at x = ${Number(at.toFixed(2))} m`;
  return stated(where, reach, 'm');
}

function coverage(dossier: Dossier, greatestHoseLength: number): Checks {
  const { length: hydrants } = given(dossier.fire, 'hydrants');
  if (!hydrants) throw notApplicable('There is no hydrant system: see 15-12.2.');
  if (hydrants < 2) return atLeast('hydrants', '', { required: 2, actual: hydrants });
  return [
    atMost('reach', 'm', {
      required: greatestHoseLength,
      actual: () => longestReach(dossier),
      reviewIfShort:
        'The hose alone does not reach; the text leaves open whether the throw of the jet counts.',
    }),
    toAttest('hoseRuns', { note: 'Laid along the real ways, two hoses reach every point of every deck.' }),
  ];
}

export const hydrantRules = [
  passengerRule({
    id: 'passenger.fire.pumps.number',
    provision: '15-12.2(i)',
    title: 'Two motor-driven fire pumps, one of them fixed',
    ...SMALLER_VESSELS,
    figures: { leastPumps: 2, leastFixedPumps: 1 },
    check: ({ fire, figures }) => [
      atLeast('pumps', '', { required: figures.leastPumps, actual: () => motorPumps(fire).length }),
      atLeast('fixedPumps', '', {
        required: figures.leastFixedPumps,
        actual: () => gatherEach(motorPumps(fire), (pump) => given(pump, 'fixed')).filter(Boolean).length,
      }),
      toAttest('capacity', { note: 'The pumps deliver enough water.' }),
    ],
  }),
  passengerRule({
    id: 'passenger.fire.hydrants.hoses',
    provision: '15-12.2(ii)',
    title: 'Fire main with hydrants and hoses',
    ...SMALLER_VESSELS,
    figures: { leastHoseLength: [20, 'm'] },
    check: ({ fire, figures }) => {
      const hydrants = given(fire, 'hydrants');
      if (!hydrants.length) return atLeast('hydrants', '', { required: 2, actual: 0 });
      return [
        each(hydrants, 'hydrant', (hydrant) =>
          hasAtLeast(hydrant, 'hoseLength', figures.leastHoseLength, 'm'),
        ),
        toAttest('nozzles', { note: 'Each nozzle gives a mist and a jet, and can be shut off.' }),
      ];
    },
  }),
  passengerRule({
    id: 'passenger.fire.hydrants.reach',
    provision: '15-12.3(i)',
    title: 'Two hydrants reach every point',
    figures: { greatestHoseLength: [20, 'm'] },
    check: (context) => coverage(context, context.figures.greatestHoseLength),
  }),
  passengerRule({
    ...PRESSURE,
    provision: '15-12.3(ii)',
    title: 'Pressure at the hydrants',
    check: (context) =>
      each(given(context.fire, 'hydrants'), 'hydrant', (hydrant) => pressure(context, hydrant)),
  }),
  passengerRule({
    id: 'passenger.fire.pumps.separate-rooms',
    provision: '15-12.8(i)',
    title: 'Fire pumps in separate rooms',
    check: (context) => {
      const pumps = motorPumps(context.fire);
      if (pumps.length < 2) throw notApplicable('There are fewer than two fire pumps: see 15-12.2(i).');
      const rooms = () => new Set(gatherEach(pumps, (pump) => given(pump, 'room').toLowerCase())).size;
      const check = atLeast('pumpRooms', '', { required: 2, actual: rooms });
      // Two spellings of one room would pass as two rooms, so each name must be that of a listed room.
      const names = pumps.flatMap(({ room }) => room ?? []);
      return [check, unknownRooms(context, 'fire.pumps', names)];
    },
  }),
  pumpRule({
    id: 'passenger.fire.pumps.pressure',
    provision: '15-12.8(iii)',
    title: 'Each fire pump alone keeps the pressure',
    check: (pump, context) => pressure(context, pump),
  }),
  pumpRule({
    id: 'passenger.fire.pumps.position',
    provision: '15-12.8(iv)',
    title: 'Fire pumps forward of the aft-peak bulkhead',
    check: (pump, { hull }) =>
      moreThan('position', 'm', {
        required: () => given(hull, 'aftPeakBulkhead'),
        actual: () => given(pump, 'x'),
      }),
  }),
  // prettier-ignore
  ...attestedForPassengers([
    ['passenger.fire.hydrants.signs', '15-12.3', 'Hydrant chests bear the hose sign, at least 10 cm wide'],
    ['passenger.fire.hydrants.valves', '15-12.4', 'Each hose can be shut off and removed while the pumps run'],
    ['passenger.fire.hydrants.reels', '15-12.5', 'Indoor hoses are on reels fed through the axis'],
    ['passenger.fire.equipment.heat-resistance', '15-12.6', 'Fire-fighting equipment withstands heat, or is shielded'],
    ['passenger.fire.equipment.drainage', '15-12.7', 'Fire-fighting systems can be drained against frost'],
    ['passenger.fire.pumps.independent', '15-12.8(ii)', 'Fire pumps run independently of each other'],
    ['passenger.fire.engine-room-system', '15-12.9', 'Fixed extinguishing system in engine rooms'],
  ]),
];
