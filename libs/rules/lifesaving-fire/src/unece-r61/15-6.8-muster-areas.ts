import type { Accommodation, Dossier, MusterArea } from '@riverworthy/dossier';
import {
  type Check,
  type Worked,
  atLeast,
  difference,
  each,
  formatNumber,
  formula,
  given,
  holds,
  informs,
  moreThan,
  need,
  needsReview,
  notApplicable,
} from '@riverworthy/rulebook';
import { contradiction } from '../conditions';
import { isBelowDeck } from '../model/layout';
import {
  MUSTER_INPUTS,
  SMALLEST_MUSTER_AREA,
  allowingForReductions,
  areaPerPassenger,
  musterArea,
  reduction,
} from '../model/muster';
import { attestedForPassengers, passengerRule } from '../passenger-rule';
import { sum } from '../persons';

function terms(dossier: Dossier) {
  const { service, max } = need(dossier.passengers, 'service', 'max');
  return { a: areaPerPassenger(service), Fmax: max, R: reduction(dossier, service) };
}

function requiredArea(dossier: Dossier): Worked {
  const { R, ...plain } = terms(dossier);
  return R.value
    ? formula('AS = a × max(Fmax − R, 0.5 × Fmax)', { ...plain, R }, 'm²')
    : formula('AS = a × Fmax', plain, 'm²');
}

/** Rooms that cannot hold their muster areas, even if they ran from side to side. */
function overfilledRooms({ vessel, accommodation: { rooms = [], musterAreas = [] } }: Dossier): Check[] {
  const breadth = vessel.breadthOverall ?? vessel.breadth;
  return rooms.flatMap(({ name, x }) => {
    if (!x || breadth === undefined) return [];
    const floor = (x[1] - x[0]) * breadth;
    const stated = sum(musterAreas.filter(({ room }) => room === name).map(({ area = 0 }) => area));
    const note = `Its muster areas exceed its length times the vessel's breadth, ${formatNumber(floor)} m².`;
    return difference(stated, floor) > 0 ? contradiction('areaInRoom', note, name) : [];
  });
}

function aboveMarginLine(accommodation: Accommodation, area: MusterArea): Check {
  const host = given(area, 'room');
  if (given(accommodation, 'rooms').some((room) => room.name === host && isBelowDeck(room)))
    throw needsReview('It lies below the bulkhead deck, so its floor is most likely under the margin line.');
  return holds(
    'aboveMarginLine',
    'It lies on or above the bulkhead deck, and so above the margin line',
    true,
  );
}

export const musterAreaRules = [
  passengerRule({
    id: 'passenger.escape.muster-area',
    provision: '15-6.8(i)',
    title: 'Total muster area',
    reading: 'An area of 10 m² or less is no muster area and does not count towards the total.',
    inputs: MUSTER_INPUTS,
    check: (context) => [
      allowingForReductions(
        context,
        atLeast('musterArea', 'm²', {
          required: () => requiredArea(context),
          actual: () => musterArea(context.accommodation),
        }),
      ),
      overfilledRooms(context),
    ],
  }),
  passengerRule({
    id: 'passenger.escape.muster-area.size',
    provision: '15-6.8(ii)',
    title: 'Size of each muster area',
    inputs: ['accommodation.musterAreas.area'],
    check: ({ accommodation }) =>
      each(given(accommodation, 'musterAreas'), 'muster area', (area) =>
        moreThan('area', 'm²', { required: SMALLEST_MUSTER_AREA, actual: () => given(area, 'area') }),
      ),
  }),
  ...attestedForPassengers([
    ['passenger.escape.muster-area.no-furniture', '15-6.8(iii)', 'No furniture stands on muster areas'],
    [
      'passenger.escape.muster-area.furniture-secured',
      '15-6.8(iv)',
      'Loose furniture near muster areas, indoors or on deck, cannot slide',
    ],
    [
      'passenger.escape.muster-area.appliances-in-reach',
      '15-6.8(vi)',
      'Life-saving appliances within easy reach of evacuation areas',
    ],
    ['passenger.escape.muster-area.both-sides', '15-6.8(vii)', 'Evacuation is possible over both sides'],
    [
      'passenger.escape.muster-area.signs',
      '15-6.8(ix)',
      'Muster areas are signposted and on the safety plan',
    ],
  ]),
  ...informs({}, [
    [
      'passenger.escape.muster-area.fixed-seats',
      '15-6.8(v)',
      'Fixed seats reduce the muster area; applied in 15-6.8(i)',
    ],
    [
      'passenger.escape.muster-area.open-decks',
      '15-6.8(x)',
      'Furniture and fixed seats count on open decks as they do in rooms',
    ],
    [
      'passenger.escape.muster-area.collective-appliances',
      '15-6.8(xi)',
      'Collective appliances reduce the muster area; applied in 15-6.8(i)',
    ],
  ]),
  passengerRule({
    id: 'passenger.escape.muster-area.above-margin-line',
    provision: '15-6.8(viii)',
    title: 'Muster areas above the margin line',
    reading: 'The margin line is taken from the Rhine regulation: at least 0.10 m under the bulkhead deck.',
    inputs: ['accommodation.musterAreas.room', 'accommodation.rooms.belowBulkheadDeck'],
    check: ({ accommodation }) =>
      each(given(accommodation, 'musterAreas'), 'muster area', (area) =>
        aboveMarginLine(accommodation, area),
      ),
  }),
  passengerRule({
    id: 'passenger.escape.muster-area.least-after-reductions',
    provision: '15-6.8(xii)',
    title: 'Muster area for half the passengers, whatever the reductions',
    inputs: MUSTER_INPUTS,
    check: (context) => {
      const { a, Fmax, R } = terms(context);
      if (!R.value) throw notApplicable('No reduction of the muster area is claimed.');
      return atLeast('leastMusterArea', 'm²', {
        required: formula('AS = a × 0.5 × Fmax', { a, Fmax }, 'm²'),
        actual: () => musterArea(context.accommodation),
      });
    },
  }),
];
