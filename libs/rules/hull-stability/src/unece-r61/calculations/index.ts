import type { CalculationDeclaration } from '@riverworthy/rulebook';
import type { SweepTask } from '@riverworthy/working';
import { crossCurves, crossCurvesTask } from './cross-curves';
import { heelingTest } from './heeling-test';
import { hydrostaticTable, hydrostaticsTask } from './hydrostatic-table';
import { limitingKg } from './limiting-kg';
import { maxDraught } from './max-draught';
import { maxPassengers } from './max-passengers';

export const calculations: CalculationDeclaration[] = [
  limitingKg,
  maxPassengers,
  maxDraught,
  hydrostaticTable,
  crossCurves,
  heelingTest,
];
export const calculationSweeps: SweepTask[] = [hydrostaticsTask, crossCurvesTask];
