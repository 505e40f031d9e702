import { type Annex, type Context, type TableAnnex, Undecided, valueOf } from '@riverworthy/rulebook';
import { draughtAt } from '@riverworthy/stability';
import { flotationAnnex, hullRepairsAnnexes, leverCurveAnnex, loadingAnnex } from '@riverworthy/vessel';
import { endOfArea } from './criteria';
import type { IntactFacts } from './facts';
import { heelingTestAnnexes } from './heeling-test-annexes';
import { evaluateHeelingTest } from './heeling-test';
import { type Heeling, type LoadedVessel, Lost } from './loaded-vessel';

/** The value alone in a list, or nothing where it cannot be had. The findings say why. */
function ifKnown<T>(work: () => T): T[] {
  try {
    return [work()];
  } catch (error) {
    if (error instanceof Undecided || error instanceof Lost) return [];
    throw error;
  }
}

function curveAnnex(heeling: Heeling): Annex {
  const { name } = heeling.vessel.condition;
  const heels = [heeling.withWind, heeling.withTurning, heeling.withAll].flatMap(ifKnown);
  const heading = {
    title: `Righting levers to ${heeling.side}: ${name}`,
    subject: name,
    provision: '15-3.3',
  };
  return leverCurveAnnex(heading, heeling.curve, {
    heelingLevers: heels.map(({ name: moments, lever }) => ({ name: moments, lever: lever.value })),
    angles: [
      { name: 'φmom', heel: ifKnown(() => heeling.momentAngle().value).at(0) },
      { name: 'φmax', heel: heeling.peak().value },
      { name: 'φf', heel: ifKnown(heeling.flooding).at(0)?.angle },
    ],
    areas: ifKnown(() => ({ name: 'A', from: 0, to: endOfArea(heeling).value })),
  });
}

/** Both sides are drawn only where their curves, levers or marks differ. */
function curveAnnexes({ sides }: LoadedVessel): Annex[] {
  const figures = (heeling: Heeling) => [
    ...[0, 10, 20, 30].map((heel) => heeling.curve.gz(heel)),
    ...ifKnown(() => heeling.floodingAngle().value),
    ...ifKnown(() => heeling.momentAngle().value),
  ];
  const [starboard, port] = sides.map(figures);
  const alike =
    starboard.length === port.length && starboard.every((each, i) => Math.abs(each - port[i]) < 1e-3);
  return (alike ? sides.slice(0, 1) : sides).map(curveAnnex);
}

const COLUMNS: TableAnnex['columns'] = [
  { key: 'condition', label: 'Condition' },
  { key: 'displacement', label: 'Displacement', unit: 't', decimals: 2 },
  ...Object.entries({
    aft: 'T aft',
    draught: 'T amidships',
    forward: 'T forward',
    lcb: 'LCB',
    kb: 'KB',
    kg: 'KG',
    freeSurface: 'Free surfaces',
    gm: 'GM',
  }).map(([key, label]) => ({ key, label, unit: 'm', decimals: 3 })),
  { key: 'list', label: 'List', unit: '°', decimals: 2 },
];

function hydrostaticsRow(vessel: LoadedVessel): TableAnnex['rows'][number] {
  const { position, displacement, draught } = vessel.upright();
  const aft = draughtAt(position, 0);
  return {
    condition: vessel.condition.name,
    displacement,
    aft,
    draught: valueOf(draught),
    forward: 2 * valueOf(draught) - aft,
    lcb: position.centreOfBuoyancy[0],
    kb: position.centreOfBuoyancy[2],
    kg: position.centreOfGravity[2],
    freeSurface: position.freeSurfaceCorrection,
    gm: position.gm,
    list: vessel.atRest().heel,
  };
}

function floating(vessel: LoadedVessel): Annex[] {
  const { name } = vessel.condition;
  const heading = { title: `At rest: ${name}`, subject: name, provision: '15-3.2' };
  return [flotationAnnex(heading, vessel.atRest(), vessel.body.displacement), ...curveAnnexes(vessel)];
}

function conditionAnnexes({ intact: { standard, halfFull, greatestDraught } }: IntactFacts): Annex[] {
  const trials = [...standard, ...halfFull, greatestDraught];
  const vessels = trials.flatMap(({ name, loaded }) =>
    ifKnown(loaded).filter(({ condition }) => condition.name === name),
  );
  const rows = vessels.flatMap((vessel) => ifKnown(() => hydrostaticsRow(vessel)));
  const table: Annex = {
    kind: 'table',
    topic: 'hydrostatics',
    title: 'Hydrostatics of the loading conditions',
    provision: '15-3.2',
    columns: COLUMNS,
    rows,
  };
  const hasCurve = ({ condition }: LoadedVessel) => !halfFull.some(({ name }) => name === condition.name);
  return [
    ...(rows.length ? [table] : []),
    ...vessels.flatMap((vessel) => [
      loadingAnnex(vessel.model, vessel.condition),
      ...(hasCurve(vessel) ? ifKnown(() => floating(vessel)).flat() : []),
    ]),
  ];
}

export function intactAnnexes(context: Context<IntactFacts>): Annex[] {
  const { model } = context.facts.intact;
  return [
    ...ifKnown(model).flatMap(({ hull }) => hullRepairsAnnexes(hull)),
    ...ifKnown(() => evaluateHeelingTest(context, model)).flatMap(heelingTestAnnexes),
    ...(context.vessel.type === 'passenger' ? conditionAnnexes(context.facts) : []),
  ];
}
