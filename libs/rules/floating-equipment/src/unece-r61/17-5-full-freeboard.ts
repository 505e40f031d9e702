import { marginOf, notUnder } from '@riverworthy/criteria';
import type { OperatingCondition } from '@riverworthy/dossier';
import { type Context, figuresOf, ruleFigures } from '@riverworthy/rulebook';
import { lowestPoint } from '@riverworthy/stability';
import type { Amount, Worked } from '@riverworthy/working';
import { anyHolds, difference, formatNumber, stated, valueOf } from '@riverworthy/working';
import { type UnitEquilibrium, afloat } from '../model/equilibrium';
import type { UnitCriterion, WorstCases } from '../model/worst-cases';
import type { UnitContext } from './facts';
import { conditionsOf } from './scope';
import { heightAt } from './worst-case-check';

export const FREEBOARD = ruleFigures('floating.freeboard.residual', { leastFreeboard: [0.3, 'm'] });

function deckEdgeHeight(state: UnitEquilibrium): Worked {
  const { deckEdge } = state.edges;
  const { height, index } = lowestPoint(afloat(state.position()), deckEdge);
  const place = () => deckEdge[index].map((value) => formatNumber(value, 4)).join(', ');
  return heightAt(state, height, () => `Height above the water of the deck edge at (${place()})`);
}

export const freeboardOf = (required: Amount): UnitCriterion =>
  notUnder('residualFreeboard', 'm', required, deckEdgeHeight);

export const leastFreeboardIn = ({ worst }: WorstCases): UnitEquilibrium => worst(freeboardOf(0));

/** The residual freeboard that needs no proof under 17-8. A lesser one can be set only for a float that is no pontoon. */
export function fullFreeboard(context: Context): Amount {
  const [{ setFreeboard: set, float }, { leastFreeboard }] = [
    context.floatingEquipment,
    figuresOf(context, FREEBOARD),
  ];
  if (!set || set.date > context.date) return leastFreeboard;
  if (set.freeboard < leastFreeboard && float !== 'other-shape' && float !== 'several-floats')
    return leastFreeboard;
  return stated(`Set under 17-5.4 by ${set.by} on ${set.date}`, set.freeboard, 'm');
}

/** 17-5.3 does not undo a greater freeboard that the Administration has asked for. */
export const mayBeReduced = (context: Context): boolean =>
  valueOf(fullFreeboard(context)) <= figuresOf(context, FREEBOARD).leastFreeboard;

/** Whether any condition falls short of the full freeboard. One that does decides it, whatever the others lack. */
export function usesReducedFreeboard(context: UnitContext): boolean {
  const isShort = (condition: OperatingCondition) => () =>
    difference(
      marginOf(freeboardOf(0), leastFreeboardIn(context.facts.worstCases(condition))),
      valueOf(fullFreeboard(context)),
    ) < 0;
  const conditions = conditionsOf(context);
  return mayBeReduced(context) && anyHolds(...conditions.map(isShort));
}
