// 15-4.1, 15-4.2 and 15-4.4, with the exemption of 15-14.7(i).
import type { InlandZone } from '@riverworthy/dossier';
import type { Point } from '@riverworthy/hydrostatics';
import type { Check, Context, Limit } from '@riverworthy/rulebook';
import { about, atLeast, eitherWay, figuresOf, ruleFigures } from '@riverworthy/rulebook';
import { inlandZones } from '@riverworthy/scopes';
import { lowestPoint } from '@riverworthy/stability';
import { unlessLost } from '@riverworthy/stability-checks';
import { lowestOf, openingsNot, positionsOf } from '@riverworthy/vessel';
import type { Amount, Worked } from '@riverworthy/working';
import { formula, gather, gatherEach, given, notApplicable, stated } from '@riverworthy/working';
import { anglesOf } from './15-3.3-angles';
import { heelUnderMoments, residualClearance, residualFreeboard } from './15-3.3-intact-criteria';
import { type IntactFacts, passengerRule } from './facts';

type Intact = Context<IntactFacts>;

/** The points whose least height above the water is measured, and the symbol for that height. */
interface Edge {
  symbol: string;
  points: () => readonly Point[];
}

const deckEdge = ({ facts }: Intact): Edge => ({ symbol: 'F', points: () => facts.model().deckEdge() });

/** Where the vessel stops being watertight. Without a bulkhead deck, the top of the side is such a place. */
const weakPoints = (context: Intact, undecked: boolean): Edge => ({
  symbol: 'S',
  points: () => {
    const [openings, gunwale] = gather(
      () => positionsOf(openingsNot('watertight', context.hull)),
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
    () => gatherEach(context.facts.standard(), ({ vessel }) => vessel()),
  );
  return vessels.reduce((least, vessel) => {
    const { height } = lowestPoint(vessel.upright(), edge.points());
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
  return unlessLost(quantity, () => {
    const atMark = atLeast(quantity, 'm', { ...limit, actual: () => aboveMark(context, edge) });
    const loaded = atLeast(quantity, 'm', { ...limit, actual: () => leastHeight(context, edge) });
    return atMark.verdict === 'fail' && loaded.verdict !== 'fail' ? atMark : loaded;
  });
}

function greatestHeel(context: Intact): Worked {
  const heels = gatherEach(context.facts.standard(), ({ name, vessel }) =>
    gatherEach(vessel().sides, (heeling) =>
      stated(
        `φ, the greatest heel of 15-3.3(v): ${name}, to ${heeling.side}`,
        anglesOf(heeling, context).φmom().value,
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
function byZone(
  { navigation }: Intact,
  figures: Record<`leastInZone${InlandZone}`, number>,
): Omit<Limit, 'actual'> {
  const inland = inlandZones(navigation);
  const figure = (zone: InlandZone) => stated(`Least in zone ${zone}`, figures[`leastInZone${zone}`], 'm');
  if (navigation.zones.every((zone) => inland.some((each) => each === zone)))
    return { required: figure(inland[0]) };
  const why = 'The text gives no figure for sea zones, so that of zone 1 is taken.';
  return { required: figure('1'), otherReading: { required: figure(inland.at(0) ?? '3'), why } };
}

function clearance(context: Intact, undecked: boolean): Check {
  const { leastClearance } = figuresOf(context, residualClearance);
  const permissible = figuresOf(context, heelUnderMoments).greatestHeel;
  const under = (heel: () => Amount) => () =>
    formula(`S = e + ${leastClearance}`, { e: sideImmersion(context, heel) }, 'm');
  return heightAtLeast(context, weakPoints(context, undecked), 'safetyClearance', {
    required: under(() => permissible),
    otherReading: {
      required: under(() => greatestHeel(context)),
      why: `The permissible heel may mean the limit of ${permissible}°, or the heel that this vessel takes under 15-3.3(v).`,
    },
  });
}

const CLEARANCE = ruleFigures('passenger.freeboard.safety-clearance', {
  leastInZone1: [1.9, 'm'],
  leastInZone2: [1, 'm'],
  leastInZone3: [0.5, 'm'],
  exemptLength: [25, 'm'],
});

function clearanceWithoutDeck(context: Intact, undecked: boolean): Check[] {
  const figures = figuresOf(context, CLEARANCE);
  const quantity = 'clearanceWithoutBulkheadDeck';
  return about({ quantity }, () => {
    if (!undecked) throw notApplicable('The vessel has a bulkhead deck.');
    return eitherWay(
      () => given(context.vessel, 'lengthWaterline') <= figures.exemptLength,
      (short) => {
        if (short)
          throw notApplicable(
            `Exempt under 15-14.7(i): the waterline is at most ${figures.exemptLength} m long.`,
          );
        return heightAtLeast(context, weakPoints(context, true), quantity, byZone(context, figures));
      },
    );
  });
}

function freeboard(context: Intact, least: Omit<Limit, 'actual'>): Check[] {
  const { leastFreeboard } = figuresOf(context, residualFreeboard);
  const edge = deckEdge(context);
  const immersion = () => sideImmersion(context, () => greatestHeel(context));
  const remaining = () => {
    const [F, e] = gather(() => leastHeight(context, edge), immersion);
    return formula('Fr = F − e', { F, e }, 'm');
  };
  return [
    heightAtLeast(context, edge, 'freeboard', {
      required: () => formula(`F = e + ${leastFreeboard}`, { e: immersion() }, 'm'),
    }),
    heightAtLeast(context, edge, 'zoneFreeboard', least),
    unlessLost('remainingFreeboard', () =>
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

export const freeboardRule = passengerRule({
  id: 'passenger.freeboard.least',
  provision: '15-4.2',
  title: 'Freeboard',
  reading:
    'The freeboard is that of the lowest point of the deck edge, at the greatest draught or in a condition that brings it lower.',
  figures: { leastInZone1: [0.6, 'm'], leastInZone2: [0.4, 'm'], leastInZone3: [0.3, 'm'] },
  check: (context) => freeboard(context, byZone(context, context.figures)),
});

export const freeboardRules = [
  passengerRule({
    ...CLEARANCE,
    provision: '15-4.1',
    title: 'Safety clearance',
    reading:
      'The clearance is that of the lowest opening that cannot be closed watertight, at the greatest draught or in a condition that brings it lower.',
    check: (context) =>
      [clearance, clearanceWithoutDeck].map((check) =>
        eitherWay(lacksDeck(context), (undecked) => check(context, undecked)),
      ),
  }),
  freeboardRule,
  passengerRule({
    id: 'passenger.freeboard.stipulated',
    provision: '15-4.4',
    title: 'Greater clearance or freeboard set by the Administration',
    check: stipulated,
  }),
];

export const freeboardAtMark = (context: Intact): number => aboveMark(context, deckEdge(context)).value;
