export * from './read-dossier';
export * from './compare';
export type { ValueChange } from './dossier-changes';
