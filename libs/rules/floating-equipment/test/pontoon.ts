import { assessWith, merged } from '@riverworthy/rulebook/testing';
import { floatingEquipment } from '../src';

export const RADIANS = Math.PI / 180;

/** 1.6 × 0.25 × 50 × (2 + 1.5 / 2) = 55 kN·m. */
export const WIND = { name: 'side', area: 50, centreHeight: 3.5, shape: 'solid' };

export const CONDITION = {
  name: 'work',
  underWay: false,
  acrossCurrent: false,
  inertiaMatters: false,
  loads: [],
  windAreas: [WIND],
  moments: [],
};

/** A box of 30 × 10 m that floats at 1 m: KB 0.5 m, BM 8.333 m, KG 2 m. */
const PONTOON = {
  vessel: {
    type: 'floating-equipment',
    length: 30,
    breadth: 10,
    depth: 2,
    draught: 1.5,
    selfPropelled: false,
  },
  hull: { box: { length: 30, breadth: 10, depth: 2 }, openings: [] },
  loading: { lightship: { mass: 300, cog: [15, 0, 2] }, tanks: [] },
};

export const pontoon = (condition = {}, ...changes) =>
  merged(
    PONTOON,
    { floatingEquipment: { operatingConditions: [{ ...CONDITION, ...condition }] } },
    ...changes,
  );

export const assess = (condition = {}, ...changes) =>
  assessWith(floatingEquipment, pontoon(condition, ...changes));

export const withDepth = (depth) => ({ vessel: { depth }, hull: { box: { depth } } });

export const equipment = (fields) => ({ floatingEquipment: fields });

/** The heel in radians at which a wall-sided box balances, by the textbook formula. Moments are to one side, in t·m. */
export function wallSidedHeel({
  mass = 300,
  kg = 2,
  massMoment = 0,
  otherMoment = 55 / 9.81,
  freeSurface = 0,
} = {}) {
  const draught = mass / 300;
  const bm = 100 / (12 * draught) - freeSurface / mass;
  const excess = (φ) =>
    Math.sin(φ) * (draught / 2 + bm - kg + (bm / 2) * Math.tan(φ) ** 2) -
    (massMoment * Math.cos(φ) + otherMoment) / mass;
  let [low, high] = [0, 0.5];
  for (let i = 0; i < 60; i++)
    [low, high] = excess((low + high) / 2) < 0 ? [(low + high) / 2, high] : [low, (low + high) / 2];
  return low;
}

/** The height above the water of a point `y` out on the low side and `z` up. */
export const heightAt = (φ, { y = 5, z = 2, draught = 1 } = {}) =>
  (z - draught) * Math.cos(φ) - y * Math.sin(φ);

/** The stated moment that, with the wind, heels the bare pontoon to an angle in degrees. */
export function momentFor(degrees, draught = 1) {
  const [φ, bm] = [degrees * RADIANS, 100 / (12 * draught)];
  const gz = Math.sin(φ) * (draught / 2 + bm - 2 + (bm / 2) * Math.tan(φ) ** 2);
  return { moments: [{ name: 'winch', kind: 'equipment', heelingKnm: 9.81 * 300 * draught * gz - 55 }] };
}
