import {
  type Check,
  type Context,
  about,
  atMost,
  given,
  joinNotes,
  passengerVessels,
  rule,
} from '@riverworthy/rulebook';
import type { DamageChecker } from '../damage';
import type { IntactFacts } from '../intact';
import { CRITERIA, type Trial, judge } from '../intact/criteria';
import { CRITERIA_INPUTS, inEach } from '../intact/stability-rules';
import { type Ruled, worstFirst } from './search';

export interface DraughtFacts {
  /** The damage criteria with the vessel loaded down to its greatest draught. */
  damagedAtMark: () => Ruled[];
}

export const withinDraught = ({ vessel }: Context, trials: readonly Trial[]): Check[] =>
  inEach(trials, 'draught', (loaded) =>
    atMost('draught', 'm', {
      required: () => given(vessel, 'draught'),
      actual: () => loaded.upright().draught,
    }),
  );

export const intactAtMark = (context: Context<IntactFacts>): Ruled[] =>
  CRITERIA.map((each) => ({
    ...judge(context, each, context.facts.intact.greatestDraught),
    provision: each.provision,
  }));

export async function damagedAtMark(
  context: Context<IntactFacts>,
  checker: DamageChecker,
  cases?: readonly string[],
): Promise<Ruled[]> {
  passengerVessels(context);
  return checker([context.facts.intact.greatestDraught.loaded().condition], { cases });
}

const citing = ({ provision, case: _case, ...check }: Ruled): Check => ({
  ...check,
  note: joinNotes(`The criterion of ${provision}.`, check.note),
});

export const draughtRule = rule<IntactFacts & DraughtFacts>({
  provision: '15-4.3',
  title: 'Greatest draught',
  reading:
    'No condition may float deeper amidships than the stated draught. The deepest is loaded down to it, keeping its trim and KG, and must still meet 15-3.',
  appliesTo: passengerVessels,
  inputs: [...CRITERIA_INPUTS, 'vessel.draught', 'hull.compartments'],
  check: (context) => {
    const labels = { subject: context.facts.intact.greatestDraught.name, quantity: 'damageStability' };
    return [
      withinDraught(context, context.facts.intact.standard),
      intactAtMark(context).map(citing),
      about(labels, () => ({ ...citing(context.facts.damagedAtMark().toSorted(worstFirst)[0]), ...labels })),
    ];
  },
});
