import type { Corridor, Dossier, Exit } from '@riverworthy/dossier';
import { type Check, atLeast, attempt, given, joinNotes } from '@riverworthy/rulebook';
import { isSmallVessel } from './persons';

const CLEAR_HEIGHT = 2;
const LEAST_BY_DEROGATION = 0.95 * CLEAR_HEIGHT;

export const CLEAR_HEIGHT_INPUTS = ['vessel.lengthWaterline', 'passengers.max'];

/** The clear height of an exit or corridor, which 15-14.10 lets a small vessel miss by 5 %. */
export function clearHeight(dossier: Dossier, part: Exit | Corridor): Check {
  const check = atLeast('height', 'm', { required: CLEAR_HEIGHT, actual: () => given(part, 'height') });
  const isMinor = check.verdict === 'fail' && given(part, 'height') >= LEAST_BY_DEROGATION;
  if (!isMinor || attempt(() => isSmallVessel(dossier)) !== true) return check;
  const note = joinNotes(check.note, 'Under a derogation the low parts must be marked by colour.');
  return { ...check, note, waivableUnder: '15-14.10' };
}
