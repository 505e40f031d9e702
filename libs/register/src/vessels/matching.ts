import { type Particulars, folded, readEni } from '@riverworthy/eni';
import { distance } from 'fastest-levenshtein';
import type { Match } from '../api';
import {
  UNIQUE_FIELDS,
  UNIQUE_KEYS,
  type UniqueField,
  type VesselDocument,
  type Vessels,
  likenessKey,
  namesOf,
  wordsOf,
} from './documents';

// Two surveys of one hull differ by about this much, in metres.
const SAME_LENGTH = 0.5 + 1e-9;
const SAME_BREADTH = 0.2 + 1e-9;

const matchOf = ({ id, particulars }: VesselDocument, why: string): Match => ({
  eni: id,
  name: particulars.name,
  why,
});

async function withTerm(vessels: Vessels, term?: string): Promise<VesselDocument[]> {
  const found: VesselDocument[] = [];
  if (term) for await (const each of vessels.each({ index: 'terms', equals: folded(term) })) found.push(each);
  return found;
}

export const sameNumber = (field: UniqueField): string =>
  `same ${field === 'imo' ? 'IMO number' : 'national number'}`;

/** Vessels, ours or copied from other registers, with the IMO or national number that `eni` would have. */
export async function certainMatches(
  vessels: Vessels,
  eni: string,
  particulars: Particulars,
): Promise<Match[]> {
  const matches: Match[] = [];
  for (const field of UNIQUE_FIELDS)
    for (const other of await withTerm(vessels, particulars[field])) {
      const key = UNIQUE_KEYS[field](other.id, other.particulars);
      if (other.id !== eni && key && key === UNIQUE_KEYS[field](eni, particulars))
        matches.push(matchOf(other, sameNumber(field)));
    }
  return matches;
}

const within = (a: number | undefined, b: number | undefined, most: number): boolean =>
  a === undefined || b === undefined || Math.abs(a - b) <= most;

/** A slip of the pen, or a word more: "Alba" is near "Albe" and "MS Alba". "Alba 2" is not near "Alba 3". */
function isNear(a: string, b: string): boolean {
  const [few, many] = [wordsOf(a), wordsOf(b)].sort((x, y) => x.length - y.length);
  const digits = (name: string) => name.replace(/\D/g, '');
  if (few.length < many.length && few.every((word) => many.includes(word))) return true;
  return digits(a) === digits(b) && distance(folded(a), folded(b)) <= (folded(a).length > 7 ? 2 : 1);
}

function likeness(asked: Particulars, other: VesselDocument): string | undefined {
  const held = other.particulars;
  if (asked.imo && held.imo && asked.imo !== held.imo) return undefined;
  const radio = (['mmsi', 'callSign'] as const).find((field) => asked[field] && asked[field] === held[field]);
  if (radio) return `same ${radio === 'mmsi' ? 'MMSI' : 'call sign'}`;
  const sameBreadth = within(asked.breadthOverall, held.breadthOverall, SAME_BREADTH);
  const sameLength = within(asked.lengthOverall, held.lengthOverall, SAME_LENGTH);
  const name = namesOf(other).find((each) => folded(each) === folded(asked.name));
  // Vessels are lengthened and widened, so with the same name one dimension is enough.
  if (name && (sameBreadth || sameLength))
    return `same ${name === held.name ? '' : 'former '}name, and dimensions that fit`;
  return sameBreadth && sameLength && isNear(asked.name, held.name)
    ? 'similar name, and dimensions that fit'
    : undefined;
}

/** Vessels that a registrar should look at before giving these particulars a new number. */
export async function likelyMatches(vessels: Vessels, asked: Particulars): Promise<Match[]> {
  const candidates = (
    await Promise.all([asked.name, asked.mmsi, asked.callSign].map((term) => withTerm(vessels, term)))
  ).flat();
  const [start, metres] = likenessKey(asked.name, asked.lengthOverall ?? 0);
  const alike = vessels.each({
    index: 'likeness',
    equals: start,
    from: metres - 1,
    to: metres + 1,
    limit: 1000,
  });
  for await (const other of alike) candidates.push(other);

  const matches = new Map<string, Match>();
  for (const other of candidates) {
    const why = likeness(asked, other);
    if (why) matches.set(other.id, matchOf(other, why));
  }
  // An old official number became an ENI by gaining a zero.
  const official = readEni(asked.nationalNumber ?? '');
  const holder = official.valid && (await vessels.get(official.eni));
  if (holder) matches.set(holder.id, matchOf(holder, 'its ENI is the national number given'));
  return [...matches.values()];
}

export const describeMatches = (matches: Match[]): string =>
  matches
    .slice(0, 5)
    .map(({ eni, name, why }) => `${eni} ${name} (${why})`)
    .concat(matches.length > 5 ? `${matches.length - 5} more` : [])
    .join('; ');
