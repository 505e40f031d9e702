export * from './assemble';
export * from './assess';
export * from './calculate';
export * from './catalogue';
export { type StoredAssessment, storedAssessmentSchema, withRuleIds } from './first-release';
export * from './hash';
export * from './record-keys';
export * from './sections';
export * from './version';
