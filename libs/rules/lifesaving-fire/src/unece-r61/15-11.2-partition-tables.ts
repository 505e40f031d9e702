// The two tables of 15-11.2 with their footnotes.
import type { FireRating, Partition, PartitionSide } from '@riverworthy/dossier';
import { type Check, forReview, undecided, unstated } from '@riverworthy/rulebook';
import { cause, missing } from '@riverworthy/working';

/** A cell whose type turns on a footnote. */
interface Footnote {
  note: number;
  flag: 'externalMusterArea' | 'zoneBoundary' | 'redundantPlant' | 'foodStore';
  yes: FireRating;
  no: FireRating;
}
const MISPRINT = 'misprint';
type Cell = FireRating | Footnote | typeof MISPRINT;

const NOTE_3: Footnote = { note: 3, flag: 'externalMusterArea', yes: 'B15', no: 'A0' };
const NOTE_4: Footnote = { note: 4, flag: 'externalMusterArea', yes: 'B15', no: 'A30' };
const NOTE_5: Footnote = { note: 5, flag: 'zoneBoundary', yes: 'B15', no: 'none' };
const NOTE_6: Footnote = { note: 6, flag: 'redundantPlant', yes: 'A60', no: 'A0' };
const NOTE_7: Footnote = { note: 7, flag: 'foodStore', yes: 'B15', no: 'A60' };

const COLUMN: Record<PartitionSide, number> = {
  'control-centre': 0,
  stairwell: 1,
  'muster-area': 2,
  lounge: 3,
  cabin: 3,
  corridor: 3,
  'engine-room': 4,
  galley: 5,
  'store-room': 6,
};

// Each row starts on the diagonal, as in the text.
const WITHOUT_SPRINKLERS: Cell[][] = [
  ['none', 'A0', NOTE_3, 'A30', 'A60', 'A60', 'A60'],
  ['none', 'A0', 'A30', 'A60', 'A60', 'A60'],
  ['none', NOTE_4, 'A60', 'A60', 'A60'],
  [NOTE_5, 'A60', 'A60', 'A60'],
  [NOTE_6, 'A60', 'A60'],
  ['A0', NOTE_7],
  ['none'],
];
const WITH_SPRINKLERS: Cell[][] = [
  ['none', 'A0', NOTE_3, 'A0', 'A60', 'A60', 'A30'],
  ['none', 'A0', 'A0', 'A60', 'A30', 'A0'],
  ['none', NOTE_4, 'A60', 'A60', 'A60'],
  [{ ...NOTE_5, yes: 'B0' }, MISPRINT, 'A30', 'A0'],
  [NOTE_6, 'A60', 'A60'],
  ['none', 'B15'],
  ['none'],
];

const WEAKEST_FIRST: readonly FireRating[] = ['none', 'B0', 'B15', 'A0', 'A15', 'A30', 'A60'];
const rank = (rating: FireRating): number => WEAKEST_FIRST.indexOf(rating);

/** What the tables ask in one of the cases that the dossier leaves open. */
interface Demand {
  rating: FireRating;
  cell: Cell;
  source: string;
}

const either = (flag: boolean | undefined): boolean[] => (flag === undefined ? [false, true] : [flag]);

type Sides = Partition['between'];

const cellOf = (between: Sides) => between.map((side) => COLUMN[side]).sort((a, b) => a - b);

const isCabinWall = (between: Sides): boolean =>
  between.includes('cabin') && between.every((side) => side === 'cabin' || side === 'corridor');

/** Whether the tables treat partitions between these two pairs of rooms alike. */
export const areAlike = (a: Sides, b: Sides): boolean =>
  String(cellOf(a)) === String(cellOf(b)) && isCabinWall(a) === isCabinWall(b);

/** Whether the tables can ask for a type between such rooms, other than on a zone boundary. */
export const needsType = (between: Sides): boolean =>
  demandsOn({ name: '', between, zoneBoundary: false }).some(({ rating }) => rating !== 'none');

function demandsOn(partition: Partition): Demand[] {
  const { between } = partition;
  const [row, column] = cellOf(between);
  const partsCabins = isCabinWall(between);
  return either(partition.sprinklered).flatMap((sprinklered): Demand[] => {
    const cell = (sprinklered ? WITH_SPRINKLERS : WITHOUT_SPRINKLERS)[row][column - row];
    const source = `Table ${sprinklered ? 'with' : 'without'} sprinklers, ${between.join(' to ')}`;
    if (typeof cell === 'string') return [{ rating: cell === MISPRINT ? 'A60' : cell, cell, source }];
    return either(partsCabins || partition[cell.flag]).map((applies) => ({
      rating: applies ? cell.yes : cell.no,
      cell,
      source: `${source}, note ${cell.note}${partsCabins ? '' : ` with ${cell.flag} ${applies}`}`,
    }));
  });
}

const A0_FOR_B15 = cause(
  'a0-for-b15',
  'A0 holds back flames for longer than B15, but lacks its 15 minutes of insulation.',
);
const MISPRINTED = cause(
  'misprinted-type',
  'The table prints A0 here, where the Rhine and French texts have A60: most likely a misprint.',
);

function judge({ rating, cell }: Demand, actual: FireRating): Check {
  // Note 3 itself ranks A0 above B15.
  if (actual === 'A0' && rating === 'B15' && cell !== NOTE_3) return forReview(A0_FOR_B15);
  if (rank(actual) >= rank(rating)) return { verdict: 'pass' };
  return cell === MISPRINT && rank(actual) >= rank('A0') ? forReview(MISPRINTED) : { verdict: 'fail' };
}

/** The type of a partition or door against the tables. A fact that is not stated is asked for only if the verdict turns on it. */
export function ratingCheck(partition: Partition, item: { type?: FireRating }): Check {
  const demands = demandsOn(partition).sort((a, b) => rank(b.rating) - rank(a.rating));
  const working = demands.map(({ source, rating }) => ({ formula: source, result: rating }));
  const { type: actual } = item;
  const base = { quantity: 'type', required: demands[0].rating, actual, working };
  const flags = demands.flatMap(({ cell }) => (typeof cell === 'string' ? [] : cell.flag));
  const open = demands.length > 1 ? unstated(partition, 'sprinklered', ...flags) : [];
  if (actual === undefined) return undecided(missing(unstated(item, 'type')), base);
  const answers = demands.map((demand) => judge(demand, actual));
  return answers.every(({ verdict }) => verdict === answers[0].verdict)
    ? { ...base, ...answers[0] }
    : undecided(missing(open), base);
}
