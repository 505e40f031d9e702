import { LoadedVessel } from '@riverworthy/loading';
import { type Annex, type Context, type TableAnnex, citation } from '@riverworthy/rulebook';
import { draughtAt } from '@riverworthy/stability';
import {
  column,
  flotationAnnex,
  hullRepairsAnnexes,
  ifKnown,
  leverCurveAnnex,
  loadingAnnex,
} from '@riverworthy/stability-checks';
import { valueOf } from '@riverworthy/working';
import { draughtAmidships } from '../particulars';
import { heelingTestOf } from './15-3.1-heeling-test';
import { heelingTestAnnexes } from './15-3.1-heeling-test-annexes';
import { loadingConditionsRule } from './15-3.2-loading-conditions';
import { type Angles, anglesOf } from './15-3.3-angles';
import { endOfArea } from './15-3.3-intact-criteria';
import type { IntactFacts } from './facts';

function curveAnnex(context: Context, angles: Angles): Annex {
  const { side, curve, vessel } = angles.heeling;
  const { name } = vessel.condition;
  const heels = [angles.withWind, angles.withTurning, angles.withAll].flatMap(ifKnown);
  return leverCurveAnnex(
    { title: `Righting levers to ${side}: ${name}`, subject: name, provision: '15-3.3' },
    curve,
    {
      heelingLevers: heels.map(({ name: moments, lever }) => ({ name: moments, lever: lever.value })),
      angles: [
        { name: 'φmom', heel: ifKnown(angles.φmom).at(0)?.value },
        { name: 'φmax', heel: angles.φmax().value },
        { name: 'φf', heel: ifKnown(angles.downflooding).at(0)?.angle },
      ],
      areas: ifKnown(() => ({ name: 'A', from: 0, to: endOfArea(context, angles).value })),
    },
  );
}

/** Both sides are drawn only where their curves, levers or marks differ. */
function curveAnnexes(context: Context, vessel: LoadedVessel): Annex[] {
  const sides = vessel.sides.map((heeling) => anglesOf(heeling, context));
  const [starboard, port] = sides.map(({ heeling, φf, φmom }) => [
    ...[0, 10, 20, 30].map((heel) => heeling.curve.gz(heel)),
    ...[φf, φmom].flatMap(ifKnown).map(valueOf),
  ]);
  const alike =
    starboard.length === port.length && starboard.every((each, i) => Math.abs(each - port[i]) < 1e-3);
  return (alike ? sides.slice(0, 1) : sides).map((angles) => curveAnnex(context, angles));
}

const LENGTHS = {
  aft: 'T aft',
  draught: 'T amidships',
  forward: 'T forward',
  lcb: 'LCB',
  kb: 'KB',
  kg: 'KG',
  freeSurface: 'Free surfaces',
  gm: 'GM',
};

const COLUMNS: TableAnnex['columns'] = [
  { key: 'condition', label: 'Condition' },
  column('displacement', 'Displacement', 't', 2),
  ...Object.entries(LENGTHS).map(([key, label]) => column(key, label, 'm')),
  column('list', 'List', '°', 2),
];

function hydrostaticsRow(context: Context, vessel: LoadedVessel): TableAnnex['rows'][number] {
  const position = vessel.upright();
  const [aft, draught] = [draughtAt(position, 0), draughtAmidships(context, position)];
  return {
    condition: vessel.condition.name,
    displacement: vessel.body.displacement,
    aft,
    draught,
    forward: 2 * draught - aft,
    lcb: position.centreOfBuoyancy[0],
    kb: position.centreOfBuoyancy[2],
    kg: position.centreOfGravity[2],
    freeSurface: position.freeSurfaceCorrection,
    gm: position.gm,
    list: vessel.equilibrium().heel,
  };
}

function conditionAnnexes(context: Context<IntactFacts>): Annex[] {
  const { standard, halfFull, greatestDraught } = context.facts;
  const cited = citation(context, loadingConditionsRule);
  const vessels = [...standard(), ...halfFull(), greatestDraught].flatMap(({ name, vessel }) =>
    ifKnown(vessel).filter(({ condition }) => condition.name === name),
  );
  const rows = vessels.flatMap((vessel) => ifKnown(() => hydrostaticsRow(context, vessel)));
  const title = 'Hydrostatics of the loading conditions';
  const afloat = (vessel: LoadedVessel, name: string) => [
    flotationAnnex(
      { title: `At rest: ${name}`, subject: name, ...cited },
      vessel.equilibrium(),
      vessel.body.displacement,
    ),
    ...curveAnnexes(context, vessel),
  ];
  return [
    ...(rows.length
      ? [{ kind: 'table', topic: 'hydrostatics', title, ...cited, columns: COLUMNS, rows } as const]
      : []),
    ...vessels.flatMap((vessel) => {
      const { model, condition } = vessel;
      const isHalfFull = halfFull().some(({ name }) => name === condition.name);
      return [
        loadingAnnex(model, condition),
        ...(isHalfFull ? [] : ifKnown(() => afloat(vessel, condition.name)).flat()),
      ];
    }),
  ];
}

export const intactAnnexes = (context: Context<IntactFacts>): Annex[] => [
  ...ifKnown(context.facts.model).flatMap(hullRepairsAnnexes),
  ...ifKnown(() => heelingTestOf(context, context.facts.model)).flatMap(heelingTestAnnexes),
  ...(context.vessel.type === 'passenger' ? conditionAnnexes(context) : []),
];
