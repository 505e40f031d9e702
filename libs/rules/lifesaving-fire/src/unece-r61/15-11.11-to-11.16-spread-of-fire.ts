import { type Accommodation, OUTSIDE, type Stair } from '@riverworthy/dossier';
import type { Checks, RuleHeading } from '@riverworthy/rulebook';
import { attested, each, has, hasAll, hasAtMost, holds, matches, toAttest } from '@riverworthy/rulebook';
import { passengerVessels } from '@riverworthy/scopes';
import { allHold, anyHolds, countInWords, given, needsReview, notApplicable } from '@riverworthy/working';
import { type Layout, type Place, isKind, isOpen, isRoom } from '../model/layout';
import { unlistedRooms } from '../model/listed-rooms';
import { attestedForPassengers, passengerRule } from '../passenger-rule';
import { hostOf } from './15-11.1-to-11.10-materials-and-partitions';
import { musterRooms } from './15-6.8-muster-areas';
import { aboutStairs, stairRule } from './15-6.9-to-6.10-stairs-and-lifts';

const SMOKE_EXTRACTION: Partial<RuleHeading> = {
  appliesTo: passengerVessels,
  waivers: [{ under: '15-14.9(iii)', when: ({ navigation }) => given(navigation, 'ownTerritoryOnly') }],
};

const isProtectedLounge = (layout: Layout, level: Place): boolean =>
  isRoom(level) &&
  layout.ordinaryWays.some(({ from, to }) => from === level && isKind(to, 'stairwell')) &&
  hasAll(level, 'sprinklered', 'smokeExtraction');

function withinLounge(layout: Layout, stair: Stair, greatestDecks: number): Checks {
  const levels = [stair.from, stair.to].map((name) => layout.place(name));
  return holds(
    'openStair',
    `Both ends are in a lounge that spans ${countInWords(greatestDecks)} decks, or has sprinklers, smoke extraction and a stairwell on each`,
    () =>
      levels.every((level) => isKind(level, 'lounge', 'lobby')) &&
      anyHolds(
        () => given(stair, 'decks') <= greatestDecks,
        () => allHold(...levels.map((level) => () => isProtectedLounge(layout, level))),
      ),
  );
}

function enclosed({ rooms = [] }: Accommodation, stair: Stair): Checks {
  const enclosure = given(stair, 'enclosure');
  const openAir = [OUTSIDE, ...rooms.filter(isOpen).map(({ name }) => name)];
  if (enclosure === 'outdoors' && !openAir.includes(stair.from) && !openAir.includes(stair.to))
    throw needsReview('outdoor-stair-indoors', 'It is stated to be outdoors, but both its ends are indoors.');
  return enclosure === 'all-decks' || enclosure === 'none'
    ? holds('enclosed', 'Fire partitions enclose it on every deck', enclosure === 'all-decks')
    : [];
}

