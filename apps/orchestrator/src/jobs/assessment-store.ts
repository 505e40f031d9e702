import { Injectable } from '@nestjs/common';
import { type StoredAssessment, withRuleIds } from '@riverworthy/assessment';
import { InjectCollection } from '@riverworthy/bus';
import type { Assessment } from '@riverworthy/rulebook';
import { Blobs, Collection, type CollectionSpec } from '@riverworthy/storage';
import { findingFields } from './finding-fields';
import type { Job } from './job';

/** A finished assessment, under its job's id. */
export interface AssessmentDocument {
  id: string;
  organisation: string;
  /** As it was made, but with null for each member that is `packed`. */
  result: Record<string, unknown>;
  /** The blobs of the annexes, and of whatever else is too large for a document. */
  packed: { annexes: string } & Record<string, string>;
}

// Characters of JSON. A list of numbers can be six times as large in BSON, and a document may have 16 MB.
const MOST_UNPACKED = { findings: 2e6, dossier: 1e6, other: 0.2e6 };

export const ASSESSMENTS: CollectionSpec<AssessmentDocument> = {
  name: 'orchestrator_assessments',
  format: 2,
  bulky: true,
  schema: {
    organisation: { type: String, required: true },
    result: {
      outcome: { type: String, required: true },
      edition: { type: String, required: true },
      date: { type: String, required: true },
      programVersion: String,
      dossierHash: { type: String, required: true },
      dossier: Object,
      findings: [
        {
          _id: false,
          ...findingFields,
          working: [{ _id: false, formula: String, numbers: String, result: String }],
        },
      ],
    },
    packed: { annexes: { type: String, required: true } },
  },
  indexes: { organisation: { key: ({ organisation }) => organisation } },
};

interface Parts {
  rest: Omit<StoredAssessment, 'annexes'>;
  annexes: Buffer;
}

const whole = ({ rest, annexes }: Parts): Assessment =>
  withRuleIds({ ...rest, annexes: JSON.parse(annexes.toString()) as StoredAssessment['annexes'] });

/** Keeps finished assessments. One that is stored never changes. */
@Injectable()
export class AssessmentStore {
  constructor(
    @InjectCollection(ASSESSMENTS) private readonly documents: Collection<AssessmentDocument>,
    private readonly blobs: Blobs,
  ) {}

  /** Gives the assessment that stands, which is another if an orchestrator was there first. */
  async keep(job: Job, assessment: StoredAssessment): Promise<Assessment> {
    const { id, organisation } = job;
    const blobs = this.blobs.of(organisation);
    const packed: AssessmentDocument['packed'] = { annexes: await blobs.putJson(assessment.annexes) };
    const result: AssessmentDocument['result'] = { ...assessment, annexes: null };
    for (const [member, value] of Object.entries(result)) {
      const most = MOST_UNPACKED[member === 'findings' || member === 'dossier' ? member : 'other'];
      if (JSON.stringify(value ?? null).length <= most) continue;
      packed[member] = await blobs.putJson(value);
      result[member] = null;
    }
    const refused = await this.documents.insertMany([{ id, organisation, result, packed }]);
    return refused.length ? this.get(job) : withRuleIds(assessment);
  }

  async get(job: Job): Promise<Assessment> {
    return whole(await this.read(job));
  }

  /** As JSON. The annexes can be far larger than the rest, so they are parsed only where they need rule ids. */
  async json(job: Job): Promise<Buffer> {
    const { rest, annexes } = await this.read(job);
    if (!rest.rulebook) return Buffer.from(JSON.stringify(whole({ rest, annexes })));
    const opening = `${JSON.stringify({ ...rest, annexes: undefined }).slice(0, -1)},"annexes":`;
    return Buffer.concat([Buffer.from(opening), annexes, Buffer.from('}')]);
  }

  private async read({ id, organisation }: Job): Promise<Parts> {
    const document = await this.documents.get(id);
    if (!document) throw new Error(`The stored assessment ${id} is missing`);
    const blobs = this.blobs.of(organisation);
    const { annexes, ...others } = document.packed;
    for (const [member, hash] of Object.entries(others)) document.result[member] = await blobs.getJson(hash);
    return { rest: document.result as Parts['rest'], annexes: await blobs.get(annexes) };
  }
}
