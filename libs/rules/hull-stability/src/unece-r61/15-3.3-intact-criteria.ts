import { type Criterion, notOver, notUnder } from '@riverworthy/criteria';
import type { Dossier, Opening } from '@riverworthy/dossier';
import { type Check, type Context, figuresOf, ruleFigures } from '@riverworthy/rulebook';
import { passengerVessels } from '@riverworthy/scopes';
import { SIDES, type Side, lowestPoint } from '@riverworthy/stability';
import { type RequiredCondition, judge, stabilityRuleWith, worstCheck } from '@riverworthy/stability-checks';
import { deckHeightAt, openingsNot, positionsOf } from '@riverworthy/vessel';
import type { Worked } from '@riverworthy/working';
import { Undecided, attempt, formula, gather, given, notApplicable, stated } from '@riverworthy/working';
import { type Angles, anglesOf } from './15-3.3-angles';
import { turningData } from './15-3.6-turning';
import type { IntactFacts } from './facts';

const intactRule = stabilityRuleWith<IntactFacts, RequiredCondition>({
  appliesTo: passengerVessels,
  subjects: ({ facts }) => facts.standard(),
});

/** What a criterion reads beyond the loading. It is named as missing even while the vessel cannot be floated. */
type Data = (dossier: Dossier) => unknown;
const openingData: Data = ({ hull }) => given(hull, 'openings');
const momentData: Data = (dossier) =>
  gather(
    () => given(dossier.hull, 'windageProfile'),
    () => turningData(dossier),
  );

function toWorseSide(
  context: Context,
  { name, vessel }: RequiredCondition,
  criterion: Criterion<Angles>,
  ...data: Data[]
): Check {
  const loaded = () =>
    attempt(vessel) instanceof Undecided
      ? gather(vessel, ...data.map((read) => () => read(context)))[0]
      : vessel();
  const towards = (side: Side) =>
    judge(criterion, () => anglesOf(loaded().towards(side), context), { subject: name });
  return worstCheck(SIDES.map((side) => ({ check: towards(side) }))).check;
}

const beyondMoments =
  (margin: number) =>
  ({ φmom }: Angles) =>
    formula(`φ = φmom + ${margin}`, { φmom: φmom() }, '°');

function usableLever({ heeling, φmax, φf }: Angles): Worked {
  const angle = formula('φ = min(φmax, φf)', { φmax: φmax(), φf: φf() }, '°');
  return stated('GZ at φ, free to trim', heeling.curve.gz(angle.value), 'm', angle);
}

const greatestLever = intactRule({
  id: 'passenger.intact.greatest-lever',
  provision: '15-3.3(i)',
  title: 'Greatest righting lever, and the heel at which it comes',
  figures: { heelBeyondMoments: [3, '°'], leastLever: [0.2, 'm'] },
  judge: (context, condition) => [
    toWorseSide(
      context,
      condition,
      notUnder('heelAtMaxLever', '°', beyondMoments(context.figures.heelBeyondMoments), ({ φmax }) => φmax()),
      momentData,
    ),
    toWorseSide(
      context,
      condition,
      notUnder('rightingLever', 'm', context.figures.leastLever, usableLever),
      openingData,
    ),
  ],
});

const downfloodingAngle = intactRule({
  id: 'passenger.intact.downflooding-angle',
  provision: '15-3.3(ii)',
  title: 'Downflooding angle',
  reading:
    'Every opening that cannot be closed watertight counts, weathertight ones too. Without a bulkhead deck, so does the top of the side.',
  figures: { heelBeyondMoments: [3, '°'] },
  judge: (context, condition) => {
    const criterion = notUnder(
      'downfloodingAngle',
      '°',
      beyondMoments(context.figures.heelBeyondMoments),
      ({ φf }) => φf(),
    );
    return toWorseSide(context, condition, criterion, openingData, momentData);
  },
});

const AREA = ruleFigures('passenger.intact.area', {
  leastArea: [0.035, 'm·rad'],
  areaPerDegree: [0.001, 'm·rad/°'],
  lowerHeel: [15, '°'],
  upperHeel: [30, '°'],
});

export const endOfArea = (context: Context, { φmax, φf }: Angles): Worked =>
  formula(`x = min(φmax, φf, ${figuresOf(context, AREA).upperHeel})`, { φmax: φmax(), φf: φf() }, '°');

