export * from './assemble';
export * from './assess';
export * from './calculate';
export * from './catalogue';
export * from './hash';
export * from './sections';
export * from './version';
