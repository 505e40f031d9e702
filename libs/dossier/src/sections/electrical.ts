import { amount, flag, group, oneOf, positive } from '../fields';

const SUPPLIES = ['unlit', 'main', 'main-and-emergency'] as const;

const place = (description: string) => oneOf(SUPPLIES, description).optional();
const placeIfAny = (description: string) => oneOf([...SUPPLIES, 'no-such-place'], description).optional();

export const lighting = group('How each kind of place is lit; the worst lit one of its kind counts', {
  lifesavingStations: place('Where life-saving equipment is kept and made ready'),
  escapeRoutes: place(
    'Escape routes, gangways, entrances, exits, corridors, lifts, companionways, cabin areas and accommodation',
  ),
  escapeMarkings: place('Markings on escape routes and emergency exits'),
  reducedMobilityAreas: placeIfAny('Other areas for persons with reduced mobility'),
  controlCentres: place('Control centres and their exits'),
  engineRooms: placeIfAny('Engine rooms and their exits'),
  steeringRooms: placeIfAny('Steering equipment rooms and their exits'),
  wheelhouse: place('The wheelhouse'),
  emergencyPowerRoom: placeIfAny('The room of the emergency source'),
  extinguisherPoints: place('Where extinguishers and the controls of extinguishing equipment are'),
  musterAreas: place('Muster areas of passengers, personnel and crew'),
});

const consumer = {
  connected: flag('Is fed by the emergency source').optional(),
  powerKw: positive('kW', 'Power drawn', 1e5).optional(),
};

export const emergencySupply = group('The emergency source of electric power and what it feeds', {
  capacityKw: amount('kW', 'Continuous output of the source', 1e5).optional(),
  baseLoadKw: positive(
    'kW',
    'Load of the consumers of 9-2.16.5, with all emergency lighting',
    1e5,
  ).optional(),
  audibleWarning: group('Audible warning devices', consumer).prefault({}),
  searchlight: group('The searchlight', {
    ...consumer,
    fromWheelhouse: flag('Can be worked from the wheelhouse').optional(),
  }).prefault({}),
  fireAlarm: group('The fire alarm system', consumer).prefault({}),
  lifts: group('All lifts, stairlifts and lifting platforms for persons with reduced mobility', {
    fitted: flag('There are any').optional(),
    ...consumer,
  }).prefault({}),
});
