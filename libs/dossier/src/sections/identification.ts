import { group } from '../fields';

export const identification = group('Identification data and certificates', {});
