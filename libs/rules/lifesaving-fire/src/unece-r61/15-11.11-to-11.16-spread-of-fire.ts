import { type Accommodation, OUTSIDE, type Stair } from '@riverworthy/dossier';
import {
  type Checks,
  type Waiver,
  about,
  allHold,
  anyHolds,
  atMost,
  attested,
  each,
  given,
  holds,
  passengerVessels,
  toAttest,
} from '@riverworthy/rulebook';
import { eachStair } from './15-6.9-to-6.10-stairs-and-lifts';
import { contradiction, has } from '../conditions';
import { type Layout, type Place, isKind, isOpen, isRoom } from '../model/layout';
import { unlistedRooms } from '../model/listed-rooms';
import { musterRooms } from '../model/muster';
import { LAYOUT_INPUTS, attestedForPassengers, passengerRule } from '../passenger-rule';

const SMOKE_EXTRACTION_WAIVERS: readonly Waiver[] = [
  { under: '15-14.9(iii)', when: ({ navigation }) => given(navigation, 'ownTerritoryOnly') },
];

const isProtectedLounge = (layout: Layout, level: Place): boolean =>
  isRoom(level) &&
  layout.ordinaryWays.some(({ from, to }) => from === level && isKind(to, 'stairwell')) &&
  allHold(
    () => given(level, 'sprinklered'),
    () => given(level, 'smokeExtraction'),
  );

function withinLounge(layout: Layout, stair: Stair): Checks {
  const levels = [stair.from, stair.to].map((name) => layout.place(name));
  return holds(
    'openStair',
    'Both ends are in a lounge that spans two decks, or has sprinklers, smoke extraction and a stairwell on each',
    () =>
      levels.every((level) => isKind(level, 'lounge', 'lobby')) &&
      anyHolds(
        () => given(stair, 'decks') === 2,
        () => allHold(...levels.map((level) => () => isProtectedLounge(layout, level))),
      ),
  );
}

function enclosed({ rooms = [] }: Accommodation, stair: Stair): Checks {
  const enclosure = given(stair, 'enclosure');
  const openAir = [OUTSIDE, ...rooms.filter(isOpen).map(({ name }) => name)];
  if (enclosure === 'outdoors' && !openAir.includes(stair.from) && !openAir.includes(stair.to))
    return contradiction('enclosed', 'It is stated to be outdoors, but both its ends are indoors.');
  return enclosure === 'all-decks' || enclosure === 'none'
    ? holds('enclosed', 'Fire partitions enclose it on every deck', enclosure === 'all-decks')
    : [];
}

