// The hulls and loadings of the curve benchmarks.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readHull } from '@riverworthy/hull-files';
import { FloatingBody } from '@riverworthy/stability';
import { boundsOf, facetsOf } from '@riverworthy/hydrostatics';
import { wigley } from '@riverworthy/hydrostatics/testing';
import { plainLevers } from './plain-curve.mjs';

export const WATER_DENSITY = 1.025;

const PUBLIC_HULLS = [
  { name: 'DTMB 5415', file: 'dtmb5415.stl', scale: 1, mass: 8635, cog: [70.33, 0, 7.555], standIn: 28 },
  { name: 'DTC', file: 'DTC-scaled.stl.gz', scale: 59.407, mass: 170_000, cog: [174.6, 0, 23], standIn: 170 },
];

/** Each public hull that is in the folder, or else a Wigley hull of about as many triangles. */
export async function hullsIn(folder = process.env.RIVERWORTHY_BENCH_HULLS ?? '../shared/hulls') {
  const hulls = [];
  for (const { name, file, scale, standIn, ...loading } of PUBLIC_HULLS) {
    const path = join(folder, file);
    if (existsSync(path)) {
      const { mesh } = await readHull({ name: file, content: readFileSync(path) }, { scale });
      hulls.push({ name, mesh, ...loading });
    } else {
      console.log(`${path} is not there, so a generated hull stands in for ${name}.\n`);
      hulls.push({ name: `Wigley ${standIn}`, mesh: wigley(standIn), mass: 2800, cog: [49, 0, 4.5] });
    }
  }
  return hulls.map((hull) => {
    const [keel, deck] = boundsOf(hull.mesh.positions).z;
    return { ...hull, facets: facetsOf(hull.mesh), middle: (keel + deck) / 2 };
  });
}

/** A new body for every curve, so that no position is remembered from another. */
export function leversOf(solid, { mass, cog }, heels) {
  const body = new FloatingBody({ hull: solid, waterDensity: WATER_DENSITY, weights: [{ mass, cog }] });
  return heels.map((heel) => body.at(heel).gz);
}

export const greatestGap = (levers, others) => Math.max(...levers.map((gz, i) => Math.abs(gz - others[i])));

export function clippedLeversOf({ facets, middle }, { mass, cog }, { heels, tolerance }) {
  return plainLevers(facets, { volume: mass / WATER_DENSITY, cog, tolerance, level: middle }, heels);
}
