// How large a damage study may grow. Each count is held to its limit as it rises, so that the refusal is quick.
import { InputError } from '@riverworthy/input';

const limitOn =
  (what: string, most: number) =>
  (count: number): void => {
    if (count > most)
      throw new InputError({
        path: 'hull.compartments',
        message: `The compartments and tanks give more than ${most.toLocaleString('en')} ${what}, which is the limit. Join small rooms that flood together`,
      });
  };

export const limitTrials = limitOn('trials of a breach against a bulkhead', 5_000_000);
export const limitCases = limitOn('damage cases', 20_000);
export const limitFloodings = limitOn('floodings (damage cases × loading conditions)', 500_000);
