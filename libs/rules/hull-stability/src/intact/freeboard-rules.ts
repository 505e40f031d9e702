// 15-4, with the exemption of 15-14.7(i).
import type { InlandZone } from '@riverworthy/dossier';
import type { Point } from '@riverworthy/hydrostatics';
import {
  type CertificateEntry,
  type Check,
  type Context,
  type Amount,
  type Finding,
  type Limit,
  type Rule,
  type Worked,
  about,
  atLeast,
  eitherWay,
  formula,
  gather,
  gatherEach,
  given,
  inlandZones,
  notApplicable,
  passengerVessels,
  rule,
  stated,
} from '@riverworthy/rulebook';
import { lowestPoint } from '@riverworthy/stability';
import { deckEdgeOf, lowestOf, openingsNot } from '@riverworthy/vessel';

import { GREATEST_HEEL, RESIDUAL_CLEARANCE, RESIDUAL_FREEBOARD, unlessLost } from './criteria';
import type { IntactFacts } from './facts';

import { CRITERIA_INPUTS } from './stability-rules';

type Intact = Context<IntactFacts>;

/** The points whose least height above the water is measured, and the symbol for that height. */
interface Edge {
  symbol: string;
  points: () => readonly Point[];
}

const LEAST_CLEARANCE: Record<InlandZone, number> = { '1': 1.9, '2': 1, '3': 0.5 };
const LEAST_FREEBOARD: Record<InlandZone, number> = { '1': 0.6, '2': 0.4, '3': 0.3 };
const INPUTS = [...CRITERIA_INPUTS, 'vessel.draught', 'vessel.depth'];

const deckEdge = (context: Intact): Edge => ({
  symbol: 'F',
  points: () => deckEdgeOf(context.facts.intact.model().hull, context.vessel.depth),
});

/** Where the vessel stops being watertight. Without a bulkhead deck, the top of the side is such a place. */
const weakPoints = (context: Intact, undecked: boolean): Edge => ({
  symbol: 'S',
  points: () => {
    const [openings, gunwale] = gather(
      () => openingsNot('watertight', context.hull).map(({ position }) => position),
      () => (undecked ? deckEdge(context).points() : []),
    );
    if (!openings.length && !undecked) throw notApplicable('Every opening closes watertight.');
    return [...openings, ...gunwale];
  },
});

const lacksDeck =
  ({ hull }: Intact) =>
  () =>
    !given(hull, 'hasBulkheadDeck');

function aboveMark({ vessel }: Intact, { symbol, points }: Edge): Worked {
  const [edge, T] = gather(points, () => given(vessel, 'draught'));

  return formula(`${symbol} = zlowest − T`, { zlowest: lowestOf(edge), T }, 'm');
}

/** Trim may bring one end nearer the water than the plane of the greatest draught does. */
function leastHeight(context: Intact, edge: Edge): Worked {
  const [level, vessels] = gather(
    () => aboveMark(context, edge),
    () => gatherEach(context.facts.intact.standard, ({ loaded }) => loaded()),
  );
  return vessels.reduce((least, vessel) => {
    const { height } = lowestPoint(vessel.upright().position, edge.points());
    if (height > least.value - 1e-9) return least;
    return stated(
      `${edge.symbol} is less in ${vessel.condition.name}, at its draught and trim`,
      height,
      'm',
      level,
    );
  }, level);
}

/** A height that is too small at the mark already fails, whatever the loading. */
function heightAtLeast(context: Intact, edge: Edge, quantity: string, limit: Omit<Limit, 'actual'>): Check {
  return unlessLost({ quantity }, () => {
    const atMark = atLeast(quantity, 'm', { ...limit, actual: () => aboveMark(context, edge) });
    const loaded = atLeast(quantity, 'm', { ...limit, actual: () => leastHeight(context, edge) });
    return atMark.verdict === 'fail' && loaded.verdict !== 'fail' ? atMark : loaded;
  });
}

function greatestHeel({ facts }: Intact): Worked {
  const heels = gatherEach(facts.intact.standard, ({ name, loaded }) =>
    gatherEach(loaded().sides, (heeling) =>
      stated(
        `φ, the greatest heel of 15-3.3(v): ${name}, to ${heeling.side}`,
        heeling.momentAngle().value,
        '°',
      ),
    ),
  );
  return heels.flat().reduce((most, heel) => (heel.value > most.value + 1e-7 ? heel : most));
}

function sideImmersion({ vessel }: Intact, heel: () => Amount): Worked {
  const [B, φ] = gather(() => given(vessel, 'breadth'), heel);
  return formula('e = B / 2 × tan(φ)', { B, φ }, 'm');
}

/** The text has figures for the inland zones only. A sea zone is at least as rough as zone 1. */
function byZone({ navigation }: Intact, table: Record<InlandZone, number>): Omit<Limit, 'actual'> {
  const inland = inlandZones(navigation);
  const figure = (zone: InlandZone) => stated(`Least in zone ${zone}`, table[zone], 'm');
  if (navigation.zones.every((zone) => zone in table)) return { required: figure(inland[0]) };
  const why = 'The text gives no figure for sea zones, so that of zone 1 is taken.';
  return { required: figure('1'), otherReading: { required: figure(inland.at(0) ?? '3'), why } };
}

