import { flag, group } from '../fields';

export const stability = group('Data for the stability criteria', {
  symmetricalFlooding: flag(
    'The vessel proves its damage stability by the alternative of 15-14.1',
  ).optional(),
});
