// The limits that a flooded passenger vessel must meet.
import type { Criterion } from './governing';

export const STAGE_CRITERIA: Record<string, Criterion[]> = {
  '15-3.9(iii)': [
    { key: 'deckClearance', quantity: 'deckClearance' },
    {
      key: 'openingClearance',
      quantity: 'openingClearance',
      milder: {
        key: 'dryOpeningClearance',
        why: 'Only openings into the damaged rooms themselves fall short. The text names every opening, but these let in no further water.',
      },
    },
  ],
  '15-3.10(i)': [{ key: 'stageHeel', quantity: 'heel' }],
  '15-3.10(ii)': [{ key: 'stageLever', quantity: 'rightingLever' }],
  '15-3.10(iii)': [{ key: 'stageOpeningClearance', quantity: 'openingClearance' }],
  '15-3.11(i)': [{ key: 'heel', quantity: 'heel' }],
  '15-3.11(ii)': [
    { key: 'lever', quantity: 'rightingLever' },
    { key: 'area', quantity: 'area' },
  ],
  '15-3.11(iii)': [{ key: 'heeledOpeningClearance', quantity: 'openingClearance' }],
};

export const EQUALISATION: Criterion = { key: 'equalisationTime', quantity: 'equalisationTime' };

export const SYMMETRICAL_CRITERIA: Record<string, Criterion[]> = {
  '15-14.1(i)': [{ key: 'marginLineClearance', quantity: 'marginLineClearance' }],
  '15-14.1(ii)': [{ key: 'gm', quantity: 'gm' }],
};
