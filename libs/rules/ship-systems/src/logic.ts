import { Undecided, attempt, combine } from '@riverworthy/rulebook';

type Test = () => boolean;

// One decisive answer settles the matter, whatever data the other tests lack.
function settledBy(decisive: boolean, tests: Test[]): boolean {
  const answers = tests.map(attempt);
  if (answers.includes(decisive)) return decisive;
  const causes = answers.filter((answer) => answer instanceof Undecided);
  if (causes.length) throw combine(causes);
  return !decisive;
}

export const allHold = (...tests: Test[]): boolean => settledBy(false, tests);
export const anyHolds = (...tests: Test[]): boolean => settledBy(true, tests);
