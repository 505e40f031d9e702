import {
  type Annex,
  type Context,
  type LeverCurveAnnex,
  type TableAnnex,
  Undecided,
  attempt,
} from '@riverworthy/rulebook';
import { draughtAt } from '@riverworthy/stability';
import { flotationAnnex, leverCurveAnnex, loadingAnnex } from '@riverworthy/vessel';
import type { Loaded, SeaContext } from './afloat';
import { jerkCheck, jerkOn } from './towline';
import { areaCheck, gustOn } from './weather';

function ifKnown<T>(work: () => T): T[] {
  const result = attempt(work);
  return result instanceof Undecided ? [] : [result];
}

function weatherCurve(context: Context, loaded: Loaded): LeverCurveAnnex {
  const heading = {
    title: `Weather criterion: ${loaded.name}`,
    subject: loaded.name,
    provision: '20B-3.5.1',
  };
  const weather = attempt(() => gustOn(context, loaded, areaCheck(context, loaded).side));
  if (weather instanceof Undecided)
    return leverCurveAnnex(
      { ...heading, title: `Righting levers: ${loaded.name}` },
      loaded.afloat().body.curve('starboard'),
    );
  const { curve, lever, gust, heel, start, crossing, flooding, end, roll } = weather;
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

function towlineCurve(context: Context, loaded: Loaded): LeverCurveAnnex {
  const { curve, rest, rolled, admissible } = jerkOn(
    context,
    loaded,
    jerkCheck(context, loaded).side,
    'greatest lever',
  );
  const provision = context.edition === '2011' ? '20B-3.6.3(ii)' : '20B-3.6.4(ii)';
  const heading = {
    title: `Jerk of the towline: ${loaded.name}`,
    subject: loaded.name,
    provision,
    note: 'Without free surfaces.',
  };
  return leverCurveAnnex(heading, curve, {
    angles: [
      { name: 'Roll, φk', heel: rolled.value },
      { name: 'Admissible heel, φperm', heel: admissible.value },
    ],
    areas: [
      { name: 'Taken by the roll, dk', from: rest, to: rolled.value },
      { name: 'Left for the jerk, dperm − dk', from: rolled.value, to: admissible.value },
    ],
  });
}

function annexesOf(context: Context, loaded: Loaded): Annex[] {
  return ifKnown(loaded.afloat).flatMap(({ model, condition, body, atRest }) => [
    { ...loadingAnnex(model, condition), title: `Loading at sea: ${loaded.name}` },
    flotationAnnex(
      { title: `Afloat at sea: ${loaded.name}`, subject: loaded.name },
      atRest,
      body.displacement,
    ),
    weatherCurve(context, loaded),
    ...(context.vessel.type === 'tug' ? ifKnown(() => towlineCurve(context, loaded)) : []),
  ]);
}

function summary({ vessel: { lengthWaterline }, facts }: SeaContext): TableAnnex[] {
  const rows = facts.riverSea.flatMap(({ name, afloat }) =>
    ifKnown(afloat).map(({ body, upright, atRest }) => ({
      condition: name,
      displacement: body.displacement,
      aft: draughtAt(upright, 0),
      forward: lengthWaterline === undefined ? null : draughtAt(upright, lengthWaterline),
      heel: atRest.heel,
      kg: upright.centreOfGravity[2],
      gm: upright.gm,
    })),
  );
  const columns: TableAnnex['columns'] = [
    { key: 'condition', label: 'Condition' },
    { key: 'displacement', label: 'Displacement', unit: 't', decimals: 1 },
    { key: 'aft', label: 'Draught aft', unit: 'm', decimals: 3 },
    { key: 'forward', label: 'Draught forward', unit: 'm', decimals: 3 },
    { key: 'heel', label: 'Heel', unit: '°', decimals: 2 },
    { key: 'kg', label: 'KG', unit: 'm', decimals: 3 },
    { key: 'gm', label: 'GM, corrected', unit: 'm', decimals: 3 },
  ];
  return rows.length
    ? [
        {
          kind: 'table',
          topic: 'result',
          title: 'Loading conditions at sea',
          provision: '20B-3.3.2',
          columns,
          rows,
        },
      ]
    : [];
}

export const riverSeaAnnexes = (context: SeaContext): Annex[] => [
  ...summary(context),
  ...context.facts.riverSea.flatMap((loaded) => annexesOf(context, loaded)),
];
