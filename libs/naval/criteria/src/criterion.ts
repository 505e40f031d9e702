import { VesselLost } from '@riverworthy/loading';
import { type Amount, valueOf } from '@riverworthy/working';

/** A limit on something measured in one state of the vessel, such as a loading condition heeled to one side. */
export interface Criterion<State> {
  quantity: string;
  unit: string;
  /** How `actual` must stand to `required`. */
  relation: '>=' | '>' | '<=';
  required: Amount | ((state: State) => Amount);
  /** Throws `VesselLost` where there is nothing to measure. */
  actual: (state: State) => Amount;
}

const criterionOf =
  (relation: Criterion<never>['relation']) =>
  <State>(
    quantity: string,
    unit: string,
    required: Criterion<State>['required'],
    actual: Criterion<State>['actual'],
  ): Criterion<State> => ({ quantity, unit, relation, required, actual });

export const notUnder = criterionOf('>=');
export const over = criterionOf('>');
export const notOver = criterionOf('<=');

export const marginBetween = (
  relation: Criterion<never>['relation'],
  actual: number,
  required: number,
): number => (relation === '<=' ? required - actual : actual - required);

/** What is to spare: negative when the limit is broken, and −∞ when the vessel is lost. */
export function marginOf<State>({ relation, required, actual }: Criterion<State>, state: State): number {
  try {
    return marginBetween(
      relation,
      valueOf(actual(state)),
      valueOf(typeof required === 'function' ? required(state) : required),
    );
  } catch (error) {
    if (error instanceof VesselLost) return -Infinity;
    throw error;
  }
}

/** The state with the least margin. Of mirror images, which differ by rounding alone, the first. */
export const worstOf = <State>(criterion: Criterion<State>, states: readonly State[]) =>
  states
    .map((state) => ({ state, margin: marginOf(criterion, state) }))
    .reduce((worst, next) => (next.margin < worst.margin - 1e-9 ? next : worst));
