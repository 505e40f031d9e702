import { type Dossier, dossierShape, joinPath, validateDossier } from '@riverworthy/dossier';
import { InputError, type Problem } from '@riverworthy/input';
import { impossibleDimensions } from './dimensions';
import { Interpretation } from './interpret';
import { DOSSIER_LIMITS } from './limits';
import { type Place, type Written, problemAt } from './written';

export interface Settled {
  /** As far as it could be read, valid or not. */
  data: unknown;
  /** Absent when the schema refuses the data. */
  dossier?: Dossier;
  problems: Problem[];
  placeOf: (keys: readonly PropertyKey[]) => Place;
}

/** Interprets and validates what was written, and finds the place of each problem. */
export function settle(written: Written): Settled {
  const interpretation = new Interpretation();
  const data = interpretation.read(written, dossierShape());
  const { dossier, issues } = validateDossier(data);
  const refused = [...issues, ...impossibleDimensions(data)]
    .filter(({ keys }) => !interpretation.hasFailed(keys))
    .map(({ keys, message }) => problemAt(interpretation.placeOf(keys), message, joinPath(keys)));
  return {
    data,
    dossier,
    problems: [...interpretation.problems, ...refused],
    placeOf: (keys) => interpretation.placeOf(keys),
  };
}

/** The problems in the order of reading: those of `file` first, then those of the files that it names. */
export function refusal(file: string, problems: readonly Problem[]): InputError {
  const files = [...new Set([file, ...problems.map((problem) => problem.file)])];
  const sorted = problems.toSorted(
    (a, b) =>
      files.indexOf(a.file) - files.indexOf(b.file) ||
      (a.line ?? 0) - (b.line ?? 0) ||
      (a.column ?? 0) - (b.column ?? 0),
  );
  const more = sorted.splice(DOSSIER_LIMITS.problemsShown).length;
  return new InputError(
    more > 0 ? [...sorted, { file, message: `There are at least ${more} more problems` }] : sorted,
  );
}
