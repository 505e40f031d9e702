import { assessPassenger } from '../../test/assess';
import { radar } from '../../test/vessels';

async function radarFinding(quantity, figures, { largeWaters, zone = '3' } = { largeWaters: true }) {
  const systems = { largeWaters, radars: [{ ...radar, ...figures }] };
  return (await assessPassenger({ systems, navigation: { zones: [zone] } })).one('A7-III', { quantity });
}

it.each([
  ['minimumRange', 'minimumRange', 15, 0.1],
  ['shoreRange', 'shoreRange', 32_000, -1],
  ['shortScaleResolution', 'shortScaleResolution', 15, 0.1],
  ['otherScaleResolution', 'otherScaleResolutionPercent', 1, 0.01],
  ['angularResolution', 'angularResolution', 1.2, 0.01],
  ['variableRingError', 'variableRingError', 10, 0.1],
  ['fixedRingError', 'fixedRingErrorPercent', 1, 0.01],
  ['bearingError', 'bearingError', 1, 0.01],
  ['headingLineWidth', 'headingLineWidth', 0.5, 0.01],
  ['headingLineDeviation', 'headingLineDeviation', 0.5, 0.01],
  ['screenDiameter', 'screenDiameterMm', 270, -1],
  ['fixedRings', 'fixedRings', 4, -1],
  ['leastOffCentring', 'offCentringPercent', 25, -0.1],
  ['bearingTime', 'bearingTimeS', 5, 0.1],
  ['bearingFacilityError', 'bearingFacilityError', 1, 0.01],
  ['lowestFrequency', 'frequencyGhz', 9.3, -0.01],
  ['highestFrequency', 'frequencyGhz', 9.5, 0.01],
  ['warmUpTime', 'warmUpMinutes', 4, 0.1],
  ['antennaSpeed', 'antennaSpeedRpm', 24, -0.1],
])('%s bounds %s at %d', async (quantity, key, required, worse) => {
  const values = [required - worse, required, required + worse, undefined];
  const findings = await Promise.all(values.map((value) => radarFinding(quantity, { [key]: value })));
  expect(findings.map(({ verdict }) => verdict)).toEqual(['pass', 'pass', 'fail', 'missing-data']);
  expect(findings[3]).toMatchObject({ required, missing: [`systems.radars[0].${key}`] });
});

it.each([
  ['rangeError', { rangeErrorPercent: 0.8 }, 'pass'],
  ['rangeError', { rangeErrorPercent: 0.81 }, 'needs-review'],
  ['rangeError', { rangeErrorPercent: 1.01 }, 'fail'],
  ['greatestOffCentring', { offCentringPercent: 33.3 }, 'pass'],
  ['greatestOffCentring', { offCentringPercent: 33.4 }, 'needs-review'],
  ['rangeScales', { rangeScalesKm: [32, 16, 8, 4, 3.2, 2, 1.6, 1, 0.5] }, 'pass'],
  ['rangeScales', { rangeScalesKm: [32, 16, 8, 4, 3, 2, 1.6, 1, 0.5] }, 'fail'],
  ['rangeScales', { rangeScalesKm: [] }, 'fail'],
  ['rangeScales', { rangeScalesKm: undefined }, 'missing-data'],
])('%s with %j: %s', async (quantity, figures, verdict) => {
  expect((await radarFinding(quantity, figures)).verdict).toBe(verdict);
});

it.each([
  ['3', false, 'not-applicable'],
  ['3', undefined, 'missing-data'],
  ['restricted', false, 'fail'],
  ['RS 2,0', undefined, 'fail'],
])('a short shore range in zone %s with large waters %s: %s', async (zone, largeWaters, verdict) => {
  expect((await radarFinding('shoreRange', { shoreRange: 9000 }, { zone, largeWaters })).verdict).toBe(
    verdict,
  );
});

it('tells no radar from radar not stated', async () => {
  expect((await assessPassenger({ systems: { radars: [] } })).one('A7-III').verdict).toBe('not-applicable');
  expect((await assessPassenger({ systems: { radars: undefined } })).one('A7-III').missing).toEqual([
    'systems.radars',
  ]);
});
