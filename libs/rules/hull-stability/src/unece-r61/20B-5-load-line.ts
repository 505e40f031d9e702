import { type SeaZone, type Vessel, SEA_ZONES } from '@riverworthy/dossier';
import type { Annex, Check, Context } from '@riverworthy/rulebook';
import {
  about,
  adopt,
  atMost,
  attested,
  citation,
  forReview,
  holds,
  ruleWith,
  toAttest,
} from '@riverworthy/rulebook';
import { allOf, inlandZones, only, riverSeaVessels, seaZones } from '@riverworthy/scopes';
import { cause, given, notApplicable } from '@riverworthy/working';

const mainZone = ({ navigation }: Context) => seaZones(navigation).at(-1);

function marked(context: Context, zone: string | undefined): Check[] {
  return about({ subject: zone, quantity: 'mark' }, () => {
    const mark = given(given(context.hull, 'loadLine'), 'marks').find((each) => each.zone === zone);
    const checks = [holds('mark', 'The mark is on the side', mark !== undefined)];
    if (!mark) return checks;
    const required = () => given(context.vessel, 'draught');
    const reviewIfShort = 'The mark allows more than the draught at which the vessel is assessed.';
    if (zone !== mainZone(context))
      checks.push(holds('markPlace', 'The mark lies aft of the ring', () => given(mark, 'aftOfRing')));
    if (zone !== 'measurement')
      checks.push(
        atMost('markDraught', 'm', { required, actual: () => given(mark, 'draught'), reviewIfShort }),
      );
    return checks;
  });
}

const ZONE_NOT_ENTERED = cause(
  'mark-for-zone-not-entered',
  'The vessel is not entered for this zone, but the example in the text has a mark for every calmer one.',
);

function calmerSeaMarks(context: Context): Check[] {
  const main = SEA_ZONES.findIndex((zone) => zone === mainZone(context));
  return SEA_ZONES.slice(0, main).flatMap((zone) =>
    marked(context, zone).map((check) =>
      check.verdict === 'fail' && check.quantity === 'mark' && !context.navigation.zones.includes(zone)
        ? forReview(ZONE_NOT_ENTERED, check)
        : check,
    ),
  );
}

const isSheltered = (zone: SeaZone, vessel: Vessel) =>
  zone === 'RS 2,0' || zone === 'RS 3,0' || (zone === 'RS 3,5' && vessel.type !== 'passenger');

const nationalFreeboard = allOf(
  riverSeaVessels,
  only(({ navigation }) => given(navigation, 'voyages') === 'coastal', 'The voyages are international.'),
  only(
    ({ vessel, navigation }) => seaZones(navigation).some((zone) => isSheltered(zone, vessel)),
    "In this vessel's zones the Load Line Convention sets the freeboard.",
  ),
);

const alsoInland = allOf(
  riverSeaVessels,
  only(({ navigation }) => inlandZones(navigation).length > 0, 'The vessel sails in no inland zone.'),
);

const rule = ruleWith({ edition: '2011', appliesTo: riverSeaVessels });

const conventionMark = rule({
  id: 'sea.load-line.mark',
  provision: '20B-5.1.4',
  title: 'Load-line mark of the 1966 Convention',
  check: (context) => [marked(context, mainZone(context)), toAttest('conventionMark')],
});

const markRules = [
  conventionMark,
  rule({
    id: 'sea.load-line.inland-marks',
    provision: '20B-5.1.4(i)',
    title: 'Draught marks for the inland zones',
    check: (context) => inlandZones(context.navigation).map((zone) => marked(context, zone)),
  }),
  rule({
    id: 'sea.load-line.measurement-mark',
    provision: '20B-5.1.4(ii)',
    title: 'Measurement mark',
    check: (context) => {
      if (!given(given(context.hull, 'loadLine'), 'measured'))
        throw notApplicable('The vessel is not measured under the Convention.');
      return marked(context, 'measurement');
    },
  }),
  rule({
    id: 'sea.load-line.calmer-zone-marks',
    provision: '20B-5.1.4(iii)',
    title: 'Draught marks for calmer sea zones',
    check: calmerSeaMarks,
  }),
];

export const loadLineRules = [
  // prettier-ignore
  ...attested({ appliesTo: riverSeaVessels }, [
    ['sea.freeboard.summer', '20B-5.1.1', 'Summer freeboard assigned as 20B-2.6 asks'],
    ['sea.freeboard.summer', '20B-5.1.1', 'Freeboards assigned for the sea and inland zones', { edition: 'early-draft' }],
    ['sea.hatch-covers', '20B-5.2.1', 'Hatch covers bear the loads of waves and cargo'],
  ]),
  ...attested({ edition: '2011', appliesTo: nationalFreeboard }, [
    ['sea.freeboard.coastal', '20B-5.1.2', 'Coastal freeboard assigned by the Administration or class'],
  ]),
  ...attested({ edition: '2011', appliesTo: alsoInland }, [
    ['sea.freeboard.inland', '20B-5.1.3', 'Freeboard assigned for the inland zones'],
  ]),
  ...markRules,
  ...markRules.map((each) =>
    adopt(each, { edition: 'early-draft', provision: each.provision.replace('5.1.4', '5.1.2') }),
  ),
];

export function loadLineAnnexes(context: Context): Annex[] {
  const main = mainZone(context);
  const { deckLine, marks: stated = [] } = context.hull.loadLine ?? {};
  const marks = stated.flatMap(({ zone, draught }) => {
    if (draught === undefined || zone === 'measurement') return [];
    const kind = zone === main ? 'main' : zone.startsWith('RS') ? 'sea' : 'inland';
    return [{ label: zone, draught, kind } as const];
  });
  if (!marks.some(({ kind }) => kind === 'main')) return [];
  const deck = deckLine === undefined ? {} : { deckLine };
  return [{ kind: 'load-line', title: 'Load line', ...citation(context, conventionMark), ...deck, marks }];
}
