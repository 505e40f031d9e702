import { LoadedVessel } from '@riverworthy/loading';
import type { Annex, Context, LeverCurveAnnex, TableAnnex } from '@riverworthy/rulebook';
import { citation } from '@riverworthy/rulebook';
import { draughtAt } from '@riverworthy/stability';
import {
  column,
  flotationAnnex,
  ifKnown,
  leverCurveAnnex,
  loadingAnnex,
} from '@riverworthy/stability-checks';
import { afloatWith } from './20B-3-conditions';
import { gustOn, weather, weatherAreas } from './20B-3.5.1-weather';
import { jerkCheck, jerkOn, towlineJerk } from './20B-3.6.3-tugs';
import type { SeaCondition, SeaFacts } from './facts';

function weatherCurve(context: Context, loaded: SeaCondition): LeverCurveAnnex {
  const heading = {
    title: `Weather criterion: ${loaded.name}`,
    subject: loaded.name,
    ...citation(context, weather),
  };
  const gusted = ifKnown(() => gustOn(context, loaded, weatherAreas(context, loaded).side)).at(0);
  if (!gusted)
    return leverCurveAnnex(
      { ...heading, title: `Righting levers: ${loaded.name}` },
      loaded.vessel().body.curve('starboard'),
    );
  const { curve, lever, gust, heel, start, crossing, flooding, end, roll } = gusted;
  const annex = leverCurveAnnex({ ...heading, note: roll.note }, curve, {
    heelingLevers: [
      { name: 'Steady wind, lw1', lever: lever.value },
      { name: 'Gust, lw2', lever: gust.value },
    ],
    angles: [
      { name: 'Roll to windward, φa', heel: start.value },
      { name: 'Steady heel, φ0', heel: heel.value },
      { name: 'Flooding angle, φf', heel: flooding },
    ],
    areas: [
      { name: 'Area a', from: start.value, to: crossing.value, above: gust.value },
      { name: 'Area b', from: crossing.value, to: Math.max(crossing.value, end.value), above: gust.value },
    ],
  });
  // Area a lies under the lever, and the criterion takes its size.
  return { ...annex, areas: annex.areas.map((each) => ({ ...each, area: Math.abs(each.area) })) };
}

function towlineCurve(context: Context, loaded: SeaCondition): LeverCurveAnnex {
  const { curve, list, rolled, admissible } = jerkOn(context, loaded, jerkCheck(context, loaded).side);
  const heading = {
    title: `Jerk of the towline: ${loaded.name}`,
    subject: loaded.name,
    ...citation(context, towlineJerk),
  };
  return leverCurveAnnex({ ...heading, note: 'Without free surfaces.' }, curve, {
    angles: [
      { name: 'Roll, φk', heel: rolled.value },
      { name: 'Admissible heel, φperm', heel: admissible.value },
    ],
    areas: [
      { name: 'Taken by the roll, dk', from: list, to: rolled.value },
      { name: 'Left for the jerk, dperm − dk', from: rolled.value, to: admissible.value },
    ],
  });
}

const annexesOf = (context: Context, loaded: SeaCondition, vessel: LoadedVessel): Annex[] => [
  { ...loadingAnnex(vessel.model, vessel.condition), title: `Loading at sea: ${loaded.name}` },
  flotationAnnex(
    { title: `Afloat at sea: ${loaded.name}`, subject: loaded.name },
    vessel.equilibrium(),
    vessel.body.displacement,
  ),
  weatherCurve(context, loaded),
  ...(context.vessel.type === 'tug' ? ifKnown(() => towlineCurve(context, loaded)) : []),
];

const COLUMNS: TableAnnex['columns'] = [
  { key: 'condition', label: 'Condition' },
  column('displacement', 'Displacement', 't', 1),
  column('aft', 'Draught aft', 'm'),
  column('forward', 'Draught forward', 'm'),
  column('heel', 'Heel', '°', 2),
  column('kg', 'KG', 'm'),
  column('gm', 'GM, corrected', 'm'),
];

function summaryRow(
  { vessel: { lengthWaterline } }: Context,
  vessel: LoadedVessel,
): TableAnnex['rows'][number] {
  const upright = vessel.upright();
  return {
    condition: vessel.condition.name,
    displacement: vessel.body.displacement,
    aft: draughtAt(upright, 0),
    forward: lengthWaterline === undefined ? null : draughtAt(upright, lengthWaterline),
    heel: vessel.equilibrium().heel,
    kg: upright.centreOfGravity[2],
    gm: upright.gm,
  };
}

export function seaAnnexes(context: Context<SeaFacts>): Annex[] {
  const afloat = context.facts
    .atSea()
    .flatMap((loaded) => ifKnown(() => ({ loaded, vessel: afloatWith(loaded) })));
  if (!afloat.length) return [];
  const heading = {
    title: 'Loading conditions at sea',
    provision: '20B-3.3.2',
    place: 'hydrostatics',
  } as const;
  return [
    {
      kind: 'table',
      topic: 'result',
      ...heading,
      columns: COLUMNS,
      rows: afloat.map(({ vessel }) => summaryRow(context, vessel)),
    },
    ...afloat.flatMap(({ loaded, vessel }) => annexesOf(context, loaded, vessel)),
  ];
}
