import type { Dossier, OperatingCondition } from '@riverworthy/dossier';
import { type Context, type ReadFile, floatingUnits, gather, once, prepared } from '@riverworthy/rulebook';
import { type VesselModel, prepareVessel, vesselJob } from '@riverworthy/vessel';
import { planOf } from './plan';
import { shortcutOf } from './shortcut';
import { type Survey, surveyOf } from './survey';

/** The unit's hull, and each of its operating conditions worked out once. */
export interface Unit {
  model: () => VesselModel;
  survey: (condition: OperatingCondition) => Survey;
}

export const hasHull = ({ hull }: Dossier): boolean => (hull.box ?? hull.file) !== undefined;

export async function unitOf(dossier: Context, readFile: ReadFile): Promise<Unit> {
  const model = await prepared(() => {
    floatingUnits(dossier);
    return prepareVessel(vesselJob(dossier), readFile);
  });
  const survey = (condition: OperatingCondition): Survey =>
    hasHull(dossier)
      ? surveyOf(...gather(model, () => planOf(condition, dossier)))
      : shortcutOf(condition, dossier).survey();
  const surveys = new Map<OperatingCondition, () => Survey>();
  return {
    model,
    survey(condition) {
      const known = surveys.get(condition) ?? once(() => survey(condition));
      surveys.set(condition, known);
      return known();
    },
  };
}
