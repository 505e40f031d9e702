import type { Edition } from '@riverworthy/dossier';
import type { Finding, Outcome, Service } from '@riverworthy/rulebook';
import { type CollectionSpec, startingWith } from '@riverworthy/storage';
import { findingFields } from '../jobs/finding-fields';

/** What a vessel and each of its findings say alike, so that a query of findings needs nothing else. */
interface Assessed {
  organisation: string;
  /** The id of the latest revision that has a result. */
  assessment: string;
  rulebook: string;
  edition: Edition;
  date: string;
  /** The vessel's own: never `compliant` where a service's rules were left out. */
  outcome: Outcome;
}

/** A series of revisions. Its id is that of the first. */
export interface VesselDocument extends Assessed {
  id: string;
  name: string;
  type: string;
  eni?: string;
  /** The single figures and words of the dossier's `vessel`. */
  particulars: Record<string, unknown>;
  revision: number;
  notAssessed: Service[];
  archived: boolean;
  archivedAt?: string;
}

/** A finding that applies, of a vessel's latest revision. Its working stays in the assessment. */
export interface FindingDocument extends Assessed, Omit<Finding, 'working'> {
  id: string;
  vessel: string;
  vesselType: string;
}

const padded = (count: number): string => String(count).padStart(7, '0');

/** Findings sort by organisation, vessel, revision and place in the assessment. Leading parts give a range's bound. */
export const findingId = (...parts: (string | number)[]): string =>
  parts.map((part) => `${typeof part === 'number' ? padded(part) : part}:`).join('');

export const findingsOf = (...parts: (string | number)[]) => startingWith(findingId(...parts));

const text = { type: String, required: true };
const assessedSchema = {
  organisation: text,
  assessment: text,
  rulebook: text,
  edition: text,
  date: text,
  outcome: text,
};

export const VESSELS: CollectionSpec<VesselDocument> = {
  name: 'orchestrator_vessels',
  format: 2,
  schema: {
    ...assessedSchema,
    name: text,
    type: text,
    eni: String,
    particulars: Object,
    revision: { type: Number, required: true },
    notAssessed: [String],
    archived: { type: Boolean, required: true },
    archivedAt: Date,
  },
  indexes: { fleet: { fields: ['organisation', 'archived', 'id', 'type', 'date', 'outcome', 'rulebook'] } },
};

const NARROWING = ['margin', 'vesselType', 'date', 'rulebook'];

export const FINDINGS: CollectionSpec<FindingDocument> = {
  name: 'orchestrator_findings',
  format: 2,
  schema: { ...findingFields, ...assessedSchema, rule: text, vessel: text, vesselType: text },
  indexes: {
    rule: { fields: ['organisation', 'rule', 'verdict', 'id', ...NARROWING] },
    provision: { fields: ['organisation', 'provision', 'verdict', 'id', ...NARROWING] },
  },
};
