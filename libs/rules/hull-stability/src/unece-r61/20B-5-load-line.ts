import { type Edition, SEA_ZONES } from '@riverworthy/dossier';
import {
  type Annex,
  type Check,
  type Context,
  about,
  atMost,
  given,
  holds,
  inlandZones,
  notApplicable,
  riverSeaVessels,
  rule,
  seaZones,
  toAttest,
} from '@riverworthy/rulebook';

const PROVISIONS: Record<Edition, string> = { '2011': '20B-5.1.4', 'early-draft': '20B-5.1.2' };

const mainZone = ({ navigation }: Context) => seaZones(navigation).at(-1);

function marked(context: Context, zone: string | undefined): Check[] {
  return about({ subject: zone, quantity: 'mark' }, () => {
    const mark = given(given(context.hull, 'loadLine'), 'marks').find((each) => each.zone === zone);
    const checks = [holds('mark', 'The mark is on the side', mark !== undefined)];
    if (!mark) return checks;
    if (zone !== mainZone(context))
      checks.push(holds('markPlace', 'The mark lies aft of the ring', () => given(mark, 'aftOfRing')));
    if (zone !== 'measurement')
      checks.push(
        atMost('markDraught', 'm', {
          required: () => given(context.vessel, 'draught'),
          actual: () => given(mark, 'draught'),
          reviewIfShort: 'The mark allows more than the draught at which the vessel is assessed.',
        }),
      );
    return checks;
  });
}

function calmerSeaMarks(context: Context): Check[] {
  const zones = seaZones(context.navigation);
  const calmer = SEA_ZONES.slice(
    0,
    SEA_ZONES.findIndex((zone) => zone === mainZone(context)),
  );
  const note =
    'The vessel is not entered for this zone, but the example in the text has a mark for every calmer one.';
  return calmer.flatMap((zone) =>
    marked(context, zone).map((check): Check =>
      check.verdict === 'fail' && check.quantity === 'mark' && !zones.includes(zone)
        ? { ...check, verdict: 'needs-review', note }
        : check,
    ),
  );
}

function rulesOf(edition: Edition) {
  const provision = PROVISIONS[edition];
  const common = { edition, appliesTo: riverSeaVessels, inputs: ['hull.loadLine.marks', 'vessel.draught'] };
  return [
    rule({
      ...common,
      provision,
      title: 'Load-line mark of the 1966 Convention',
      check: (context) => [marked(context, mainZone(context)), toAttest('conventionMark')],
    }),
    rule({
      ...common,
      provision: `${provision}(i)`,
      title: 'Draught marks for the inland zones',
      check: (context) => inlandZones(context.navigation).map((zone) => marked(context, zone)),
    }),
    rule({
      ...common,
      provision: `${provision}(ii)`,
      title: 'Measurement mark',
      inputs: ['hull.loadLine.measured', 'hull.loadLine.marks'],
      check: (context) => {
        if (!given(given(context.hull, 'loadLine'), 'measured'))
          throw notApplicable('The vessel is not measured under the Convention.');
        return marked(context, 'measurement');
      },
    }),
    rule({
      ...common,
      provision: `${provision}(iii)`,
      title: 'Draught marks for calmer sea zones',
      check: calmerSeaMarks,
    }),
  ];
}

export const loadLineRules = [...rulesOf('2011'), ...rulesOf('early-draft')];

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
  return [{ kind: 'load-line', title: 'Load line', provision: PROVISIONS[context.edition], ...deck, marks }];
}
