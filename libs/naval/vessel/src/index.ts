export * from './deck-cargo';
export * from './gz-task';
export { type HullModel, type HullSource, hullOf, hullOfFile } from './hull';
export * from './openings';
export * from './side-view';
export { sharedSolid, sharedVolume, type SpaceModel } from './spaces';
export * from './vessel';
export * from './waterline';
