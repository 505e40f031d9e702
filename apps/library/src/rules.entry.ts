// What `import … from 'riverworthy/rules'` gives. Every name here is kept from release to release.
export {
  PROGRAM_VERSION,
  assess,
  calculate,
  catalogue,
  type AssessOptions,
  type CalculateOptions,
  type CatalogueEntry,
  type Files,
} from '@riverworthy/assessment';
export {
  EDITIONS,
  dossierJsonSchema,
  parseDossier,
  type Dossier,
  type DossierInput,
  type Edition,
} from '@riverworthy/dossier';
export { InputError, type Problem } from '@riverworthy/input';
export {
  SERVICES,
  VERDICTS,
  outcomeOf,
  type Annex,
  type Answer,
  type Assessment,
  type CertificateEntry,
  type Finding,
  type Outcome,
  type Service,
  type Verdict,
} from '@riverworthy/rulebook';
export type { Step } from '@riverworthy/working';
