import type { Dossier, Edition } from '@riverworthy/dossier';
import type { EniLookUp } from '@riverworthy/eni';
import { InputError } from '@riverworthy/input';
import { type ReadFile, type Sweep, type SweepTask, Undecided } from '@riverworthy/working';
import type { z } from 'zod';
import type { Annex, CertificateEntry, TableAnnex } from './annex';
import { findingsOf, pathFinder } from './evaluate';
import type { Finding, Service } from './finding';
import { type Context, type Rule, inEdition } from './rule';
import type { Rulebook } from './rulebook';

/** What is assessed. `date` is the assessment date, as YYYY-MM-DD. */
export interface Submission {
  dossier: Dossier;
  edition: Edition;
  date: string;
}

/** All that a section may ask of the world. */
export interface Resources {
  readFile: ReadFile;
  sweep: Sweep;
  /** Asks the ENI register about a number. Absent where there is no register, as in the command alone. */
  lookUpEni?: (eni: string) => Promise<EniLookUp>;
}

export interface SectionResult {
  findings: Finding[];
  annexes: Annex[];
  entries: CertificateEntry[];
}

export interface Answer {
  /** The answer in a sentence or two, with the provision that governs. */
  summary: string;
  values?: Record<string, number | string | null>;
  /** What `--csv` prints. */
  table: TableAnnex;
  annexes?: Annex[];
}

/** A question beyond verdicts, such as the limiting KG. Each is a verb of the command and a route of the API. */
export interface Calculation<Parameters = never> {
  name: string;
  title: string;
  /** An object of numbers, words and lists of numbers, each with a description. */
  parameters: z.ZodObject;
  /** Throws `InputError` when the dossier lacks what the answer needs. */
  answer: (submission: Submission, parameters: Parameters, resources: Resources) => Promise<Answer>;
}

function refusal({ gaps, reason }: Undecided, dossier: Dossier): InputError {
  const paths = [...new Set(gaps.map(pathFinder(dossier)))];
  return new InputError([
    ...(reason ? [{ message: reason }] : []),
    ...paths.map((path) => ({ path, message: 'The answer needs this, and the dossier does not state it' })),
  ]);
}

/** A calculation reads the dossier as rules do. What would leave a rule undecided is refused as bad input. */
export interface CalculationDeclaration<Parameters = never> extends Omit<Calculation, 'answer'> {
  answer: (context: Context, parameters: Parameters, resources: Resources) => Promise<Answer>;
}

export const calculation = <Schema extends z.ZodObject>(
  declaration: CalculationDeclaration<z.output<Schema>> & { parameters: Schema },
): CalculationDeclaration => declaration;

/** One service's part of a rulebook. */
export interface Section {
  service: Service;
  rulebook: Rulebook;
  rules: readonly Rule<never>[];
  sweeps: readonly SweepTask[];
  calculations: readonly Calculation[];
  /** What its rules read, without `facts`. */
  contextOf: (submission: Submission) => Context;
  assess: (submission: Submission, resources: Resources) => Promise<SectionResult>;
}

interface SectionDeclaration<Facts> extends Pick<Section, 'service' | 'rulebook'> {
  rules: readonly Rule<Facts>[];
  sweeps?: readonly SweepTask[];
  calculations?: readonly CalculationDeclaration[];
  /** Work that the rules share, handed to them as `facts`. */
  prepare?: (context: Context, resources: Resources) => Facts | Promise<Facts>;
  annexes?: (context: Context<Facts>, findings: readonly Finding[]) => Annex[];
  entries?: (context: Context<Facts>, findings: readonly Finding[]) => CertificateEntry[];
}

export function section<Facts = unknown>(declaration: SectionDeclaration<Facts>): Section {
  const { service, rulebook, rules, sweeps = [], calculations = [], prepare, annexes, entries } = declaration;
  const contextOf = ({ dossier, edition, date }: Submission): Context => ({
    ...dossier,
    edition,
    date,
    rulebook,
    rules: new Map(inEdition(rules, edition).map((each) => [each.id, each])),
    facts: undefined,
  });
  return {
    service,
    rulebook,
    rules,
    sweeps,
    contextOf,
    calculations: calculations.map((each) => ({
      ...each,
      async answer(submission, parameters, resources) {
        try {
          return await each.answer(contextOf(submission), parameters, resources);
        } catch (error) {
          throw error instanceof Undecided ? refusal(error, submission.dossier) : error;
        }
      },
    })),
    async assess(submission, resources) {
      const bare = contextOf(submission);
      const context = { ...bare, facts: (await prepare?.(bare, resources)) as Facts };
      const findings = findingsOf(service, rules, context);
      return {
        findings,
        annexes: annexes?.(context, findings) ?? [],
        entries: entries?.(context, findings) ?? [],
      };
    },
  };
}
