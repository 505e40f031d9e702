// 15-3.2 to 15-3.6.
import {
  type Check,
  type Context,
  type Rule,
  type Worked,
  about,
  atLeast,
  atMost,
  formula,
  gather,
  given,
  missing,
  moreThan,
  passengerVessels,
  rule,
  stated,
  undecided,
} from '@riverworthy/rulebook';
import { uprightHydrostatics } from '@riverworthy/hydrostatics';
import { MISFIT, depthFit, waterlineLength } from '@riverworthy/vessel';
import { LOADING_INPUTS } from '../passenger-loading';
import { profileFit } from '../particulars';
import { deckCapacity } from '../persons';
import { CRITERIA, type Trial, judge, unlessLost } from './criteria';
import type { IntactFacts } from './facts';
import type { LoadedVessel } from './loaded-vessel';
import { turnsByThrust } from './moments';

type Intact = Context<IntactFacts>;

export const FLOATING_INPUTS = ['hull.file', 'hull.box', ...LOADING_INPUTS];
const WIND_INPUTS = ['navigation.zones', 'hull.windageProfile'];
const TURNING_INPUTS = [
  'vessel.maxSpeedKmh',
  'vessel.blockCoefficient',
  'systems.mainPropulsion',
  'stability.turningMomentKNm',
];
export const CRITERIA_INPUTS = [
  ...FLOATING_INPUTS,
  ...WIND_INPUTS,
  ...TURNING_INPUTS,
  'hull.openings',
  'hull.hasBulkheadDeck',
  'vessel.depth',
];

/** One check for each condition. */
export const inEach = (
  trials: readonly Trial[],
  quantity: string,
  check: (vessel: LoadedVessel) => Check,
): Check[] =>
  trials.flatMap(({ name, loaded }) =>
    about({ subject: name, quantity }, () => unlessLost({ quantity }, () => check(loaded()))),
  );

/** A moment has no limit of its own: the finding shows that it could be worked out, and how. */
const workedOut = ({ value, steps }: Worked): Check => ({
  verdict: 'pass',
  actual: value,
  unit: 'kN·m',
  working: steps,
});

const criterion = (provision: string, title: string, reading?: string): Rule<IntactFacts> =>
  rule<IntactFacts>({
    provision,
    title,
    reading,
    appliesTo: passengerVessels,
    inputs: CRITERIA_INPUTS,
    check: (context) => {
      const { standard, halfFull } = context.facts.intact;
      const trials = provision === '15-3.3(iv)' ? [...standard, ...halfFull] : standard;
      const own = CRITERIA.filter((each) => each.provision === provision);
      return trials.map((trial) => own.map((each) => judge(context, each, trial)));
    },
  });

function floats(vessel: LoadedVessel): Check {
  const { body, model, condition } = vessel;
  vessel.atRest();
  const symbols = {
    ρ: condition.waterDensity,
    V: stated('V, the volume of the whole hull', model.hull.solid.volume, 'm³'),
    D: stated('D, the total of the loading table', body.displacement, 't'),
  };
  return moreThan('reserveBuoyancy', 't', { required: 0, actual: formula('R = ρ × V − D', symbols, 't') });
}

/** The figures that the persons' moment rests on must fit the vessel. */
function crowdData({ stability, passengers, vessel, facts }: Intact): Check {
  const { deckAreas } = stability;
  if (deckAreas)
    return atLeast('deckCapacity', '', {
      required: () => {
        const [most, crew] = gather(
          () => given(passengers, 'max'),
          () => given(passengers, 'crew'),
        );
        return formula('n = Fmax + crew', { Fmax: Math.max(most, passengers.maxOnDayTrips ?? 0), crew });
      },
      actual: () => deckCapacity(deckAreas),
      reviewIfShort:
        'The deck areas do not hold everyone, so some may be left out. The rest were put at the side.',
    });
  return atLeast('breadth', 'm', {
    required: () => {
      const [starboard, port] = facts.intact.model().hull.solid.bounds.y;
      return formula('B = 0.99 × Bhull', { Bhull: port - starboard }, 'm');
    },
    actual: () => given(vessel, 'breadth'),
    reviewIfShort: 'The hull is wider than the stated breadth, on which the moment rests.',
  });
}

function statedFullness(context: Intact): Check[] {
  const { vessel, facts } = context;
  if (vessel.blockCoefficient === undefined || turnsByThrust(context)) return [];
  const ofHull = () => {
    const [{ hull }, draught] = gather(facts.intact.model, () => given(vessel, 'draught'));
    const { volume } = uprightHydrostatics(hull.solid, Math.min(draught, hull.solid.bounds.z[1]));
    const [LWL, B] = gather(
      () => given(vessel, 'lengthWaterline'),
      () => given(vessel, 'breadth'),
    );
    return formula('CB = V / (LWL × B × T) − 0.01', { V: volume, LWL, B, T: draught });
  };
  const reviewIfShort = 'The hull is fuller than the stated block coefficient, on which the moment rests.';
  return [
    atLeast('blockCoefficient', '', { required: ofHull, actual: vessel.blockCoefficient, reviewIfShort }),
  ];
}

