// A box-shaped day-trip vessel, and the closed forms that hold while its sides are walls.
import { assessWith, merged } from '@riverworthy/rulebook/testing';
import { hullStability } from '../src';
import { calculateOn } from './calculate';

export const [L, B, H] = [40, 8, 3];
export const DEGREE = Math.PI / 180;

/** 304 t with everyone aboard, and then at a draught of 0.95 m. */
export const PONTOON = {
  format: 1,
  vessel: {
    name: 'Pontoon',
    type: 'passenger',
    length: L,
    lengthWaterline: L,
    breadth: B,
    depth: H,
    draught: 1,
    maxSpeedKmh: 18,
  },
  navigation: { zones: ['2'] },
  passengers: { service: 'day-trip', max: 196, crew: 4, deckHeight: 2 },
  hull: {
    box: { length: L, breadth: B, depth: H },
    windageProfile: [
      [0, 0],
      [L, 0],
      [L, 5],
      [0, 5],
    ],
    openings: [],
    hasBulkheadDeck: true,
  },
  loading: { lightship: { mass: 289, cog: [20, 0, 3] }, tanks: [] },
  systems: { mainPropulsion: 'propeller' },
};

export const assess = (...changes) => assessWith(hullStability, merged(PONTOON, ...changes));

export const calculate = (name, parameters, ...changes) =>
  calculateOn(merged(PONTOON, ...changes), name, parameters);

export const lightshipAt = (kg, y = 0) => ({ loading: { lightship: { cog: [20, y, kg] } } });
export const opening = (y, z, closure = 'none') => ({
  hull: { openings: [{ name: 'window', position: [20, y, z], closure }] },
});

export const START = { subject: 'start-of-voyage' };

/** Holds 40 m³. */
export const tank = (content, more = {}) => ({
  name: content,
  content,
  x: [15, 25],
  y: [-2, 2],
  z: [0, 1],
  ...more,
});

export const bm = (draught) => B ** 2 / (12 * draught);

/** The wall-sided lever. */
export const wallSided = (heel, draught, kg) =>
  Math.sin(heel * DEGREE) *
  (draught / 2 + bm(draught) - kg + (bm(draught) * Math.tan(heel * DEGREE) ** 2) / 2);

/** Where a rising function passes zero. */
export function root(f, low, high) {
  for (let i = 0; i < 60; i++) {
    const middle = (low + high) / 2;
    if (f(middle) > 0) high = middle;
    else low = middle;
  }
  return low;
}

/** The moments of 15-3.4 to 15-3.6 in kN·m, and the heel under any sum of them. */
export function byHand({ passengers = 196, draught = 0.95, kg = 3 } = {}) {
  const mass = L * B * draught;
  return {
    persons: (9.81 * 1.1 * passengers * 0.075 * B) / 2,
    wind: 0.25 * L * (5 - draught) * 2.5,
    turning: ((0.45 * 25 * mass) / L) * (kg - draught / 2),
    heel: (moment) => root((heel) => wallSided(heel, draught, kg) - moment / 9.81 / mass, 0, 40),
  };
}
