// 15-3.3: the criteria of intact stability.
import type { Dossier } from '@riverworthy/dossier';
import {
  type Check,
  type Amount,
  type Worked,
  Undecided,
  VERDICTS,
  atLeast,
  atMost,
  attempt,
  fails,
  formula,
  gather,
  given,
  notApplicable,
  stated,
} from '@riverworthy/rulebook';
import { lowestPoint } from '@riverworthy/stability';
import { HALF_FULL_STAGE, type Stage } from '../passenger-loading';
import { type Heeling, type LoadedVessel, Lost } from './loaded-vessel';
import { momentData } from './moments';
import { openingsBelowDeck } from './openings';

/** A loading condition by name, which may lack the data to be floated. */
export interface Trial {
  name: string;
  loaded: () => LoadedVessel;
}

export interface Criterion {
  provision: string;
  quantity: string;
  unit: string;
  /** A lower limit unless this is set. */
  upper?: boolean;
  required: number | ((heeling: Heeling) => Amount);
  actual: (heeling: Heeling) => Amount;
  /** What it reads from the dossier beyond the loading. */
  reads: readonly ((dossier: Dossier) => unknown)[];
}

export const GREATEST_HEEL = 12;
export const RESIDUAL_FREEBOARD = 0.2;
export const RESIDUAL_CLEARANCE = 0.1;

const openingData = ({ hull }: Dossier) => given(hull, 'openings');

const beyondMoments = (heeling: Heeling): Worked =>
  formula('φ = φmom + 3', { φmom: heeling.momentAngle() }, '°');

function usableLever(heeling: Heeling): Worked {
  const angle = formula('φ = min(φmax, φf)', { φmax: heeling.peak(), φf: heeling.floodingAngle() }, '°');
  return stated('GZ at φ, free to trim', heeling.curve.gz(angle.value), 'm', angle);
}

export const endOfArea = (heeling: Heeling): Worked =>
  formula('x = min(φmax, φf, 30)', { φmax: heeling.peak(), φf: heeling.floodingAngle() }, '°');

function area(heeling: Heeling): Worked {
  const end = endOfArea(heeling);
  return stated('Area under the lever curve from 0° to x', heeling.curve.area(0, end.value), 'm·rad', end);
}

function metacentricHeight({ vessel }: Heeling): Worked {
  // A vessel that capsizes for want of GM still has the figure to show.
  const level = vessel.body.upright();
  const { gm, freeSurfaceCorrection, centreOfGravity } =
    level && level.gm < 0 ? level : vessel.upright().position;
  const symbols = {
    KM: stated('KM at this draught and trim', gm + freeSurfaceCorrection + centreOfGravity[2], 'm'),
    KG: centreOfGravity[2],
    FS: stated('FS, the free-surface moments over the displacement', freeSurfaceCorrection, 'm'),
  };
  return formula('GM0 = KM − KG − FS', symbols, 'm');
}

function residualFreeboard(heeling: Heeling): Worked {
  const { position, angle } = heeling.withAll();
  const { height } = lowestPoint(position, heeling.vessel.deckEdge());
  return stated('Least height of the deck edge above the water at that heel', height, 'm', angle);
}

function residualClearance(heeling: Heeling): Worked {
  heeling.vessel.atRest();
  const [openings, { position, angle }] = gather(() => {
    const low = openingsBelowDeck(heeling.vessel);
    if (!low.length) throw notApplicable('Every opening below the bulkhead deck closes watertight.');
    return low;
  }, heeling.withAll);
  const { height, index } = lowestPoint(
    position,
    openings.map((opening) => opening.position),
  );
  return stated(`Height of "${openings[index].name}" above the water at that heel`, height, 'm', angle);
}

export const CRITERIA: readonly Criterion[] = [
  {
    provision: '15-3.3(i)',
    quantity: 'heelAtMaxLever',
    unit: '°',
    required: beyondMoments,
    actual: (heeling) => heeling.peak(),
    reads: [momentData],
  },
  {
    provision: '15-3.3(i)',
    quantity: 'rightingLever',
    unit: 'm',
    required: 0.2,
    actual: usableLever,
    reads: [openingData],
  },
  {
    provision: '15-3.3(ii)',
    quantity: 'downfloodingAngle',
    unit: '°',
    required: beyondMoments,
    actual: (heeling) => heeling.floodingAngle(),
    reads: [openingData, momentData],
  },
  {
    provision: '15-3.3(iii)',
    quantity: 'area',
    unit: 'm·rad',
    required: (heeling) =>
      formula('A = 0.035 + 0.001 × (30 − max(x, 15))', { x: endOfArea(heeling) }, 'm·rad'),
    actual: area,
    reads: [openingData],
  },
  {
    provision: '15-3.3(iv)',
    quantity: 'metacentricHeight',
    unit: 'm',
    required: 0.15,
    actual: metacentricHeight,
    reads: [],
  },
  {
    provision: '15-3.3(v)',
    quantity: 'heel',
    unit: '°',
    upper: true,
    required: GREATEST_HEEL,
    actual: (heeling) => heeling.momentAngle(),
    reads: [momentData],
  },
  {
    provision: '15-3.3(vi)',
    quantity: 'residualFreeboard',
    unit: 'm',
    required: RESIDUAL_FREEBOARD,
    actual: residualFreeboard,
    reads: [momentData],
  },
  {
    provision: '15-3.3(vii)',
    quantity: 'residualClearance',
    unit: 'm',
    required: RESIDUAL_CLEARANCE,
    actual: residualClearance,
    reads: [openingData, momentData],
  },
];

/** The half-full condition is for the metacentric height alone. */
export const criteriaFor = (stage: Stage): readonly Criterion[] =>
  CRITERIA.filter(({ provision }) => stage !== HALF_FULL_STAGE || provision === '15-3.3(iv)');

/** The check, or a failure where the vessel is lost before it can be made. */
export function unlessLost(labels: Partial<Check> & { quantity: string }, check: () => Check): Check {
  try {
    return check();
  } catch (error) {
    if (error instanceof Lost) return fails(labels.quantity, error.message, labels);
    throw error;
  }
}

// The two sides of a symmetrical vessel differ by what the solver leaves.
const SAME_MARGIN = 1e-7;

function worse(first: Check, second: Check): Check {
  const order = VERDICTS.indexOf(second.verdict) - VERDICTS.indexOf(first.verdict);
  if (order) return order < 0 ? second : first;
  return (second.margin ?? -Infinity) < (first.margin ?? -Infinity) - SAME_MARGIN ? second : first;
}

/** One criterion in one condition, to the worse side. */
export function judge(dossier: Dossier, criterion: Criterion, { name: subject, loaded }: Trial): Check {
  const { quantity, unit, upper, required, actual, reads } = criterion;
  const fixed = typeof required === 'number' ? required : undefined;
  const towards = (heeling: () => Heeling): Check =>
    unlessLost({ subject, quantity, unit, relation: upper ? '<=' : '>=', required: fixed }, () =>
      (upper ? atMost : atLeast)(quantity, unit, {
        subject,
        required: typeof required === 'number' ? required : () => required(heeling()),
        actual: () => actual(heeling()),
      }),
    );
  const vessel = attempt(loaded);
  if (vessel instanceof Undecided)
    return towards(() => gather(loaded, ...reads.map((read) => () => read(dossier)))[0].sides[0]);
  return vessel.sides.map((heeling) => towards(() => heeling)).reduce(worse);
}
