import { floatingUnits, informs, rule } from '@riverworthy/rulebook';
import type { Facts } from './facts';
import { atWorst, residualClearance } from './limits';
import type { Closure } from './model/criteria';
import { PROOF_OF_STABILITY, STABILITY_INPUTS, eachCondition } from './scope';

const clearanceRule = (provision: string, title: string, closure: Closure) =>
  rule<Facts>({
    ...PROOF_OF_STABILITY,
    provision,
    title,
    inputs: [...STABILITY_INPUTS, 'hull.openings', 'hull.hasBulkheadDeck'],
    check: (context) =>
      eachCondition(context, (condition) =>
        atWorst(context, condition, residualClearance(context, closure, 'residualSafetyClearance')),
      ),
  });

export const clearance = [
  ...informs({ appliesTo: floatingUnits }, [['17-4.1', 'What residual safety clearance means here']]),
  clearanceRule('17-4.2', 'Residual safety clearance of weathertight apertures', 'weathertight'),
  clearanceRule('17-4.3', 'Residual safety clearance of open apertures', 'none'),
];
