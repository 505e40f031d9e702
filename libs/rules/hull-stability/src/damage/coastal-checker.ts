// The flooding of 20B-3.4 for loadings other than the dossier's own.
import { attempt, type Context, prepared, type Resources, Undecided } from '@riverworthy/rulebook';
import type { LoadingCondition } from '@riverworthy/vessel';
import { COASTAL_PARAGRAPH, dryDeck } from './20B-3-4-subdivision';
import type { DamageCheck } from './checker';
import { coastalCases, concernedBy, type Item, ITEMS, runAtSea } from './coastal-cases';
import { caseChecks } from './governing';
import { floodable, prepareSubdivision } from './subdivision';

/** `cases` keeps the run to the cases of those names. */
export type CoastalChecker = (
  conditions: readonly LoadingCondition[],
  cases?: readonly string[],
) => Promise<DamageCheck[]>;

function concerns(context: Context, item: Item): boolean {
  const doubt = attempt(() => concernedBy(item)(context));
  if (doubt instanceof Undecided && doubt.verdict !== 'not-applicable') throw doubt;
  return !(doubt instanceof Undecided);
}

/** Undefined where the paragraph asks nothing of the vessel. Throws where that, or its subdivision, is not known. */
export async function coastalChecker(
  context: Context,
  { readFile, sweep }: Resources,
): Promise<CoastalChecker | undefined> {
  const items = ITEMS.filter((item) => concerns(context, item));
  if (!items.length) return undefined;
  const subdivision = floodable(context, await prepareSubdivision(context, readFile));
  const drawn = items.map((item) => ({
    item,
    provision: COASTAL_PARAGRAPH[context.edition] + item,
    all: coastalCases(context, subdivision.ship.rooms, item),
  }));
  return async (conditions, names) => {
    const checks: DamageCheck[] = [];
    for (const { item, provision, all } of drawn) {
      const cases = all.filter(({ name }) => names?.includes(name) ?? true);
      if (names && !cases.length) continue;
      const study = await prepared(() => runAtSea({ context, subdivision, cases, conditions, sweep }, item));
      checks.push(...caseChecks(study, dryDeck(context.edition)).map((check) => ({ ...check, provision })));
    }
    return checks;
  };
}