export const fireProtectionRules = [
  passengerRule({
    id: 'passenger.fire.draught-stops',
    provision: '15-11.11',
    title: 'Draught stops in hollows',
    inputs: ['fire.draughtStopSpacing'],
    check: ({ fire }) => [
      atMost('draughtStopSpacing', 'm', { required: 14, actual: () => given(fire, 'draughtStopSpacing') }),
      fire.draughtStopSpacing === 0
        ? []
        : toAttest('seal', { note: 'The stops are non-combustible and stay tight in a fire.' }),
    ],
  }),
  passengerRule({
    id: 'passenger.fire.stair-enclosure',
    provision: '15-11.12',
    title: 'Enclosure of internal stairs and lifts',
    inputs: ['accommodation.stairs.enclosure'],
    check: ({ accommodation }) => [
      about({ quantity: 'enclosed' }, () =>
        eachStair(accommodation, (stair) => enclosed(accommodation, stair)),
      ),
      toAttest('liftsAndCrewStairs', {
        note: 'Lifts, and internal stairs that are not listed, are enclosed too.',
      }),
    ],
  }),
  passengerRule({
    id: 'passenger.fire.stair-enclosure.one-deck',
    provision: '15-11.12(i)',
    title: 'A stair enclosed on one deck only',
    inputs: ['accommodation.stairs.enclosure', 'accommodation.stairs.decks'],
    check: ({ accommodation }) =>
      eachStair(accommodation, (stair) =>
        stair.enclosure === 'one-deck'
          ? atMost('decks', '', { required: 2, actual: () => given(stair, 'decks') })
          : [],
      ),
  }),
  passengerRule({
    id: 'passenger.fire.stair-enclosure.within-lounge',
    provision: '15-11.12(ii)',
    title: 'An open stair within a lounge',
    inputs: LAYOUT_INPUTS,
    check: ({ accommodation, facts }) =>
      eachStair(accommodation, (stair) =>
        stair.enclosure === 'within-lounge' ? withinLounge(facts.layout(), stair) : [],
      ),
  }),
  passengerRule({
    id: 'passenger.fire.smoke-extraction',
    provision: '15-11.15',
    title: 'Smoke extraction from control centres, stairwells and indoor muster areas',
    waivers: SMOKE_EXTRACTION_WAIVERS,
    inputs: [
      'accommodation.rooms.smokeExtraction',
      'accommodation.musterAreas.room',
      'navigation.ownTerritoryOnly',
    ],
    check: (context) => {
      const { accommodation } = context;
      const mustering = musterRooms(accommodation).filter((room) => !isOpen(room));
      const rooms = given(accommodation, 'rooms').filter(
        (room) => isKind(room, 'control-centre', 'stairwell') || mustering.includes(room),
      );
      return [
        each(rooms, 'control centre, stairwell or indoor muster area', (room) =>
          has(room, 'smokeExtraction', 'It has smoke extraction'),
        ),
        unlistedRooms(context, 'control-centre', 'stairwell'),
      ];
    },
  }),
  ...attested({ appliesTo: passengerVessels, waivers: SMOKE_EXTRACTION_WAIVERS }, [
    ['passenger.fire.smoke-extraction.capacity', '15-11.15(i)', 'Smoke extraction is ample and reliable'],
    [
      'passenger.fire.smoke-extraction.service-conditions',
      '15-11.15(ii)',
      'Smoke extraction suits service on a passenger vessel',
    ],
    [
      'passenger.fire.smoke-extraction.use-as-ventilation',
      '15-11.15(iii)',
      'Everyday use as ventilation does not hinder smoke extraction',
    ],
    [
      'passenger.fire.smoke-extraction.manual-start',
      '15-11.15(iv)',
      'Smoke extraction can be started by hand',
    ],
    [
      'passenger.fire.smoke-extraction.remote-control',
      '15-11.15(v)',
      'Mechanical smoke extraction can be worked from a manned place',
    ],
    [
      'passenger.fire.smoke-extraction.natural-vents',
      '15-11.15(vi)',
      'Natural smoke vents open by hand or by their own power',
    ],
    [
      'passenger.fire.smoke-extraction.controls-in-reach',
      '15-11.15(vii)',
      'Hand controls of smoke extraction can be reached',
    ],
  ]),
  ...attestedForPassengers([
    ['passenger.fire.materials.tested', '15-11.1', 'A recognized body has tested the materials for fire'],
    [
      'passenger.fire.materials.flame-retardant',
      '15-11.3',
      'Flame-retardant finishes, and textiles where there are no sprinklers',
    ],
    [
      'passenger.fire.materials.lounge-linings',
      '15-11.4',
      'Non-combustible ceilings and claddings in lounges without sprinklers',
    ],
    [
      'passenger.fire.materials.muster-furniture',
      '15-11.5',
      'Non-combustible furniture in muster lounges without sprinklers',
    ],
    [
      'passenger.fire.materials.smoke-and-toxicity',
      '15-11.6',
      'Exposed finishes give off little smoke and poison',
    ],
    ['passenger.fire.materials.insulation', '15-11.7', 'Non-combustible insulation in lounges'],
    ['passenger.fire.ventilation.no-spread', '15-11.13(i)', 'Ventilation does not spread fire or smoke'],
    ['passenger.fire.ventilation.closures', '15-11.13(ii)', 'Air inlets and outlets can be shut'],
    [
      'passenger.fire.ventilation.duct-material',
      '15-11.13(iii)',
      'Ducts of steel or a like non-combustible material',
    ],
    [
      'passenger.fire.ventilation.separate-systems',
      '15-11.13(v)',
      'Galleys and engine rooms have ventilation of their own',
    ],
    [
      'passenger.fire.ventilation.inspection-openings',
      '15-11.13(vi)',
      'Inspection openings in extraction ducts, near the dampers',
    ],
    [
      'passenger.fire.ventilation.central-stop',
      '15-11.13(vii)',
      'Fans can be stopped centrally, from outside the engine room',
    ],
    [
      'passenger.fire.ventilation.galleys',
      '15-11.14',
      'Galley ventilation, and stove extractors with hand dampers',
    ],
    ['passenger.fire.detection', '15-11.16', 'Fire detection, shown by location at a manned place'],
  ]),
];
