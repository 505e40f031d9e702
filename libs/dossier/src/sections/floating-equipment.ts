import {
  amount,
  date,
  flag,
  group,
  metres,
  namedList,
  oneOf,
  point,
  positive,
  text,
  tonnes,
} from '../fields';
import { operatingCondition } from './floating-conditions';
import { crane } from './floating-crane';
import { referenceTo } from './name-references';

export type { OperatingCondition, StatedMoment, WindArea, WorkingLoad } from './floating-conditions';
export type { Crane, Reach } from './floating-crane';

const signature = { by: text('Who says so'), date: date('When'), evidence: text('The document') };

const alarm = group('The general alarm', {
  fitted: flag('There is one').optional(),
  fromWheelhouse: flag('It can be set off from the wheelhouse, or there is no wheelhouse').optional(),
  fromWorkStations: flag('It can be set off from the main work stations').optional(),
  places: namedList(
    'Sound levels in the accommodation and at every control centre',
    group('A place where the alarm must be heard', {
      name: text('Name'),
      signalDba: amount('dB(A)', 'Level of the alarm', 200).optional(),
      noiseDba: amount('dB(A)', 'Greatest level without the alarm', 200).optional(),
    }),
  ).optional(),
});

const heelingTest = group('The lightship as the heeling test found it', {
  mass: positive('t', 'Mass', 1e6).optional(),
  cog: point('Centre of gravity, [x, y, z]').optional(),
});

const draughtCheck = group('The check on a calculated lightship, in place of a heeling test', {
  draughtAft: amount('m', 'Measured draught at x = 0, mean of both sides', 100).optional(),
  draughtForward: amount('m', 'Measured draught at x = L, mean of both sides', 100).optional(),
  displacement: positive(
    't',
    'Displacement at those draughts; used only where there is no hull',
    1e6,
  ).optional(),
  otherMass: tonnes('All that was on board beyond the lightship').optional(),
  waterDensity: positive('t/m³', 'Density of the water, if not that of the zones', 1.3).min(0.9).optional(),
});

export const floatingEquipment = group('Working gear and operating conditions', {
  float: oneOf(
    ['vertical-sides', 'slanting-sides', 'other-shape', 'several-floats'],
    'Shape of the float: a pontoon with vertical or slanting sides, or otherwise',
  ).optional(),
  dredger: oneOf(
    ['none', 'clamshell', 'hydraulic', 'other'],
    'Kind of dredger; hydraulic is an excavator',
  ).optional(),
  liftingForceKn: positive('kN', 'Greatest lifting force of a hydraulic dredger', 1e6).optional(),
  hoists: flag('Loads are lifted by hoists. Taken as true where `crane` is given').optional(),
  personsAboard: flag('Persons are on board during work').optional(),
  bilgePumpMotorDriven: flag('The bilge pump is driven by a motor').optional(),
  looseWorkingGear: flag('Working gear stands on deck without being permanently attached').optional(),
  otherGasInstallations: flag('There are liquefied-gas installations beyond domestic ones').optional(),
  alarm: alarm.prefault({}),
  heelingTest: heelingTest.optional(),
  draughtCheck: draughtCheck.optional(),
  operatingConditions: namedList('Conditions at work and on passage', operatingCondition).max(100).optional(),
  crane: crane.optional(),
  sleptOnBoard: flag(
    'Somebody sleeps on board at night during service. For a derogation under 17-2.1(iii)',
  ).optional(),
  electricLighting: flag(
    'Electricity lights the accommodation well enough. For a derogation under 17-2.2(ii)',
  ).optional(),
  gearHeelsOrTrims: flag(
    'The working gear can alter heel or trim. For a derogation under 17-10.1',
  ).optional(),
  cogMayShift: flag('The centre of gravity may move. For a derogation under 17-10.1').optional(),
  classAttestation: group(
    "A recognised classification society's attestation that the unit is built to its rules. For a derogation under 17-11",
    signature,
  ).optional(),
  setFreeboard: group('The residual freeboard that the Administration has set under 17-5.4', {
    freeboard: metres('Least residual freeboard'),
    ...signature,
  }).optional(),
}).superRefine(({ operatingConditions, crane: lifting }, context) => {
  if (!operatingConditions) return;
  const names = operatingConditions.map(({ name }) => name);
  referenceTo(names, 'an operating condition', context)(lifting?.condition, ['crane', 'condition']);
});
