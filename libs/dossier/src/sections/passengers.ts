import type { z } from 'zod';
import { coordinate, count, group, oneOf, squareMetres } from '../fields';

export const passengers = group('Persons on board a passenger vessel', {
  service: oneOf(['day-trip', 'cabin'], 'Kind of passenger vessel').optional(),
  max: count('Greatest number of passengers, Fmax').optional(),
  maxOnDayTrips: count('Greatest number on day trips of a cabin vessel; 0 if it makes none').optional(),
  crew: count('Greatest number of crew and shipboard personnel').optional(),
  cabins: count('Number of passenger cabins').optional(),
  berths: count('Number of passenger berths').optional(),
  floorArea: squareMetres('Gross floor area of the passenger areas').optional(),
  deckHeight: coordinate('Height above the baseline of the deck where persons stand, amidships').optional(),
});
export type Passengers = z.output<typeof passengers>;