function statedLength(context: Intact): Check[] {
  const {
    vessel: { draught, lengthWaterline },
    facts,
  } = context;
  if (!draught || !lengthWaterline || turnsByThrust(context)) return [];
  const ofHull = () =>
    formula(
      `LWL = ${1 + MISFIT} × Lhull`,
      { Lhull: waterlineLength(facts.intact.model().hull, draught) },
      'm',
    );
  const reviewIfShort = "The hull's waterline is shorter than the stated one, on which the moment rests.";
  return [atMost('lengthWaterline', 'm', { required: ofHull, actual: lengthWaterline, reviewIfShort })];
}

function turning(context: Intact, vessel: LoadedVessel): Check {
  const check = workedOut(vessel.turning());
  if (context.systems.mainPropulsion || context.stability.turningMomentKNm) return check;
  const why =
    'The formula was used. It does not hold for rudder-propellers, cycloidal propellers or water jets.';
  return undecided(missing('systems.mainPropulsion', why), check);
}

function unstatedDeck({ hull }: Intact): Check[] {
  const why = 'The criteria were worked out with a bulkhead deck. Without one, water comes in over the side.';
  return hull.hasBulkheadDeck === undefined
    ? [undecided(missing('hull.hasBulkheadDeck', why), { quantity: 'bulkheadDeck' })]
    : [];
}

export const stabilityRules: Rule<IntactFacts>[] = [
  rule<IntactFacts>({
    provision: '15-3.2',
    title: 'The vessel floats in each standard loading condition',
    reading:
      'Persons weigh 0.075 t and stand amidships, 1 m above their deck; where deck areas are given, on the highest ones. The crew stays on board the unladen vessel.',
    appliesTo: passengerVessels,
    inputs: [...FLOATING_INPUTS, 'vessel.depth', 'hull.hasBulkheadDeck'],
    check: (context) => {
      const { standard, halfFull } = context.facts.intact;
      return [
        inEach([...standard, ...halfFull], 'reserveBuoyancy', floats),
        depthFit(context.vessel, () => context.facts.intact.model().hull),
        unstatedDeck(context),
      ];
    },
  }),
  criterion('15-3.3(i)', 'Greatest righting lever, and the heel at which it comes'),
  criterion(
    '15-3.3(ii)',
    'Downflooding angle',
    'Every opening that cannot be closed watertight counts, weathertight ones too. Without a bulkhead deck, so does the top of the side.',
  ),
  criterion(
    '15-3.3(iii)',
    'Area under the lever curve',
    'The four cases of the table are one formula in x, the least of φmax, φf and 30°.',
  ),
  criterion('15-3.3(iv)', 'Initial metacentric height'),
  criterion(
    '15-3.3(v)',
    'Heel under persons with wind or turning',
    'Heeling levers are constant with heel. The greater of the two cases is reported, to the worse side and with any list.',
  ),
  criterion('15-3.3(vi)', 'Residual freeboard under persons, wind and turning'),
  criterion('15-3.3(vii)', 'Residual safety clearance of openings below the bulkhead deck'),
  rule<IntactFacts>({
    provision: '15-3.4',
    title: 'Heeling moment of persons crowding to one side',
    reading:
      'Without deck areas the short formula holds. With them, persons fill all decks from the side inwards, and none gives relief beyond the centreline. In the unladen vessel only the crew crowds.',
    appliesTo: passengerVessels,
    inputs: FLOATING_INPUTS,
    check: (context) => [
      inEach(context.facts.intact.standard, 'personsMoment', ({ condition }) => {
        const { starboard, port } = condition.personsMoment;
        return workedOut(port.value > starboard.value ? port : starboard);
      }),
      crowdData(context),
    ],
  }),
  rule<IntactFacts>({
    provision: '15-3.5',
    title: 'Heeling moment of the wind',
    reading: 'T is the draught of the condition. Sea zones take the pressure of zones 1 and 2.',
    appliesTo: passengerVessels,
    inputs: [...FLOATING_INPUTS, ...WIND_INPUTS],
    check: (context) => [
      inEach(context.facts.intact.standard, 'windMoment', (vessel) => workedOut(vessel.wind())),
      profileFit(context),
    ],
  }),
  rule<IntactFacts>({
    provision: '15-3.6',
    title: 'Heeling moment in a turn',
    reading:
      'T and D are those of the condition. The systems of 6-6, which is not in hand, are taken to be rudder-propellers, cycloidal propellers and water jets.',
    appliesTo: passengerVessels,
    inputs: [...FLOATING_INPUTS, ...TURNING_INPUTS, 'vessel.draught'],
    check: (context) => [
      inEach(context.facts.intact.standard, 'turningMoment', (vessel) => turning(context, vessel)),
      statedFullness(context),
      statedLength(context),
    ],
  }),
];
