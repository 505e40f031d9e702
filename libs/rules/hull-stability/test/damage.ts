import { subdivisionOf } from '@riverworthy/damage';
import { parseDossier } from '@riverworthy/dossier';
import { section } from '@riverworthy/rulebook';
import { assessWith, merged } from '@riverworthy/rulebook/testing';
import { UNECE_R61 } from '@riverworthy/unece-r61';
import { vesselJob } from '@riverworthy/vessel';
import { asSent } from '@riverworthy/working';
import { damageAnnexes, damageRules, prepareDamage } from '../src/unece-r61/damage';
import { permeabilitiesOf } from '../src/unece-r61/15-3.9-damage-extents';

export const [L, B, D] = [50, 10, 4];
/** With 100 persons aboard, the box displaces 600 t with its KG at 3 m. */
export const [MASS, KG] = [600, 3];

export const between = (...xs: number[]) =>
  xs.slice(1).map((to, i) => ({ name: `C${i + 1}`, use: 'void', x: [xs[i], to] }));

/** C4 lies amidships, from 22 to 28 m. */
export const COMPARTMENTS = between(0, 7, 14, 22, 28, 36, 43, 50);
export const replacing = (name: string, ...rooms) =>
  COMPARTMENTS.flatMap((each) => (each.name === name ? rooms.map((room) => ({ ...each, ...room })) : each));

const BOX = {
  format: 1,
  vessel: { name: 'Box', type: 'passenger', length: L, lengthWaterline: L, breadth: B, draught: 1.2 },
  navigation: { zones: ['2'] },
  passengers: { service: 'day-trip', max: 100, crew: 0, deckHeight: 2 },
  hull: {
    box: { length: L, breadth: B, depth: D },
    compartments: COMPARTMENTS,
    openings: [],
    crossFlooding: [],
  },
  loading: { lightship: { mass: MASS - 7.5, cog: [L / 2, 0, KG] }, tanks: [] },
};

const damageOnly = (rules = damageRules) =>
  section({
    service: 'hull-stability',
    rulebook: UNECE_R61,
    prepare: prepareDamage,
    rules,
    annexes: damageAnnexes,
  });

export const boxContext = (changes = {}) =>
  damageOnly().contextOf({
    dossier: parseDossier(merged(BOX, changes)),
    edition: '2011',
    date: '2026-06-01',
  });

export const boxSubdivision = (changes = {}, files = {}) =>
  subdivisionOf(
    { ...vesselJob(boxContext(changes)), permeabilities: permeabilitiesOf(boxContext()) },
    (name) => Promise.resolve(files[name]),
  );

const outcomes = new Map();

/** Without tanks the laden conditions are all alike, and many tests share a vessel, so each flooding is done once. */
async function remembering(task, job, items) {
  const flood = await task.prepare(job);
  const loadings = job.conditions.map((each) =>
    JSON.stringify([job.vessel, job.proof, { ...each, name: '' }]),
  );
  return items.map((item) => {
    const key = loadings[item.condition] + JSON.stringify([item.spaces, item.ceilings]);
    if (!outcomes.has(key)) outcomes.set(key, asSent(flood(asSent(item))));
    return outcomes.get(key);
  });
}

export async function assessBox(changes = {}, options = {}, amended = (rules) => rules) {
  const assessed = await assessWith(damageOnly(amended(damageRules)), merged(BOX, changes), {
    sweep: remembering,
    ...options,
  });
  const annex = assessed.annexes.find((each) => each.kind === 'damage-cases');
  return {
    ...assessed,
    annex,
    /** The finding for the start of the voyage. */
    laden: (provision, quantity?) =>
      assessed.one(provision, { subject: 'start-of-voyage', ...(quantity && { quantity }) }),
    result: (name, stage = 1) =>
      annex.results.find(
        (each) => each.case === name && each.stage === stage && each.condition === 'start-of-voyage',
      ),
  };
}

/** A box as a Wavefront file. */
export function boxFile({ x, y, z }) {
  const corners = x.flatMap((a) => y.flatMap((b) => z.map((c) => `v ${a} ${b} ${c}`)));
  const faces = ['1 2 4 3', '5 7 8 6', '1 5 6 2', '3 4 8 7', '1 3 7 5', '2 6 8 4'].map((face) => `f ${face}`);
  return new TextEncoder().encode([...corners, ...faces].join('\n'));
}

/** The angle, in radians up to 0.5, at which a rising function passes zero. */
export function rootOf(f) {
  let [low, high] = [0, 0.5];
  for (let i = 0; i < 60; i++)
    if (f((low + high) / 2) < 0) low = (low + high) / 2;
    else high = (low + high) / 2;
  return low;
}
