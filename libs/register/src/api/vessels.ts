import {
  type Field,
  FIELDS,
  type Particulars,
  eniSchema,
  folded,
  particularsFields,
  particularsSchema,
} from '@riverworthy/eni';
import { z } from 'zod';
import { code } from './authorities';

/** Who asks. The register adds its own test: what the caller's organisation keeps. */
export interface Caller {
  name: string;
  organisation: string;
  /** The caller's role may see operators. Whose, depends on what the organisation keeps. */
  mayReadOperator: boolean;
}

const reason = z.string().trim().min(1).max(500).meta({ description: 'Why, for the history' }).optional();

const TO_TELL_APART = ['type', 'lengthOverall', 'breadthOverall'] as const;

export const assignmentSchema = z.strictObject({
  particulars: particularsSchema.superRefine((particulars, context) => {
    for (const field of TO_TELL_APART.filter((each) => particulars[each] === undefined))
      context.addIssue({ code: 'custom', path: [field], message: 'Needed to tell this vessel from others' });
  }),
  code: code
    .meta({ description: 'The first three digits. Unless stated, the first code with room' })
    .optional(),
  notSameAs: z
    .array(eniSchema)
    .max(1000)
    .meta({ description: 'Likely matches that were looked at, and are other vessels' })
    .optional(),
  reason,
});
export type Assignment = z.output<typeof assignmentSchema>;

type Changes = { [Key in Field]?: Particulars[Key] | null };

export const amendmentSchema = z.strictObject({
  changes: z
    .strictObject(
      Object.fromEntries(FIELDS.map((field) => [field, particularsFields.shape[field].nullish()])),
    )
    .meta({ description: 'New values. Null clears a field' }),
  revision: z
    .int()
    .positive()
    .meta({ description: 'Refuses the change if the record has moved on' })
    .optional(),
  reason,
});
export type Amendment = Omit<z.output<typeof amendmentSchema>, 'changes'> & { changes: Changes };

export const erasureSchema = z.strictObject({
  operator: z
    .string()
    .trim()
    .max(500)
    .refine((name) => folded(name).length >= 2, 'Expected a name of at least two letters or digits')
    .meta({ description: 'The whole name. Case, accents, spaces and punctuation do not count' }),
  dryRun: z.boolean().default(false).meta({ description: 'Tells what would be erased, and erases nothing' }),
  reason,
});
export type Erasure = z.output<typeof erasureSchema>;

/** What stands in a history where a name stood. */
export const ERASED = '(erased)';

export interface ErasureReport {
  dryRun: boolean;
  /** The vessels from whose record or history the name is erased. */
  erased: string[];
  /** The vessels that still hold it, in another field or within a longer operator's name. */
  left: string[];
}

const sought = (description: string) => z.string().trim().min(1).max(200).meta({ description }).optional();
const limit = z.coerce.number().int().min(1).max(200).default(50);

export const searchSchema = z.strictObject({
  q: sought('The start of any number, or of a word of a present or former name'),
  name: sought('The start of a word of a present or former name'),
  mmsi: sought('A whole MMSI'),
  imo: sought('A whole IMO number'),
  nationalNumber: sought('A whole national number'),
  expiresFrom: z.iso.date().meta({ description: 'The certificate expires on or after this day' }).optional(),
  expiresTo: z.iso.date().meta({ description: 'The certificate expires on or before this day' }).optional(),
  limit,
  cursor: z.string().max(1000).meta({ description: 'The "next" of the page before' }).optional(),
});
export type Search = z.output<typeof searchSchema>;

export const feedCursor = z
  .string()
  .regex(/^\d{1,12}(\.\d{1,4})?$/, 'Expected the "cursor" of an earlier page')
  .meta({ description: 'The "cursor" of the page before. Absent, the feed starts from its beginning' });

/** A vessel as registers exchange it. */
export interface Entry {
  eni: string;
  particulars: Particulars;
  formerNames: string[];
}

export interface SentEntry extends Entry {
  revision: number;
  /** When an operator's name was last erased from it. The receiver then erases the former operators of its copy. */
  operatorErasedAt?: string;
}

export interface Vessel extends Entry {
  /** The State that assigned the number. */
  state: string;
  /** The authority that answers for the number, if the directory has one. */
  authority?: { id: string; name: string };
  revision: number;
  changedAt: string;
  /** What 2-7.3.1 asks for and the record does not hold. */
  lacking: Field[];
  /** Set on a copy of another register's record. */
  copy?: { asOf: string; warning?: string };
}

export interface AssignedVessel extends Vessel {
  assignedAt: string;
  /** This request had been made before, and no further number was taken. */
  repeated: boolean;
}

export interface FieldChange {
  field: Field | 'formerNames';
  from?: Particulars[Field] | string[];
  to?: Particulars[Field] | string[];
}

export interface Revision {
  revision: number;
  at: string;
  by: string;
  action: 'assigned' | 'imported' | 'amended' | 'received' | 'erased';
  reason?: string;
  changes: FieldChange[];
}

export interface FeedPage {
  /** Each as it stands now, so a vessel that changed twice may come twice. */
  vessels: SentEntry[];
  /** Where to go on from, now or later. */
  cursor: string;
  more: boolean;
}
