import {
  FIELDS,
  type Particulars,
  codeOf,
  folded,
  formatCode,
  isNumberField,
  stateOfCode,
} from '@riverworthy/eni';
import type { Collection, DocumentStore } from '@riverworthy/storage';
import { type Authority, type Revision, rangeOf } from '../api';

/** One number, for good. The history is inside it, so that a change and its record are one write. */
export interface VesselDocument {
  id: string;
  particulars: Particulars;
  formerNames: string[];
  /** The first entry lists no changes: they follow from the later ones. */
  history: Omit<Revision, 'revision'>[];
  /** The request that the number was assigned for. */
  request?: { key: string; fingerprint: string };
  /** Set where another register keeps the number. `delisted` once that register no longer has it. `operatorErasedAt` is as it last said. */
  copy?: { asOf: string; revision?: number; delisted?: true; operatorErasedAt?: string };
}

export type Vessels = Collection<VesselDocument>;

export const wordsOf = (name: string): string[] =>
  name
    .split(/[^\p{L}\p{N}\p{M}]+/u)
    .map(folded)
    .filter(Boolean);

/** The name from each of its first words on, so that "alba" finds "MS Alba II". */
export function nameTerms(name: string): string[] {
  const words = wordsOf(name);
  return words.slice(0, 6).map((_, i) => words.slice(i).join('').slice(0, 200));
}

export const namesOf = ({ particulars, formerNames }: VesselDocument): string[] => [
  particulars.name,
  ...formerNames,
];

const searchedNames = (document: VesselDocument): string[] => namesOf(document).flatMap(nameTerms);

function searchTerms(document: VesselDocument): string[] {
  const { mmsi, imo, nationalNumber, callSign } = document.particulars;
  const numbers = [mmsi, imo, nationalNumber, callSign].flatMap((each) => (each ? folded(each) : []));
  return [...numbers, ...searchedNames(document)].filter(Boolean);
}

/** Vessels of about one length whose names start alike share this key. */
export function likenessKey(name: string, metres: number): [string, number] {
  const longest = wordsOf(name).reduce(
    (most, word) => (word.length > most.length && /\D/.test(word) ? word : most),
    '',
  );
  return [longest.slice(0, 3), Math.round(metres)];
}

/** The numbers that one vessel alone may have. A national number is unique within its State. */
export const UNIQUE_KEYS = {
  imo: (_eni: string, { imo }: Particulars) => imo,
  nationalNumber: (eni: string, { nationalNumber }: Particulars) =>
    nationalNumber && folded(nationalNumber)
      ? `${stateOfCode(codeOf(eni))}:${folded(nationalNumber)}`
      : undefined,
};
export type UniqueField = keyof typeof UNIQUE_KEYS;
export const UNIQUE_FIELDS = Object.keys(UNIQUE_KEYS) as UniqueField[];

// What another register says is kept as it says it, even where it clashes with ours.
const uniqueAmongOurs = (field: UniqueField) => ({
  unique: true,
  key: ({ id, particulars, copy }: VesselDocument) =>
    copy ? undefined : UNIQUE_KEYS[field](id, particulars),
});

const schema = {
  particulars: {
    ...Object.fromEntries(FIELDS.map((field) => [field, { type: isNumberField(field) ? Number : String }])),
    name: { type: String, required: true },
    otherCertificates: [
      { _id: false, type: { type: String }, number: String, issuingAuthority: String, expires: String },
    ],
  },
  formerNames: [String],
  history: [
    {
      _id: false,
      at: { type: Date, required: true },
      by: { type: String, required: true },
      action: { type: String, required: true },
      reason: String,
      changes: [{ _id: false, field: String, from: Object, to: Object }],
    },
  ],
  copy: { asOf: String, revision: Number, delisted: Boolean },
};

export const openVessels = (store: DocumentStore): Promise<Vessels> =>
  store.collection<VesselDocument>({
    name: 'register_vessels',
    format: 2,
    schema,
    indexes: {
      number: { key: ({ id }) => id },
      terms: { keys: searchTerms },
      names: { keys: searchedNames },
      anyNationalNumber: {
        key: ({ particulars: { nationalNumber } }) => nationalNumber && folded(nationalNumber),
      },
      expiry: { key: ({ particulars }) => particulars.certificateExpiry },
      likeness: {
        key: ({ particulars: { name, lengthOverall } }) =>
          lengthOverall ? likenessKey(name, lengthOverall) : undefined,
      },
      request: { unique: true, key: ({ request }) => request?.key },
      imo: uniqueAmongOurs('imo'),
      nationalNumber: uniqueAmongOurs('nationalNumber'),
    },
  });

/** The documents of many numbers. Lists are mostly sorted, and then one scan finds them all. */
export async function heldAmong(
  vessels: Vessels,
  enis: readonly string[],
): Promise<Map<string, VesselDocument>> {
  const isSorted = enis.length > 1 && enis.every((eni, i) => eni >= (enis[i - 1] ?? ''));
  const span = { index: 'number', from: enis[0], to: enis.at(-1), limit: enis.length };
  const { items = [], next } = isSorted ? await vessels.find(span) : {};
  const beyond = isSorted && !next ? [] : enis.filter((eni) => eni > (items.at(-1)?.id ?? ''));
  const rest = await Promise.all(beyond.map((eni) => vessels.get(eni)));
  return new Map([...items, ...rest].flatMap((document) => (document ? [[document.id, document]] : [])));
}

export async function holdsAny(vessels: Vessels, { ranges }: Authority): Promise<boolean> {
  for (const [from, to] of ranges.map(rangeOf))
    if (await vessels.findOne({ index: 'number', from: formatCode(from), to: `${formatCode(to)}99999` }))
      return true;
  return false;
}
