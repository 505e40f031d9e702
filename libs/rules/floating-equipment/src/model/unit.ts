import type { Dossier, OperatingCondition } from '@riverworthy/dossier';
import { InputError, nearest } from '@riverworthy/input';
import { type Context, type ReadFile, floatingUnits, gather, once, prepared } from '@riverworthy/rulebook';
import { type VesselModel, prepareVessel, vesselJob } from '@riverworthy/vessel-model';
import { planOf } from './plan';
import { shortcutOf } from './shortcut';
import { type Survey, surveyOf } from './survey';

/** The unit's hull, and each of its operating conditions worked out once. */
export interface Unit {
  model: () => VesselModel;
  survey: (condition: OperatingCondition) => Survey;
}

export const hasHull = ({ hull }: Dossier): boolean => (hull.box ?? hull.file) !== undefined;

function refuseUnknownTanks({ floatingEquipment, loading }: Dossier): void {
  const names = loading.tanks?.map(({ name }) => name);
  const problems = (floatingEquipment.operatingConditions ?? []).flatMap(({ tanks = [] }, i) =>
    tanks.flatMap(({ name }, k) => {
      if (!names || names.includes(name)) return [];
      const near = nearest(name, names);
      return {
        path: `floatingEquipment.operatingConditions[${i}].tanks[${k}].name`,
        message: `"${name}" is not the name of a tank${near ? `. Did you mean "${near}"?` : ''}`,
      };
    }),
  );
  if (problems.length) throw new InputError(problems);
}

export async function unitOf(dossier: Context, readFile: ReadFile): Promise<Unit> {
  refuseUnknownTanks(dossier);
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
