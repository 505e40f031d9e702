import type { z } from 'zod';
import { amount, count, flag, group, oneOf, positive, signed } from '../fields';
import { emergencySupply, lighting } from './electrical';
import { radars } from './radar';

const appliances = group('Flame appliances on board; 0 where there are none', {
  fuelLamps: count('Lamps that burn liquefied gas or liquid fuel').optional(),
  vaporizingOilStoves: count('Stoves with a vaporizing oil burner').optional(),
  solidFuelHeaters: count('Heaters that burn solid fuel').optional(),
  wickBurners: count('Devices with a wick burner').optional(),
  liquefiedGasDevices: count('Liquefied gas devices').optional(),
  carbonMonoxideAlarm: flag('The gas installations have a suitable carbon monoxide alarm').optional(),
  explosiveGasAlarm: flag('The gas installations have a suitable alarm for explosive mixtures').optional(),
});

const secondPropulsion = group('The propulsion that serves when the main one breaks down', {
  fitted: flag('There is a second propulsion system').optional(),
  independent: flag('It works whatever part of the main system has failed').optional(),
  givesSteerageway: flag('It keeps steerageway on the vessel by itself').optional(),
  separateEngineRoom: flag('It stands in an engine room of its own').optional(),
  commonPartition: oneOf(
    ['not-adjacent', 'A60', 'A30', 'A15', 'A0', 'B15', 'B0', 'unclassed'],
    'Weakest partition that the two engine rooms share',
  ).optional(),
});

const celsius = (description: string) => signed('°C', description, 100);
const angle = (description: string) => amount('°', description, 90);

const powerPlant = group('What the power plant, systems and equipment are designed for', {
  closedSpaceMinC: celsius('Lowest air temperature in closed spaces').optional(),
  closedSpaceMaxC: celsius('Highest air temperature in closed spaces').optional(),
  openDeckMinC: celsius('Lowest air temperature on the open deck').optional(),
  openDeckMaxC: celsius('Highest air temperature on the open deck').optional(),
  outboardWaterC: celsius('Temperature of the outboard water').optional(),
  list: angle('Permanent list, together with `trim`').optional(),
  trim: angle('Permanent trim, together with `list`').optional(),
  roll: angle('Roll, together with `pitch`').optional(),
  pitch: angle('Pitch, together with `roll`').optional(),
  combustionEngines: flag('The main engines are internal combustion engines').optional(),
  reversingFullSpeedS: positive('s', 'Longest time to reverse a main engine at full speed', 3600).optional(),
  reversingLowSpeedS: positive('s', 'Longest time to reverse a main engine at low speed', 3600).optional(),
});

export const systems = group('Propulsion, power and radar', {
  mainPropulsion: oneOf(
    ['propeller', 'rudder-propeller', 'cycloidal', 'water-jet', 'paddle-wheel'],
    'Kind of main propulsion',
  ).optional(),
  propulsionUnits: count('Number of propellers or other propulsion units, thrusters not counted').optional(),
  bowThruster: flag('Has a bow thruster').optional(),
  sternThruster: flag('Has a stern thruster, beside its steering gear').optional(),
  lateralProjectionArea: positive(
    'm²',
    'Side area of the whole vessel, above and below water, with deck cargo',
  ).optional(),
  auxiliaryPowerPlant: flag('Has a power plant. Needed only if the vessel is not self-propelled').optional(),
  sailingVessel: flag('Is a sailing vessel, whose lights must stand more heel').optional(),
  nationalLightRules: oneOf(
    ['never', 'partly', 'always'],
    'How much of its inland navigation is in Belarus, Kazakhstan, Lithuania, Moldova, Russia or Ukraine',
  ).optional(),
  largeWaters: flag('Sails on large lakes, on reservoirs or in coastal waters').optional(),
  appliances: appliances.prefault({}),
  secondPropulsion: secondPropulsion.prefault({}),
  lighting: lighting.prefault({}),
  emergencySupply: emergencySupply.prefault({}),
  powerPlant: powerPlant.prefault({}),
  radars: radars.optional(),
});
export type Systems = z.output<typeof systems>;
