import { group } from '../fields';

export const systems = group('Propulsion, power and radar', {});
