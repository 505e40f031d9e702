import type { z } from 'zod';
import { amount, count, flag, group, list, metres, namedList, oneOf, positive, text } from '../fields';

const boat = group('A boat', {
  name: text('Name'),
  kind: oneOf(['ships-boat', 'lifeboat', 'rescue-boat'], 'What it is carried as'),
  capacity: count('Persons that it seats').optional(),
  motorised: flag('Has an engine').optional(),
  searchlight: flag('Has a searchlight').optional(),
  fireproof: flag('Is a fireproof lifeboat').optional(),
  launchesEitherSide: flag('Can be launched from either side of the vessel').optional(),
  servesAsRescueBoat: flag("A lifeboat or ship's boat that is also the rescue boat").optional(),
});
export type Boat = z.output<typeof boat>;

const barRoom = group('A room below deck with a CO₂ bar system', {
  name: text('Name'),
  automaticVentilation: flag('Has an automatic ventilation system').optional(),
  ductHeight: amount('m', 'Height above the floor at which the ventilation ducts end', 10).optional(),
});

const compartments = (description: string) => list(description, text('A name from hull.compartments'));

export const lifesaving = group('Life-saving and safety equipment', {
  passengerLifejackets: count("Lifejackets for passengers, without the children's").optional(),
  childLifejackets: count('Additional lifejackets for children').optional(),
  crewLifejackets: count('Lifejackets for the crew and shipboard personnel').optional(),
  baseLifebuoys: count('Lifebuoys that 10-5.3.4 and 10-5.4 ask for').optional(),
  lifebuoysWithLine: count(
    'Lifebuoys with a buoyant line. Count one with a line and a light once',
  ).optional(),
  lifebuoysWithLight: count('Lifebuoys with a self-igniting light').optional(),
  lifebuoyLineLength: metres('Length of the shortest lifebuoy line').optional(),
  lifebuoyLineDiameterMm: positive('mm', 'Diameter of the lifebuoy lines', 100).optional(),
  collectiveCapacity: count(
    'Persons that the collective appliances of 10-5.1.1.1 take; 0 if none',
  ).optional(),
  boats: namedList("Ship's boats, lifeboats and rescue boats", boat).optional(),
  recoveryInstallation: flag('Has an installation to recover persons from the water').optional(),
  personsOnBoard: count('Tankers: greatest number of persons on board').optional(),
  freeFallRaftCapacity: count('Persons to be taken by free-fall liferafts; 0 if there are none').optional(),
  marineEvacuationSystem: flag('Has a marine evacuation system').optional(),
  immersionSuits: count('Immersion suits').optional(),
  lowestAlarmTrigger: metres('Height of the lowest alarm trigger above its floor').optional(),
  highestAlarmTrigger: metres('Height of the highest alarm trigger above its floor').optional(),
  alarmTriggerCompartments: compartments('Watertight compartments with an alarm trigger').optional(),
  bilgeAlarmCompartments: compartments('Watertight compartments with a bilge level alarm').optional(),
  bilgePumps: count('Motor-driven bilge pumps').optional(),
  co2BarRooms: namedList('Rooms below deck with a CO₂ bar system', barRoom).optional(),
});
export type Lifesaving = z.output<typeof lifesaving>;
