import { assessWith, merged } from '@riverworthy/rulebook/testing';
import { shipSystems } from '../src';
import { passengerVessel, riverSeaCargoVessel } from './vessels';

export const assessPassenger = (changes = {}, options = {}) =>
  assessWith(shipSystems, merged({ ...passengerVessel, lights: [] }, changes), options);

export const assessCargo = (changes = {}, options = {}) =>
  assessWith(shipSystems, merged({ ...riverSeaCargoVessel, lights: [] }, changes), options);

export const assessLight = (light, changes = {}) => assessPassenger({ ...changes, lights: [light] });

/** A table with some readings replaced or added, and those set to null taken out. */
export const remeasured = (table, readings) =>
  [...new Map([...table, ...Object.entries(readings).map(([angle, cd]) => [Number(angle), cd])])].filter(
    ([, cd]) => cd !== null,
  );
