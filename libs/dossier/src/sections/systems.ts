import { count, flag, group, oneOf } from '../fields';

export const systems = group('Propulsion, power and radar', {
  mainPropulsion: oneOf(
    ['propeller', 'rudder-propeller', 'cycloidal', 'water-jet', 'paddle-wheel'],
    'Kind of main propulsion',
  ).optional(),
  propulsionUnits: count('Number of propellers or other propulsion units, thrusters not counted').optional(),
  bowThruster: flag('Has a bow thruster').optional(),
});
