// Release 1.0 knew one rulebook, its rules by their numbers and its certificate entries by their names.
// Those numbers and names are matched here and nowhere else.
import type { Edition } from '@riverworthy/dossier';
import {
  type Annex,
  type Assessment,
  type CertificateEntry,
  type SectionResult,
  assessmentSchema,
  entrySchema,
  findingSchema,
  readingSchema,
} from '@riverworthy/rulebook';
import { z } from 'zod';
import { catalogue } from './catalogue';
import { RULEBOOK, RULEBOOK_SUMMARY } from './sections';

export const storedAssessmentSchema = assessmentSchema.partial({ rulebook: true }).extend({
  findings: z.array(findingSchema.partial({ rule: true, chapter: true })),
  entries: z.array(entrySchema.partial({ code: true })),
  readings: z.array(readingSchema.partial({ rules: true })),
});

/** An assessment as any release saved it. */
export type StoredAssessment = z.output<typeof storedAssessmentSchema>;
type StoredResult = Pick<StoredAssessment, keyof SectionResult>;

const HEELING_TEST = '15-3.1';
const ON_DAMAGE = /^(15-3\.([7-9]|1[0-3])|15-14\.1|20B-3\.4)\b/;
const PLACES_OF_RESULTS: [RegExp, Annex['place']][] = [
  [/^20B-3\.3\b/, 'hydrostatics'],
  [/^(15-3|17-[67]|20B-3\.[456])\b/, 'stability'],
  [/^(15-4|20B-5\.1)\b/, 'load-line'],
  [/^A7-/, 'lights'],
];

function placeOf(annex: Annex): Annex['place'] {
  const { kind, provision = '' } = annex;
  if (kind === 'flotation') return undefined;
  if (provision === HEELING_TEST) return 'heeling-test';
  if (kind === 'lever-curve') return ON_DAMAGE.test(provision) ? 'damage' : undefined;
  const isResult = kind === 'chart' || (kind === 'table' && annex.topic === 'result');
  return isResult ? PLACES_OF_RESULTS.find(([pattern]) => pattern.test(provision))?.[1] : undefined;
}

const HOOK_LOAD = /^Greatest hook load at (.+), at any slew$/;
const ENTRY_CODES = new Map([
  ['Bow anchors', 'bowAnchors'],
  ['Stern anchors', 'sternAnchors'],
  ['Mooring lines', 'mooringLines'],
  ['Greatest draught', 'greatestDraught'],
  ['Freeboard', 'freeboard'],
  ['Passengers', 'passengers'],
  ['Passengers on day trips', 'passengersOnDayTrips'],
  ['Derogations for reduced mobility', 'mobilityDerogations'],
  ['European vessel identification number', 'eni'],
]);

function entryWithCode(entry: StoredResult['entries'][number]): CertificateEntry {
  const outreach = HOOK_LOAD.exec(entry.name)?.[1];
  if (outreach) return { code: 'hookLoad', subject: outreach, ...entry };
  return { code: ENTRY_CODES.get(entry.name) ?? entry.name, ...entry };
}

const idsByProvision = (edition: Edition) =>
  new Map(catalogue(edition).map(({ id, provision }) => [provision, id]));

function upgraded({ findings, annexes, entries }: StoredResult, ids: Map<string, string>): SectionResult {
  const damageRules = [...ids].flatMap(([provision, id]) => (ON_DAMAGE.test(provision) ? id : []));
  return {
    findings: findings.map((finding) => ({
      rule: ids.get(finding.provision) ?? finding.provision,
      chapter: RULEBOOK.chapterOf(finding.provision),
      ...finding,
    })),
    annexes: annexes.map((annex) => {
      const [rule, place] = [ids.get(annex.provision ?? ''), placeOf(annex)];
      const rules = annex.kind === 'damage-cases' && { rules: damageRules };
      return { ...(rule && { rule }), ...(place && { place }), ...rules, ...annex };
    }),
    entries: entries.map(entryWithCode),
  };
}

/** As `withRuleIds`, for one service's part of a job that was begun before an upgrade. */
export function resultWithRuleIds(result: StoredResult, edition: Edition): SectionResult {
  const isCurrent = result.findings.every(({ rule }) => rule !== undefined);
  return isCurrent ? (result as SectionResult) : upgraded(result, idsByProvision(edition));
}

/** Adds the rulebook, ids, places and entry codes that release 1.0 did not store. It changes nothing that is there. */
export function withRuleIds(stored: StoredAssessment): Assessment {
  if (stored.rulebook) return stored as Assessment;
  const ids = idsByProvision(stored.edition);
  return {
    ...stored,
    ...upgraded(stored, ids),
    rulebook: RULEBOOK_SUMMARY,
    readings: stored.readings.map((reading) => ({
      rules: reading.provisions.map((provision) => ids.get(provision) ?? provision),
      ...reading,
    })),
  };
}