export const fireProtectionRules = [
  passengerRule({
    id: 'passenger.fire.draught-stops',
    provision: '15-11.11',
    title: 'Draught stops in hollows',
    figures: { greatestSpacing: [14, 'm'] },
    check: ({ fire, figures }) => [
      hasAtMost(fire, 'draughtStopSpacing', figures.greatestSpacing, 'm'),
      fire.draughtStopSpacing === 0
        ? []
        : toAttest('seal', { note: 'The stops are non-combustible and stay tight in a fire.' }),
    ],
  }),
  passengerRule({
    id: 'passenger.fire.stair-enclosure',
    provision: '15-11.12',
    title: 'Enclosure of internal stairs and lifts',
    check: (context) => [
      aboutStairs(context, 'enclosed', (stair) => enclosed(context.accommodation, stair)),
      toAttest('liftsAndCrewStairs', {
        note: 'Lifts, and internal stairs that are not listed, are enclosed too.',
      }),
    ],
  }),
  stairRule({
    id: 'passenger.fire.stair-enclosure.one-deck',
    provision: '15-11.12(i)',
    title: 'A stair enclosed on one deck only',
    figures: { greatestDecks: 2 },
    check: (stair, { figures }) =>
      stair.enclosure === 'one-deck' ? hasAtMost(stair, 'decks', figures.greatestDecks) : [],
  }),
  stairRule({
    id: 'passenger.fire.stair-enclosure.within-lounge',
    provision: '15-11.12(ii)',
    title: 'An open stair within a lounge',
    figures: { greatestDecks: 2 },
    check: (stair, { facts, figures }) =>
      stair.enclosure === 'within-lounge' ? withinLounge(facts.layout(), stair, figures.greatestDecks) : [],
  }),
  passengerRule({
    id: 'passenger.fire.smoke-extraction',
    provision: '15-11.15',
    title: 'Smoke extraction from control centres, stairwells and indoor muster areas',
    ...SMOKE_EXTRACTION,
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
  // prettier-ignore
  ...attested(SMOKE_EXTRACTION, [
    ['passenger.fire.smoke-extraction.capacity', '15-11.15(i)', 'Smoke extraction is ample and reliable'],
    ['passenger.fire.smoke-extraction.service-conditions', '15-11.15(ii)', 'Smoke extraction suits service on a passenger vessel'],
    ['passenger.fire.smoke-extraction.use-as-ventilation', '15-11.15(iii)', 'Everyday use as ventilation does not hinder smoke extraction'],
    ['passenger.fire.smoke-extraction.manual-start', '15-11.15(iv)', 'Smoke extraction can be started by hand'],
    ['passenger.fire.smoke-extraction.remote-control', '15-11.15(v)', 'Mechanical smoke extraction can be worked from a manned place'],
    ['passenger.fire.smoke-extraction.natural-vents', '15-11.15(vi)', 'Natural smoke vents open by hand or by their own power'],
    ['passenger.fire.smoke-extraction.controls-in-reach', '15-11.15(vii)', 'Hand controls of smoke extraction can be reached'],
  ]),
  // prettier-ignore
  ...attestedForPassengers([
    ['passenger.fire.ventilation.no-spread', '15-11.13(i)', 'Ventilation does not spread fire or smoke'],
    ['passenger.fire.ventilation.closures', '15-11.13(ii)', 'Air inlets and outlets can be shut'],
    ['passenger.fire.ventilation.duct-material', '15-11.13(iii)', 'Ducts of steel or a like non-combustible material'],
    ['passenger.fire.ventilation.separate-systems', '15-11.13(v)', 'Galleys and engine rooms have ventilation of their own'],
    ['passenger.fire.ventilation.inspection-openings', '15-11.13(vi)', 'Inspection openings in extraction ducts, near the dampers'],
    ['passenger.fire.ventilation.central-stop', '15-11.13(vii)', 'Fans can be stopped centrally, from outside the engine room'],
    ['passenger.fire.ventilation.galleys', '15-11.14', 'Galley ventilation, and stove extractors with hand dampers'],
    ['passenger.fire.detection', '15-11.16', 'Fire detection, shown by location at a manned place'],
  ]),
  passengerRule({
    id: 'passenger.fire.ventilation.dampers',
    provision: '15-11.13(iv)',
    title: 'Fire dampers in ventilation ducts',
    figures: { aboveCrossSection: [0.02, 'm²'] },
    check: ({ fire, figures: { aboveCrossSection } }) =>
      each(given(fire, 'ducts'), 'duct', (duct) => {
        const partition = hostOf(fire, duct);
        const isLarge = () => given(duct, 'crossSection') > aboveCrossSection;
        const isTypeA = () => given(partition, 'type').startsWith('A');
        if (!allHold(isLarge, () => anyHolds(isTypeA, () => given(partition, 'zoneBoundary'))))
          throw notApplicable(
            `It is ${aboveCrossSection} m² or less, or passes no type A partition or zone boundary.`,
          );
        return [
          matches('damper', { required: 'automatic', actual: () => given(duct, 'damper') }),
          has(duct, 'remoteControl', 'The damper can be worked from a permanently manned place'),
        ];
      }),
  }),
];
