import type { DossierIssue, Vessel } from '@riverworthy/dossier';

type Dimension = {
  [Key in keyof Vessel]-?: Required<Vessel>[Key] extends number ? Key : never;
}[keyof Vessel];

// Figures from different drawings are rounded differently.
const ROUNDING = 1.02;

/** Each dimension, one that it cannot exceed, and the allowance. */
const NESTED: readonly [Dimension, Dimension, number][] = [
  ['draught', 'depth', 1],
  ['lengthWaterline', 'length', ROUNDING],
  ['lengthWaterline', 'lengthOverall', ROUNDING],
  ['length', 'lengthOverall', ROUNDING],
  ['breadthWaterline', 'breadth', ROUNDING],
  ['breadthWaterline', 'breadthOverall', ROUNDING],
  ['breadth', 'breadthOverall', ROUNDING],
];

// Far beyond any appendage or density of water: what exceeds this is a wrong unit or a lost decimal mark.
const OVERFULL = 2;

/** Particulars that no vessel can have together. They are judged even when other parts of the dossier are invalid. */
export function impossibleDimensions(data: unknown): DossierIssue[] {
  const { vessel } = (data ?? {}) as { vessel?: Record<string, unknown> | null };
  const stated = (key: Dimension): number => {
    const value = vessel?.[key];
    return typeof value === 'number' && value > 0 ? value : NaN;
  };
  const nested = NESTED.filter(([inner, outer, allowance]) => stated(inner) > stated(outer) * allowance).map(
    ([inner, outer]) => ({
      keys: ['vessel', inner],
      message: `Expected no more than vessel.${outer}, ${stated(outer)} m, not ${stated(inner)}`,
    }),
  );
  const box = stated('length') * stated('breadth') * stated('draught');
  const overfull = (['deadweight', 'displacementVolume'] as const)
    .filter((key) => stated(key) > box * OVERFULL)
    .map((key) => ({
      keys: ['vessel', key],
      message: `${stated(key)} is impossible: length × breadth × draught is only ${Number(box.toPrecision(4))} m³. Check the units`,
    }));
  return [...nested, ...overfull];
}
