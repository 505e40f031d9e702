import { group } from '../fields';

export const stability = group('Data for the stability criteria', {});
