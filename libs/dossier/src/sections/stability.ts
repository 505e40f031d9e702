import type { z } from 'zod';
import { coordinate, flag, group, metres, namedList, oneOf, positive, range, text } from '../fields';

const deckArea = group('A rectangle of deck on which persons can gather', {
  name: text('Name'),
  x: range('Extent along the vessel'),
  y: range('Extent across the vessel, port positive'),
  height: coordinate('Height of the deck above the baseline').optional(),
  furniture: oneOf(['none', 'movable', 'fixed-seats'], 'What stands on it').optional(),
});
export type DeckArea = z.output<typeof deckArea>;

export const stability = group('Data for the stability criteria', {
  deckAreas: namedList(
    'All deck areas open to persons, cabins left out. Without them the short formula of 15-3.4 holds',
    deckArea,
  )
    .min(1)
    .optional(),
  turningMomentKNm: positive(
    'kN·m',
    'Heeling moment in a turn, from tests or matching calculations (15-3.6)',
    1e6,
  ).optional(),
  stipulatedFreeboard: metres('A greater freeboard that the Administration has set (15-4.4)').optional(),
  stipulatedClearance: metres(
    'A greater safety clearance that the Administration has set (15-4.4)',
  ).optional(),
  symmetricalFlooding: flag(
    'The vessel proves its damage stability by the alternative of 15-14.1',
  ).optional(),
});
