// What `import … from 'riverworthy'` gives. Every name here is kept from release to release.
export { readEni, type EniReading } from '@riverworthy/eni';
export { compareAssessments, loadDossier, readDossier, type LoadedDossier } from '@riverworthy/intake';
export { REPORT_FORMATS, renderReport, type ReportFormat } from '@riverworthy/report';
export * from './rules.entry';
