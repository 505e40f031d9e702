export * from './compare';
export { readInputFile } from './disk';
export type { ValueChange } from './dossier-changes';
export * from './limits';
export type { OpenFile } from './named-files';
export { type LoadedDossier, loadDossier, readDossier } from './read-dossier';
export * from './spelling';
