// 15-2.2 and 15-3.7 to 15-3.13: the damage stability of passenger vessels.
import type { Compartment } from '@riverworthy/dossier';
import {
  about,
  atLeast,
  atMost,
  attested,
  type Check,
  type Checks,
  type Context,
  each,
  flatten,
  formula,
  given,
  holds,
  informs,
  joinNotes,
  missing,
  notApplicable,
  passengerVessels,
  rule,
  type Rule,
  type RuleHeading,
  stated,
  toAttest,
  total,
  undecided,
} from '@riverworthy/rulebook';
import { LOADING_INPUTS } from '../passenger-loading';
import { damageLength, type Status } from './cases';
import type { Flaw } from './coverage';
import { EQUALISATION, STAGE_CRITERIA } from './criteria';
import type { DamageFacts } from './facts';
import { byCondition, criterionChecks, fallsShort, LOST, tallyCheck } from './governing';
import { provenByStages, TWO_COMPARTMENT_WAIVERS, twoCompartmentWaiver } from './passenger';
import { PERMEABILITY_FLOORS, USUAL_PERMEABILITY } from './rooms';
import { SHALLOW_DAMAGE } from './strips';
import { describeFlaws } from './subdivision';

type Damaged = Context<DamageFacts>;

export const FLOODING_INPUTS = [
  ...LOADING_INPUTS,
  'vessel.draught',
  'vessel.depth',
  'hull.hasBulkheadDeck',
  'hull.box',
  'hull.file',
  'hull.compartments',
  'hull.openings',
  'hull.crossFlooding',
];

function citingWaiver(context: Damaged, checks: Checks): Check[] {
  const waiver = twoCompartmentWaiver(context);
  const cited =
    waiver &&
    `The cases of 2-compartment status are left out under ${waiver.under} (${waiver.by}, ${waiver.date}).`;
  return flatten(checks).map((check) => ({ ...check, note: joinNotes(check.note, cited) }));
}

const flooding = (heading: RuleHeading, check: (context: Damaged) => Checks): Rule<DamageFacts> =>
  rule({
    appliesTo: provenByStages,
    ...heading,
    inputs: [...FLOODING_INPUTS, ...(heading.inputs ?? [])],
    check: (context) => citingWaiver(context, check(context)),
  });

const limited = (provision: string, title: string, reading?: string) =>
  flooding({ provision, title, reading }, ({ facts }) =>
    STAGE_CRITERIA[provision].flatMap((criterion) => criterionChecks(facts.damage.byStages, criterion)),
  );

/** A flaw is one of the dossier and not of the vessel, so it is missing data. */
function flawCheck(quantity: string, what: string, flaws: readonly Flaw[]): Check {
  const volumes = flaws.map(({ volume }) => volume);
  const check = atMost(quantity, 'm³', { required: 0, actual: total(what, volumes, 'm³') });
  return flaws.length ? undecided(missing('hull.compartments', describeFlaws(flaws)), check) : check;
}

function coverageChecks({ facts }: Damaged): Check[] {
  const { overlaps, gaps } = facts.damage.subdivision().coverage;
  return [
    flawCheck('overlappingVolume', 'Volume that two compartments or two tanks share', overlaps),
    ...(overlaps.length ? [] : [flawCheck('uncoveredVolume', 'Hull volume in no compartment or tank', gaps)]),
  ];
}

const statusCheck = (status: Status) => (context: Damaged) =>
  about({ quantity: LOST.quantity }, () => {
    if (status === 2 && twoCompartmentWaiver(context)) throw missing([]);
    const study = context.facts.damage.byStages();
    const B = given(context.vessel, 'breadth');
    const from = [
      damageLength(status, given(context.vessel, 'lengthWaterline')),
      status === 1
        ? formula('Side damage, with no longitudinal bulkhead counted within b = B / 3', { B }, 'm')
        : stated('Side damage, b', SHALLOW_DAMAGE, 'm'),
      formula('Bottom damage, b = B / 5', { B }, 'm'),
      stated('Bottom damage, h', SHALLOW_DAMAGE, 'm'),
    ];
    const runs = study.runs.filter((run) => run.case.statuses.includes(status));
    return tallyCheck(study, runs, { ...LOST, from });
  });

function permeabilityCheck(compartment: Compartment): Check {
  return atLeast('permeability', '', {
    required: () => {
      const use = given(compartment, 'use');
      return stated(`Least permeability for the use ${use}`, PERMEABILITY_FLOORS[use] ?? 0);
    },
    actual: given(compartment, 'permeability'),
  });
}

function permeabilityChecks({ hull }: Damaged): Checks {
  const reduced = given(hull, 'compartments').filter(
    ({ permeability = 1 }) => permeability < USUAL_PERMEABILITY,
  );
  if (reduced.length) return each(reduced, 'compartment', permeabilityCheck);
  return holds('permeability', 'No compartment is given a permeability under 0.95', true);
}

const ducts = (context: Context) => {
  provenByStages(context);
  if (!given(context.hull, 'crossFlooding').length) throw notApplicable('There is no cross-flooding.');
};

