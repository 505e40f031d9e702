export * from './assemble';
export * from './assess';
export * from './calculate';
export * from './catalogue';
export { type StoredAssessment, withRuleIds } from './first-release';
export * from './hash';
export * from './sections';
export * from './version';
