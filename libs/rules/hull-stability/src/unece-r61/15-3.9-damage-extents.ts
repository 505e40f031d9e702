import type { DamageExtent, Permeabilities } from '@riverworthy/damage';
import type { Check, Checks, Context } from '@riverworthy/rulebook';
import {
  about,
  atLeast,
  derogationOf,
  each,
  figuresOf,
  flatten,
  holds,
  informs,
  joinNotes,
  ruleFigures,
  ruleWith,
} from '@riverworthy/rulebook';
import { type Worked, cause, formula, given, missing, need, stated, valueOf } from '@riverworthy/working';
import { damageRuleWith } from '../damage/damage-rule';
import { LOST, tallyCheck } from '../damage/governing';
import { provenByStages } from './15-14.1-symmetrical-flooding';
import type { DamageFacts } from './facts';

const ONE_COMPARTMENT = ruleFigures('passenger.damage.one-compartment', {
  lengthRatio: 0.1,
  leastLength: [4, 'm'],
  /** No longitudinal bulkhead counts within B over this. The side damage of B / 5 lies inside that. */
  bulkheadDivisor: 3,
  bottomBreadthDivisor: 5,
  bottomHeight: [0.59, 'm'],
});

const TWO_COMPARTMENTS = ruleFigures('passenger.damage.two-compartments', {
  lengthRatio: 0.05,
  leastLength: [2.25, 'm'],
  sideDepth: [0.59, 'm'],
  bottomBreadthDivisor: 5,
  bottomHeight: [0.59, 'm'],
});

export interface StatusExtent extends DamageExtent {
  status: 1 | 2;
  working: Worked[];
}

export function extentOf(context: Context, status: 1 | 2): StatusExtent {
  const { lengthWaterline: LWL, breadth: B } = need(context.vessel, 'lengthWaterline', 'breadth');
  const figures = status === 1 ? figuresOf(context, ONE_COMPARTMENT) : figuresOf(context, TWO_COMPARTMENTS);
  const byRatio = formula(`l = ${figures.lengthRatio} × LWL`, { LWL }, 'm');
  const working = [
    byRatio.value >= figures.leastLength
      ? byRatio
      : stated('l at its least', figures.leastLength, 'm', byRatio),
    'sideDepth' in figures
      ? stated('Side damage, b', figures.sideDepth, 'm')
      : formula(
          `Side damage, with no longitudinal bulkhead counted within b = B / ${figures.bulkheadDivisor}`,
          { B },
          'm',
        ),
    formula(`Bottom damage, b = B / ${figures.bottomBreadthDivisor}`, { B }, 'm'),
    stated('Bottom damage, h', figures.bottomHeight, 'm'),
  ];
  const [length, sideDepth, bottomBreadth, bottomHeight] = working.map(valueOf);
  return { status, length, sideDepth, bottomBreadth, bottomHeight, betweenBulkheads: status === 1, working };
}

export const twoCompartmentWaiver = (context: Context) =>
  derogationOf(context, TWO_COMPARTMENTS, LOST.quantity);

/** A result that rests on fewer cases says so. */
export function citingWaiver(checks: Checks, context: Context): Check[] {
  const waiver = twoCompartmentWaiver(context);
  const cited =
    waiver &&
    `The cases of 2-compartment status are left out under ${waiver.under} (${waiver.by}, ${waiver.date}).`;
  return flatten(checks).map((check) => ({ ...check, note: joinNotes(check.note, cited) }));
}

export const floodingRule = ruleWith<DamageFacts>({ appliesTo: provenByStages });

export const stagedRule = damageRuleWith<DamageFacts>({
  appliesTo: provenByStages,
  subjects: ({ facts }) => [facts.byStages],
  complete: citingWaiver,
});

const statusCheck = (context: Context<DamageFacts>, status: 1 | 2) =>
  about({ quantity: LOST.quantity }, () => {
    // Waived cases are not run, and the derogation then covers the finding.
    if (status === 2 && twoCompartmentWaiver(context)) throw missing([]);
    const study = context.facts.byStages();
    const runs = study.runs.filter((run) => run.case.statuses.includes(status));
    return tallyCheck(study, runs, { ...LOST, from: extentOf(context, status).working });
  });

const oneCompartment = floodingRule({
  ...ONE_COMPARTMENT,
  provision: '15-3.9(i)',
  title: '1-compartment status',
  reading:
    'Of two bulkheads that are no further apart than the damage is long, either may be lost, and the stricter reading loses both at once. Longitudinal bulkheads within B/3 are lost over the length of the damage, and by the stricter reading from end to end. A shortfall by the stricter readings alone needs review.',
  check: (context) => citingWaiver(statusCheck(context, 1), context),
});

const twoCompartments = floodingRule({
  ...TWO_COMPARTMENTS,
  provision: '15-3.9(ii)',
  title: '2-compartment status',
  waivers: [
    { under: '15-14.9(i)', when: ({ navigation }) => given(navigation, 'ownTerritoryOnly') },
    { under: '15-3.9, footnote 1' },
  ],
  check: (context) => statusCheck(context, 2),
});

const OWN_OPENINGS = cause(
  'openings-into-damage-only',
  'Only openings into the damaged rooms themselves fall short. The text names every opening, but these let in no further water.',
);

export const damagedWaterline = stagedRule({
  id: 'passenger.damage.waterline',
  provision: '15-3.9(iii)',
  title: 'Deck and openings above the damaged waterline',
  reading: 'This is judged at the damaged equilibrium, without the moment of the persons.',
  figures: { leastClearance: [0.1, 'm'] },
  limits: ({ leastClearance }) => [
    { measure: 'deckClearance', required: 0 },
    {
      measure: 'openingClearance',
      required: leastClearance,
      milder: { measure: 'dryOpeningClearance', why: OWN_OPENINGS },
    },
  ],
});

const PERMEABILITY = ruleFigures('passenger.damage.permeability', {
  usual: 0.95,
  lounge: 0.95,
  engineRoom: 0.85,
  store: 0.75,
  doubleBottom: 0.95,
});

/** Cabins count as lounges, and a double bottom that is no tank as empty. */
export function permeabilitiesOf(context: Context): Permeabilities {
  const { usual, lounge, engineRoom, store, doubleBottom } = figuresOf(context, PERMEABILITY);
  return {
    usual,
    least: { lounge, accommodation: lounge, 'engine-room': engineRoom, store, 'double-bottom': doubleBottom },
  };
}

const permeability = floodingRule({
  ...PERMEABILITY,
  provision: '15-3.9(iv)',
  title: 'Permeability',
  reading:
    'Cabins count as lounges. A damaged tank loses its liquid and floods to 95 %. A value under its floor is not used.',
  check: (context) => {
    const { usual, least } = permeabilitiesOf(context);
    const reduced = given(context.hull, 'compartments').filter(
      (each) => (each.permeability ?? usual) < usual,
    );
    if (!reduced.length)
      return holds('permeability', `No compartment is given a permeability under ${usual}`, true);
    return each(reduced, 'compartment', (compartment) =>
      atLeast('permeability', '', {
        required: () => {
          const use = given(compartment, 'use');
          return stated(`Least permeability for the use ${use}`, least[use] ?? 0);
        },
        actual: given(compartment, 'permeability'),
      }),
    );
  },
});

export const extentRules = [
  oneCompartment,
  twoCompartments,
  damagedWaterline,
  permeability,
  ...informs({}, [['passenger.damage.lesser-damage', '15-3.9(v)', 'Lesser damage is among the cases']]),
];