const ductRule = (
  heading: RuleHeading,
  statement: string,
  [key, wanted]: ['selfActing' | 'shutOffDevice', boolean],
) =>
  rule({
    ...heading,
    appliesTo: ducts,
    inputs: [`hull.crossFlooding`],
    check: ({ hull }) =>
      each(given(hull, 'crossFlooding'), 'duct', (duct) =>
        holds(key, statement, () => given(duct, key) === wanted),
      ),
  });

export const passengerDamageRules: Rule<DamageFacts>[] = [
  flooding(
    { provision: '15-2.2', title: 'Subdivision that keeps the vessel afloat', appliesTo: passengerVessels },
    (context) => [
      about({ quantity: 'uncoveredVolume' }, () => coverageChecks(context)),
      about({ quantity: LOST.quantity }, () => {
        const study = context.facts.damage.byStages();
        return tallyCheck(study, study.runs, LOST);
      }),
      toAttest('watertightness'),
    ],
  ),
  flooding({ provision: '15-3.7', title: 'Damage stability proven by calculation' }, ({ facts }) =>
    about({ quantity: 'casesFailing' }, () => {
      const study = facts.damage.byStages();
      return tallyCheck(study, study.runs, {
        quantity: 'casesFailing',
        what: 'a criterion of 15-3.9 to 15-3.13 is not met',
        counts: (run) => fallsShort(run),
        surely: (run) => fallsShort(run, 'openingClearance'),
      });
    }),
  ),
  flooding(
    {
      provision: '15-3.8',
      title: 'Afloat at every stage of flooding, in each standard condition',
      reading:
        'The final stage is worked out by lost buoyancy. An intermediate stage holds 25, 50 or 75 % of the final floodwater, under one free surface. A vessel that sinks or capsizes fails every criterion of that case.',
    },
    ({ facts }) =>
      about({ quantity: LOST.quantity }, () => {
        const study = facts.damage.byStages();
        return byCondition(study).map(([subject, runs]) => ({ ...tallyCheck(study, runs, LOST), subject }));
      }),
  ),
  flooding(
    {
      provision: '15-3.9(i)',
      title: '1-compartment status',
      reading:
        'Of two bulkheads that are no further apart than the damage is long, either may be lost, and the stricter reading loses both at once. Longitudinal bulkheads within B/3 are lost over the length of the damage, and by the stricter reading from end to end. A shortfall by the stricter readings alone needs review.',
    },
    statusCheck(1),
  ),
  rule({
    provision: '15-3.9(ii)',
    title: '2-compartment status',
    appliesTo: provenByStages,
    waivers: TWO_COMPARTMENT_WAIVERS,
    inputs: [...FLOODING_INPUTS, 'navigation.ownTerritoryOnly'],
    check: statusCheck(2),
  }),
  limited(
    '15-3.9(iii)',
    'Deck and openings above the damaged waterline',
    'This is judged at the damaged equilibrium, without the moment of the persons.',
  ),
  rule({
    provision: '15-3.9(iv)',
    title: 'Permeability',
    appliesTo: provenByStages,
    reading:
      'Cabins count as lounges. A damaged tank loses its liquid and floods to 95 %. A value under its floor is not used.',
    inputs: ['hull.compartments'],
    check: permeabilityChecks,
  }),
  limited('15-3.10(i)', 'Heel at the intermediate stages of flooding'),
  limited(
    '15-3.10(ii)',
    'Righting lever at the intermediate stages of flooding',
    'An unprotected opening is one that is not even weathertight. One that leads into a flooded room does not end the range.',
  ),
  limited('15-3.10(iii)', 'Openings dry at the intermediate stages of flooding'),
  limited('15-3.11(i)', 'Heel at the final stage of flooding, with the persons to one side'),
  limited(
    '15-3.11(ii)',
    'Residual lever and area at the final stage of flooding',
    'The figure is missing from the text. As in the Rhine regulation, the lever and the area are measured above the heeling lever of the persons, from φE to φm. An unprotected opening is one that is not even weathertight.',
  ),
  limited(
    '15-3.11(iii)',
    'Openings dry at the final stage of flooding, or their rooms flooded',
    'An opening that goes under floods the room that it leads to, and the case is judged with that room.',
  ),
  ...attested({ appliesTo: provenByStages }, [
    ['15-3.12', 'Closures that must shut watertight are marked as such'],
  ]),
  ductRule(
    { provision: '15-3.13(ii)', title: 'Cross-flooding acts by itself' },
    'It works without anyone acting',
    ['selfActing', true],
  ),
  ductRule(
    { provision: '15-3.13(iii)', title: 'Cross-flooding cannot be shut off' },
    'It has no shut-off device',
    ['shutOffDevice', false],
  ),
  flooding(
    {
      provision: '15-3.13(iv)',
      title: 'Time to equalise by cross-flooding',
      appliesTo: ducts,
      reading: 'The state before equalisation must meet the criteria of the intermediate stages.',
    },
    ({ facts }) => criterionChecks(facts.damage.byStages, EQUALISATION),
  ),
  ...informs({}, [
    ['15-3.9(v)', 'Lesser damage is among the cases'],
    ['15-3.10(iv)', 'Free surfaces at the intermediate stages have the gross area of the rooms'],
    ['15-3.13(i)', 'Cross-flooding is timed by IMO resolution A.266(VIII)'],
  ]),
];