function clearance(context: Intact, undecked: boolean): Check {
  const under = (heel: () => Amount) => () =>
    formula(`S = e + ${RESIDUAL_CLEARANCE}`, { e: sideImmersion(context, heel) }, 'm');
  return heightAtLeast(context, weakPoints(context, undecked), 'safetyClearance', {
    required: under(() => GREATEST_HEEL),
    otherReading: {
      required: under(() => greatestHeel(context)),
      why: 'The permissible heel may mean the limit of 12°, or the heel that this vessel takes under 15-3.3(v).',
    },
  });
}

function clearanceWithoutDeck(context: Intact, undecked: boolean): Check[] {
  const quantity = 'clearanceWithoutBulkheadDeck';
  return about({ quantity }, () => {
    if (!undecked) throw notApplicable('The vessel has a bulkhead deck.');
    return eitherWay(
      () => given(context.vessel, 'lengthWaterline') <= 25,
      (short) => {
        if (short) throw notApplicable('Exempt under 15-14.7(i): the waterline is at most 25 m long.');
        return heightAtLeast(context, weakPoints(context, true), quantity, byZone(context, LEAST_CLEARANCE));
      },
    );
  });
}

function freeboard(context: Intact): Check[] {
  const edge = deckEdge(context);
  const immersion = () => sideImmersion(context, () => greatestHeel(context));
  const least = byZone(context, LEAST_FREEBOARD);
  const remaining = () => {
    const [F, e] = gather(() => leastHeight(context, edge), immersion);
    return formula('Fr = F − e', { F, e }, 'm');
  };
  return [
    heightAtLeast(context, edge, 'freeboard', {
      required: () => formula(`F = e + ${RESIDUAL_FREEBOARD}`, { e: immersion() }, 'm'),
    }),
    heightAtLeast(context, edge, 'zoneFreeboard', least),
    unlessLost({ quantity: 'remainingFreeboard' }, () =>
      atLeast('remainingFreeboard', 'm', {
        required: least.required,
        actual: remaining,
        reviewIfShort:
          'The least "remaining freeboard" of the zone may mean that of the upright vessel, or what is left of it when heeled. This is the second reading.',
      }),
    ),
  ];
}

function stipulated(context: Intact): Check[] {
  const { stipulatedClearance, stipulatedFreeboard } = context.stability;
  if (!stipulatedClearance && !stipulatedFreeboard)
    throw notApplicable('The dossier records no greater figure from the Administration.');
  const ofClearance = (required: number) =>
    eitherWay(lacksDeck(context), (undecked) =>
      heightAtLeast(context, weakPoints(context, undecked), 'safetyClearance', { required }),
    );
  return [
    ...(stipulatedClearance ? ofClearance(stipulatedClearance) : []),
    ...(stipulatedFreeboard
      ? [heightAtLeast(context, deckEdge(context), 'freeboard', { required: stipulatedFreeboard })]
      : []),
  ];
}

export const freeboardRules: Rule<IntactFacts>[] = [
  rule<IntactFacts>({
    provision: '15-4.1',
    title: 'Safety clearance',
    reading:
      'The clearance is that of the lowest opening that cannot be closed watertight, at the greatest draught or in a condition that brings it lower.',
    appliesTo: passengerVessels,
    inputs: [...INPUTS, 'hull.hasBulkheadDeck'],
    check: (context) =>
      [clearance, clearanceWithoutDeck].map((check) =>
        eitherWay(lacksDeck(context), (undecked) => check(context, undecked)),
      ),
  }),
  rule<IntactFacts>({
    provision: '15-4.2',
    title: 'Freeboard',
    reading:
      'The freeboard is that of the lowest point of the deck edge, at the greatest draught or in a condition that brings it lower.',
    appliesTo: passengerVessels,
    inputs: INPUTS,
    check: freeboard,
  }),
  rule<IntactFacts>({
    provision: '15-4.4',
    title: 'Greater clearance or freeboard set by the Administration',
    appliesTo: passengerVessels,
    inputs: [...INPUTS, 'stability.stipulatedClearance', 'stability.stipulatedFreeboard'],
    check: stipulated,
  }),
];

/** The draught and its freeboard go on the certificate when all of 15-4 is met, and neither plating nor stability fails. */
export function freeboardEntries(context: Intact, findings: readonly Finding[]): CertificateEntry[] {
  const own = findings.filter(({ provision, verdict }) =>
    provision.startsWith('15-4.')
      ? verdict !== 'not-applicable'
      : /^15-(2\.1|3\.\d+)\(/.test(provision) && verdict === 'fail',
  );
  if (!own.length || own.some(({ verdict }) => verdict !== 'pass')) return [];
  return [
    { name: 'Greatest draught', value: given(context.vessel, 'draught'), unit: 'm', provision: '15-4.3' },
    {
      name: 'Freeboard',
      value: Number(aboveMark(context, deckEdge(context)).value.toFixed(6)),
      unit: 'm',
      provision: '15-4.2',
    },
  ];
}
