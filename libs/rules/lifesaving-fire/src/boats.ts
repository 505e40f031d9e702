import type { Boat, Dossier } from '@riverworthy/dossier';
import { given } from '@riverworthy/rulebook';

export const boatsOf = ({ lifesaving }: Dossier, kind: Boat['kind']): Boat[] =>
  given(lifesaving, 'boats').filter((boat) => boat.kind === kind);