const areaUnderCurve = intactRule({
  ...AREA,
  provision: '15-3.3(iii)',
  title: 'Area under the lever curve',
  reading: 'The four cases of the table are one formula in x, the least of φmax, φf and 30°.',
  judge: (context, condition) => {
    const { leastArea, areaPerDegree, lowerHeel, upperHeel } = context.figures;
    const equation = `A = ${leastArea} + ${areaPerDegree} × (${upperHeel} − max(x, ${lowerHeel}))`;
    const required = (angles: Angles) => formula(equation, { x: endOfArea(context, angles) }, 'm·rad');
    const actual = (angles: Angles) => {
      const end = endOfArea(context, angles);
      return stated(
        'Area under the lever curve from 0° to x',
        angles.heeling.curve.area(0, end.value),
        'm·rad',
        end,
      );
    };
    return toWorseSide(context, condition, notUnder('area', 'm·rad', required, actual), openingData);
  },
});

function metacentricHeight({ heeling: { vessel } }: Angles): Worked {
  // A vessel that capsizes for want of GM still has the figure to show.
  const level = vessel.body.upright();
  const { gm, freeSurfaceCorrection, centreOfGravity } = level && level.gm < 0 ? level : vessel.upright();
  const symbols = {
    KM: stated('KM at this draught and trim', gm + freeSurfaceCorrection + centreOfGravity[2], 'm'),
    KG: centreOfGravity[2],
    FS: stated('FS, the free-surface moments over the displacement', freeSurfaceCorrection, 'm'),
  };
  return formula('GM0 = KM − KG − FS', symbols, 'm');
}

export const initialGm = intactRule({
  id: 'passenger.intact.gm',
  provision: '15-3.3(iv)',
  title: 'Initial metacentric height',
  figures: { leastGm: [0.15, 'm'] },
  subjects: ({ facts }) => [...facts.standard(), ...facts.halfFull()],
  judge: (context, condition) =>
    toWorseSide(
      context,
      condition,
      notUnder('metacentricHeight', 'm', context.figures.leastGm, metacentricHeight),
    ),
});

export const heelUnderMoments = intactRule({
  id: 'passenger.intact.heel',
  provision: '15-3.3(v)',
  title: 'Heel under persons with wind or turning',
  reading:
    'Heeling levers are constant with heel. The greater of the two cases is reported, to the worse side and with any list.',
  figures: { greatestHeel: [12, '°'] },
  judge: (context, condition) =>
    toWorseSide(
      context,
      condition,
      notOver('heel', '°', context.figures.greatestHeel, ({ φmom }) => φmom()),
      momentData,
    ),
});

function heeledFreeboard({ heeling, withAll }: Angles): Worked {
  const { position, angle } = withAll();
  const { height } = lowestPoint(position, heeling.vessel.model.deckEdge());
  return stated('Least height of the deck edge above the water at that heel', height, 'm', angle);
}

export const residualFreeboard = intactRule({
  id: 'passenger.intact.residual-freeboard',
  provision: '15-3.3(vi)',
  title: 'Residual freeboard under persons, wind and turning',
  figures: { leastFreeboard: [0.2, 'm'] },
  judge: (context, condition) =>
    toWorseSide(
      context,
      condition,
      notUnder('residualFreeboard', 'm', context.figures.leastFreeboard, heeledFreeboard),
      momentData,
    ),
});

/** Where there is no bulkhead deck, every opening that cannot be closed watertight counts. */
function heeledClearance({ hull }: Dossier, { heeling: { vessel }, withAll }: Angles): Worked {
  vessel.equilibrium();
  const isLow = (opening: Opening) =>
    hull.hasBulkheadDeck === false ||
    opening.position[2] < deckHeightAt(vessel.model.hull.solid, opening) - 1e-6;
  const [openings, { position, angle }] = gather(() => {
    const low = openingsNot('watertight', hull).filter(isLow);
    if (!low.length) throw notApplicable('Every opening below the bulkhead deck closes watertight.');
    return low;
  }, withAll);
  const { height, index } = lowestPoint(position, positionsOf(openings));
  return stated(`Height of "${openings[index].name}" above the water at that heel`, height, 'm', angle);
}

export const residualClearance = intactRule({
  id: 'passenger.intact.residual-clearance',
  provision: '15-3.3(vii)',
  title: 'Residual safety clearance of openings below the bulkhead deck',
  figures: { leastClearance: [0.1, 'm'] },
  judge: (context, condition) => {
    const criterion = notUnder('residualClearance', 'm', context.figures.leastClearance, (angles: Angles) =>
      heeledClearance(context, angles),
    );
    return toWorseSide(context, condition, criterion, openingData, momentData);
  },
});

export const intactCriteria = [
  greatestLever,
  downfloodingAngle,
  areaUnderCurve,
  initialGm,
  heelUnderMoments,
  residualFreeboard,
  residualClearance,
];
